import type { RowId } from '../changes/row.ts';
import { compareCells } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Value } from '../types/data-type.ts';

export interface OrderTerm {
  readonly column: number;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

/** Yields `ids` in order from a heap: O(n) before the first, then O(log n) each, so a page never pays for a sort. */
export function* sortRows(rows: TableRows, ids: readonly RowId[], order: readonly OrderTerm[]): Generator<RowId> {
  const terms = order.map((term) => termComparator(rows, ids, term));
  const precedes = (a: number, b: number): boolean => {
    for (const compare of terms) {
      const sign = compare(a, b);
      if (sign !== 0) return sign < 0;
    }
    return a < b;
  };

  const heap = new Uint32Array(ids.length).map((_, index) => index);
  const sink = (start: number, size: number): void => {
    const item = heap[start]!;
    let slot = start;
    for (let child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!precedes(heap[child]!, item)) break;
      heap[slot] = heap[child]!;
      slot = child;
    }
    heap[slot] = item;
  };

  for (let slot = (heap.length >>> 1) - 1; slot >= 0; slot--) sink(slot, heap.length);
  for (let size = heap.length; size > 0; size--) {
    yield ids[heap[0]!]!;
    heap[0] = heap[size - 1]!;
    sink(0, size - 1);
  }
}

/** Compares two indexes into `ids`. A cell is computed once, and only if a comparison needs it. */
function termComparator(rows: TableRows, ids: readonly RowId[], term: OrderTerm): (a: number, b: number) => number {
  const { column } = term;
  const { type } = rows.columns[column]!;
  const cells = new Array<Value | undefined>(ids.length);
  const cell = (index: number): Value => {
    if (cells[index] === undefined) cells[index] = rows.cell(ids[index]!, column);
    return cells[index];
  };
  return (a, b) => compareCells(cell(a), cell(b), type, term);
}
