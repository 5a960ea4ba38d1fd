/** The root of every error that Holorm throws. `code` is stable; the message may improve. */
export class HoloError extends Error {
  override name = 'HoloError';
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The optional parts of a server's error report, under the names that `pg` gives them. */
export interface ErrorFields {
  detail?: string;
  hint?: string;
  schema?: string;
  table?: string;
  column?: string;
  constraint?: string;
  dataType?: string;
  /** The 1-based offset in the statement, in digits. */
  position?: string;
}

/** A statement failed. `code` is what the server's usual client gives: for PostgreSQL, the SQLSTATE. */
export class DatabaseError extends HoloError implements ErrorFields {
  override name = 'DatabaseError';
  severity = 'ERROR';
  detail: string | undefined;
  hint: string | undefined;
  schema: string | undefined;
  table: string | undefined;
  column: string | undefined;
  constraint: string | undefined;
  dataType: string | undefined;
  position: string | undefined;
  /** For MySQL and MariaDB, whose `code` is a name such as `ER_DUP_ENTRY`. */
  declare errno?: number;
  declare sqlState?: string;

  constructor(code: string, message: string, fields?: ErrorFields) {
    super(code, message);
    Object.assign(this, fields);
  }
}

/** What other servers' reports tell and PostgreSQL's fields don't. */
export interface ErrorFacts {
  /** The cells of a key that is taken, as their types spell them. */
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

export function factsOf(error: DatabaseError): ErrorFacts {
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
