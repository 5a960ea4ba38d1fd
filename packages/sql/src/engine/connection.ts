import { DatabaseError, HoloError, isWatched, type Row, type Value } from '@holorm/core';
import { asLimit, tooComplex } from '../bound/tree-size.ts';
import { RecentlyUsed } from '../recently-used.ts';
import { type FunctionCallbacks, installFunctionCallbacks } from './function-callbacks.ts';
import { type Activation, activate, type EngineHost, nesting, type VirtualTable } from './host.ts';
import { DONE, FULL, IO_ERROR, NO_MEMORY, OK, type Pointer, ROW, UTF8 } from './sqlite-api.ts';
import { installTableModule } from './table-module.ts';
import { allocate, bindValue, outOfMemory, readText, readValue, withCString } from './values.ts';
import { api, startEngine, words } from './wasm.ts';

const READ_WRITE = 6;
/** The size of a sorted run, unless the engine's least is more. */
const RUN_KIB = 512;
const DETERMINISTIC = 0x800;
/** Without it, SQLite prepares a statement again whenever its LIMIT is bound anew. */
const STABLE_PLANS = 1007;
const KEPT_STATEMENTS = 256;
/** A statement that another's callback runs takes its share of the JavaScript stack, which holds about 350. */
const MOST_NESTED = 150;
const PROGRESS_STEPS = 10_000;
/** Longer cells count as steps too, since a few such rows could fill the heap between two reports. */
const LONG_TEXT = 4096;

const FUNCTIONS = [
  { name: 'pure', arity: -1, flags: DETERMINISTIC, callback: 'call' },
  { name: 'impure', arity: -1, flags: 0, callback: 'call' },
  // Only an exact arity displaces SQLite's own `match`, which fails whenever it is called.
  { name: 'match', arity: 2, flags: DETERMINISTIC, callback: 'call' },
  // A probe that no table has taken asks nothing.
  { name: 'regexp', arity: 2, flags: DETERMINISTIC, callback: 'accept' },
] as const;

/** SQLite's words for its limits on a statement's shape. */
const TOO_COMPLEX = /too many|too large|too deep|at most \d+ tables|recursion limit|stack overflow/i;

interface Runtime {
  readonly module: Pointer;
  readonly callbacks: FunctionCallbacks;
  /** Where the engine hands us a pointer. */
  readonly out: Pointer;
}

let runtime: Runtime | undefined;

function startRuntime(): Runtime {
  startEngine();
  return { module: installTableModule(), callbacks: installFunctionCallbacks(), out: allocate(4) };
}

function closeHandle(db: Pointer): void {
  activate({ tables: [], collations: [] }, () => {
    for (let each = api.sqlite3_next_stmt(db, 0); each !== 0; each = api.sqlite3_next_stmt(db, 0))
      api.sqlite3_finalize(each);
    api.sqlite3_close_v2(db);
  });
}

const abandoned = new FinalizationRegistry(closeHandle);

/**
 * A connection to an empty SQLite database, which only runs SELECTs over our tables and functions. Every name in its
 * SQL is one of ours: `pure(site, …)`, `impure(site, …)`, `id MATCH site`, `id REGEXP probe`, and those that the `add…` methods give out.
 */
export class EngineConnection {
  #db: Pointer;
  readonly #runtime: Runtime;
  readonly #tables: VirtualTable[] = [];
  readonly #collations: ((a: string, b: string) => number)[] = [];
  #aggregates = 0;
  #sortsInRuns = false;
  /** Prepared statements that are not running, by their text. */
  readonly #idle = new RecentlyUsed<string, Pointer>(KEPT_STATEMENTS, (statement) => {
    activate(this.#activation(), () => api.sqlite3_finalize(statement));
  });

  constructor() {
    runtime ??= startRuntime();
    this.#runtime = runtime;
    const { callbacks, out } = runtime;
    withCString(':memory:', (name) =>
      withCString('memdb', (files) => api.sqlite3_open_v2(name, out, READ_WRITE, files)),
    );
    const db = words[out >> 2]!;
    this.#db = db;
    abandoned.register(this, db, this);
    api.sqlite3__wasm_db_config_ip(db, STABLE_PLANS, 1, 0);
    this.#execute(`PRAGMA temp_store = MEMORY; PRAGMA cache_size = -${RUN_KIB}`);
    api.sqlite3_progress_handler(db, PROGRESS_STEPS, callbacks.progress, PROGRESS_STEPS);
    for (const { name, arity, flags, callback } of FUNCTIONS) {
      withCString(name, (text) =>
        api.sqlite3_create_function(db, text, arity, UTF8 | flags, 0, callbacks[callback], 0, 0),
      );
    }
  }

  addTable(table: VirtualTable): string {
    const index = this.#tables.push(table) - 1;
    withCString(`t${index}`, (name) => api.sqlite3_create_module(this.#db, name, this.#runtime.module, index));
    return `t${index}`;
  }

  addCollation(compare: (a: string, b: string) => number): string {
    const index = this.#collations.push(compare) - 1;
    withCString(`k${index}`, (name) =>
      api.sqlite3_create_collation(this.#db, name, UTF8, index, this.#runtime.callbacks.collate),
    );
    return `k${index}`;
  }

  /** The function for an aggregate site. It can't take the site as an argument: an empty group passes none. */
  addAggregate(site: number): string {
    const { step, final, value, inverse } = this.#runtime.callbacks;
    for (; this.#aggregates <= site; this.#aggregates++) {
      const index = this.#aggregates;
      withCString(`a${index}`, (name) =>
        api.sqlite3_create_window_function(this.#db, name, -1, UTF8, index, step, final, value, inverse, 0),
      );
    }
    return `a${site}`;
  }

  /** The first `width` columns of each row, computed as they are read. The caller must finish or `return` it. */
  *rows(sql: string, inputs: readonly Value[], width: number, host: EngineHost): Generator<Row, void> {
    if (nesting > MOST_NESTED) throw tooComplex(`more than ${MOST_NESTED} queries each wait for the rows of the next`);
    if (isWatched() !== this.#sortsInRuns) this.#sortInRuns(isWatched());
    const statement = this.#idle.take(sql) ?? this.#prepare(sql, host);
    const activation = this.#activation(host);
    const step = (): number => api.sqlite3_step(statement);
    try {
      for (let index = 0; index < inputs.length; index++) bindValue(statement, index + 1, inputs[index] as Value);
      while (this.#check(activate(activation, step), activation) === ROW) {
        const row: Value[] = [];
        for (let index = 0; index < width; index++) {
          const value = readValue(api.sqlite3_column_value(statement, index));
          if (typeof value === 'string' && value.length > LONG_TEXT) host.progress(value.length >> 4);
          row.push(value);
        }
        yield row;
        this.#assertOpen();
      }
    } finally {
      if (this.#db !== 0) {
        activate(this.#activation(), () => api.sqlite3_reset(statement));
        this.#idle.set(sql, statement);
      }
    }
  }

  close(): void {
    const db = this.#db;
    this.#db = 0;
    if (abandoned.unregister(this)) closeHandle(db);
  }

  /**
   * A sort in memory is one step, which nothing can interrupt. With temporary files, which are in memory here too, the
   * engine sorts short runs, and merges them row by row.
   */
  #sortInRuns(isWanted: boolean): void {
    this.#sortsInRuns = isWanted;
    this.#execute(`PRAGMA temp_store = ${isWanted ? 'FILE' : 'MEMORY'}`);
  }

  #execute(pragmas: string): void {
    withCString(pragmas, (sql) => activate(this.#activation(), () => api.sqlite3_exec(this.#db, sql, 0, 0, 0)));
  }

  #activation(host?: EngineHost): Activation {
    return { tables: this.#tables, collations: this.#collations, host, failure: undefined };
  }

  #prepare(sql: string, host: EngineHost): Pointer {
    const { out } = this.#runtime;
    const activation = this.#activation(host);
    const code = withCString(sql, (text) =>
      activate(activation, () => api.sqlite3_prepare_v2(this.#db, text, -1, out, 0)),
    );
    this.#check(code, activation);
    return words[out >> 2]!;
  }

  #assertOpen(): void {
    if (this.#db === 0)
      throw new HoloError('DATABASE_CLOSED', 'The database was closed while its rows were being read.');
  }

  #check(code: number, { failure }: Activation): number {
    if (failure) throw asLimit(failure.error);
    if (code === OK || code === ROW || code === DONE) return code;
    if (code === NO_MEMORY || code === IO_ERROR || code === FULL) throw outOfMemory();
    const message = readText(api.sqlite3_errmsg(this.#db));
    if (TOO_COMPLEX.test(message)) throw tooComplex(message);
    const argument = /argument of (ntile|nth_value)|argument to (nth_value)/.exec(message);
    if (argument)
      throw new DatabaseError(
        argument[1] === 'ntile' ? '22014' : '22016',
        `argument of ${argument[1] ?? argument[2]} must be greater than zero`,
      );
    throw new DatabaseError('0A000', `Holorm does not support this statement: its engine reports "${message}"`);
  }
}
