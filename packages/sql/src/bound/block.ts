import type { Field, GroupRequest, LockMode, RangeLock, StoredTable, StoredView } from '@holorm/core';
import type { AggregateRoutine, TableRoutine } from '../contract/routine.ts';
import type { LockClause } from '../syntax/query.ts';
import type { Expr, Sort } from './expression.ts';
import type { Predicate } from './predicate.ts';
import type { BoundWrite } from './write.ts';

/** One SELECT. Whatever else a query can be is a relation under one. */
export interface SelectBlock {
  readonly items: readonly Expr[];
  readonly from?: Source;
  /** Conditions that must all hold. */
  readonly where: readonly Expr[];
  /** Present, though perhaps empty, if the block aggregates. */
  readonly groupBy?: readonly Expr[];
  readonly having?: Expr;
  readonly distinct?: boolean;
  readonly orderBy: readonly Sort[];
  /** Neither reads a column of this block. Never NULL or negative, except that a limit of −1 is none. */
  readonly limit?: Expr;
  readonly offset?: Expr;
}

/** A block with the names of its items. */
export interface BoundQuery {
  readonly block: SelectBlock;
  readonly names: readonly string[];
}

export type Source = Relation | BoundJoin;

export interface BoundJoin {
  readonly kind: 'join';
  readonly type: 'inner' | 'left' | 'right' | 'full';
  readonly left: Source;
  readonly right: Source;
  readonly on: readonly Expr[];
  /** The left side must be the outer loop. */
  readonly pinned?: boolean;
}

/** One use of a source of rows. Columns point at it, so its identity matters, and a rewrite changes `rows` in place. */
export interface Relation {
  readonly kind: 'relation';
  readonly alias: string;
  /** What the statement named, where `rows` doesn't tell: a WITH query, or a materialized view. */
  origin?: 'WITH query' | StoredView;
  fields: readonly Field[];
  rows: Rows;
}

/** The engine reads the first three itself, and asks us for the rest. */
export type Rows =
  | { readonly kind: 'table'; readonly table: StoredTable }
  | { readonly kind: 'derived'; readonly block: SelectBlock }
  | {
      readonly kind: 'set';
      readonly operator: 'union' | 'union all' | 'intersect' | 'except';
      readonly blocks: readonly [SelectBlock, SelectBlock];
    }
  | ProducedRows
  /** A row that the caller supplies, such as the one being written. It never stands in a FROM. */
  | { readonly kind: 'given' };

export type ProducedRows =
  | { readonly kind: 'values'; readonly rows: readonly (readonly Expr[])[] }
  /** The calls' columns side by side, the shorter ones padded with NULL. */
  | { readonly kind: 'functions'; readonly calls: readonly TableCall[]; readonly ordinality: boolean }
  | { readonly kind: 'lateral'; readonly block: SelectBlock }
  /**
   * Locks each row as it is read. The block's last items are the ids of the rows to lock, one per lock. Where a result
   * doesn't tell which rows it came from, `ranges` locks all that is scanned.
   */
  | {
      readonly kind: 'locking';
      readonly block: SelectBlock;
      readonly locks: readonly RowLock[];
      readonly ranges?: Pick<RangeLock, 'mode'> & Pick<RowLock, 'wait'>;
    }
  | { readonly kind: 'shared'; readonly common: CommonRows }
  /** The rows of a recursive query's last round. */
  | { readonly kind: 'working'; readonly token: object }
  | CountedRows;

/** Answers from a table's orders: one row of measures, or a row of a value and its count for each group. */
export type CountedRows = {
  readonly kind: 'counted';
  readonly table: StoredTable;
  readonly predicates: readonly Predicate[];
} & (
  | { readonly measures: readonly Measure[] }
  | { readonly group: Omit<GroupRequest, 'conditions' | 'readsAll' | 'period'>; readonly period?: Expr }
);

/** An aggregate over the rows that also pass `predicates`. */
export type Measure = { readonly predicates: readonly Predicate[] } & (
  | { readonly kind: 'count' }
  | { readonly kind: 'distinct' | 'min' | 'max'; readonly column: number }
  | { readonly kind: 'sum'; readonly column: number; readonly routine: AggregateRoutine }
);

export interface TableCall {
  readonly name: string;
  readonly routine: TableRoutine;
  readonly args: readonly Expr[];
}

export interface RowLock {
  readonly table: StoredTable;
  readonly mode: LockMode;
  readonly wait: LockClause['wait'];
}

/** A WITH query that is computed once, however often it is read. */
export type CommonRows =
  | { readonly kind: 'once'; readonly block: SelectBlock }
  | {
      readonly kind: 'recursive';
      readonly seed: SelectBlock;
      readonly step: SelectBlock;
      readonly all: boolean;
      readonly token: object;
    }
  | { readonly kind: 'write'; readonly write: BoundWrite };
