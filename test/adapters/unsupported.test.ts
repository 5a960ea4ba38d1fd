import { expect, test } from 'vitest';
import { loadHost } from './support/targets.ts';

test.for(['mongodb', 'mssql', 'oracle'])('TypeORM options for %s get the list of types that work', async (type) => {
  const { holorm } = await loadHost('typeorm-0.3');
  expect(() => new holorm.HoloDataSource({ type })).toThrow(
    `supports TypeORM options of the types 'postgres', 'mysql', 'mariadb', 'better-sqlite3', 'sqljs', 'sqlite', but these have the type '${type}'.`,
  );
});

test.for(['mikro-orm-7', 'mikro-orm-6'] as const)(
  'another driver of %s gets the list of those that work',
  async (host) => {
    const { core, holorm, drivers } = await loadHost(host);
    class MongoDriver extends core.DatabaseDriver {
      platform = new core.Configuration({ driver: drivers.postgres }, false).getPlatform();
    }
    const entities = [new core.EntitySchema({ name: 'Note', properties: { id: { type: 'integer', primary: true } } })];
    const start = async () => core.MikroORM.init(holorm.withHolo({ driver: MongoDriver, dbName: 'app', entities }));
    await expect(start()).rejects.toThrow(
      /supports MikroORM's PostgreSqlDriver, .*SqliteDriver, but this config has MongoDriver\./,
    );
  },
);

test('a config of MikroORM 5, one with no driver, and an ORM that was not swapped are each named', async () => {
  const { holorm } = await loadHost('mikro-orm-6');
  expect(() => holorm.withHolo({ type: 'postgresql' })).toThrow('Holorm supports MikroORM 6 and 7');
  expect(() => holorm.withHolo({ dbName: 'app' })).toThrow("set its key 'driver'");
  expect(() => holorm.holoOf({ config: {} })).toThrow('MikroORM.init(withHolo(config))');
});
