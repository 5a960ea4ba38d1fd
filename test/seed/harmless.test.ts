import { DatabaseSync } from 'node:sqlite';
import { scanDatabase, seedDatabase } from '@holorm/seed';
import mysql from 'mysql2/promise';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { awkward, id, mockOf, staffTables } from './support/staff-tables.ts';
import { countOf, expectSameRows, type Real, TARGETS, tablesOf, targetNamed } from './support/targets.ts';
import { asMysqlUser } from './support/users.ts';

const things = {
  name: 'things',
  size: 3,
  primaryKey: ['id'],
  columns: [id, { name: 'n', type: 'integer', values: [5] }],
};

/** A client that the app has open, and a way to run SQL on that same session. */
async function clientOf(real: Real, options: object = {}) {
  if (typeof real.target !== 'string') return { client: real.target, run: real.script };
  if (real.target.startsWith('sqlite:')) {
    const client = new DatabaseSync(real.target.slice('sqlite:'.length), options);
    onTestFinished(() => client.close());
    return { client, run: async (sql: string) => client.exec(sql) };
  }
  const client = real.target.startsWith('postgres')
    ? new pg.Client({ connectionString: real.target, ...options })
    : await mysql.createConnection({ uri: real.target, ...options });
  if (client instanceof pg.Client) await client.connect();
  onTestFinished(() => client.end());
  return { client, run: (sql: string) => client.query(sql) };
}

for (const { name, dialect, open, isMissing } of TARGETS) {
  const counter =
    { postgres: 'serial PRIMARY KEY', sqlite: 'integer PRIMARY KEY AUTOINCREMENT' }[dialect] ??
    'int AUTO_INCREMENT PRIMARY KEY';
  const nextId = async (real: Real) => {
    await real.script('INSERT INTO things (n) VALUES (0)');
    return Number((await real.query('SELECT max(id) FROM things'))[0]![0]);
  };

  describe.skipIf(isMissing)(name, () => {
    test("leaves the caller's transaction open, with its writes", async () => {
      const [mock, real] = [await mockOf([things], dialect), await open()];
      const { client, run } = await clientOf(real);
      await run('CREATE TABLE other (a int)');
      for (const [end, count] of [
        ['ROLLBACK', 0],
        ['COMMIT', 1],
      ]) {
        await run('BEGIN');
        await run('INSERT INTO other VALUES (1)');
        for (const dryRun of [true, false])
          await expect(seedDatabase(mock, client, { create: true, dryRun })).rejects.toMatchObject({
            code: 'TARGET_BUSY',
          });
        await expect(scanDatabase(client)).rejects.toThrow(/open transaction/);
        await run(end);
        expect(await countOf(real, 'other')).toBe(count);
      }
    });

    test.runIf(/^(PostgreSQL|MariaDB|MySQL)$/.test(name))(
      "does not wait for another connection's transaction",
      async () => {
        const [mock, real] = [await mockOf([things], dialect), await open()];
        await real.script(`CREATE TABLE things (id ${counter}, n integer)`);
        const { run } = await clientOf(real);
        await run('BEGIN');
        await run(dialect === 'postgres' ? "SELECT nextval('things_id_seq')" : 'SELECT * FROM things');
        await seedDatabase(mock, real.target, { dryRun: true, onWarning() {} });
        await seedDatabase(mock, real.target);
        await run('ROLLBACK');
        expect(await nextId(real)).toBe(4);
      },
    );

    test('passes over migration history and views', async () => {
      const histories = [
        ['schema_migrations', { version: 'first' }],
        ['app_migrations', { id: '1', timestamp: '1', name: 'first' }],
        ['ledger', { id: '1', timestamp: '1700000000000', name: 'AddUsers1700000000000' }],
        ['steps', { id: '1', name: 'Migration20240101120000', executed_at: '1' }],
        ['done', { name: '20240101120000-users.js' }],
        ['history', { installed_rank: '1', version: '1', script: 'V1.sql', checksum: '1' }],
      ] as const;
      const lookalikes = [
        ['doors', { id: '1', is_locked: '1' }],
        ['migrations', { id: '1', species: 'swift' }],
        ['events', { id: '1', timestamp: '1700000000000', name: 'login' }],
      ] as const;
      const real = await open();
      for (const [table, row] of [...histories, ...lookalikes]) {
        await real.script(`CREATE TABLE ${table} (${Object.keys(row).map((column) => `${column} text`)})`);
        await real.script(`INSERT INTO ${table} VALUES (${Object.values(row).map((value) => `'${value}'`)})`);
      }
      await real.script('CREATE VIEW latest AS SELECT name FROM done');
      const tables = [...histories, ...lookalikes, ['latest', { name: '' }]].map(([table, row]) => ({
        name: table,
        size: 3,
        columns: Object.keys(row).map((column) => ({ name: column, type: 'text' })),
      }));
      const warnings: string[] = [];
      const onWarning = (message: string) => warnings.push(message);
      const report = await seedDatabase(await mockOf(tables, dialect), real.target, {
        truncate: true,
        create: true,
        onWarning,
      });
      expect(report.tables.map((table) => table.name)).toEqual(lookalikes.map(([table]) => table));
      for (const [table, row] of histories)
        expect(await real.query(`SELECT * FROM ${table}`)).toEqual([Object.values(row)]);
      expect(warnings).toHaveLength(histories.length + 1);
    });

    test('makes a missing history table empty', async () => {
      const [mock, real] = [await mockOf([{ ...things, name: 'knex_migrations' }], dialect), await open()];
      await seedDatabase(mock, real.target, { create: true, onWarning() {} });
      expect(await countOf(real, 'knex_migrations')).toBe(0);
    });

    test('puts a counter back only under truncate, and only where that can be rolled back', async () => {
      const [mock, real] = [await mockOf([things], dialect), await open()];
      await real.script(`CREATE TABLE things (id ${counter}, n integer)`);
      await seedDatabase(await mockOf([{ ...things, size: 40 }], dialect), real.target);
      await real.script('DELETE FROM things');
      await seedDatabase(mock, real.target);
      expect(await nextId(real)).toBe(41);
      await seedDatabase(mock, real.target, { truncate: true, dryRun: true });
      expect(await nextId(real)).toBe(42);
      await seedDatabase(mock, real.target, { truncate: true });
      expect(await nextId(real)).toBe(dialect.startsWith('m') ? 43 : 4);
    });

    test('fails a dry run where the real run fails, and changes nothing by one', async () => {
      const [mock, real] = [await mockOf([things], dialect), await open()];
      await real.script(`CREATE TABLE things (id ${counter}, n integer UNIQUE)`);
      await real.script('INSERT INTO things (n) VALUES (9)');
      await expect(seedDatabase(mock, real.target, { truncate: true, dryRun: true })).rejects.toThrow(
        /unique|duplicate/i,
      );
      await mock.query('UPDATE things SET n = id');
      await seedDatabase(mock, real.target, { truncate: true, dryRun: true });
      await seedDatabase(await mockOf(staffTables(), dialect), real.target, {
        create: true,
        dryRun: true,
        partition: { index: 0, of: 2 },
      });
      expect(await tablesOf(real, dialect)).toEqual(['things']);
      expect(await real.query('SELECT n FROM things')).toEqual([[9]]);
      expect(await nextId(real)).toBe(2);
    });
  });
}

const accented = { ...awkward, name: 'größe :length' };

describe.skipIf(targetNamed('PostgreSQL').isMissing)("an app's client of pg", () => {
  test('may have parsers, timeouts and settings of its own', async () => {
    const [mock, real] = [await mockOf([accented, ...staffTables()]), await targetNamed('PostgreSQL').open()];
    const options = '-c datestyle=German -c standard_conforming_strings=off -c search_path= -c bytea_output=escape';
    const { client } = await clientOf(real, {
      options,
      binary: true,
      query_timeout: 1,
      types: { getTypeParser: () => () => 0 },
    });
    await seedDatabase(mock, client, { create: true });
    await seedDatabase(mock, client, { truncate: true });
    await expectSameRows(mock, real, 'postgres');
  });

  test('finds tables on its search path', async () => {
    const real = await targetNamed('PostgreSQL').open();
    await real.script('CREATE SCHEMA app; CREATE TABLE app.things (id serial, n int)');
    await seedDatabase(await mockOf([things]), (await clientOf(real, { options: '-c search_path=app' })).client);
    expect(await countOf(real, 'app.things')).toBe(3);
  });
});

for (const { name, dialect, open, isMissing } of (['MariaDB', 'MySQL'] as const).map(targetNamed)) {
  describe.skipIf(isMissing)(`on ${name}`, () => {
    test('a client may have options and settings of its own, and keeps them', async () => {
      const [mock, real] = [await mockOf([accented, ...staffTables()], dialect), await open()];
      const queryFormat = (sql: string) => sql.replaceAll(':length', '0');
      const { client, run } = await clientOf(real, {
        nestTables: true,
        typeCast: false,
        namedPlaceholders: true,
        charset: 'latin1',
        queryFormat,
      });
      await run(
        "SET sql_safe_updates = 1, sql_select_limit = 1, max_join_size = 1, autocommit = 0, completion_type = 1, sql_mode = 'ANSI,NO_BACKSLASH_ESCAPES'",
      );
      const settings = async () =>
        (
          await run(
            "SELECT @@sql_safe_updates, @@sql_select_limit, @@sql_big_selects, @@autocommit, @@completion_type, @@sql_mode, hex('é')",
          )
        )[0];
      const before = await settings();
      await seedDatabase(mock, client, { create: true });
      await seedDatabase(mock, client, { truncate: true });
      await expectSameRows(mock, real, dialect);
      expect(await settings()).toEqual(before);
    });

    test('a reference gets the type of its parent', async () => {
      const child = (table: string, parent: string, type: string) => ({
        name: table,
        size: 3,
        primaryKey: ['id'],
        columns: [{ name: 'id', type }],
        foreignKeys: [{ columns: ['id'], references: { table: parent, columns: ['id'] } }],
      });
      const [mock, real] = [
        await mockOf([things, child('a', 'things', 'bigint'), child('b', 'a', 'smallint')]),
        await open(),
      ];
      expect((await seedDatabase(mock, real.target, { create: true })).rows).toBe(9);
    });

    test('a dry run tests the rights of a user who could not set a counter back', async () => {
      const [mock, real] = [await mockOf([things], dialect), await open()];
      await real.script('CREATE TABLE things (id int AUTO_INCREMENT PRIMARY KEY, n int)');
      const warnings: string[] = [];
      await asMysqlUser(real, 'SELECT, INSERT', async (url) => {
        await seedDatabase(mock, url, { dryRun: true, onWarning: (it) => warnings.push(it) });
        await expect(seedDatabase(mock, url, { dryRun: true, truncate: true, onWarning() {} })).rejects.toThrow(
          /DELETE command denied/,
        );
      });
      expect(warnings).toEqual([expect.stringContaining('AUTO_INCREMENT of things')]);
      expect(await real.script('INSERT INTO things () VALUES ()')).toMatchObject([{ insertId: 1 }, undefined]);
    });

    test.runIf(dialect === 'mariadb')('a sequence passes the rows, and never goes back', async () => {
      const [mock, real] = [await mockOf([things], dialect), await open()];
      await real.script(
        'CREATE SEQUENCE s; CREATE SEQUENCE far START 70; CREATE TABLE things (id int DEFAULT nextval(s), n int DEFAULT nextval(far))',
      );
      await seedDatabase(mock, real.target, { dryRun: true });
      expect(await real.query('SELECT nextval(s)')).toEqual([[1]]);
      await seedDatabase(mock, real.target);
      expect(await real.query('SELECT nextval(s), nextval(far)')).toEqual([[4, 70]]);
    });
  });
}

test('a client of SQLite may read bigints into arrays, and keep no journal', async () => {
  const [mock, real] = [await mockOf(staffTables(), 'sqlite'), await targetNamed('a SQLite file').open()];
  const { client, run } = await clientOf(real, { readBigInts: true, returnArrays: true, defensive: false });
  await run('PRAGMA journal_mode = off');
  await seedDatabase(mock, client, { create: true });
  await seedDatabase(await mockOf(staffTables(10), 'sqlite'), client, { truncate: true, dryRun: true });
  await expectSameRows(mock, real, 'sqlite');
  expect(client.prepare('PRAGMA journal_mode').get()).toEqual(['off']);
});
