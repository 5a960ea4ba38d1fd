import type { ColumnSettings, TableSettings } from '../config/config.ts';
import type { Place } from '../config/place.ts';
import type { DataType, Datum, Int } from '../types/data-type.ts';
import type { Column, ForeignKey, UniqueKey } from './table.ts';
import type { Storage, TypeSystem } from './type-system.ts';

/** A table of the config, with inherited keys merged in and every name resolved. */
export interface TableSpec {
  readonly schema: string;
  readonly name: string;
  /** What errors call it. */
  readonly label: string;
  readonly settings: TableSettings;
  /** The names that its columns' seeds derive from. */
  readonly seedPath: readonly string[];
  readonly now: Int;
  /** Absent for PostgreSQL. */
  readonly typeSystem?: TypeSystem;
  size: number;
  /** The size was stated, so keys that cannot fill it are an error, and not a reason to shrink. */
  firm: boolean;
  readonly columns: ColumnSpec[];
  readonly keys: KeySpec[];
  /** What gives columns their values; `foreignKeys` is what writes are checked against. */
  readonly references: Reference[];
  readonly foreignKeys: ForeignKey[];
  closure?: { readonly forest: Reference; readonly ancestor: Reference; readonly descendant: Reference };
}

export interface ColumnSpec {
  readonly table: TableSpec;
  readonly index: number;
  readonly name: string;
  readonly label: string;
  readonly settings: ColumnSettings;
  /** The keys that the column gives itself, with none inherited. */
  readonly own: ColumnSettings;
  readonly seed: number;
  type: DataType;
  /** How values of `type` are kept, where statements see another type. */
  storage?: Storage;
  nullable: boolean;
  default?: Column['default'];
  /** The columns that it refers to and may take its values from. Following these always ends. */
  sources: readonly ColumnSpec[];
  /** What default values must fit: the type, or a narrower one of a column that refers to this. */
  valueType: DataType;
  /** It holds no NULLs unless the config asks for some. */
  prefersValues: boolean;
  /**
   * Overlapping references meet in this column or in one that refers to it, as they do in a tenant's id.
   * - `root`: they all take their values from here.
   * - `copy`: it refers to another such column, and leaves none out below its highest value.
   * - `twin`: they take values from here and from unrelated columns, which must all get the same ones.
   */
  sharing?: 'root' | 'copy' | 'twin';
}

export interface KeySpec {
  readonly key: UniqueKey;
  readonly columns: readonly ColumnSpec[];
  readonly place: Place;
}

/** The rows in which a column holds one of some values. */
export interface Condition {
  readonly column: ColumnSpec;
  readonly values: readonly Datum[];
  readonly place: Place;
}

export interface Reference {
  readonly columns: readonly ColumnSpec[];
  readonly parent: TableSpec;
  readonly targets: readonly ColumnSpec[];
  readonly place: Place;
  readonly where?: { readonly column: string; readonly in: readonly unknown[]; readonly place: Place };
}

export function targetOf(reference: Reference, column: ColumnSpec): ColumnSpec {
  return reference.targets[reference.columns.indexOf(column)]!;
}

/** The column that this one takes its values from, if any. */
export function sourceColumnOf(column: ColumnSpec): ColumnSpec | undefined {
  return column.sources[0];
}

export function nameList(columns: readonly ColumnSpec[]): string {
  return `(${columns.map((column) => column.name).join(', ')})`;
}
