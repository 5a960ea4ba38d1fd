import { beforeAll, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { reports } from './reports.ts';
import { wholesale, wholesaleDdl } from './wholesale.ts';

const ORDER_LINES = 30_000;

const config = wholesale(ORDER_LINES);
const pair = useDatabasePair({ config, ddl: wholesaleDdl(config) });

beforeAll(async () => {
  await pair.real.query('ANALYZE');
});

test.for(Object.entries(reports()))("'%s' has the server's answer, and reads no row many times", async ([, text]) => {
  const before = pair.database.rowsComputed;
  const mock = await pair.mock.run({ text, ordered: true });
  expect(mock).toEqual(await pair.real.run({ text, ordered: true }));
  expect(mock.answers[0].rows[0]).not.toContain(null);
  expect(pair.database.rowsComputed - before).toBeLessThan(3 * ORDER_LINES);
});
