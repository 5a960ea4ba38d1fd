import { MAX_SIZE } from '../../math/division.ts';
import { hash } from '../../math/hash.ts';
import type { Datum, Int } from '../../model/data-type.ts';
import { monotonicSet, type ValueSet } from '../../model/value-set.ts';

/**
 * A sorted set of any size, as one that plain numbers can index. No table can use more than MAX_SIZE values, so a
 * larger set is cut into that many strides, and each gives one value, picked by hash.
 */
export function narrow(size: bigint, at: (index: Int) => Datum, seed: number): ValueSet {
  if (size <= MAX_SIZE) return monotonicSet(Number(size), at);
  const strides = BigInt(MAX_SIZE);
  const words = Math.ceil((size / strides).toString(16).length / 8) + 1;
  return monotonicSet(MAX_SIZE, (index) => {
    const start = (BigInt(index) * size) / strides;
    const end = (BigInt(index + 1) * size) / strides;
    const own = hash(seed, index);
    let noise = 0n;
    for (let word = 0; word < words; word++) noise = (noise << 32n) | BigInt(hash(own, word) >>> 0);
    return at(start + (noise % (end - start)));
  });
}
