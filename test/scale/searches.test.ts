import { beforeAll, expect, it } from 'vitest';
import { forum, forumWrites } from '../postgres/support/forum.ts';
import { useDatabasePair } from '../support/database-pair.ts';

const pair = useDatabasePair(forum);

beforeAll(async () => {
  await pair.mock.query(forumWrites);
  await pair.real.query(forumWrites);
});

it.for([
  ['users', 'age', ['24.5', '24.0', '-1e30', '1e30', "'NaN'::numeric", '24.5::float8', 'NULL::numeric']],
  ['profiles', 'born', ["'1989-03-05 12:00'::timestamp", "'1989-03-05'::timestamptz", "'infinity'::timestamp"]],
  ['posts', 'at::date', ["'2025-03-01'", '(SELECT max(at)::date FROM posts)', "'-infinity'"]],
  ['posts', 'date(at)', ["'2025-03-01 10:00'::timestamp"]],
  ['users', "date_trunc('year', deleted_at)", ["'2025-01-01'", "'2024-06-01'"]],
  ['users', 'date_trunc(NULL, deleted_at)', ["'2025-01-01'"]],
] as const)('searches %s through %s as the server filters', async ([table, operand, values]) => {
  for (const operator of ['=', '<>', '<', '<=', '>', '>=']) {
    for (const value of values) {
      for (const test of [`${operand} ${operator} ${value}`, `NOT (${value} ${operator} ${operand})`]) {
        const query = { text: `SELECT id FROM ${table} WHERE ${test} ORDER BY id`, ordered: true };
        expect(await pair.mock.run(query), test).toEqual(await pair.real.run(query));
      }
    }
  }
  const { rows } = await pair.database.query(`EXPLAIN SELECT id FROM ${table} WHERE ${operand} > ${values[0]}`);
  expect(JSON.stringify(rows)).toContain(`Search ${table} by`);
});
