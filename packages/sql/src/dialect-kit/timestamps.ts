import {
  civilFromDays,
  daysFromCivil,
  daysInMonth,
  type Int,
  joinTimestamp,
  MICROS_PER_DAY,
  splitTimestamp,
  unsupported,
} from '@holorm/core';

export const MAX_TIME = (838 * 3600 + 59 * 60 + 59) * 1e6 + 999_999;

/** A timestamp as it was read from text. */
export interface ParsedTimestamp<T> {
  readonly value: T;
  /** How many decimals of a second it had, or undefined if it had no time of day. */
  readonly decimals: number | undefined;
  /** Something followed that is no part of it. */
  readonly hasJunk: boolean;
}

const MARK = '[!-/:-@[-`{-~]';
const DELIMITED = new RegExp(
  `^\\s*(\\d{1,4})${MARK}(\\d{1,2})${MARK}(\\d{1,2})(?:(?:T|\\s+)(\\d{1,2})(?:${MARK}(\\d{1,2})(?:${MARK}(\\d{1,2})(?:\\.(\\d*))?)?)?)?(.*)$`,
  's',
);
const COMPACT = /^\s*(\d{4}|\d{2})(\d\d)(\d\d)(?:T?(\d\d)(\d\d)(\d\d)(?:\.(\d*))?)?(\s*)$/;

const microsOf = (fraction = ''): number => Number(fraction.slice(0, 6).padEnd(6, '0'));

interface ReadingRules {
  /** An offset such as `+02:00` may follow the seconds, as in MySQL. */
  readonly takesOffset?: boolean;
  /** A day past its month's end, such as 31 February, is that month's last microsecond. MariaDB compares it so. */
  readonly takesLateDay?: boolean;
}

/** In minutes. Undefined unless it lies from -13:59 to +14:00, and is not -00:00. */
function readOffset(text: string): number | undefined {
  const [, sign, hours, minutes] = /^([-+])(\d\d):([0-5]\d)\s*$/.exec(text) ?? [];
  const size = Number(hours) * 60 + Number(minutes);
  if (sign === '+') return size <= 840 ? size : undefined;
  return size > 0 && size < 840 ? -size : undefined;
}

/** Undefined for text that is no date. Digits past the microsecond are dropped. */
export function readDateTime(text: string, rules: ReadingRules = {}): ParsedTimestamp<Int> | undefined {
  const match = COMPACT.exec(text) ?? DELIMITED.exec(text);
  if (!match) return undefined;
  const [written = 0, month = 0, day = 0, hour = 0, minute = 0, second = 0] = match
    .slice(1, 7)
    .map((part) => Number(part ?? 0));
  const year = match[1]!.length === 2 ? written + (written < 70 ? 2000 : 1900) : written;
  if (month > 12 || hour > 23 || minute > 59 || second > 59) return undefined;
  if (month === 0 || day === 0) throw unsupported(`a date with a zero month or day, such as '${text}'`, 'Use NULL.');
  if (day > daysInMonth(year, month)) {
    if (day > 31 || !rules.takesLateDay) return undefined;
    const value = joinTimestamp(daysFromCivil(year, month, daysInMonth(year, month)), MICROS_PER_DAY - 1);
    return { value, decimals: 6, hasJunk: false };
  }
  const offset = rules.takesOffset && match[6] !== undefined ? readOffset(match[8]!) : undefined;
  const micros = ((hour * 60 + minute - (offset ?? 0)) * 60 + second) * 1e6 + microsOf(match[7]);
  const days = Math.floor(micros / MICROS_PER_DAY);
  return {
    value: joinTimestamp(daysFromCivil(year, month, day) + days, micros - days * MICROS_PER_DAY),
    decimals: match[4] === undefined ? undefined : Math.min(6, match[7]?.length ?? 0),
    hasJunk: offset === undefined && match[8]!.trim() !== '',
  };
}

/** A time of day or a span, which may be negative. It may lie past `MAX_TIME`. */
export function readTime(text: string, rules?: ReadingRules): ParsedTimestamp<number> | undefined {
  const timestamp = text.length >= 12 ? readDateTime(text, { takesOffset: rules?.takesOffset }) : undefined;
  if (timestamp?.decimals !== undefined) return { ...timestamp, value: splitTimestamp(timestamp.value)[1] };
  const match =
    /^\s*(-?)(?:(\d+)\s+)?(\d+):(\d+)(?::(\d+))?(?:\.(\d*))?(.*)$/s.exec(text) ??
    /^\s*(-?)()(\d*?)(\d{0,2}?)(\d{1,2})(?!\d)(?:\.(\d*))?(.*)$/s.exec(text);
  if (!match) return undefined;
  const [days = 0, hours = 0, minutes = 0, seconds = 0] = match.slice(2, 6).map((part) => Number(part ?? 0));
  if (minutes > 59 || seconds > 59) return undefined;
  const size = (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1e6 + microsOf(match[6]);
  return {
    value: match[1] ? 0 - size : size,
    decimals: Math.min(6, match[6]?.length ?? 0),
    hasJunk: match[7]!.trim() !== '',
  };
}

export const padded = (n: number, width = 2): string => String(n).padStart(width, '0');

export function writeDate(days: number): string {
  const { year, month, day } = civilFromDays(days);
  return `${padded(year, 4)}-${padded(month)}-${padded(day)}`;
}

/** With no count of decimals, there are six or none. */
export function writeTime(micros: number, decimals: number = micros % 1e6 === 0 ? 0 : 6): string {
  const size = Math.abs(micros);
  const seconds = Math.floor(size / 1e6);
  const clock = `${padded(Math.floor(seconds / 3600))}:${padded(Math.floor(seconds / 60) % 60)}:${padded(seconds % 60)}`;
  return `${micros < 0 ? '-' : ''}${clock}${decimals > 0 ? `.${padded(size % 1e6, 6).slice(0, decimals)}` : ''}`;
}

export function writeDateTime(value: Int, decimals?: number): string {
  const [days, micros] = splitTimestamp(value);
  return `${writeDate(days)} ${writeTime(micros, decimals)}`;
}

/** To that many decimals of a second. MySQL rounds, and MariaDB cuts. */
export function shortened(micros: number, decimals: number, rounds: boolean): number {
  const step = 10 ** (6 - decimals);
  return Math.sign(micros) * (rounds ? Math.round : Math.floor)(Math.abs(micros) / step) * step + 0;
}

export function shortenedDateTime(value: Int, decimals: number, rounds: boolean): Int {
  const [days, micros] = splitTimestamp(value);
  return joinTimestamp(days, shortened(micros, decimals, rounds));
}

/** Whether it lies in the years 0 to 9999. */
export function isInRange(value: Int): boolean {
  const [days] = splitTimestamp(value);
  return days >= daysFromCivil(0, 1, 1) && days <= daysFromCivil(9999, 12, 31);
}
