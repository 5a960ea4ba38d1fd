import type { Datum } from './data-type.ts';

/** Values that are numbered without being stored. A larger set than 2^53 − 1 is first thinned by `narrow`. */
export interface ValueSet {
  readonly size: number;
  /** The values never fall, by their type's `compare`, as the index rises. */
  readonly sorted: boolean;
  /** No two indexes give equal values. */
  readonly distinct: boolean;
  at(index: number): Datum;
  /** For a sorted set that knows better than a binary search: how many values are below `value`, or up to it. */
  countBelow?(value: Datum, inclusive: boolean): number;
  /** For a distinct set that is not sorted: the only index that could hold `value`. */
  guessIndex?(value: Datum): number;
}

/** `at` must rise strictly. */
export function monotonicSet(size: number, at: (index: number) => Datum): ValueSet {
  return { size, sorted: true, distinct: true, at };
}

/** `convert` must keep the order, and keep values apart. */
export function mapSet(set: ValueSet, convert: (value: Datum, index: number) => Datum): ValueSet {
  const { size, sorted, distinct } = set;
  return { size, sorted, distinct, at: (index: number) => convert(set.at(index), index) };
}
