import { type Parameter, type StatementResult, yieldIfDue } from '@holorm/sql';
import { floatParameter, sqlite } from '@holorm/sqlite';
import type { SessionSource } from '../session-source.ts';
import { bufferedCell, Handle, objectOf, orderParameters } from './handle.ts';

type Done<T = undefined> = (this: { lastID: number; changes: number }, error: Error | null, result?: T) => void;

const NUMBERS: Readonly<Record<string, number>> = {
  SQLITE_ERROR: 1,
  SQLITE_ABORT: 4,
  SQLITE_BUSY: 5,
  SQLITE_READONLY: 8,
  SQLITE_INTERRUPT: 9,
  SQLITE_TOOBIG: 18,
  SQLITE_CONSTRAINT: 19,
  SQLITE_MISMATCH: 20,
};

function clientError(extended: string, message: string): Error {
  const code = extended.split('_', 2).join('_');
  return Object.assign(new Error(`${code}: ${message}`), { errno: NUMBERS[code], code });
}

/** `sqlite3` binds a number as an integer only if it fits 32 bits, and a Date as its milliseconds. */
function encode(given: unknown): Parameter {
  const value = Object.prototype.toString.call(given) === '[object Date]' ? Number(given) : given;
  if (typeof value === 'number' && value !== (value | 0)) return floatParameter(value);
  return sqlite.encodeParameter(
    typeof value === 'object' && value !== null && !ArrayBuffer.isView(value) ? String(value) : value,
  );
}

/** The part of a connection of the `sqlite3` package that TypeORM 0.3 and Knex use. */
class Database {
  readonly #handle: Handle;

  constructor(source: SessionSource, done: unknown) {
    this.#handle = new Handle(source, 'sqlite3', clientError);
    this.#answer([done], () => void this.#handle.run('PRAGMA foreign_keys = OFF'));
  }

  run(sql: string, ...rest: unknown[]): this {
    return this.#answer(rest, (values) => void this.#execute(sql, values));
  }

  all(sql: string, ...rest: unknown[]): this {
    return this.#answer(rest, (values) => this.#rows(sql, values));
  }

  get(sql: string, ...rest: unknown[]): this {
    return this.#answer(rest, (values) => this.#rows(sql, values)[0]);
  }

  exec(sql: string, done?: Done): this {
    return this.#answer([done], () => void this.#handle.run(sql));
  }

  close(done?: Done): void {
    this.#answer([done], () => this.#handle.session.close());
  }

  #execute(sql: string, values: unknown): StatementResult | undefined {
    const isPlain = Array.isArray(values) && values.length === 0;
    return this.#handle.run(sql, isPlain ? [] : orderParameters(this.#handle.describe(sql), values).map(encode))[0];
  }

  #rows(sql: string, values: unknown): unknown[] {
    const result = this.#execute(sql, values);
    return result?.rows.map((row) => objectOf(result, row.map(bufferedCell))) ?? [];
  }

  /** The last argument may be a callback, and those before it are the values or one list or object of them. */
  #answer<T>(args: readonly unknown[], work: (values: unknown) => T): this {
    const done = args.findLast((arg) => typeof arg === 'function') as Done<T> | undefined;
    const values = args.filter((arg) => arg !== done && arg !== undefined);
    const isWhole = values.length === 1 && (Array.isArray(values[0]) || values[0]?.constructor === Object);
    const outcome = new Promise<T>((resolve) => resolve(work(isWhole ? values[0] : values))).finally(yieldIfDue);
    const { lastInsertId, changes } = this.#handle.session.memory;
    const counts = { lastID: Number(lastInsertId), changes };
    if (done)
      outcome.then(
        (result) => done.call(counts, null, result),
        (error) => done.call(counts, error),
      );
    return this;
  }
}

export interface Sqlite3Module {
  readonly Database: new (name: string, ...rest: unknown[]) => Database;
  verbose(): Sqlite3Module;
}

/** An object to use in place of the `sqlite3` module, whose every `Database` is a session of `database`. */
export function createSqlite3(database: SessionSource): Sqlite3Module {
  const module = {
    OPEN_READWRITE: 2,
    OPEN_CREATE: 4,
    verbose: (): Sqlite3Module => module,
    Database: class extends Database {
      constructor(_name: string, ...rest: unknown[]) {
        super(database, rest.at(-1));
      }
    },
  };
  return module;
}
