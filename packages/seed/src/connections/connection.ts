import { HoloError } from '@holorm/core';

export type ServerFamily = 'postgres' | 'mysql' | 'sqlite';

/** Every cell as text, whatever parsers the app has given its client. */
export type TextRow = readonly (string | null)[];

/** One session of a real database. */
export interface TargetConnection {
  readonly family: ServerFamily;
  query(sql: string): Promise<TextRow[]>;
  /** PostgreSQL's `COPY target FROM STDIN`. */
  copy?(target: string, chunks: AsyncIterable<string>): Promise<void>;
  /** Asks whether `copy` works here, where only the server can tell. */
  takesCopy?(): Promise<boolean>;
  /** Runs a statement of SQLite once for each list of values. */
  repeat?(sql: string, rows: readonly (readonly unknown[])[]): Promise<void>;
  /** Keeps what was committed, where the client does not do so by itself. */
  save?(): Promise<void>;
  /** Closes it, or gives it back to its pool. */
  release(): Promise<void>;
}

export type Release = () => unknown;

export function toTextRow(row: readonly unknown[]): TextRow {
  return row.map((cell) => (cell === null ? null : String(cell)));
}

export async function firstCell(connection: TargetConnection, sql: string): Promise<string | undefined> {
  return (await connection.query(sql))[0]?.[0] ?? undefined;
}

export function openTransaction(): HoloError {
  return new HoloError(
    'TARGET_BUSY',
    'The connection has an open transaction, which was left as it is. Commit it or roll it back first, or give another connection.',
  );
}

/** Ends with `end`, or rolls back on a failure. A connection that is lost needs no help with that. */
export async function inTransaction<T>(
  connection: TargetConnection,
  begin: string,
  end: 'COMMIT' | 'ROLLBACK',
  work: () => Promise<T>,
): Promise<T> {
  await connection.query(begin);
  try {
    const result = await work();
    await connection.query(end);
    return result;
  } catch (error) {
    await connection.query('ROLLBACK').catch(() => {});
    throw error;
  }
}
