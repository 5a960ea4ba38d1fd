import { MAX_SIZE } from '../../math/division.ts';
import { hash, mix } from '../../math/hash.ts';
import { monotonicSet, type ValueSet } from '../../model/value-set.ts';

const DASH = 45;
const FOUR = 52;

/** The character code of the hexadecimal digit at bit `shift`. */
function hex(word: number, shift: number): number {
  const digit = (word >>> shift) & 15;
  return digit + 48 + (((9 - digit) >> 31) & 39);
}

/** Version 4 UUIDs. The index fills the first 53 free bits, which sorts them, and its hash fills the other 69. */
export function uuidSet(seed: number): ValueSet {
  return monotonicSet(MAX_SIZE, (index) => {
    const a = Math.floor(index / 2 ** 21);
    const noise = hash(seed, index);
    const b = ((index - a * 2 ** 21) << 11) | (noise & 0x7ff);
    const c = (mix(noise) >>> 2) | 0x80000000;
    const d = hash(~seed, index);
    // One call makes one flat string, which is several times quicker than joining parts.
    // biome-ignore format: a line to a group
    return String.fromCharCode(
      hex(a, 28), hex(a, 24), hex(a, 20), hex(a, 16), hex(a, 12), hex(a, 8), hex(a, 4), hex(a, 0), DASH,
      hex(b, 28), hex(b, 24), hex(b, 20), hex(b, 16), DASH,
      FOUR, hex(b, 12), hex(b, 8), hex(b, 4), DASH,
      hex(c, 28), hex(c, 24), hex(c, 20), hex(c, 16), DASH,
      hex(c, 12), hex(c, 8), hex(c, 4), hex(c, 0),
      hex(d, 28), hex(d, 24), hex(d, 20), hex(d, 16), hex(d, 12), hex(d, 8), hex(d, 4), hex(d, 0),
    );
  });
}
