import { EventEmitter } from 'node:events';
import { Readable, type ReadableOptions } from 'node:stream';
import { DatabaseError } from '@holorm/core';
import type { FieldPacket } from './field-packet.ts';
import { type QueryOptions, withoutUndefined } from './options.ts';

export type Answer = [result: unknown, fields: FieldPacket[] | (FieldPacket[] | undefined)[] | undefined];
export type QueryCallback = (error: Error | null, ...answer: Partial<Answer>) => void;

/** What `query` and `execute` return. With no callback, it emits its rows. */
export class Query extends EventEmitter {
  sql: string;
  values: unknown;
  onResult: QueryCallback | undefined;
  readonly timeout: number | undefined;
  /** Undefined for a bare text. */
  readonly options: QueryOptions | undefined;
  #stream: Readable | undefined;
  #onDemand: () => void = () => {};
  #isFull = false;

  constructor(query: string | QueryOptions, values?: unknown, callback?: QueryCallback) {
    super();
    const given: QueryOptions = typeof query === 'string' ? { sql: query } : query;
    // SQL tags define these two as getters.
    this.options =
      typeof query === 'string' ? undefined : withoutUndefined({ ...query, sql: query.sql, values: query.values });
    this.sql = given.sql;
    this.values = values === undefined || typeof values === 'function' ? given.values : values;
    this.onResult = typeof values === 'function' ? (values as QueryCallback) : callback;
    this.timeout = given.timeout;
  }

  get isStreamed(): boolean {
    return this.#stream !== undefined && !this.onResult;
  }

  /** Whether its stream has been destroyed, so that nobody wants the rest of its rows. */
  get isAbandoned(): boolean {
    return this.#stream?.destroyed === true;
  }

  /** A promise for the time when its stream has room again, if it has none. */
  get room(): Promise<void> | undefined {
    if (!this.#isFull || this.isAbandoned) return undefined;
    return new Promise((resolve) => {
      this.#onDemand = resolve;
    });
  }

  stream(options?: ReadableOptions): Readable {
    const wake = (): void => {
      this.#isFull = false;
      this.#onDemand();
    };
    const stream = new Readable({ ...options, objectMode: true, emitClose: true, autoDestroy: true, read: wake });
    stream.once('close', () => {
      wake();
      if (!stream.readableEnded) stream.emit('end');
    });
    this.on('fields', (fields) => stream.destroyed || stream.emit('fields', fields));
    this.on('result', (row, index) => {
      if (stream.destroyed) return;
      this.#isFull = !stream.push(row);
      stream.emit('result', row, index);
    });
    this.on('error', (error) => stream.destroy(error));
    this.on('end', () => stream.destroyed || stream.push(null));
    this.#stream = stream;
    return stream;
  }

  /** Tells the callback, or else the listeners. */
  fail(error: unknown): void {
    if (this.onResult) this.onResult(clientError(error, this.sql));
    else this.emit('error', clientError(error, this.sql));
  }

  // biome-ignore lint/suspicious/noThenProperty: as in mysql2, it tells whoever awaits a query of the mistake
  then(): never {
    throw new Error('A query of the callback API is not a promise. Call promise() on its connection or pool first.');
  }

  catch(): never {
    return this.then();
  }
}

export function connectionLost(): Error {
  const error = new Error('Connection lost: The server closed the connection.');
  return Object.assign(error, { fatal: true, code: 'PROTOCOL_CONNECTION_LOST' });
}

/** MySQL's last words to an idle client, which `mysql2` passes on with their number for a code. */
export function inactivityError(): Error {
  const advice = 'See wait_timeout and interactive_timeout for configuring this behavior.';
  const error = new Error(`The client was disconnected by the server because of inactivity. ${advice}`);
  return Object.assign(error, { fatal: true, code: 4031 });
}

export function clientError(error: unknown, sql?: string): Error {
  if (!(error instanceof DatabaseError)) return error as Error;
  if (error.severity === 'FATAL') return connectionLost();
  const { code, errno, sqlState, message } = error;
  return Object.assign(new Error(message), { code, errno, sqlState, sqlMessage: message, sql });
}
