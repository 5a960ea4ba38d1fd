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

/** A statement failed. `code` is the SQLSTATE that the real server would send. */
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

  constructor(code: string, message: string, fields?: ErrorFields) {
    super(code, message);
    Object.assign(this, fields);
  }
}

/** Refuses, by name, something that the real server would answer. */
export function unsupported(feature: string, hint?: string): DatabaseError {
  return new DatabaseError('0A000', `Holorm does not support ${feature}`, { hint });
}
