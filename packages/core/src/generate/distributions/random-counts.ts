import { hash, randomBelow, randomStream } from '../../math/hash.ts';
import type { Distribution } from './distribution.ts';

const FEW_TRIALS = 24;

/** Up to FEW_TRIALS it is exact; past that it is the normal approximation, from arithmetic that every engine shares. */
function binomial(trials: number, chance: number, seed: number): number {
  if (trials <= FEW_TRIALS) {
    let hits = 0;
    for (let trial = 0; trial < trials; trial++) if (hash(seed, trial) >>> 0 < chance * 2 ** 32) hits++;
    return hits;
  }
  let normal = -3;
  for (let term = 0; term < 6; term++) normal += randomStream(seed, term);
  const deviation = Math.sqrt(2 * trials * chance * (1 - chance));
  return Math.max(0, Math.min(trials, Math.round(trials * chance + normal * deviation)));
}

/**
 * Counts vary as those of independent draws would: the values are halved again and again, and each halving deals its
 * positions out binomially. O(log min(size, values)).
 */
export function randomCounts(size: number, values: number, seed: number): Distribution {
  /** Descends to one value or one position, and gives the positions it holds and their index. */
  function descend(goesLow: (middle: number, split: number) => boolean): [start: number, end: number, index: number] {
    let [low, high, start, end] = [0, values, 0, size];
    while (high - low > 1 && end - start > 1) {
      const middle = low + Math.floor((high - low) / 2);
      const split = start + binomial(end - start, (middle - low) / (high - low), hash(seed, middle));
      if (goesLow(middle, split)) [high, end] = [middle, split];
      else [low, start] = [middle, split];
    }
    return [start, end, low + randomBelow(~seed, start, high - low)];
  }

  return {
    size,
    indexAt: (position: number) => descend((_, split) => position < split)[2],
    countBelow(index: number): number {
      const [start, end, found] = descend((middle) => index < middle);
      return found < index ? end : start;
    },
  };
}
