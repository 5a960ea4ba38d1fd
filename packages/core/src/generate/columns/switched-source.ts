import type { ColumnSource, Matches } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import { filterMatches, finderOf, lazyMatches, NO_MATCHES } from './matches.ts';

export const nullSource: ColumnSource = { at: () => null, find: () => NO_MATCHES };

/** Each row reads the source that `choose` numbers. It can be looked up if they all can. */
export function switchedSource(sources: readonly ColumnSource[], choose: (row: number) => number): ColumnSource {
  const at: ColumnSource['at'] = (row) => sources[choose(row)]!.at(row);
  const finders = sources.map(finderOf);
  if (finders.includes(undefined)) return { at };
  function find(value: Datum): Matches {
    const parts = finders.map((finder, i) => filterMatches(finder!(value), (row) => choose(row) === i));
    const estimate = parts.reduce((sum, part) => sum + part.estimate, 0);
    return lazyMatches(estimate, function* () {
      for (const part of parts) yield* part.rows;
    });
  }
  return { at, find };
}
