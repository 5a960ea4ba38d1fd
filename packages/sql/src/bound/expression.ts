import type { Comparison, DataType, StoredTable, Value } from '@holorm/core';
import type { AggregateRoutine, ScalarRoutine, WindowRoutine } from '../contract/routine.ts';
import type { Frame } from '../syntax/expression.ts';
import type { Query } from '../syntax/query.ts';
import type { Relation, SelectBlock } from './block.ts';
import type { Predicate } from './predicate.ts';

/** The index of the column that identifies a table's row. In any relation it is NULL only in an outer join's padding. */
export const ROW_ID = -1;

export interface ColumnRef {
  readonly kind: 'column';
  readonly type: DataType;
  readonly relation: Relation;
  readonly index: number;
}

export interface CallExpr {
  readonly kind: 'call';
  readonly type: DataType;
  /** With the arguments, it tells whether two calls are the same. */
  readonly name: string;
  readonly routine: Pick<ScalarRoutine, 'strict' | 'volatile' | 'call' | 'native'>;
  readonly args: readonly Expr[];
}

/** Both sides have one type. `is` takes NULL for a value like any other. */
export interface CompareExpr {
  readonly kind: 'compare';
  readonly type: DataType;
  readonly operator: Comparison | 'is';
  readonly args: readonly [Expr, Expr];
}

/** An aggregate, or with `over` a window function. */
export interface AggregateExpr {
  readonly kind: 'aggregate';
  readonly type: DataType;
  readonly name: string;
  readonly routine: AggregateRoutine | WindowRoutine;
  readonly args: readonly Expr[];
  readonly distinct: boolean;
  readonly orderBy: readonly Sort[];
  readonly filter?: Expr;
  readonly over?: Window;
}

/** With `in`, `args` are looked for among the block's rows. */
export interface SubqueryExpr {
  readonly kind: 'subquery';
  readonly type: DataType;
  readonly form: 'scalar' | 'exists' | 'array' | 'in';
  readonly args: readonly Expr[];
  readonly block: SelectBlock;
  /** By which two subqueries are known to be the same. */
  readonly written?: Query;
}

/** Whether the row whose id is the one argument passes the tests. They read no column from outside. */
export interface TableFilter {
  readonly kind: 'tableFilter';
  readonly type: DataType;
  readonly args: readonly Expr[];
  readonly table: StoredTable;
  readonly predicates: readonly Predicate[];
}

/**
 * The forms that differ only in what they do with `args`:
 * - `in` looks for the first among the rest, and `inArray` among the members of the second;
 * - `case` takes pairs of a condition and a result, and then the result for when none holds;
 * - `switch` takes an operand, and then goes on as `case` does, with values to compare it to in place of conditions;
 * - `unless` is its first, but NULL without computing that where the second holds. Both are constant.
 */
interface FormExpr {
  readonly kind: 'and' | 'or' | 'not' | 'isNull' | 'in' | 'inArray' | 'case' | 'switch' | 'coalesce' | 'unless';
  readonly type: DataType;
  readonly args: readonly Expr[];
}

/** An expression whose names are resolved, whose type is known, and whose every cast is spelled out. */
export type Expr =
  | { readonly kind: 'constant'; readonly type: DataType; readonly value: Value }
  | { readonly kind: 'parameter'; readonly type: DataType; readonly index: number }
  | ColumnRef
  | CallExpr
  | CompareExpr
  | AggregateExpr
  | SubqueryExpr
  | TableFilter
  | FormExpr;

export interface Sort {
  readonly expr: Expr;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

export interface Window {
  readonly partitionBy: readonly Expr[];
  readonly orderBy: readonly Sort[];
  readonly frame?: Pick<Frame, 'unit' | 'exclude'> & { readonly start: Edge; readonly end: Edge };
}

export interface Edge {
  readonly kind: Frame['start']['kind'];
  /** Reads no column. */
  readonly offset?: Expr;
}
