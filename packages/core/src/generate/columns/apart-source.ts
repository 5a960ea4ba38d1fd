import type { ColumnSource, Matches } from '../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { rankIn } from '../value-sets/slices.ts';
import { filterMatches, lazyMatches } from './matches.ts';
import { rowsOfIndex } from './placed-source.ts';
import { indexOfRow, type Placement } from './placement.ts';

/** Never equal to `other`: rows draw from all values but the last, and step over the one that `other` holds. */
export function apartSource(placement: Placement, values: ValueSet, other: ColumnSource, type: DataType): ColumnSource {
  function at(row: number): Value {
    const index = indexOfRow(placement, row);
    if (index < 0) return null;
    const [own, theirs] = [values.at(index), other.at(row)];
    return theirs !== null && type.compare(own, theirs) >= 0 ? values.at(index + 1) : own;
  }
  function find(value: Datum): Matches {
    const index = rankIn(values, value, type);
    const parts = [index - 1, index].filter((each) => each >= 0).map((each) => rowsOfIndex(placement, each));
    const all = lazyMatches(
      parts.reduce((sum, { estimate }) => sum + estimate, 0),
      function* () {
        for (const { rows } of parts) yield* rows;
      },
    );
    return filterMatches(all, (row) => type.compare(at(row)!, value) === 0);
  }
  return { at, find };
}
