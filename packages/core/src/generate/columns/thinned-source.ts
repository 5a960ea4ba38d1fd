import { countWhile } from '../../math/search.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import { evenDistribution } from '../distributions/even.ts';

/** Keeps `kept` cells of an ordered column, and its order. The others become NULL. O(log size). */
export function thinnedSource(order: ColumnOrder, kept: number, seed: number): ColumnSource {
  const { filled } = order;
  // Whichever side is smaller is a sample, and the other is what that leaves.
  const keepsFew = 2 * kept <= filled;
  const few = keepsFew ? kept : filled - kept;
  const sample = evenDistribution(few, filled, seed);
  const select = (rank: number, ofFew: boolean): number =>
    ofFew ? sample.indexAt(rank) : rank + countWhile(few, (at) => sample.indexAt(at) - at <= rank);
  const keptBelow = (place: number): number => (keepsFew ? sample.countBelow(place) : place - sample.countBelow(place));
  const isKept = (place: number): boolean => place < filled && keptBelow(place + 1) > keptBelow(place);
  return {
    at(row) {
      const place = order.positionOf(row);
      return isKept(place) ? order.valueAt(place) : null;
    },
    order: {
      filled: kept,
      rowAt: (position) =>
        order.rowAt(
          position >= filled
            ? position
            : position < kept
              ? select(position, keepsFew)
              : select(position - kept, !keepsFew),
        ),
      positionOf(row) {
        const place = order.positionOf(row);
        return place >= filled ? place : isKept(place) ? keptBelow(place) : kept + place - keptBelow(place);
      },
      valueAt: (position) => order.valueAt(select(position, keepsFew)),
      lowerBound: (value) => keptBelow(order.lowerBound(value)),
      upperBound: (value) => keptBelow(order.upperBound(value)),
    },
  };
}
