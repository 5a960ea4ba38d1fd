import {
  civilFromDays,
  type DataType,
  Decimal,
  dayOfYear,
  daysFromCivil,
  daysInMonth,
  type Int,
  joinTimestamp,
  MICROS_PER_DAY,
  MONTHS,
  splitTimestamp,
  toInt,
  types,
  unsupported,
  type Value,
} from '@holorm/core';
import {
  isInRange,
  MAX_TIME,
  readDateTime,
  readTime,
  shortened,
  shortenedDateTime,
  writeDate,
  writeDateTime,
} from '@holorm/sql/dialect-kit';
import { mysqlError } from '../server/errors.ts';
import { TEXT } from '../types/collation.ts';
import { YEAR_TYPE } from '../types/column-types.ts';
import {
  BIG_WHOLE,
  DATE,
  datetime,
  decimal,
  decimalsOf,
  familyOf,
  integerType,
  isNumberFamily,
  isTemporal,
  time,
} from '../types/types.ts';
import { DAYS, dateFormat, reorder, weekday, weekOf } from './date-format.ts';
import { type CallSite, type Library, parametersOf, type Resolver, routine, scalar } from './declare.ts';

const MICROS = new Map(
  Object.entries({
    microsecond: 1,
    second: 1e6,
    minute: 6e7,
    hour: 36e8,
    day: MICROS_PER_DAY,
    week: 7 * MICROS_PER_DAY,
  }),
);
const MONTHS_IN = new Map(Object.entries({ month: 1, quarter: 3, year: 12 }));

const PARTS: Readonly<Record<string, (days: number, micros: number) => number>> = {
  year: (days) => civilFromDays(days).year,
  quarter: (days) => Math.ceil(civilFromDays(days).month / 3),
  month: (days) => civilFromDays(days).month,
  week: (days) => weekOf(days, 0).week,
  day: (days) => civilFromDays(days).day,
  year_month: (days) => 100 * civilFromDays(days).year + civilFromDays(days).month,
  hour: (_, micros) => Math.floor(micros / 36e8),
  minute: (_, micros) => Math.floor(micros / 6e7) % 60,
  second: (_, micros) => Math.floor(micros / 1e6) % 60,
  microsecond: (_, micros) => micros % 1e6,
};

const PART_DIGITS = new Map(Object.entries({ year: 4, quarter: 1, year_month: 6, microsecond: 6 }));

function unitAt({ constants = [] }: CallSite, index: number, isKnown: (unit: string) => boolean): string {
  const unit = String(constants[index]);
  if (!isKnown(unit)) throw unsupported(`the unit ${unit.toUpperCase()} here`);
  return unit;
}

const isSpan = (unit: string): boolean => MICROS.has(unit) || MONTHS_IN.has(unit);

/** The decimals of a second that an argument has. Text that is no literal may have all six. */
function precisionAt({ types: operands, constants = [] }: CallSite, index: number): number {
  const [type, literal] = [operands[index]!, constants[index]];
  if (isTemporal(type) || (isNumberFamily(type) && familyOf(type) !== 'double')) return Math.min(6, decimalsOf(type));
  return typeof literal === 'string' ? Math.min(6, /\.(\d*)$/.exec(literal)?.[1]?.length ?? 0) : 6;
}

function shifted(timestamp: Int, amount: string, unit: string): Int | undefined {
  const [days, micros] = splitTimestamp(timestamp);
  const count = Decimal.of(amount).rounded(unit === 'second' ? 6 : 0, unit === 'second' ? 'truncate' : 'nearest').units;
  if (count > 10n ** 18n || count < -(10n ** 18n)) return undefined;
  if (MICROS.has(unit)) return toInt(BigInt(timestamp) + count * BigInt(unit === 'second' ? 1 : MICROS.get(unit)!));
  const date = civilFromDays(days);
  const months = date.year * 12 + date.month - 1 + Number(count) * MONTHS_IN.get(unit)!;
  const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
  return year < 0 || year > 9999
    ? undefined
    : joinTimestamp(daysFromCivil(year, month, Math.min(date.day, daysInMonth(year, month))), micros);
}

/** A date stays one under whole days. Text gives text, in the form that it had. */
function dateAdd(sign: string): Resolver {
  return (site) => {
    const unit = unitAt(site, 2, isSpan);
    const [operand, amount] = site.types as [DataType, DataType];
    const isDaily = (MICROS.get(unit) ?? Infinity) >= MICROS_PER_DAY;
    const added =
      unit === 'microsecond' ? 6 : unit === 'second' && familyOf(amount) !== 'integer' ? precisionAt(site, 1) : 0;
    const move = (timestamp: Int, by: Value): Int | undefined => {
      const result = shifted(
        timestamp,
        sign
          ? Decimal.of(by as string)
              .negated()
              .toString()
          : (by as string),
        unit,
      );
      return result !== undefined && isInRange(result) ? result : undefined;
    };
    if (isTemporal(operand)) {
      const returns = operand === DATE && isDaily ? DATE : datetime(Math.max(added, decimalsOf(operand)));
      return routine([datetime(), types.numeric, TEXT], returns, ([timestamp, by]) => {
        const result = move(timestamp as Int, by!);
        return returns === DATE && result !== undefined ? splitTimestamp(result)[0] : result;
      });
    }
    return routine([TEXT, types.numeric, TEXT], TEXT, ([text, by]) => {
      const read = readDateTime(text as string, { takesOffset: site.flavour.name === 'mysql' });
      const result = read && move(read.value, by!);
      if (!read) site.warn(() => mysqlError(1292, `Incorrect datetime value: '${text}'`));
      if (result === undefined) return null;
      return read!.decimals === undefined && isDaily
        ? writeDate(splitTimestamp(result)[0])
        : writeDateTime(result, Math.max(added, precisionAt(site, 0)));
    });
  };
}

function difference(unit: string, from: Int, to: Int): Int {
  if (MICROS.has(unit)) return toInt((BigInt(to) - BigInt(from)) / BigInt(MICROS.get(unit)!));
  if (to < from) return 0 - Number(difference(unit, to, from));
  const [start, end] = [from, to].map(splitTimestamp).map(([days, micros]) => ({ ...civilFromDays(days), micros }));
  const isShort = end!.day < start!.day || (end!.day === start!.day && end!.micros < start!.micros);
  return Math.floor(
    ((end!.year - start!.year) * 12 + end!.month - start!.month - Number(isShort)) / MONTHS_IN.get(unit)!,
  );
}

function clock(typeOf: (precision: number) => DataType): Resolver {
  return (site) => {
    const precision = Math.min(6, Number(site.constants?.[0] ?? 0));
    const returns = typeOf(precision);
    return routine(parametersOf('int?', site), returns, (_, context) => {
      const now = context.now('statement');
      return returns.fit(familyOf(returns) === 'datetime' ? now : splitTimestamp(now)[returns === DATE ? 0 : 1]);
    });
  };
}

function part(unit: string, offset = 0): Resolver {
  const isOfDay = (MICROS.get(unit) ?? Infinity) < MICROS_PER_DAY;
  const signature = `${offset ? 'text, ' : ''}${isOfDay ? 'time' : 'date'}`;
  const read = (...args: number[]): number => PARTS[unit]!(args[offset]!, Math.abs(args[offset]!));
  return (site) =>
    scalar(
      signature,
      site.name === 'year' && site.flavour.name === 'mysql' ? YEAR_TYPE : integerType(PART_DIGITS.get(unit) ?? 2),
      read,
    )(site);
}

/** A fixed offset in microseconds. Named zones need tables that a server has only if someone has loaded them. */
function offsetOf(zone: string): number | undefined {
  if (/^[a-z]/i.test(zone) && !/^system$/i.test(zone))
    throw unsupported(`the named time zone '${zone}'`, "Give an offset, such as '+01:00'");
  return /^[-+]\d\d?:\d\d$/.test(zone)
    ? readTime(zone.replace('+', ''))?.value
    : /^system$/i.test(zone)
      ? 0
      : undefined;
}

/** A cast, with the decimals that it states or else those of its operand. */
function toTemporal(word: 'datetime' | 'time', isCast: boolean): Resolver {
  return (site) => {
    const precision = isCast ? Number(site.constants?.[1] ?? 0) : precisionAt(site, 0);
    const rounds = site.flavour.name === 'mysql';
    const cut = (value: Int): Int =>
      word === 'time' ? shortened(value as number, precision, rounds) : shortenedDateTime(value, precision, rounds);
    return scalar(isCast ? `${word}, int?` : word, (word === 'time' ? time : datetime)(precision), cut)(site);
  };
}

const seconds = (micros: Int, precision: number): Value =>
  precision === 0 ? toInt(BigInt(micros) / 1_000_000n) : new Decimal(BigInt(micros), 6).toString();
const secondsType = (precision: number): DataType => (precision === 0 ? BIG_WHOLE : decimal(precision));
const microsIn = (amount: Value): number => Number(Decimal.of(amount as string).rounded(6, 'truncate').units);

export const dates: Library = {
  'now|current_timestamp|localtime|localtimestamp|utc_timestamp|sysdate': clock(datetime),
  'curtime|current_time|utc_time': clock(time),
  'curdate|current_date|utc_date': clock(() => DATE),
  'date|as date': scalar('date', DATE, (days: number) => days),
  timestamp: toTemporal('datetime', false),
  time: toTemporal('time', false),
  'as datetime': toTemporal('datetime', true),
  'as time': toTemporal('time', true),
  ...Object.fromEntries(
    ['year', 'quarter', 'month', 'hour', 'minute', 'second', 'microsecond'].map((unit) => [unit, part(unit)]),
  ),
  'day|dayofmonth': part('day'),
  extract: (site) =>
    part(
      unitAt(site, 0, (unit) => Object.hasOwn(PARTS, unit)),
      1,
    )(site),
  weekday: scalar('date', integerType(1), weekday),
  dayofweek: scalar('date', integerType(1), (days: number) => ((weekday(days) + 1) % 7) + 1),
  dayofyear: scalar('date', integerType(3), dayOfYear),
  week: scalar('date, int?', integerType(2), (days: number, mode = 0) => weekOf(days, mode).week),
  weekofyear: scalar('date', integerType(2), (days: number) => weekOf(days, 3).week),
  yearweek: scalar(
    'date, int?',
    integerType(5),
    (days: number, mode = 0) => 100 * weekOf(days, mode | 2).year + weekOf(days, mode | 2).week,
  ),
  dayname: scalar('date', TEXT, (days: number) => DAYS[weekday(days)]),
  monthname: scalar('date', TEXT, (days: number) => MONTHS[civilFromDays(days).month - 1]),
  last_day: scalar('date', DATE, (days: number) => {
    const { year, month } = civilFromDays(days);
    return daysFromCivil(year, month, daysInMonth(year, month));
  }),
  to_days: scalar('date', integerType(6), (days: number) => days + 719_528),
  date_add: dateAdd(''),
  date_sub: dateAdd('-'),
  datediff: scalar('date, date', integerType(7), (a: number, b: number) => a - b),
  timediff: (site) => {
    const families = new Set(site.types.map(familyOf));
    const word = families.size === 1 && families.has('time') ? 'time' : 'datetime';
    const parameters = parametersOf(`${word}, ${word}`, site);
    if (families.size > 1 || !families.has(word))
      throw unsupported('TIMEDIFF of anything but two DATETIMEs or two TIMEs', 'Use CAST.');
    const returns = time(Math.max(precisionAt(site, 0), precisionAt(site, 1)));
    const most = site.flavour.name === 'mysql' ? MAX_TIME - 999_999 : MAX_TIME;
    return routine(parameters, returns, ([a, b]) =>
      returns.fit(Math.max(-most, Math.min(most, Number(BigInt(a!) - BigInt(b!))))),
    );
  },
  time_format: scalar('time, text', TEXT, (micros: number, format: string) => {
    if (micros < 0 || micros >= MICROS_PER_DAY || /%[^HkhIlisSfpTr%]/.test(format.replaceAll('%%', '')))
      throw unsupported('TIME_FORMAT of anything but the parts of a time of day');
    return format === '' ? null : dateFormat(micros, format);
  }),
  timestampdiff: (site) => {
    const unit = unitAt(site, 0, isSpan);
    return scalar('text, datetime, datetime', BIG_WHOLE, (_: string, from: Int, to: Int) => difference(unit, from, to))(
      site,
    );
  },
  date_format: scalar('datetime, text', TEXT, (timestamp: Int, format: string) =>
    format === '' ? null : dateFormat(timestamp, format),
  ),
  str_to_date: (site) => {
    const format = site.constants?.[1];
    if (typeof format !== 'string' || !format.includes('%Y'))
      throw unsupported('STR_TO_DATE with a format that is no literal, or has no year');
    const returns = /%[HkisSTf]/.test(format) ? datetime(format.includes('%f') ? 6 : 0) : DATE;
    return scalar('text, text', returns, (text: string) => {
      const timestamp = readDateTime(reorder(text, format) ?? '')?.value;
      return returns === DATE && timestamp !== undefined ? splitTimestamp(timestamp)[0] : timestamp;
    })(site);
  },
  unix_timestamp: (site) => {
    if (site.types.length === 0)
      return routine([], BIG_WHOLE, (_, context) => Math.floor(context.now('statement') / 1e6));
    const precision = precisionAt(site, 0);
    return scalar('datetime', secondsType(precision), (timestamp: Int) =>
      timestamp < 0 || timestamp >= 2 ** 31 * 1e6 ? null : seconds(timestamp, precision),
    )(site);
  },
  from_unixtime: (site) =>
    routine(
      parametersOf('any, text?', site).with(0, types.numeric),
      site.types.length > 1 ? TEXT : datetime(precisionAt(site, 0)),
      ([amount, format]) => {
        const timestamp = microsIn(amount!);
        return timestamp < 0 || timestamp >= 2 ** 31 * 1e6
          ? null
          : format === undefined
            ? timestamp
            : dateFormat(timestamp, format as string);
      },
    ),
  time_to_sec: (site) =>
    scalar('time', secondsType(precisionAt(site, 0)), (micros: number) => seconds(micros, precisionAt(site, 0)))(site),
  sec_to_time: (site) => {
    const returns = time(precisionAt(site, 0));
    return routine(parametersOf('any', site).with(0, types.numeric), returns, ([amount]) =>
      returns.fit(Math.max(-MAX_TIME, Math.min(MAX_TIME, microsIn(amount!)))),
    );
  },
  convert_tz: (site) =>
    scalar('datetime, text, text', datetime(precisionAt(site, 0)), (timestamp: Int, from: string, to: string) => {
      const [west, east] = [offsetOf(from), offsetOf(to)];
      return west === undefined || east === undefined ? null : toInt(BigInt(timestamp) + BigInt(east - west));
    })(site),
};
