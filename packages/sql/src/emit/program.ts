import type { ProducedRows, Relation } from '../bound/block.ts';
import type { CallExpr, ColumnRef, Expr } from '../bound/expression.ts';
import type { MovingAccumulator } from '../engine/host.ts';
import type { EngineNames } from '../virtual/engine-names.ts';
import type { Moved } from './join-groups.ts';

/** A block as SQLite runs it. Its text holds no name or value of the user's: those are behind inputs and sites. */
export interface Program extends Sites {
  readonly sql: string;
  readonly width: number;
  /** The planner's rules that shaped it. */
  readonly rules: readonly string[];
}

export interface Sites {
  /** Computed before each run, and bound as `?1`…. */
  readonly inputs: Expr[];
  /** A routine, a table's tests, or an input for which no parameter was left. */
  readonly calls: (CallExpr['routine'] | Expr)[];
  readonly aggregates: (() => MovingAccumulator)[];
  readonly producers: Producer[];
  /** The relations that the program reads, and their aliases in its text. */
  readonly aliases: Map<Relation, string>;
}

export interface Producer {
  readonly rows: ProducedRows | { readonly kind: 'members'; readonly array: Expr };
  /** The program's columns that the rows depend on. They arrive packed as one argument. */
  readonly captures: readonly ColumnRef[];
  /** Every row will be read. */
  readonly readsAll: boolean;
}

/** A program being written. */
export interface Draft extends Sites {
  readonly names: EngineNames;
  /** Where the block being written finds the relations that are no longer in its own FROM, or an outer one's. */
  readonly moved: Moved;
}
