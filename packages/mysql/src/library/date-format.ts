import { civilFromDays, dayOfYear, daysFromCivil, type Int, MONTHS, splitTimestamp, unsupported } from '@holorm/core';
import { padded } from '@holorm/sql/dialect-kit';

export const DAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

/** From Monday, which is 0. */
export const weekday = (days: number): number => (((days + 3) % 7) + 7) % 7;

/**
 * A day's week and the year that it counts to. Bit 0 of the mode starts weeks on Monday. Bit 1 gives the days before
 * week 1 to the year before, in place of a week 0. Week 1 has four days or more in modes 1, 3, 4 and 6, and otherwise
 * it is the first whole one.
 */
export function weekOf(days: number, mode: number): { year: number; week: number } {
  const startOf = (day: number): number => day - ((weekday(day) + (mode & 1 ? 0 : 1)) % 7);
  const needsFour = Boolean(mode & 1) !== Boolean(mode & 4);
  const firstWeek = (year: number): number => startOf(daysFromCivil(year, 1, needsFour ? 4 : 7));
  let { year } = civilFromDays(days);
  if (mode & 2) year += days < firstWeek(year) ? -1 : days >= firstWeek(year + 1) ? 1 : 0;
  return { year, week: Math.floor((days - firstWeek(year)) / 7) + 1 };
}

export function dateFormat(timestamp: Int, format: string): string {
  const [days, micros] = splitTimestamp(timestamp);
  const { year, month, day } = civilFromDays(days);
  const [hour, minute, second] = [
    Math.floor(micros / 36e8),
    padded(Math.floor(micros / 6e7) % 60),
    padded(Math.floor(micros / 1e6) % 60),
  ];
  const [onDial, half] = [hour % 12 || 12, hour < 12 ? 'AM' : 'PM'];
  const parts: Record<string, () => string | number> = {
    Y: () => padded(year, 4),
    y: () => padded(year % 100),
    M: () => MONTHS[month - 1]!,
    b: () => MONTHS[month - 1]!.slice(0, 3),
    m: () => padded(month),
    c: () => month,
    D: () => day + ((day < 11 || day > 13 ? ['', 'st', 'nd', 'rd'][day % 10] : '') || 'th'),
    d: () => padded(day),
    e: () => day,
    j: () => padded(dayOfYear(days), 3),
    W: () => DAYS[weekday(days)]!,
    a: () => DAYS[weekday(days)]!.slice(0, 3),
    w: () => (weekday(days) + 1) % 7,
    U: () => padded(weekOf(days, 0).week),
    u: () => padded(weekOf(days, 1).week),
    V: () => padded(weekOf(days, 2).week),
    v: () => padded(weekOf(days, 3).week),
    X: () => padded(weekOf(days, 2).year, 4),
    x: () => padded(weekOf(days, 3).year, 4),
    H: () => padded(hour),
    k: () => hour,
    h: () => padded(onDial),
    I: () => padded(onDial),
    l: () => onDial,
    i: () => minute,
    S: () => second,
    s: () => second,
    f: () => padded(micros % 1e6, 6),
    p: () => half,
    T: () => `${padded(hour)}:${minute}:${second}`,
    r: () => `${padded(onDial)}:${minute}:${second} ${half}`,
  };
  return format.replace(/%(.)/gs, (_pair, letter: string) => String(parts[letter]?.() ?? letter));
}

const FIELD_WIDTHS: Readonly<Record<string, number>> = {
  Y: 4,
  m: 2,
  c: 2,
  d: 2,
  e: 2,
  H: 2,
  k: 2,
  i: 2,
  s: 2,
  S: 2,
  f: 6,
};

/** For STR_TO_DATE: the text in the usual order of fields, or undefined if it doesn't follow the format. */
export function reorder(text: string, format: string): string | undefined {
  const fields: Record<string, string> = {};
  let rest = text;
  for (const [piece] of format.replaceAll('%T', '%H:%i:%s').matchAll(/%?\S/g)) {
    const letter = piece.length > 1 ? piece[1]! : undefined;
    if (letter && !FIELD_WIDTHS[letter]) throw unsupported(`${piece} in STR_TO_DATE`);
    rest = rest.trimStart();
    if (rest === '') break;
    const taken = letter
      ? new RegExp(`^\\d{1,${FIELD_WIDTHS[letter]}}`).exec(rest)?.[0]
      : rest[0] === piece
        ? piece
        : undefined;
    if (taken === undefined) return undefined;
    if (letter) fields[{ c: 'm', e: 'd', k: 'H', S: 's' }[letter] ?? letter] = taken;
    rest = rest.slice(taken.length);
  }
  const { Y = 0, m = 0, d = 0, H = 0, i = 0, s = 0, f = 0 } = fields;
  return `${Y}-${m}-${d} ${H}:${i}:${s}.${f}`;
}
