import { EventEmitter } from 'node:events';
import { type Callback, rethrowToCaller } from '../callbacks.ts';
import { NO_ADDRESS } from '../no-address.ts';
import { refuseMethods } from '../refusals.ts';
import type { Connection } from './connection.ts';
import type { ConnectionOptions, QueryOptions } from './options.ts';
import type { Pool, PoolConnection } from './pool.ts';
import type { NodePattern, PoolCluster, PoolNamespace } from './pool-cluster.ts';
import type { PreparedStatement } from './prepared-statement.ts';
import type { Answer, QueryCallback } from './query.ts';

/** The promise form of an object of the callback API, whose `events` it passes on while it has listeners for them. */
abstract class Wrapper extends EventEmitter {
  readonly Promise: PromiseConstructor;

  constructor(inner: EventEmitter, events: readonly string[], library: PromiseConstructor = Promise) {
    super();
    Object.assign(this, NO_ADDRESS);
    this.Promise = library;
    const relays = new Map(events.map((name) => [name, (...args: unknown[]) => this.emit(name, ...args)]));
    this.on('newListener', (name) => {
      if (relays.has(name) && this.listenerCount(name) === 0) inner.on(name, relays.get(name)!);
    });
    this.on('removeListener', (name) => {
      if (relays.has(name) && this.listenerCount(name) === 0) inner.off(name, relays.get(name)!);
    });
  }
}

function promised<T>(library: PromiseConstructor, start: (done: Callback<T>) => unknown, traces = true): Promise<T> {
  const outcome = new library<T>((resolve, reject) => {
    start((error, value) => (error ? reject(error) : resolve(value)));
  });
  return traces ? outcome.catch(rethrowToCaller) : outcome;
}

function answered(
  library: PromiseConstructor,
  start: (done: QueryCallback) => unknown,
  traces: unknown,
): Promise<Answer> {
  const ask = (done: Callback<Answer>): unknown => start((error, result, fields) => done(error, [result, fields]));
  return promised(library, ask, traces !== false);
}

/** A wrapper that runs statements. */
abstract class Querier<Inner extends Connection | Pool | PoolNamespace> extends Wrapper {
  readonly #inner: Inner;
  readonly #traces: unknown;

  constructor(inner: Inner, events: readonly string[], library: PromiseConstructor | undefined, traces: unknown) {
    super(inner, events, library);
    this.#inner = inner;
    this.#traces = traces;
  }

  query(query: string | QueryOptions, values?: unknown): Promise<Answer> {
    return this.#ask('query', query, values);
  }

  execute(query: string | QueryOptions, values?: unknown): Promise<Answer> {
    return this.#ask('execute', query, values);
  }

  #ask(method: 'query' | 'execute', query: string | QueryOptions, values: unknown): Promise<Answer> {
    if (typeof values === 'function') throw new Error('Callback function is not available with promise clients.');
    return answered(this.Promise, (done) => this.#inner[method](query, values, done), this.#traces);
  }
}

export class PromiseConnection extends Querier<Connection> {
  readonly connection: Connection;

  constructor(connection: Connection, library?: PromiseConstructor) {
    super(connection, ['error', 'drain', 'connect', 'end', 'enqueue'], library, connection.config.trace);
    this.connection = connection;
  }

  get config(): ConnectionOptions {
    return this.connection.config;
  }

  get threadId(): number {
    return this.connection.threadId;
  }

  beginTransaction(): Promise<Answer> {
    return this.query('START TRANSACTION');
  }

  commit(): Promise<Answer> {
    return this.query('COMMIT');
  }

  rollback(): Promise<Answer> {
    return this.query('ROLLBACK');
  }

  connect(): Promise<Connection> {
    return promised(this.Promise, (done) => this.connection.connect(done));
  }

  ping(): Promise<true> {
    return promised(this.Promise, (done) => this.connection.ping((error) => done(error, true)));
  }

  reset(): Promise<void> {
    return promised(this.Promise, (done) => this.connection.reset((error) => done(error)));
  }

  changeUser(options: ConnectionOptions): Promise<void> {
    return promised(this.Promise, (done) => this.connection.changeUser(options, (error) => done(error)));
  }

  prepare(query: string | QueryOptions): Promise<PromiseStatement> {
    return promised<PreparedStatement>(this.Promise, (done) => this.connection.prepare(query, done)).then(
      (statement) => new PromiseStatement(statement, this.Promise),
    );
  }

  /** As in `mysql2`, it resolves even if the connection has ended already. */
  end(): Promise<unknown> {
    return new this.Promise((resolve) => this.connection.end(resolve));
  }

  release(): void {
    (this.connection as Connection & { release?(): void }).release?.();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.end();
  }
}

export class PromisePoolConnection extends PromiseConnection {
  override async [Symbol.asyncDispose](): Promise<void> {
    this.release();
  }
}

export class PromiseStatement {
  readonly statement: PreparedStatement;
  readonly Promise: PromiseConstructor;

  constructor(statement: PreparedStatement, library: PromiseConstructor) {
    this.statement = statement;
    this.Promise = library;
  }

  execute(values?: unknown): Promise<Answer> {
    return answered(this.Promise, (done) => this.statement.execute(values, done), true);
  }

  close(): Promise<void> {
    return this.Promise.resolve(this.statement.close());
  }
}

function borrowed(lender: Pool | PoolNamespace, library: PromiseConstructor): Promise<PromisePoolConnection> {
  return promised<PoolConnection>(library, (done) => lender.getConnection(done)).then((each) => each.promise(library));
}

export class PromisePool extends Querier<Pool> {
  readonly pool: Pool;

  constructor(pool: Pool, library?: PromiseConstructor) {
    super(pool, ['acquire', 'connection', 'enqueue', 'release'], library, pool.config.connectionConfig.trace);
    this.pool = pool;
  }

  getConnection(): Promise<PromisePoolConnection> {
    return borrowed(this.pool, this.Promise);
  }

  releaseConnection(connection: PromiseConnection): void {
    if (connection instanceof PromisePoolConnection) connection.release();
  }

  end(): Promise<void> {
    return promised(this.Promise, (done) => this.pool.end((error) => done(error)));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.end();
  }
}

export class PromisePoolNamespace extends Querier<PoolNamespace> {
  readonly poolNamespace: PoolNamespace;

  constructor(namespace: PoolNamespace, library: PromiseConstructor) {
    super(namespace, [], library, namespace.trace);
    this.poolNamespace = namespace;
  }

  getConnection(): Promise<PromisePoolConnection> {
    return borrowed(this.poolNamespace, this.Promise);
  }
}

export class PromisePoolCluster extends Wrapper {
  readonly poolCluster: PoolCluster;

  constructor(cluster: PoolCluster, library?: PromiseConstructor) {
    super(cluster, ['warn', 'remove', 'online', 'offline'], library);
    this.poolCluster = cluster;
  }

  of(pattern?: NodePattern, selector?: string): PromisePoolNamespace {
    return new PromisePoolNamespace(this.poolCluster.of(pattern, selector), this.Promise);
  }

  getConnection(pattern?: NodePattern, selector?: string): Promise<PromisePoolConnection> {
    return this.of(pattern, selector).getConnection();
  }

  end(): Promise<void> {
    return promised(this.Promise, (done) => this.poolCluster.end((error) => done(error)));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.end();
  }
}

/** These methods are the same in both forms. `inner` is the property that holds the callback form. */
function passOn({ prototype }: { prototype: object }, inner: string, names: readonly string[]): void {
  for (const name of names) {
    function method(this: object, ...args: unknown[]): unknown {
      return Reflect.get(this, inner)[name](...args);
    }
    Object.defineProperty(prototype, name, { value: method, writable: true, configurable: true });
  }
}

const FORMATTERS = ['escape', 'escapeId', 'format'];
passOn(PromiseConnection, 'connection', [...FORMATTERS, 'close', 'destroy', 'pause', 'resume', 'unprepare']);
passOn(PromisePool, 'pool', FORMATTERS);
passOn(PromisePoolCluster, 'poolCluster', ['add', 'remove']);
refuseMethods(PromiseConnection.prototype, "mysql2's Connection", ['createBinlogStream']);
