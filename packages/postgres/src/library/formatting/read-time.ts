import { DatabaseError, daysFromCivil, daysInMonth, MONTHS, unsupported } from '@holorm/core';
import { isoWeekday, JULIAN_DAY_OF_1970 } from '../time-fields.ts';
import { ROMAN_MONTHS, readTimeTemplate, type TimeToken, WEEKDAYS } from './time-template.ts';

/** A wall time, and its offset in seconds east of Greenwich. */
export interface ReadTime {
  readonly days: number;
  readonly micros: number;
  readonly east: number;
  /** The decimals of a second that `FF1` to `FF6` keep. */
  readonly precision?: number;
}

/** What each numeric pattern sets, and how many digits it takes where no separator follows. */
const NUMBERS: Readonly<Record<string, readonly [slot: string, width: number]>> = {
  HH: ['hour', 2],
  HH12: ['hour', 2],
  HH24: ['hour', 2],
  MI: ['minute', 2],
  SS: ['second', 2],
  MS: ['millis', 3],
  US: ['micros', 6],
  SSSS: ['ofDay', 4],
  SSSSS: ['ofDay', 5],
  TZH: ['zoneHour', 2],
  TZM: ['zoneMinute', 2],
  MM: ['month', 2],
  DD: ['day', 2],
  DDD: ['ofYear', 3],
  IDDD: ['ofYear', 3],
  D: ['weekday', 1],
  ID: ['weekday', 1],
  IW: ['week', 2],
  WW: ['week', 2],
  Q: ['', 1],
  J: ['julian', 1],
};
const ISO_FIELDS = /^I[YWD]*$/;
const GREGORIAN_FIELDS = /^(?:Y[,Y]*|MM|MON|MONTH|RM|D{1,3}|WW?)$/;

const invalid = (message: string): DatabaseError => new DatabaseError('22007', message);
const isSeparator = (character = ''): boolean => /^[!-/:-@[-`{-~]$/.test(character);
const isNumeric = ({ field }: TimeToken): boolean =>
  Object.hasOwn(NUMBERS, field) || /^(?:IY*|Y[,Y]*|FF\d|CC|W)$/.test(field);

/** A year of fewer than four digits is the one nearest to 2020. */
const nearYear = (year: number): number =>
  year + (year < 70 ? 2000 : year < 100 ? 1900 : year < 520 ? 2000 : year < 1000 ? 1000 : 0);

class TimeReader {
  private readonly text: string;
  private readonly slots: Record<string, number | undefined> = {};
  private at = 0;
  /** Spaces skipped that no part of the template has accounted for. */
  private slack = 0;
  private isExact = false;

  constructor(text: string) {
    this.text = text;
  }

  read(tokens: readonly TimeToken[]): ReadTime {
    const seen: string[] = [];
    for (const [i, token] of tokens.entries()) {
      if (this.at >= this.text.length) break;
      if (token.field === 'FX') this.isExact = true;
      if (token.field !== '' || i === 0) this.slack += this.skipSpaces();
      if (token.field === '') {
        this.readText(token);
        continue;
      }
      seen.push(token.field);
      if (seen.some((field) => ISO_FIELDS.test(field)) && seen.some((field) => GREGORIAN_FIELDS.test(field))) {
        throw invalid('invalid combination of date conventions');
      }
      if (isNumeric(token)) this.readNumber(token, tokens[i + 1]);
      else if (token.field !== 'FX') this.readName(token);
      this.slack = this.skipSpaces();
    }
    const isIso = seen.some((field) => ISO_FIELDS.test(field));
    return {
      micros: this.finishClock(),
      days: this.finishDate(isIso),
      east: this.finishZone(),
      precision: this.slots.precision,
    };
  }

  private skipSpaces(): number {
    const start = this.at;
    while (!this.isExact && /^[ \t-\r]$/.test(this.text[this.at] ?? '')) this.at++;
    return this.at - start;
  }

  private readText({ text, isQuoted }: TimeToken): void {
    const next = this.text[this.at];
    if (this.isExact) this.at++;
    else if (!isQuoted && (isSeparator(text) || /\s/.test(text))) {
      if (isSeparator(next) || /\s/.test(next ?? '')) this.at++;
      else this.slack--;
    } else if (this.slack > 0) this.slack--;
    else this.at++;
  }

  private set(slot: string, value: number, { text }: TimeToken): void {
    if (slot && slot in this.slots) throw unsupported(`a template in which "${text}" repeats a field`);
    this.slots[slot] = value;
  }

  private readName(token: TimeToken): void {
    const { field, text } = token;
    if (field === 'TZ' || field === 'OF')
      throw new DatabaseError('0A000', `formatting field "${text}" is only supported in to_char`);
    const dotted = (...words: string[]): string[] =>
      words.map((word) => (text.includes('.') ? word.replace(/./g, '$&.') : word));
    const short = (words: readonly string[]): string[] => words.map((word) => word.slice(0, 3));
    const choices: Record<string, [slot: string, words: readonly string[], first: number]> = {
      AM: ['afternoon', dotted('AM', 'PM'), 0],
      AD: ['beforeChrist', dotted('AD', 'BC'), 0],
      MONTH: ['month', MONTHS, 1],
      MON: ['month', short(MONTHS), 1],
      RM: ['month', ROMAN_MONTHS, 1],
      DAY: ['weekday', WEEKDAYS, 1],
      DY: ['weekday', short(WEEKDAYS), 1],
    };
    const [slot, words, first] = choices[field === 'PM' ? 'AM' : field === 'BC' ? 'AD' : field]!;
    const rest = this.text.slice(this.at);
    const word = words
      .toSorted((a, b) => b.length - a.length)
      .find((each) => rest.toLowerCase().startsWith(each.toLowerCase()));
    if (!word) throw invalid(`invalid value "${rest.split(/\s/)[0]}" for "${text}"`);
    this.at += word.length;
    this.set(slot, words.indexOf(word) + first, token);
    if (slot === 'afternoon') this.slots.isTwelveHour = 1;
  }

  /** The number, and how many characters it took. */
  private takeDigits(token: TimeToken, width: number, next: TimeToken | undefined): [value: number, used: number] {
    const start = this.at;
    while (/^[ \t-\r]$/.test(this.text[this.at] ?? '')) this.at++;
    const isFree =
      token.isBare ||
      token.ordinal ||
      !next ||
      !(next.field ? isNumeric(next) && !next.field.startsWith('TZ') : /\d/.test(next.text));
    const source = this.text.slice(this.at, isFree ? undefined : this.at + width);
    if (!isFree && source.length < width) throw invalid(`source string too short for "${token.text}" formatting field`);
    const digits = /^[+-]?\d+/.exec(source)?.[0];
    if (!digits || (!isFree && digits.length < width))
      throw invalid(`invalid value "${source.slice(0, width)}" for "${token.text}"`);
    if (Math.abs(Number(digits)) >= 2 ** 31)
      throw new DatabaseError('22008', `value for "${token.text}" in source string is out of range`);
    this.at += digits.length;
    const used = this.at - start;
    if (token.ordinal) this.at += 2;
    return [Number(digits), used];
  }

  private readNumber(token: TimeToken, next: TimeToken | undefined): void {
    const { field } = token;
    if (/^(?:CC|W|Y,YYY)$/.test(field)) throw unsupported(`reading a date by the pattern ${field}`);
    if (field === 'TZH') {
      const sign = /[-+ ]/.exec(this.text[this.at] ?? '')?.[0];
      this.slots.zoneSign = (sign ?? (this.slack > 0 ? this.text[this.at - 1] : '')) === '-' ? -1 : 1;
      if (sign) this.at++;
    }
    const precision = field.startsWith('FF') ? Number(field[2]) : undefined;
    const [slot, width] = NUMBERS[field] ?? (precision ? ['micros', precision] : ['year', field.length]);
    const [value, used] = this.takeDigits(token, width, next);
    const decimals = slot === 'millis' ? 3 : slot === 'micros' ? 6 : 0;
    const isShortYear = slot === 'year' && width < 4 && used < 4;
    this.set(
      slot,
      isShortYear ? nearYear(value) : field === 'ID' ? (value % 7) + 1 : value * 10 ** Math.max(decimals - used, 0),
      token,
    );
    if (field === 'HH' || field === 'HH12') this.slots.isTwelveHour = 1;
    this.slots.precision = precision ?? this.slots.precision;
  }

  private overflow(): DatabaseError {
    return new DatabaseError('22008', `date/time field value out of range: "${this.text}"`);
  }

  private finishClock(): number {
    const { ofDay = 0, millis = 0, micros = 0, isTwelveHour, afternoon } = this.slots;
    let hour = this.slots.hour || Math.trunc(ofDay / 3600);
    const minute = this.slots.minute || Math.trunc(ofDay / 60) % 60;
    const second = this.slots.second || ofDay % 60;
    if (isTwelveHour) {
      if (hour < 1 || hour > 12) throw invalid(`hour "${hour}" is invalid for the 12-hour clock`);
      hour = (hour % 12) + (afternoon ? 12 : 0);
    }
    const fraction = millis * 1000 + micros;
    if (Math.min(hour, minute, second, fraction) < 0 || hour > 23 || minute > 59 || second > 59 || fraction >= 1e6)
      throw this.overflow();
    return ((hour * 60 + minute) * 60 + second) * 1e6 + fraction;
  }

  private finishZone(): number {
    const { zoneSign = 1, zoneHour = 0, zoneMinute = 0 } = this.slots;
    if (zoneHour >= 0 && zoneHour <= 15 && zoneMinute >= 0 && zoneMinute < 60)
      return zoneSign * (zoneHour * 60 + zoneMinute) * 60;
    throw new DatabaseError('22009', `time zone displacement out of range: "${this.text}"`);
  }

  private finishDate(isIso: boolean): number {
    const { year: written = 0, beforeChrist, julian, week, weekday, ofYear, month, day } = this.slots;
    const signed = beforeChrist ? -written : written;
    const year = signed < 0 ? signed + 1 : signed;
    const byNumber = [julian, week, ofYear].filter(Boolean).length;
    if (byNumber > 1 || (byNumber > 0 && (month || day)) || (julian && year))
      throw unsupported('a date that is given in two ways at once');
    if (julian) return julian - JULIAN_DAY_OF_1970;
    const fourth = daysFromCivil(year, 1, 4);
    const firstMonday = fourth + 1 - isoWeekday(fourth);
    if (week && isIso) return firstMonday + (week - 1) * 7 + (weekday ? (weekday + 5) % 7 : 0);
    const counted = week ? week * 7 - 6 : ofYear;
    if (counted) {
      if (written === 0) throw invalid('cannot calculate day of year without year information');
      if (!isIso && (counted < 1 || counted > 337 + daysInMonth(year, 2))) throw this.overflow();
      return isIso ? firstMonday + counted - 1 : daysFromCivil(year, 1, counted);
    }
    const [m, d] = [month || 1, day || 1];
    if (m < 1 || m > 12 || d < 1 || d > (month && written !== 0 ? daysInMonth(year, m) : 31)) throw this.overflow();
    return daysFromCivil(year, m, d);
  }
}

export function readTimeByTemplate(text: string, template: string): ReadTime {
  return new TimeReader(text).read(readTimeTemplate(template));
}
