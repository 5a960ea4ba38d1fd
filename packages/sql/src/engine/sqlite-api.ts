/** An address in the engine's memory. */
export type Pointer = number;

/** A callback's index in the engine's function table. */
export type CallbackPointer = number;

export const OK = 0;
export const ERROR = 1;
export const NO_MEMORY = 7;
export const IO_ERROR = 10;
export const FULL = 13;
export const CONSTRAINT = 19;
export const ROW = 100;
export const DONE = 101;

export const UTF8 = 1;
/** Tells SQLite to copy the bytes that it is given. */
export const TRANSIENT = -1;

/** The part of SQLite's C interface that we call. */
export interface SqliteApi {
  readonly __indirect_function_table: WebAssembly.Table;
  __wasm_call_ctors(): void;
  sqlite3_initialize(): number;
  sqlite3_malloc(bytes: number): Pointer;
  sqlite3_free(pointer: Pointer): void;

  sqlite3_open_v2(name: Pointer, out: Pointer, flags: number, fileSystem: Pointer): number;
  sqlite3_close_v2(db: Pointer): number;
  sqlite3_progress_handler(db: Pointer, steps: number, handler: CallbackPointer, data: number): void;
  sqlite3_errmsg(db: Pointer): Pointer;
  sqlite3_exec(db: Pointer, sql: Pointer, callback: 0, argument: 0, error: 0): number;
  sqlite3__wasm_db_config_ip(db: Pointer, option: number, value: number, out: 0): number;

  sqlite3_prepare_v2(db: Pointer, sql: Pointer, bytes: number, out: Pointer, tail: 0): number;
  sqlite3_next_stmt(db: Pointer, after: Pointer): Pointer;
  sqlite3_step(statement: Pointer): number;
  sqlite3_reset(statement: Pointer): number;
  sqlite3_finalize(statement: Pointer): number;
  sqlite3_column_value(statement: Pointer, column: number): Pointer;
  sqlite3_bind_null(statement: Pointer, index: number): number;
  sqlite3_bind_int64(statement: Pointer, index: number, value: bigint): number;
  sqlite3_bind_double(statement: Pointer, index: number, value: number): number;
  sqlite3_bind_text(statement: Pointer, index: number, text: Pointer, bytes: number, free: number): number;
  sqlite3_bind_blob(statement: Pointer, index: number, blob: Pointer, bytes: number, free: number): number;

  sqlite3_value_blob(value: Pointer): Pointer;
  sqlite3_value_type(value: Pointer): number;
  sqlite3_value_double(value: Pointer): number;
  sqlite3_value_int64(value: Pointer): bigint;
  sqlite3_value_text(value: Pointer): Pointer;
  sqlite3_value_bytes(value: Pointer): number;

  sqlite3_result_null(context: Pointer): void;
  sqlite3_result_int(context: Pointer, value: number): void;
  sqlite3_result_int64(context: Pointer, value: bigint): void;
  sqlite3_result_double(context: Pointer, value: number): void;
  sqlite3_result_text(context: Pointer, text: Pointer, bytes: number, free: number): void;
  sqlite3_result_blob(context: Pointer, blob: Pointer, bytes: number, free: number): void;
  sqlite3_result_zeroblob(context: Pointer, bytes: number): void;
  sqlite3_result_error_code(context: Pointer, code: number): void;
  sqlite3_user_data(context: Pointer): number;
  sqlite3_aggregate_context(context: Pointer, bytes: number): Pointer;

  sqlite3_create_function(
    db: Pointer,
    name: Pointer,
    arity: number,
    flags: number,
    data: number,
    call: CallbackPointer,
    step: 0,
    final: 0,
  ): number;
  sqlite3_create_window_function(
    db: Pointer,
    name: Pointer,
    arity: number,
    flags: number,
    data: number,
    step: CallbackPointer,
    final: CallbackPointer,
    value: CallbackPointer,
    inverse: CallbackPointer,
    destroy: 0,
  ): number;
  sqlite3_create_collation(
    db: Pointer,
    name: Pointer,
    encoding: number,
    data: number,
    compare: CallbackPointer,
  ): number;

  sqlite3_create_module(db: Pointer, name: Pointer, module: Pointer, data: number): number;
  sqlite3_declare_vtab(db: Pointer, sql: Pointer): number;
  sqlite3_vtab_collation(info: Pointer, constraint: number): Pointer;
  sqlite3_vtab_distinct(info: Pointer): number;
  sqlite3_vtab_rhs_value(info: Pointer, constraint: number, out: Pointer): number;
  sqlite3_vtab_in(info: Pointer, constraint: number, handle: number): number;
  sqlite3_vtab_in_first(list: Pointer, out: Pointer): number;
  sqlite3_vtab_in_next(list: Pointer, out: Pointer): number;
}
