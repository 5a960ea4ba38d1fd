import { countWhile } from '../../math/search.ts';
import type { Distribution } from './distribution.ts';

/** Stated counts: `starts` has each index's first position, and then the size. O(log values). */
export function steppedDistribution(starts: readonly number[]): Distribution {
  const size = starts.at(-1)!;
  return {
    size,
    indexAt: (position: number) => countWhile(starts.length, (index) => starts[index]! <= position) - 1,
    countBelow: (index: number) => starts[index] ?? size,
  };
}
