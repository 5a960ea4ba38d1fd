import type * as TypeOrm from 'typeorm';
import type { Adapter, App } from '../support/app.ts';
import { realBetterSqlite3 } from '../support/real-sqlite.ts';
import { type Client, isSqlite, loadHost } from '../support/targets.ts';
import { libraryEntities } from './library.ts';
import { scenarios, type TypeOrmScenario } from './scenarios.ts';

function optionsFor(orm: typeof TypeOrm, client: Client, url: string | undefined) {
  const place = client === 'sqljs' ? {} : isSqlite(client) ? { database: url ?? ':memory:' } : { url, poolSize: 1 };
  return { type: client, ...place, legacySpatialSupport: false, entities: libraryEntities(orm, client) };
}

async function appOf(source: TypeOrm.DataSource, orm: typeof TypeOrm): Promise<App> {
  await source.initialize();
  return {
    orm: source,
    query: (sql) => source.query(sql),
    createSchema: () => source.synchronize(),
    recreateSchema: () => source.synchronize(true),
    run: (scenario) => (scenario as TypeOrmScenario).run(source.manager, orm),
    close: () => source.destroy(),
  };
}

export const typeOrm: Adapter = {
  scenarios,
  async openMock({ host, client }, holoOptions) {
    const { typeorm, holorm } = await loadHost(host);
    const production = isSqlite(client) ? 'no/such/folder/app.db' : `${client}://app:secret@127.0.0.1:1/app`;
    const source = new holorm.HoloDataSource(
      { ...optionsFor(typeorm, client, production), synchronize: true },
      holoOptions,
    );
    return { ...(await appOf(source, typeorm)), holo: source.holo };
  },
  async openReal({ host, client }, url) {
    const { typeorm } = await loadHost(host);
    const native = client.includes('sqlite') && { type: 'better-sqlite3', driver: realBetterSqlite3() };
    return appOf(new typeorm.DataSource({ ...optionsFor(typeorm, client, url), ...native }), typeorm);
  },
};
