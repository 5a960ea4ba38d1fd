import { createPg, type PgEnvironment, readClientConfig, startupSettings } from '@holorm/clients';
import { POSTGRES_VERSION } from '@holorm/core';
import type { DataSourceOptions } from 'typeorm';
import { findAppPg } from './app-pg.ts';
import type { OfflineDriver } from './drivers.ts';

export type PostgresOptions = Extract<DataSourceOptions, { type: 'postgres' }>;

export const postgresDriver: OfflineDriver = {
  dialect: 'postgres',
  clientKey: 'postgres',
  guards: {
    createPool: (own) => (options, credentials) => {
      const { Client: _networkClient, ...extra } = Object(options.extra);
      const { url, username, database, applicationName } = credentials;
      const config = readClientConfig({
        connectionString: url as string | undefined,
        user: username,
        database,
        ...extra,
      });
      return own({ ...options, extra: config }, { applicationName });
    },
  },
  options(given, database) {
    const pg = createPg(database, environmentOf(given as PostgresOptions));
    return { driver: pg, nativeDriver: pg, installExtensions: false };
  },
  async prepare({ driver, options }) {
    const searchPath = searchPathOf(options as PostgresOptions);
    driver.version = POSTGRES_VERSION.text;
    driver.database ||= 'holorm';
    const searchSchema = firstSchemaIn(searchPath);
    Object.assign(driver, { searchSchema, schema: driver.schema ?? searchSchema });
    return { searchPath };
  },
};

let appPg: { readonly environment: PgEnvironment | undefined } | undefined;

function environmentOf({ driver }: PostgresOptions): PgEnvironment | undefined {
  if (driver?.types && driver.defaults) return driver;
  appPg ??= { environment: findAppPg() };
  return appPg.environment;
}

function searchPathOf({ url, replication, extra }: PostgresOptions): string | undefined {
  return startupSettings({ connectionString: replication?.master.url ?? url, ...extra }).get('search_path');
}

/** The schema in which the server would create the tables of entities that name none. */
function firstSchemaIn(searchPath = ''): string {
  const schemas = searchPath.split(',').map((it) => it.trim());
  const names = schemas.map((it) => (it.startsWith('"') ? it.slice(1, -1).replaceAll('""', '"') : it.toLowerCase()));
  return names.find((name) => name !== '' && name !== '$user') ?? 'public';
}
