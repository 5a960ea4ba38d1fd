import type { DataType, Value } from '../../model/data-type.ts';

export type Row = readonly Value[];

/** Computed rows count up from 0, and inserted rows count down from −1. A row keeps its id when it changes. */
export type RowId = number;

/** The order of a scan with no ORDER BY: computed rows, then inserted rows as they came. */
export function compareRowIds(a: RowId, b: RowId): number {
  return a >= 0 && b >= 0 ? a - b : b - a;
}

const ASCENDING = { descending: false, nullsFirst: false };

/** Orders two cells, of which either may be NULL. Two NULLs are equal here. */
export function compareCells(
  a: Value,
  b: Value,
  { compare }: Pick<DataType, 'compare'>,
  direction = ASCENDING,
): number {
  if (a === null || b === null) return (Number(a === null) - Number(b === null)) * (direction.nullsFirst ? -1 : 1);
  return direction.descending ? compare(b, a) : compare(a, b);
}
