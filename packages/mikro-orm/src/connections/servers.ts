import { createPg, readClientConfig, type SessionSource } from '@holorm/clients';
import { createMariadb, createMysql, readOptions } from '@holorm/clients/mysql';
import { createBetterSqlite3, createSqlite3 } from '@holorm/clients/sqlite';
import { HoloError } from '@holorm/core';
import { mariadb, mysql } from '@holorm/mysql';
import { postgres } from '@holorm/postgres';
import type { Dialect } from '@holorm/sql';
import { sqlite } from '@holorm/sqlite';
import { type Configuration, type Driver, isA } from '../model/orm.ts';
import { useInKnex } from './knex.ts';
import { useMysqlInKysely, usePgInKysely, useSqliteInKysely } from './kysely.ts';

type Settings = string | Readonly<Record<string, unknown>>;

/** What stands in for the server behind one of MikroORM's drivers. */
export interface MockServer {
  /** The name of the driver's class. */
  readonly driver: string;
  readonly dialect: Dialect;
  /** For MikroORM 6: the module that Knex would load. */
  client(database: SessionSource): object;
  /** For MikroORM 6: what Knex gets in the place of a connection's settings. */
  withoutAddress(settings: Settings): object;
  /** For MikroORM 7. */
  useInKysely(connection: object, database: SessionSource, config: Configuration): void;
}

const MYSQL = { withoutAddress: readOptions, useInKysely: useMysqlInKysely };

const SQLITE = {
  dialect: sqlite,
  withoutAddress: (settings: Settings) => ({ ...(typeof settings === 'object' && settings), filename: ':memory:' }),
  useInKysely: useSqliteInKysely,
};

/** A derived driver comes before its base. */
const SERVERS: readonly MockServer[] = [
  {
    driver: 'PostgreSqlDriver',
    dialect: postgres,
    client: (database) => createPg(database),
    withoutAddress: readClientConfig,
    useInKysely: usePgInKysely,
  },
  {
    ...MYSQL,
    driver: 'MariaDbDriver',
    dialect: mariadb,
    client: createMariadb,
    withoutAddress: (settings) =>
      readOptions({ ...(typeof settings === 'string' ? { uri: settings } : settings), connector: 'mariadb' }),
  },
  { ...MYSQL, driver: 'MySqlDriver', dialect: mysql, client: createMysql },
  { ...SQLITE, driver: 'BetterSqliteDriver', client: createBetterSqlite3 },
  { ...SQLITE, driver: 'SqliteDriver', client: createSqlite3 },
];

export function serverOf(driver: Driver, name: string): MockServer {
  const server = SERVERS.find((each) => isA(driver, each.driver));
  if (server) return server;
  throw new HoloError(
    'UNSUPPORTED_DRIVER',
    `withHolo supports MikroORM's ${SERVERS.map((each) => each.driver).join(', ')}, but this config has ${name}.`,
  );
}

export function connectOffline(
  connection: object,
  server: MockServer,
  database: SessionSource,
  config: Configuration,
): void {
  if ('createKyselyDialect' in connection) server.useInKysely(connection, database, config);
  else if ('createKnex' in connection) useInKnex(connection, server, database, config);
  else
    throw new HoloError(
      'UNSUPPORTED_VERSION',
      'Holorm supports MikroORM 6 and 7, but this driver is of another version.',
    );
}
