import type { Comparison, Link, StoredTable } from '@holorm/core';
import type { Relation } from './block.ts';
import type { Expr } from './expression.ts';

/** A condition on one table's rows in the forms that `core` can search, whose values are yet to be computed. */
export type Test = ColumnTest | PrefixTest | RisingTest | AnyTest | RelatedTest | RowTest;

export interface ColumnTest {
  readonly kind: 'column';
  readonly column: number;
  readonly operator: Comparison | 'is' | 'in' | 'inArray' | 'is null' | 'is not null';
  readonly args: readonly Expr[];
}

/** A LIKE. What its pattern starts with is searched, and `whole` decides if more follows than a `%`. */
export interface PrefixTest {
  readonly kind: 'prefix';
  readonly column: number;
  readonly pattern: Expr;
  readonly whole: RowTest;
}

/** `rising operator value`, where `rising` never falls as the column grows, as `at::date` doesn't. */
export interface RisingTest {
  readonly kind: 'rising';
  readonly table: StoredTable;
  readonly column: number;
  readonly rising: Expr;
  readonly operator: Comparison;
  readonly value: Expr;
  /** The same, for a column that has no order. */
  readonly whole: RowTest;
}

export interface AnyTest {
  readonly kind: 'any';
  readonly branches: readonly (readonly Test[])[];
}

/** Some row of `table` pairs with this one, and passes `tests`. */
export interface RelatedTest extends Omit<Link, 'other'> {
  readonly kind: 'related';
  readonly table: StoredTable;
  readonly tests: readonly Test[];
}

/** Any other condition, in which `subject` stands for the row. */
export interface RowTest {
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
