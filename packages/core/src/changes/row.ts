import type { Value } from '../types/data-type.ts';

export type Row = readonly Value[];

/** Computed rows count up from 0, and inserted rows count down from −1. A row keeps its id when it changes. */
export type RowId = number;

/** The order of a scan with no ORDER BY: computed rows, then inserted rows as they came. */
export function compareRowIds(a: RowId, b: RowId): number {
  return a >= 0 && b >= 0 ? a - b : b - a;
}
