import { realBetterSqlite3 } from '../support/real-sqlite.ts';
import { isSqlite, lineOf, loadHost } from '../support/targets.ts';
import { libraryEntities } from './library.js';
import { scenarios } from './scenarios.js';

async function open(target, place, swap) {
  const { core, drivers } = await loadHost(target.host);
  const entities = libraryEntities(core, target);
  // MikroORM 6.0 reads back an inserted row on a second connection.
  const max = target.host === 'mikro-orm-6-oldest' ? 2 : 1;
  const pool = isSqlite(target.client) ? {} : { pool: { min: 0, max } };
  const orm = await core.MikroORM.init(
    swap({ driver: drivers[target.client], entities: Object.values(entities), ...place, ...pool }),
  );
  const isSeven = lineOf(target.host) === 'mikro-orm-7';
  const plain = (value) =>
    Array.isArray(value) ? value.map(plain) : core.Utils.isEntity(value) ? core.wrap(value).toObject() : value;
  return {
    orm,
    query: (sql) => orm.em.fork().execute(sql),
    createSchema: () => (isSeven ? orm.schema.create() : orm.schema.createSchema()),
    recreateSchema: () => (isSeven ? orm.schema.refresh() : orm.schema.refreshDatabase()),
    run: async (scenario) => plain(await scenario.run(orm.em.fork(), entities, core, orm)),
    close: () => orm.close(),
  };
}

/** Has Knex, under MikroORM 6, load the `better-sqlite3` that comes compiled. */
const compiled = (Driver) =>
  class extends Driver {
    async connect(...args) {
      const knex = this.connection.getKnex?.();
      if (knex) knex.client.constructor.prototype._driver = realBetterSqlite3;
      return super.connect(...args);
    }
  };

export const mikroOrm = {
  scenarios,
  async openMock(target, holoOptions) {
    const { holorm } = await loadHost(target.host);
    const production = isSqlite(target.client)
      ? { dbName: 'no/such/folder/app.db' }
      : { host: '127.0.0.1', port: 1, dbName: 'app', password: () => 'secret' };
    const app = await open(target, production, (config) => holorm.withHolo(config, holoOptions));
    return { ...app, holo: holorm.holoOf(app.orm) };
  },
  async openReal(target, url) {
    if (url) return open(target, { clientUrl: url }, (config) => config);
    const { drivers } = await loadHost(target.host);
    return open(target, { dbName: ':memory:' }, (config) => ({
      ...config,
      driver: compiled(drivers['better-sqlite3']),
    }));
  },
};
