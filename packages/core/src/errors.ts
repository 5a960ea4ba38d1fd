/** The codes of Holorm's own errors. A `DatabaseError` has the server's code instead. */
export type ErrorCode =
  | 'CANNOT_LISTEN'
  | 'DATABASE_CLOSED'
  | 'FILE_EXISTS'
  | 'FOREIGN_SNAPSHOT'
  | 'INTERRUPTED'
  | 'INVALID_CONFIG'
  | 'INVALID_FUNCTION'
  | 'INVALID_OPTION'
  | 'INVALID_PATH'
  | 'INVALID_PLUGIN'
  | 'INVALID_QUERY'
  | 'INVALID_SOURCE'
  | 'MISSING_ANSWERS'
  | 'MISSING_DRIVER'
  | 'MODEL_FAILED'
  | 'NOT_A_DATABASE'
  | 'NOT_INITIALIZED'
  | 'NO_ADDRESS'
  | 'NO_DRIVER'
  | 'NO_ENGINE'
  | 'NO_FILES'
  | 'PROCESSOR_FAILED'
  | 'SCAN_FAILED'
  | 'SEED_FAILED'
  | 'STATE_DAMAGED'
  | 'STATE_IN_USE'
  | 'STATE_MISMATCH'
  | 'STATE_NOT_FOUND'
  | 'STATE_NOT_SAVED'
  | 'STATE_TOO_LARGE'
  | 'STATE_TOO_NEW'
  | 'STATE_UNREADABLE'
  | 'TARGET_BUSY'
  | 'TARGET_MISMATCH'
  | 'TARGET_NOT_EMPTY'
  | 'TARGET_UNREACHABLE'
  | 'UNFIT_VALUE'
  | 'UNKNOWN_RULE'
  | 'UNSUPPORTED_DIALECT'
  | 'UNSUPPORTED_DRIVER'
  | 'UNSUPPORTED_TARGET'
  | 'UNSUPPORTED_VERSION'
  | 'WRITE_FAILED'
  | 'WRONG_DIALECT';

/**
 * The root of every error that Holorm throws. `code` is stable; the message may improve.
 *
 * @example
 * ```ts
 * import { HoloError, openDatabase } from 'holorm';
 *
 * const database = await openDatabase({});
 * try {
 *   await database.loadState('demo.json');
 * } catch (error) {
 *   if (!(error instanceof HoloError && error.code === 'STATE_NOT_FOUND')) throw error;
 * }
 * ```
 */
export class HoloError extends Error {
  /** The name of the error's class. */
  override name = 'HoloError';
  /** An `ErrorCode`, or else the server's code in a `DatabaseError`, or one of a plugin's own. */
  readonly code: ErrorCode | (string & {});

  constructor(code: ErrorCode | (string & {}), message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The optional parts of a server's error report, under the names that `pg` gives them. */
export interface ErrorFields {
  /** A second message, with more about the failure. */
  detail?: string | undefined;
  /** Advice on what to do. */
  hint?: string | undefined;
  /** The schema of the table at fault. */
  schema?: string | undefined;
  /** The table at fault. */
  table?: string | undefined;
  /** The column at fault. */
  column?: string | undefined;
  /** The constraint that was violated. */
  constraint?: string | undefined;
  /** The type at fault. */
  dataType?: string | undefined;
  /** The 1-based offset in the statement, in digits. */
  position?: string | undefined;
}

/**
 * A statement failed. `code` is what the server's usual client gives: for PostgreSQL, the SQLSTATE.
 *
 * @example
 * ```ts
 * import { DatabaseError, openDatabase } from 'holorm';
 *
 * const database = await openDatabase({});
 * const error = await database.query('SELECT * FROM nowhere').catch((error: unknown) => error);
 * if (error instanceof DatabaseError) console.log(error.code); // 42P01
 * ```
 */
export class DatabaseError extends HoloError implements ErrorFields {
  /** The name of the error's class. */
  override name = 'DatabaseError';
  /** `ERROR`, or `FATAL` if the connection has ended. */
  severity = 'ERROR';
  /** A second message, with more about the failure. */
  detail: string | undefined;
  /** Advice on what to do. */
  hint: string | undefined;
  /** The schema of the table at fault. */
  schema: string | undefined;
  /** The table at fault. */
  table: string | undefined;
  /** The column at fault. */
  column: string | undefined;
  /** The constraint that was violated. */
  constraint: string | undefined;
  /** The type at fault. */
  dataType: string | undefined;
  /** The 1-based offset in the statement, in digits. */
  position: string | undefined;
  /** For MySQL and MariaDB, the error's number. Their `code` is a name such as `ER_DUP_ENTRY`. */
  declare errno?: number;
  /** For MySQL and MariaDB, the SQLSTATE. */
  declare sqlState?: string;

  constructor(code: string, message: string, fields?: ErrorFields) {
    super(code, message);
    Object.assign(this, fields);
  }
}

/** What other servers' reports tell and PostgreSQL's fields don't. */
export interface ErrorFacts {
  /** The cells of a key that is taken, as their types format them. */
  readonly key?: readonly string[];
  /** The row of the statement at which it failed, from 1. */
  readonly row?: number;
  /** The table that it was writing. */
  readonly table?: { readonly schema: string; readonly name: string };
}

const facts = new WeakMap<DatabaseError, ErrorFacts>();

export function withFacts(error: DatabaseError, more: ErrorFacts): DatabaseError {
  facts.set(error, { ...more, ...facts.get(error) });
  return error;
}

export function errorFactsOf(error: DatabaseError): ErrorFacts {
  return facts.get(error) ?? {};
}

/** Refuses, by name, something that the real server would answer. */
export function unsupported(feature: string, hint?: string): DatabaseError {
  return new DatabaseError('0A000', `Holorm does not support ${feature}`, { hint });
}

/** Undefined if `read` fails as a statement would. */
export function unlessInvalid<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

/** The `name` of every process warning that has no code. */
export const WARNING_NAME = 'HolormWarning';
