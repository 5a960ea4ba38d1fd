import { daysInMonth } from '@holorm/core';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;

export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const DATE =
  /^(?:[a-z]{3,9}, )?(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/. ]) ?(\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?(?:\2|, ) ?(\d{1,4})(?:,?[ T](.+))?$/i;
/** In ISO order already, on a day that every month has. */
const PLAIN = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const TIME = /^(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)?\s?([ap]m)?\s?(Z|UTC|[-+]\d\d(?::?\d\d)?)?$/i;
/** As spreadsheets read two digits: 1930 to 2029. */
const FIRST_SHORT_YEAR = 30;

const two = (number: number): string => String(number).padStart(2, '0');

function timeIn(text: string): string | undefined {
  const [, hour, minute, second = ':00', half, zone = ''] = TIME.exec(text) ?? [];
  if (!hour) return undefined;
  const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return ` ${two(hours)}:${minute}${second}${/^[zu]/i.test(zone) ? '+00' : zone}`;
}

/** The date, with its time if it has one, in ISO order. Undefined if it is none in that order. */
export function dateIn(text: string, order: DateOrder): string | undefined {
  if (PLAIN.test(text)) return text;
  const [, first = '', mark, second = '', third = '', rest] = DATE.exec(text) ?? [];
  const isNamed = /[a-z]/i.test(first + second);
  if (!mark || (mark === ' ' && !isNamed)) return undefined;
  const own = /^\d{4}$/.test(first) ? 'ymd' : /^[a-z]/i.test(first) ? 'mdy' : undefined;
  const used = own ?? (isNamed || (mark === '.' && order === 'mdy') ? 'dmy' : order);
  const [day, month, year] = [...'dmy'].map((part) => [first, second, third][used.indexOf(part)]!) as [
    string,
    string,
    string,
  ];
  // `1.2.10` is a version.
  const isShort = year.length === 2 && (isNamed || mark === '/' || (day + month).length === 4);
  const m = /^\d/.test(month) ? Number(month) : MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
  const y = Number(year) + (isShort ? (Number(year) < FIRST_SHORT_YEAR ? 2000 : 1900) : 0);
  const isDay = m >= 1 && m <= 12 && day.length <= 2 && Number(day) >= 1 && Number(day) <= daysInMonth(y, m);
  const time = rest === undefined ? '' : timeIn(rest);
  if (!(isShort || year.length === 4) || !isDay || time === undefined) return undefined;
  return `${String(y).padStart(4, '0')}-${two(m)}-${two(Number(day))}${time}`;
}

export function asDates(values: readonly (string | null)[]): { values: readonly (string | null)[]; type: string } {
  const some = (form: RegExp): boolean => values.some((value) => value !== null && form.test(value));
  return { values, type: some(/:.*[-+]/) ? 'timestamptz' : some(/:/) ? 'timestamp' : 'date' };
}
