import { DatabaseError } from '../../errors.ts';
import type { DataType, Int } from '../../model/data-type.ts';
import { defineType, modifyType } from '../basic/define.ts';
import { toInt } from '../basic/integers.ts';
import { civilFromDays, daysFromCivil, daysInMonth, isEndless, joinTimestamp, splitTimestamp } from './calendar.ts';
import { readTimestamp } from './timestamp-input.ts';

/** 4714-11-24 BC and 5874897-12-31. */
const FIRST_DAY = -2440588;
const LAST_DAY = 2145042905;
const FIRST_TIMESTAMP = -210866803200000000n;
/** In the year 294247. The server counts from 2000, and so reaches 30 years further. */
const LAST_TIMESTAMP = 2n ** 63n - 1n;
const YEAR_2000 = 946684800000000n;

const two = (n: number): string => (n < 10 ? `0${n}` : `${n}`);

/** `HH:MM:SS`, then any fraction with no trailing zeros. */
export function formatClock(micros: number): string {
  const fraction = micros % 1e6;
  const seconds = (micros - fraction) / 1e6;
  const clock = `${two(Math.floor(seconds / 3600))}:${two(Math.floor(seconds / 60) % 60)}:${two(seconds % 60)}`;
  if (fraction === 0) return clock;
  let digits = fraction + 1e6;
  while (digits % 10 === 0) digits /= 10;
  return `${clock}.${String(digits).slice(1)}`;
}

function formatDay(days: number, suffix: string): string {
  const { year, month, day } = civilFromDays(days);
  const rest = `-${two(month)}-${two(day)}${suffix}`;
  if (year >= 1000) return year + rest;
  return year > 0 ? String(year).padStart(4, '0') + rest : `${String(1 - year).padStart(4, '0')}${rest} BC`;
}

const formatEndless = (value: Int): string => (value > 0 ? 'infinity' : '-infinity');

const ISO =
  /^([1-9]\d{3})-(\d\d)-(\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d):([0-5]\d)(\.\d{1,6})?(?:Z|([+-])(0\d|1[0-5])(?::([0-5]\d))?)?)?$/;

/** The spelling that clients send, read with one match. Undefined leaves the text to the general reader. */
function readIso(text: string, zoned: boolean): [days: number, micros: number] | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const year = Number(match[1]);
  const month = Number(match[2]);
  const day = Number(match[3]);
  if (month < 1 || month > 12 || day < 1 || day > daysInMonth(year, month)) return undefined;
  const days = daysFromCivil(year, month, day);
  if (match[4] === undefined) return [days, 0];
  let minutes = Number(match[4]) * 60 + Number(match[5]);
  if (zoned && match[8]) minutes += (match[8] === '-' ? 1 : -1) * (Number(match[9]) * 60 + Number(match[10] ?? 0));
  return [days, (minutes * 60 + Number(match[6])) * 1e6 + Math.round(Number(match[7] ?? 0) * 1e6)];
}

const holdsDay = (days: number): boolean => (days >= FIRST_DAY && days <= LAST_DAY) || isEndless(days);

export const dateType: DataType<number> = defineType<number>('date', 'date', {
  parse(text) {
    const days = readIso(text, false)?.[0] ?? readTimestamp(text, 'date', 'date').days!;
    if (holdsDay(days)) return days;
    throw new DatabaseError('22008', `date out of range: "${text}"`);
  },
  format: (days) => (isEndless(days) ? formatEndless(days) : formatDay(days, '')),
  fit(days) {
    if (holdsDay(days)) return days;
    throw new DatabaseError('22008', 'date out of range');
  },
});

export const timeType: DataType<number> = defineType<number>('time', 'time without time zone', {
  parse: (text) => readTimestamp(text, 'time', 'time').micros!,
  format: formatClock,
});

const holdsTimestamp = (value: Int): boolean =>
  typeof value === 'number' || (value >= FIRST_TIMESTAMP && value <= LAST_TIMESTAMP);

function defineTimestamp(zoned: boolean): DataType<Int> {
  const name = zoned ? 'timestamp with time zone' : 'timestamp without time zone';
  const offset = zoned ? '+00' : '';
  return defineType<Int>(zoned ? 'timestamptz' : 'timestamp', name, {
    parse(text) {
      const iso = readIso(text, zoned);
      if (iso) return joinTimestamp(iso[0], iso[1]);
      const { days = 0, micros = 0, zone } = readTimestamp(text, zoned ? name : 'timestamp', 'date');
      if (isEndless(days)) return days;
      const east = zoned && zone ? zone.offsetOfLocal(days * 86400 + Math.floor(micros / 1e6)) : 0;
      const value = joinTimestamp(days, micros - east * 1e6);
      if (holdsTimestamp(value)) return value;
      throw new DatabaseError('22008', `timestamp out of range: "${text}"`);
    },
    format(value) {
      if (isEndless(value)) return formatEndless(value);
      const [days, micros] = splitTimestamp(value);
      return formatDay(days, ` ${formatClock(micros)}${offset}`);
    },
    fit(value) {
      if (holdsTimestamp(value)) return value;
      throw new DatabaseError('22008', 'timestamp out of range');
    },
  });
}

export const timestampType: DataType<Int> = defineTimestamp(false);
export const timestamptzType: DataType<Int> = defineTimestamp(true);

/** To `precision` decimals of a second, with halves away from zero. */
export function roundMicros(micros: bigint, precision: number): bigint {
  const step = 10n ** BigInt(6 - precision);
  return ((micros + (micros < 0n ? -step : step) / 2n) / step) * step;
}

/** `time(p)`, `timestamp(p)` or `timestamptz(p)`. */
export function withSecondsPrecision(base: DataType<Int>, wanted: number): DataType<Int> {
  const precision = Math.min(wanted, 6);
  const step = 10 ** (6 - precision);
  // The server rounds halves away from its own epoch.
  const origin = base.kind === 'time' ? 0n : YEAR_2000;
  return modifyType(base, base.name.replace(' ', `(${precision}) `), {
    precision,
    fit(value) {
      if (typeof value === 'number' && (value % step === 0 || isEndless(value))) return value;
      return base.fit(toInt(roundMicros(BigInt(value) - origin, precision) + origin));
    },
  });
}
