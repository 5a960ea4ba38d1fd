import {
  compareNative,
  type DataType,
  type Datum,
  defineType,
  modifyType,
  toInt,
  types,
  type Value,
  withoutModifiers,
} from '@holorm/core';
import { BLOB_MARK, type Conversion, FLOAT_MARK, type NativeCall } from '@holorm/sql';
import { weighedText } from '@holorm/sql/dialect-kit';

// SQLite types values, and not columns. A type here tells an expression's affinity, and how to read a whole JavaScript
// number, which may stand for an integer or a float. All compare alike: numbers, then text, then blobs.

const NUMERAL = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i;
const isInt64 = (n: bigint): boolean => BigInt.asIntN(64, n) === n;

export const unmarked = (value: Datum): Datum =>
  typeof value === 'string' && value[0] === FLOAT_MARK ? Number(value.slice(1)) : value;

/** Text that looks like a number becomes one. */
export function toNumeric(given: Datum): Datum {
  const value = unmarked(given);
  if (typeof value === 'string' && /^\s*[-+]?\d+\s*$/.test(value) && isInt64(BigInt(value)))
    return toInt(BigInt(value));
  const number = typeof value === 'string' && NUMERAL.test(value) ? Number(value) : value;
  return typeof number === 'number' && Number.isInteger(number) && Math.abs(number) < 2 ** 63 ? toInt(number) : number;
}

function toReal(given: Datum): Datum {
  const value = toNumeric(given);
  return typeof value === 'string' ? value : Number(value);
}

/** Numbers are written behind a mark, so that a state file can tell them from text. */
const MIXED = {
  parse: (text: string): Datum => (text[0] === FLOAT_MARK ? toNumeric(text.slice(1)) : text),
  format: (value: Datum): string => (typeof value === 'string' ? value : FLOAT_MARK + value),
};

/** A column of INTEGER or NUMERIC affinity, which holds a whole number as an integer. */
export const NUMERIC: DataType = defineType('other', 'numeric affinity', { parse: toNumeric });
/** An INTEGER PRIMARY KEY, if it is the table's whole key. */
export const INTEGER: DataType = defineType('other', 'integer affinity', { parse: toNumeric });
export const REAL: DataType = defineType('other', 'real affinity', { parse: toReal });
export const TEXT: DataType<string> = defineType<string>('text', 'text affinity', { parse: String });
export const NOCASE: DataType<string> = weighedText(
  'nocase',
  (code) => (code >= 65 && code <= 90 ? code + 32 : code),
  false,
);
export const BLOB: DataType = defineType('other', 'blob', MIXED);

/** These have no affinity. In `ANY`, a whole float is marked on its way into the engine. */
export const ANY: DataType = defineType('other', 'any', MIXED);
export const STRING: DataType<string> = defineType<string>('text', 'string', { parse: String });
export const FLOAT: DataType = defineType('other', 'float', { parse: toReal });
export const WHOLE: DataType = types.bigint;
/** Operands that are compared as they are. */
const COMPARED: DataType = defineType('other', 'compared', MIXED);
const COMPARED_NOCASE: DataType = defineType('other', 'compared nocase', {
  ...MIXED,
  compare: (a, b) => (typeof a === 'string' && typeof b === 'string' ? NOCASE.compare(a, b) : compareNative(a, b)),
});

/** The twin of each collated type that is under a COLLATE, and so outranks the collation of a column. */
const STATED = new Map<DataType, DataType>(
  [TEXT, NOCASE, COMPARED, COMPARED_NOCASE].map((type) => [type, modifyType(type, `stated ${type.name}`, {})]),
);

export const isStated = (type: DataType): boolean => STATED.get(withoutModifiers(type)) === type;
export const ignoresCase = ({ name }: DataType): boolean => name === NOCASE.name || name === COMPARED_NOCASE.name;
const hasTextAffinity = ({ name }: DataType): boolean => name === TEXT.name || name === NOCASE.name;
const collated = (isTextual: boolean, nocase: boolean): DataType =>
  isTextual ? (nocase ? NOCASE : TEXT) : nocase ? COMPARED_NOCASE : COMPARED;

/** A COLLATE keeps its operand's affinity, and means nothing to a number. */
export function underCollation(operand: DataType, nocase: boolean): DataType {
  return holdsNumbers(operand) ? operand : STATED.get(collated(hasTextAffinity(operand), nocase))!;
}

const isFloat = (type: DataType): boolean =>
  type === REAL || type === FLOAT || type.kind === 'double' || type.kind === 'real';
const isWhole = ({ kind }: DataType): boolean => /^(boolean|smallint|integer|bigint)$/.test(kind);
const isNumeric = (type: DataType): boolean => type === NUMERIC || type === INTEGER || type === REAL;
const holdsNumbers = (type: DataType): boolean => isNumeric(type) || isWhole(type) || isFloat(type);
const isText = ({ kind }: DataType): boolean => /^(text|citext|varchar)$/.test(kind);

const marked = (value: Datum): Datum =>
  typeof value === 'number' && Number.isInteger(value) ? FLOAT_MARK + value : value;

/** The engine formats a float in its own way. This function does that, and leaves a blob a blob. */
const asText: NativeCall = { native: ([value]) => `substr(${value}, 1)` };

export function convert(from: DataType, to: DataType): Conversion | NativeCall | undefined {
  if (from.fields || to.fields) return from.fields && to.fields ? 'same' : undefined;
  // Two collations hold a text alike, but only one of them may order it.
  const kept: Conversion =
    ignoresCase(from) === ignoresCase(to) || from === STRING || isStated(from) ? 'same' : (value) => value;
  if (to.kind === 'boolean') return { native: ([value]) => `(NOT NOT ${value})` };
  if (to === ANY) return isFloat(from) ? marked : kept;
  if (to === COMPARED || to === COMPARED_NOCASE || to === BLOB) return from === ANY ? unmarked : kept;
  if (isText(to)) {
    if (isText(from)) return kept;
    return isWhole(from) ? String : isFloat(from) ? { native: ([value]) => `CAST(${value} * 1.0 AS TEXT)` } : asText;
  }
  if (isWhole(to)) return isWhole(from) ? 'same' : { native: ([value]) => `CAST(${value} AS INTEGER)` };
  if (to.kind === 'double' || to.kind === 'real') return { native: ([value]) => `CAST(${value} AS REAL)` };
  if (!isNumeric(to) && to !== FLOAT) return undefined;
  return holdsNumbers(from) ? 'same' : toNumeric;
}

export function storing(from: DataType, { type }: { type: DataType }): Conversion | NativeCall {
  if (type === REAL) return toReal;
  return isNumeric(type) ? toNumeric : convert(from, type)!;
}

export function commonType(given: readonly DataType[]): DataType {
  const all = given.filter(({ kind }) => kind !== 'unknown');
  if (all.length > 0 && all.every(isWhole)) return WHOLE;
  const stated = all.find(isStated);
  if (stated) return underCollation(ANY, ignoresCase(stated));
  return all.length > 0 && all.every(isText) ? STRING : ANY;
}

/** A column's affinity is applied to the other operand. A stated collation goes first, and then the left column's. */
export function comparisonType(operator: string, left: DataType, right: DataType): DataType {
  const both = [left, right];
  if (both.some(isNumeric)) return both.find(isNumeric)!;
  if (both.every(isWhole)) return WHOLE;
  const candidates = operator === 'in' ? [left] : both;
  const decisive = candidates.find(isStated) ?? candidates.find((type) => hasTextAffinity(type) || ignoresCase(type));
  return collated(!both.includes(BLOB) && both.some(hasTextAffinity), decisive !== undefined && ignoresCase(decisive));
}

export const blobOf = (hex: string): Value => BLOB_MARK + hex;

export function affinityOf(declared: string): DataType {
  if (/int/i.test(declared)) return NUMERIC;
  if (/char|clob|text/i.test(declared)) return TEXT;
  if (/blob|^\s*$/i.test(declared)) return BLOB;
  return /real|floa|doub/i.test(declared) ? REAL : NUMERIC;
}
