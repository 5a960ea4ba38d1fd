import { isSqlite, loadHost } from '../support/targets.ts';
import { libraryEntities } from './library.js';
import { scenarios } from './scenarios.js';

async function open(target, place, swap) {
  const { core, drivers } = await loadHost(target.host);
  const entities = libraryEntities(core, target);
  const pool = isSqlite(target.client) ? {} : { pool: { min: 0, max: 1 } };
  const orm = await core.MikroORM.init(
    swap({ driver: drivers[target.client], entities: Object.values(entities), ...place, ...pool }),
  );
  const isSeven = target.host === 'mikro-orm-7';
  const plain = (value) =>
    Array.isArray(value) ? value.map(plain) : core.Utils.isEntity(value) ? core.wrap(value).toObject() : value;
  return {
    orm,
    query: (sql) => orm.em.fork().execute(sql),
    createSchema: () => (isSeven ? orm.schema.create() : orm.schema.createSchema()),
    recreateSchema: () => (isSeven ? orm.schema.refresh() : orm.schema.refreshDatabase()),
    run: async (scenario) => plain(await scenario.run(orm.em.fork(), entities, core)),
    close: () => orm.close(),
  };
}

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
  openReal: (target, url) => open(target, url ? { clientUrl: url } : { dbName: ':memory:' }, (config) => config),
};
