import { EventEmitter } from 'node:events';
import { type Callback, deliver } from '../callbacks.ts';
import type { SessionSource } from '../session-source.ts';
import { Connection, type QueryCallback } from './connection.ts';
import { type ConnectionOptions, type QueryOptions, readOptions } from './options.ts';
import { type PromisePool, promisePool } from './promises.ts';

export type PoolConnection = Connection & { release(): void };

const poolError = (code: string, message: string): Error => Object.assign(new Error(message), { code });

/** Separate sessions. It waits on promises alone, so it works under fake timers, and nothing in it times out. */
export class Pool extends EventEmitter {
  readonly config: { readonly connectionLimit: number; readonly connectionConfig: ConnectionOptions };
  readonly #source: SessionSource;
  readonly #all = new Set<PoolConnection>();
  readonly #idle = new Set<PoolConnection>();
  readonly #waiting: { resolve(connection: PoolConnection): void; reject(error: Error): void }[] = [];
  #isClosed = false;

  constructor(source: SessionSource, config: ConnectionOptions | string = {}) {
    super();
    const options = readOptions(config);
    this.#source = source;
    this.config = { connectionLimit: Number(options.connectionLimit ?? 10) || Infinity, connectionConfig: options };
  }

  acquire(): Promise<PoolConnection> {
    return new Promise((resolve, reject) => {
      const { waitForConnections = true, queueLimit } = this.config.connectionConfig;
      if (!this.#isClosed && !this.#hasRoom) {
        if (!waitForConnections) throw poolError('POOL_CONNLIMIT', 'No connections available.');
        if (queueLimit && this.#waiting.length >= queueLimit)
          throw poolError('POOL_ENQUEUELIMIT', 'Queue limit reached.');
        this.emit('enqueue');
      }
      this.#waiting.push({ resolve, reject });
      this.#serve();
    });
  }

  getConnection(callback: Callback<PoolConnection>): void {
    deliver(this.acquire(), callback);
  }

  releaseConnection(connection: PoolConnection): void {
    if (!this.#all.has(connection) || this.#idle.has(connection)) return;
    if (this.config.connectionConfig.resetOnRelease) connection.reset();
    this.#idle.add(connection);
    this.emit('release', connection);
    this.#serve();
  }

  query(query: string | QueryOptions, values?: unknown, callback?: QueryCallback): void {
    this.#once('query', query, values, callback);
  }

  execute(query: string | QueryOptions, values?: unknown, callback?: QueryCallback): void {
    this.#once('execute', query, values, callback);
  }

  promise(): PromisePool {
    return promisePool(this);
  }

  end(done?: (error?: Error | null) => void): void {
    this.#isClosed = true;
    this.#serve();
    const ends = [...this.#all].map((connection) => new Promise((ended) => connection.end(ended)));
    Promise.all(ends).then(() => done?.());
  }

  #once(
    method: 'query' | 'execute',
    query: string | QueryOptions,
    values: unknown,
    callback: QueryCallback | undefined,
  ): void {
    const done = (typeof values === 'function' ? (values as QueryCallback) : callback) ?? (() => {});
    const ask = async (): ReturnType<PromisePool['query']> => {
      const connection = await this.acquire();
      return connection
        .promise()
        [method](query, typeof values === 'function' ? undefined : values)
        .finally(connection.release);
    };
    ask().then((answer) => done(null, ...answer), done);
  }

  get #hasRoom(): boolean {
    return this.#idle.size > 0 || this.#all.size < this.config.connectionLimit;
  }

  #serve(): void {
    if (this.#isClosed) for (const { reject } of this.#waiting.splice(0)) reject(new Error('Pool is closed.'));
    while (this.#waiting.length > 0 && this.#hasRoom) {
      const connection = [...this.#idle].at(-1) ?? this.#open();
      this.#idle.delete(connection);
      this.emit('acquire', connection);
      this.#waiting.shift()!.resolve(connection);
    }
  }

  #open(): PoolConnection {
    const connection: PoolConnection = Object.assign(new Connection(this.#source, this.config.connectionConfig), {
      release: () => this.releaseConnection(connection),
    });
    connection.once('end', () => {
      this.#all.delete(connection);
      this.#idle.delete(connection);
      this.#serve();
    });
    this.#all.add(connection);
    this.emit('connection', connection);
    return connection;
  }
}

/** Every node is the same database, with no lag. */
export class PoolCluster extends EventEmitter {
  readonly #source: SessionSource;
  readonly #nodes = new Map<string, Pool>();

  constructor(source: SessionSource) {
    super();
    this.#source = source;
  }

  add(id: string, config: ConnectionOptions): void {
    this.#nodes.set(id, new Pool(this.#source, config));
  }

  /** From the first node whose id is the pattern, or starts as one that ends in `*` does. */
  getConnection(pattern: string, callback: Callback<PoolConnection>): void {
    const id = [...this.#nodes.keys()].find((each) =>
      pattern.endsWith('*') ? each.startsWith(pattern.slice(0, -1)) : each === pattern,
    );
    const missing = (): Promise<never> => Promise.reject(poolError('POOL_NOEXIST', 'Pool does Not exist.'));
    deliver(id === undefined ? missing() : this.#nodes.get(id)!.acquire(), callback);
  }

  end(done?: () => void): void {
    Promise.all([...this.#nodes.values()].map((pool) => pool.promise().end())).then(() => done?.());
  }
}
