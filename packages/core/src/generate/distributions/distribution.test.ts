import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Distribution } from './distribution.ts';
import { evenDistribution, Grouped } from './even.ts';
import { randomCounts } from './random-counts.ts';
import { steppedDistribution } from './stepped.ts';

const counts = fc.oneof(
  fc.integer({ min: 1, max: 3000 }),
  fc.constantFrom(1, 2 ** 32 + 1, 1e12, 2 ** 53 - 1),
  fc.maxSafeNat().map((n) => Math.max(1, n)),
);

const IMPLEMENTATIONS: Record<string, (size: number, values: number, seed: number) => Distribution> = {
  even: evenDistribution,
  random: randomCounts,
  grouped: (size, values) => new Grouped(size, Math.ceil(size / values)),
  stepped: (size, values) => steppedDistribution(values < 3 ? [0, size] : [0, size % 7, size % 7, size]),
};

describe.each(Object.entries(IMPLEMENTATIONS))('the %s distribution', (_, make) => {
  it('never falls, and counts the positions below an index exactly', async () => {
    const lawful = fc.property(counts, counts, fc.integer(), fc.maxSafeNat(), (size, values, seed, pick) => {
      const distribution = make(size, values, seed);
      for (const position of [0, pick % size, size - 1]) {
        const index = distribution.indexAt(position);
        expect(Number.isInteger(index) && index >= 0 && index < values).toBe(true);
        expect(distribution.countBelow(index)).toBeLessThanOrEqual(position);
        expect(distribution.countBelow(index + 1)).toBeGreaterThan(position);
      }
      const index = pick % values;
      const below = distribution.countBelow(index);
      if (below > 0) expect(distribution.indexAt(below - 1)).toBeLessThan(index);
      if (below < size) expect(distribution.indexAt(below)).toBeGreaterThanOrEqual(index);
      expect([0, values, values + 1].map((edge) => distribution.countBelow(edge))).toEqual([0, size, size]);
    });
    await fc.assert(lawful, { seed: 1, numRuns: 500 });
  });
});

it('gives slot i of N the value ⌊i·M/N⌋, or with more values than slots, one of its own', async () => {
  const even = fc.property(counts, counts, fc.maxSafeNat(), (size, values, pick) => {
    const distribution = evenDistribution(size, values, 7);
    const slot = pick % size;
    if (values <= size) expect(distribution.indexAt(slot)).toBe(Number((BigInt(slot) * BigInt(values)) / BigInt(size)));
    else if (slot > 0) expect(distribution.indexAt(slot)).toBeGreaterThan(distribution.indexAt(slot - 1));
  });
  await fc.assert(even, { seed: 1, numRuns: 500 });
});

it.each([3, 100, 1e9])('varies counts around %d as independent draws would', (mean) => {
  const values = 3000;
  const distribution = randomCounts(values * mean, values, 5);
  let squares = 0;
  for (let i = 0; i < values; i++) squares += (distribution.countBelow(i + 1) - distribution.countBelow(i) - mean) ** 2;
  expect(Math.abs(squares / values / mean - 1)).toBeLessThan(0.1);
});
