import type { ColumnSource } from './column-source.ts';
import type { DataType, Datum, Int, Value } from './data-type.ts';

export interface QualifiedName {
  readonly schema: string;
  readonly name: string;
}

/** What a table is. It never changes: writes live in a layer above it. */
export interface Table extends QualifiedName {
  /** Other names under which statements find the table. */
  readonly aliases: readonly QualifiedName[];
  /** The count of computed rows. */
  readonly size: number;
  readonly writeable: boolean;
  readonly columns: readonly Column[];
  /** The primary key, if there is one, comes first. */
  readonly uniqueKeys: readonly UniqueKey[];
  readonly foreignKeys: readonly ForeignKey[];
  readonly checks: readonly Check[];
  readonly indexes?: readonly Index[];
  /** For each of the first rows that the config pins: where it does so, and the columns that it gives. */
  readonly pinnedRows?: readonly { readonly place: string; readonly columns: readonly string[] }[];
}

/** An index that is not unique. It does nothing here, and is kept for a real table that is made from this one. */
export interface Index {
  readonly name: string;
  readonly columns: readonly string[];
  readonly where?: string;
}

export interface Column {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
  readonly source: ColumnSource;
  /** What an insert that omits the column stores. */
  readonly default?: { readonly value: Value } | { readonly sql: string };
  /**
   * Inserts draw from a sequence that resumes after the largest computed value. `always` refuses a given value, and
   * `counter` also draws when it is given NULL.
   */
  readonly identity?: 'serial' | 'byDefault' | 'always' | 'counter';
  /** The SQL expression that an update stores here if it changes the row and omits the column. */
  readonly onUpdate?: string;
  /** The SQL expression of a generated column. */
  readonly generatedAs?: string;
  /** Where `type` only tells how SQLite keeps the cells: the type that they stand for, and the way back to it. */
  readonly declared?: { readonly type: DataType; readonly typeName?: string; load(stored: Datum): Datum };
  /** What errors call it. */
  readonly label?: string;
  /** Where the computed cells come from, and why. */
  readonly provenance?: () => { readonly source: string; readonly reason: string };
  /** A rule that no hint asked for makes it agree with other columns. */
  readonly isInferred?: boolean;
  /** The config's keys that decide the computed cells. */
  readonly recipe?: () => Readonly<Record<string, unknown>>;
}

/** When a deferrable constraint is checked, until a transaction says otherwise. */
export type Deferral = 'immediate' | 'deferred';

export interface UniqueKey {
  readonly name: string;
  readonly primary: boolean;
  /** Indexes into the table's columns. */
  readonly columns: readonly number[];
  /** The SQL condition of a partial index. */
  readonly where?: string;
  readonly nullsNotDistinct?: boolean;
  readonly deferrable?: Deferral;
}

export type ReferentialAction = 'no action' | 'restrict' | 'cascade' | 'set null' | 'set default';

export interface ForeignKey {
  readonly name: string;
  readonly columns: readonly number[];
  readonly parent: QualifiedName;
  readonly parentColumns: readonly number[];
  readonly onDelete: ReferentialAction;
  /** Those of `columns` that ON DELETE SET NULL or SET DEFAULT sets, if not all. */
  readonly onDeleteColumns?: readonly number[];
  readonly onUpdate: ReferentialAction;
  readonly deferrable?: Deferral;
}

export interface Check {
  readonly name: string;
  readonly sql: string;
}

export interface View extends QualifiedName {
  readonly sql: string;
  readonly materialized: boolean;
}

/**
 * Turns SQL over one row of `table` into a function of that row's cells, with a result of the given type.
 * The SQL layer supplies it, which keeps this package free of SQL. `now` is the config's, for a call made before there
 * is a blueprint.
 */
export type ExpressionCompiler = (
  sql: string,
  table: Table,
  type: DataType,
  now?: Int,
) => (cell: (column: number) => Value) => Value;

/** The objects with which a database starts. */
export interface Declarations {
  /** In declared order, empty ones included. */
  readonly schemas: readonly string[];
  readonly tables: readonly Table[];
  readonly views: readonly View[];
  /** The types that casts can name: enums. */
  readonly types: readonly (QualifiedName & { readonly type: DataType })[];
}
