import { afterAll, beforeAll, expect, test } from 'vitest';
import { type DatabasePair, openDatabasePair } from '../postgres/support/database-pair.ts';
import { outcomeOf } from '../postgres/support/outcome.ts';
import { reports } from './reports.ts';
import { wholesale, wholesaleDdl } from './wholesale.ts';

const ORDER_LINES = 30_000;

let pair: DatabasePair;

beforeAll(async () => {
  const config = wholesale(ORDER_LINES);
  pair = await openDatabasePair({ config, ddl: wholesaleDdl(config) });
  await pair.oracle.client.query('ANALYZE');
});

afterAll(() => pair.close());

test.for(Object.entries(reports()))("'%s' has the server's answer, and reads no row many times", async ([, text]) => {
  const before = pair.database.rowsComputed;
  const mock = await outcomeOf(pair.client, { text, ordered: true });
  expect(mock).toEqual(await outcomeOf(pair.oracle.client, { text, ordered: true }));
  expect(mock.answers[0].rows[0]).not.toContain(null);
  expect(pair.database.rowsComputed - before).toBeLessThan(3 * ORDER_LINES);
});
