import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { Decimal } from './decimal.ts';
import { defineType, invalidInput, modifyType, trimInput } from './define.ts';

const MAX_WHOLE_DIGITS = 131072;
const MAX_SCALE = 16383;
const CANONICAL = /^(?:-?[1-9]\d{0,99}|0)(?:\.\d{1,99})?$/;

/** False for `NaN`, `Infinity` and `-Infinity`, the only values that end in a letter. */
export function isFiniteNumeric(value: string): boolean {
  return value.charCodeAt(value.length - 1) <= 57;
}

const overflow = (): DatabaseError => new DatabaseError('22003', 'value overflows numeric format');

function wholeDigits(value: string): number {
  const point = value.indexOf('.');
  return (point < 0 ? value.length : point) - (value[0] === '-' ? 1 : 0);
}

function checkSize(value: string): string {
  if (value.length > MAX_WHOLE_DIGITS && wholeDigits(value) > MAX_WHOLE_DIGITS) throw overflow();
  return value;
}

function parseNumeric(text: string): string {
  if (CANONICAL.test(text)) return text;
  const word = trimInput(text);
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(word);
  if (match) {
    const [, sign = '', whole = '', fraction = '', exponent = '0'] = match;
    const scale = fraction.length - Number(exponent);
    if (scale > MAX_SCALE || scale < -MAX_WHOLE_DIGITS) throw overflow();
    return checkSize(new Decimal(BigInt(sign + whole + fraction), scale).toString());
  }
  if (/^nan$/i.test(word)) return 'NaN';
  if (/^[+-]?inf(?:inity)?$/i.test(word)) return word[0] === '-' ? '-Infinity' : 'Infinity';
  throw invalidInput('numeric', text);
}

const specialRank = (value: string): number =>
  isFiniteNumeric(value) ? 0 : value === 'NaN' ? 2 : value === 'Infinity' ? 1 : -1;

function compareNumeric(a: string, b: string): number {
  if (a === b) return 0;
  // Rounding to a double keeps order, so only a tie needs exact arithmetic.
  const x = Number(a);
  const y = Number(b);
  if (x < y) return -1;
  if (x > y) return 1;
  return Math.sign(specialRank(a) - specialRank(b)) || Decimal.of(a).compare(Decimal.of(b));
}

export const numericType: DataType<string> = defineType<string>('numeric', 'numeric', {
  parse: parseNumeric,
  fit: checkSize,
  compare: compareNumeric,
});

export function numericOf(precision: number, scale: number): DataType<string> {
  if (precision < 1 || precision > 1000) {
    throw new DatabaseError('22023', `NUMERIC precision ${precision} must be between 1 and 1000`);
  }
  if (Math.abs(scale) > 1000) throw new DatabaseError('22023', `NUMERIC scale ${scale} must be between -1000 and 1000`);
  const room = precision - scale;
  const tooLarge = (rule: string): DatabaseError =>
    new DatabaseError('22003', 'numeric field overflow', {
      detail: `A field with precision ${precision}, scale ${scale} ${rule}.`,
    });
  return modifyType(numericType, `numeric(${precision},${scale})`, {
    precision,
    scale,
    fit(value) {
      if (value === 'NaN') return value;
      if (!isFiniteNumeric(value)) throw tooLarge('cannot hold an infinite value');
      if (scale > 0 && value[value.length - scale - 1] === '.' && wholeDigits(value) <= room) return value;
      const rounded = Decimal.of(value).rounded(scale);
      const digits = String(rounded.units).replace('-', '').length;
      if (rounded.units === 0n || digits - rounded.scale <= room) return rounded.toString();
      throw tooLarge(`must round to an absolute value less than ${room === 0 ? '1' : `10^${room}`}`);
    },
  });
}
