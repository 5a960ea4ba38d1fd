import { holoOf, withHolo } from '@holorm/mikro-orm';
import { seedDatabase } from '@holorm/seed';
import { HoloDataSource } from '@holorm/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';
import { openOracle } from '../support/oracle.ts';
import { blog } from '../typeorm/entities/blog.ts';
import { gallery } from '../typeorm/entities/gallery.ts';
import { animals, trees } from '../typeorm/entities/hierarchies.ts';
import { Specimen } from '../typeorm/entities/specimen.ts';
import { countOf, tablesOf, targetNamed } from './support/targets.ts';

const id = { type: 'int', primary: true, generated: true } as const;
const entity = (name: string, more: object = {}) => new EntitySchema({ name, columns: { id }, ...more });

async function opened(source: DataSource) {
  await source.initialize();
  onTestFinished(() => source.destroy());
  return source;
}

const mockOf = async (entities, options = {}, hints = {}) =>
  (await opened(new HoloDataSource({ type: 'postgres', entities, ...options }, { size: 6, ...hints }))).holo;

async function postgresFor(entities, options = {}) {
  const { url, close } = await openOracle();
  onTestFinished(close);
  return opened(new DataSource({ type: 'postgres', url, poolSize: 1, entities, installExtensions: false, ...options }));
}

const diffOf = async ({ driver }: DataSource) =>
  (await driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query);

describe("TypeORM's schema diff is empty after create", () => {
  test.for(Object.entries({ gallery, blog, hierarchies: [...animals, ...trees], specimen: [Specimen] }))(
    'for the %s',
    async ([, entities]) => {
      const [mock, real] = [await mockOf(entities), await postgresFor(entities)];
      await seedDatabase(mock, real, { create: true });
      // TypeORM never recognizes two of the gallery's defaults, even where it has made them itself.
      const own =
        entities === gallery
          ? await diffOf(await postgresFor(entities, { synchronize: true, installExtensions: true }))
          : [];
      expect(await diffOf(real)).toEqual(own);
    },
  );

  const pair = () => [
    entity('maker', { columns: { id, code: { type: String } }, indices: [{ columns: ['code'], unique: true }] }),
    entity('tool', { relations: { maker: { type: 'many-to-one', target: 'maker' } } }),
    entity('every_tool', { type: 'view', expression: 'SELECT id FROM tool', columns: { id: { type: 'int' } } }),
  ];

  test("for one table at a time, and a table that rename gives its entity's name back", async () => {
    const [mock, real] = [
      await mockOf(pair(), {}, { entities: { maker: { name: 'firm' } } }),
      await postgresFor(pair()),
    ];
    await seedDatabase(mock, real, { create: true, tables: ['firm'], rename: { firm: 'maker' } });
    await seedDatabase(mock, real, { create: true, tables: ['tool'] });
    expect(await diffOf(real)).toEqual([]);
  });

  test('for a mock of another dialect', async () => {
    const real = await opened(new DataSource({ type: 'sqljs', entities: pair() }));
    await seedDatabase(await mockOf(pair()), real, { create: true });
    expect(await diffOf(real)).toEqual([]);
    expect(await real.query('SELECT * FROM every_tool')).toHaveLength(6);
  });

  test('on the search path, where a table of the same name in public is left alone', async () => {
    const real = await targetNamed('PGlite').open();
    onTestFinished(() => real.script('RESET search_path'));
    await real.script('CREATE TABLE tool (id int); CREATE SCHEMA app; SET search_path = app');
    const mock = await mockOf(pair());
    await seedDatabase(mock, real.target, { create: true });
    await seedDatabase(mock, real.target, { truncate: true });
    expect([await countOf(real, 'app.every_tool'), await countOf(real, 'public.tool')]).toEqual([6, 0]);
  });
});

test.for([[undefined], [['firm'], ['tool']]])(
  'a table is made under the name that a hint gives it: %j',
  async (steps) => {
    const entities = [
      entity('maker'),
      entity('tool', { relations: { maker: { type: 'many-to-one', target: 'maker' } } }),
    ];
    const mock = await mockOf(entities, {}, { entities: { maker: { name: 'firm' } } });
    const real = await targetNamed('PGlite').open();
    for (const tables of steps) await seedDatabase(mock, real.target, { create: true, tables, onWarning() {} });
    expect(await tablesOf(real, 'postgres')).toEqual(['firm', 'tool']);
    expect(await countOf(real, 'firm')).toBe(6);
    if (steps.length === 1) await expect(real.script('UPDATE tool SET "makerId" = 99')).rejects.toThrow(/foreign key/);
  },
);

test('what the target refuses of the ORM is left out with a warning', async () => {
  const view = entity('odd', {
    type: 'view',
    expression: 'SELECT from_a_migration() AS id',
    columns: { id: { type: 'int' } },
  });
  const [mock, real, warnings] = [await mockOf([entity('tool'), view]), await targetNamed('PGlite').open(), []];
  await seedDatabase(mock, real.target, { create: true, onWarning: (it) => warnings.push(it) });
  expect(warnings).toEqual([expect.stringMatching(/^The view odd is not made.*from_a_migration/)]);
  expect(await countOf(real, 'tool')).toBe(6);
});

test('a view that only a migration defines is not made as a table', async () => {
  const mock = await mockOf([entity('tool'), entity('peak', { type: 'view', columns: { id: { type: 'int' } } })]);
  const real = await targetNamed('sql.js').open();
  await seedDatabase(mock, real.target, { create: true, onWarning() {} });
  expect(await tablesOf(real, 'sqlite')).toEqual(['tool']);
});

describe('a history table with a name and columns of its own is left alone', () => {
  test("if the mock's options or the target's name it", async () => {
    const [entities, named] = [[entity('ledger')], { migrationsTableName: 'ledger' }];
    for (const [ours, theirs] of [
      [named, {}],
      [{}, named],
    ]) {
      const real = await opened(new DataSource({ type: 'sqljs', entities, synchronize: true, ...theirs }));
      expect((await seedDatabase(await mockOf(entities, ours), real, { onWarning() {} })).rows).toBe(0);
    }
  });

  test("if MikroORM's options name it", async () => {
    const { core, drivers } = await loadHost('mikro-orm-7');
    const entities = [new core.EntitySchema({ name: 'Ledger', properties: { id: { type: 'number', primary: true } } })];
    const config = { driver: drivers.postgres, dbName: 'app', entities, migrations: { tableName: 'public.ledger' } };
    const [orm, real] = [await core.MikroORM.init(withHolo(config)), await targetNamed('sql.js').open()];
    onTestFinished(() => orm.close());
    await seedDatabase(holoOf(orm), real.target, { create: true, onWarning() {} });
    expect(await countOf(real, 'ledger')).toBe(0);
  });
});
