import { EventEmitter } from 'node:events';
import { promisify } from 'node:util';
import { unsupported } from '@holorm/core';
import { yieldIfDue } from '@holorm/sql';
import { type Callback, deliver, rethrowToCaller } from '../callbacks.ts';
import { type IdleTimer, idleTimer } from '../idle-timer.ts';
import { NO_ADDRESS } from '../no-address.ts';
import { Client, POOL, type PoolLink } from './client.ts';
import { type ClientConfig, promisedAs } from './client-config.ts';
import type { Pool as PublicPool } from './interfaces.ts';
import { type PoolConfig, readPoolConfig } from './pool-config.ts';
import type { QueryConfig } from './query-config.ts';
import type { Result } from './result.ts';

type ClientClass = new (config?: string | ClientConfig) => Client;

/** A truthy argument closes the client instead of keeping it. */
type Release = (error?: Error | boolean) => void;

type PoolClient = Client & { release: Release };

type ConnectCallback = (error: Error | undefined, client: PoolClient | undefined, release: Release) => void;

interface Waiter {
  resolve(client: Promise<PoolClient>): void;
  reject(error: Error): void;
  timer?: ReturnType<typeof setTimeout>;
}

interface Member {
  uses: number;
  isExpired: boolean;
  /** It runs from the client's last release. */
  idleTimer?: IdleTimer;
  onIdleError(error: Error): void;
}

/** Separate sessions, handed out as `pg-pool` does. It needs no timer to work, and an idle one keeps no process alive. */
export class Pool extends EventEmitter implements PublicPool {
  readonly options: PoolConfig & { readonly max: number };
  readonly Client: ClientClass;
  readonly Promise: PromiseConstructor;
  readonly log: (message: string) => void;
  ending = false;
  ended = false;
  readonly #members = new Map<Client, Member>();
  readonly #idle: Client[] = [];
  readonly #waiting: Waiter[] = [];
  /** The clients that are being ended. */
  #leaving = 0;
  #onEnded: () => void = () => {};

  constructor(ownClient: ClientClass, given?: PoolConfig) {
    super();
    const config = readPoolConfig((Object(given)[POOL] as PoolLink | undefined)?.options ?? given);
    this.Client = (config.Client as ClientClass | undefined) ?? ownClient;
    if (!(this.Client.prototype instanceof Client))
      throw unsupported("a pool's option Client with a network client", "Extend the Client of Holorm's pg module.");
    this.Promise = (config.Promise as PromiseConstructor | undefined) ?? Promise;
    this.log = (config.log as Pool['log'] | undefined) ?? (() => {});
    this.options = { ...config, Client: this.Client };
    // A library that takes this pool for options, as Prisma does, builds a `pg-pool` from our own properties. With
    // `Client` and these, that pool hands out sessions which are set up like ours, and keeps no process alive.
    const { max, maxUses, maxLifetimeSeconds, connectionTimeoutMillis } = this.options;
    const limits = { max, maxUses, maxLifetimeSeconds, connectionTimeoutMillis, idleTimeoutMillis: 0 };
    const link: PoolLink = { options: this.options, setUp: (client) => this.#setUp(client) };
    Object.assign(this, NO_ADDRESS, limits, { [POOL]: link });
  }

  get totalCount(): number {
    return this.#members.size;
  }

  get idleCount(): number {
    return this.#idle.length;
  }

  get waitingCount(): number {
    return this.#waiting.length;
  }

  get expiredCount(): number {
    return [...this.#members.values()].filter(({ isExpired }) => isExpired).length;
  }

  connect(): Promise<PoolClient>;
  connect(callback: ConnectCallback): void;
  connect(callback?: ConnectCallback): Promise<PoolClient> | undefined {
    const acquired = this.#borrow();
    if (!callback) return promisedAs(this.options, acquired.catch(rethrowToCaller));
    acquired.then(
      (client) => callback(undefined, client, client.release),
      (error) => callback(error, undefined, () => {}),
    );
    return undefined;
  }

  query<Row = Record<string, unknown>>(query: string | QueryConfig, values?: readonly unknown[]): Promise<Result<Row>>;
  query(query: string | QueryConfig, callback: Callback<Result>): void;
  query(query: string | QueryConfig, values: readonly unknown[] | undefined, callback: Callback<Result>): void;
  query(
    query: string | QueryConfig | Callback<Result>,
    values?: readonly unknown[] | Callback<Result>,
    callback?: Callback<Result>,
  ): unknown {
    if (typeof query === 'function')
      return deliver(
        Promise.reject(new Error('Passing a function as the first parameter to pool.query is not supported')),
        query,
      );
    const done = typeof values === 'function' ? values : callback;
    const outcome = this.#queryOnce(query, typeof values === 'function' ? undefined : values);
    if (!done) return promisedAs(this.options, outcome.catch(rethrowToCaller));
    return deliver(outcome, (error, result) => done(error ?? undefined, result));
  }

  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    const ended = new Promise<void>((resolve) => {
      this.log('ending');
      if (this.ending) throw new Error('Called end on pool more than once');
      this.ending = true;
      this.#onEnded = resolve;
      while (this.#waiting.length > 0) this.#nextWaiter().reject(poolHasEnded());
      for (const client of [...this.#idle]) this.#remove(client);
      this.#serve();
    });
    return callback ? deliver(ended, callback) : promisedAs(this.options, ended);
  }

  async #queryOnce(query: string | QueryConfig, values: readonly unknown[] | undefined): Promise<Result> {
    const client = await this.connect();
    try {
      this.log('dispatching query');
      const result = await new Promise<Result>((resolve, reject) =>
        client.query(query, values, (error, answer) => (error ? reject(error) : resolve(answer))),
      );
      client.release();
      return result;
    } catch (error) {
      client.release(error as Error);
      throw error;
    }
  }

  #borrow(): Promise<PoolClient> {
    return new Promise((resolve, reject) => {
      if (this.ending) throw poolHasEnded();
      const waiter: Waiter = { resolve, reject };
      this.#waiting.push(waiter);
      this.#serve();
      const limit = this.options.connectionTimeoutMillis;
      if (!limit || this.#waiting.at(-1) !== waiter) return;
      waiter.timer = setTimeout(() => {
        this.#waiting.splice(this.#waiting.indexOf(waiter), 1);
        reject(new Error('timeout exceeded when trying to connect'));
      }, limit);
    });
  }

  #nextWaiter(): Waiter {
    const waiter = this.#waiting.shift()!;
    if (waiter.timer) clearTimeout(waiter.timer);
    return waiter;
  }

  #serve(): void {
    while (this.#waiting.length > 0 && (this.#idle.length > 0 || this.#members.size < this.options.max))
      this.#nextWaiter().resolve(this.#acquire());
    if (this.ending && this.#members.size + this.#leaving === 0) {
      this.ended = true;
      this.#onEnded();
    }
  }

  async #acquire(): Promise<PoolClient> {
    const client = this.#idle.pop() ?? (await this.#open());
    const member = this.#members.get(client);
    if (member) client.off('error', member.onIdleError);
    let released = false;
    const release: Release = (error) => {
      if (released) throw new Error('Release called on client which has already been released to the pool.');
      released = true;
      this.#release(client, error);
    };
    this.emit('acquire', client);
    const turn = yieldIfDue();
    if (turn) await turn;
    return Object.assign(client, { release });
  }

  async #open(): Promise<Client> {
    const client = new this.Client(this.options);
    const onIdleError = (error: Error): void => {
      this.#remove(client);
      this.emit('error', Object.assign(error, { client }), client);
    };
    const member: Member = { uses: 0, isExpired: false, onIdleError };
    this.#members.set(client, member);
    const lifetime = 1000 * this.options.maxLifetimeSeconds!;
    const lifeTimer = lifetime > 0 ? idleTimer(lifetime, () => this.#expire(client, member)) : undefined;
    client.once('end', () => {
      lifeTimer?.close();
      this.#remove(client);
    });
    try {
      this.log('connecting new client');
      await new Promise<void>((resolve, reject) => client.connect((error) => (error ? reject(error) : resolve())));
      this.log('new client connected');
      await this.#setUp(client);
    } catch (error) {
      this.#remove(client);
      this.#serve();
      throw error;
    }
    return client;
  }

  async #setUp(client: Client): Promise<void> {
    const { onConnect, verify } = this.options;
    await onConnect?.(client);
    this.emit('connect', client);
    if (verify) await promisify(verify)(client);
  }

  #release(client: Client, error: Error | boolean | undefined): void {
    this.emit('release', error, client);
    const member = this.#members.get(client);
    if (!member) return;
    const isSpent = member.isExpired || ++member.uses >= this.options.maxUses!;
    if (error || isSpent || this.ending || !client._queryable) this.#remove(client);
    else this.#rest(client, member);
    this.#serve();
  }

  #rest(client: Client, member: Member): void {
    const { idleTimeoutMillis } = this.options;
    this.#idle.push(client.on('error', member.onIdleError));
    if (member.idleTimer) member.idleTimer.refresh();
    else if (idleTimeoutMillis) member.idleTimer = idleTimer(idleTimeoutMillis, () => this.#timeOut(client));
  }

  #timeOut(client: Client): void {
    if (!this.#idle.includes(client) || this.#members.size <= this.options.min!) return;
    this.log('remove idle client');
    this.#remove(client);
  }

  #expire(client: Client, member: Member): void {
    this.log('ending client due to expired lifetime');
    member.isExpired = true;
    if (this.#idle.includes(client)) this.#remove(client);
  }

  /** Also runs when a borrower has ended its client. */
  #remove(client: Client): void {
    this.#members.get(client)?.idleTimer?.close();
    if (!this.#members.delete(client)) return;
    if (this.#idle.includes(client)) this.#idle.splice(this.#idle.indexOf(client), 1);
    this.#leaving++;
    client.end(() => {
      this.#leaving--;
      this.emit('remove', client);
      this.#serve();
    });
  }
}

function poolHasEnded(): Error {
  return new Error('Cannot use a pool after calling end on the pool');
}
