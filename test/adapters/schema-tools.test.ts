import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mikroOrm } from './mikro-orm/adapter.js';
import { createDatabase } from './support/real-database.ts';
import { typeOrm } from './typeorm/adapter.ts';

const CHANGES = [
  "CREATE TYPE shade AS ENUM ('dark')",
  'CREATE TABLE staging (id serial PRIMARY KEY, author_id integer REFERENCES author)',
  'CREATE SCHEMA apart',
  'CREATE TABLE apart.kept (n integer)',
  'INSERT INTO staging DEFAULT VALUES',
  'INSERT INTO apart.kept VALUES (1)',
  'CREATE VIEW titles AS SELECT title FROM book',
  'CREATE UNIQUE INDEX one_name ON author (name, id)',
  'DROP TABLE book_tags',
];

const PROBES = [
  'SELECT count(*) FROM staging',
  "SELECT 'dark'::shade",
  'SELECT * FROM apart.kept',
  'SELECT * FROM titles',
  'DROP INDEX one_name',
  'SELECT * FROM book_tags',
  'INSERT INTO staging (author_id) VALUES (77) RETURNING id',
  "INSERT INTO author (name, email) VALUES ('a', 'b') RETURNING id",
];

test.for([
  ['typeorm-1', typeOrm],
  ['mikro-orm-7', mikroOrm],
  ['mikro-orm-6', mikroOrm],
] as const)('recreating the schema through %s leaves what it leaves on PostgreSQL', async ([host, adapter]) => {
  const target = { host, client: 'postgres' } as const;
  const database = await createDatabase('postgres');
  const apps = [await adapter.openMock(target), await adapter.openReal(target, database.url)];
  onTestFinished(async () => {
    for (const app of apps) await app.close();
    await database.drop();
  });
  const outcomes = [];
  for (const app of apps) {
    await app.createSchema();
    for (const sql of CHANGES) await app.query(sql);
    await app.recreateSchema();
    const answers = [];
    for (const sql of PROBES) answers.push([sql, await app.query(sql).catch(({ code }) => code)]);
    outcomes.push(answers);
  }
  expect(outcomes[0]).toEqual(outcomes[1]);
});

test("MikroORM's dropDb drops the tables of every schema", async () => {
  const app = await mikroOrm.openMock({ host: 'mikro-orm-7', client: 'postgres' });
  onTestFinished(() => app.close());
  for (const sql of CHANGES) await app.query(sql);
  await app.orm.schema.refresh({ dropDb: true });
  await expect(app.query('SELECT * FROM apart.kept')).rejects.toMatchObject({ code: '42P01' });
  expect(await app.query('SELECT * FROM book_tags')).toEqual([]);
});

describe('skipped migrations', () => {
  /** A warning is given once a process, so each case has its own. It counts them after each step. */
  async function warningsAfter(host, steps) {
    const script = `
      import * as host from './host.js';
      const { core, drivers, holorm, typeorm } = host;
      let count = 0;
      process.emitWarning = (message) => (count += /migrations are skipped/.test(message));
      const counts = [];
      for (const step of [${steps.map((step) => `async () => ${step}`)}]) counts.push((await step(), count));
      console.log(JSON.stringify(counts));
      process.exit();`;
    const cwd = join(import.meta.dirname, 'hosts', host);
    const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], { cwd });
    return JSON.parse(stdout);
  }
  const source = (more) => `new holorm.HoloDataSource({ type: 'sqljs', ${more} }).initialize()`;
  const orm = (more) => `core.MikroORM.init(holorm.withHolo({ driver: drivers.postgres, dbName: 'app', ${more},
    entities: [new core.EntitySchema({ name: 'Note', properties: { id: { type: 'integer', primary: true } } })] }))`;

  test("are named once when TypeORM's options list some", async () => {
    const listed = source("migrations: ['no/such/*.js']");
    expect(await warningsAfter('typeorm-1', [source('migrations: []'), listed, listed])).toEqual([0, 1, 1]);
  });

  test("are named once when MikroORM's config lists some", async () => {
    const steps = [
      orm('migrations: { migrationsList: [] }'),
      orm("migrations: { path: 'a' }"),
      orm("migrations: { path: 'b' }"),
    ];
    expect(await warningsAfter('mikro-orm-6', steps)).toEqual([0, 1, 1]);
  });

  test("are named when MikroORM's migrator is asked to run those of its default folder", async () => {
    const withMigrator = orm('extensions: [host.Migrator]');
    const steps = [withMigrator, `(await ${withMigrator}).migrator.up()`];
    expect(await warningsAfter('mikro-orm-7', steps)).toEqual([0, 1]);
  });
});
