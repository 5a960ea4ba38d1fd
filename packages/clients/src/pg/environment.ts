import type { ServerErrorClass } from './server-error.ts';

/** Turns a cell's text into a JavaScript value. */
export type TypeParser = (text: string) => unknown;

/** Says how the cells of each type are read. */
export interface TypeParsers {
  /** The parser for the type with that OID. */
  getTypeParser(oid: number, format?: 'text'): TypeParser;
}

/** Parsers that can be changed, as `pg.types` is. */
export interface TypeRegistry extends TypeParsers {
  /** Sets the parser for the type with that OID. */
  setTypeParser(oid: number, parser: TypeParser): void;
}

/** The members of `pg.defaults` that Holorm reads. */
export interface PgDefaults {
  /** Sends dates in UTC rather than in the process's zone. */
  parseInputDatesAsUTC?: boolean;
  /** Setting it makes `bigint` cells numbers, or strings again. */
  parseInt8?: boolean;
  /** Milliseconds after which a query fails, for clients that set none. */
  query_timeout?: number | false;
  /** Binary results are not supported, so queries are refused while this is true. */
  binary?: boolean;
}

/**
 * The parts of `pg` that an app configures, or tests against, for the whole process. Giving the app's own keeps its
 * `setTypeParser` calls and its `instanceof DatabaseError` checks in force.
 */
export interface PgEnvironment {
  /** The parsers that clients start with. */
  readonly types: TypeRegistry;
  /** The settings that clients start with. */
  readonly defaults: PgDefaults;
  /** The class of a failed statement's error. Before 8.6, `pg` exports none, and Holorm uses its own. */
  readonly DatabaseError: ServerErrorClass;
}
