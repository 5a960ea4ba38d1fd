import { escapeId, escape as escapeValue, format, raw } from 'sql-escaper';
import type { SessionSource } from '../session-source.ts';
import { Connection } from './connection.ts';
import type { ConnectionOptions } from './options.ts';
import { Pool, PoolCluster } from './pool.ts';

export { readOptions } from './options.ts';

export interface MysqlModule {
  createConnection(config?: ConnectionOptions | string): Connection;
  createPool(config?: ConnectionOptions | string): Pool;
  createPoolCluster(): PoolCluster;
  readonly escape: typeof escapeValue;
  readonly escapeId: typeof escapeId;
  readonly format: typeof format;
  readonly raw: typeof raw;
}

/** An object to use in place of the `mysql2` module, whose every connection is a session of `database`. */
export function createMysql(database: SessionSource): MysqlModule {
  return {
    createConnection: (config) => new Connection(database, config),
    createPool: (config) => new Pool(database, config),
    createPoolCluster: () => new PoolCluster(database),
    escape: escapeValue,
    escapeId,
    format,
    raw,
  };
}

/** The same in place of `mariadb/callback`, as far as Knex uses it. */
export function createMariadb(database: SessionSource): { createConnection(config: ConnectionOptions): Connection } {
  return { createConnection: (config) => new Connection(database, { ...config, connector: 'mariadb' }) };
}
