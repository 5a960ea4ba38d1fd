import { MAX_SIZE } from '../../math/division.ts';
import type { DataType, Datum } from '../../model/data-type.ts';
import { mapSet, monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { rangeSet } from '../value-sets/range.ts';
import type { ValueRequest } from './request.ts';

const MODEST = 1000;

/** The largest value of an integer type, or MAX_SIZE if that is less. */
export function largestInteger({ kind, bounds }: DataType): number {
  if (bounds) return Math.min(MAX_SIZE, Number(bounds[1]));
  return kind === 'smallint' ? 2 ** 15 - 1 : kind === 'integer' ? 2 ** 31 - 1 : MAX_SIZE;
}

/** 1 to `modest`, or as many more as are needed. Zero and negative numbers come last. */
function counting(modest: number, atLeast: number, largest: number, smallest: number): ValueSet {
  const size = Math.min(Math.max(Math.min(modest, largest), atLeast), largest - smallest + 1);
  return rangeSet(Math.min(1, largest - size + 1), size);
}

export function defaultIntegers({ type, atLeast }: ValueRequest): ValueSet {
  const largest = largestInteger(type);
  const smallest = type.bounds?.[0] === 0 ? 0 : -largest - 1;
  return counting(largest < 2 ** 16 ? 100 : MODEST, atLeast, largest, smallest);
}

/** units·10^-decimals, written with `scale` decimals. */
export function formatDecimal(units: number, decimals: number, scale: number): string {
  if (decimals <= 0 && scale <= 0) return units === 0 ? '0' : units + '0'.repeat(-decimals);
  const digits = String(Math.abs(units)).padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  return `${units < 0 ? '-' : ''}${digits.slice(0, point)}.${digits.slice(point).padEnd(scale, '0')}`;
}

const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/** Amounts below 1000 with two decimals, as far as the precision and the scale allow. */
export function defaultNumerics({ type, atLeast }: ValueRequest): ValueSet {
  const scale = type.scale ?? 2;
  const largestWith = (decimals: number): number =>
    Math.min(MAX_SIZE, powerOfTen((type.precision ?? 30) - scale + decimals) - 1);
  let decimals = Math.min(scale, 2);
  while (decimals < scale && largestWith(decimals) < Math.max(atLeast, 99)) decimals++;
  const largest = largestWith(decimals);
  const modest = MODEST * powerOfTen(Math.max(0, Math.min(decimals, 2))) - 1;
  return mapSet(counting(modest, atLeast, largest, -largest), (units: Datum) =>
    formatDecimal(units as number, decimals, scale),
  );
}

/** Hundredths while the type can tell them apart, and then whole numbers. */
export function defaultFloats({ type, atLeast }: ValueRequest): ValueSet {
  const exact = type.kind === 'real' ? 2 ** 24 : MAX_SIZE;
  if (atLeast > exact / 4) return mapSet(counting(MODEST, atLeast, exact, -exact), Number);
  const round = type.kind === 'real' ? Math.fround : Number;
  return monotonicSet(Math.max(MODEST * 100 - 1, atLeast), (index) => round((index + 1) / 100));
}
