import { ceilMulDiv, floorMulDiv } from '../../math/division.ts';
import { randomBelow } from '../../math/hash.ts';
import type { Distribution } from './distribution.ts';

/** Counts differ by one at most, and with at least as many values as positions, none repeats. O(1). */
export function evenDistribution(size: number, values: number, seed: number): Distribution {
  if (size === values || size === 0) return new Grouped(size, 1);
  return values < size ? new Repeating(size, values) : new Sampling(size, values, seed);
}

/** Index 0 takes the first `group` positions, index 1 the next, and so on. */
export class Grouped implements Distribution {
  readonly size: number;
  private readonly group: number;

  constructor(size: number, group: number) {
    this.size = size;
    this.group = group;
  }

  indexAt(position: number): number {
    return this.group === 1 ? position : Math.floor(position / this.group);
  }

  countBelow(index: number): number {
    return Math.min(this.size, index * this.group);
  }
}

class Repeating implements Distribution {
  readonly size: number;
  private readonly values: number;

  constructor(size: number, values: number) {
    this.size = size;
    this.values = values;
  }

  indexAt(position: number): number {
    return floorMulDiv(position, this.values, this.size);
  }

  countBelow(index: number): number {
    return index >= this.values ? this.size : ceilMulDiv(index, this.size, this.values);
  }
}

/** From this length on, strides are whole: that leaves out under 0.1% of the values, and needs no wide product. */
const LONG_STRIDE = 1024;

/** Each position owns a stride of the values and picks within it by hash, so that codes do not all end in 00. */
class Sampling implements Distribution {
  readonly size: number;
  private readonly values: number;
  private readonly stride: number;
  private readonly seed: number;

  constructor(size: number, values: number, seed: number) {
    this.size = size;
    this.stride = Math.floor(values / size);
    this.values = this.stride < LONG_STRIDE ? values : this.stride * size;
    this.seed = seed;
  }

  indexAt(position: number): number {
    const { size, values, stride, seed } = this;
    if (stride >= LONG_STRIDE) return position * stride + randomBelow(seed, position, stride);
    const start = floorMulDiv(position, values, size);
    return start + randomBelow(seed, position, floorMulDiv(position + 1, values, size) - start);
  }

  countBelow(index: number): number {
    if (index >= this.values) return this.size;
    const owner = ceilMulDiv(index + 1, this.size, this.values) - 1;
    return this.indexAt(owner) < index ? owner + 1 : owner;
  }
}
