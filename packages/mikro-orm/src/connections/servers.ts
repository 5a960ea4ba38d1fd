import { createPg, type SessionSource } from '@holorm/clients';
import { createMariadb, createMysql } from '@holorm/clients/mysql';
import { createBetterSqlite3, createSqlite3 } from '@holorm/clients/sqlite';
import { HoloError } from '@holorm/core';
import { type Dialect, postgres } from '@holorm/sql';
import { mariadb, mysql } from '@holorm/sql/mysql';
import { sqlite } from '@holorm/sql/sqlite';
import { type Configuration, type Driver, isA } from '../orm.ts';
import { useInKnex } from './knex.ts';
import { useMysqlInKysely, usePgInKysely, useSqliteInKysely } from './kysely.ts';

/** What stands in for the server behind one of MikroORM's drivers. */
export interface Server {
  /** The name of the driver's class. */
  readonly driver: string;
  readonly dialect: Dialect;
  /** For MikroORM 6: the module that Knex would load. */
  client(database: SessionSource): object;
  /** For MikroORM 7. */
  useInKysely(connection: object, database: SessionSource, config: Configuration): void;
}

/** A derived driver comes before its base. */
const SERVERS: readonly Server[] = [
  {
    driver: 'PostgreSqlDriver',
    dialect: postgres,
    client: (database) => createPg(database),
    useInKysely: usePgInKysely,
  },
  { driver: 'MariaDbDriver', dialect: mariadb, client: createMariadb, useInKysely: useMysqlInKysely },
  { driver: 'MySqlDriver', dialect: mysql, client: createMysql, useInKysely: useMysqlInKysely },
  { driver: 'BetterSqliteDriver', dialect: sqlite, client: createBetterSqlite3, useInKysely: useSqliteInKysely },
  { driver: 'SqliteDriver', dialect: sqlite, client: createSqlite3, useInKysely: useSqliteInKysely },
];

export function serverOf(driver: Driver, name: string): Server {
  const server = SERVERS.find((each) => isA(driver, each.driver));
  if (server) return server;
  throw new HoloError(
    'UNSUPPORTED_DRIVER',
    `withHolo supports MikroORM's ${SERVERS.map((each) => each.driver).join(', ')}, but this config has ${name}.`,
  );
}

export function connectOffline(
  connection: object,
  server: Server,
  database: SessionSource,
  config: Configuration,
): void {
  if ('createKyselyDialect' in connection) server.useInKysely(connection, database, config);
  else if ('createKnex' in connection) useInKnex(connection, server.client(database), server.dialect.name === 'sqlite');
  else
    throw new HoloError(
      'UNSUPPORTED_VERSION',
      'Holorm supports MikroORM 6 and 7, but this driver is of another version.',
    );
}
