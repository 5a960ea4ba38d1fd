import { checkInterrupts, DatabaseError, Decimal, isFiniteNumeric, type Rounding, types } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';
import { checkBuckets } from './floats.ts';
import { shortProduct, shortSum } from './short-numerics.ts';

export const SIGNIFICANT_DIGITS = 16;
const MAX_SCALE = 16383;
export const MAX_RESULT_SCALE = 1000;

/** The server stores digits in groups of four, and picks a result's scale from the first group and its place. */
function leadingGroup({ units, scale }: Decimal): { place: number; value: number } {
  if (units === 0n) return { place: 0, value: 0 };
  const digits = String(units).replace('-', '');
  const exponent = digits.length - scale - 1;
  const place = Math.floor(exponent / 4);
  const width = exponent - 4 * place + 1;
  return { place, value: Number(digits.padEnd(width, '0').slice(0, width)) };
}

/** At least 16 significant digits, and no fewer decimals than either operand. */
export function divideDecimals(a: Decimal, b: Decimal): Decimal {
  if (b.units === 0n) throw divisionByZero();
  const x = leadingGroup(a);
  const y = leadingGroup(b);
  const place = x.place - y.place - (x.value <= y.value ? 1 : 0);
  return a.dividedBy(b, Math.min(Math.max(SIGNIFICANT_DIGITS - 4 * place, a.scale, b.scale), MAX_RESULT_SCALE));
}

/** Rounded to `scale`, by Newton's method on integers. */
export function squareRoot(value: Decimal, scale: number): Decimal {
  const square = value.rounded(2 * scale + 2, 'truncate').units;
  if (square === 0n) return new Decimal(0n, scale);
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) {
    checkInterrupts();
    root = next;
  }
  return new Decimal(root, scale + 1).rounded(scale);
}

/** Beside NaN or an infinity only the other operand's sign matters, and doubles follow the same rules. */
export const outline = (value: string): number =>
  isFiniteNumeric(value) ? Number(Decimal.of(value).compare(new Decimal(0n))) : Number(value);

/** `short` is the same operation in doubles, and gives undefined where that would not be exact. */
function binary(
  finite: (a: Decimal, b: Decimal) => Decimal,
  special: (a: number, b: number) => number,
  short?: (a: string, b: string) => string | undefined,
): (a: string, b: string) => string {
  return (a, b) => {
    if (!isFiniteNumeric(a) || !isFiniteNumeric(b)) return String(special(outline(a), outline(b)));
    return short?.(a, b) ?? String(finite(Decimal.of(a), Decimal.of(b)));
  };
}

function checkDivisor(dividend: string, divisor: string): string {
  if (dividend !== 'NaN' && !/[1-9a-z]/.test(divisor)) throw divisionByZero();
  return divisor;
}

export const addNumerics: (a: string, b: string) => string = binary(
  (a, b) => a.plus(b),
  (a, b) => a + b,
  (a, b) => shortSum(a, b, 1),
);
const subtract = binary(
  (a, b) => a.minus(b),
  (a, b) => a - b,
  (a, b) => shortSum(a, b, -1),
);
const multiply = binary(
  (a, b) => (a.scale + b.scale > MAX_SCALE ? a.times(b).rounded(MAX_SCALE) : a.times(b)),
  (a, b) => a * b,
  shortProduct,
);
const divide = binary(divideDecimals, (a, b) => a / b);
const divideWhole = binary(
  (a, b) => a.dividedBy(b, 0, 'truncate'),
  (a, b) => a / b,
);
const remainder = binary(
  (a, b) => a.modulo(b),
  () => Number.NaN,
);

export function divideNumerics(a: string, b: string): string {
  return divide(a, checkDivisor(a, b));
}

function round(value: string, scale: number, rounding: Rounding): string {
  if (!isFiniteNumeric(value)) return value;
  return String(Decimal.of(value).rounded(Math.min(Math.max(scale, -131073), MAX_SCALE), rounding));
}

function sqrt(value: string): string {
  if (value[0] === '-') throw new DatabaseError('2201F', 'cannot take square root of a negative number');
  if (!isFiniteNumeric(value)) return value;
  const square = Decimal.of(value);
  const scale = Math.max(SIGNIFICANT_DIGITS - (2 * leadingGroup(square).place + 1), square.scale);
  return String(squareRoot(square, Math.min(scale, MAX_RESULT_SCALE)));
}

function gcd(a: Decimal, b: Decimal): Decimal {
  let [x, y] = [a, b];
  while (y.units !== 0n) {
    checkInterrupts();
    [x, y] = [y, x.modulo(y)];
  }
  return (x.units < 0n ? x.negated() : x).rounded(Math.max(a.scale, b.scale));
}

function lcm(a: Decimal, b: Decimal): Decimal {
  const product = a.times(b);
  const scale = Math.max(a.scale, b.scale);
  if (product.units === 0n) return new Decimal(0n, scale);
  return (product.units < 0n ? product.negated() : product).dividedBy(gcd(a, b), scale);
}

/** Counts from 1, with 0 below the range and `count + 1` above it. The bounds may run either way. */
function widthBucket(value: string, from: string, to: string, count: number): number {
  checkBuckets(outline(value), outline(from), outline(to), count, types.numeric.compare(from, to));
  const direction = types.numeric.compare(to, from);
  if (types.numeric.compare(value, from) * direction < 0) return 0;
  if (types.numeric.compare(value, to) * direction >= 0) return count + 1;
  return Number(divideWhole(multiply(subtract(value, from), String(count)), subtract(to, from))) + 1;
}

const trimScale = (value: string): string => (value.includes('.') ? value.replace(/\.?0*$/, '') : value);
const scaleOf = (value: string): number | null => (isFiniteNumeric(value) ? Decimal.of(value).scale : null);

export function numericOverloads(): Overload[] {
  return [
    scalar('+(numeric, numeric): numeric', addNumerics),
    scalar('-(numeric, numeric): numeric', subtract),
    scalar('*(numeric, numeric): numeric', multiply),
    scalar('/(numeric, numeric): numeric', divideNumerics),
    scalar('div(numeric, numeric): numeric', (a, b) => divideWhole(a, checkDivisor(a, b))),
    scalar('% mod(numeric, numeric): numeric', (a, b) =>
      isFiniteNumeric(a) && b.endsWith('Infinity') ? a : remainder(a, checkDivisor(a, b)),
    ),
    scalar(
      'gcd(numeric, numeric): numeric',
      binary(gcd, () => Number.NaN),
    ),
    scalar(
      'lcm(numeric, numeric): numeric',
      binary(lcm, () => Number.NaN),
    ),
    scalar('width_bucket(numeric, numeric, numeric, int4): int4', widthBucket),
    scalar('+(numeric): numeric', (a) => a),
    scalar('-(numeric): numeric', (a) => subtract('0', a)),
    scalar('@ abs(numeric): numeric', (a) => a.replace('-', '')),
    scalar('sign(numeric): numeric', (a) => String(Math.sign(outline(a)))),
    scalar('round(numeric, int4?): numeric', (a, scale = 0) => round(a, scale, 'nearest')),
    scalar('trunc(numeric, int4?): numeric', (a, scale = 0) => round(a, scale, 'truncate')),
    scalar('ceil ceiling(numeric): numeric', (a) => round(a, 0, 'ceiling')),
    scalar('floor(numeric): numeric', (a) => round(a, 0, 'floor')),
    scalar('sqrt(numeric): numeric', sqrt),
    scalar('scale(numeric): int4', scaleOf),
    scalar('min_scale(numeric): int4', (a) => scaleOf(trimScale(a))),
    scalar('trim_scale(numeric): numeric', trimScale),
  ];
}
