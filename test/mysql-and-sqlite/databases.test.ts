import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDatabase } from '@holorm/files';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectToMock } from '../support/database-pair.ts';
import { sampleConfig } from './support/sample-schema.ts';

describe.for(['mysql', 'mariadb', 'sqlite'] as const)('a %s database', (dialect) => {
  test('opens its saved state whole, and counts on from there', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'holorm-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [first, second] = [await openDatabase(sampleConfig(dialect)), await openDatabase(sampleConfig(dialect))];
    await first.query('UPDATE kit SET note = ?, data = ?', ["it's", new Uint8Array([0, 255])]);
    await first.query("UPDATE players SET form = 2, pay = 3, name = 'Zoë'");
    await first.query("INSERT INTO teams (id, code) VALUES (70, 'new')");
    await first.saveState(join(folder, 'state.json'));
    await second.loadState(join(folder, 'state.json'));

    await first.query("INSERT INTO teams (code) VALUES ('next')");
    await second.query("INSERT INTO teams (code) VALUES ('next')");
    for (const sql of ['SELECT * FROM kit', 'SELECT *, form / 4 FROM players', 'SELECT * FROM teams'])
      expect((await second.query(sql)).rows).toEqual((await first.query(sql)).rows);
    expect((await second.query('SELECT max(id) AS id FROM teams')).rows).toEqual([{ id: 71 }]);
  });
});

describe.for(['mysql', 'mariadb'] as const)('on %s', (dialect) => {
  test('ONLY_FULL_GROUP_BY is off until it is set, and a global mode reaches only later connections', async () => {
    const database = await openDatabase(sampleConfig(dialect));
    const loose = async (side) => (await side.run('SELECT name FROM players GROUP BY team')).error?.errno;
    const [setter, earlier] = [await connectToMock(database, dialect), await connectToMock(database, dialect)];
    expect([await loose(setter), await loose(earlier)]).toEqual([undefined, undefined]);
    await setter.run(
      "SET GLOBAL sql_mode = CONCAT(@@sql_mode, ',ONLY_FULL_GROUP_BY'), SESSION sql_mode = CONCAT(@@sql_mode, ',ONLY_FULL_GROUP_BY')",
    );
    const later = await connectToMock(database, dialect);
    expect([await loose(setter), await loose(earlier), await loose(later)]).toEqual([1055, undefined, 1055]);
    expect(await setter.run('SET GLOBAL autocommit = 0')).toMatchObject({ error: { errno: 1235 } });
  });

  test('an index hint fails where no migration could have made the index', async () => {
    const tables = [{ name: 'log', size: 1, columns: [{ name: 'n', type: 'int' }] }];
    const views = [{ name: 'recent', sql: 'SELECT n FROM log' }];
    const { run } = await connectToMock(
      await openDatabase({ dialect, schemas: [{ name: 'public', tables, views }] }),
      dialect,
    );
    expect(await run('SELECT n FROM log FORCE INDEX (by_n)')).toHaveProperty('answers');
    for (const source of ['log l USE INDEX (PRIMARY)', 'recent l IGNORE KEY (by_n)'])
      expect(await run(`SELECT n FROM ${source}`)).toMatchObject({ error: { errno: 1176 } });
  });
});

describe.for(['mysql', 'mariadb'] as const)('among a billion rows on %s', async (dialect) => {
  const columns = [
    { name: 'id', type: 'int', mode: 'counter' },
    { name: 'code', type: 'varchar(20)', unique: true, valuesPattern: '[a-zA-Z]{10}' },
    { name: 'city', type: 'varchar(20)', values: ['Zürich', 'oslo', 'Århus', 'Berlin'] },
  ] as const;
  const open = (size: number, disabledRules: string[] = []) =>
    openDatabase(
      {
        dialect,
        scanLimit: 1000,
        schemas: [{ name: 'public', tables: [{ name: 't', size, writeable: true, columns }] }],
      },
      { disabledRules },
    );
  const database = await open(1e9);
  const [{ code }] = (await database.query('SELECT code FROM t WHERE id = 77')).rows;

  test('text is searched with no regard to case, accents or spaces at its end', async () => {
    const found = async (where: string, value: string) =>
      (await database.query(`SELECT id FROM t WHERE ${where}`, [value])).rows;
    expect(await found('code = ?', `${code.toUpperCase()}  `)).toEqual([{ id: 77 }]);
    expect(await found('code LIKE ?', `${code.toLowerCase().slice(0, 9)}%`)).toContainEqual({ id: 77 });
    expect((await database.query("SELECT count(*) AS n FROM t WHERE city = 'ZURICH'")).rows).toEqual([
      { n: 250_000_000 },
    ]);
    await expect(
      database.query("INSERT INTO t (code, city) VALUES (?, 'x')", [code.toLowerCase()]),
    ).rejects.toMatchObject({ errno: 1062 });
  });

  test.for(['id', `concat('"', code, '"')`])('a page that is listed as JSON is found by %s', async (key) => {
    const listed = key === 'id' ? 'id' : 'code';
    const sql = `SELECT id FROM t WHERE json_contains((SELECT json_arrayagg(${listed}) FROM (SELECT ${listed} FROM t ORDER BY id LIMIT 2 OFFSET 5) t), ${key}) ORDER BY id`;
    for (const each of [database, await open(50, ['search-json-list'])])
      expect((await each.query(sql)).rows).toEqual([{ id: 6 }, { id: 7 }]);
  });
});

test("where MySQL's manual differs from MariaDB, each gives its own answer", async () => {
  const answers = async (dialect: 'mysql' | 'mariadb') => {
    const database = await openDatabase(sampleConfig(dialect));
    const run = (sql: string) =>
      database.query(sql).then(
        ({ rows }) => Object.values(rows[0] ?? {})[0],
        ({ errno, message }) => (errno === 1062 ? message : errno),
      );
    await run(`UPDATE kit SET doc = '{"b":1,"a":2}', seen = '2020-01-01 00:00:00.6' WHERE id = 1`);
    await run("INSERT INTO teams (code) VALUES ('one')");
    return [
      await run('SELECT concat(doc) FROM kit WHERE id = 1'),
      await run('SELECT second(seen) FROM kit WHERE id = 1'),
      await run("INSERT INTO teams (code) VALUES ('one')"),
      await run('UPDATE players SET age = 200'),
      await run("INSERT INTO teams (code) VALUES ('two') RETURNING code"),
      await run("SELECT doc->>'$.a' FROM kit WHERE id = 1"),
    ];
  };
  expect(await answers('mysql')).toEqual([
    '{"a": 2, "b": 1}',
    1,
    "Duplicate entry 'one' for key 'teams.teams_code'",
    3819,
    1064,
    '2',
  ]);
  expect(await answers('mariadb')).toEqual([
    '{"b":1,"a":2}',
    0,
    "Duplicate entry 'one' for key 'teams_code'",
    4025,
    'two',
    1064,
  ]);
});
