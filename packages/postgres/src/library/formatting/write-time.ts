import {
  civilFromDays,
  DatabaseError,
  dayOfYear,
  daysFromCivil,
  type Int,
  type Interval,
  isEndless,
  MONTHS,
  splitTimestamp,
} from '@holorm/core';
import { isoWeek, isoWeekday, JULIAN_DAY_OF_1970 } from '../time-fields.ts';
import { ordinalSuffix, ROMAN_MONTHS, readTimeTemplate, type TimeToken, WEEKDAYS } from './time-template.ts';

/** A timestamp's fields, or an interval's, which may be negative and have no calendar. */
interface Parts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly micros: bigint;
  /** Since 1970; absent for an interval. */
  readonly days?: number;
  readonly zone?: string;
}

/** A number and the digits that it is padded to. */
type Padded = readonly [value: number, width: number];

const CALENDAR_ONLY = /^(?:AD|BC|MONTH|MON|DAY|DY|D|ID|TZ[HM]?|OF)$/;

function inCaseOf({ text }: TimeToken, name: string): string {
  return text === text.toUpperCase() ? name.toUpperCase() : text === text.toLowerCase() ? name.toLowerCase() : name;
}

function writeName(token: TimeToken, { year, month, micros, days = 0, zone = '' }: Parts): string | undefined {
  const padded = (name: string, width: number): string =>
    inCaseOf(token, token.isBare || token.isTranslated ? name : name.padEnd(width));
  const marker = (letters: string): string =>
    inCaseOf(token, token.text.includes('.') ? letters.replace(/./g, '$&.') : letters);
  switch (token.field) {
    case 'AM':
    case 'PM':
      return marker((micros / 3_600_000_000n) % 24n >= 12n ? 'PM' : 'AM');
    case 'AD':
    case 'BC':
      return marker(year > 0 ? 'AD' : 'BC');
    case 'MONTH':
      return padded(MONTHS[month - 1]!, 9);
    case 'MON':
      return padded(MONTHS[month - 1]!.slice(0, 3), 0);
    case 'DAY':
      return padded(WEEKDAYS[isoWeekday(days) % 7]!, 9);
    case 'DY':
      return padded(WEEKDAYS[isoWeekday(days) % 7]!.slice(0, 3), 0);
    case 'RM':
      if (month === 0 && year === 0) return '';
      return inCaseOf(
        token,
        ROMAN_MONTHS.at(month > 0 ? month - 1 : month < 0 ? month : year > 0 ? -1 : 0)!.padEnd(token.isBare ? 0 : 4),
      );
    case 'TZ':
      return inCaseOf(token, zone);
    case 'TZH':
      return '+00';
    case 'TZM':
      return '00';
    case 'OF':
      return token.isBare ? '+0' : '+00';
    case 'FX':
      return '';
    case 'Q':
      return month === 0 ? '' : undefined;
    default:
      return undefined;
  }
}

function clockNumber(field: string, micros: bigint): Padded | undefined {
  const hours = Number(micros / 3_600_000_000n);
  const decimals = field === 'MS' ? 3 : field === 'US' ? 6 : field.startsWith('FF') ? Number(field[2]) : 0;
  if (decimals > 0) return [Math.trunc(Number(micros % 1_000_000n) / 10 ** (6 - decimals)), decimals];
  if (field === 'HH24') return [hours, 2];
  if (field.startsWith('HH')) return [hours % 12 || 12, hours < 0 && hours % 12 === 0 ? 3 : 2];
  if (field === 'MI') return [Number((micros / 60_000_000n) % 60n), 2];
  if (field === 'SS') return [Number((micros / 1_000_000n) % 60n), 2];
  return field.startsWith('SSSS') ? [Number(micros / 1_000_000n), 0] : undefined;
}

function calendarNumber(field: string, parts: Parts): Padded {
  const { year, month, day } = parts;
  const isTemporal = parts.days !== undefined;
  const days = parts.days ?? daysFromCivil(year + Math.floor((month - 1) / 12), ((month + 23) % 12) + 1, day);
  const ofYear = isTemporal ? dayOfYear(days) : (year * 12 + month) * 30 + day;
  const iso = isoWeek(days);
  if (/^(?:IY*|Y[,Y]*)$/.test(field)) {
    const counted = field[0] === 'I' ? iso.year : year;
    const shown = isTemporal && counted <= 0 ? 1 - counted : counted;
    return [field.length < 4 ? shown % 10 ** field.length : shown, field.length];
  }
  const numbers: Record<string, Padded> = {
    MM: [month, 2],
    DD: [day, 2],
    DDD: [ofYear, 3],
    IDDD: [(iso.week - 1) * 7 + isoWeekday(days), 3],
    D: [(isoWeekday(days) % 7) + 1, 0],
    ID: [isoWeekday(days), 0],
    W: [Math.trunc((day - 1) / 7) + 1, 0],
    WW: [Math.trunc((ofYear - 1) / 7) + 1, 2],
    IW: [iso.week, 2],
    Q: [Math.trunc((month - 1) / 3) + 1, 0],
    CC: [isTemporal ? (year > 0 ? Math.ceil(year / 100) : Math.trunc(year / 100) - 1) : Math.trunc(year / 100), 2],
    J: [days + JULIAN_DAY_OF_1970, 0],
  };
  return numbers[field]!;
}

/** As C pads a number: a sign takes the place of a digit. */
const zeroPadded = (value: number, width: number): string =>
  value < 0 ? `-${String(-value).padStart(width - 1, '0')}` : String(value + 0).padStart(width, '0');

function writeNumber({ field, isBare, ordinal }: TimeToken, parts: Parts): string {
  const [value, width] = clockNumber(field, parts.micros) ?? calendarNumber(field, parts);
  const isFraction = /^(?:MS|US|FF\d)$/.test(field);
  const roomForSign =
    /^(?:HH|MI|SS$|MM|CC|IY|Y)/.test(field) && (field[0] === 'Y' && parts.days === undefined ? parts.year : value) < 0
      ? 1
      : 0;
  const digits =
    field === 'Y,YYY'
      ? `${Math.trunc(value / 1000) + 0},${zeroPadded(value % 1000, 3)}`
      : zeroPadded(value, isBare && !isFraction ? 0 : width + roomForSign);
  return ordinal ? digits + ordinalSuffix(digits, ordinal) : digits;
}

function write(template: string, parts: Parts): string | undefined {
  if (template === '') return undefined;
  const pieces = readTimeTemplate(template).map((token) => {
    if (token.field === '') return token.text;
    if (parts.days === undefined && CALENDAR_ONLY.test(token.field)) {
      throw new DatabaseError('22007', 'invalid format specification for an interval value', {
        hint: 'Intervals are not tied to specific calendar dates.',
      });
    }
    return writeName(token, parts) ?? writeNumber(token, parts);
  });
  return pieces.join('');
}

export function writeTimestamp(value: Int, template: string, zone: string): string | undefined {
  if (isEndless(value)) return undefined;
  const [days, micros] = splitTimestamp(value);
  return write(template, { ...civilFromDays(days), days, micros: BigInt(micros), zone });
}

export function writeInterval({ months, days, micros }: Interval, template: string): string | undefined {
  return write(template, { year: Math.trunc(months / 12), month: months % 12, day: days, micros });
}
