import { afterAll, beforeAll, expect, test } from 'vitest';
import { openTwins, type Twins } from '../postgres/support/database-pair.ts';
import { outcomeOf } from '../postgres/support/outcome.ts';
import { reports } from './reports.ts';
import { wholesale, wholesaleDdl } from './wholesale.ts';

const ORDER_LINES = 30_000;

let twins: Twins;

beforeAll(async () => {
  const config = wholesale(ORDER_LINES);
  twins = await openTwins({ config, ddl: wholesaleDdl(config) });
  await twins.oracle.client.query('ANALYZE');
});

afterAll(() => twins.close());

test.for(Object.entries(reports()))("'%s' has the server's answer, and reads no row many times", async ([, text]) => {
  const before = twins.database.rowsComputed;
  const mock = await outcomeOf(twins.client, { text, ordered: true });
  expect(mock).toEqual(await outcomeOf(twins.oracle.client, { text, ordered: true }));
  expect(mock.answers[0].rows[0]).not.toContain(null);
  expect(twins.database.rowsComputed - before).toBeLessThan(3 * ORDER_LINES);
});
