import type { EventEmitter } from 'node:events';
import type { Callback } from '../callbacks.ts';
import type { ClientConfig } from './client-config.ts';
import type { TypeParser } from './environment.ts';
import type { PoolConfig } from './pool-config.ts';
import type { QueryConfig } from './query-config.ts';
import type { Result } from './result.ts';

/** One connection, as `pg.Client` is. Its session opens with its first query, so it may connect before the database exists. */
export interface Client extends EventEmitter {
  /** A placeholder, to which no client can connect. */
  readonly host: string;
  /** A placeholder, to which no client can connect. */
  readonly port: number;
  /** The user's name, from the config, `PGUSER` or the defaults. */
  readonly user: string | undefined;
  /** The database's name, from the config, `PGDATABASE` or the defaults, or else the user's name. */
  readonly database: string | undefined;
  /** Always false, as there is no socket. */
  readonly ssl: false;
  /** Always null, as no password is kept. */
  readonly password: null;
  /** Always null. */
  readonly secretKey: null;
  /** Always undefined. */
  readonly replication: undefined;
  /** Whether the config asked for pipelining. */
  readonly pipeline: boolean;
  /** Where `pg` emits the protocol's messages, of which there are none here. Destroying its stream drops the client. */
  readonly connection: EventEmitter;
  /** The config, with no address or password. */
  readonly connectionParameters: ClientConfig;
  /** What `pg_backend_pid()` gives, or null unless the client is connected. */
  get processID(): number | null;
  /** Whether the config asks for binary results. Queries are refused while it is true. */
  get binary(): boolean;
  /** Whether the client is connected and has answered every query. */
  get readyForQuery(): boolean;
  /** Connects. Queries that were sent before wait for this. */
  connect(): Promise<this>;
  connect(callback: Callback<this>): void;
  /** Runs SQL after the client's earlier queries. It also takes a cursor or a query stream, which it gives back. */
  query<Stream extends { submit(connection: never): unknown }>(stream: Stream): Stream;
  query<Row = Record<string, unknown>>(query: string | QueryConfig, values?: readonly unknown[]): Promise<Result<Row>>;
  query(query: string | QueryConfig, callback: Callback<Result>): void;
  query(query: string | QueryConfig, values: readonly unknown[] | undefined, callback: Callback<Result>): void;
  /** Rolls back an open transaction. It fails the queries that have not run, or with `pipeline`, waits for them. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
  /** `I` when idle, `T` in a transaction, `E` in a failed one, and null before `connect`. */
  getTransactionStatus(): 'I' | 'T' | 'E' | null;
  /** Sets how this client reads the cells of a type. */
  setTypeParser(oid: number, parser: TypeParser): void;
  setTypeParser(oid: number, format: 'text' | 'binary', parser: TypeParser): void;
  /** How this client reads the cells of a type. */
  getTypeParser(oid: number, format?: 'text' | 'binary'): TypeParser;
  /** Quotes a name for use in SQL. */
  escapeIdentifier(name: string): string;
  /** Quotes a text for use in SQL. */
  escapeLiteral(text: string): string;
  /** Does nothing. A client holds no socket, so it never keeps the process alive. */
  ref(): void;
  /** Does nothing, as `ref` does. */
  unref(): void;
}

/** A client that a pool has lent. */
export type PoolClient = Client & {
  /** Gives the client back. A truthy argument closes it instead. */
  release: (error?: Error | boolean) => void;
};

/** Separate sessions, handed out as `pg.Pool` does. It needs no timer to work, and an idle one keeps no process alive. */
export interface Pool extends EventEmitter {
  /** The config, with its defaults filled in. */
  readonly options: PoolConfig & {
    /** How many clients may be out at once. */
    readonly max: number;
  };
  /** The class of the pool's clients. */
  readonly Client: new (
    config?: string | ClientConfig,
  ) => Client;
  /** The class of the pool's promises. */
  readonly Promise: PromiseConstructor;
  /** The config's `log`, or a function that does nothing. */
  readonly log: (message: string) => void;
  /** Whether `end` has been called. */
  ending: boolean;
  /** Whether `end` has finished. */
  ended: boolean;
  /** The count of clients, lent or idle. */
  get totalCount(): number;
  /** The count of clients that are not lent. */
  get idleCount(): number;
  /** The count of callers that wait for a client. */
  get waitingCount(): number;
  /** The count of clients that are past `maxLifetimeSeconds`. */
  get expiredCount(): number;
  /** Lends a client, which the caller must release. */
  connect(): Promise<PoolClient>;
  connect(
    callback: (
      error: Error | undefined,
      client: PoolClient | undefined,
      release: (error?: Error | boolean) => void,
    ) => void,
  ): void;
  /** Runs SQL on any free client. A transaction needs one client throughout, so use `connect` for it. */
  query<Row = Record<string, unknown>>(query: string | QueryConfig, values?: readonly unknown[]): Promise<Result<Row>>;
  query(query: string | QueryConfig, callback: Callback<Result>): void;
  query(query: string | QueryConfig, values: readonly unknown[] | undefined, callback: Callback<Result>): void;
  /** Closes the pool. It resolves once every client has been released. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
}

// These let programs write `typeof Client` and `typeof Pool` in a type. The classes themselves come from `createPg`.
export declare const Client: { new (config?: string | ClientConfig): Client; prototype: Client };
export declare const Pool: { new (config?: PoolConfig): Pool; prototype: Pool };
