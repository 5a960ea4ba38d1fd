import { countWhile } from '../../math/search.ts';
import type { DataType, Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { evenDistribution } from '../distributions/even.ts';

/** The index that `value` has, or would have, in a sorted set. */
export function rankIn(values: ValueSet, value: Datum, { compare }: DataType, inclusive = false): number {
  return countWhile(values.size, (index) => Math.sign(compare(values.at(index), value)) < Number(inclusive));
}

function picked({ sorted, distinct }: ValueSet, size: number, at: ValueSet['at']): ValueSet {
  return { size, sorted, distinct, at };
}

export function sliceOf(values: ValueSet, start: number, end: number): ValueSet {
  if (start === 0 && end === values.size) return values;
  return picked(values, Math.max(0, end - start), (index) => values.at(start + index));
}

/** `count` values from all over the set. */
export function sampleOf(values: ValueSet, count: number, seed: number): ValueSet {
  const sample = evenDistribution(count, values.size, seed);
  return picked(values, count, (index) => values.at(sample.indexAt(index)));
}

export function withoutIndex(values: ValueSet, gap: number): ValueSet {
  return picked(values, values.size - 1, (index) => values.at(index < gap ? index : index + 1));
}

/** A set that has all the indexes there are loses its last value. */
export function withValueAt(values: ValueSet, place: number, value: Datum): ValueSet {
  const size = Math.min(values.size + 1, Number.MAX_SAFE_INTEGER);
  return picked(values, size, (index) => (index === place ? value : values.at(index < place ? index : index - 1)));
}
