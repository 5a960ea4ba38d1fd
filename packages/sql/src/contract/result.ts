import { type Field, types, type Value } from '@holorm/core';

/** What one statement gave, before a client turns it into JavaScript values. */
export interface StatementResult {
  /** The server's command tag with no count: `SELECT`, `INSERT`, `CREATE TABLE`. Empty for an empty statement. */
  readonly command: string;
  /** Rows returned or affected; null where the server sends no count. */
  readonly rowCount: number | null;
  readonly fields: readonly Field[];
  readonly rows: readonly (readonly Value[])[];
  /** How many table rows the statement had to look at. */
  readonly rowsComputed: number;
  readonly written?: Readonly<WriteCounts>;
}

/** What MySQL and SQLite tell of a write, beside its count of rows. */
export interface WriteCounts {
  /** The rows that were offered to an insert, or found by an update or a delete. */
  offered: number;
  inserted: number;
  /** The updated rows that now differ, where writes go row by row. */
  changed: number;
  /** The rows that REPLACE deleted. */
  displaced: number;
  /** The first id that was generated for a stored row. */
  firstNumbered?: Value;
  /** The id of the last row inserted or, where writes go row by row, of the last one tried. */
  lastId?: Value;
  /** An id that the statement passed to LAST_INSERT_ID. */
  statedId?: Value;
}

/** A query's rows, computed as they are read, from the state in which it began. */
export interface ResultCursor {
  readonly fields: readonly Field[];
  /** Up to `count` more rows; fewer means the end. */
  read(count: number): readonly (readonly Value[])[];
  close(): void;
}

/** What can be said of a text before it runs. */
export interface Description {
  /** Of each statement: `query`, `insert`, `pragma` and so on. */
  readonly kinds: readonly string[];
  readonly parameterCount: number;
  readonly parameterNames: readonly (string | undefined)[];
  /** The first statement's result columns. */
  readonly fields: readonly Field[];
}

export function done(command: string, rowCount: number | null = null): StatementResult {
  return { command, rowCount, fields: [], rows: [], rowsComputed: 0 };
}

/** One column of text. */
export function listing(command: string, name: string, lines: readonly string[]): StatementResult {
  return { ...done(command), fields: [{ name, type: types.text }], rows: lines.map((line) => [line]) };
}
