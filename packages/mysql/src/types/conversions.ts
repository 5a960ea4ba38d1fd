import {
  bytesToHex,
  DatabaseError,
  type DataType,
  type Datum,
  Decimal,
  formatType,
  type Int,
  joinTimestamp,
  MICROS_PER_DAY,
  packValues,
  roundHalfEven,
  splitTimestamp,
  toInt,
  types,
  unpackValues,
  unsupported,
  type Value,
  withoutModifiers,
} from '@holorm/core';
import type { CastContext, Conversion } from '@holorm/sql';
import { MAX_TIME, readDateTime, readTime } from '@holorm/sql/dialect-kit';
import { mysqlError, type WarningHandler } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import { isAddress } from './addresses.ts';
import { bitsOf, isSet, labelFor } from './labelled-types.ts';
import {
  familyOf,
  isJsonPart,
  isMysqlJson,
  isNumberFamily,
  isTemporal,
  JSON_TREE,
  LARGEST,
  NUMBER,
  valueText,
} from './types.ts';

type Convert = (value: Datum) => Value;

/** The number at the start of a text, if there is one, and whether more follows. */
export function leadingNumber(text: string): { digits: string | undefined; hasJunk: boolean } {
  const [, digits, rest = ''] = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?)?(.*)$/is.exec(text)!;
  return { digits, hasJunk: digits === undefined || rest.trim() !== '' };
}

export const utf8Hex = (text: string): string => bytesToHex(new TextEncoder().encode(text));

/** Gives the digits of the number that a value stands for. */
export function numeralOf(from: DataType, wanted: string, warn: WarningHandler): (value: Datum) => string {
  if (isNumberFamily(from)) return String;
  if (isTemporal(from)) return (value) => valueText(from, value).replace(/(?<!^)[- :]/g, '');
  if (from.kind === 'enum') return (label) => String(from.labels!.indexOf(label as string) + 1);
  if (isSet(from)) return (members) => String(bitsOf(from, members as string));
  return (value) => {
    const text = isParsedJson(from) ? scalarOf(value as string) : valueText(from, value);
    const { digits = '0', hasJunk } = leadingNumber(text);
    if (hasJunk) warn(() => mysqlError(1292, `Truncated incorrect ${wanted} value: '${text}'`));
    return digits;
  };
}

const isParsedJson = (type: DataType): boolean => isJsonPart(type) || type === JSON_TREE;

function scalarOf(json: string): string {
  return json === 'true' ? '1' : json[0] === '"' ? JSON.parse(json) : /^[-\d]/.test(json) ? json : '0';
}

export const exactly = (digits: string): Decimal => Decimal.of(types.numeric.parse(digits));

function clamped(n: bigint): Int {
  return toInt(n > LARGEST ? LARGEST : n < -LARGEST - 1n ? -LARGEST - 1n : n);
}

function toNumber(from: DataType, to: DataType, warn: WarningHandler): Conversion {
  const [source, target] = [familyOf(from), familyOf(to)];
  const numeral = numeralOf(
    from,
    target === 'integer' && to.kind !== 'boolean'
      ? 'INTEGER'
      : target === 'decimal' || to === NUMBER
        ? 'DECIMAL'
        : 'DOUBLE',
    warn,
  );
  if (to.kind === 'boolean') return (value) => Number(Number(numeral(value)) !== 0);
  if (to === NUMBER && (source === 'integer' || source === 'double')) return 'same';
  if (to === NUMBER) return (value) => wholeOrFloat(numeral(value));
  if (source === target) return 'same';
  if (target === 'double') return (value) => Number(numeral(value));
  if (target === 'decimal') return (value) => types.numeric.parse(numeral(value));
  if (source === 'double') return (value) => clamped(BigInt(roundHalfEven(value as number)));
  if (source !== 'text' && source !== 'bytes') return (value) => clamped(exactly(numeral(value)).rounded(0).units);
  return (value) => clamped(BigInt(/^[-+]?\d+/.exec(numeral(value))?.[0] ?? 0));
}

function wholeOrFloat(digits: string): Int {
  return /^[-+]?\d{16,19}$/.test(digits) && BigInt.asIntN(64, BigInt(digits)) === BigInt(digits)
    ? toInt(BigInt(digits))
    : Number(digits);
}

/** What is no date is NULL to a function, and less than any date to a comparison in MariaDB. */
function toTemporal(
  from: DataType,
  to: DataType,
  context: CastContext,
  warn: WarningHandler,
  flavour?: Flavour,
): Conversion {
  const [source, target] = [familyOf(from), familyOf(to)];
  if (source === target) return 'same';
  if (source === 'time') throw unsupported('using a TIME as a date');
  if (source === 'date') return target === 'time' ? () => 0 : (days) => joinTimestamp(days as number, 0);
  if (source === 'datetime') return (value) => splitTimestamp(value as Int)[target === 'date' ? 0 : 1];
  const rules = {
    takesOffset: flavour?.name === 'mysql',
    takesLateDay: flavour?.name === 'mariadb' && context === 'implicit',
  };
  return (value) => {
    const text = valueText(from, value);
    if (text === '0' && context === 'explicit' && target !== 'time')
      throw unsupported('reading 0 as a date', 'Use NULL.');
    const read = (target === 'time' ? readTime : readDateTime)(text, rules);
    if (!read && context === 'implicit' && target !== 'time' && flavour?.name === 'mysql')
      throw mysqlError(1525, `Incorrect ${target.toUpperCase()} value: '${text}'`);
    if (!read || read.hasJunk)
      warn(() => mysqlError(1292, `${read ? 'Truncated incorrect' : 'Incorrect'} ${target} value: '${text}'`));
    if (!read)
      return context === 'explicit'
        ? null
        : target === 'time'
          ? 0
          : -719_600 * (target === 'date' ? 1 : MICROS_PER_DAY);
    if (target === 'time') return Math.max(-MAX_TIME, Math.min(MAX_TIME, read.value as number));
    return target === 'date' ? splitTimestamp(read.value)[0] : read.value;
  };
}

function toText(from: DataType, to: DataType, context: CastContext): Conversion {
  const text: Convert = (value) => valueText(from, value);
  if (to.kind === 'enum') return (value) => labelFor(to, valueText(from, value)) ?? valueText(from, value);
  if (to.kind === 'uuid' || isAddress(to)) return (value) => orNull(() => to.parse(valueText(from, value)));
  if (isMysqlJson(to) || to.name === 'geometry') return text;
  if (isParsedJson(from) && context === 'implicit')
    return (json) => (String(json)[0] === '"' ? JSON.parse(json as string) : json);
  return withoutModifiers(from).compare === to.compare ? 'same' : text;
}

function orNull(read: () => Datum): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof DatabaseError) return null;
    throw error;
  }
}

/** Any value converts to any type. An `implicit` conversion is one for a comparison or a condition. */
export function findConversion(
  from: DataType,
  to: DataType,
  context: CastContext,
  warn: WarningHandler,
  flavour?: Flavour,
): Conversion | undefined {
  // The rows of an ANY or ALL subquery are an array.
  if (from.element && to.element) {
    const convert = findConversion(from.element, to.element, context, warn, flavour);
    if (typeof convert !== 'function') return convert;
    return (packed) => packValues(unpackValues(packed as string).map((each) => (each === null ? null : convert(each))));
  }
  if (from.fields || to.fields) return from.fields && to.fields ? 'same' : undefined;
  if (from.name === 'geometry') throw unsupported('computing with a geometry', 'Only ST_AsText reads one.');
  if (isAddress(from) && familyOf(to) !== 'text')
    throw unsupported(`using an ${from.name.toUpperCase()} as anything but text`);
  if (flavour?.name === 'mysql' && familyOf(from) === 'text' && familyOf(to) === 'double') {
    // MySQL reads empty text as a double with no warning.
    const convert = toNumber(from, to, warn) as Convert;
    return (text) => (text === '' && !from.labels ? 0 : convert(text));
  }
  if (isNumberFamily(to)) return toNumber(from, to, warn);
  if (formatType(from).startsWith('bit(')) throw unsupported('using a BIT as text', 'Add 0 to read it as a number.');
  if (isTemporal(to)) return toTemporal(from, to, context, warn, flavour);
  if (to.kind === 'bytea') return from.kind === 'bytea' ? 'same' : (value) => utf8Hex(valueText(from, value));
  return toText(from, to, context);
}
