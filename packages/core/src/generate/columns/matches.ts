import type { ColumnSource, Matches } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';

export const NO_MATCHES: Matches = { estimate: 0, rows: [] };

/** Rows that are computed as they are read, and can be read again. */
export function lazyMatches(estimate: number, rows: () => Iterator<number>): Matches {
  return { estimate, rows: { [Symbol.iterator]: rows } };
}

/** The rows at positions `start` to `end`, exclusive. */
export function matchesBetween(rowAt: (position: number) => number, start: number, end: number, step = 1): Matches {
  return lazyMatches(Math.max(0, Math.ceil((end - start) / step)), function* () {
    for (let position = start; position < end; position += step) yield rowAt(position);
  });
}

export function filterMatches({ estimate, rows }: Matches, keep: (row: number) => boolean): Matches {
  return lazyMatches(estimate, function* () {
    for (const row of rows) if (keep(row)) yield row;
  });
}

/** How to find the rows that hold a value, unless only a scan can. */
export function finderOf(source: ColumnSource): ((value: Datum) => Matches) | undefined {
  const { order } = source;
  if (!order) return source.find?.bind(source);
  return (value) =>
    matchesBetween((position) => order.rowAt(position), order.lowerBound(value), order.upperBound(value));
}
