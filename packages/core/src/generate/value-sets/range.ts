import { MAX_SIZE } from '../../math/division.ts';
import type { Datum, Int } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { toInt } from '../../types/basic/integers.ts';
import { narrow } from './narrow.ts';

/** `size` integers from `first`, `step` apart: counters, dates and instants. Both directions are O(1). */
export function rangeSet(first: Int, size: Int, step: Int = 1, seed = 0): ValueSet {
  const [start, count, gap] = [BigInt(first), BigInt(size), BigInt(step)];
  const span = (count - 1n) * gap;
  if ([start, start + span, span, count].every((n) => typeof toInt(n) === 'number')) {
    return new SafeRange(Number(start), Number(count), Number(gap));
  }
  const set = narrow(count, (index) => toInt(start + BigInt(index) * gap), seed);
  if (count > MAX_SIZE) return set;
  return {
    ...set,
    countBelow(value: Datum, inclusive: boolean): number {
      if ((value as Int) < start) return 0;
      if ((value as Int) > start + span) return set.size;
      const whole = typeof value === 'number' ? (inclusive ? Math.floor : Math.ceil)(value) : value;
      return Number((BigInt(whole) - start + (inclusive ? gap : gap - 1n)) / gap);
    },
  };
}

class SafeRange implements ValueSet {
  readonly sorted = true;
  readonly distinct = true;
  readonly size: number;
  private readonly first: number;
  private readonly step: number;

  constructor(first: number, size: number, step: number) {
    this.first = first;
    this.size = size;
    this.step = step;
  }

  at(index: number): number {
    return this.first + index * this.step;
  }

  countBelow(value: Datum, inclusive: boolean): number {
    const steps = (Number(value) - this.first) / this.step;
    return Math.max(0, Math.min(this.size, inclusive ? Math.floor(steps) + 1 : Math.ceil(steps)));
  }
}
