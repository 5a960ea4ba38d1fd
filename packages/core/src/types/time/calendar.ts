import type { Int } from '../../model/data-type.ts';
import { toInt } from '../basic/integers.ts';

export const MICROS_PER_DAY = 86_400_000_000;

/** In the proleptic Gregorian calendar, where year 0 is 1 BC. Months and days count from 1. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_PER_ERA = 146097;
/** From 1 March of year 0 to 1970. Years that start in March keep the leap day last. */
const EPOCH_SHIFT = 719468;

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return 30 + ((month + (month >> 3)) & 1);
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

/** Days since 1970. `day` may run past its month. */
export function daysFromCivil(year: number, month: number, day: number): number {
  const y = month > 2 ? year : year - 1;
  const leapDays = Math.floor(y / 4) - Math.floor(y / 100) + Math.floor(y / 400);
  return y * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1 - EPOCH_SHIFT;
}

export function civilFromDays(days: number): CivilDate {
  const era = Math.floor((days + EPOCH_SHIFT) / DAYS_PER_ERA);
  const ofEra = days + EPOCH_SHIFT - era * DAYS_PER_ERA;
  const years = ((ofEra - ((ofEra / 1460) | 0) + ((ofEra / 36524) | 0) - ((ofEra / 146096) | 0)) / 365) | 0;
  const ofYear = ofEra - (365 * years + (years >> 2) - ((years / 100) | 0));
  const sinceMarch = ((5 * ofYear + 2) / 153) | 0;
  const month = sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9;
  return {
    year: era * 400 + years + (month <= 2 ? 1 : 0),
    month,
    day: ofYear - (((153 * sinceMarch + 2) / 5) | 0) + 1,
  };
}

/** True for the two infinities of a date or a timestamp. */
export function isEndless(value: Int): boolean {
  return value === Infinity || value === -Infinity;
}

/** A finite timestamp's day since 1970, and its microseconds since that midnight. */
export function splitTimestamp(value: Int): [days: number, micros: number] {
  if (typeof value === 'number') {
    const rest = value % MICROS_PER_DAY;
    const days = (value - rest) / MICROS_PER_DAY;
    return rest < 0 ? [days - 1, rest + MICROS_PER_DAY] : [days, rest + 0];
  }
  const day = BigInt(MICROS_PER_DAY);
  const rest = ((value % day) + day) % day;
  return [Number((value - rest) / day), Number(rest)];
}

/** `micros` may be negative, or exceed a day. */
export function joinTimestamp(days: number, micros: number): Int {
  const midnight = days * MICROS_PER_DAY;
  if (Number.isSafeInteger(midnight) && Number.isSafeInteger(midnight + micros)) return midnight + micros + 0;
  return toInt(BigInt(days) * BigInt(MICROS_PER_DAY) + BigInt(micros));
}

export const dayOfYear = (days: number): number => days - daysFromCivil(civilFromDays(days).year, 1, 0);

export const MONTHS: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');
