import type { PgModule } from '@holorm/clients';
import { HoloError } from '@holorm/core';
import type { DataSourceOptions } from 'typeorm';

export type PostgresOptions = Extract<DataSourceOptions, { type: 'postgres' }>;

/** A copy of production options that reaches only `pg`, and leaves the schema alone at start. */
export function offlineOptions(options: DataSourceOptions, pg: PgModule): PostgresOptions {
  if (options?.type !== 'postgres') {
    throw new HoloError(
      'UNSUPPORTED_DRIVER',
      `HoloDataSource supports TypeORM options of type 'postgres', but these have the type '${options?.type}'.`,
    );
  }
  return {
    ...options,
    driver: pg,
    nativeDriver: pg,
    synchronize: false,
    dropSchema: false,
    migrationsRun: false,
    installExtensions: false,
    cache: inDatabase(options.cache),
  };
}

/** Redis, or whatever a provider would connect to, gives way to a table, which `reset` empties with the rest. */
function inDatabase(cache: PostgresOptions['cache']): PostgresOptions['cache'] {
  if (!cache || cache === true) return cache;
  const { provider: _provider, options: _connection, ...behaviour } = cache;
  return { ...behaviour, type: 'database' };
}
