import type { SessionSource } from '@holorm/clients';
import { type DialectName, HoloError } from '@holorm/core';
import type { DatabaseOptions } from '@holorm/database';
import type { DataSource, DataSourceOptions } from 'typeorm';
import { mysqlDriver } from './mysql.ts';
import { postgresDriver } from './postgres.ts';
import { sqliteDriver } from './sqlite.ts';

type Method = (options: Record<string, unknown>, credentials: Record<string, unknown>) => unknown;

/** How one of TypeORM's drivers is kept from its server. */
export interface OfflineDriver {
  readonly dialect: DialectName;
  /** The driver's property that holds its client module. */
  readonly clientKey: 'postgres' | 'mysql' | 'sqlite';
  /** Replacements for the driver's methods through which an address or a path leaves it. */
  readonly guards: Readonly<Record<string, (own: Method) => Method>>;
  /** The options that replace production's, among them a client of the database. */
  options(given: DataSourceOptions, database: SessionSource): object;
  /** Loads the client, and tells the driver what it would ask the server before its entities are built. */
  prepare(source: DataSource, database: SessionSource): Promise<DatabaseOptions>;
}

const DRIVERS = new Map<unknown, OfflineDriver>([
  ['postgres', postgresDriver],
  ['mysql', mysqlDriver('mysql')],
  ['mariadb', mysqlDriver('mariadb')],
  ['better-sqlite3', sqliteDriver('createBetterSqlite3')],
  ['sqljs', sqliteDriver('createSqlJs')],
  ['sqlite', sqliteDriver('createSqlite3')],
]);

export function driverFor(options: DataSourceOptions): OfflineDriver {
  const driver = DRIVERS.get(options?.type);
  if (driver) return driver;
  const supported = [...DRIVERS.keys()].map((type) => `'${type}'`).join(', ');
  throw new HoloError(
    'UNSUPPORTED_DRIVER',
    `HoloDataSource supports TypeORM options of the types ${supported}, but these have the type '${options?.type}'.`,
  );
}

export function dialectOf(options: DataSourceOptions): DialectName {
  return driverFor(options).dialect;
}

/** A copy of production options that reaches no server and no file, and leaves the schema alone at start. */
export function offlineOptions(options: DataSourceOptions, database: SessionSource): DataSourceOptions {
  const replaced = driverFor(options).options(options, database);
  return {
    ...options,
    ...replaced,
    synchronize: false,
    dropSchema: false,
    migrationsRun: false,
    cache: inDatabase(options.cache),
  };
}

/** Makes sure that a new driver has taken our client, and that it hands no client an address. */
export function takeOffline({ driver, options }: DataSource): void {
  const { clientKey, guards } = driverFor(options);
  if (Reflect.get(driver, clientKey) !== Reflect.get(options, 'driver'))
    throw notSwapped("it ignores the option 'driver'");
  for (const [name, guard] of Object.entries(guards)) {
    const own: unknown = Reflect.get(driver, name);
    if (typeof own !== 'function') throw notSwapped(`its driver has no method ${name}`);
    Reflect.set(driver, name, guard(own.bind(driver)));
  }
}

function notSwapped(cause: string): HoloError {
  return new HoloError(
    'UNSUPPORTED_VERSION',
    `Holorm cannot put its client in the place of the real one in this TypeORM, so it opens no connection: ${cause}. ` +
      'Install TypeORM 1.x, or 0.3 from 0.3.12 on.',
  );
}

/** Redis, or whatever a provider would connect to, gives way to a table, which `reset` empties with the rest. */
function inDatabase(cache: DataSourceOptions['cache']): DataSourceOptions['cache'] {
  if (!cache || cache === true) return cache;
  const { provider: _provider, options: _connection, ...behaviour } = cache;
  return { ...behaviour, type: 'database' };
}
