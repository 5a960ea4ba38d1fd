import type { DataType, Value } from '../../model/data-type.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import { spanOf } from './ranks.ts';
import type { Span } from './spans.ts';

/** All the ranks that hold one value. */
export interface Ties extends Span {
  readonly value: Value;
}

/** The groups of equal values that a walk over `spans` meets. Only the first may reach back before its span. */
export function* tiesAlong(
  sorted: SortedRows,
  spans: readonly Span[],
  descending: boolean,
  { compare }: DataType,
): Generator<Ties> {
  const step = descending ? -1 : 1;
  for (const { from, to } of spans) {
    const first = descending ? to - 1 : from;
    for (let rank = first; rank >= from && rank < to; ) {
      const value = sorted.valueAt(rank);
      // A look at the next value saves two searches wherever values are mostly distinct.
      const next = rank === first || rank + step < from || rank + step >= to ? value : sorted.valueAt(rank + step);
      const alone = value !== null && next !== null && compare(value, next) !== 0;
      const group = alone ? { from: rank, to: rank + 1 } : spanOf(value, sorted);
      yield { value, from: group.from, to: group.to };
      rank = descending ? group.from - 1 : group.to;
    }
  }
}
