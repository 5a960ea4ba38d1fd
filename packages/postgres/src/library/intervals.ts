import { DatabaseError, type Interval, intervalSpan, MICROS_PER_DAY, roundHalfEven } from '@holorm/core';
import { type Overload, scalar } from '../overloads/declare.ts';
import { divisionByZero } from '../types/call-errors.ts';

const DAY = BigInt(MICROS_PER_DAY);

export function addIntervals(a: Interval, b: Interval): Interval {
  return { months: a.months + b.months, days: a.days + b.days, micros: a.micros + b.micros };
}

export function negateInterval({ months, days, micros }: Interval): Interval {
  return { months: -months, days: -days, micros: -micros };
}

function toMicros(amount: number): bigint {
  if (Number.isFinite(amount)) return BigInt(roundHalfEven(amount));
  throw new DatabaseError('22008', 'interval out of range');
}

const toSixDecimals = (n: number): number => roundHalfEven(n * 1e6) / 1e6;

/** Fractions of months spill into days, and those of days into time. Each rounding is where the server has it. */
function scaleInterval(span: Interval, scale: (part: number) => number): Interval {
  const months = scale(span.months);
  const days = scale(span.days);
  const spilledDays = toSixDecimals((months % 1) * 30);
  const seconds = toSixDecimals(((days % 1) + spilledDays - Math.trunc(spilledDays)) * 86400);
  const carried = Math.trunc(seconds / 86400);
  return {
    months: Math.trunc(months),
    days: Math.trunc(days) + Math.trunc(spilledDays) + carried,
    micros: toMicros(scale(Number(span.micros)) + (seconds - carried * 86400) * 1e6),
  };
}

export function multiplyInterval(span: Interval, factor: number): Interval {
  return scaleInterval(span, (part) => part * factor);
}

export function divideInterval(span: Interval, divisor: number): Interval {
  if (divisor === 0) throw divisionByZero();
  return scaleInterval(span, (part) => part / divisor);
}

/** Whole days move out of the time, and both parts end with one sign. */
export function justifyHours({ months, days, micros }: Interval): Interval {
  const total = BigInt(days) * DAY + micros;
  return { months, days: Number(total / DAY), micros: total % DAY };
}

function justifyDays({ months, days, micros }: Interval): Interval {
  const total = months * 30 + days;
  return { months: Math.trunc(total / 30), days: total % 30, micros };
}

export function intervalOverloads(): Overload[] {
  return [
    scalar('+(interval, interval): interval', addIntervals),
    scalar('-(interval, interval): interval', (a, b) => addIntervals(a, negateInterval(b))),
    scalar('-(interval): interval', negateInterval),
    scalar('*(interval, float8): interval', multiplyInterval),
    scalar('*(float8, interval): interval', (factor, span) => multiplyInterval(span, factor)),
    scalar('/(interval, float8): interval', divideInterval),
    scalar('justify_hours(interval): interval', justifyHours),
    scalar('justify_days(interval): interval', justifyDays),
    scalar('justify_interval(interval): interval', (span) =>
      justifyDays(justifyHours({ months: 0, days: 0, micros: intervalSpan(span) })),
    ),
    scalar('isfinite(interval): bool', () => true),
    scalar(
      'make_interval(int4?, int4?, int4?, int4?, int4?, int4?, float8?): interval',
      (years = 0, months = 0, weeks = 0, days = 0, hours = 0, minutes = 0, seconds = 0) => ({
        months: years * 12 + months,
        days: weeks * 7 + days,
        micros: BigInt(hours * 60 + minutes) * 60_000_000n + toMicros(seconds * 1e6),
      }),
      { names: ['years', 'months', 'weeks', 'days', 'hours', 'mins', 'secs'] },
    ),
  ];
}
