export type Family = 'postgres' | 'mysql' | 'sqlite';

/** Every cell as text, whatever parsers the app has given its client. */
export type TextRow = readonly (string | null)[];

/** One session of a real database. */
export interface Connection {
  readonly family: Family;
  query(sql: string): Promise<TextRow[]>;
  /** PostgreSQL's `COPY target FROM STDIN`. */
  copy?(target: string, chunks: AsyncIterable<string>): Promise<void>;
  /** Runs a statement of SQLite once for each list of values. */
  repeat?(sql: string, rows: readonly (readonly unknown[])[]): Promise<void>;
  /** Closes it, or gives it back to its pool. */
  release(): Promise<void>;
}

export type Release = () => unknown;

export function asText(row: readonly unknown[]): TextRow {
  return row.map((cell) => (cell === null ? null : String(cell)));
}

export async function firstCell(connection: Connection, sql: string): Promise<string | undefined> {
  return (await connection.query(sql))[0]?.[0] ?? undefined;
}

/** Commits, or else rolls back. A connection that is lost needs no help with that. */
export async function inTransaction<T>(connection: Connection, begin: string, work: () => Promise<T>): Promise<T> {
  await connection.query(begin);
  try {
    const result = await work();
    await connection.query('COMMIT');
    return result;
  } catch (error) {
    await connection.query('ROLLBACK').catch(() => {});
    throw error;
  }
}
