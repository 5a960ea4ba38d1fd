import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hash } from './hash.ts';
import { shuffle } from './shuffle.ts';

const QUALITIES = ['noop', 'very_low', 'low', 'medium', 'high', 'very_high'] as const;
const AWKWARD = [1, 2, 255, 256, 257, 4095, 4096, 2 ** 32 + 1, 1e12, 94906265 ** 2, 94906265 ** 2 + 1, 2 ** 53 - 1];
const sizes = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.maxSafeNat().map((n) => Math.max(1, n)),
);

describe.each(QUALITIES)('a shuffle of quality %s', (quality) => {
  it('inverts in both directions at any size', async () => {
    const inverts = fc.property(sizes, fc.integer(), fc.maxSafeNat(), (size, seed, pick) => {
      const permutation = shuffle(size, seed, quality);
      for (const index of [0, pick % size, size - 1]) {
        const value = permutation.at(index);
        expect(Number.isInteger(value) && value >= 0 && value < size).toBe(true);
        expect(permutation.indexOf(value)).toBe(index);
        expect(permutation.at(permutation.indexOf(index))).toBe(index);
      }
    });
    await fc.assert(inverts, { seed: 1, numRuns: 300 });
  });

  it('reaches every index once', () => {
    for (let size = 0; size < 130; size++) {
      const permutation = shuffle(size, size, quality);
      const indexes = Array.from({ length: size }, (_, index) => index);
      expect(indexes.map((index) => permutation.at(index)).sort((a, b) => a - b)).toEqual(indexes);
    }
  });
});

/** How many standard deviations the χ² of some counts lies above that of equally likely cells. */
function unevenness(counts: number[]) {
  const mean = counts.reduce((sum, count) => sum + count) / counts.length;
  const chiSquare = counts.reduce((sum, count) => sum + (count - mean) ** 2 / mean, 0);
  return (chiSquare - counts.length) / Math.sqrt(2 * counts.length);
}

describe.each(['medium', 'high', 'very_high'] as const)('a shuffle of quality %s', (quality) => {
  it.each([1000, 5000, 1e6, 1e12])('leaves neighbours unrelated among %d, in their first and last digits', (size) => {
    const [first, last] = [Array(100).fill(0), Array(100).fill(0)];
    for (let seed = 0; seed < 10; seed++) {
      const permutation = shuffle(size, hash(0, seed), quality);
      for (let row = 0; row < 900; row += 2) {
        const [a, b] = [permutation.indexOf(row), permutation.indexOf(row + 1)];
        first[Math.floor((10 * a) / size) * 10 + Math.floor((10 * b) / size)]++;
        last[(a % 10) * 10 + (b % 10)]++;
      }
    }
    expect(Math.max(unevenness(first), unevenness(last))).toBeLessThan(4);
  });

  it.each([2, 3, 5, 50])('sends a row to each of %d positions equally often', (size) => {
    const counts = Array(size).fill(0);
    for (let seed = 0; seed < 3000; seed++) counts[shuffle(size, hash(0, seed), quality).indexOf(0)]++;
    expect(unevenness(counts)).toBeLessThan(4);
  });
});
