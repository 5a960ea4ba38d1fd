import { checkInterrupts } from '../../../interrupts.ts';
import type { Permutation } from '../../../math/permutation.ts';
import { countWhile } from '../../../math/search.ts';
import type { ColumnOrder } from '../../../model/column-source.ts';
import { onDemand } from './remembered.ts';

/** All of a table's rows, with `filled` chosen ones first. */
export type RowOrder = Pick<ColumnOrder, 'filled' | 'rowAt' | 'positionOf'>;

export const orderOver = (rows: Permutation, filled = rows.size): RowOrder => ({
  filled,
  rowAt: (position) => rows.at(position),
  positionOf: (row) => rows.indexOf(row),
});

/** Sorts the first rows of `rows` by `keyOf` when one of them is first asked for. O(n log n), once. */
export function sortedOnDemand(rows: RowOrder, keyOf: (row: number) => number): RowOrder {
  const { filled } = rows;
  const sorted = onDemand(() => {
    const keyed = Array.from({ length: filled }, (_, position) => {
      checkInterrupts();
      const row = rows.rowAt(position);
      return { row, position, key: keyOf(row) };
    }).sort((a, b) => a.key - b.key || a.position - b.position);
    const positions = new Uint32Array(filled);
    for (const [at, { position }] of keyed.entries()) positions[position] = at;
    return { rows: Float64Array.from(keyed, ({ row }) => row), positions };
  });
  return {
    filled,
    rowAt: (position) => (position < filled ? sorted().rows[position]! : rows.rowAt(position)),
    positionOf(row) {
      const position = rows.positionOf(row);
      return position < filled ? sorted().positions[position]! : position;
    },
  };
}

/**
 * The inverse of `countBelow`: the place of the chosen one that has a rank. It gallops from where the last one was
 * found, so a walk in order takes O(1) a step, and a jump O(log size).
 */
export function selector(countBelow: (place: number) => number, size: number): (rank: number) => number {
  const gap = onDemand(() => size / Math.max(1, countBelow(size)));
  let [lastRank, lastPlace] = [0, 0];
  return (rank) => {
    let low = Math.max(0, Math.min(size - 1, lastPlace + Math.round((rank - lastRank) * gap())));
    let high = low + 1;
    for (let step = 1; countBelow(low) > rank; step *= 4) [low, high] = [Math.max(0, low - step), low];
    for (let step = 1; countBelow(high) <= rank; step *= 4) [low, high] = [high, Math.min(size, high + step)];
    [lastRank, lastPlace] = [rank, low + countWhile(high - low - 1, (at) => countBelow(low + at + 1) <= rank)];
    return lastPlace;
  };
}

/** The rows that `countBelow` counts along `base`, and then the others, each in the order of `base`. */
export function chosenFirst(base: RowOrder, size: number, countBelow: (place: number) => number): RowOrder {
  const filled = countBelow(size);
  const [chosen, other] = [selector(countBelow, size), selector((place) => place - countBelow(place), size)];
  return {
    filled,
    rowAt: (position) => base.rowAt(position < filled ? chosen(position) : other(position - filled)),
    positionOf(row) {
      const place = base.positionOf(row);
      const below = countBelow(place);
      return countBelow(place + 1) > below ? below : filled + place - below;
    },
  };
}
