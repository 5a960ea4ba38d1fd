import type { Answer, Connection } from './connection.ts';
import type { QueryOptions } from './options.ts';
import type { Pool } from './pool.ts';

type Ask = (query: string | QueryOptions, values?: unknown) => Promise<Answer>;

interface PromiseQueries {
  readonly query: Ask;
  readonly execute: Ask;
  end(): Promise<void>;
}

export interface PromiseConnection extends PromiseQueries {
  readonly connection: Connection;
  beginTransaction(): Promise<unknown>;
  commit(): Promise<unknown>;
  rollback(): Promise<unknown>;
  release(): void;
  destroy(): void;
}

export interface PromisePool extends PromiseQueries {
  getConnection(): Promise<PromiseConnection>;
}

function queries(target: Connection | Pool): PromiseQueries {
  const ask =
    (method: 'query' | 'execute'): Ask =>
    (query, values) =>
      new Promise((resolve, reject) =>
        target[method](query, values, (error, result, fields) => (error ? reject(error) : resolve([result, fields]))),
      );
  return {
    query: ask('query'),
    execute: ask('execute'),
    end: () => new Promise((resolve, reject) => target.end((error) => (error ? reject(error) : resolve()))),
  };
}

export function promiseConnection(connection: Connection & { release?(): void }): PromiseConnection {
  const { query, ...others } = queries(connection);
  return {
    ...others,
    query,
    connection,
    beginTransaction: () => query('START TRANSACTION'),
    commit: () => query('COMMIT'),
    rollback: () => query('ROLLBACK'),
    release: () => connection.release?.(),
    destroy: () => connection.destroy(),
  };
}

export function promisePool(pool: Pool): PromisePool {
  return { ...queries(pool), getConnection: async () => promiseConnection(await pool.acquire()) };
}
