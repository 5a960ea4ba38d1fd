import type { ColumnOrder } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import { emptySource } from '../../model/empty-source.ts';
import type { Column } from '../../model/table.ts';
import type { RowId } from './row.ts';
import type { Baseline } from './sorted-rows.ts';

/** Up to this many rows, a column that can't be searched is sorted once, so that joins on it aren't quadratic. */
const SORTABLE_SIZE = 10_000;

const sortedColumns = new WeakMap<Column, ColumnOrder>();

export function hasBaseline({ type, source }: Column, size: number): boolean {
  return type.ordering !== 'none' && (source.order !== undefined || size <= SORTABLE_SIZE);
}

/** Only where `hasBaseline`. */
export function columnBaseline(column: Column, size: number): Baseline {
  const { compare } = column.type;
  if (size === 0) return { size, compare, order: emptySource.order! };
  return { size, compare, order: column.source.order ?? sortOnce(column, size) };
}

/** The order of a plain scan, in which a row's value is its `scanValue`. */
export function scanBaseline(size: number): Baseline {
  const same = (index: number): number => index;
  return {
    size,
    compare: (a, b) => (a === b ? 0 : Number(a) - Number(b)),
    order: {
      filled: size,
      rowAt: same,
      positionOf: same,
      valueAt: same,
      lowerBound: (value) => Math.min(size, Number(value)),
      upperBound: (value) => Math.min(size, Number(value) + 1),
    },
  };
}

export function scanValue(id: RowId): number {
  return id < 0 ? Number.POSITIVE_INFINITY : id;
}

function sortOnce(column: Column, size: number): ColumnOrder {
  const known = sortedColumns.get(column);
  if (known) return known;
  const { compare } = column.type;
  const cells = Array.from({ length: size }, (_, row) => column.source.at(row));
  const all = [...cells.keys()];
  const filled = all.filter((row) => cells[row] !== null).sort((a, b) => compare(cells[a]!, cells[b]!));
  const rows = filled.concat(all.filter((row) => cells[row] === null));
  const positions = new Uint32Array(size);
  for (const [position, row] of rows.entries()) positions[row] = position;

  const valueAt = (position: number): Datum => cells[rows[position]!]!;
  const countWhile = (test: (value: Datum) => boolean): number => {
    let low = 0;
    for (let high = filled.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (test(valueAt(middle))) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  const order: ColumnOrder = {
    filled: filled.length,
    rowAt: (position) => rows[position]!,
    positionOf: (row) => positions[row]!,
    valueAt,
    lowerBound: (value) => countWhile((cell) => compare(cell, value) < 0),
    upperBound: (value) => countWhile((cell) => compare(cell, value) <= 0),
  };
  sortedColumns.set(column, order);
  return order;
}
