import { DatabaseError, unsupported } from '../../errors.ts';
import { invalidInput } from '../basic/define.ts';
import { roundHalfEven } from '../basic/floats.ts';
import { MICROS_PER_DAY } from './calendar.ts';

/** The three parts are independent: a month is no fixed count of days, nor a day of hours. */
export interface Interval {
  readonly months: number;
  readonly days: number;
  readonly micros: bigint;
}

const UNITS = {
  microsecond: { part: 'micros', size: 1, names: 'us usec usecs usecond useconds microsecon' },
  millisecond: { part: 'micros', size: 1e3, names: 'ms msec msecs msecond mseconds millisecon' },
  second: { part: 'micros', size: 1e6, names: 's sec secs second seconds' },
  minute: { part: 'micros', size: 60e6, names: 'm min mins minute minutes' },
  hour: { part: 'micros', size: 3600e6, names: 'h hr hrs hour hours' },
  day: { part: 'days', size: 1, names: 'd day days' },
  week: { part: 'days', size: 7, names: 'w week weeks' },
  month: { part: 'months', size: 1, names: 'mon mons month months' },
  quarter: { part: 'months', size: 3, names: 'qtr quarter' },
  year: { part: 'months', size: 12, names: 'y yr yrs year years' },
  decade: { part: 'months', size: 120, names: 'dec decs decade decades' },
  century: { part: 'months', size: 1200, names: 'c cent century centuries' },
  millennium: { part: 'months', size: 12000, names: 'mil mils millennia millennium' },
} as const;

export type TimeUnit = keyof typeof UNITS;

let unitsByName: Map<string, TimeUnit> | undefined;

/** The server reads only a word's first ten letters. */
export function findTimeUnit(word: string): TimeUnit | undefined {
  unitsByName ??= new Map(
    Object.entries(UNITS).flatMap(([unit, { names }]) =>
      names.split(' ').map((name): [string, TimeUnit] => [name, unit as TimeUnit]),
    ),
  );
  return unitsByName.get(word.slice(0, 10).toLowerCase());
}

class IntervalReader {
  private readonly text: string;
  private readonly seen = new Set<TimeUnit>();
  private months = 0;
  private days = 0;
  private micros = 0n;

  constructor(text: string) {
    this.text = text;
  }

  read(bareUnit: TimeUnit): Interval {
    const sign = this.text[0] === 'P' ? this.readIso() : this.readWords(bareUnit);
    if (this.seen.size === 0) throw this.invalid();
    if (Math.abs(this.days) > 2147483647 || BigInt.asIntN(64, this.micros) !== this.micros) throw this.overflow();
    return { months: sign * this.months + 0, days: sign * this.days + 0, micros: BigInt(sign) * this.micros };
  }

  private readIso(): number {
    if (/^P[\d-]+(?:T[\d:.]+)?$|^PT[\d:.]+$/.test(this.text))
      throw unsupported("ISO 8601's alternative interval format");
    const [, date, time = ''] = /^P((?:-?[\d.]+[YMWD])*)(?:T((?:-?[\d.]+[HMS])*))?$/.exec(this.text) ?? [];
    if (date === undefined || this.text === 'P') throw this.invalid();
    for (const part of [date.replaceAll('M', 'mon'), time]) {
      for (const [, amount, unit] of part.matchAll(/(-?[\d.]+)([a-z]+)/gi)) this.add(amount!, findTimeUnit(unit!)!);
    }
    this.seen.add('second');
    return 1;
  }

  /** From the right, since a unit follows its number and a number before a clock counts days. */
  private readWords(bareUnit: TimeUnit): number {
    const tokens = this.text.toLowerCase().match(/(?:[+-]\s*)?[\d.][\d:.-]*|[a-z]+|[^\s!-*,/:-@[-`{-~]/g) ?? [];
    let unit = bareUnit;
    let sign = 1;
    for (const token of tokens.map((spaced) => spaced.replace(/\s/g, '')).reverse()) {
      if (token === 'ago') sign = -1;
      else if (!/\d/.test(token)) {
        const named = findTimeUnit(token);
        if (!named || named === 'quarter') throw this.invalid();
        unit = named;
      } else if (token.includes(':')) {
        this.addClock(token);
        unit = 'day';
      } else if (/\d-/.test(token)) this.addYearsAndMonths(token);
      else {
        this.claim(unit);
        if (unit === 'second' && /\.0*[1-9]/.test(token)) this.claim('millisecond', 'microsecond');
        this.add(token, unit);
        if (unit === 'hour') unit = 'day';
      }
    }
    return sign;
  }

  private addClock(token: string): void {
    const [, sign, first, second, third, fraction] = /^([+-]?)(\d+):(\d+)(?::(\d+))?(\.\d*)?$/.exec(token) ?? [];
    if (first === undefined) throw this.invalid();
    const [hours, minutes, seconds] =
      third === undefined && fraction ? [0, first, second] : [first, second, third ?? 0];
    if (Number(minutes) > 59 || Number(seconds) > 60) throw this.overflow();
    this.claim('hour', 'minute', 'second', 'millisecond', 'microsecond');
    this.add(`${sign}${hours}`, 'hour');
    this.add(`${sign}${minutes}`, 'minute');
    this.add(`${sign}${seconds}`, 'second');
    this.addMicros(roundHalfEven(Number(`${sign}0${fraction ?? ''}`) * 1e6));
  }

  private addYearsAndMonths(token: string): void {
    const [, sign, years, months] = /^([+-]?)(\d+)-(\d+)$/.exec(token) ?? [];
    if (years === undefined) throw this.invalid();
    if (Number(months) > 11) throw this.overflow();
    this.claim('month');
    this.add(`${sign}${years}`, 'year');
    this.add(`${sign}${months}`, 'month');
  }

  private claim(...units: TimeUnit[]): void {
    if (units.some((unit) => this.seen.has(unit))) throw this.invalid();
    for (const unit of units) this.seen.add(unit);
  }

  /** A fraction spills into the smaller parts, except that a fraction of a year stops at months. */
  private add(amount: string, unit: TimeUnit): void {
    const [, sign, digits, decimals = ''] = /^([+-]?)(?=\.?\d)(\d*)(\.\d*)?$/.exec(amount) ?? [];
    if (digits === undefined) throw this.invalid();
    const { part, size } = UNITS[unit];
    const whole = BigInt(`${sign}0${digits}`) * BigInt(size);
    const fraction = (this.text[0] === 'P' ? Number(amount) % 1 : Number(`${sign}0${decimals}`)) * size;
    if (part === 'micros') {
      this.micros += whole;
      this.addMicros(fraction);
    } else {
      if (BigInt.asIntN(32, whole) !== whole) throw this.overflow();
      this[part] += Number(whole);
      if (part === 'days') this.addDays(fraction);
      else if (unit === 'month') this.addDays(fraction * 30);
      else this.months += roundHalfEven(fraction);
    }
  }

  private addDays(days: number): void {
    this.days += Math.trunc(days);
    this.addMicros((days % 1) * MICROS_PER_DAY);
  }

  private addMicros(micros: number): void {
    this.micros += BigInt(Math.trunc(micros) + roundHalfEven(micros % 1));
  }

  private invalid(): DatabaseError {
    return invalidInput('interval', this.text, '22007');
  }

  private overflow(): DatabaseError {
    return new DatabaseError('22015', `interval field value out of range: "${this.text}"`);
  }
}

/** `bareUnit` is the unit of a last number that names none. */
export function readInterval(text: string, bareUnit: TimeUnit): Interval {
  return new IntervalReader(text).read(bareUnit);
}
