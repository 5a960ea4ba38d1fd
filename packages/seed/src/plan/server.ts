import type { ColumnDefinition, DataType, Datum, DialectName, QualifiedName, TableDefinition } from '@holorm/core';
import type { Dialect } from '@holorm/sql';
import type { ServerFamily, TargetConnection } from '../connections/connection.ts';
import type { CellFormatter } from '../source/formatters.ts';
import type { SourceColumn } from '../source/selection.ts';
import type { Job } from './job.ts';

export interface RealColumn extends ColumnDefinition {
  /** PostgreSQL's: the type under a domain, and whether the domain has a default. */
  readonly domain?: { readonly type: string; readonly hasDefault: boolean };
}

/** A table of a real database. Those of MySQL and SQLite are all in the schema `public`. */
export interface RealTable extends TableDefinition<RealColumn> {
  /** MySQL's storage engine, if it is one that cannot roll back. */
  readonly lastingEngine?: string;
  /** PostgreSQL's: whether its policies apply to this user. */
  readonly hasRowSecurity?: boolean;
}

/** What decides, beside the tables, what a name means in a session. */
export interface NameContext {
  readonly database?: string;
  /** The schemas in which a name with no schema is looked for. New tables go in the first. */
  readonly searchPath: readonly string[];
  readonly views: readonly QualifiedName[];
}

/** All that differs between the kinds of real database. */
export interface Server {
  readonly family: ServerFamily;
  /** Its grammar reads the server's SQL. */
  readonly dialect: Dialect;
  quote(name: string): string;
  path(table: QualifiedName): string;
  /** Writes a cell of the mock as an SQL literal. */
  literal(type: DataType): CellFormatter;
  /** The column type for a cell of the mock. `isKeyed` says that an index will hold it. */
  typeFor(column: SourceColumn, from: DialectName, isKeyed: boolean): string;
  /** Undefined for a type that Holorm lacks. */
  readType(column: Pick<RealColumn, 'type' | 'enumLabels'>): DataType | undefined;
  /** A test of whether such a column would hold a value unchanged, unless it surely holds them all. */
  keeps(
    type: DataType,
    column: Pick<RealColumn, 'type' | 'enumLabels' | 'domain'>,
  ): ((value: Datum) => boolean) | undefined;
  /** Refuses a session with an open transaction. Any other is left as it was found. */
  withSession<T>(connection: TargetConnection, work: () => Promise<T>): Promise<T>;
  readNameContext(connection: TargetConnection): Promise<NameContext>;
  readTables(connection: TargetConnection): Promise<RealTable[]>;
  /** Fills the tables in one transaction, which a dry run rolls back. */
  load(job: Job): Promise<void>;
}

export const serverFamilyOf = (dialect: DialectName): ServerFamily => (dialect === 'mariadb' ? 'mysql' : dialect);

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
