import { openDatabase } from '@holorm/database';
import type { OfflineDriver } from './drivers.ts';

export function mysqlDriver(dialect: 'mysql' | 'mariadb'): OfflineDriver {
  let client: typeof import('@holorm/clients/mysql') | undefined;
  return {
    dialect,
    clientKey: 'mysql',
    guards: {
      createConnectionOptions: (own) => (options, credentials) =>
        client!.readOptions(Object(own(options, credentials))),
    },
    // TypeORM only checks that this is not empty. The client is loaded with its dialect.
    options: () => ({ driver: { isLoaded: false }, connectorPackage: 'mysql2' }),
    async prepare({ driver }, database) {
      client = await import('@holorm/clients/mysql');
      const { createMysql } = client;
      const databaseName = driver.database || 'holorm';
      // The driver learns from its first connection which types the server has, and the entities' columns follow that.
      const empty = await openDatabase({ dialect }, { databaseName });
      await Object.assign(driver, { mysql: createMysql(empty) }).connect();
      await driver.disconnect();
      await empty.close();
      Object.assign(driver, { mysql: createMysql(database) });
      return { databaseName, searchPath: 'public' };
    },
  };
}
