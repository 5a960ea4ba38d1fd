import { unsupported, type Value } from '@holorm/core';
import type { Description, Parameter } from '@holorm/sql';
import { floatParameter, sqlite } from '@holorm/sqlite';
import type { SessionSource } from '../session-source.ts';
import { Handle, objectOf, orderParameters, plainCell } from './handle.ts';

/** `sql.js` binds a number as an integer only if it fits 32 bits, and a bigint as text. */
function encode(value: unknown): Parameter {
  if (typeof value === 'number' && value !== (value | 0)) return floatParameter(value);
  if (Array.isArray(value)) return sqlite.encodeParameter(Uint8Array.from(value));
  if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value))
    throw new Error(`Wrong API use : tried to bind a value of an unknown type (${value}).`);
  return sqlite.encodeParameter(typeof value === 'bigint' ? String(value) : value);
}

class Statement {
  readonly #handle: Handle;
  readonly #sql: string;
  readonly #description: Description;
  #fields: Description['fields'];
  #values: unknown = [];
  #rows: Iterator<readonly Value[]> | undefined;
  #row: readonly Value[] = [];

  constructor(handle: Handle, sql: string) {
    this.#handle = handle;
    this.#sql = sql;
    this.#description = handle.describe(sql);
    this.#fields = this.#description.fields;
    if (this.#description.kinds.length > 1) throw unsupported('preparing several statements at once', 'Use exec().');
  }

  bind(values: unknown = []): boolean {
    if (Array.isArray(values) && values.length > this.#description.parameterCount)
      throw new Error('column index out of range');
    this.#values = values;
    this.#rows = undefined;
    return true;
  }

  /** The first step runs the whole statement. */
  step(): boolean {
    if (!this.#rows) {
      const [result] = this.#handle.run(this.#sql, orderParameters(this.#description, this.#values).map(encode));
      this.#fields = result?.fields ?? [];
      this.#rows = (result?.rows ?? []).values();
    }
    const { done, value } = this.#rows.next();
    if (done) this.#rows = undefined;
    this.#row = done ? [] : value;
    return !done;
  }

  get(values?: unknown): unknown[] {
    if (values !== undefined && values !== null && this.bind(values)) this.step();
    return this.#row.map(plainCell);
  }

  getAsObject(values?: unknown): Record<string, unknown> {
    const cells = this.get(values);
    return objectOf({ fields: this.#fields }, cells);
  }

  getColumnNames(): string[] {
    return this.#fields.map(({ name }) => name);
  }

  run(values?: unknown): boolean {
    if (values !== undefined) this.bind(values);
    this.step();
    return this.reset();
  }

  reset(): boolean {
    return this.bind([]);
  }

  free(): boolean {
    return this.reset();
  }
}

/** A connection, shaped as a database of `sql.js`. As there, foreign keys start switched off. */
export class Database {
  readonly #handle: Handle;

  constructor(source: SessionSource) {
    this.#handle = new Handle(source, 'sql.js', (code, message) => Object.assign(new Error(message), { code }));
    this.#handle.run('PRAGMA foreign_keys = OFF');
  }

  prepare(sql: string, values?: unknown): Statement {
    const statement = new Statement(this.#handle, sql);
    if (values !== undefined && values !== null) statement.bind(values);
    return statement;
  }

  /** A result for each statement that gave rows. */
  exec(sql: string, values?: unknown): { columns: string[]; values: unknown[][] }[] {
    const parameters = values ? orderParameters(this.#handle.describe(sql), values).map(encode) : [];
    const results = this.#handle.run(sql, parameters).filter(({ rows }) => rows.length > 0);
    return results.map(({ fields, rows }) => ({
      columns: fields.map(({ name }) => name),
      values: rows.map((row) => row.map(plainCell)),
    }));
  }

  run(sql: string, values?: unknown): this {
    this.exec(sql, values);
    return this;
  }

  getRowsModified(): number {
    return this.#handle.session.memory.changes;
  }

  create_function(name: string, implementation: (...args: never[]) => unknown): this {
    const encodeResult = (value: unknown): Value => (encode(value) as { value: Value }).value;
    this.#handle.session.addUntypedFunction(name, (args) =>
      encodeResult(implementation(...(args.map(plainCell) as never[]))),
    );
    return this;
  }

  export(): never {
    throw unsupported('exporting a database file', 'Use holo.saveState() to keep the changes.');
  }

  close(): void {
    this.#handle.session.close();
  }
}

/** What `initSqlJs` resolves to, where every `Database` is a session of `database`. */
export function createSqlJs(database: SessionSource): { readonly Database: new () => Database } {
  return {
    Database: class extends Database {
      constructor() {
        super(database);
      }
    },
  };
}
