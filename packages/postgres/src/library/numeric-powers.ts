import { checkInterrupts, DatabaseError, Decimal, isFiniteNumeric, unsupported } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';
import { power as powerOfFloats, requirePositive } from './floats.ts';
import { MAX_RESULT_SCALE, outline, SIGNIFICANT_DIGITS } from './numerics.ts';

/** Digits carried past those that are shown, so that a result is rounded once. */
const GUARD = 30;
const MAX_EXPONENT = 6000;
const ONE = new Decimal(1n);

const overflow = (): DatabaseError => new DatabaseError('22003', 'value overflows numeric format');
const digitCount = (n: bigint): number => String(n).replace('-', '').length;

/** Enough decimals for 16 significant digits of a result near 10^`magnitude`, and no fewer than an operand has. */
function resultScale(magnitude: number, ...operands: Decimal[]): number {
  const wanted = Math.max(SIGNIFICANT_DIGITS - Math.trunc(magnitude), ...operands.map(({ scale }) => scale));
  return Math.min(wanted, MAX_RESULT_SCALE);
}

/** The series for 2 artanh((a - b) / (a + b)), which is ln(a / b), in units of 1 / `one`. */
function lnOfRatio(a: bigint, b: bigint, one: bigint): bigint {
  const ratio = ((a - b) * one) / (a + b);
  const square = (ratio * ratio) / one;
  let sum = 0n;
  for (let term = ratio, n = 1n; term !== 0n; term = (term * square) / one, n += 2n) {
    checkInterrupts();
    sum += term / n;
  }
  return 2n * sum;
}

function ln({ units, scale }: Decimal, decimals: number): Decimal {
  const one = 10n ** BigInt(decimals + GUARD);
  const divisor = 10n ** BigInt(scale);
  const bits = BigInt(units.toString(2).length - divisor.toString(2).length);
  const rest = bits > 0n ? lnOfRatio(units, divisor << bits, one) : lnOfRatio(units << -bits, divisor, one);
  return new Decimal(rest + bits * lnOfRatio(2n, 1n, one), decimals + GUARD);
}

/** The series on a 2^20th of the exponent, squared back. */
function exp(exponent: Decimal, decimals: number): Decimal {
  const scale = decimals + GUARD + Math.max(Math.ceil(Number(String(exponent)) * Math.LOG10E), 0);
  const one = 10n ** BigInt(scale);
  const small = exponent.rounded(scale).units >> 20n;
  let sum = 0n;
  for (let term = one, n = 1n; term !== 0n; term = (term * small) / one / n++) {
    checkInterrupts();
    sum += term;
  }
  for (let i = 0; i < 20; i++) sum = (sum * sum) / one;
  return new Decimal(sum, scale).rounded(decimals);
}

/** The power of ten of a logarithm's first digit, estimated as the server estimates it. */
function magnitudeOfLn(value: Decimal): number {
  const { units, scale } = value.minus(ONE);
  if (units === 0n) return 0;
  if (new Decimal(units < 0n ? -units : units, scale).compare(new Decimal(1n, 1)) <= 0)
    return digitCount(units) - scale - 1;
  return Math.trunc(Math.log10(Math.abs(Number(String(ln(value, 0))))));
}

function naturalLogarithm(value: string): string {
  if (requirePositive(outline(value)) !== 1) return value;
  const x = Decimal.of(value);
  const scale = resultScale(magnitudeOfLn(x), x);
  return String(ln(x, scale).rounded(scale));
}

function logarithm(base: string, value: string): string {
  if (base === 'NaN' || value === 'NaN') return 'NaN';
  const outlines = [requirePositive(outline(base)), requirePositive(outline(value))] as const;
  if (outlines.includes(Infinity)) return outlines[0] === 1 ? 'Infinity' : outlines[1] === 1 ? '0' : 'NaN';
  const [b, x] = [Decimal.of(base), Decimal.of(value)];
  if (b.compare(ONE) === 0) throw divisionByZero();
  const scale = resultScale(magnitudeOfLn(x) - magnitudeOfLn(b), b, x);
  const working = scale + 2 * b.scale;
  return String(ln(x, working).dividedBy(ln(b, working), scale));
}

function exponential(value: string): string {
  if (!isFiniteNumeric(value)) return value === '-Infinity' ? '0' : value;
  if (Number(value) >= MAX_EXPONENT) throw overflow();
  const x = Decimal.of(value);
  const scale = resultScale(Number(value) * Math.LOG10E, x);
  return String(Number(value) <= -MAX_EXPONENT ? new Decimal(0n, scale) : exp(x, scale));
}

function wholePower(base: Decimal, times: number): Decimal {
  const product = new Decimal(base.units ** BigInt(Math.abs(times)), base.scale * Math.abs(times));
  const scale = resultScale(0, base);
  return times < 0 ? ONE.dividedBy(product, scale) : product.rounded(scale);
}

function power(base: string, exponent: string): string {
  if (!isFiniteNumeric(base) || !isFiniteNumeric(exponent))
    return String(powerOfFloats(Number(base), Number(exponent)) + 0);
  const [x, y] = [Decimal.of(base), Decimal.of(exponent)];
  const isWhole = y.rounded(0).compare(y) === 0;
  if (x.units === 0n && y.units < 0n) throw new DatabaseError('2201F', 'zero raised to a negative power is undefined');
  if (x.units < 0n && !isWhole)
    throw new DatabaseError('2201F', 'a negative number raised to a non-integer power yields a complex result');
  if (isWhole) {
    if (Math.abs(Number(exponent)) * digitCount(x.units) <= 200_000) return String(wholePower(x, Number(exponent)));
    throw unsupported('whole powers of numeric values that take more than 200,000 digits', 'Cast to double precision.');
  }
  if (x.units === 0n) return String(new Decimal(0n, SIGNIFICANT_DIGITS));
  const headroom = digitCount(y.units);
  const estimate = Number(String(ln(x, headroom).times(y)));
  if (estimate >= MAX_EXPONENT) throw overflow();
  if (estimate <= -MAX_EXPONENT) return String(new Decimal(0n, MAX_RESULT_SCALE));
  const magnitude = estimate * Math.LOG10E;
  const scale = resultScale(magnitude, x, y);
  return String(exp(ln(x, scale + headroom + Math.max(Math.ceil(magnitude), 0)).times(y), scale));
}

function factorial(n: number | bigint): string {
  if (n < 0) throw new DatabaseError('22003', 'factorial of a negative number is undefined');
  if (n > 32177) throw overflow();
  let product = 1n;
  for (let i = 2n; i <= n; i++) {
    checkInterrupts();
    product *= i;
  }
  return String(product);
}

export function numericPowerOverloads(): Overload[] {
  return [
    scalar('^ power pow(numeric, numeric): numeric', power),
    scalar('exp(numeric): numeric', exponential),
    scalar('ln(numeric): numeric', naturalLogarithm),
    scalar('log log10(numeric): numeric', (value) => logarithm('10', value)),
    scalar('log(numeric, numeric): numeric', logarithm),
    scalar('factorial(int8): numeric', factorial),
  ];
}
