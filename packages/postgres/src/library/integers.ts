import { type Int, toInt } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';

const WIDTHS = ['int2', 'int4', 'int8'] as const;
const BITS = { int2: 16, int4: 32, int8: 64 };

/** Doubles while they are exact, and bigints past that. */
function exactly(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
): (a: Int, b: Int) => Int {
  return (a, b) => {
    if (typeof a === 'number' && typeof b === 'number') {
      const result = small(a, b);
      if (Number.isSafeInteger(result)) return result + 0;
    }
    return toInt(large(BigInt(a), BigInt(b)));
  };
}

function nonZero<T extends Int>(divisor: T): T {
  if (divisor === 0 || divisor === 0n) throw divisionByZero();
  return divisor;
}

export const addIntegers: (a: Int, b: Int) => Int = exactly(
  (a, b) => a + b,
  (a, b) => a + b,
);
const subtract = exactly(
  (a, b) => a - b,
  (a, b) => a - b,
);
const multiply = exactly(
  (a, b) => a * b,
  (a, b) => a * b,
);
const divide = exactly(
  (a, b) => (a - (a % nonZero(b))) / b,
  (a, b) => a / nonZero(b),
);
const modulo = exactly(
  (a, b) => a % nonZero(b),
  (a, b) => a % nonZero(b),
);

const absolute = (a: Int): Int => (a < 0 ? -a : a);
const gcd = (a: Int, b: Int): Int => (b === 0 ? absolute(a) : gcd(b, modulo(a, b)));

export function integerOverloads(): Overload[] {
  const mixed = WIDTHS.flatMap((left, i) =>
    WIDTHS.flatMap((right, j) => {
      const shape = `(${left}, ${right}): ${WIDTHS[Math.max(i, j)]!}` as const;
      return [
        scalar(`+${shape}`, addIntegers),
        scalar(`-${shape}`, subtract),
        scalar(`*${shape}`, multiply),
        scalar(`/${shape}`, divide),
      ];
    }),
  );
  const alike = WIDTHS.flatMap((t) => {
    const distance = (by: number): bigint => BigInt(by & (t === 'int8' ? 63 : 31));
    return [
      scalar(`% mod(${t}, ${t}): ${t}`, modulo),
      scalar(`+(${t}): ${t}`, (a: Int) => a),
      scalar(`-(${t}): ${t}`, (a: Int) => -a),
      scalar(`@ abs(${t}): ${t}`, absolute),
      scalar(`&(${t}, ${t}): ${t}`, (a: Int, b: Int) => BigInt(a) & BigInt(b)),
      scalar(`|(${t}, ${t}): ${t}`, (a: Int, b: Int) => BigInt(a) | BigInt(b)),
      scalar(`#(${t}, ${t}): ${t}`, (a: Int, b: Int) => BigInt(a) ^ BigInt(b)),
      scalar(`~(${t}): ${t}`, (a: Int) => ~BigInt(a)),
      scalar(`<<(${t}, int4): ${t}`, (a: Int, by: number) => BigInt.asIntN(BITS[t], BigInt(a) << distance(by))),
      scalar(`>>(${t}, int4): ${t}`, (a: Int, by: number) => BigInt(a) >> distance(by)),
    ];
  });
  const wide = (['int4', 'int8'] as const).flatMap((t) => [
    scalar(`gcd(${t}, ${t}): ${t}`, gcd),
    scalar(`lcm(${t}, ${t}): ${t}`, (a: Int, b: Int) => (a === 0 ? 0 : absolute(multiply(divide(a, gcd(a, b)), b)))),
    scalar(`to_hex(${t}): text`, (a: Int) => BigInt.asUintN(BITS[t], BigInt(a)).toString(16)),
  ]);
  return [...mixed, ...alike, ...wide];
}
