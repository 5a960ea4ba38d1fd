import type { Value } from '@holorm/core';
import { mysqlError } from '@holorm/mysql';
import { type Description, type Parameter, type Session, type StatementResult, yieldIfDue } from '@holorm/sql';
import { QueryTimeout } from '../query-timeout.ts';
import { textCheck } from './charset.ts';
import type { FieldPacket } from './field-packet.ts';
import { type ConnectionOptions, hasFlag } from './options.ts';
import { encodeParameters } from './parameters.ts';
import type { Answer, Query } from './query.ts';
import { ResultSetHeader, serverStatusOf } from './result-set-header.ts';
import { type Protocol, type RowReader, rowReader } from './rows.ts';

const STREAM_BATCH = 100;

/** What a query needs of its connection. */
export interface Channel {
  readonly config: ConnectionOptions;
  session(): Session;
  /** A promise for the end of `pause()`, while that holds. */
  resumed(): Promise<void> | undefined;
}

/** Checks a text as the server does when it prepares one. */
export function describePrepared(session: Session, sql: string): Description {
  const description = session.describe(sql, session.dialect.encodeParameter(null));
  if (description.kinds.length === 0) throw mysqlError(1065, 'Query was empty');
  if (description.kinds.length > 1)
    throw mysqlError(1064, 'You have an error in your SQL syntax; a prepared statement must be one statement');
  return description;
}

/** One query, from its turn on the connection until its last event. */
export class QueryRun {
  readonly #query: Query;
  readonly #channel: Channel;
  readonly #protocol: Protocol;
  readonly #options: ConnectionOptions;
  readonly #answers: [result: unknown, fields: FieldPacket[] | undefined][] = [];
  #freeConnection: () => void = () => {};

  constructor(query: Query, channel: Channel, protocol: Protocol) {
    this.#query = query;
    this.#channel = channel;
    this.#protocol = protocol;
    this.#options = query.options ? { ...channel.config, ...query.options } : channel.config;
  }

  /** Resolves when the connection may go on: at the query's end, or once its stream is full, since it may never be read. */
  start(): Promise<void> {
    return new Promise((resolve) => {
      this.#freeConnection = resolve;
      // What a callback or a listener throws is left to reach the process.
      void this.#run().finally(resolve);
    });
  }

  async #run(): Promise<void> {
    const query = this.#query;
    const timeout = query.timeout ? new QueryTimeout(query.timeout) : undefined;
    timeout?.start(() => this.#timeOut());
    let failure: { error: unknown } | undefined;
    let rowsComputed = 0;
    try {
      rowsComputed = await this.#send(timeout);
    } catch (error) {
      timeout?.expireIfDue(error);
      failure = { error };
    }
    timeout?.clear();
    const turn = yieldIfDue(rowsComputed);
    if (turn) await turn;
    if (failure && !timeout?.hasExpired) query.fail(failure.error);
    query.emit('end');
    if (failure || timeout?.hasExpired) return;
    const [result, fields] = this.#answer();
    if (fields) query.onResult?.(null, result, fields);
    else query.onResult?.(null, result);
  }

  #timeOut(): void {
    const code = 'PROTOCOL_SEQUENCE_TIMEOUT';
    this.#query.fail(Object.assign(new Error('Query inactivity timeout'), { errorno: code, code, syscall: 'query' }));
  }

  #answer(): Answer {
    const answers = this.#answers;
    return answers.length === 1
      ? answers[0]!
      : [answers.map(([result]) => result), answers.map(([, fields]) => fields)];
  }

  /** Gives the count of rows that were computed. */
  async #send(timeout: QueryTimeout | undefined): Promise<number> {
    const { sql, isStreamed } = this.#query;
    const { config } = this.#channel;
    const session = this.#channel.session();
    session.client.patientUntil = timeout?.deadline ?? Infinity;
    const parameters = this.#parameters(session);
    const mayBeSeveral =
      this.#protocol === 'text' && hasFlag(config, 'MULTI_STATEMENTS', Boolean(config.multipleStatements));
    if (isStreamed && session.describe(sql, session.dialect.encodeParameter(null)).kinds.join() === 'query') {
      const cursor = await session.openCursor(sql, parameters);
      timeout?.clear();
      session.client.patientUntil = Infinity;
      try {
        const reader = this.#reader(cursor, session);
        for (let rows = cursor.read(STREAM_BATCH); rows.length > 0; rows = cursor.read(STREAM_BATCH)) {
          await this.#emitRows(rows, reader);
          await yieldIfDue(rows.length);
          if (this.#query.isAbandoned) break;
        }
      } finally {
        cursor.close();
      }
      return 0;
    }
    const results: [StatementResult, serverStatus: number][] = [];
    try {
      if (mayBeSeveral)
        await session.executeEach(sql, (result) => results.push([result, serverStatusOf(session, true)]));
      else for (const result of await session.execute(sql, parameters, true)) results.push([result, 0]);
      if (results.length === 0) throw mysqlError(1065, 'Query was empty');
      results.at(-1)![1] = serverStatusOf(session);
    } finally {
      timeout?.clear();
      // The results before a failed statement stand.
      for (const [result, status] of results) await this.#deliver(result, status, session);
    }
    return results[0]![0].rowsComputed;
  }

  #parameters(session: Session): Parameter[] {
    const { sql, values } = this.#query;
    const { config } = this.#channel;
    const list = this.#protocol === 'binary' ? (values as unknown[]) : undefined;
    const check = textCheck(config);
    if (check) for (const text of [sql, ...(list ?? [])]) if (typeof text === 'string') check(text);
    return list ? encodeParameters(list, describePrepared(session, sql), session.dialect, config.timezone) : [];
  }

  #deliver(result: StatementResult, status: number, session: Session): Promise<void> | undefined {
    if (result.fields.length === 0) {
      const header = new ResultSetHeader(result, this.#channel.config, status);
      this.#answers.push([header, undefined]);
      this.#query.emit('fields', undefined);
      this.#query.emit('result', header);
      return undefined;
    }
    const reader = this.#reader(result, session);
    if (!this.#query.onResult) return this.#emitRows(result.rows, reader);
    this.#answers.at(-1)![0] = result.rows.map(reader.read);
    return undefined;
  }

  /** Starts a result that has rows. */
  #reader({ fields }: Pick<StatementResult, 'fields'>, session: Session): RowReader {
    const reader = rowReader(fields, session.dialect.name, this.#options, this.#protocol);
    this.#answers.push([[], reader.fields]);
    this.#query.emit('fields', reader.fields);
    return reader;
  }

  async #emitRows(rows: readonly (readonly Value[])[], reader: RowReader): Promise<void> {
    for (const row of rows) {
      const { room } = this.#query;
      if (room) {
        this.#freeConnection();
        await room;
      }
      const resumed = this.#channel.resumed();
      if (resumed) await resumed;
      if (this.#query.isAbandoned) return;
      this.#query.emit('result', reader.read(row), this.#answers.length - 1);
    }
  }
}
