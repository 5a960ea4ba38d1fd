import { describe, expect, onTestFinished, test } from 'vitest';
import { libraryEntities as mikroOrmLibrary } from '../adapters/mikro-orm/library.js';
import { createDatabase, hasOwnOracle } from '../adapters/support/real-database.ts';
import { lineOf, loadHost, TARGETS } from '../adapters/support/targets.ts';
import { libraryEntities as typeOrmLibrary } from '../adapters/typeorm/library.ts';
import { mikroOrmDiffEntities, typeOrmDiffEntities } from './support/schema-diff-entities.js';

const PRODUCTION = '://app:secret@127.0.0.1:1/production';

/** Each gives a mock, and the same app on an empty real database, with the statements that its ORM would still run. */
const ORMS = {
  async typeorm({ typeorm, holorm }, target, url) {
    const entities = () => [...typeOrmLibrary(typeorm, target.client), ...typeOrmDiffEntities(typeorm, target)];
    const optionsAt = (place) => ({
      type: target.client,
      ...(target.client === 'sqljs' ? {} : url ? { url: place, poolSize: 1 } : { database: ':memory:' }),
      entities: entities(),
      installExtensions: false,
      uuidExtension: 'pgcrypto',
    });
    const mock = await new holorm.HoloDataSource(optionsAt(target.client + PRODUCTION), { size: 8 }).initialize();
    const real = await new typeorm.DataSource(optionsAt(url)).initialize();
    onTestFinished(() => Promise.all([mock.destroy(), real.destroy()]));
    return {
      mock: mock.holo,
      real,
      query: (sql) => real.query(sql),
      create: async () => {
        if (target.client === 'postgres') await real.query('CREATE SCHEMA audit; CREATE EXTENSION btree_gist');
        await real.synchronize();
      },
      diff: async () => (await real.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query),
    };
  },
  async mikro({ core, drivers, holorm }, target, url) {
    const configAt = (place) => ({
      driver: drivers[target.client],
      ...(url ? { clientUrl: place, pool: { min: 0, max: 1 } } : { dbName: ':memory:' }),
      entities: [...Object.values(mikroOrmLibrary(core, target)), ...mikroOrmDiffEntities(core, target)],
    });
    const mock = await core.MikroORM.init(holorm.withHolo(configAt(target.client + PRODUCTION), { size: 8 }));
    const real = await core.MikroORM.init(configAt(url));
    onTestFinished(() => Promise.all([mock.close(), real.close()]));
    return {
      mock: holorm.holoOf(mock),
      real,
      query: (sql) => real.em.fork().execute(sql),
      create: () => (real.schema.create ?? real.schema.createSchema).call(real.schema),
      diff: async () => (await real.schema.getUpdateSchemaSQL({ wrap: false })).split('\n').filter(Boolean),
    };
  },
};

const NEWEST = TARGETS.filter(({ host }) => host === lineOf(host));

describe.for(NEWEST.filter(hasOwnOracle))('$host on $client', (target) => {
  async function open() {
    const [host, { url, drop }] = await Promise.all([loadHost(target.host), createDatabase(target.client)]);
    onTestFinished(drop);
    const app = await ORMS[target.host.split('-')[0]](host, target, url);
    const warnings = [];
    const seed = (options) =>
      host.seedDatabase(app.mock, app.real, { onWarning: (it) => warnings.push(it), ...options });
    return { ...app, seed, warnings };
  }

  /** MikroORM finds something to change even in what it has made itself, such as the library's discriminator. */
  async function expectNoDiff(readDiff) {
    const diff = await readDiff();
    if (diff.length === 0) return;
    const own = await open();
    await own.create();
    expect(diff).toEqual(await own.diff());
  }

  test('create leaves the ORM nothing to change, and a dry run leaves it everything', async () => {
    const { mock, seed, diff, query, warnings } = await open();
    const foretold = await seed({ create: true, dryRun: true });
    await expect(query('SELECT * FROM tool')).rejects.toThrow();
    expect(await seed({ create: true })).toEqual(foretold);
    expect(warnings).toEqual([]);
    await expectNoDiff(diff);
    const names = 'SELECT name FROM maker';
    expect(await query(names)).toEqual(expect.arrayContaining((await mock.query(names)).rows));
  });

  test.runIf(/-[17]$/.test(target.host))('parts make the same schema', async () => {
    const { seed, diff, warnings } = await open();
    for (const index of [1, 0]) await seed({ create: true, partition: { index, of: 2 } });
    expect(warnings).toEqual([]);
    await expectNoDiff(diff);
  });

  test.runIf(target.host === 'mikro-orm-7')(
    'an ORM that gives out no client, as before 7.2, is seeded too',
    async () => {
      const { real, seed, query } = await open();
      real.em.getConnection('write').getNativeClient = undefined;
      await seed({ create: true, tables: ['maker'] });
      expect(await query('SELECT * FROM maker')).toHaveLength(8);
    },
  );
});
