import {
  compareJson,
  type DataType,
  type Datum,
  Decimal,
  defineType,
  formatType,
  hexToBytes,
  type Int,
  modifyType,
  numericOf,
  readJson,
  types,
  writeJsonb,
} from '@holorm/core';
import { remembered } from '@holorm/sql';
import { readTime, shortened, shortenedDateTime, writeDate, writeDateTime, writeTime } from '@holorm/sql/dialect-kit';
import { EXACT_LITERAL, EXACT_TEXT, TEXT } from './collation.ts';

/** What decides how a value converts, compares and computes. */
export type Family = 'null' | 'integer' | 'decimal' | 'double' | 'text' | 'bytes' | 'date' | 'datetime' | 'time';

const FAMILIES: Partial<Record<DataType['kind'], Family>> = {
  unknown: 'null',
  boolean: 'integer',
  smallint: 'integer',
  integer: 'integer',
  bigint: 'integer',
  numeric: 'decimal',
  real: 'double',
  double: 'double',
  bytea: 'bytes',
  date: 'date',
  timestamp: 'datetime',
  timestamptz: 'datetime',
  time: 'time',
};

export const familyOf = ({ kind }: DataType): Family => FAMILIES[kind] ?? 'text';
export const isNumberFamily = (type: DataType): boolean => /^(integer|decimal|double)$/.test(familyOf(type));
export const isTemporal = (type: DataType): boolean => /^(date|datetime|time)$/.test(familyOf(type));
/** Not `jsonb`, which only a registered function can give. */
export const isMysqlJson = ({ kind }: DataType): boolean => kind === 'json';
export const isUnsigned = ({ bounds }: DataType): boolean => bounds?.[0] === 0;
/** How many digits a number may have, which for an integer decides whether a client gets it as a BIGINT. */
export function digitsOf(type: DataType): number {
  if (isTemporal(type)) return TEMPORAL_DIGITS[familyOf(type)]! + decimalsOf(type);
  return type.kind === 'boolean' ? 1 : (type.precision ?? 19);
}
const TEMPORAL_DIGITS: Partial<Record<Family, number>> = { date: 8, datetime: 14, time: 7 };
/** The decimals of a number, or of a timestamp's seconds. */
export const decimalsOf = (type: DataType): number => (isTemporal(type) ? type.precision : type.scale) ?? 0;

const made = new Map<string, DataType>();

function variant<T extends Datum>(base: DataType<T>, typeName: string, changes: () => Partial<DataType<T>>): DataType {
  return remembered(made, typeName, () => modifyType(base, typeName, changes()));
}

export const LARGEST = 2n ** 63n - 1n;

/** The type of an integer expression. */
export function integerType(digits: number, unsigned = false): DataType {
  const precision = Math.min(digits, 20);
  return variant(types.bigint, `whole(${precision})${unsigned ? ' unsigned' : ''}`, () => ({
    precision,
    bounds: unsigned ? [0, LARGEST] : undefined,
  }));
}

/** One that is sent as a BIGINT, however few digits it has. */
export function wideWhole(digits: number): DataType {
  return variant(types.bigint, `bigint of ${digits}`, () => ({ precision: digits }));
}

/** The type of an integer that is computed from others. MariaDB sends it as a BIGINT if it may take ten characters. */
export function computedWhole(digits: number, unsigned = false): DataType {
  return digits === 9 && !unsigned ? wideWhole(digits) : integerType(digits, unsigned);
}

/** Whether it is the type of an integer expression, and not of a table's column. */
export const isComputedWhole = (type: DataType): boolean => formatType(type).startsWith('whole');

export const SMALL_WHOLE = integerType(9);
export const BIG_WHOLE = integerType(20);

/** A whole number that is bound to a prepared statement. */
export const BOUND_WHOLE = variant(types.bigint, 'bound whole', () => ({}));

/** Beside a decimal MySQL asks for no integer, so the client sends a double. */
export function hasBoundDouble(operands: readonly DataType[]): boolean {
  const others = operands.filter((type) => type !== BOUND_WHOLE);
  return others.length < operands.length && others.some((type) => familyOf(type) === 'decimal');
}

/** The type of a decimal expression. Its values may hold more decimals than it shows. */
export function decimal(wanted: number, digits?: number): DataType {
  const [scale, precision] = [Math.min(wanted, 38), digits && Math.min(digits, 65)];
  return variant(types.numeric, `decimal of ${precision} ${scale}`, () => ({
    precision,
    scale,
    format: (value) => Decimal.of(value).rounded(scale).toString(),
  }));
}

export function decimalColumn(precision: number, scale: number, suffix: string): DataType {
  const bounds = suffix ? ([0, LARGEST] as const) : undefined;
  return variant(types.numeric, `decimal(${precision},${scale})${suffix}`, () => ({
    ...numericOf(precision, scale),
    bounds,
  }));
}

/** Integers and floats side by side, which is how a number is compared with text and loses no digit. */
export const NUMBER: DataType = defineType<Int>('double', 'number', { parse: Number });

export const DOUBLE: DataType<number> = defineType<number>('double', 'double', {
  parse: (text) => Number(types.double.parse(text)),
});

export const FLOAT: DataType<number> = defineType<number>('real', 'float', {
  parse: (text) => Math.fround(DOUBLE.parse(text)),
  fit: Math.fround,
});

export const BYTES: DataType = types.bytea;

export const DATE: DataType<number> = defineType<number>('date', 'date', {
  parse: types.date.parse,
  format: writeDate,
});

const DATETIME: DataType<Int> = defineType<Int>('timestamp', 'datetime', {
  parse: types.timestamptz.parse,
  format: writeDateTime,
});

const TIME: DataType<number> = defineType<number>('time', 'time', {
  parse: (text) => readTime(text)?.value ?? types.time.parse(text),
  format: writeTime,
});

/** With no count of decimals, it keeps six and shows them unless all are 0. */
export function datetime(precision?: number, keyword = 'datetime'): DataType {
  if (precision === undefined) return DATETIME;
  return variant(DATETIME, `${keyword}(${precision})`, () => ({
    precision,
    format: (value) => writeDateTime(value, precision),
    fit: (value) => shortenedDateTime(value, precision, false),
  }));
}

export function time(precision?: number): DataType {
  if (precision === undefined) return TIME;
  return variant(TIME, `time(${precision})`, () => ({
    precision,
    format: (value) => writeTime(value, precision),
    fit: (value) => shortened(value, precision, false),
  }));
}

/** MariaDB keeps a document as it was written. */
export const JSON_TEXT: DataType<string> = defineType<string>('json', 'json text', {
  parse: types.json.parse,
  compare: EXACT_TEXT.compare,
});

const PARTS = [TEXT, EXACT_TEXT].map(({ name, compare }) =>
  defineType<string>('json', `json part of ${name}`, { parse: types.json.parse, compare }),
);

/** What JSON_EXTRACT gives in MariaDB, under its document's collation. It equals a text if it is that text in quotes. */
export const jsonPart = (document: DataType): DataType => PARTS[Number(document !== TEXT)]!;
export const isJsonPart = (type: DataType): boolean => PARTS.includes(type as DataType<string>);

/** MySQL keeps a document parsed, with its keys sorted. */
export const JSON_TREE: DataType<string> = defineType<string>('json', 'json', {
  parse: (text) => writeJsonb(readJson(text)),
  compare: (a, b) => compareJson(readJson(a), readJson(b)),
});

/** The text type in which values of these types meet: exact, if a column among them is, or if all are exact literals. */
export function textOf(all: readonly DataType[]): DataType<string> {
  if (all.some((type) => type === JSON_TREE || type.compare === EXACT_TEXT.compare)) return EXACT_TEXT;
  const isLiteral = (type: DataType): boolean => type === EXACT_LITERAL || familyOf(type) !== 'text';
  return all.includes(EXACT_LITERAL) && all.every(isLiteral) ? EXACT_LITERAL : TEXT;
}

function writeDouble(value: number): string {
  const size = Math.abs(value);
  if (size >= 1e15 || (size < 1e-15 && size > 0)) return value.toExponential().replace('+', '');
  return size >= 1e-6 || size === 0 ? String(value) : types.numeric.parse(String(value));
}

/** A value as the server writes it. Bytes are read as UTF-8. */
export function valueText(type: DataType, value: Datum): string {
  if (type.kind === 'boolean') return String(value);
  if (type.kind === 'bytea') return new TextDecoder().decode(hexToBytes(value as string));
  if (familyOf(type) !== 'double') return type.format(value);
  if (type.scale !== undefined) return Number(value).toFixed(type.scale);
  return writeDouble(type.kind === 'real' ? Number(Number(value).toPrecision(6)) : Number(value));
}
