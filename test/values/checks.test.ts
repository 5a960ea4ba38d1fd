import { describe, expect, test } from 'vitest';
import { cells, columnsOf, count, id, open, refersTo, tableOf } from './support.ts';

const SHARED = [
  ['x int', 'x BETWEEN 1900 AND 2100'],
  ['x int!', 'x > 5000'],
  ['x int', '0 > x AND x <> -1'],
  ['x int', 'x >= 1.5 AND NOT x > 3.5'],
  ['x decimal(4,3)', 'x > 0 AND x < 0.01'],
  ['price decimal(8,2)', 'price >= 100 AND price <= 120'],
  ['age int?', 'age IS NULL OR age < 18'],
  ['x varchar(9)', "x IN ('a', 'b''c')"],
  ['x varchar(9)', "x = 'a' OR x = 'b'"],
  ['status varchar(9)', "status NOT IN ('active', 'x')"],
  ['name varchar(99)', 'length(name) <= 8 AND length(trim(name)) > 0'],
  ['x varchar(99)!', 'length(x) >= 30'],
  ['code varchar(99)', 'length(code) = 5'],
  ['x varchar(20)', "x LIKE 'AB-%'"],
  ['email varchar(99)', "email LIKE '%@%'"],
  ['x int?', 'x IS NOT NULL'],
  ['x date', "x > '2030-01-01'"],
  ['ends date, starts date', 'ends > starts'],
  ['low int, high int, mid int?', 'low < mid AND mid <= high AND high > low AND high <= 500'],
  ['price decimal(6,2), cost decimal(6,2)', 'cost <= price'],
  ['home int, away int', 'home <> away AND home BETWEEN 1 AND 3 AND away BETWEEN 1 AND 3'],
  ['a time, b time', 'a < b'],
] as const;

const POSTGRES = [
  ['x text', "x ~ '^[A-Z]{2}[0-9]{3}$'"],
  ['email text!', "email ~* '^[a-z0-9._]+@[a-z.]+$'"],
  ['x varchar(9)', "(x)::text = ANY ((ARRAY['a'::varchar, 'b'::varchar])::text[])"],
  ['x jsonb', "x ? 'name' AND x ?& ARRAY['a', 'b']"],
  ['x jsonb', "jsonb_typeof(x) = 'array'"],
  ['starts timestamptz, ends timestamptz', 'ends > starts AND starts <= now()'],
  ['updated_at timestamp, created_at timestamp', 'updated_at >= created_at'],
] as const;

describe.for(['postgres', 'mariadb', 'sqlite'] as const)('in %s', (dialect) => {
  test.for([...SHARED, ...(dialect === 'postgres' ? POSTGRES : [])])('%s is shaped by %s', async ([list, sql]) => {
    const columns = columnsOf(list);
    const database = await tableOf(columns, 3000, { checks: [{ sql }] }, { dialect });
    expect(await count(database, `NOT (${sql})`)).toBe(0);
    expect(await count(database, sql)).toBeGreaterThan(2000);
    expect((await cells(database, `SELECT DISTINCT concat(${columns[0].name}) FROM t`)).length).toBeGreaterThan(1);
  });
});

test.for([
  ['home <> away', 20, []],
  ['home <> away', 2, []],
  ['home <> away', 33, [{ columns: ['home', 'away'] }]],
  ['home < away', 80, [{ columns: ['home', 'away'] }]],
] as const)('%s holds between references to %d teams', async ([sql, teams, uniqueKeys]) => {
  const database = await open([
    { name: 'teams', size: teams, columns: [id] },
    {
      name: 't',
      size: 1000,
      columns: [id, ...columnsOf('home int, away int, starts timestamptz, ends timestamptz')],
      foreignKeys: [refersTo('teams', 'home'), refersTo('teams', 'away')],
      checks: [{ sql }, { sql: 'ends > starts' }],
      uniqueKeys,
    },
  ]);
  expect(await count(database, `${sql} AND ends > starts AND away IN (SELECT id FROM teams)`)).toBe(1000);
  if (uniqueKeys.length > 0) expect(await cells(database, 'SELECT DISTINCT home, away FROM t')).toHaveLength(1000);
});

test('any other check is tried at start, and its failure names the hint that mends it', async () => {
  const checks = [{ name: 'even', sql: 'x % 2 = 0' }];
  await expect(tableOf(columnsOf('x int'), 1e9, { checks })).rejects.toThrow(
    /^public.t.x: The check even, x % 2 = 0, fails for a computed row with x = '\d+'. Give public.t.x a hint that meets it: values, valuesRange with step/,
  );
  expect(await count(await tableOf([{ name: 'x', valuesRange: [2, 8], step: 2 }], 50, { checks }), 'x % 2 = 0')).toBe(
    50,
  );
});

test('a hint that breaks a check only at its end is caught', async () => {
  await expect(tableOf([{ name: 'x', valuesRange: [0, 1e6] }], 1e9, { checks: [{ sql: 'x > 0' }] })).rejects.toThrow(
    /x = '0'/,
  );
});
