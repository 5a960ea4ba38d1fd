import { Feistel } from './feistel.ts';
import { identity, type Permutation } from './permutation.ts';

const PASSES = { noop: 0, very_low: 1, low: 1, medium: 2, high: 4, very_high: 8 } as const;

export type ShuffleQuality = keyof typeof PASSES;

/** The coordinates of a small grid carry few bits, so it takes more passes to mix. */
const SMALL = 4096;

export function shuffle(size: number, seed: number, quality: ShuffleQuality = 'medium'): Permutation {
  if (quality === 'noop' || size < 2) return identity(size);
  return new Feistel(size, seed, PASSES[quality] * (size < SMALL && quality !== 'very_low' ? 2 : 1));
}
