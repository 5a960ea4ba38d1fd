import type { OfflineDriver } from './drivers.ts';

type Client = keyof typeof import('@holorm/clients/sqlite');

export function sqliteDriver(client: Client): OfflineDriver {
  /** The client is loaded with its dialect. Until then, TypeORM only asks the `sqlite3` package to be verbose. */
  const pending = { verbose: (): object => pending };
  const place =
    client === 'createSqlJs' ? { database: undefined, location: undefined, autoSave: false } : { database: ':memory:' };
  return {
    dialect: 'sqlite',
    clientKey: 'sqlite',
    // TypeORM makes a folder for each file that an entity names as its database.
    guards: client === 'createSqlJs' ? {} : { createDatabaseDirectory: () => async () => {} },
    options: () => ({ ...place, driver: pending }),
    async prepare({ driver }, database) {
      const clients = await import('@holorm/clients/sqlite');
      Object.assign(driver, { sqlite: clients[client](database) });
      return { searchPath: 'public' };
    },
  };
}
