import type { Permutation } from '../../math/permutation.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { Value } from '../../model/data-type.ts';
import type { Column, Table } from '../../model/table.ts';
import type { ParentLink } from '../columns/linked-source.ts';
import type { MemberSettings } from '../config/column-keys.ts';
import type { RowChoice, Subset } from '../keys/row-choice.ts';
import type { Proof } from '../keys/solve-keys.ts';
import type { ColumnSpec, Nesting, ReferenceSpec, StatedCondition, TableSpec } from '../spec/specs.ts';
import type { Forest } from '../trees/forest.ts';

/** What a column can reach once every table is laid out. */
export interface Assembly {
  /** Present where pinned rows are laid over the cells of another assembly. */
  readonly pinned?: {
    readonly laidOut: Assembly;
    /** The cells that take the place of computed ones, by row. */
    cellsOf(column: ColumnSpec): ReadonlyMap<number, Value>;
  };
  sourceOf(column: ColumnSpec): ColumnSource;
  /** Its `size` is final, as the spec's is not. */
  layoutOf(table: TableSpec): TableLayout | undefined;
  /** The columns of a table that stands behind one column's objects or arrays. */
  nested(
    owner: ColumnSpec,
    members: readonly (readonly [name: string, MemberSettings])[],
    size: number,
    nesting: Nesting,
  ): readonly Column[];
  /** While sources are still being built, this is a stand-in that computes the same cells. */
  tableOf(table: TableSpec): Table;
}

/** Gives a column another source than its plan would `build`. */
export type Reviser = (column: ColumnSpec, build: () => ColumnSource, assembly: Assembly) => ColumnSource;

/** How the rows of a shared column, such as a tenant's id, fall into groups by value. */
export interface Groups {
  /** Columns of one family hold the same values, each up to its own highest. */
  readonly family: ColumnSpec | string;
  /** The rank, within the family, of the value at a position. */
  rankAt(position: number): number;
  /** Bounds on the size of a group. */
  readonly fewest: number;
  readonly most: number;
}

/** What others need to know of a column before it has cells, and how to make them. */
export interface ColumnPlan {
  /** The count of cells that are not NULL. */
  readonly filled: number;
  readonly distinct: boolean;
  /** From positions to rows, for a column that will have an order. */
  readonly rows?: Permutation;
  readonly groups?: Groups;
  build(assembly: Assembly): ColumnSource;
}

/** A self-reference. Its nodes are the table's rows in the order of `lead`, or else as they stand. */
export interface Tree {
  readonly forest: Forest;
  readonly nodes: Permutation;
  readonly lead?: ColumnSpec;
}

export interface TableLayout {
  readonly size: number;
  /** Each throws if something is amiss that can only be judged once every table of a cycle is laid out. */
  readonly checks: (() => void)[];
  /** The same, for what takes cells to judge. */
  readonly finalChecks: ((assembly: Assembly) => unknown)[];
  /** Which parent each row has, for the references that can tell with no lookup. */
  readonly links: Map<ReferenceSpec, (assembly: Assembly) => ParentLink>;
  plan(column: ColumnSpec): ColumnPlan;
  treeOf(reference: ReferenceSpec): Tree;
  /** Undefined unless the condition's column has values of its own that can be searched. */
  subset(condition: StatedCondition): Subset | undefined;
}

/** A table while it is laid out. Plans are made on demand, since making one places its draw. */
export interface LayoutContext extends TableLayout {
  readonly table: TableSpec;
  readonly rowChoices: RowChoice[];
  readonly proofs: Proof[];
  readonly planners: Map<ColumnSpec, () => ColumnPlan>;
  readonly trees: Map<ReferenceSpec, () => Tree>;
  /** For a shared column, the highest rank in its family at which every reference still finds a parent. */
  readonly reaches: Map<ColumnSpec, number>;
  /** The count of children that a node of the table's first tree has. */
  readonly branching: number;
  /** Plans a column as if it were in no key and no reference. */
  planAlone(column: ColumnSpec): ColumnPlan;
  /** Undefined for a table that comes later in a cycle. This table is then laid out again once that one is. */
  layoutOf(parent: TableSpec): TableLayout | undefined;
}
