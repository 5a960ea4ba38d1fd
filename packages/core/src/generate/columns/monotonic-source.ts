import { countWhile } from '../../math/search.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { DataType, Datum } from '../../model/data-type.ts';

/** Every search starts at the same positions, so the values of this many steps are kept: 4,095 at most. */
const LANDMARK_DEPTH = 12;

/** A column whose values never fall along some order of the rows, and so can be searched in it. */
export function monotonicSource(
  rows: Pick<ColumnOrder, 'filled' | 'rowAt' | 'positionOf'>,
  valueAt: (position: number) => Datum,
  { compare }: DataType,
): ColumnSource {
  const { filled } = rows;
  const landmarks = new Map<number, Datum>();
  let last: { readonly value: Datum; readonly below: number } | undefined;

  function lowerBound(value: Datum): number {
    if (last?.value === value) return last.below;
    let depth = 0;
    const below = countWhile(filled, (position) => {
      if (depth++ >= LANDMARK_DEPTH) return compare(valueAt(position), value) < 0;
      if (!landmarks.has(position)) landmarks.set(position, valueAt(position));
      return compare(landmarks.get(position)!, value) < 0;
    });
    last = { value, below };
    return below;
  }

  /** Most values stand once or not at all, and their end is then found in a step or two. */
  function upperBound(value: Datum): number {
    const start = lowerBound(value);
    const isEqual = (offset: number): boolean => compare(valueAt(start + offset), value) === 0;
    let reach = 0;
    while (start + reach < filled && isEqual(reach)) reach = 16 * reach + 1;
    return start + countWhile(Math.min(reach, filled - start), isEqual);
  }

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
      lowerBound,
      upperBound,
    },
  };
}
