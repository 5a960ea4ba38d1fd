import type { ColumnSource } from '../../model/column-source.ts';
import type { Value } from '../../model/data-type.ts';

/** How many cells are being computed, each for the one before. */
let depth = 0;
/** The caches to empty when the outermost of them is done. */
const filled: Map<number, Value>[] = [];

/**
 * For a column that is computed from others. Several may read it on the way to one cell, and each of those may be read
 * by several in turn, which would take exponential time. It keeps its last cell, and all that the outermost one needs.
 */
export function rememberedSource(source: ColumnSource): ColumnSource {
  const earlier = new Map<number, Value>();
  let lastRow = -1;
  let lastValue: Value = null;
  function at(row: number): Value {
    if (row === lastRow) return lastValue;
    const known = earlier.get(row);
    if (known !== undefined) return known;
    depth++;
    try {
      const value = source.at(row);
      if (depth > 1 && lastRow >= 0) {
        if (earlier.size === 0) filled.push(earlier);
        earlier.set(lastRow, lastValue);
      }
      lastRow = row;
      lastValue = value;
      return value;
    } finally {
      if (--depth === 0) while (filled.length > 0) filled.pop()!.clear();
    }
  }
  return source.find ? { at, find: (value) => source.find!(value) } : { at };
}
