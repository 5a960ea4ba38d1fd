import type { DataType, Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { listSet } from './list.ts';

export const SORTABLE_AT_START = 2048;

/** For a conversion that may reorder or merge values: a small set is sorted again, and a large one must be scanned. */
export function converted(set: ValueSet, convert: (value: Datum) => Datum, type: DataType): ValueSet {
  const at = (index: number): Datum => convert(set.at(index));
  if (set.size > SORTABLE_AT_START) return { size: set.size, sorted: false, distinct: false, at };
  const values = Array.from({ length: set.size }, (_, index) => at(index));
  return listSet(values, type);
}
