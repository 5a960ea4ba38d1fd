import { EventEmitter } from 'node:events';
import { Readable } from 'node:stream';
import { DatabaseError, unsupported } from '@holorm/core';
import type { Parameter, Session } from '@holorm/sql';
import { mysqlError } from '@holorm/sql/mysql';
import { escapeId, escape as escapeValue, format } from 'sql-escaper';
import { openSession, type SessionSource } from '../session-source.ts';
import { type ConnectionOptions, type QueryOptions, readOptions, withoutUndefined } from './options.ts';
import { type PromiseConnection, promiseConnection } from './promises.ts';
import { type FieldPacket, ResultSetHeader, rowReader } from './results.ts';

export type Answer = [result: unknown, fields: FieldPacket[] | (FieldPacket[] | undefined)[] | undefined];
export type QueryCallback = (error: Error | null, ...answer: Partial<Answer>) => void;
type Done = (error: Error | null) => void;
type Values = Parameters<typeof format>[1];

const STREAM_BATCH = 100;

/** What `query` returns. With no callback, it emits its rows, unless it is turned into a stream at once. */
export type Query = EventEmitter & { readonly sql: string; stream(): Readable };

/** One session, shaped as a connection of `mysql2`. It opens with the first query. */
export class Connection extends EventEmitter {
  readonly config: ConnectionOptions;
  /** Knex asks this whether the connection is still good. */
  readonly stream: { destroyed: boolean } = { destroyed: false };
  readonly #source: SessionSource;
  #session: Session | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(source: SessionSource, config: ConnectionOptions | string = {}) {
    super();
    this.#source = source;
    this.config = readOptions(config);
  }

  get threadId(): number {
    return this.#open().processId;
  }

  /** The `mariadb` connector's way to ask the same. */
  isValid(): boolean {
    return !this.stream.destroyed;
  }

  connect(done?: Done): void {
    this.#settle(() => this.#open(), done);
  }

  ping(done?: Done): void {
    this.connect(done);
  }

  query(query: string | QueryOptions, values?: unknown, callback?: QueryCallback): Query {
    return this.#start(query, values, callback, ({ sql, values }) => [this.format(sql, values ?? []), []]);
  }

  /** As a prepared statement: the values travel beside the text. */
  execute(query: string | QueryOptions, values?: unknown, callback?: QueryCallback): Query {
    return this.#start(query, values, callback, ({ sql, values, timezone }) => {
      const list = values || [];
      if (!Array.isArray(list))
        throw new TypeError('Bind parameters must be array if namedPlaceholders parameter is not enabled');
      return [sql, list.map((value) => this.#encode(value, timezone))];
    });
  }

  beginTransaction(done?: Done): void {
    this.query('START TRANSACTION', done);
  }

  commit(done?: Done): void {
    this.query('COMMIT', done);
  }

  rollback(done?: Done): void {
    this.query('ROLLBACK', done);
  }

  escape(value: unknown): string {
    return escapeValue(value as Values, false, this.config.timezone);
  }

  escapeId(name: string): string {
    return escapeId(name);
  }

  format(sql: string, values?: unknown): string {
    const { queryFormat, stringifyObjects, timezone = 'local' } = this.config;
    if (queryFormat) return queryFormat.call(this, sql, values, timezone);
    return format(sql, values as Values, stringifyObjects, timezone);
  }

  promise(): PromiseConnection {
    return promiseConnection(this);
  }

  /** Rolls back, and forgets the session's variables and locks. */
  reset(done?: Done): void {
    this.#settle(() => {
      this.#session?.close();
      this.#session = undefined;
    }, done);
  }

  /** After the queries that have been sent. */
  end(done?: Done): void {
    this.#settle(() => this.destroy(), done);
  }

  /** Rolls back an open transaction. */
  destroy(): void {
    if (this.stream.destroyed) return;
    this.stream.destroyed = true;
    this.#session?.close();
    this.emit('end');
  }

  #open(): Session {
    if (this.stream.destroyed)
      throw Object.assign(new Error("Can't add new command when connection is in closed state"), { fatal: true });
    this.#session ??= openSession(this.#source, 'mysql2', 'mysql', 'mariadb');
    return this.#session;
  }

  #enqueue<T>(task: () => T | Promise<T>): Promise<T> {
    const outcome = this.#queue.then(task);
    this.#queue = outcome.catch(() => {});
    return outcome;
  }

  #settle(task: () => unknown, done: Done = () => {}): void {
    this.#enqueue(task).then(() => done(null), done);
  }

  #encode(value: unknown, timezone: string | undefined): Parameter {
    if (value === undefined)
      throw new TypeError('Bind parameters must not contain undefined. To pass SQL NULL specify JS null');
    if (typeof value === 'function')
      throw new TypeError(
        'Bind parameters must not contain function(s). To pass the body of a function as a string call .toString() first',
      );
    const isDate = Object.prototype.toString.call(value) === '[object Date]';
    return this.#open().dialect.encodeParameter(
      isDate ? escapeValue(value as Date, false, timezone).slice(1, -1) : value,
    );
  }

  #start(
    query: string | QueryOptions,
    values: unknown,
    callback: QueryCallback | undefined,
    prepare: (options: QueryOptions) => [string, Parameter[]],
  ): Query {
    const done = typeof values === 'function' ? (values as QueryCallback) : callback;
    const given = typeof values === 'function' ? undefined : values;
    const options: QueryOptions = {
      ...this.config,
      ...(typeof query === 'string' ? { sql: query } : withoutUndefined(query)),
      ...(given !== undefined && { values: given }),
    };
    if (this.config.noBackslashEscapes) throw unsupported('the option noBackslashEscapes');
    if (options.nestTables) throw unsupported('the option nestTables');
    if (options.namedPlaceholders && options.values && !Array.isArray(options.values))
      throw unsupported('the option namedPlaceholders', 'Use ? and a list.');
    const [sql, parameters] = prepare(options);
    let isStreamed = false;
    const stream = (): Readable => {
      isStreamed = true;
      return Readable.from(this.#rows(sql, parameters, options));
    };
    const events: Query = Object.assign(new EventEmitter(), { sql, stream });
    this.#enqueue(() => (isStreamed ? undefined : this.#answer(sql, parameters, options))).then(
      (answer) => answer && (done ? done(null, ...answer) : announce(events, answer)),
      (error) =>
        done ? done(clientError(error, sql)) : events.emit('error', clientError(error, sql)) && events.emit('end'),
    );
    return events;
  }

  async #answer(sql: string, parameters: Parameter[], options: QueryOptions): Promise<Answer> {
    const session = this.#open();
    const results = await session.execute(sql, parameters, !this.config.multipleStatements);
    if (results.length === 0) throw mysqlError(1065, 'Query was empty');
    const answers = results.map((result): [unknown, FieldPacket[] | undefined] => {
      if (result.fields.length === 0)
        return [new ResultSetHeader(result, this.config, session.status !== 'idle'), undefined];
      const { fields, read } = rowReader(result.fields, session.dialect.name, options);
      return [result.rows.map(read), fields];
    });
    return answers.length === 1
      ? answers[0]!
      : [answers.map(([result]) => result), answers.map(([, fields]) => fields)];
  }

  async *#rows(sql: string, parameters: Parameter[], options: QueryOptions): AsyncGenerator<unknown> {
    try {
      const cursor = await this.#enqueue(() => this.#open().openCursor(sql, parameters));
      const { read } = rowReader(cursor.fields, this.#open().dialect.name, options);
      try {
        for (let batch = cursor.read(STREAM_BATCH); batch.length > 0; batch = cursor.read(STREAM_BATCH))
          yield* batch.map(read);
      } finally {
        cursor.close();
      }
    } catch (error) {
      throw clientError(error, sql);
    }
  }
}

function announce(events: EventEmitter, [result, fields]: Answer): void {
  events.emit('fields', fields);
  for (const row of [result].flat()) events.emit('result', row);
  events.emit('end');
}

function clientError(error: unknown, sql: string): Error {
  if (!(error instanceof DatabaseError)) return error as Error;
  const { code, errno, sqlState, message } = error;
  return Object.assign(new Error(message), { code, errno, sqlState, sqlMessage: message, sql });
}
