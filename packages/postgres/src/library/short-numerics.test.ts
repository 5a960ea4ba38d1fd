import { Decimal } from '@holorm/core';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NumericTotal } from './numeric-total.ts';
import { shortProduct, shortSum } from './short-numerics.ts';

/** Around the longest that a double holds exactly. */
const numeric = fc
  .tuple(fc.nat(18), fc.bigInt(-(10n ** 18n), 10n ** 18n), fc.nat(14))
  .map(([dropped, units, scale]) => String(new Decimal(units / 10n ** BigInt(dropped), scale)));

const options = { seed: 1, numRuns: 3000 };

test('arithmetic in doubles is exact wherever it gives a result', async () => {
  let answered = 0;
  for (const [a, b] of await fc.sample(fc.tuple(numeric, numeric), options)) {
    const [x, y] = [Decimal.of(a), Decimal.of(b)];
    for (const [short, exact] of [
      [shortSum(a, b, 1), x.plus(y)],
      [shortSum(a, b, -1), x.minus(y)],
      [shortProduct(a, b), x.times(y)],
    ]) {
      if (short === undefined) continue;
      expect(short, `${a}, ${b}`).toBe(String(exact));
      answered++;
    }
  }
  expect(answered).toBeGreaterThan(1000);
});

test('a total is that of the numbers that are left, at their largest scale', async () => {
  for (const values of await fc.sample(fc.array(numeric, { minLength: 2, maxLength: 30 }), options)) {
    const total = new NumericTotal();
    for (const value of ['NaN', ...values]) total.add(value);
    expect(String(total)).toBe('NaN');
    for (const value of ['NaN', values[0]]) total.add(value, -1);
    expect(String(total)).toBe(
      String(
        values
          .slice(1)
          .map(Decimal.of)
          .reduce((sum, next) => sum.plus(next)),
      ),
    );
  }
});

test('a long total of short numbers stays exact', () => {
  const total = new NumericTotal();
  for (let count = 0; count < 1000; count++) total.add('999999999999999');
  expect(String(total)).toBe('999999999999999000');
});
