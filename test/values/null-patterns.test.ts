import { describe, expect, test } from 'vitest';
import { cells, columnsOf, count, id, open, refersTo } from './support.ts';

const comments = (list: string, checks: readonly string[], dialect = 'postgres', size = 600, more = []) =>
  open(
    [
      { name: 'posts', size: 40, columns: [id] },
      { name: 'photos', size: 30, columns: [id] },
      {
        name: 't',
        size,
        primaryKey: ['id'],
        columns: [id, ...columnsOf(`a int?, b int?${list && `, ${list}`}`), ...more],
        foreignKeys: [refersTo('posts', 'a'), refersTo('photos', 'b')],
        checks: checks.map((sql) => ({ sql })),
      },
    ],
    { dialect },
  );

const one = (name: string) => `CASE WHEN ${name} IS NULL THEN 0 ELSE 1 END`;

const FORMS = [
  ['', ['(a IS NULL) <> (b IS NULL)']],
  ['', ['(a IS NULL AND b IS NOT NULL) OR (a IS NOT NULL AND b IS NULL)']],
  ['', ['(a IS NULL) = (b IS NULL)']],
  ['', ['coalesce(a, b) IS NOT NULL', 'a IS NULL OR b IS NULL']],
  ['c text?', [`${one('a')} + ${one('b')} + ${one('c')} = 1`]],
  [
    'kind varchar(9)',
    ["(kind = 'post' AND a IS NOT NULL AND b IS NULL) OR (kind = 'photo' AND b IS NOT NULL AND a IS NULL)"],
  ],
  ['type varchar(9)?', ["type IN ('x', 'y', 'z')", "(type = 'x') = (a IS NOT NULL)", "(type = 'y') = (b IS NOT NULL)"]],
  ['k int', ['CASE k WHEN 1 THEN b IS NULL AND a IS NOT NULL WHEN 2 THEN a IS NULL AND b IS NOT NULL ELSE 1 = 0 END']],
  ['flag boolean', ['flag = (a IS NULL)', 'flag = (b IS NOT NULL)']],
  ['c date?, d text?', ['(a IS NULL) <> (b IS NULL)', '(c IS NULL) = (d IS NULL)']],
] as const;

describe.for(['postgres', 'mariadb', 'sqlite'])('in %s', (dialect) => {
  test.for(FORMS)('NULLs follow the checks of (%s) %j', async ([list, checks]) => {
    const database = await comments(list, checks, dialect);
    for (const sql of checks) expect(await count(database, sql)).toBe(600);
    expect(await count(database, 'a IN (SELECT id FROM posts)')).toBeGreaterThan(30);
    expect(await count(database, 'b IN (SELECT id FROM photos)')).toBeGreaterThan(30);
    expect(Object.keys((await database.query('SELECT * FROM t LIMIT 1')).rows[0])).toHaveLength(
      3 + (list ? columnsOf(list).length : 0),
    );
  });

  test('a column that is mostly NULL stays so', async () => {
    const sql = '(deleted_at IS NULL) = (a IS NULL)';
    const database = await comments('deleted_at timestamp?', [sql], dialect);
    expect([await count(database, sql), await count(database, 'a IS NOT NULL')]).toEqual([600, 20]);
  });
});

test.for([1, 2, 1e9])('exactly one reference is set among %d rows, which need no scan', async (size) => {
  const database = await comments('', ['num_nonnulls(a, b) = 1'], 'postgres', size);
  expect((await count(database, 'a IS NOT NULL')) + (await count(database, 'b IS NOT NULL'))).toBe(size);
  expect(await cells(database, 'SELECT DISTINCT num_nonnulls(a, b) FROM (SELECT * FROM t LIMIT 2000) s')).toEqual([1]);
});

test('stated NULLs are kept, and two statements that a check rules out are an error', async () => {
  const text = (name: string, nullRatio: number) => ({ name, type: 'text', nullable: true, nullRatio });
  const database = await comments('', ['(a IS NULL) <> (c IS NULL)'], 'postgres', 600, [text('c', 0.25)]);
  expect([await count(database, 'c IS NULL'), await count(database, 'a IS NULL')]).toEqual([150, 450]);
  await expect(
    comments('', ['(c IS NULL) <> (d IS NULL)'], 'postgres', 600, [text('c', 0.25), text('d', 0.25)]),
  ).rejects.toThrow(/fails for a computed row/);
});

test("a discriminator's rarest value has its NULLs too", async () => {
  const kind = { name: 'kind', values: ['a', 'rare', 'z'], weights: [1e5, 1, 1e5] };
  const sql = "(kind = 'z') = (a IS NOT NULL)";
  const database = await comments('', [sql], 'postgres', 1e6, [kind]);
  expect(await cells(database, "SELECT DISTINCT a FROM t WHERE kind = 'rare'")).toEqual([null]);
});
