import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import { seedDatabase } from '@holorm/seed';
import { DataSource } from 'typeorm';
import { expect, onTestFinished, test } from 'vitest';
import { expectSameRows, targetNamed } from '../seed/support/targets.ts';
import { openOracle, serverUrl } from '../support/oracle.ts';
import { open } from '../typeorm/support/open.ts';

const root = join(import.meta.dirname, '../..');
const MOST_ROWS = 50_000;

/** PGlite loads rows more slowly than a server, so it gets a tenth of each large table. */
const shrunk = (size: number): number => (serverUrl || size <= 10_000 ? size : Math.round(size / 10));

test.for(readdirSync(join(root, 'configs')))('%s loads into PostgreSQL with all its constraints', async (file) => {
  const config = await loadConfig(join(root, 'configs', file));
  await (await openDatabase(config)).close();
  for (const table of config.schemas[0].tables) table.size = shrunk(Math.min(table.size, MOST_ROWS));
  const [mock, real] = [await openDatabase(config), await targetNamed(serverUrl ? 'PostgreSQL' : 'PGlite').open()];
  await seedDatabase(mock, real.target, { create: true, onWarning: expect.fail });
  await expectSameRows(mock, real, 'postgres');
  await mock.close();
});

test.skipIf(!serverUrl).for([
  ['shop', { Customer: { size: 2000 }, Order: { size: 10_000 } }],
  ['nest', { Writer: { size: 100 }, Article: { size: 5000 } }],
] as const)('the %s example loads into the tables that TypeORM makes', async ([example, sizes]) => {
  const entities = Object.values(await import(join(root, 'examples', example, 'src/entities.ts')));
  const [mock, { url, close }] = [await open(entities, { entities: sizes }), await openOracle()];
  const real = await new DataSource({ type: 'postgres', url, entities, synchronize: true }).initialize();
  onTestFinished(() => real.destroy().then(close));
  await seedDatabase(mock.holo, real);
  await expectSameRows(mock.holo, { query: async (sql) => (await real.query(sql)).map(Object.values) }, 'postgres');
});

test('the MikroORM example loads into PostgreSQL with all its constraints', async () => {
  const load = createRequire(join(root, 'examples/mikro-orm/package.json'));
  const [{ MikroORM }, { withHolo, holoOf }] = [load('@mikro-orm/mariadb'), load('holorm/mikro-orm')];
  const mock = await MikroORM.init(withHolo(load('./src/config.ts').productionConfig));
  onTestFinished(() => mock.close());
  const real = await targetNamed(serverUrl ? 'PostgreSQL' : 'PGlite').open();
  await load('holorm/seed').seedDatabase(holoOf(mock), real.target, { create: true, onWarning: expect.fail });
  const sql = 'SELECT t.id, subject, email FROM ticket t JOIN agent a ON a.id = agent_id ORDER BY t.id';
  expect((await real.query(sql)).map(String)).toEqual(
    (await holoOf(mock).query(sql)).rows.map((row) => String(Object.values(row))),
  );
});
