import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { openDatabase } from '@holorm/database';
import { beforeAll, describe, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { forum } from './support/forum.ts';

const MOST_PARAMETERS = 65_535;

const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const list = (count: number, item: (n: number) => string | number, separator = ', ') =>
  upTo(count).map(item).join(separator);
const nest = (depth: number, before: string, core: string, after: string) =>
  `${before.repeat(depth)}${core}${after.repeat(depth)}`;
const chainOfQueries = (length: number, link: (previous: string) => string) =>
  `WITH a0 AS (TABLE teams), ${list(length, (n) => `a${n} AS ${link(`a${n - 1}`)}`)} TABLE a${length}`;

const pair = useDatabasePair(forum);

beforeAll(async () => {
  await pair.real.query('SET jit = off; SET join_collapse_limit = 1');
});

describe('as many parameters as the protocol allows', () => {
  const values = upTo(MOST_PARAMETERS);

  test('fill a multi-row INSERT', async () => {
    const fork = pair.database.fork();
    await fork.query(`INSERT INTO notes (id) VALUES ${list(MOST_PARAMETERS, (n) => `($${n})`)}`, values);
    const { rows } = await fork.query('SELECT count(*)::int, max(id) FROM notes');
    expect(rows).toEqual([{ count: MOST_PARAMETERS, max: MOST_PARAMETERS }]);
    await fork.close();
  });

  test('fill an IN list', async () => {
    const text = `SELECT id FROM users WHERE id IN (${list(MOST_PARAMETERS, (n) => `$${n}`)}) ORDER BY id`;
    const { rows } = await pair.database.query(
      text,
      values.map((n) => 38 + MOST_PARAMETERS - n),
    );
    expect(rows).toEqual([{ id: 38 }, { id: 39 }, { id: 40 }]);
  });
});

test.for(
  Object.entries({
    '150 left joins': `SELECT u.id, ${list(150, (n) => `t${n}.name`)} FROM users u
      ${list(150, (n) => `LEFT JOIN teams t${n} ON t${n}.id = u.team_id + ${n % 3}`, ' ')}
      WHERE u.active AND (t1.budget IS NULL OR t100.id > 1) AND EXISTS (SELECT FROM posts WHERE user_id = u.id)
      ORDER BY u.age, t2.budget, u.id LIMIT 9`,
    '70 inner joins, grouped': `SELECT t0.region, count(*), max(t70.name) FROM teams t0
      ${list(70, (n) => `JOIN teams t${n} ON t${n}.id = t${n - 1}.id`, ' ')} WHERE t3.id > 1 GROUP BY 1`,
    '70 joins under a right join': `SELECT t0.id, u.id FROM teams t0
      ${list(70, (n) => `LEFT JOIN teams t${n} ON t${n}.id = t0.id`, ' ')}
      RIGHT JOIN users u ON u.team_id = t70.id WHERE t1.id IS NULL`,
    'views of 40 joins, joined': `WITH wide AS NOT MATERIALIZED (SELECT t0.id, t40.name FROM teams t0
      ${list(40, (n) => `JOIN teams t${n} ON t${n}.id = t0.id`, ' ')}) SELECT * FROM wide a JOIN wide b USING (id)`,
    '1,664 columns': `SELECT DISTINCT * FROM (SELECT ${list(1664, (n) => `id + ${n} AS c${n}`)} FROM teams) s`,
    '2,100 columns, which the server refuses too': `SELECT ${list(2100, () => 'id')} FROM teams`,
    '2,000 ORed conditions': `SELECT u.id FROM users u JOIN teams t ON t.id = team_id
      WHERE 1 = 1 AND (${list(2000, (n) => `(u.id = ${2 * n} AND t.id > ${n % 5})`, ' OR ')})`,
    '1,500 composite keys': `SELECT id FROM users WHERE (id, age) IN (${list(1500, (n) => `(${n % 41}, ${n % 31})`)})`,
    'a NOT IN of 3,000': `SELECT id, age NOT IN (${list(3000, (n) => 3 * n)}), age IN (${list(3000, (n) => 3 * n)}, NULL) FROM users`,
    'a CASE of 3,000 branches': `SELECT CASE ${list(3000, (n) => `WHEN id = ${3001 - n} THEN ${n}`, ' ')} END FROM users`,
    '1,801 arguments': `SELECT ARRAY[${list(1801, (n) => `id + ${n}`)}], coalesce(${list(1800, () => 'region')}, 'west') FROM teams`,
    'rows of 600 fields': `SELECT id FROM teams WHERE (${list(600, () => 'id')}) > (${list(599, () => 3)}, 2)`,
    '390 operators': `SELECT id${' + 1'.repeat(390)} FROM teams`,
    '390 unions': list(390, (n) => `SELECT id + ${n} FROM teams`, ' UNION '),
    '130 subqueries': nest(130, 'SELECT id FROM teams WHERE id IN (', '1', ')'),
    '130 derived tables': nest(130, 'SELECT DISTINCT * FROM (', 'TABLE teams', ') s'),
    '140 materialized queries': chainOfQueries(140, (previous) => `MATERIALIZED (TABLE ${previous})`),
    '100 CASE operands': `SELECT ${nest(100, 'CASE ', 'id', ' WHEN 1 THEN 2 WHEN 2 THEN 1 END')} FROM teams`,
  }),
)('a statement of %s is answered as the server answers it', async ([title, text]) => {
  const statement = { text, ordered: false };
  const real = await pair.real.run(statement);
  expect('error' in real).toBe(title.includes('refuses'));
  expect(await pair.mock.run(statement)).toEqual(real);
});

test('subqueries that each use a column twice are not merged into one vast expression', async () => {
  const text = nest(100, 'SELECT id * id AS id FROM (', 'SELECT id FROM teams WHERE id = 1', ') s');
  expect((await pair.database.query(text)).rows).toEqual([{ id: 1 }]);
});

test.for(
  Object.entries({
    'operands that double at each level': `SELECT ${nest(100, '(', 'active', ' BETWEEN false AND true)')} FROM users`,
    'a FROM list of thousands': `SELECT FROM ${list(5000, (n) => `notes n${n}`)}`,
    'a long chain of WITH queries': chainOfQueries(1000, (previous) => `(SELECT DISTINCT * FROM ${previous})`),
    'a long chain of materialized queries': chainOfQueries(390, (previous) => `MATERIALIZED (TABLE ${previous})`),
    'a chain of deep queries': chainOfQueries(
      150,
      (previous) => `(SELECT * FROM teams WHERE ${'NOT '.repeat(300)} EXISTS (TABLE ${previous}))`,
    ),
  }),
)('%s is refused as too complex, and the database goes on', async ([, text]) => {
  const refusal = { code: '54001', message: expect.stringContaining('too complex for Holorm') };
  await expect(pair.database.query(text)).rejects.toMatchObject(refusal);
  expect((await pair.database.query('SELECT max(id) FROM teams')).rows).toEqual([{ max: 6 }]);
});

describe('work that reads no table', () => {
  const run = async (text: string) => {
    const database = await openDatabase({ scanLimit: 100_000, schemas: [] });
    return database.query(text).finally(() => database.close());
  };
  const series = 'generate_series(1, 3000)';

  test.for([
    `SELECT count(*) FROM ${series} a, ${series} b, ${series} c`,
    `SELECT * FROM ${series} a, ${series} b ORDER BY a + b LIMIT 1`,
    `WITH g AS MATERIALIZED (SELECT ${series} AS n) SELECT count(*) FROM g a, LATERAL (SELECT FROM g WHERE n + a.n < 0) b`,
    `WITH v AS (VALUES (1), (2), (3)) SELECT count(*) FROM ${list(30, (n) => `v v${n}`)}`,
    'SELECT count(*) FROM generate_series(1, 9000000000000)',
    'WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n',
    'WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i FROM n, (VALUES (1), (2)) v) SELECT count(*) FROM n',
    "WITH RECURSIVE n (path) AS (SELECT 'a' UNION ALL SELECT path || path FROM n) SELECT count(*) FROM n",
  ])('is stopped by scanLimit: %s', async (text) => {
    await expect(run(text)).rejects.toMatchObject({ code: '54000', message: expect.stringContaining('scanLimit') });
  });

  test('is left alone below the limit', async () => {
    const { rows } = await run('SELECT count(*)::int FROM generate_series(1, 300) a, generate_series(1, 300) b');
    expect(rows).toEqual([{ count: 90_000 }]);
  });

  test('is stopped when a value outgrows a string', async () => {
    const text = "SELECT string_agg(g::text, repeat('x', 1000000)) FROM generate_series(1, 600) g";
    await expect(run(text)).rejects.toMatchObject({ code: '54000' });
  });

  test('is stopped before its result fills the heap', async () => {
    const script = `
      import { openDatabase } from '@holorm/database';
      const database = await openDatabase({ schemas: [] });
      for (const text of process.argv.slice(1)) await database.query(text).catch((error) => console.log(error.code));`;
    const texts = [`SELECT * FROM ${series} a, ${series} b`, `SELECT repeat('x', 200000) || g FROM ${series} g`];
    const flags = ['--max-old-space-size=200', '--max-semi-space-size=4', '--input-type=module', '--eval', script];
    const { stdout } = await promisify(execFile)(process.execPath, [...flags, ...texts], { cwd: import.meta.dirname });
    expect(stdout).toBe('53200\n53200\n');
  });
});
