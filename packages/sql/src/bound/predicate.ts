import type { Comparison, Link, StoredTable } from '@holorm/core';
import type { Relation } from './block.ts';
import type { Expr } from './expression.ts';

/** A condition on one table's rows in the forms that `core` can search, whose values are yet to be computed. */
export type Predicate =
  ColumnPredicate | PrefixPredicate | MonotonicPredicate | AnyPredicate | RelatedPredicate | RowPredicate;

export interface ColumnPredicate {
  readonly kind: 'column';
  readonly column: number;
  readonly operator: Comparison | 'is' | 'in' | 'inArray' | 'is null' | 'is not null';
  readonly args: readonly Expr[];
}

/** A LIKE. What its pattern starts with is searched, and `whole` decides if more follows than a `%`. */
export interface PrefixPredicate {
  readonly kind: 'prefix';
  readonly column: number;
  readonly pattern: Expr;
  readonly whole: RowPredicate;
}

/** `rising operator value`, where `monotonic` never falls as the column grows, as `at::date` doesn't. */
export interface MonotonicPredicate {
  readonly kind: 'monotonic';
  readonly table: StoredTable;
  readonly column: number;
  readonly monotonic: Expr;
  readonly operator: Comparison;
  readonly value: Expr;
  /** The same, for a column that has no order. */
  readonly whole: RowPredicate;
}

interface AnyPredicate {
  readonly kind: 'any';
  readonly branches: readonly (readonly Predicate[])[];
}

/** Some row of `table` pairs with this one, and passes `predicates`. */
export interface RelatedPredicate extends Omit<Link, 'other'> {
  readonly kind: 'related';
  readonly table: StoredTable;
  readonly predicates: readonly Predicate[];
}

/** Any other condition, in which `subject` stands for the row. */
export interface RowPredicate {
  readonly kind: 'row';
  readonly subject: Relation;
  readonly columns: readonly number[];
  readonly expr: Expr;
  /** Its two sides, if it equates something of the subject's row with something of other rows. */
  readonly equality?: Equality;
}

export interface Equality {
  readonly key: Expr;
  readonly operator: '=' | 'is';
  readonly value: Expr;
}
