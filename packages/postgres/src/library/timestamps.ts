import {
  civilFromDays,
  DatabaseError,
  daysFromCivil,
  daysInMonth,
  findZone,
  type Int,
  type Interval,
  isEndless,
  joinTimestamp,
  MICROS_PER_DAY,
  packInterval,
  roundHalfEven,
  splitTimestamp,
  toInt,
  types,
  type Zone,
} from '@holorm/core';
import { nullAware, type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { dateToTimestamp, timeOfDay } from '../types/casts.ts';
import { addIntegers } from './integers.ts';
import { justifyHours, negateInterval } from './intervals.ts';

const outOfRange = (message: string): DatabaseError => new DatabaseError('22008', message);
const ofMicros = (micros: Int): Interval => ({ months: 0, days: 0, micros: BigInt(micros) });

/** Months first, stopping at the end of a shorter one; then days; then time. */
export function addInterval(timestamp: Int, { months, days, micros }: Interval): Int {
  if (isEndless(timestamp)) return timestamp;
  let [date, clock] = splitTimestamp(timestamp);
  if (months !== 0) {
    const civil = civilFromDays(date);
    const index = civil.year * 12 + civil.month - 1 + months;
    const year = Math.floor(index / 12);
    const month = index - year * 12 + 1;
    date = daysFromCivil(year, month, Math.min(civil.day, daysInMonth(year, month)));
  }
  return addIntegers(joinTimestamp(date + days, clock), toInt(micros));
}

const subtractInterval = (timestamp: Int, span: Interval): Int => addInterval(timestamp, negateInterval(span));

function difference(a: Int, b: Int): Interval {
  if (isEndless(a) || isEndless(b)) throw outOfRange('cannot subtract infinite timestamps');
  return justifyHours(ofMicros(BigInt(a) - BigInt(b)));
}

/** Field by field. Days are borrowed from the earlier timestamp's month. */
function age(later: Int, earlier: Int): Interval {
  if (isEndless(later) || isEndless(earlier)) throw outOfRange('timestamp out of range');
  if (later < earlier) return negateInterval(age(earlier, later));
  const [laterDate, laterClock] = splitTimestamp(later);
  const [earlierDate, earlierClock] = splitTimestamp(earlier);
  const to = civilFromDays(laterDate);
  const from = civilFromDays(earlierDate);
  const days = to.day - from.day - (laterClock < earlierClock ? 1 : 0);
  return {
    months: (to.year - from.year) * 12 + to.month - from.month - (days < 0 ? 1 : 0),
    days: days < 0 ? days + daysInMonth(from.year, from.month) : days,
    micros: BigInt(timeOfDay(BigInt(laterClock - earlierClock))),
  };
}

export function zoneNamed(name: string): Zone {
  const zone = findZone(name);
  if (zone) return zone;
  throw invalidArgument(`time zone "${name}" not recognized`);
}

const secondsOf = (timestamp: Int): number => Math.floor(Number(timestamp) / 1e6);

export function toWallClock(zone: Zone, utc: Int): Int {
  return isEndless(utc) ? utc : addIntegers(utc, zone.offsetAt(secondsOf(utc)) * 1e6);
}

export function fromWallClock(zone: Zone, local: Int): Int {
  return isEndless(local) ? local : addIntegers(local, zone.offsetOfLocal(secondsOf(local)) * -1e6);
}

function asOffset(span: Interval): Interval {
  if (span.months === 0 && span.days === 0) return ofMicros(span.micros - (span.micros % 1_000_000n));
  const written = types.interval.format(packInterval(span));
  throw invalidArgument(`interval time zone "${written}" must not include months or days`);
}

const two = (n: number): string => String(n).padStart(2, '0');

/** Negative years are BC, and there is no year 0. */
function makeDate(year: number, month: number, day: number): number {
  const astronomical = year < 0 ? year + 1 : year;
  if (year === 0 || month < 1 || month > 12 || day < 1 || day > daysInMonth(astronomical, month)) {
    throw outOfRange(`date field value out of range: ${astronomical}-${two(month)}-${two(day)}`);
  }
  return daysFromCivil(astronomical, month, day);
}

function makeTime(hour: number, minute: number, seconds: number): number {
  const micros = (hour * 60 + minute) * 60e6 + roundHalfEven(seconds * 1e6);
  if (hour >= 0 && minute >= 0 && minute < 60 && seconds >= 0 && seconds <= 60 && micros <= MICROS_PER_DAY)
    return micros;
  throw outOfRange(`time field value out of range: ${hour}:${two(minute)}:${two(seconds)}`);
}

function fromEpoch(seconds: number): Int {
  if (Number.isNaN(seconds)) throw outOfRange('timestamp cannot be NaN');
  if (isEndless(seconds)) return seconds;
  // Rounded as a count from the year 2000, as the server rounds it.
  return addIntegers(toInt(roundHalfEven((seconds - 946684800) * 1e6)), 946684800e6);
}

function dateBin(stride: Interval, source: Int, origin: Int): Int {
  if (isEndless(source)) return source;
  if (isEndless(origin)) throw outOfRange('origin out of range');
  if (stride.months !== 0) {
    throw new DatabaseError('0A000', 'timestamps cannot be binned into intervals containing months or years');
  }
  const width = BigInt(joinTimestamp(stride.days, 0)) + stride.micros;
  if (width <= 0n) throw outOfRange('stride must be greater than zero');
  return toInt(BigInt(source) - ((((BigInt(source) - BigInt(origin)) % width) + width) % width));
}

/** Periods include their start and not their end. With an end unknown, only a start inside the other proves anything. */
function overlaps(a1?: Int, a2?: Int, b1?: Int, b2?: Int): boolean | undefined {
  const period = (x?: Int, y?: Int): (Int | undefined)[] =>
    x === undefined || (y !== undefined && y < x) ? [y, x] : [x, y];
  const [aStart, aEnd] = period(a1, a2);
  const [bStart, bEnd] = period(b1, b2);
  if (aStart === undefined || bStart === undefined) return undefined;
  const [earlierEnd, laterStart] = aStart < bStart ? [aEnd, bStart] : [bEnd, aStart];
  if (aStart !== bStart && earlierEnd !== undefined && laterStart < earlierEnd) return true;
  return aEnd === undefined || bEnd === undefined ? undefined : aStart === bStart;
}

function endOf(start?: Int, length?: Interval): Int | undefined {
  return start === undefined || length === undefined ? undefined : addInterval(start, length);
}

function ofEitherTimestamp(t: 'timestamp' | 'timestamptz'): Overload[] {
  const today = ({ session }: ResolvedCall): Int => joinTimestamp(splitTimestamp(session.now('transaction'))[0], 0);
  return [
    scalar(`+(${t}, interval): ${t}`, addInterval),
    scalar(`+(interval, ${t}): ${t}`, (span, at) => addInterval(at, span)),
    scalar(`-(${t}, interval): ${t}`, subtractInterval),
    scalar(`-(${t}, ${t}): interval`, difference),
    scalar(`age(${t}, ${t}): interval`, age),
    scalar(`age(${t}): interval`, (at, site) => age(today(site), at)),
    scalar(`isfinite(${t}): bool`, (at) => !isEndless(at)),
    scalar(`date_bin(interval, ${t}, ${t}): ${t}`, dateBin),
    nullAware(`overlaps(${t}, ${t}, ${t}, ${t}): bool`, overlaps),
    nullAware(`overlaps(${t}, interval, ${t}, interval): bool`, (a, x, b, y) =>
      overlaps(a, endOf(a, x), b, endOf(b, y)),
    ),
    nullAware(`overlaps(${t}, ${t}, ${t}, interval): bool`, (a, x, b, y) => overlaps(a, x, b, endOf(b, y))),
    nullAware(`overlaps(${t}, interval, ${t}, ${t}): bool`, (a, x, b, y) => overlaps(a, endOf(a, x), b, y)),
  ];
}

export function timestampOverloads(): Overload[] {
  const atTime = (date: number, time: number): Int => addInterval(dateToTimestamp(date), ofMicros(time));
  const makeTimestamp = (
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    seconds: number,
  ): Int => types.timestamp.fit(joinTimestamp(makeDate(year, month, day), makeTime(hour, minute, seconds)));
  return [
    ...ofEitherTimestamp('timestamp'),
    ...ofEitherTimestamp('timestamptz'),
    scalar('+(date, int4): date', (date, days) => date + days),
    scalar('+(int4, date): date', (days, date) => date + days),
    scalar('-(date, int4): date', (date, days) => date - days),
    scalar('-(date, date): int4', (a, b) => {
      if (isEndless(a) || isEndless(b)) throw outOfRange('cannot subtract infinite dates');
      return a - b;
    }),
    scalar('+(date, interval): timestamp', (date, span) => addInterval(dateToTimestamp(date), span)),
    scalar('+(interval, date): timestamp', (span, date) => addInterval(dateToTimestamp(date), span)),
    scalar('-(date, interval): timestamp', (date, span) => subtractInterval(dateToTimestamp(date), span)),
    scalar('+(date, time): timestamp', atTime),
    scalar('+(time, date): timestamp', (time, date) => atTime(date, time)),
    scalar('+(time, interval): time', (time, span) => timeOfDay(BigInt(time) + span.micros)),
    scalar('+(interval, time): time', (span, time) => timeOfDay(BigInt(time) + span.micros)),
    scalar('-(time, interval): time', (time, span) => timeOfDay(BigInt(time) - span.micros)),
    scalar('-(time, time): interval', (a, b) => ofMicros(a - b)),
    scalar('isfinite(date): bool', (date) => !isEndless(date)),
    nullAware('overlaps(time, time, time, time): bool', overlaps),

    scalar('timezone(text, timestamptz): timestamp', (zone, at) => toWallClock(zoneNamed(zone), at)),
    scalar('timezone(text, timestamp): timestamptz', (zone, at) => fromWallClock(zoneNamed(zone), at)),
    scalar('timezone(interval, timestamptz): timestamp', (span, at) => addInterval(at, asOffset(span))),
    scalar('timezone(interval, timestamp): timestamptz', (span, at) => subtractInterval(at, asOffset(span))),

    scalar('to_timestamp(float8): timestamptz', fromEpoch),
    scalar('make_date(int4, int4, int4): date', makeDate, { names: ['year', 'month', 'day'] }),
    scalar('make_time(int4, int4, float8): time', makeTime, { names: ['hour', 'min', 'sec'] }),
    scalar('make_timestamp(int4, int4, int4, int4, int4, float8): timestamp', makeTimestamp),
    scalar(
      'make_timestamptz(int4, int4, int4, int4, int4, float8, text?): timestamptz',
      (y, m, d, h, min, s, zone = 'UTC') => {
        const local = makeTimestamp(y, m, d, h, min, s);
        // Here alone, a bare offset counts eastwards.
        const name = zone.replace(/^[+-]/, (sign) => (sign === '+' ? '-' : '+'));
        return fromWallClock(zoneNamed(name), local);
      },
    ),
  ];
}
