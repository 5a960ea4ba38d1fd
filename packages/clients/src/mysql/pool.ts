import { EventEmitter } from 'node:events';
import { yieldIfDue } from '@holorm/sql';
import { escapeId, escape as escapeValue, format } from 'sql-escaper';
import { type Callback, deliver } from '../callbacks.ts';
import { type IdleTimer, idleTimer } from '../idle-timer.ts';
import { NO_ADDRESS } from '../no-address.ts';
import type { SessionSource } from '../session-source.ts';
import { Connection, type Done, type QueryValues } from './connection.ts';
import { type ConnectionOptions, type QueryOptions, readOptions } from './options.ts';
import { PromisePool, PromisePoolConnection } from './promises.ts';
import { Query, type QueryCallback } from './query.ts';

export const poolError = (code: string, message: string): Error => Object.assign(new Error(message), { code });

/** How often `mysql2` looks for idle connections to close. */
const SWEEP_MILLISECONDS = 1000;
/** After one of these, the server may have become a replica, so the connection is not used again. */
const READ_ONLY_ERRORS = new Set([1290, 1792, 1836]);

export class PoolConnection extends Connection {
  readonly #pool: Pool;

  constructor(source: SessionSource, pool: Pool) {
    super(source, pool.config.connectionConfig);
    this.#pool = pool;
  }

  release(): void {
    this.#pool.releaseConnection(this);
  }

  /** As in `mysql2`, it only releases the connection, unless the option `gracefulEnd` is set. */
  override end(done?: Done): void {
    if (this.config.gracefulEnd) {
      super.end(done);
      return;
    }
    const warning = new Error('end() on a pooled connection is deprecated, and only releases it. Call release().');
    this.emit('warn', warning);
    console.warn(warning.message);
    this.release();
    done?.();
  }

  override promise(library?: PromiseConstructor): PromisePoolConnection {
    return new PromisePoolConnection(this, library);
  }

  override [Symbol.dispose](): void {
    this.release();
  }
}

/** Runs each statement on a connection that it borrows. */
export abstract class Lender extends EventEmitter {
  abstract getConnection(callback: Callback<PoolConnection>): void;

  query(given: string | QueryOptions, values?: unknown, callback?: QueryCallback): Query {
    const query = new Query(given, values, callback);
    const { onResult } = query;
    let failure: unknown;
    if (onResult)
      query.onResult = (error, ...answer) => {
        failure = error;
        onResult(error, ...answer);
      };
    this.#lend(
      (connection) => connection.query(query),
      (error) => query.fail(error),
      () => failure,
    );
    return query;
  }

  execute(given: string | QueryOptions, values?: unknown, callback?: QueryCallback): void {
    const done = (typeof values === 'function' ? (values as QueryCallback) : callback) ?? (() => {});
    let failure: unknown;
    const onResult: QueryCallback = (error, ...answer) => {
      failure = error;
      done(error, ...answer);
    };
    this.#lend(
      (connection) => connection.execute(given, typeof values === 'function' ? [] : values, onResult),
      done,
      () => failure,
    );
  }

  #lend(start: (connection: PoolConnection) => Query, fail: (error: Error) => void, failure: () => unknown): void {
    this.getConnection((error, connection) => {
      if (error) return fail(error);
      try {
        start(connection).once('end', () =>
          READ_ONLY_ERRORS.has(Object(failure()).errno) ? connection.destroy() : connection.release(),
        );
      } catch (mistake) {
        connection.release();
        fail(mistake as Error);
      }
    });
  }
}

export interface PoolConfig {
  readonly connectionConfig: ConnectionOptions;
  readonly waitForConnections: boolean;
  readonly connectionLimit: number;
  readonly maxIdle: number;
  readonly idleTimeout: number;
  readonly queueLimit: number;
  readonly resetOnRelease: boolean;
}

/** Separate sessions. It needs no timer to work, and keeps no process alive. */
export class Pool extends Lender {
  readonly config: PoolConfig;
  readonly #source: SessionSource;
  readonly #all = new Set<PoolConnection>();
  /** The longest idle first, each with its timer if the pool closes idle ones. */
  readonly #idle = new Map<PoolConnection, IdleTimer | undefined>();
  readonly #waiting: { resolve(connection: PoolConnection): void; reject(error: Error): void }[] = [];
  #closed: Promise<unknown> | undefined;

  constructor(source: SessionSource, config?: ConnectionOptions | string) {
    super();
    Object.assign(this, NO_ADDRESS);
    const options = readOptions(config);
    const count = (name: string, usual: number): number =>
      Number.isNaN(Number(options[name])) ? usual : Number(options[name]);
    this.#source = source;
    this.config = {
      ...NO_ADDRESS,
      connectionConfig: options,
      waitForConnections: Boolean(options.waitForConnections ?? true),
      connectionLimit: count('connectionLimit', 10),
      maxIdle: count('maxIdle', count('connectionLimit', 10)),
      idleTimeout: count('idleTimeout', 60_000),
      queueLimit: count('queueLimit', 0),
      resetOnRelease: Boolean(options.resetOnRelease),
    };
  }

  getConnection(callback: Callback<PoolConnection>): void {
    const acquired = new Promise<PoolConnection>((resolve, reject) => {
      const { waitForConnections, queueLimit } = this.config;
      if (this.#closed) throw new Error('Pool is closed.');
      if (this.#hasRoom) return resolve(this.#take());
      if (!waitForConnections) throw poolError('POOL_CONNLIMIT', 'No connections available.');
      if (queueLimit && this.#waiting.length >= queueLimit)
        throw poolError('POOL_ENQUEUELIMIT', 'Queue limit reached.');
      this.emit('enqueue');
      this.#waiting.push({ resolve, reject });
    });
    const turn = yieldIfDue();
    deliver(turn ? acquired.finally(() => turn) : acquired, callback);
  }

  releaseConnection(connection: PoolConnection): void {
    if (this.#closed || !this.#all.has(connection) || this.#idle.has(connection)) return;
    const { resetOnRelease, maxIdle, connectionLimit, idleTimeout } = this.config;
    if (resetOnRelease) connection.reset(() => {});
    const waiter = this.#waiting.shift();
    if (waiter) {
      waiter.resolve(connection);
      return;
    }
    const sweeps = maxIdle < connectionLimit;
    const delay = Math.max(SWEEP_MILLISECONDS, idleTimeout);
    this.#idle.set(connection, sweeps ? idleTimer(delay, () => connection.destroy()) : undefined);
    if (sweeps && this.#idle.size === maxIdle + 1) idleTimer(SWEEP_MILLISECONDS, () => this.#closeSurplus());
    this.emit('release', connection);
  }

  escape(value: unknown): string {
    const { stringifyObjects, timezone } = this.config.connectionConfig;
    return escapeValue(value as QueryValues, stringifyObjects, timezone);
  }

  escapeId(name: string): string {
    return escapeId(name);
  }

  format(sql: string, values?: unknown): string {
    const { stringifyObjects, timezone } = this.config.connectionConfig;
    return format(sql, values as QueryValues, stringifyObjects, timezone);
  }

  promise(library?: PromiseConstructor): PromisePool {
    return new PromisePool(this, library);
  }

  end(done?: Done): void {
    for (const { reject } of this.#waiting.splice(0)) reject(new Error('Pool is closed.'));
    this.#closed ??= Promise.all(
      [...this.#all].map((connection) => new Promise((ended) => Connection.prototype.end.call(connection, ended))),
    );
    void this.#closed.then(() => done?.());
  }

  [Symbol.dispose](): void {
    this.end();
  }

  get #hasRoom(): boolean {
    return this.#idle.size > 0 || this.#all.size < (this.config.connectionLimit || Number.POSITIVE_INFINITY);
  }

  #take(): PoolConnection {
    const connection = [...this.#idle.keys()].at(-1) ?? this.#open();
    this.#wake(connection);
    this.emit('acquire', connection);
    return connection;
  }

  #wake(connection: PoolConnection): void {
    this.#idle.get(connection)?.close();
    this.#idle.delete(connection);
  }

  #closeSurplus(): void {
    for (const connection of this.#idle.keys()) if (this.#idle.size > this.config.maxIdle) connection.destroy();
  }

  #open(): PoolConnection {
    const connection = new PoolConnection(this.#source, this);
    connection.once('end', () => {
      this.#all.delete(connection);
      this.#wake(connection);
      if (this.#hasRoom) this.#waiting.shift()?.resolve(this.#take());
    });
    // As in `mysql2`, an error event drops the connection rather than end the process.
    connection.once('error', () => connection.destroy());
    this.#all.add(connection);
    this.emit('connection', connection);
    return connection;
  }
}
