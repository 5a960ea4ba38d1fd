import { EventEmitter } from 'node:events';
import { promisify } from 'node:util';
import { type Callback, deliver } from '../callbacks.ts';
import type { Client, ClientConfig } from './client.ts';
import { type QueryConfig, toQueryConfig } from './query-config.ts';
import type { Result } from './result.ts';

export interface PoolConfig extends ClientConfig {
  /** How many clients may be out at once; 10 unless given. Later callers wait their turn. */
  readonly max?: number;
  readonly maxUses?: number;
  /** Runs on each new client before it is handed out. */
  readonly onConnect?: (client: Client) => unknown;
  /** The same, with a callback. An error drops the client. */
  readonly verify?: (client: Client, done: (error?: Error | null) => void) => void;
}

/** A truthy argument closes the client instead of keeping it. */
type Release = (error?: Error | boolean) => void;

export type PoolClient = Client & { release: Release };

type ConnectCallback = (error: Error | undefined, client: PoolClient | undefined, release: Release) => void;

interface Waiter {
  resolve(client: Promise<PoolClient>): void;
  reject(error: Error): void;
}

/**
 * Separate sessions, handed out as `pg-pool` does. It waits on promises alone, so it works under fake timers and never
 * keeps a process alive; for the same reason nothing in it times out.
 */
export class Pool extends EventEmitter {
  readonly options: PoolConfig & { readonly max: number };
  ending = false;
  ended = false;
  readonly expiredCount = 0;
  readonly #createClient: (config: ClientConfig) => Client;
  /** Every open client, with how often it has been handed out. */
  readonly #uses = new Map<Client, number>();
  readonly #idle: Client[] = [];
  readonly #waiting: Waiter[] = [];
  #onEnded: () => void = () => {};

  constructor(createClient: (config: ClientConfig) => Client, config: PoolConfig = {}) {
    super();
    this.#createClient = createClient;
    this.options = { ...config, max: Number(config.max) || Number(config.poolSize) || 10 };
    if ('password' in config) Object.defineProperty(this.options, 'password', { enumerable: false });
  }

  get totalCount(): number {
    return this.#uses.size;
  }

  get idleCount(): number {
    return this.#idle.length;
  }

  get waitingCount(): number {
    return this.#waiting.length;
  }

  connect(): Promise<PoolClient>;
  connect(callback: ConnectCallback): void;
  connect(callback?: ConnectCallback): Promise<PoolClient> | undefined {
    const acquired = new Promise<PoolClient>((resolve, reject) => {
      if (this.ending) throw poolHasEnded();
      this.#waiting.push({ resolve, reject });
      this.#serve();
    });
    if (!callback) return acquired;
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
    query: string | QueryConfig,
    values?: readonly unknown[] | Callback<Result>,
    callback?: Callback<Result>,
  ): unknown {
    const config = toQueryConfig(query, values, callback);
    return deliver(this.#queryOnce({ ...config, callback: undefined }), config.callback);
  }

  /** Resolves once every client has been released. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    const ended = new Promise<void>((resolve) => {
      if (this.ending) throw new Error('Called end on pool more than once');
      this.ending = true;
      this.#onEnded = resolve;
      for (const waiter of this.#waiting.splice(0)) waiter.reject(poolHasEnded());
      for (const client of this.#idle.splice(0)) this.#remove(client);
      this.#serve();
    });
    return deliver(ended, callback);
  }

  async #queryOnce(config: QueryConfig): Promise<Result> {
    const client = await this.connect();
    try {
      const result = await client.query(config);
      client.release();
      return result;
    } catch (error) {
      client.release(error as Error);
      throw error;
    }
  }

  #serve(): void {
    while (this.#waiting.length > 0 && (this.#idle.length > 0 || this.#uses.size < this.options.max)) {
      this.#waiting.shift()!.resolve(this.#acquire());
    }
    if (this.ending && this.#uses.size === 0) {
      this.ended = true;
      this.#onEnded();
    }
  }

  async #acquire(): Promise<PoolClient> {
    const client = this.#idle.pop() ?? (await this.#open());
    this.#uses.set(client, (this.#uses.get(client) ?? 0) + 1);
    let released = false;
    const release: Release = (error) => {
      if (released) throw new Error('Release called on client which has already been released to the pool.');
      released = true;
      this.#release(client, error);
    };
    this.emit('acquire', client);
    return Object.assign(client, { release });
  }

  async #open(): Promise<Client> {
    const { onConnect, verify } = this.options;
    const client = this.#createClient(this.options);
    this.#uses.set(client, 0);
    client.once('end', () => this.#forget(client));
    try {
      await client.connect();
      await onConnect?.(client);
      this.emit('connect', client);
      if (verify) await promisify(verify)(client);
    } catch (error) {
      await client.end();
      throw error;
    }
    return client;
  }

  #release(client: Client, error: Error | boolean | undefined): void {
    this.emit('release', error, client);
    const uses = this.#uses.get(client);
    if (uses === undefined) return;
    if (error || this.ending || uses >= (this.options.maxUses || Number.POSITIVE_INFINITY)) this.#remove(client);
    else this.#idle.push(client);
    this.#serve();
  }

  #remove(client: Client): void {
    this.#uses.delete(client);
    void client.end();
  }

  /** Runs when a client has ended, whether the pool or its borrower ended it. */
  #forget(client: Client): void {
    this.#uses.delete(client);
    if (this.#idle.includes(client)) this.#idle.splice(this.#idle.indexOf(client), 1);
    this.emit('remove', client);
    this.#serve();
  }
}

function poolHasEnded(): Error {
  return new Error('Cannot use a pool after calling end on the pool');
}
