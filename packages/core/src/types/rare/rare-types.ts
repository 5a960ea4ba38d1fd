import { DatabaseError, unsupported } from '../../errors.ts';
import type { DataType, Int } from '../../model/data-type.ts';
import { Decimal } from '../basic/decimal.ts';
import { defineType, invalidInput, modifyType, trimInput } from '../basic/define.ts';
import { toInt } from '../basic/integers.ts';
import { compareLists, compareText } from '../basic/order.ts';
import { parseText } from '../basic/text.ts';
import { parseCube } from './cube.ts';
import { readGeometry, writeGeometry } from './geometry.ts';
import { readHstore, writeHstore } from './hstore.ts';
import { networkTypes } from './network.ts';
import { rangeTypes } from './ranges.ts';
import { shapeTypes } from './shapes.ts';
import { timetzType, withTimetzPrecision } from './timetz.ts';
import { readTsQuery, writeTsQuery } from './tsquery.ts';
import { readTsVector, writeTsVector } from './tsvector.ts';
import { vectorTypes, withDimensions } from './vectors.ts';

/** Held as cents. */
function parseMoney(text: string): Int {
  const [, before = '', digits = '', after = ''] = /^([-+($\s]*)([\d,]*(?:\.\d*)?)([-+)$\s]*)$/.exec(text) ?? [];
  if (before + digits + after !== text) throw invalidInput('money', text);
  const sign = /[-(]/.test(before + after) ? '-' : '';
  const cents = Decimal.of(`${sign}0${digits.replaceAll(',', '')}`).rounded(2).units;
  if (BigInt.asIntN(64, cents) === cents) return toInt(cents);
  throw new DatabaseError('22003', `value "${text}" is out of range for type money`);
}

function formatMoney(cents: Int): string {
  const amount = String(new Decimal(BigInt(cents), 2));
  return amount.replace(/\B(?=(?:\d{3})+\.)/g, ',').replace(/^-?/, '$&$$');
}

function fitMoney(cents: Int): Int {
  if (typeof cents === 'number' || BigInt.asIntN(64, cents) === cents) return cents;
  throw new DatabaseError('22003', 'money out of range');
}

function parseOid(text: string): number {
  if (!/^[+-]?\d+$/.test(trimInput(text))) throw invalidInput('oid', text);
  const number = Number(text);
  if (number >= -(2 ** 31) && number < 2 ** 32) return number >>> 0;
  throw new DatabaseError('22003', `value "${text}" is out of range for type oid`);
}

function parseBits(text: string): string {
  const isHex = /^x/i.test(text);
  const digits = text.replace(/^[bx]/i, '');
  const bad = (isHex ? /[^\da-f]/iu : /[^01]/u).exec(digits)?.[0];
  if (bad) throw new DatabaseError('22P02', `"${bad}" is not a valid ${isHex ? 'hexadecimal' : 'binary'} digit`);
  return isHex ? digits.replace(/./g, (digit) => Number.parseInt(digit, 16).toString(2).padStart(4, '0')) : digits;
}

function withBitLength(base: DataType<string>, length: number): DataType<string> {
  const isFixed = base.name === 'bit';
  const typeName = `${base.name}(${length})`;
  if (length < 1) throw new DatabaseError('22023', `length for type ${isFixed ? 'bit' : 'varbit'} must be at least 1`);
  return modifyType(base, typeName, {
    length,
    fit(bits, explicit) {
      const fitted = bits.slice(0, length).padEnd(isFixed ? length : 0, '0');
      if (explicit || fitted === bits) return fitted;
      if (isFixed) throw new DatabaseError('22026', `bit string length ${bits.length} does not match type ${typeName}`);
      throw new DatabaseError('22001', `bit string too long for type ${typeName}`);
    },
  });
}

/** Cut to 63 bytes, between characters. */
function parseName(text: string): string {
  const value = parseText(text);
  return value.slice(0, new TextEncoder().encodeInto(value, new Uint8Array(63)).read);
}

function parseLabels(text: string): string {
  if (/^(?:[\p{L}\d_-]+(?:\.[\p{L}\d_-]+)*)?$/u.test(text)) return text;
  throw new DatabaseError('42601', 'ltree syntax error');
}

/** Checks only that tags nest. */
function parseXml(text: string): string {
  const open: string[] = [];
  const markup =
    /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<[?!][^>]*>|<(\/?)([^\s<>/]+)(?:"[^"]*"|'[^']*'|[^<>"'])*>|<|&(?!#?\w+;)/gs;
  const nests = [...parseText(text).matchAll(markup)].every(([whole, closes, name]) => {
    if (name === undefined || whole.endsWith('/>')) return whole.length > 1;
    return closes ? open.pop() === name : open.push(name);
  });
  if (nests && open.length === 0) return text;
  throw new DatabaseError('2200N', 'invalid XML content');
}

/** Only chains of keys and subscripts, since the server rewrites any other path in ways of its own. */
function parseJsonPath(text: string): string {
  const path = trimInput(text).replace(/\.([a-z_]\w*)|\."[^"]*"/gi, (step, key) => (key ? `."${key}"` : step));
  if (/^\$(?:\."[\w -]*"|\.\*|\[(?:\*|0|[1-9]\d{0,8})\])*$/.test(path)) return path;
  throw unsupported('values of type jsonpath other than chains of keys and subscripts');
}

function parseGeography(text: string): string {
  const { geometry, srid } = readGeometry(text);
  return writeGeometry({ geometry, srid: srid || 4326 });
}

function other(name: string, ordering: DataType['ordering'], parse: (text: string) => string): DataType {
  return defineType('other', name, { ordering, parse });
}

/** A type that can be named, and hold NULL, but has no values here. */
function refused(name: string): DataType {
  return other(name, 'equality', () => {
    throw unsupported(`values of type ${name}`);
  });
}

const OBJECT_NAME = /^\s*("([^"]|"")*"|[^\s."][^\s.]*)(\s*\.\s*("([^"]|"")*"|[^\s."][^\s.]*))*\s*$/;

function parseObjectName(text: string): string {
  if (!OBJECT_NAME.test(text)) throw new DatabaseError('42602', 'invalid name syntax');
  return parseText(text);
}

/** Built on first use. The `reg` types hold an object's name, where the server holds its number. */
export function rareTypes(findType: (typeName: string) => DataType | undefined): DataType[] {
  return [
    ...networkTypes(),
    ...rangeTypes(),
    ...shapeTypes(),
    ...vectorTypes(),
    timetzType(),
    defineType('other', 'money', { parse: parseMoney, format: formatMoney, fit: fitMoney }),
    defineType('other', 'oid', { parse: parseOid }),
    defineType<string>('other', 'ltree', {
      parse: parseLabels,
      compare: (a, b) => compareLists(a.split('.'), b.split('.'), compareText),
    }),
    other('bit', 'native', parseBits),
    other('bit varying', 'native', parseBits),
    other('name', 'native', parseName),
    other('xml', 'none', parseXml),
    ...['lquery', 'ltxtquery', 'sparsevec', 'pg_lsn', 'tid', 'xid', 'xid8'].map(refused),
    other('cube', 'equality', parseCube),
    other('jsonpath', 'none', parseJsonPath),
    other('void', 'none', () => ''),
    other('hstore', 'equality', (text) => writeHstore(readHstore(parseText(text)))),
    other('tsvector', 'equality', (text) => writeTsVector(readTsVector(parseText(text)))),
    other('tsquery', 'equality', (text) => writeTsQuery(readTsQuery(parseText(text)))),
    other('geometry', 'equality', (text) => writeGeometry(readGeometry(text))),
    other('geography', 'equality', parseGeography),
    ...['regclass', 'regconfig'].map((name) => other(name, 'equality', parseObjectName)),
    other('regtype', 'equality', (text) => {
      const type = findType(text);
      if (type) return type.name;
      throw unsupported(`"${text}" as a regtype`, 'Only the names of built-in types are read.');
    }),
  ];
}

/** Undefined for a type that takes no modifier. */
export function modifyRareType(base: DataType<string>, modifier: number): DataType | undefined {
  if (base.name.startsWith('bit')) return withBitLength(base, modifier);
  if (base.name === 'vector' || base.name === 'halfvec') return withDimensions(base, modifier);
  return base.name === 'time with time zone' ? withTimetzPrecision(base, modifier) : undefined;
}
