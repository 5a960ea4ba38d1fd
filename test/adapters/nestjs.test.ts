import { describe, expect, test } from 'vitest';
import { loadHost } from './support/targets.ts';

const unreachable = { host: '127.0.0.1', port: 1 };

/** Builds the app twice, as a testing module and as a running app, and counts the notes of each after one is deleted. */
async function countsOf(nest, imports, countAfterDelete, override = undefined) {
  class AppModule {}
  nest.Module({ imports })(AppModule);
  const testing = () => nest.Test.createTestingModule({ imports: [AppModule] });
  const builds = override
    ? [() => override(testing()).compile(), () => override(testing()).compile()]
    : [
        () => testing().compile(),
        () => nest.NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false }),
      ];
  const counts = [];
  for (const build of builds) {
    const app = await build();
    counts.push(await countAfterDelete(app));
    await app.close();
  }
  return counts;
}

describe.for(['typeorm-1', 'typeorm-0.3'] as const)('@nestjs/typeorm on %s', async (host) => {
  const [{ typeorm, holorm }, nest] = [await loadHost(host), await import(`./hosts/${host}/nest.js`)];
  const { TypeOrmModule, getRepositoryToken } = nest.orm;
  const Note = new typeorm.EntitySchema({ name: 'Note', columns: { id: { type: 'int', primary: true } } });
  const options = { type: 'postgres', ...unreachable, retryAttempts: 0, synchronize: true };
  const feature = TypeOrmModule.forFeature([Note]);
  const countAfterDelete = async (app) => {
    const notes = app.get(getRepositoryToken(Note));
    await notes.delete((await notes.find({ take: 1 }))[0].id);
    return notes.count();
  };

  test('dataSourceFactory swaps the database, with entities that load themselves', async () => {
    const root = TypeOrmModule.forRootAsync({
      useFactory: async () => ({ ...options, autoLoadEntities: true }),
      dataSourceFactory: async (given) => new holorm.HoloDataSource(given),
    });
    expect(await countsOf(nest, [root, feature], countAfterDelete)).toEqual([49, 49]);
  });

  test.for(['forRoot', 'forRootAsync'])(
    'overrideProvider swaps it in an unchanged module made by %s',
    async (method) => {
      const production = { ...options, entities: [Note] };
      const root = TypeOrmModule[method](method === 'forRoot' ? production : { useFactory: () => production });
      const override = (builder) =>
        builder.overrideProvider(typeorm.DataSource).useFactory({
          inject: ['TypeOrmModuleOptions'],
          factory: (given) => new holorm.HoloDataSource(given).initialize(),
        });
      expect(await countsOf(nest, [root, feature], countAfterDelete, override)).toEqual([49, 49]);
    },
  );
});

describe.for(['mikro-orm-7', 'mikro-orm-6'] as const)('@mikro-orm/nestjs on %s', async (host) => {
  const [{ core, drivers, holorm }, nest] = [await loadHost(host), await import(`./hosts/${host}/nest.js`)];
  const { MikroOrmModule, getRepositoryToken, MIKRO_ORM_MODULE_OPTIONS } = nest.orm;
  const Note = new core.EntitySchema({ name: 'Note', properties: { id: { type: 'integer', primary: true } } });
  const config = {
    driver: drivers.postgres,
    ...unreachable,
    dbName: 'app',
    entities: [Note],
    allowGlobalContext: true,
    logger() {},
  };
  const feature = MikroOrmModule.forFeature([Note]);
  const countAfterDelete = async (app) => {
    const notes = app.get(getRepositoryToken(Note));
    await notes.nativeDelete((await notes.findAll({ limit: 1 }))[0].id);
    expect(holorm.holoOf(app.get(core.MikroORM)).rowsComputed).toBeGreaterThan(0);
    return notes.count();
  };

  test.for(['forRoot', 'forRootAsync'])('withHolo swaps the database in %s', async (method) => {
    const swapped = holorm.withHolo(config);
    const root = MikroOrmModule[method](
      method === 'forRoot' ? swapped : { driver: config.driver, useFactory: async () => swapped },
    );
    expect(await countsOf(nest, [root, feature], countAfterDelete)).toEqual([49, 49]);
  });

  test('overrideProvider swaps it in an unchanged module', async () => {
    const root = MikroOrmModule.forRootAsync({ driver: config.driver, useFactory: () => config });
    const override = (builder) => builder.overrideProvider(MIKRO_ORM_MODULE_OPTIONS).useValue(holorm.withHolo(config));
    expect(await countsOf(nest, [root, feature], countAfterDelete, override)).toEqual([49, 49]);
  });
});
