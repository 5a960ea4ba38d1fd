import { shortUnits } from '@holorm/core';

// Most numerics are amounts of a few digits, and doubles add and multiply those exactly, several times as fast as BigInts.
// Each function gives undefined where an operand or the result is too long for that.

const POWERS_OF_TEN = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));

export function countDecimals(value: string): number {
  const point = value.indexOf('.');
  return point < 0 ? 0 : value.length - point - 1;
}

export function shortSum(a: string, b: string, sign: 1 | -1): string | undefined {
  const [aScale, bScale] = [countDecimals(a), countDecimals(b)];
  const scale = Math.max(aScale, bScale);
  const x = (shortUnits(a) ?? Number.NaN) * POWERS_OF_TEN[scale - aScale]!;
  const y = (shortUnits(b) ?? Number.NaN) * POWERS_OF_TEN[scale - bScale]!;
  return Number.isSafeInteger(x) && Number.isSafeInteger(y) ? formatShort(x + sign * y, scale) : undefined;
}

export function shortProduct(a: string, b: string): string | undefined {
  return formatShort(
    (shortUnits(a) ?? Number.NaN) * (shortUnits(b) ?? Number.NaN),
    countDecimals(a) + countDecimals(b),
  );
}

export function formatShort(units: number, scale: number): string | undefined {
  if (!Number.isSafeInteger(units)) return undefined;
  const digits = String(Math.abs(units)).padStart(scale + 1, '0');
  const unsigned = scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  return units < 0 ? `-${unsigned}` : unsigned;
}
