import type { Permutation } from './permutation.ts';
import { countWhile } from './search.ts';

/** Stretches an order of the first rows over `size`: each is followed by its repeats in later cycles. O(log period). */
export function cycling(first: readonly number[], size: number): Permutation {
  const period = first.length;
  const rest = size % period;
  const cycles = (size - rest) / period;
  const starts = new Array<number>(period);
  let reached = 0;
  for (const row of first) {
    starts[row] = reached;
    reached += row < rest ? cycles + 1 : cycles;
  }
  return {
    size,
    at(position) {
      if (size === period) return first[position]!;
      const row = first[countWhile(period, (rank) => starts[first[rank]!]! <= position) - 1]!;
      return row + (position - starts[row]!) * period;
    },
    indexOf: (row) => starts[row % period]! + (row - (row % period)) / period,
  };
}
