import {
  civilFromDays,
  DatabaseError,
  type DataType,
  Decimal,
  dayOfYear,
  daysFromCivil,
  findTimeUnit,
  type Int,
  type Interval,
  isEndless,
  joinTimestamp,
  splitTimestamp,
  type TimeUnit,
  toInt,
  types,
} from '@holorm/core';
import { type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { dateToTimestamp } from '../types/casts.ts';
import { divideDecimals } from './numerics.ts';
import { fromWallClock, toWallClock, zoneNamed } from './timestamps.ts';

export const JULIAN_DAY_OF_1970 = 2440588;
const MICROS: Readonly<Record<string, number>> = {
  microsecond: 1,
  millisecond: 1e3,
  second: 1e6,
  minute: 60e6,
  hour: 3600e6,
};
const YEARS: Readonly<Record<string, number>> = { year: 1, decade: 10, century: 100, millennium: 1000 };
const OTHER_FIELDS = /^(?:epoch|dow|isodow|doy|isoyear|julian|timezone(?:_hour|_minute)?)$/;

/** From Monday, 1, to Sunday, 7. */
export const isoWeekday = (days: number): number => ((((days + 3) % 7) + 7) % 7) + 1;

/** A week belongs to the year of its Thursday. */
export function isoWeek(days: number): { year: number; week: number } {
  const thursday = days + 4 - isoWeekday(days);
  return { year: civilFromDays(thursday).year, week: Math.ceil(dayOfYear(thursday) / 7) };
}

function fieldNamed(name: string, type: DataType): string {
  const word = name.toLowerCase().replace(/^jd?$/, 'julian');
  const field = findTimeUnit(word) ?? (OTHER_FIELDS.test(word) ? word : undefined);
  if (field) return field;
  throw invalidArgument(`unit "${word}" not recognized for type ${type.name}`);
}

function lacks(field: string, type: DataType): never {
  throw new DatabaseError('0A000', `unit "${field}" not supported for type ${type.name}`);
}

/** There is no year 0, nor a century or a millennium 0. */
const ordinal = (year: number, size: number): number =>
  year > 0 ? Math.ceil(year / size) : -Math.ceil((1 - year) / size);

function dateField(field: string, days: number): number | undefined {
  const { year, month, day } = civilFromDays(days);
  if (field === 'decade') return Math.floor(year / 10);
  if (field in YEARS) return ordinal(year, YEARS[field]!);
  switch (field) {
    case 'day':
      return day;
    case 'month':
      return month;
    case 'quarter':
      return Math.ceil(month / 3);
    case 'week':
      return isoWeek(days).week;
    case 'isoyear':
      return ordinal(isoWeek(days).year, 1);
    case 'dow':
      return isoWeekday(days) % 7;
    case 'isodow':
      return isoWeekday(days);
    case 'doy':
      return dayOfYear(days);
    default:
      return undefined;
  }
}

/** The fields of seconds all include the fraction, and keep the scale that shows it. */
function clockField(field: string, micros: bigint): Decimal | bigint | undefined {
  if (field === 'hour') return micros / 3_600_000_000n;
  if (field === 'minute') return (micros / 60_000_000n) % 60n;
  return field in MICROS ? new Decimal(micros % 60_000_000n, Math.log10(MICROS[field]!)) : undefined;
}

/** Fields that only grow are infinite too, and those that cycle are NULL. */
const ofEndless = (field: string, value: Int): string | undefined =>
  field in YEARS || /^(?:epoch|julian|isoyear)$/.test(field) ? String(value) : undefined;

type Extract<T> = (field: string, value: T, type: DataType) => Decimal | Int | string | undefined;

const ofDate: Extract<number> = (field, days, type) => {
  if (field in MICROS || field.startsWith('timezone')) return lacks(field, type);
  if (isEndless(days)) return ofEndless(field, days);
  return field === 'epoch' ? days * 86400 : field === 'julian' ? days + JULIAN_DAY_OF_1970 : dateField(field, days);
};

const ofTimestamp: Extract<Int> = (field, value, type) => {
  if (isEndless(value)) return ofEndless(field, value);
  if (field === 'epoch') return new Decimal(BigInt(value), 6);
  if (field.startsWith('timezone')) return type.kind === 'timestamptz' ? 0 : lacks(field, type);
  const [days, micros] = splitTimestamp(value);
  if (field !== 'julian') return dateField(field, days) ?? clockField(field, BigInt(micros));
  return divideDecimals(new Decimal(BigInt(micros)), new Decimal(86_400_000_000n)).plus(
    new Decimal(BigInt(days + JULIAN_DAY_OF_1970)),
  );
};

const ofTime: Extract<number> = (field, micros, type) => {
  if (field === 'epoch') return new Decimal(BigInt(micros), 6);
  return clockField(field, BigInt(micros)) ?? lacks(field, type);
};

const ofInterval: Extract<Interval> = (field, { months, days, micros }, type) => {
  if (field in YEARS) return Math.trunc(months / 12 / YEARS[field]!) + 0;
  if (field === 'day') return days;
  if (field === 'month') return (months % 12) + 0;
  if (field === 'quarter') return Math.trunc((months % 12) / 3) + 1;
  if (field !== 'epoch') return clockField(field, micros) ?? lacks(field, type);
  const seconds = (365.25 * Math.trunc(months / 12) + 30 * (months % 12) + days) * 86400;
  return new Decimal(BigInt(seconds) * 1_000_000n + micros, 6);
};

/** `date_part` computes in doubles, and so rounds where the server's arithmetic does. */
function toDouble(field: string, digits: string, value: Int | Interval): number {
  const [whole = '', fraction] = digits.split('.');
  if (fraction === undefined) return Number(digits);
  if (field === 'julian') {
    const micros = splitTimestamp(value as Int)[1];
    return Number(whole) + (Math.trunc(micros / 1e6) + (micros % 1e6) / 1e6) / 86400;
  }
  const micros = Number(whole + fraction);
  if (field !== 'epoch') return (Math.trunc(micros / 1e6) * 1e6) / MICROS[field]! + (micros % 1e6) / MICROS[field]!;
  if (typeof value !== 'object') return micros / 1e6;
  const { months, days } = value;
  return (
    Number(value.micros) / 1e6 + 365.25 * 86400 * Math.trunc(months / 12) + 30 * 86400 * (months % 12) + 86400 * days
  );
}

function extractors<T extends Int | Interval>(name: string, of: Extract<T>, asDouble: Extract<T> = of): Overload[] {
  const extract = (field: string, value: T, { parameters: [, type] }: ResolvedCall): string | undefined =>
    of(fieldNamed(field, type!), value, type!)?.toString();
  const datePart = (written: string, value: T, { parameters: [, type] }: ResolvedCall): number | undefined => {
    const field = fieldNamed(written, type!);
    const digits = asDouble(field, value, type!)?.toString();
    return digits === undefined ? undefined : toDouble(field, digits, value);
  };
  return [
    scalar(`extract(text, ${name}): numeric`, extract as never),
    scalar(`date_part(text, ${name}): float8`, datePart as never),
  ];
}

function unitNamed(name: string, type: DataType): TimeUnit {
  const unit = findTimeUnit(name);
  if (unit) return unit;
  if (/^timezone/i.test(name)) return lacks(name, type);
  throw invalidArgument(`unit "${name.toLowerCase()}" not recognized for type ${type.name}`);
}

function truncate(unit: TimeUnit, value: Int): Int {
  if (isEndless(value)) return value;
  const [days, micros] = splitTimestamp(value);
  if (unit in MICROS) return joinTimestamp(days, micros - (micros % MICROS[unit]!));
  if (unit === 'day' || unit === 'week') return joinTimestamp(unit === 'day' ? days : days + 1 - isoWeekday(days), 0);
  const { year, month } = civilFromDays(days);
  if (unit === 'month' || unit === 'quarter') {
    return joinTimestamp(daysFromCivil(year, unit === 'month' ? month : month - ((month - 1) % 3), 1), 0);
  }
  const size = YEARS[unit]!;
  const first = size < 100 ? 0 : 1;
  return joinTimestamp(daysFromCivil(Math.floor((year - first) / size) * size + first, 1, 1), 0);
}

/** Below a day the offset stays that of the timestamp itself, which matters in the hour that a zone repeats. */
function truncateInZone(unit: TimeUnit, value: Int, zoneName: string): Int {
  const zone = zoneNamed(zoneName);
  if (isEndless(value)) return value;
  const local = toWallClock(zone, value);
  const start = truncate(unit, local);
  return unit in MICROS ? toInt(BigInt(value) - BigInt(local) + BigInt(start)) : fromWallClock(zone, start);
}

function truncateInterval(unit: TimeUnit, { months, days, micros }: Interval): Interval {
  if (unit in MICROS) return { months, days, micros: micros - (micros % BigInt(MICROS[unit]!)) };
  if (unit === 'week') return lacks(unit, types.interval);
  if (unit === 'day') return { months, days, micros: 0n };
  const size = unit === 'month' ? 1 : unit === 'quarter' ? 3 : 12 * YEARS[unit]!;
  return { months: months - (months % size), days: 0, micros: 0n };
}

export function timeFieldOverloads(): Overload[] {
  return [
    ...extractors('date', ofDate, (field, days) =>
      field === 'julian' ? days + JULIAN_DAY_OF_1970 : ofTimestamp(field, dateToTimestamp(days), types.timestamp),
    ),
    ...extractors('time', ofTime),
    ...extractors('timestamp', ofTimestamp),
    ...extractors('timestamptz', ofTimestamp),
    ...extractors('interval', ofInterval),
    scalar('date_trunc(text, timestamp): timestamp', (unit, at) => truncate(unitNamed(unit, types.timestamp), at)),
    scalar('date_trunc(text, timestamptz): timestamptz', (unit, at) =>
      truncate(unitNamed(unit, types.timestamptz), at),
    ),
    scalar('date_trunc(text, timestamptz, text): timestamptz', (unit, at, zone) =>
      truncateInZone(unitNamed(unit, types.timestamptz), at, zone),
    ),
    scalar('date_trunc(text, interval): interval', (unit, span) =>
      truncateInterval(unitNamed(unit, types.interval), span),
    ),
  ];
}
