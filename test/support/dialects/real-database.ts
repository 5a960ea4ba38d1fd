import type { HoloDatabase } from '@holorm/database';
import type { Connection } from '../outcome.ts';

/** The real half of a pair. It starts empty. */
export interface RealDatabase {
  /** A name that the mock must share, since errors spell it. */
  readonly name?: string;
  /** False for PGlite and sql.js, whose connections all share one session. */
  readonly isServer: boolean;
  /** True for PostgreSQL 15, which Holorm follows. Later versions answer a few things differently. */
  readonly isVersion15?: boolean;
  /** A statement that gives a mock the settings with which this server starts. */
  readonly mockSettings?: string;
  connect(): Promise<Connection>;
  /** Gives a function that leaves the database with the tables of `ddl` and the rows that `mock` starts with. */
  prepareCopy(mock: HoloDatabase, ddl: readonly string[]): Promise<() => Promise<void>>;
  close(): Promise<void>;
}

/** Reads a mock's table, and gives the statement that inserts its rows elsewhere. */
export async function insertionOf(reader: Connection, table: string, columns: unknown[]): Promise<[string, unknown[]]> {
  const rows = await reader.query(`SELECT ${columns} FROM ${table}`);
  return [`INSERT INTO ${table} (${columns}) VALUES ${rows.map((row) => `(${row.map(() => '?')})`)}`, rows.flat()];
}
