import type { ServerErrorClass } from './server-error.ts';

export type TypeParser = (text: string) => unknown;

export interface TypeParsers {
  getTypeParser(oid: number, format?: 'text'): TypeParser;
}

export interface TypeRegistry extends TypeParsers {
  setTypeParser(oid: number, parser: TypeParser): void;
}

export interface PgDefaults {
  /** Sends dates in UTC rather than in the process's zone. */
  parseInputDatesAsUTC?: boolean;
  /** Setting it makes `bigint` cells numbers, or strings again. */
  parseInt8?: boolean;
  query_timeout?: number | false;
  /** Refused. */
  binary?: boolean;
}

/**
 * The parts of `pg` that an app configures, or tests against, for the whole process. Giving the app's own keeps its
 * `setTypeParser` calls and its `instanceof DatabaseError` checks in force.
 */
export interface PgEnvironment {
  readonly types: TypeRegistry;
  readonly defaults: PgDefaults;
  /** `pg` exports it from 8.6 on. */
  readonly DatabaseError?: ServerErrorClass;
}
