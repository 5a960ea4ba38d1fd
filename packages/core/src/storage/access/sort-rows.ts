import { checkInterrupts } from '../../interrupts.ts';
import type { Value } from '../../model/data-type.ts';
import type { RowId } from '../changes/row.ts';
import { compareCells } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';

export interface OrderTerm {
  readonly column: number;
  readonly descending: boolean;
  readonly nullsFirst: boolean;
}

const FEW_VALUES = 16;

export function compareRows(rows: TableRows, order: readonly OrderTerm[], a: RowId, b: RowId): number {
  for (const term of order) {
    const { column } = term;
    const sign = compareCells(rows.cell(a, column), rows.cell(b, column), rows.columns[column]!.type, term);
    if (sign !== 0) return sign;
  }
  return 0;
}

/** Yields `ids` in order from a heap: O(n) before the first, then O(log n) each, so a page never pays for a sort. */
export function* sortRows(rows: TableRows, ids: readonly RowId[], order: readonly OrderTerm[]): Generator<RowId> {
  if (order.length === 0) return yield* ids;
  const groups = ids.length > FEW_VALUES ** 2 ? byFewValues(rows, ids, order[0]!) : undefined;
  if (groups) {
    for (const group of groups) yield* sortRows(rows, group, order.slice(1));
    return;
  }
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
    checkInterrupts();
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

/** The rows of each of a column's values, in order, if it has as few as a status has. That takes O(n) and no comparisons. */
function byFewValues(rows: TableRows, ids: readonly RowId[], term: OrderTerm): RowId[][] | undefined {
  const { type } = rows.columns[term.column]!;
  if (type.ordering !== 'native') return undefined;
  const groups = new Map<Value, RowId[]>();
  for (const id of ids) {
    checkInterrupts();
    const cell = rows.cell(id, term.column);
    const group = groups.get(cell);
    if (group) group.push(id);
    else if (groups.set(cell, [id]).size > FEW_VALUES) return undefined;
  }
  return [...groups].sort(([a], [b]) => compareCells(a, b, type, term)).map(([, group]) => group);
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
