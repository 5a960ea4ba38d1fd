import { unsupported, type Value } from '@holorm/core';
import type { Description, Parameter } from '@holorm/sql';
import { floatParameter, sqlite } from '@holorm/sqlite';
import type { SessionSource } from '../session-source.ts';
import { bufferedCell, Handle, objectOf } from './handle.ts';

class SqliteError extends Error {
  override name = 'SqliteError';
  readonly code: string;

  constructor(message: string, code: string) {
    super(message);
    this.code = code;
  }
}

function encode(value: unknown): Parameter {
  if (typeof value === 'number') return floatParameter(value);
  if (
    typeof value === 'string' ||
    typeof value === 'bigint' ||
    value === null ||
    value === undefined ||
    ArrayBuffer.isView(value)
  )
    return sqlite.encodeParameter(value);
  throw new TypeError('SQLite3 can only bind numbers, strings, bigints, buffers, and null');
}

class Statement {
  readonly source: string;
  /** Whether it gives rows. */
  readonly reader: boolean;
  readonly readonly: boolean;
  readonly #handle: Handle;
  readonly #description: Description;
  #shape: 'object' | 'raw' | 'pluck' = 'object';
  #bound: Parameter[] | undefined;

  constructor(handle: Handle, source: string) {
    const description = handle.describe(source);
    const [kind, another] = description.kinds;
    if (!kind || another)
      throw new RangeError(`The supplied SQL string contains ${kind ? 'more than one statement' : 'no statements'}`);
    this.source = source;
    this.reader = description.fields.length > 0 || kind === 'explain' || (kind === 'pragma' && !/[=(]/.test(source));
    this.readonly = !/^(insert|update|delete)$/.test(kind);
    this.#handle = handle;
    this.#description = description;
  }

  run(...values: unknown[]): { changes: number; lastInsertRowid: number } {
    const [result] = this.#handle.run(this.source, this.#parameters(values));
    return {
      changes: result?.written ? result.rowCount! : 0,
      lastInsertRowid: Number(this.#handle.session.memory.lastInsertId),
    };
  }

  all(...values: unknown[]): unknown[] {
    this.#assertReader();
    const [result] = this.#handle.run(this.source, this.#parameters(values));
    return result!.rows.map((row) => this.#shaped(result!, row));
  }

  get(...values: unknown[]): unknown {
    const [first] = this.iterate(...values);
    return first;
  }

  *iterate(...values: unknown[]): Generator<unknown, void> {
    if (this.#description.kinds[0] !== 'query') return yield* this.all(...values);
    for (const row of this.#handle.rows(this.source, this.#parameters(values)))
      yield this.#shaped(this.#description, row);
  }

  raw(isOn = true): this {
    this.#shape = isOn ? 'raw' : 'object';
    return this;
  }

  pluck(isOn = true): this {
    this.#shape = isOn ? 'pluck' : 'object';
    return this;
  }

  bind(...values: unknown[]): this {
    this.#bound = this.#parameters(values);
    return this;
  }

  columns(): { name: string }[] {
    return this.#description.fields.map(({ name }) => ({ name }));
  }

  safeIntegers(isOn = true): this {
    if (isOn) throw unsupported('safeIntegers', 'Read a large integer with CAST(… AS TEXT).');
    return this;
  }

  #assertReader(): void {
    if (!this.reader) throw new TypeError('This statement does not return data. Use run() instead');
  }

  #shaped(result: Pick<Description, 'fields'>, row: readonly Value[]): unknown {
    const cells = row.map(bufferedCell);
    return this.#shape === 'object' ? objectOf(result, cells) : this.#shape === 'raw' ? cells : cells[0];
  }

  /** Lists give the values of `?` in turn, and one object those of the names. */
  #parameters(values: readonly unknown[]): Parameter[] {
    if (this.#bound) return this.#bound;
    const { parameterCount, parameterNames } = this.#description;
    const named = values.find((value) => Object.prototype.toString.call(value) === '[object Object]');
    const listed = values.filter((value) => named === undefined || value !== named).flat();
    let used = 0;
    const parameters = Array.from({ length: parameterCount }, (_, index) => {
      const name = parameterNames[index]?.slice(1);
      if (name === undefined && used >= listed.length) throw new RangeError('Too few parameter values were provided');
      if (name !== undefined && !(name in Object(named))) throw new RangeError(`Missing named parameter "${name}"`);
      return encode(name === undefined ? listed[used++] : Reflect.get(Object(named), name));
    });
    if (used < listed.length) throw new RangeError('Too many parameter values were provided');
    return parameters;
  }
}

type Work = (...args: never[]) => unknown;

/** A connection, shaped as one of `better-sqlite3`. */
export class Database {
  readonly name: string;
  readonly memory = true;
  readonly readonly = false;
  open = true;
  readonly #handle: Handle;

  constructor(source: SessionSource, name = ':memory:') {
    this.name = name;
    this.#handle = new Handle(source, 'better-sqlite3', (code, message) => new SqliteError(message, code));
  }

  get inTransaction(): boolean {
    return this.#handle.session.status !== 'idle';
  }

  prepare(sql: string): Statement {
    return new Statement(this.#open(), sql);
  }

  exec(sql: string): this {
    this.#open().run(sql);
    return this;
  }

  pragma(text: string, { simple = false } = {}): unknown {
    const [result] = this.#open().run(`PRAGMA ${text}`);
    const rows = result!.rows.map((row) => row.map(bufferedCell));
    return simple ? rows[0]?.[0] : rows.map((cells) => objectOf(result!, cells));
  }

  /** Inside another transaction, it is a savepoint. */
  transaction<Body extends Work>(body: Body): Body & Record<'deferred' | 'immediate' | 'exclusive', Body> {
    const run = ((...args: never[]) => {
      const [begin, commit, undo] = this.inTransaction
        ? ['SAVEPOINT nested', 'RELEASE nested', 'ROLLBACK TO nested; RELEASE nested']
        : ['BEGIN', 'COMMIT', 'ROLLBACK'];
      this.exec(begin);
      try {
        const result = body(...args);
        this.exec(commit);
        return result;
      } catch (error) {
        if (this.inTransaction) this.exec(undo);
        throw error;
      }
    }) as Body;
    return Object.assign(run, { deferred: run, immediate: run, exclusive: run });
  }

  /** Unlike a real connection's, the function serves every connection to the database. */
  function(name: string, options: object, implementation: Work = options as Work): this {
    const encodeResult = (value: unknown): Value => (encode(value) as { value: Value }).value;
    this.#open().session.addUntypedFunction(name, (args) =>
      encodeResult(implementation(...(args.map(bufferedCell) as never[]))),
    );
    return this;
  }

  defaultSafeIntegers(isOn = true): this {
    if (isOn) throw unsupported('defaultSafeIntegers', 'Read a large integer with CAST(… AS TEXT).');
    return this;
  }

  loadExtension(path: string): never {
    throw unsupported(`loading the extension ${path}`);
  }

  close(): this {
    this.open = false;
    this.#handle.session.close();
    return this;
  }

  #open(): Handle {
    if (!this.open) throw new TypeError('The database connection is not open');
    return this.#handle;
  }
}

export type BetterSqlite3Module = (new (name?: string) => Database) & { readonly SqliteError: typeof SqliteError };

/** A class to use in place of the `better-sqlite3` module, whose every instance is a session of `database`. */
export function createBetterSqlite3(database: SessionSource): BetterSqlite3Module {
  class BoundDatabase extends Database {
    static readonly SqliteError = SqliteError;

    constructor(name?: string) {
      super(database, name);
    }
  }
  // The real module may be called without `new`, and TypeORM does so up to 0.3.27.
  return new Proxy(BoundDatabase, { apply: (_, __, [name]) => new BoundDatabase(name) });
}
