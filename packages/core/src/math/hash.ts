const TWO_32 = 2 ** 32;

/** A bijection on 32-bit integers in which every input bit affects every output bit. */
export function mix(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return x ^ (x >>> 16);
}

/** 32 signed bits that depend on a seed and on any safe integer. It also derives one seed from another. */
export function hash(seed: number, index: number): number {
  return mix(mix((index | 0) ^ seed) + Math.imul(seed ^ ((index / TWO_32) | 0), 0x9e3779b1) + 0x632be5ab);
}

/** A seed that depends only on names, so that adding a table or a column changes no other. */
export function seedOf(...names: readonly string[]): number {
  let seed = 0x2545f491;
  for (const name of names.map((written) => written.normalize())) {
    for (let i = 0; i < name.length; i++) seed = Math.imul(seed ^ name.charCodeAt(i), 0x01000193);
    seed = hash(seed, name.length);
  }
  return seed;
}

/** The `index`th number of a seeded stream, in [0, 1) with 53 bits. Pure and O(1). */
export function randomStream(seed: number, index: number): number {
  const folded = seed ^ mix((seed / TWO_32) | 0);
  return ((hash(folded, index) >>> 11) * TWO_32 + (hash(~folded, index) >>> 0)) / 2 ** 53;
}

/** A seeded pick from 0..bound-1. */
export function randomBelow(seed: number, index: number, bound: number): number {
  const fraction = bound <= 2 ** 20 ? (hash(seed, index) >>> 0) / TWO_32 : randomStream(seed, index);
  return Math.floor(fraction * bound);
}

/** Successive picks from 0..bound-1, for a cell that needs several. */
export type SeededRandom = (bound: number) => number;

export function seededRandom(seed: number, index: number): SeededRandom {
  const own = hash(seed, index);
  let draws = 0;
  return (bound: number) => randomBelow(own, draws++, bound);
}
