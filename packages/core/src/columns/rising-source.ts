import { countWhile } from '../arithmetic/search.ts';
import type { DataType, Datum } from '../types/data-type.ts';
import type { ColumnOrder, ColumnSource } from './column-source.ts';

/** A column whose values never fall along some order of the rows, and so can be searched in it. */
export function risingSource(
  rows: Pick<ColumnOrder, 'filled' | 'rowAt' | 'positionOf'>,
  valueAt: (position: number) => Datum,
  { compare }: DataType,
): ColumnSource {
  const { filled } = rows;
  return {
    at(row) {
      const position = rows.positionOf(row);
      return position < filled ? valueAt(position) : null;
    },
    order: {
      filled,
      rowAt: (position) => rows.rowAt(position),
      positionOf: (row) => rows.positionOf(row),
      valueAt,
      lowerBound: (value) => countWhile(filled, (position) => compare(valueAt(position), value) < 0),
      upperBound: (value) => countWhile(filled, (position) => compare(valueAt(position), value) <= 0),
    },
  };
}
