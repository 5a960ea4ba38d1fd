import { escapeId, escape as escapeValue, expand, format, raw } from 'sql-escaper';
import { refused, refuseMethods, refuseProperties } from '../refusals.ts';
import type { SessionSource } from '../session-source.ts';
import { Connection } from './connection.ts';
import { TYPE_NAMES, TYPE_NUMBERS } from './field-packet.ts';
import { type ConnectionOptions, type QueryOptions, readOptions } from './options.ts';
import { Pool, PoolConnection } from './pool.ts';
import { PoolCluster } from './pool-cluster.ts';
import { PromisePoolCluster } from './promises.ts';
import { Query, type QueryCallback } from './query.ts';

export { OPTIONS, readOptions } from './options.ts';

type Config = ConnectionOptions | string;
type ClusterConfig = ConstructorParameters<typeof PoolCluster>[1];

export interface MysqlModule {
  createConnection(config?: Config): Connection;
  createPool(config?: Config): Pool;
  createPoolCluster(config?: ClusterConfig): PoolCluster;
  readonly escape: typeof escapeValue;
  readonly escapeId: typeof escapeId;
  readonly format: typeof format;
  readonly raw: typeof raw;
}

const libraryOf = (config: unknown): PromiseConstructor | undefined => Object(config).Promise;

/** It serves `instanceof`. The real constructors take `mysql2`'s inner objects. */
function classOnly(name: string, { prototype }: { prototype: object }): object {
  return Object.assign(refused(`new mysql2.${name}`, 'Call createConnection, createPool or createPoolCluster.'), {
    prototype,
  });
}

/** An object to use in place of the `mysql2` module, whose every connection is a session of `database`. */
export function createMysql(database: SessionSource): MysqlModule {
  const createConnection = (config?: Config): Connection => new Connection(database, readOptions(config));
  const createPool = (config?: Config): Pool => new Pool(database, config);
  const createPoolCluster = (config?: ClusterConfig): PoolCluster => new PoolCluster(database, config);
  const module = {
    createConnection,
    connect: createConnection,
    createPool,
    createPoolCluster,
    createQuery: (sql: string | QueryOptions, values?: unknown, done?: QueryCallback) => new Query(sql, values, done),
    createConnectionPromise(config?: Config) {
      const connection = createConnection(config).promise(libraryOf(config));
      return connection.connect().then(() => connection);
    },
    createPoolPromise: (config?: Config) => createPool(config).promise(libraryOf(config)),
    createPoolClusterPromise: (config?: ClusterConfig) =>
      new PromisePoolCluster(createPoolCluster(config), libraryOf(config)),
    Connection: classOnly('Connection', Connection),
    Pool: classOnly('Pool', Pool),
    PoolCluster: classOnly('PoolCluster', PoolCluster),
    PoolConnection: classOnly('PoolConnection', PoolConnection),
    Types: { ...TYPE_NAMES, ...TYPE_NUMBERS },
    escape: escapeValue,
    escapeId,
    expand,
    format,
    raw,
    // Rows are read with no compiled parsers, so there is no cache of them.
    setMaxParserCache(): void {},
    clearParserCache(): void {},
  };
  refuseMethods(module, 'mysql2', ['ConnectionConfig', 'createServer']);
  refuseProperties(module, 'mysql2', ['authPlugins', 'Charsets', 'CharsetToEncoding', 'TypedParameter']);
  return module;
}

/** The same in place of `mariadb/callback`, as far as Knex uses it. */
export function createMariadb(database: SessionSource): { createConnection(config: ConnectionOptions): Connection } {
  return { createConnection: (config) => new Connection(database, readOptions({ ...config, connector: 'mariadb' })) };
}
