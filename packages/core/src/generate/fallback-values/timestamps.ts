import { monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { daysFromCivil, MICROS_PER_DAY, splitTimestamp } from '../../types/time/calendar.ts';
import { packInterval } from '../../types/time/interval.ts';
import { rangeSet } from '../value-sets/range.ts';
import type { ValueRequest } from './request.ts';

const SECOND = 1_000_000;
const MINUTE = 60 * SECOND;
const RECENT_DAYS = 730;

/** The steps that the type's precision can hold, coarsest first. */
function stepsFrom(coarsest: number, precision = 6): number[] {
  const finest = Number(`1e${6 - precision}`);
  return [MINUTE, SECOND, Math.max(1000, finest), finest].filter((step) => step <= coarsest);
}

/** `size` steps that end just before `end`, or later if they would start before `earliest`. */
function leadingUpTo(end: bigint, size: number, step: number, earliest: bigint, latest: bigint): ValueSet {
  const gap = BigInt(step);
  const wanted = (end / gap - BigInt(size)) * gap;
  const first = wanted < earliest ? earliest : wanted;
  const room = (latest - first) / gap + 1n;
  return rangeSet(first, room < size ? room : size, step);
}

/** The two years before `now`. */
export function defaultDates({ atLeast, now }: ValueRequest): ValueSet {
  const [earliest, latest] = [BigInt(daysFromCivil(1, 1, 1)), BigInt(daysFromCivil(5874897, 12, 31))];
  return leadingUpTo(BigInt(splitTimestamp(now)[0]), Math.max(RECENT_DAYS, atLeast), 1, earliest, latest);
}

/** Whole seconds of the two years before `now`; if need be whole milliseconds, which a Date can still hold. */
export function defaultTimestamps({ type, atLeast, now }: ValueRequest): ValueSet {
  const span = RECENT_DAYS * MICROS_PER_DAY;
  const [seconds, finer] = stepsFrom(SECOND, type.precision);
  const step = span / seconds! >= atLeast ? seconds! : finer!;
  const newYear = (year: number): bigint => BigInt(daysFromCivil(year, 1, 1)) * BigInt(MICROS_PER_DAY);
  return leadingUpTo(BigInt(now), Math.max(span / step, atLeast), step, newYear(1), newYear(294276));
}

export function defaultTimes({ type, atLeast }: ValueRequest): ValueSet {
  const steps = stepsFrom(MINUTE, type.precision);
  const step = steps.find((candidate) => MICROS_PER_DAY / candidate >= atLeast) ?? steps.at(-1)!;
  return rangeSet(0, MICROS_PER_DAY / step, step);
}

/** Up to a day in minutes, or a count of the finest field that a type such as `interval year to month` keeps. */
export function defaultIntervals({ type, atLeast }: ValueRequest): ValueSet {
  const none = { months: 0, days: 0, micros: 0n };
  const micros = (step: number) => (n: number) => packInterval({ ...none, micros: BigInt(n) * BigInt(step) });
  const units: [modest: number, most: number, format: (n: number) => string][] = [
    [1440, 1.5e11, micros(MINUTE)],
    [1440, 9e12, micros(SECOND)],
    [1440, 2 ** 53 - 1, micros(1000)],
    [48, 2.5e9, micros(60 * MINUTE)],
    [90, 2 ** 31 - 1, (days) => packInterval({ ...none, days })],
    [24, 2 ** 31 - 1, (months) => packInterval({ ...none, months })],
    [10, 1.7e8, (years) => packInterval({ ...none, months: 12 * years })],
  ];
  const kept = units.filter(([, , format]) => type.fit(format(1)) === format(1));
  const [modest, most, format] = kept.find((unit) => unit[1] >= atLeast) ?? kept[0]!;
  return monotonicSet(Math.min(most, Math.max(modest, atLeast)), (index) => format(index + 1));
}
