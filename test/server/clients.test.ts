import { openDatabase } from '@holorm/database';
import { seedDatabase } from '@holorm/seed';
import QueryStream from 'pg-query-stream';
import postgres from 'postgres';
import { DataSource } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { id, mockOf, opened, staffTables } from '../seed/support/staff-tables.ts';
import { openOracle, serverUrl } from '../support/oracle.ts';
import { blog, Post, User } from '../typeorm/entities/blog.ts';
import { animals, trees } from '../typeorm/entities/hierarchies.ts';
import { Specimen } from '../typeorm/entities/specimen.ts';
import { open } from '../typeorm/support/open.ts';
import { clientOf, hasPsql, psql, served } from './support.ts';

test('pg sends parameters, gets errors with their fields, and streams a huge table', async () => {
  const { url } = await served({}, await mockOf(staffTables(1e8)));
  const client = await clientOf(url);
  const { rows } = await client.query({
    name: 'echo',
    text: 'SELECT $1::bytea AS bytes, $2::int[] AS list, $3::text AS absent',
    values: [Buffer.from([0, 255]), [1, 2], null],
  });
  expect(rows).toEqual([{ bytes: Buffer.from([0, 255]), list: [1, 2], absent: null }]);
  await expect(client.query('INSERT INTO notes (author, day) VALUES ($1, now())', [-1])).rejects.toMatchObject({
    code: '23503',
    table: 'notes',
    constraint: 'author_key',
  });
  expect(await client.query('UPDATE notes SET body = $1 WHERE id < 4', ['x'])).toMatchObject({
    command: 'UPDATE',
    rowCount: 3,
  });
  const ids: number[] = [];
  for await (const row of client.query(new QueryStream('SELECT id FROM staff WHERE id > $1', [5e7], { batchSize: 7 })))
    if (ids.push(row.id) === 20) break;
  expect(ids.at(-1)).toBe(5e7 + 20);
  expect((await client.query('SELECT 1 AS one')).rows).toEqual([{ one: 1 }]);
});

test('postgres.js pipelines, and uses transactions and cursors', async () => {
  const sql = postgres((await served()).url, { max: 2 });
  onTestFinished(() => sql.end());
  const found = await Promise.all(
    [1, 2, 3, 4].map((n) => sql`SELECT id, ${['a', 'b']}::text[] AS list FROM staff WHERE id = ${n}`),
  );
  expect(found.map(([row]) => row)).toEqual([1, 2, 3, 4].map((n) => ({ id: n, list: ['a', 'b'] })));
  const failing = sql.begin(async (inside) => {
    await inside`DELETE FROM notes`;
    await inside`SELECT 1 / 0`;
  });
  await expect(failing).rejects.toMatchObject({ code: '22012' });
  await sql`INSERT INTO notes ${sql({ author: 1, day: new Date(0), body: 'new' })}`;
  const batches: number[] = [];
  for await (const rows of sql`SELECT * FROM notes`.cursor(10)) batches.push(rows.length);
  expect(batches).toEqual([10, 10, 1]);
});

async function appOf(entities, synchronize: boolean) {
  const { url } = await served({}, (await open(entities)).holo);
  const app = await new DataSource({ type: 'postgres', url, entities, synchronize }).initialize();
  onTestFinished(() => app.destroy());
  return app;
}

test('TypeORM, asked to synchronize, finds its schema in place', async () => {
  const app = await appOf([...animals, ...trees, Specimen], true);
  expect((await app.driver.createSchemaBuilder().log()).upQueries).toEqual([]);
});

test('an unchanged TypeORM app works', async () => {
  const app = await appOf(blog, false);
  const [posts, count] = await app.manager.findAndCount(Post, { relations: { author: true }, take: 5 });
  expect([posts.length, count]).toEqual([5, 80]);
  await app.transaction((manager) => manager.update(User, posts[0].author.id, { email: 'ada@example.com' }));
  expect(await app.manager.countBy(User, { email: 'ada@example.com' })).toBe(1);
});

describe.skipIf(!serverUrl)('beside PostgreSQL with the same tables', () => {
  const typed = [
    'varchar(9)',
    'char(2)',
    'numeric(7,3)',
    'timestamptz(3)',
    'text[]',
    'jsonb',
    'uuid',
    'real',
    'interval',
    'inet',
  ];
  const specimen = {
    name: 'Specimen',
    primaryKey: ['id'],
    columns: [
      { name: 'id', type: 'bigint', identity: 'always' },
      { name: 'mood', mode: 'enum', values: ['up', 'down'], defaultValue: 'up' },
      { name: 'label', type: 'text', defaultValue: "it's" },
      ...typed.map((type, at) => ({ name: `c${at}`, type, nullable: true })),
    ],
  } as const;

  async function pair() {
    const tables = staffTables().map((table) => ({ ...table, checks: undefined }));
    const mock = await opened({
      tableDefaults: { writeable: true },
      schemas: [
        { name: 'public', tables: [...tables, specimen] },
        { name: 'other', tables: [{ name: 'notes', columns: [id] }] },
      ],
    });
    const real = await openOracle();
    onTestFinished(real.close);
    await seedDatabase(mock, real.url, { create: true });
    const path = '?options=-c%20search_path%3Dpublic';
    return [(await served({}, mock)).url + path, real.url + path];
  }

  test.skipIf(!hasPsql)('psql describes them in the same words', async () => {
    const urls = await pair();
    const commands = [
      'dt',
      'dt *.notes',
      'dn',
      'di',
      'ds',
      'dT',
      'df',
      'd staff',
      'd+ notes',
      'd "Specimen"',
      'd other.notes',
      'd staff_code',
      'd staff_id_seq',
      'd nothing',
    ];
    const unowned = (text: string) => text.replace(/postgres|root|pg_database_owner/g, '').replace(/[ -]+/g, ' ');
    for (const command of commands) {
      const [ours, theirs] = await Promise.all(urls.map((url) => psql(url, `\\${command}`)));
      expect.soft(unowned(ours), command).toBe(unowned(theirs));
    }
    for (const command of ['l', 'du', 'dx', 'dt+', 'dT+'])
      expect.soft(await psql(urls[0], `\\${command}`), command).toMatch(/^ +List of/);
  });

  test('the catalogs give the same rows', async () => {
    const [ours, theirs] = await Promise.all((await pair()).map(clientOf));
    const mine = "IN ('public', 'other')";
    for (const sql of [
      `SELECT table_schema, table_name, table_type FROM information_schema.tables WHERE table_schema ${mine}`,
      `SELECT table_name, column_name, ordinal_position, column_default, is_nullable, data_type, character_maximum_length, numeric_precision,
         numeric_scale, datetime_precision, udt_schema, udt_name, is_identity, is_generated FROM information_schema.columns WHERE table_schema ${mine}`,
      `SELECT c.constraint_name, constraint_type, k.column_name, u.table_name, u.column_name AS used, delete_rule, unique_constraint_name
       FROM information_schema.table_constraints c JOIN information_schema.key_column_usage k USING (constraint_schema, constraint_name)
       JOIN information_schema.constraint_column_usage u USING (constraint_schema, constraint_name)
       LEFT JOIN information_schema.referential_constraints r USING (constraint_schema, constraint_name) WHERE constraint_schema ${mine}`,
      `SELECT * FROM pg_indexes WHERE schemaname ${mine}`,
      `SELECT indexrelid::regclass, indkey::text, indkey[0], attname, format_type(atttypid, atttypmod), atttypid::regtype FROM pg_index
       JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey) WHERE indrelid IN ('staff'::regclass, to_regclass('other.notes'))`,
      "SELECT (information_schema._pg_expandarray(indkey)).n FROM pg_index WHERE indrelid = 'staff'::regclass",
      'SELECT typname, typtype::text, enumlabel FROM pg_type t JOIN pg_enum ON enumtypid = t.oid',
      "SELECT oid, typname, typarray, typelem, typlen FROM pg_type WHERE typname IN ('int4', '_text', 'timestamptz', 'bpchar')",
      "SELECT nextval('teams_id_seq'::regclass), pg_typeof(1.5) = 'numeric'::regtype AS same, pg_size_pretty(123456789::bigint)",
    ]) {
      const [a, b] = await Promise.all(
        [ours, theirs].map(async (client) => (await client.query(sql)).rows.map((row) => JSON.stringify(row)).sort()),
      );
      expect.soft(a, sql).toEqual(b);
      expect(b).not.toHaveLength(0);
    }
  });
});

test.skipIf(!hasPsql)('psql sees checks, views and new tables', async () => {
  const { url } = await served();
  const text = await psql(
    url,
    'CREATE VIEW rich AS SELECT id, pay FROM staff WHERE pay > 100',
    '\\d staff',
    '\\d+ rich',
    'SELECT count(*) FROM staff',
  );
  expect(text).toMatch(/"paid" CHECK \(pay >= 0\).*pay +\| numeric\(8,2\).*WHERE pay > 100.* 30\n/s);
});

test('postgres.js prepares a statement again when a reload has changed its result', async () => {
  const withColumns = (...names: string[]) => {
    const columns = names.map((name) => ({ name, values: [name] }));
    return openDatabase({ schemas: [{ name: 'public', tables: [{ name: 't', size: 1, columns }] }] });
  };
  const server = await served({}, await withColumns('a'));
  const sql = postgres(server.url, { max: 1 });
  onTestFinished(() => sql.end());
  const row = async () => (await sql`SELECT * FROM t`)[0];
  expect(await row()).toEqual({ a: 'a' });
  server.replace(await withColumns('a', 'b'));
  expect(await row()).toEqual({ a: 'a', b: 'b' });
});
