import type { StoredTable } from '@holorm/core';
import type { ProducedRows, Relation } from '../bound/block.ts';
import type { CallExpr, ColumnRef, Expr } from '../bound/expression.ts';
import type { MovingAccumulator } from '../engine/host.ts';
import type { EngineNames } from '../virtual/engine-names.ts';
import type { Moved } from './join-groups.ts';
import type { Probe } from './probes.ts';

/** A block as SQLite runs it. Its text holds no name or value of the user's: those are behind inputs and sites. */
export interface Program extends Sites {
  readonly sql: string;
  readonly width: number;
  /** The tables of which it is certain to read every combination of rows. */
  readonly crossed: readonly StoredTable[];
  /** The planner's rules that shaped it. */
  readonly rules: readonly string[];
}

interface Sites {
  /** Computed before each run, and bound as `?1`…. */
  readonly inputs: Expr[];
  /** A routine, a table's tests, an input for which no parameter was left, a formula or a probe. */
  readonly calls: (CallExpr['routine'] | Expr | Formula | Probe)[];
  readonly aggregates: (() => MovingAccumulator)[];
  readonly producers: Producer[];
  /** The relations that the program reads, and their aliases in its text. */
  readonly aliases: Map<Relation, string>;
}

/** An expression that we compute, in which `given` stands for the call's arguments. */
interface Formula {
  readonly kind: 'formula';
  readonly expr: Expr;
  readonly given: Relation;
}

export interface Producer {
  readonly rows: ProducedRows | { readonly kind: 'members'; readonly array: Expr };
  /** The program's columns that the rows depend on. They arrive packed as one argument. */
  readonly captures: readonly ColumnRef[];
  /** Every row will be read. */
  readonly readsAll: boolean;
}

/** A program being written. */
export interface EmitContext extends Sites {
  readonly names: EngineNames;
  /** Where the block being written finds the relations that are no longer in its own FROM, or an outer one's. */
  readonly moved: Moved;
  /** The whole program runs again for each row of an outer query, or for each round of a recursion. */
  readonly isRerun: boolean;
  /** The block being written has an equality with another relation's row, by which its tables are searched. */
  readonly isKeyed: boolean;
  /** The planner's rule `hash-joins` is on, and the names of the rules that have been of use. */
  readonly hashes: boolean;
  readonly applied: Set<string>;
}
