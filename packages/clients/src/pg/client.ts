import { EventEmitter } from 'node:events';
import { unsupported } from '@holorm/core';
import type { Parameter, Session } from '@holorm/sql';
import { type Callback, deliver } from '../callbacks.ts';
import { openSession, type SessionSource } from '../session-source.ts';
import { CursorConnection, type Submittable } from './cursor-connection.ts';
import type { PgEnvironment, TypeParser, TypeParsers } from './environment.ts';
import { escapeIdentifier, escapeLiteral } from './escape.ts';
import { encodeParameters } from './parameters.ts';
import { type QueryConfig, toQueryConfig } from './query-config.ts';
import { buildResult, type Result } from './result.ts';
import { toServerError } from './server-error.ts';
import { startupSettings } from './startup-settings.ts';

/** Addresses, credentials and the client's own timeouts are accepted and have no effect. */
export interface ClientConfig {
  readonly connectionString?: string;
  /** Settings for the session, as in `-c search_path=app`. */
  readonly options?: string;
  readonly types?: TypeParsers;
  readonly [other: string]: unknown;
}

const transactionStatuses = { idle: 'I', transaction: 'T', failed: 'E' } as const;

/** One connection. Its session opens with its first query, so a client may connect before the database exists. */
export class Client extends EventEmitter {
  readonly #source: SessionSource;
  readonly #environment: PgEnvironment;
  readonly #config: ClientConfig;
  readonly #parsers = new Map<number, TypeParser>();
  readonly #namedStatements = new Map<string, string>();
  #state: 'new' | 'connected' | 'ended' = 'new';
  #session: Session | undefined;
  #stream: CursorConnection | undefined;
  /** The queries that have not been answered. */
  #pending = 0;
  #startQueue: () => void = () => {};
  /** Settles when every query so far has. Queries sent before `connect` wait for it. */
  #queue: Promise<unknown> = new Promise<void>((resolve) => {
    this.#startQueue = resolve;
  });

  constructor(source: SessionSource, environment: PgEnvironment, config: string | ClientConfig = {}) {
    super();
    this.#source = source;
    this.#environment = environment;
    this.#config = typeof config === 'string' ? { connectionString: config } : config;
  }

  get processID(): number | null {
    return this.#session?.processId ?? null;
  }

  connect(): Promise<this>;
  connect(callback: Callback<this>): void;
  connect(callback?: Callback<this>): Promise<this> | undefined {
    return deliver(this.#connect(), callback);
  }

  query<Stream extends { submit(connection: never): unknown }>(stream: Stream): Stream;
  query<Row = Record<string, unknown>>(query: string | QueryConfig, values?: readonly unknown[]): Promise<Result<Row>>;
  query(query: string | QueryConfig, callback: Callback<Result>): void;
  query(query: string | QueryConfig, values: readonly unknown[] | undefined, callback: Callback<Result>): void;
  query(
    query: string | QueryConfig | Submittable,
    values?: readonly unknown[] | Callback<Result>,
    callback?: Callback<Result>,
  ): unknown {
    if (isSubmittable(query)) return this.#submit(query, typeof values === 'function' ? values : callback);
    const config = toQueryConfig(query, values, callback);
    return deliver(this.#send(config), config.callback);
  }

  /** Rolls back an open transaction. It fails the queries that have not run, or with `pipeline`, waits for them. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    const waits = this.#config.pipeline && this.#state === 'connected' && this.#pending > 0;
    return deliver(waits ? this.#queue.then(() => this.#end()) : this.#end(), callback);
  }

  getTransactionStatus(): 'I' | 'T' | 'E' | null {
    return this.#state === 'new' ? null : transactionStatuses[this.#session?.status ?? 'idle'];
  }

  setTypeParser(oid: number, parser: TypeParser): void;
  setTypeParser(oid: number, format: 'text' | 'binary', parser: TypeParser): void;
  setTypeParser(oid: number, format: TypeParser | 'text' | 'binary', parser?: TypeParser): void {
    if (format !== 'binary') this.#parsers.set(oid, typeof format === 'function' ? format : parser!);
  }

  getTypeParser(oid: number): TypeParser {
    return this.#parsers.get(oid) ?? (this.#config.types ?? this.#environment.types).getTypeParser(oid, 'text');
  }

  escapeIdentifier(name: string): string {
    return escapeIdentifier(name);
  }

  escapeLiteral(text: string): string {
    return escapeLiteral(text);
  }

  /** A client holds no socket, so it never keeps the process alive. */
  ref(): void {}

  unref(): void {}

  async #connect(): Promise<this> {
    if (this.#state !== 'new') throw new Error('Client has already been connected. You cannot reuse a client.');
    this.#state = 'connected';
    this.#startQueue();
    await undefined;
    this.emit('connect');
    return this;
  }

  async #end(): Promise<void> {
    const wasConnected = this.#state === 'connected';
    this.#state = 'ended';
    this.#stream?.abort(new Error('Connection terminated'));
    this.#session?.close();
    this.#session = undefined;
    this.#startQueue();
    await undefined;
    if (wasConnected) this.emit('end');
  }

  /** An idle client reads the values at once, as `pg` does, so its caller may reuse their array. */
  #send(config: QueryConfig): Promise<Result> {
    try {
      const early = this.#pending === 0 ? this.#parametersOf(config) : undefined;
      return this.#enqueue((session) => this.#execute(session, config, early ?? this.#parametersOf(config)));
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #parametersOf({ values }: QueryConfig): Parameter[] {
    if (values && !Array.isArray(values)) throw new Error('Query values must be an array');
    return encodeParameters(values ?? [], this.#environment.defaults);
  }

  #enqueue<T>(task: (session: Session) => Promise<T>): Promise<T> {
    if (this.#state === 'ended') return Promise.reject(new Error('Client was closed and is not queryable'));
    this.#pending++;
    const outcome = this.#queue.then(async () => {
      try {
        if (this.#state === 'ended') throw new Error('Connection terminated');
        return await task(this.#session ?? this.#openSession());
      } catch (error) {
        throw toServerError(error, this.#environment);
      }
    });
    this.#queue = outcome.then(this.#answered, this.#answered);
    return outcome;
  }

  /** A query's callback comes before `drain`, and may send another. */
  readonly #answered = (): void => {
    if (--this.#pending > 0 || this.listenerCount('drain') === 0) return;
    void Promise.resolve().then(() => this.#pending === 0 && this.emit('drain'));
  };

  #openSession(): Session {
    const session = openSession(this.#source, 'pg', 'postgres');
    this.#session = session;
    try {
      session.startWith(startupSettings(this.#config, this.#environment.defaults));
      return session;
    } catch (error) {
      // Running on without a setting would answer differently, so every query tries again and fails alike.
      session.close();
      this.#session = undefined;
      throw error;
    }
  }

  async #execute(session: Session, config: QueryConfig, parameters: readonly Parameter[]): Promise<Result> {
    if (config.binary || this.#config.binary || this.#environment.defaults.binary)
      throw unsupported("pg's option binary", 'Leave it out, so that results come as text.');
    const text = this.#textOf(config);
    const statements = await session.execute(text, parameters, Boolean(config.name) || config.queryMode === 'extended');
    if (config.name) this.#namedStatements.set(config.name, text);
    const types = config.types ?? this;
    const results = statements.map((each) => buildResult(each, types, config.rowMode === 'array'));
    // Several statements give an array, which pg's own types leave unsaid too.
    if (results.length > 1) return results as unknown as Result;
    return results[0] ?? { command: null, rowCount: null, oid: null, rows: [], fields: [] };
  }

  #textOf({ text, name }: QueryConfig): string {
    if (typeof text !== 'string' && typeof name !== 'string') {
      throw new Error('A query must have either text or a name. Supplying neither is unsupported.');
    }
    const prepared = name ? this.#namedStatements.get(name) : undefined;
    if (text && prepared && text !== prepared) {
      throw new Error(`Prepared statements must be unique - '${name}' was used for a different statement`);
    }
    return text ?? prepared ?? '';
  }

  #submit(submittable: Submittable, callback: Callback<Result> | undefined): Submittable {
    submittable.callback ??= callback;
    if (submittable._result) submittable._result._types ??= this;
    this.#enqueue(async (session) => {
      this.#stream = new CursorConnection(session, submittable, this.#environment);
      await this.#stream.run();
      this.#stream = undefined;
    }).catch((error) => submittable.handleError(error));
    return submittable;
  }
}

function isSubmittable(query: unknown): query is Submittable {
  return typeof (query as Partial<Submittable> | undefined)?.submit === 'function';
}
