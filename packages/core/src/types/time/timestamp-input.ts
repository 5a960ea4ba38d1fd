import { DatabaseError, unsupported } from '../../errors.ts';
import { invalidInput } from '../basic/define.ts';
import { roundHalfEven } from '../basic/floats.ts';
import { daysFromCivil, daysInMonth, MICROS_PER_DAY } from './calendar.ts';
import { findZone, fixedZone, type Zone } from './zones.ts';

/** The parts of a date or time that a text gave. */
export interface TimestampFields {
  /** Since 1970, or ±Infinity. */
  readonly days?: number;
  readonly micros?: number;
  readonly zone?: Zone;
}

const MONTH =
  /^(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)$/;
const IGNORED = /^(?:(?:sun|mon|tues?|wed(?:nes|s)?|thu(?:rs?)?|fri|sat(?:ur)?)(?:day)?|at|on|ad)$/;
const TOKEN =
  /\d+:[\d:.]*|\d+([-/])(?:\d+|[a-z]+)(?:\1\d+)*|\d+(?:\.\d+){2,}|\d+(?:\.\d*)?|[+-]\s*\d[\d:]*|-?[a-z]+(?:[-+/][\w+\-/:]*)?|[^\s!-/:-@[-`{-~]/g;

/** Stray signs, a word run into a number, a misplaced `T`: the server reads a few such texts and rejects the rest. */
function isIrregular(text: string): boolean {
  const plain = text.replace(/^(\s*[\d-]{8,}\s*)t(?=\s*\d+:|\d{4})/, '$1 ');
  const runTogether = /[a-z]\d|\d[a-z]|\bt\b/.test(
    plain.replace(/(:[\d.]+| \d{6}[\d.]*|^\s*\d{4}-\d\d-\d\d(?!t))[a-z]+/, '$1'),
  );
  return runTogether || /[^\s,()]/.test(plain.replace(TOKEN, ''));
}

/** Reads the fields in any order, as the server does under its default month-day-year setting. */
class TimestampReader {
  private readonly text: string;
  private readonly typeName: string;
  private readonly wantsDate: boolean;
  private readonly numbers: string[] = [];
  private monthByName?: number;
  private clock?: [hours: number, minutes: number, micros: number];
  private zone?: Zone;
  private meridiem?: string;
  private beforeChrist = false;
  private isOutOfOrder = false;

  constructor(text: string, typeName: string, wantsDate: boolean) {
    this.text = text;
    this.typeName = typeName;
    this.wantsDate = wantsDate;
  }

  read(): TimestampFields {
    const tokens = this.text.toLowerCase().match(TOKEN) ?? [];
    if (this.wantsDate && tokens.length === 1) {
      if (tokens[0] === 'infinity') return { days: Infinity };
      if (tokens[0] === '-infinity') return { days: -Infinity };
      if (tokens[0] === 'epoch') return { days: 0 };
    }
    for (const token of tokens) {
      if (/^[+-]\s*\d/.test(token)) this.setZone(this.readOffset(token));
      else if (/^\d+:/.test(token)) this.readClock(token);
      else if (/^\d+(?:\.\d*)?$/.test(token)) this.readNumber(token);
      else if (/^\d/.test(token) || MONTH.test(token.split(/[-/]/)[0]!)) this.readDate(token);
      else this.readWord(token);
    }
    const micros = this.clock && this.finishClock(...this.clock);
    const hasDate = this.numbers.length > 0 || this.monthByName !== undefined;
    if (this.wantsDate ? !hasDate : micros === undefined) throw this.invalid();
    const days = hasDate ? this.finishDate() : undefined;
    if (this.isOutOfOrder || isIrregular(this.text.toLowerCase())) {
      throw unsupported(`the irregular date or time "${this.text}"`, 'Write it as in 2024-12-31 23:59:59+01.');
    }
    return { days, micros, zone: this.zone };
  }

  private readDate(token: string): void {
    const parts = token.split(/[-/.]/);
    if (parts.length === 2) throw this.invalid();
    for (const part of parts) {
      if (/^\d+$/.test(part)) this.numbers.push(part);
      else if (MONTH.test(part) && this.monthByName === undefined) {
        this.isOutOfOrder ||= this.numbers.length > 1;
        this.monthByName = 'janfebmaraprmayjunjulaugsepoctnovdec'.indexOf(part.slice(0, 3)) / 3 + 1;
      } else throw this.invalid();
    }
  }

  private readNumber(token: string): void {
    const dateFields = this.numbers.length + (this.monthByName === undefined ? 0 : 1);
    if (dateFields === 3 || !this.wantsDate) {
      if (!/^\d{4}(?:\d\d(?:\.\d*)?)?$/.test(token)) throw this.invalid();
      this.readClock(token.replace(/^(\d\d)(\d\d)(.*)/, '$1:$2:0$3'));
    } else if (/^\d{4}\.\d{3}$/.test(token)) throw unsupported('dates written as a year and a day of the year');
    else if (token.includes('.')) throw this.invalid();
    else if (dateFields === 0 && token.length >= 6) {
      const year = token.slice(0, -4);
      this.numbers.push(
        year.length === 2 ? String(widenYear(Number(year))) : year,
        token.slice(-4, -2),
        token.slice(-2),
      );
    } else this.numbers.push(token);
  }

  private readClock(token: string): void {
    const match = /^(\d+):(\d*)(?::(\d*))?(\.\d*)?$/.exec(token);
    if (!match || this.clock) throw this.invalid();
    const [, first, second, third, fraction] = match;
    const fields = third === undefined && fraction ? [0, first, second] : [first, second, third ?? 0];
    const [hours, minutes, seconds] = fields.map(Number) as [number, number, number];
    if (minutes > 59 || seconds > 60) throw this.overflow();
    this.clock = [hours, minutes, seconds * 1e6 + roundHalfEven(Number(`0${fraction ?? ''}`) * 1e6)];
  }

  private readOffset(token: string): Zone {
    const digits = token.slice(1).trim();
    const packed = digits.length > 2 && !digits.includes(':');
    const fields = packed ? [digits.slice(0, -2), digits.slice(-2)] : digits.split(':');
    const [hours = 0, minutes = 0, seconds = 0] = fields.map(Number);
    if (hours > 15 || minutes > 59 || seconds > 59) {
      throw new DatabaseError('22009', `time zone displacement out of range: "${this.text}"`);
    }
    return fixedZone((token[0] === '-' ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds) + 0);
  }

  private readWord(word: string): void {
    if (word === 't' || IGNORED.test(word)) return;
    if (word === 'am' || word === 'pm') this.meridiem = word;
    else if (word === 'bc') this.beforeChrist = true;
    else if (word === 'allballs') this.readClock('0:0');
    else if (/^(?:now|today|tomorrow|yesterday)$/.test(word)) {
      throw unsupported(`'${word}' as a date or time`, 'Use now() or current_date.');
    } else if (/^(?:j|jd|julian|dst)$/.test(word)) throw unsupported(`"${word}" in a date or time`);
    else {
      const zone = findZone(word);
      if (zone) this.setZone(zone);
      else if (this.numbers.length < 2 || !/.[-+/]/.test(word)) throw this.invalid();
      else throw new DatabaseError('22023', `time zone "${word}" not recognized`);
    }
  }

  private setZone(zone: Zone): void {
    if (this.zone) throw this.invalid();
    this.isOutOfOrder ||= !this.clock && this.numbers.length + Number(this.monthByName !== undefined) < 3;
    this.zone = zone;
  }

  private finishClock(written: number, minutes: number, micros: number): number {
    if (this.meridiem && written > 12) throw this.overflow();
    const hours = this.meridiem ? (written % 12) + (this.meridiem === 'pm' ? 12 : 0) : written;
    const total = (hours * 60 + minutes) * 60e6 + micros;
    if (total > MICROS_PER_DAY) throw this.overflow();
    return total;
  }

  private finishDate(): number {
    const { numbers, monthByName } = this;
    if (numbers.length !== (monthByName === undefined ? 3 : 2)) throw this.invalid();
    const yearFirst = numbers[0]!.length > 2;
    const yearDigits = numbers.at(yearFirst ? 0 : -1)!;
    const rest = (yearFirst ? numbers.slice(1) : numbers.slice(0, -1)).map(Number);
    const [month, day] = (monthByName === undefined ? rest : [monthByName, ...rest]) as [number, number];
    const written = yearDigits.length <= 2 && !this.beforeChrist ? widenYear(Number(yearDigits)) : Number(yearDigits);
    const year = this.beforeChrist ? 1 - written : written;
    if (written === 0 || written > 2147483647) throw this.overflow();
    if (month < 1 || month > 12 || day < 1 || day > 31) {
      throw this.overflow('Perhaps you need a different "datestyle" setting.');
    }
    if (day > daysInMonth(year, month)) throw this.overflow();
    return daysFromCivil(year, month, day);
  }

  private invalid(): DatabaseError {
    return invalidInput(this.typeName, this.text, '22007');
  }

  private overflow(hint?: string): DatabaseError {
    return new DatabaseError('22008', `date/time field value out of range: "${this.text}"`, { hint });
  }
}

const widenYear = (year: number): number => year + (year < 70 ? 2000 : 1900);

/** The result has `days` if `wanted` is a date, and `micros` if it is a time. */
export function readTimestamp(text: string, typeName: string, wanted: 'date' | 'time'): TimestampFields {
  return new TimestampReader(text, typeName, wanted === 'date').read();
}
