import { Feistel } from '../../math/feistel.ts';
import { hash } from '../../math/hash.ts';
import { compose, type Permutation } from '../../math/permutation.ts';
import type { Placement } from '../columns/placement.ts';
import type { Distribution } from '../distributions/distribution.ts';
import { evenDistribution } from '../distributions/even.ts';

export interface DigitOptions {
  /** The count of the base's positions that get a value. */
  readonly filled: number;
  /** The product of the lower digits' choices. */
  readonly stride: number;
  readonly choices: number;
  /** No other digit joins this one, so it may be mixed more freely. */
  readonly alone: boolean;
  /** With fewer rows than choices, take the first ones and not a sample. */
  readonly packed: boolean;
  readonly seed: number;
}

/** Shuffles within each of the ranges that `cuts` bound. A tweak gives another such shuffle. */
function shuffleWithin(
  cuts: readonly number[],
  seed: number,
): (value: number, undo: boolean, tweak?: number) => number {
  const parts = cuts.slice(1).map((end, i) => new Feistel(end - cuts[i]!, hash(seed, i), 2));
  return (value, undo, tweak) => {
    let i = 0;
    while (value >= cuts[i + 1]!) i++;
    const start = cuts[i]!;
    return start + (undo ? parts[i]!.indexOf(value - start, tweak) : parts[i]!.at(value - start, tweak));
  };
}

/**
 * Makes a column one digit of another column's position, written in mixed radix. Rows that agree in the base column
 * stand at consecutive positions, so if they are fewer than the digits can count, no two of them agree in every digit.
 * The digit's own rows can be counted and sorted in O(1) as well, which keeps both sides of a join table searchable.
 */
export function placeDigit(base: Placement, { filled, stride, choices, alone, packed, seed }: DigitOptions): Placement {
  const radix = Math.max(1, Math.min(choices, Math.ceil(filled / stride)));
  const rounds = Math.floor(Math.floor(filled / stride) / radix);
  const light = rounds * stride;
  const rest = filled - light * radix;
  // The last, partial round reaches the first digits only, so shuffling must keep those apart from the others.
  const heavy = Math.floor(rest / stride);
  const relabel = shuffleWithin([0, heavy, Math.ceil(rest / stride), radix], seed);
  // A group no longer than half a round straddles two rounds in different halves, so each round can have its own order.
  const half = Math.floor(radix / 2);
  const twist = alone && base.most <= half ? shuffleWithin([0, half, radix], ~seed) : undefined;
  const twisted = (digit: number, round: number, undo: boolean): number =>
    twist && round < rounds ? twist(digit, undo, hash(seed, round)) : digit;

  const startOf = (label: number): number => label * light + Math.min(rest, label * stride);
  function labelAt(position: number): number {
    if (position < startOf(heavy)) return Math.floor(position / (light + stride));
    return light === 0 ? heavy : Math.max(heavy, Math.floor((position - rest) / light));
  }

  const toBase: Permutation = {
    size: filled,
    at(position: number): number {
      const label = labelAt(position);
      const offset = position - startOf(label);
      const round = Math.floor(offset / stride);
      return (round * radix + twisted(relabel(label, false), round, false)) * stride + (offset - round * stride);
    },
    indexOf(position: number): number {
      const block = Math.floor(position / stride);
      const round = Math.floor(block / radix);
      const label = relabel(twisted(block - round * radix, round, true), true);
      return startOf(label) + round * stride + (position - block * stride);
    },
  };
  const sample = evenDistribution(radix, packed ? radix : choices, seed);
  const distribution: Distribution = {
    size: filled,
    indexAt: (position: number) => sample.indexAt(labelAt(position)),
    countBelow: (index: number) => startOf(sample.countBelow(index)),
  };
  const fewest = radix < choices ? 0 : light;
  return { rows: compose(toBase, base.rows), distribution, most: light + Math.min(rest, stride), fewest };
}
