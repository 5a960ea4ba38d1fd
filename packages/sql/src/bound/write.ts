import type { AnyKey, StoredTable } from '@holorm/core';
import type { Relation, SelectBlock } from './block.ts';
import type { ColumnRef, Expr } from './expression.ts';

export type BoundWrite = BoundInsert | BoundChange;

interface WriteTarget {
  readonly table: StoredTable;
  /** Stands for the written row in `returning`. */
  readonly target: Relation;
  readonly returning: readonly Expr[];
  readonly names: readonly string[];
}

export interface BoundInsert extends WriteTarget {
  readonly kind: 'insert';
  readonly mode?: 'ignore' | 'replace';
  /** The columns that the source fills, in its order. */
  readonly columns: readonly number[];
  /** An absent cell takes the column's default. */
  readonly source: SelectBlock | readonly (readonly (Expr | undefined)[])[];
  /** With a query for a source: how each cell of `row`, one of its rows, becomes a column's value. */
  readonly casts?: { readonly row: Relation; readonly cells: readonly Expr[] };
  /** OVERRIDING USER VALUE. */
  readonly ignoresIdentity: boolean;
  readonly conflict?: BoundConflict;
}

export interface BoundConflict {
  readonly keys: readonly AnyKey[];
  readonly update?: { readonly excluded: Relation; readonly set: readonly BoundAssignment[]; readonly where?: Expr };
}

export interface BoundAssignment {
  readonly column: number;
  /** Absent for DEFAULT. */
  readonly value?: Expr;
  /** The value is no item of the block, and is computed only once there is a row to write. */
  readonly isLate?: boolean;
}

export interface BoundChange extends WriteTarget {
  readonly kind: 'update' | 'delete';
  /** Gives, per row: its id, the value of each assignment that has one and isn't late, and `joined`. */
  readonly block: SelectBlock;
  readonly set: readonly BoundAssignment[];
  /** The columns of other tables that `returning` reads. */
  readonly joined: readonly ColumnRef[];
  /** It has MySQL's form for several tables, though it may list only one. */
  readonly isMultiTable?: boolean;
}
