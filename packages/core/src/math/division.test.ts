import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { ceilMulDiv, floorMulDiv } from './division.ts';

it('rounds a·b/c as bigints do, also next to a whole number', async () => {
  const scaled = fc.tuple(fc.maxSafeNat(), fc.nat(52)).map(([n, bits]) => Math.floor(n / 2 ** bits));
  const exact = fc.property(scaled, scaled, scaled, fc.option(fc.nat(2)), (a, x, y, gap) => {
    const c = Math.max(1, x, y);
    const b = gap === null ? Math.min(x, y) : Math.max(0, c - gap);
    const product = BigInt(a) * BigInt(b);
    expect(floorMulDiv(a, b, c)).toBe(Number(product / BigInt(c)));
    expect(ceilMulDiv(a, b, c)).toBe(Number((product + BigInt(c - 1)) / BigInt(c)));
  });
  await fc.assert(exact, { seed: 1, numRuns: 3000 });
});
