import { randomBelow } from '../../math/hash.ts';
import { countWhile } from '../../math/search.ts';
import { shuffle } from '../../math/shuffle.ts';
import type { Skew } from './distribution.ts';
import { evenDistribution } from './even.ts';

const BLOCK = 64;
/** Fewer parents than this are a list of options, and none of them goes unused. */
const FEW = 8;

/** A tenth of the parents have no child, and the busiest have five times the mean. */
export function usualFamily(quantile: number, parents: number): number {
  if (parents < FEW) return 1 + 3 * quantile;
  return quantile < 0.1 ? 0 : 0.15 + quantile / (1.1 - quantile);
}

/**
 * Counts that follow `weightAt`, a quantile function, in no visible order. Every block of indexes holds the same
 * shuffled weights, turned by a hash, and so the same share of the positions. O(1).
 */
export function unevenly(weightAt: (quantile: number, count: number) => number, seed: number): Skew {
  return (size, values) => {
    // With more indexes than positions, a sample of them takes part.
    const slots = Math.max(1, Math.min(size, values));
    const sample = evenDistribution(slots, values, seed);
    const width = Math.min(BLOCK, slots);
    const order = shuffle(width, seed);
    const weights = Array.from({ length: width }, (_, at) => weightAt((order.at(at) + 0.5) / width, width));
    const sums = [0];
    for (const weight of [...weights, ...weights]) sums.push(sums.at(-1)! + weight);
    const total = sums[width]!;

    function blocksBelow(slot: number): number {
      const block = Math.floor(slot / width);
      const turn = randomBelow(seed, block, width);
      return block + Math.min(1, (sums[turn + slot - block * width]! - sums[turn]!) / total);
    }
    const blocks = blocksBelow(slots);
    const countBelow = (slot: number): number =>
      slot >= slots ? size : Math.min(size, Math.round((blocksBelow(slot) / blocks) * size));
    function slotAt(position: number): number {
      let low = Math.min(slots - 1, Math.floor((position / size) * blocks) * width);
      while (countBelow(low) > position) low = Math.max(0, low - width);
      while (countBelow(low + width) <= position) low += width;
      return low + countWhile(width - 1, (offset) => countBelow(low + offset + 1) <= position);
    }
    return {
      size,
      indexAt: (position) => sample.indexAt(slotAt(position)),
      countBelow: (index) => countBelow(sample.countBelow(index)),
      // Past 2^40, floats may round a whole block's share onto one index.
      most: () => Math.ceil(((size / blocks) * Math.max(...weights)) / total) + 1 + Math.floor(size / 2 ** 40),
    };
  };
}
