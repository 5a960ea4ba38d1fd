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
}

/** A query's rows, computed as they are read, from the state in which it began. */
export interface ResultCursor {
  readonly fields: readonly Field[];
  /** Up to `count` more rows; fewer means the end. */
  read(count: number): readonly (readonly Value[])[];
  close(): void;
}

export function done(command: string, rowCount: number | null = null): StatementResult {
  return { command, rowCount, fields: [], rows: [], rowsComputed: 0 };
}

/** One column of text. */
export function listing(command: string, name: string, lines: readonly string[]): StatementResult {
  return { ...done(command), fields: [{ name, type: types.text }], rows: lines.map((line) => [line]) };
}
