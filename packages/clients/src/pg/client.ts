import { EventEmitter } from 'node:events';
import { type DatabaseError, unsupported } from '@holorm/core';
import { nextTurn, type Parameter, type Session, yieldIfDue } from '@holorm/sql';
import { type Callback, deliver, rethrowToCaller } from '../callbacks.ts';
import { NO_ADDRESS, refuseSocket } from '../no-address.ts';
import { QueryTimeout } from '../query-timeout.ts';
import { refuseMethods, refuseProperties } from '../refusals.ts';
import { openSession, type SessionSource } from '../session-source.ts';
import { type ClientConfig, promisedAs, readClientConfig } from './client-config.ts';
import type { PgEnvironment, TypeParser } from './environment.ts';
import { escapeIdentifier, escapeLiteral } from './escape.ts';
import type { Client as PublicClient } from './interfaces.ts';
import { assertTextFormat, encodeParameters } from './parameters.ts';
import type { ParsedStatement } from './portal.ts';
import { ProtocolConnection, type Submittable } from './protocol-connection.ts';
import { type QueryConfig, toQueryConfig } from './query-config.ts';
import type { Result } from './result.ts';
import { resultOf, runQuery } from './run-query.ts';
import { toServerError } from './server-error.ts';
import { startupSettings } from './startup-settings.ts';
import { TypeOverrides } from './type-overrides.ts';

const transactionStatuses = { idle: 'I', transaction: 'T', failed: 'E' } as const;

/** In the config of a client that another pool makes for ours: our pool's options, and what it does to a new client. */
export const POOL: unique symbol = Symbol('pool');

export interface PoolLink {
  readonly options: ClientConfig;
  setUp(client: Client): Promise<void>;
}

/** One connection. Its session opens with its first query, so a client may connect before the database exists. */
export class Client extends EventEmitter implements PublicClient {
  declare readonly host: string;
  declare readonly port: number;
  readonly user: string | undefined;
  readonly database: string | undefined;
  readonly ssl = false;
  readonly password = null;
  readonly secretKey = null;
  readonly replication = undefined;
  readonly pipeline: boolean;
  readonly connection: EventEmitter = Object.assign(new EventEmitter(), {
    connect: refuseSocket,
    stream: { destroy: (cause?: Error) => void this.#drop(cause) },
  });
  readonly connectionParameters: ClientConfig;
  readonly #source: SessionSource;
  readonly #environment: PgEnvironment;
  readonly #pool: PoolLink | undefined;
  readonly #types: TypeOverrides;
  readonly #named = new Map<string, ParsedStatement>();
  #state: 'new' | 'connected' | 'ended' = 'new';
  /** Why it ended, if not by `end`. */
  #loss: Error | undefined;
  #session: Session | undefined;
  #active: ProtocolConnection | undefined;
  /** The queries that have not been answered. */
  #pending = 0;
  #startQueue: () => void = () => {};
  /** Settles when every query so far has. Queries sent before `connect` wait for it. */
  #queue: Promise<unknown> = new Promise<void>((resolve) => {
    this.#startQueue = resolve;
  });

  constructor(source: SessionSource, environment: PgEnvironment, given?: string | ClientConfig) {
    super();
    Object.assign(this, NO_ADDRESS);
    this.#source = source;
    this.#environment = environment;
    this.#pool = Object(given)[POOL];
    const config = readClientConfig(this.#pool?.options ?? given);
    const setting = (name: string): string | undefined =>
      config[name] || process.env[`PG${name.toUpperCase()}`] || Reflect.get(environment.defaults, name);
    this.user = setting('user');
    this.database = setting('database') ?? this.user;
    this.pipeline = Boolean(config.pipeline);
    this.connectionParameters = { ...config, user: this.user, database: this.database };
    this.#types = new TypeOverrides(config.types ?? environment.types);
  }

  get processID(): number | null {
    return this.#state === 'connected' ? this.#open().processId : null;
  }

  get binary(): boolean {
    return Boolean(this.connectionParameters.binary || this.#environment.defaults.binary);
  }

  get readyForQuery(): boolean {
    return this.#state === 'connected' && this.#pending === 0;
  }

  /** `pg-pool` keeps a released client only while this holds. */
  get _queryable(): boolean {
    return this.#state !== 'ended';
  }

  connect(): Promise<this>;
  connect(callback: Callback<this>): void;
  connect(callback?: Callback<this>): Promise<this> | undefined {
    return this.#deliver(this.#connect(), callback);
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
    const outcome = this.#send(config);
    return this.#deliver(config.callback ? outcome : outcome.catch(rethrowToCaller), config.callback);
  }

  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    const waits = this.pipeline && this.#state === 'connected' && this.#pending > 0;
    return this.#deliver(waits ? this.#queue.then(() => this.#end()) : this.#end(), callback);
  }

  getTransactionStatus(): 'I' | 'T' | 'E' | null {
    return this.#state === 'new' ? null : transactionStatuses[this.#session?.status ?? 'idle'];
  }

  setTypeParser(oid: number, parser: TypeParser): void;
  setTypeParser(oid: number, format: 'text' | 'binary', parser: TypeParser): void;
  setTypeParser(oid: number, format: TypeParser | 'text' | 'binary', parser?: TypeParser): void {
    this.#types.setTypeParser(oid, format, parser);
  }

  getTypeParser(oid: number, format?: 'text' | 'binary'): TypeParser {
    return this.#types.getTypeParser(oid, format);
  }

  escapeIdentifier(name: string): string {
    return escapeIdentifier(name);
  }

  escapeLiteral(text: string): string {
    return escapeLiteral(text);
  }

  ref(): void {}

  unref(): void {}

  #deliver<T>(outcome: Promise<T>, callback: Callback<T> | undefined): Promise<T> | undefined {
    return callback ? deliver(outcome, callback) : promisedAs(this.connectionParameters, outcome);
  }

  async #connect(): Promise<this> {
    if (this.#state !== 'new') throw new Error('Client has already been connected. You cannot reuse a client.');
    const { replication } = this.connectionParameters;
    if (replication && !/^(false|off|no|0)$/i.test(String(replication))) throw unsupported("pg's option replication");
    this.#state = 'connected';
    this.#startQueue();
    await yieldIfDue();
    this.emit('connect');
    await this.#pool?.setUp(this);
    return this;
  }

  async #end(): Promise<void> {
    const wasConnected = this.#state === 'connected';
    this.#state = 'ended';
    this.#active?.abort(this.#termination);
    this.#session?.close();
    this.#session = undefined;
    this.#startQueue();
    await undefined;
    if (wasConnected) this.emit('end');
  }

  async #drop(cause: Error = unexpectedEnd(), ...later: Error[]): Promise<void> {
    if (this.#state !== 'connected') return;
    this.#loss = cause;
    for (const error of [cause, ...later]) void Promise.resolve().then(() => this.emit('error', error));
    await this.#end();
  }

  get #termination(): Error {
    return this.#loss ?? new Error('Connection terminated');
  }

  #send(config: QueryConfig): Promise<Result> {
    try {
      if (this.pipeline && config.rows) throw new Error('The `rows` option is not supported in pipeline mode');
      // An idle client reads the values at once, as `pg` does, so its caller may reuse their array.
      const early = this.#pending === 0 ? this.#parametersOf(config) : undefined;
      return this.#enqueue(config, async (session) => {
        assertTextFormat(config.binary || this.binary);
        const statements = await runQuery(session, config, early ?? this.#parametersOf(config), this.#named);
        return [resultOf(statements, config, this.#types), statements[0]?.rowsComputed];
      });
    } catch (error) {
      return Promise.reject(error);
    }
  }

  #submit(submittable: Submittable, callback: Callback<Result> | undefined): Submittable {
    submittable.callback ??= callback;
    submittable.binary ||= this.binary;
    if (submittable._result) submittable._result._types ??= this.#types;
    const connection = new ProtocolConnection(submittable, this.#environment, this.#named);
    const isCustom = this.pipeline && !('requiresPreparation' in submittable);
    if (!isCustom && this.#state !== 'ended') connection.submit();
    this.#enqueue(submittable, async (session) => {
      if (isCustom)
        throw new Error(
          'Custom query classes such as pg-cursor and pg-query-stream are not supported in pipeline mode',
        );
      this.#active = connection;
      await connection.run(session);
      this.#active = undefined;
      return [undefined];
    }).catch((error) => connection.abort(error));
    return submittable;
  }

  #parametersOf({ values }: QueryConfig): Parameter[] {
    if (values && !Array.isArray(values)) throw new Error('Query values must be an array');
    return encodeParameters(values ?? [], this.#environment.defaults);
  }

  /** A query that times out in the queue is dropped. One that waits goes on, and one that computes is stopped. */
  #enqueue<T>(query: Pick<QueryConfig, 'query_timeout'>, task: Task<T>): Promise<T> {
    if (this.#state === 'ended') {
      const cause = this.#loss ? 'has encountered a connection error' : 'was closed';
      return Promise.reject(new Error(`Client ${cause} and is not queryable`));
    }
    const limit =
      query.query_timeout || this.connectionParameters.query_timeout || this.#environment.defaults.query_timeout;
    const timeout = limit ? new QueryTimeout(limit) : undefined;
    this.#pending++;
    const outcome = this.#queue.then(async () => {
      let done: Awaited<ReturnType<Task<T>>> | undefined;
      try {
        if (timeout?.hasExpired || this.#state === 'ended') throw this.#termination;
        const session = this.#open();
        session.client.patientUntil = timeout?.deadline ?? Infinity;
        done = await task(session);
        return done[0];
      } catch (error) {
        timeout?.expireIfDue(error);
        const wasCutOff = this.#state === 'ended' && Object(error).code === '57014';
        throw wasCutOff ? this.#termination : toServerError(error, this.#environment);
      } finally {
        timeout?.clear();
        const turn = yieldIfDue(done?.[1]);
        if (turn) await turn;
      }
    });
    this.#queue = outcome.then(this.#answered, this.#answered);
    if (!timeout) return outcome;
    return new Promise((resolve, reject) => {
      outcome.then(resolve, reject);
      timeout.start(() => reject(new Error('Query read timeout')));
    });
  }

  /** A query's callback comes before `drain`, and may send another. */
  readonly #answered = (): void => {
    if (--this.#pending > 0 || this.listenerCount('drain') === 0) return;
    void Promise.resolve().then(() => this.#pending === 0 && this.emit('drain'));
  };

  #open(): Session {
    if (this.#session) return this.#session;
    const session = openSession(this.#source, 'pg', 'postgres');
    try {
      session.startWith(startupSettings(this.connectionParameters, this.#environment.defaults));
    } catch (error) {
      // Running on without a setting would answer differently, so every query tries again and fails alike.
      session.close();
      throw error;
    }
    session.client.onEnd = (reason) => void this.#hearOfEnd(reason);
    this.#session = session;
    return session;
  }

  /** The server's last error goes to the running query, or else to the listeners. Then the socket closes. */
  async #hearOfEnd(reason: DatabaseError): Promise<void> {
    const error = toServerError(reason, this.#environment);
    const wasIdle = this.#pending === 0;
    await undefined;
    if (wasIdle) return this.#drop(error, unexpectedEnd());
    this.#active?.abort(error);
    await this.#queue;
    // Whoever is told of the error has time to release or end the client first.
    await nextTurn();
    await this.#drop();
  }
}

refuseProperties(Client.prototype, "pg's Client", ['activeQuery', 'queryQueue']);
refuseMethods(Client.prototype, "pg's Client", ['cancel', 'getStartupConf']);

const unexpectedEnd = (): Error => new Error('Connection terminated unexpectedly');

type Task<T> = (session: Session) => Promise<[result: T, rowsComputed?: number]>;

function isSubmittable(query: unknown): query is Submittable {
  return typeof (query as Partial<Submittable> | undefined)?.submit === 'function';
}
