import type { Datum, Value } from './data-type.ts';

/** The computed cells of one column. Rows are numbered from 0. */
export interface ColumnSource {
  /** O(1). */
  at(row: number): Value;
  /** Present when the column can be searched and sorted with no scan. */
  readonly order?: ColumnOrder;
  /** The rows that hold `value`, for a column that has no `order` but can still be looked up. */
  find?(value: Datum): Matches;
}

/**
 * A column's rows, sorted by its type's `compare`. Positions below `filled` hold values, and the rest hold NULL.
 * Rows with equal values stand in an arbitrary but fixed order.
 */
export interface ColumnOrder {
  readonly filled: number;
  /** O(1), and the inverse of `positionOf`. */
  rowAt(position: number): number;
  positionOf(row: number): number;
  /** O(1), for positions below `filled`. */
  valueAt(position: number): Datum;
  /** The count of cells below `value`, which may be any value of the type, modifiers aside. O(log size). */
  lowerBound(value: Datum): number;
  /** The count of cells below or equal to `value`. O(log size). */
  upperBound(value: Datum): number;
}

export interface Matches {
  /** About how many rows there are; it only guides the choice between lookups. */
  readonly estimate: number;
  readonly rows: Iterable<number>;
}
