import { DatabaseError, roundHalfEven } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';

const outOfRange = (how: string): DatabaseError => new DatabaseError('22003', `value out of range: ${how}`);

/** An infinity may only come of an infinity. */
function finite(result: number, a: number, b = 0): number {
  if (Math.abs(result) === Infinity && Number.isFinite(a) && Number.isFinite(b)) throw outOfRange('overflow');
  return result;
}

/** For products and their kin, zero may only come of a zero or an infinity. */
function product(result: number, a: number, b = 1): number {
  if (result === 0 && a !== 0 && b !== 0 && Number.isFinite(a) && Number.isFinite(b)) throw outOfRange('underflow');
  return finite(result, a, b);
}

export function addFloats(a: number, b: number): number {
  return finite(a + b, a, b);
}

function divide(a: number, b: number): number {
  if (b === 0 && !Number.isNaN(a)) throw divisionByZero();
  return product(a / b, a, b);
}

export function power(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  if (base === 0 && exponent < 0) throw new DatabaseError('2201F', 'zero raised to a negative power is undefined');
  if (base < 0 && Number.isFinite(exponent) && !Number.isInteger(exponent)) {
    throw new DatabaseError('2201F', 'a negative number raised to a non-integer power yields a complex result');
  }
  // The runtime's own powers of ten can be off by one in the last place.
  const result = base === 10 && Number.isSafeInteger(exponent) ? Number(`1e${exponent}`) : base ** exponent;
  return product(result, base, exponent);
}

function sqrt(a: number): number {
  if (a < 0) throw new DatabaseError('2201F', 'cannot take square root of a negative number');
  return Math.sqrt(a);
}

export function requirePositive(a: number): number {
  if (a <= 0) throw new DatabaseError('2201E', `cannot take logarithm of ${a === 0 ? 'zero' : 'a negative number'}`);
  return a;
}

function within(limit: number, a: number): number {
  if (Math.abs(a) > limit) throw new DatabaseError('22003', 'input is out of range');
  return a;
}

export function checkBuckets(value: number, from: number, to: number, count: number, width: number): void {
  const fault =
    (count <= 0 && 'count must be greater than zero') ||
    ([value, from, to].some(Number.isNaN) && 'operand, lower bound, and upper bound cannot be NaN') ||
    (![from, to].every(Number.isFinite) && 'lower and upper bounds must be finite') ||
    (width === 0 && 'lower bound cannot equal upper bound');
  if (fault) throw new DatabaseError('2201G', fault);
}

function widthBucket(value: number, from: number, to: number, count: number): number {
  checkBuckets(value, from, to, count, to - from);
  if (from < to ? value < from : value > from) return 0;
  if (from < to ? value >= to : value <= to) return count + 1;
  return Math.trunc((count * (value - from)) / (to - from)) + 1;
}

const RADIANS_PER_DEGREE = Math.PI / 180;

export function floatOverloads(): Overload[] {
  const widths = ['float4', 'float8'] as const;
  const arithmetic = widths.flatMap((left, i) => [
    ...widths.flatMap((right, j) => {
      const shape = `(${left}, ${right}): ${widths[Math.max(i, j)]!}` as const;
      return [
        scalar(`+${shape}`, addFloats),
        scalar(`-${shape}`, (a: number, b: number) => addFloats(a, -b)),
        scalar(`*${shape}`, (a: number, b: number) => product(a * b, a, b)),
        scalar(`/${shape}`, divide),
      ];
    }),
    scalar(`+(${left}): ${left}`, (a: number) => a),
    scalar(`-(${left}): ${left}`, (a: number) => -a),
    scalar(`@ abs(${left}): ${left}`, Math.abs),
  ]);
  return [
    ...arithmetic,
    scalar('^ power pow(float8, float8): float8', power),
    scalar('|/ sqrt(float8): float8', sqrt),
    scalar('||/ cbrt(float8): float8', Math.cbrt),
    scalar('round(float8): float8', roundHalfEven),
    scalar('trunc(float8): float8', Math.trunc),
    scalar('ceil ceiling(float8): float8', Math.ceil),
    scalar('floor(float8): float8', Math.floor),
    scalar('sign(float8): float8', (a) => Math.sign(a) || 0),
    scalar('exp(float8): float8', (a) => product(Math.exp(a), a)),
    scalar('ln(float8): float8', (a) => Math.log(requirePositive(a))),
    scalar('log log10(float8): float8', (a) => Math.log10(requirePositive(a))),
    scalar('pi(): float8', () => Math.PI),
    scalar('degrees(float8): float8', (a) => divide(a, RADIANS_PER_DEGREE)),
    scalar('radians(float8): float8', (a) => product(a * RADIANS_PER_DEGREE, a)),
    scalar('sin(float8): float8', (a) => Math.sin(within(Number.MAX_VALUE, a))),
    scalar('cos(float8): float8', (a) => Math.cos(within(Number.MAX_VALUE, a))),
    scalar('tan(float8): float8', (a) => Math.tan(within(Number.MAX_VALUE, a))),
    scalar('asin(float8): float8', (a) => Math.asin(within(1, a))),
    scalar('acos(float8): float8', (a) => Math.acos(within(1, a))),
    scalar('atan(float8): float8', Math.atan),
    scalar('atan2(float8, float8): float8', Math.atan2),
    scalar('cot(float8): float8', (a) => 1 / Math.tan(within(Number.MAX_VALUE, a))),
    scalar('sinh(float8): float8', Math.sinh),
    scalar('cosh(float8): float8', Math.cosh),
    scalar('tanh(float8): float8', Math.tanh),
    scalar('width_bucket(float8, float8, float8, int4): int4', widthBucket),
  ];
}
