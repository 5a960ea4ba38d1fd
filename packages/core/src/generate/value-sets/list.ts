import type { DataType, Datum } from '../../model/data-type.ts';
import { monotonicSet, type ValueSet } from '../../model/value-set.ts';

/** Sorts the values, and keeps the first of each run of equal ones. O(n log n). */
export function listSet(values: readonly Datum[], type: DataType): ValueSet {
  const { compare } = type;
  const kept = values.toSorted(compare).filter((value, i, all) => i === 0 || compare(all[i - 1]!, value) !== 0);
  return monotonicSet(kept.length, (index) => kept[index]!);
}
