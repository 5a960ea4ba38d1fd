import { countWhile } from '../../math/search.ts';
import type { DataType, Int } from '../../model/data-type.ts';
import { mapSet, monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { formatType } from '../../types/basic/define.ts';
import { toInt } from '../../types/basic/integers.ts';
import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  joinTimestamp,
  MICROS_PER_DAY,
  splitTimestamp,
} from '../../types/time/calendar.ts';
import { intervalSpan, packInterval, unpackInterval } from '../../types/time/interval.ts';
import type { Interval } from '../../types/time/interval-input.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { wholeIn } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { cellOf } from '../spec/literals.ts';
import { rangeSet } from '../value-sets/range.ts';

const SECOND = 1_000_000n;
const DAY = BigInt(MICROS_PER_DAY);
const SECONDS_PER_DAY = 86_400;

export interface RangeRequest {
  readonly bounds: readonly unknown[];
  readonly step: unknown;
  readonly type: DataType;
  readonly place: Place;
  readonly seed: number;
  readonly now: Int;
}

/** A bare number counts days for a date, and otherwise seconds. */
export function durationIn(literal: unknown, type: DataType, place: Place): Interval {
  const text = typeof literal === 'number' && type.kind === 'date' ? `${literal} days` : literal;
  const duration = unpackInterval(cellOf(text ?? 0, types.interval, place) as string);
  if (intervalSpan(duration) > 0n) return duration;
  throw problemAt(
    place,
    `${place.key} must be a duration above 0, not ${show(literal)}. Example: ${place.key}: 15 minutes`,
  );
}

/** Months go by the calendar. */
function shifted(timestamp: bigint, { months, days, micros }: Interval, times: number): bigint {
  const [date, time] = splitTimestamp(toInt(timestamp));
  const { year, month, day } = civilFromDays(date);
  const count = year * 12 + month - 1 + months * times;
  const [newYear, newMonth] = [Math.floor(count / 12), (count % 12) + 1];
  const start = daysFromCivil(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
  return BigInt(joinTimestamp(start + days * times, time)) + micros * BigInt(times);
}

const floorTo = (value: bigint, unit: bigint): bigint => value - (((value % unit) + unit) % unit);

/** In microseconds. One that is counted from `now` is moved inward to a whole step. */
export function timestampIn(
  bound: unknown,
  isFirst: boolean,
  grain: bigint,
  { type, place, now }: Pick<RangeRequest, 'type' | 'place' | 'now'>,
): bigint {
  const unit = type.kind === 'date' ? DAY : SECOND;
  const whole = wholeIn(bound);
  if (whole !== undefined) return whole * unit;
  const [isRelative, sign, offset] =
    (typeof bound === 'string' && type.kind !== 'time' && /^now(?: *([-+]) *(.+))?$/i.exec(bound)) || [];
  if (isRelative) {
    const timestamp = sign
      ? shifted(BigInt(now), unpackInterval(cellOf(offset, types.interval, place) as string), sign === '-' ? -1 : 1)
      : BigInt(now);
    return floorTo(isFirst ? timestamp + grain - 1n : timestamp, grain);
  }
  const cell = wholeIn(cellOf(bound, type, place));
  if (cell !== undefined) return type.kind === 'date' ? cell * DAY : cell;
  throw problemAt(
    place,
    `valuesRange takes finite dates and times, not ${show(bound)}. Example: valuesRange: [now-30d, now]`,
  );
}

/** The whole numbers that stand for the values of a type: days or seconds since 1970, or seconds of the day. */
function timestampLimits({ kind }: DataType): [first: number, last: number, meaning: string] {
  if (kind === 'time') return [0, SECONDS_PER_DAY, 'seconds of the day'];
  if (kind === 'date') return [daysFromCivil(1, 1, 1), daysFromCivil(5874897, 12, 31), 'days since 1970'];
  return [
    daysFromCivil(1, 1, 1) * SECONDS_PER_DAY,
    daysFromCivil(294276, 1, 1) * SECONDS_PER_DAY,
    'seconds since 1970',
  ];
}

/** The microseconds of a step, which the type must be able to tell from none. */
export function stepSpan(step: Interval, type: DataType, place: Place): bigint {
  const finest = type.kind === 'date' ? DAY : 10n ** BigInt(6 - (type.precision ?? 6));
  if (intervalSpan(step) % finest === 0n) return intervalSpan(step);
  throw problemAt(place, `${formatType(type)} cannot hold that step. Make it longer, or change the type.`);
}

export function timestampRange(request: RangeRequest): ValueSet {
  const { bounds, type, place, seed } = request;
  const step = durationIn(request.step ?? 1, type, place.parent!.at('step'));
  const span = stepSpan(step, type, place);
  const [first, last] = bounds.map((bound, at) => timestampIn(bound, at === 0, span < DAY ? span : DAY, request)) as [
    bigint,
    bigint,
  ];
  if (first > last) throw problemAt(place, 'valuesRange runs backwards. Put the lower bound first.');
  const [earliest, latest, meaning] = timestampLimits(type);
  const [unit, native] = type.kind === 'date' ? [DAY, DAY] : [SECOND, 1n];
  if (first / unit < earliest || last / unit > latest) {
    throw problemAt(
      place,
      `For a ${type.name}, valuesRange counts ${meaning}. Keep it within [${earliest}, ${latest}].`,
    );
  }
  if (step.months === 0) return rangeSet(first / native, (last - first) / span + 1n, span / native, seed);
  const most = Number((last - first) / (28n * DAY * BigInt(step.months))) + 1;
  return monotonicSet(
    countWhile(most, (index) => shifted(first, step, index) <= last),
    (index) => toInt(shifted(first, step, index) / native),
  );
}

/** With no step, the largest of a day, a minute and a second that suits the bounds. */
export function durationRange({ bounds, step: given, type, place, seed }: RangeRequest): ValueSet {
  if (bounds.includes(null))
    throw problemAt(place, 'valuesRange needs both bounds. Example: valuesRange: [1 minute, 3 hours]');
  const ends = bounds.map((bound) => unpackInterval(cellOf(bound, types.interval, place) as string));
  const [first, last] = ends.map(intervalSpan) as [bigint, bigint];
  if (first > last) throw problemAt(place, 'valuesRange runs backwards. Put the lower bound first.');
  const usual = ends.every(({ micros }) => micros === 0n)
    ? '1 day'
    : ends.every(({ micros }) => micros % (60n * SECOND) === 0n)
      ? 60
      : 1;
  const step = durationIn(given ?? usual, type, place.parent!.at('step'));
  const [start, span] = [ends[0]!, intervalSpan(step)];
  const set = mapSet(rangeSet(0, (last - first) / span + 1n, 1, seed), (count) =>
    packInterval({
      months: start.months + step.months * Number(count),
      days: start.days + step.days * Number(count),
      micros: start.micros + step.micros * BigInt(count),
    }),
  );
  const isHeld = (index: number): boolean => type.fit(set.at(index)) === set.at(index);
  if ([0, Math.min(1, set.size - 1)].every(isHeld)) {
    // The last one may be more than an interval holds.
    set.at(set.size - 1);
    return set;
  }
  throw problemAt(place, `${formatType(type)} cannot hold that step. Make it longer, or change the type.`);
}
