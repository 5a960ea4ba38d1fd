import { EventEmitter } from 'node:events';
import type { DatabaseError } from '@holorm/core';
import { type Session, yieldIfDue } from '@holorm/sql';
import { escapeId, escape as escapeValue, format, type Raw, raw, toPositional } from 'sql-escaper';
import type { Callback } from '../callbacks.ts';
import { NO_ADDRESS, refuseSocket } from '../no-address.ts';
import { refuseMethods } from '../refusals.ts';
import { openSession, type SessionSource } from '../session-source.ts';
import { collationOf, collationSetting } from './charset.ts';
import { assertSupported, type ConnectionOptions, type QueryOptions } from './options.ts';
import { bindList } from './parameters.ts';
import { PreparedStatement } from './prepared-statement.ts';
import { PromiseConnection } from './promises.ts';
import { clientError, connectionLost, inactivityError, Query, type QueryCallback } from './query.ts';
import { type Channel, describePrepared, QueryRun } from './query-run.ts';
import { serverStatusOf } from './result-set-header.ts';
import type { Protocol } from './rows.ts';

export type Done = (error?: Error | null) => void;
export type QueryValues = Parameters<typeof format>[1];

const closedError = (): Error =>
  Object.assign(new Error("Can't add new command when connection is in closed state"), { fatal: true });

/** One session, shaped as a connection of `mysql2`. It opens with the first query. */
export class Connection extends EventEmitter {
  readonly config: ConnectionOptions;
  /** Knex asks this whether the connection is still good. A client that takes the connection for options calls it. */
  readonly stream: { destroyed: boolean };
  readonly authorized = true;
  readonly fatalError = null;
  readonly #source: SessionSource;
  readonly #channel: Channel;
  #session: Session | undefined;
  /** The database that `changeUser` chose. */
  #database: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #pending = 0;
  #pause: { readonly ended: Promise<void>; end(): void } | undefined;
  /** It takes no more commands, though it may still have some to run. */
  #isClosing = false;

  /** `config` comes from `readOptions`. */
  constructor(source: SessionSource, config: ConnectionOptions) {
    super();
    Object.assign(this, NO_ADDRESS);
    this.stream = Object.assign(() => refuseSocket(), { destroyed: false });
    this.#source = source;
    this.config = { ...config };
    this.#channel = { config: this.config, session: () => this.#open(), resumed: () => this.#pause?.ended };
    void this.#queue.then(() => this.emit('connect'));
  }

  get threadId(): number {
    return (this.#session ?? this.#open()).processId;
  }

  get state(): 'authenticated' | 'disconnected' {
    return this.stream.destroyed ? 'disconnected' : 'authenticated';
  }

  get serverStatus(): number {
    return serverStatusOf(this.#session ?? this.#open());
  }

  /** The `mariadb` connector's way to ask whether it is still good. */
  isValid(): boolean {
    return !this.stream.destroyed;
  }

  connect(done?: Callback<this>): void {
    if (done) this.#command(() => this.#open() && this, done);
  }

  ping(done?: Done): void {
    this.#command(() => void this.#open(), done);
  }

  query(given: string | QueryOptions | Query, values?: unknown, callback?: QueryCallback): Query {
    const query = given instanceof Query ? given : new Query(given, values, callback);
    this.#resolveNames(query);
    query.sql = this.format(query.sql, query.values === undefined ? [] : query.values, false);
    return this.#send(query, 'text');
  }

  /** As a prepared statement: the values travel beside the text. */
  execute(given: string | QueryOptions, values?: unknown, callback?: QueryCallback): Query {
    const query = new Query(given, values, callback);
    query.values = query.options?.values || query.values;
    this.#resolveNames(query);
    query.values = bindList(query.values);
    return this.#send(query, 'binary');
  }

  prepare(given: string | QueryOptions, done?: Callback<PreparedStatement>): void {
    const sql = typeof given === 'string' ? given : given.sql;
    const prepare = (): PreparedStatement => {
      const session = this.#open();
      const send = (query: Query): Query => this.#send(query, 'binary');
      return new PreparedStatement(sql, describePrepared(session, sql), session.dialect, send);
    };
    this.#command(prepare, done, sql);
  }

  /** `execute` keeps no statement of its own, so there is none to drop. */
  unprepare(_sql: string | QueryOptions): void {}

  beginTransaction(done?: Done): Query {
    return this.query('START TRANSACTION', done);
  }

  commit(done?: Done): Query {
    return this.query('COMMIT', done);
  }

  rollback(done?: Done): Query {
    return this.query('ROLLBACK', done);
  }

  escape(value: unknown): string {
    return escapeValue(value as QueryValues, false, this.config.timezone);
  }

  escapeId(name: string): string {
    return escapeId(name);
  }

  raw(sql: string): Raw {
    return raw(sql);
  }

  format(sql: string, values?: unknown, byName: boolean | undefined = this.config.namedPlaceholders): string {
    const { queryFormat, stringifyObjects, timezone = 'local' } = this.config;
    if (queryFormat) return queryFormat.call(this, sql, values, timezone);
    const listed = byName && !Array.isArray(values) ? toPositional(sql, values as object) : { sql, values };
    return format(listed.sql, listed.values as QueryValues, stringifyObjects, timezone);
  }

  promise(library?: PromiseConstructor): PromiseConnection {
    return new PromiseConnection(this, library);
  }

  /** Holds back rows and later commands until `resume`. */
  pause(): void {
    let end = (): void => {};
    const ended = new Promise<void>((resolve) => {
      end = resolve;
    });
    this.#pause ??= { ended, end };
  }

  resume(): void {
    this.#pause?.end();
    this.#pause = undefined;
  }

  /** Rolls back, and forgets the session's variables and locks. */
  reset(done?: Done): void {
    this.#command(() => this.#forgetSession(), done);
  }

  /** A reset, with another charset or database if one is given. There are no users. */
  changeUser(given: ConnectionOptions | Done = {}, callback?: Done): void {
    const [{ user, database, charset }, done] =
      typeof given === 'function' ? [{} as ConnectionOptions, given] : [given, callback];
    collationOf({ charset });
    const change = (): void => {
      this.#forgetSession();
      Object.assign(this.config, user && { user }, charset && { charset });
      if (!database || database === this.config.database) return;
      this.#open().executeNow(`USE ${escapeId(String(database), true)}`);
      Object.assign(this.config, { database });
      this.#database = String(database);
    };
    this.#command(change, (error) => done?.(error && Object.assign(error, { fatal: true })));
  }

  /** After the queries that have been sent. */
  end(done?: Done): void {
    this.#command(() => this.close(), done && ((error) => done(error ?? undefined)));
    this.#isClosing = true;
  }

  /** At once. It rolls back an open transaction. */
  close(): void {
    if (this.stream.destroyed) return;
    this.#isClosing = true;
    this.stream.destroyed = true;
    this.#session?.close();
    this.resume();
    this.emit('end');
  }

  destroy(): void {
    this.close();
  }

  [Symbol.dispose](): void {
    if (!this.#isClosing) this.end();
  }

  #open(): Session {
    if (this.stream.destroyed) throw closedError();
    if (this.#session?.ending) throw connectionLost();
    if (this.#session) return this.#session;
    assertSupported(this.config);
    const setting = collationSetting(this.config);
    const session = openSession(this.#source, 'mysql2', 'mysql', 'mariadb');
    session.client.onEnd = (reason) => void this.#hearOfEnd(session, reason);
    this.#session = session;
    try {
      if (setting) session.executeNow(setting);
      if (this.#database) session.executeNow(`USE ${escapeId(this.#database, true)}`);
    } catch (error) {
      this.#forgetSession();
      throw error;
    }
    return session;
  }

  /** The commands that were sent are told of the loss, and if none was, the listeners are. */
  async #hearOfEnd(session: Session, reason: DatabaseError): Promise<void> {
    const wasIdle = this.#pending === 0;
    this.#isClosing = true;
    this.resume();
    if (wasIdle) await undefined;
    else await this.#queue;
    if (this.stream.destroyed) return;
    this.close();
    const isTold = session.dialect.name === 'mysql' && reason.code !== '57P01';
    if (wasIdle) this.emit('error', isTold ? inactivityError() : connectionLost());
  }

  #forgetSession(): void {
    this.#session?.close();
    this.#session = undefined;
  }

  #resolveNames(query: Query): void {
    const byName = query.options?.namedPlaceholders ?? this.config.namedPlaceholders;
    if (byName && !Array.isArray(query.values)) Object.assign(query, toPositional(query.sql, query.values as object));
  }

  #send(query: Query, protocol: Protocol): Query {
    if (this.#isClosing) this.#refuse(query.onResult);
    else this.#enqueue(() => new QueryRun(query, this.#channel, protocol).start());
    return query;
  }

  #command<T>(task: () => T, done: Callback<T> | undefined, sql?: string): void {
    if (this.#isClosing) {
      this.#refuse(done);
      return;
    }
    const outcome = this.#enqueue(async () => {
      await yieldIfDue();
      return task();
    });
    outcome.then(
      (value) => done?.(null, value),
      (error) => (done ? done(clientError(error, sql), undefined as T) : this.emit('error', clientError(error, sql))),
    );
  }

  #refuse(done: ((error: Error, value: never) => void) | undefined): void {
    if (done) done(closedError(), undefined as never);
    else this.emit('error', closedError());
  }

  #enqueue<T>(task: () => Promise<T>): Promise<T> {
    this.#pending++;
    const outcome = this.#queue.then(() => (this.#pause ? this.#pause.ended.then(task) : task()));
    const answered = (): number => this.#pending--;
    this.#queue = outcome.then(answered, answered);
    return outcome;
  }
}

refuseMethods(Connection.prototype, "mysql2's Connection", [
  'createBinlogStream',
  'serverHandshake',
  'writeColumns',
  'writeTextRow',
  'writeBinaryRow',
  'writeTextResult',
  'writeEof',
  'writeOk',
  'writeError',
  'writePacket',
]);
