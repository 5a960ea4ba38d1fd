import {
  compareText,
  countBytes,
  DatabaseError,
  type DataType,
  defineType,
  type Int,
  mapSet,
  modifyType,
  rangeSet,
  type TypeSystem,
  toInt,
  trimPadding,
  types,
  uuidSet,
} from '@holorm/core';
import { remembered } from '@holorm/sql';
import { limitedText } from '@holorm/sql/dialect-kit';
import type { Flavour } from '../server/flavour.ts';
import { ADDRESS_TYPES } from './addresses.ts';
import { EXACT_TEXT, TEXT, textUnder } from './collation.ts';
import { enumOf, setOf } from './labelled-types.ts';
import { spatialType } from './spatial.ts';
import { BYTES, DATE, DOUBLE, datetime, decimalColumn, FLOAT, JSON_TEXT, JSON_TREE, LARGEST, time } from './types.ts';

const INTEGER_BITS: Readonly<Record<string, number>> = { tinyint: 8, smallint: 16, mediumint: 24, int: 32, bigint: 64 };
const SIZE_BITS: Readonly<Record<string, number>> = { tiny: 8, '': 16, medium: 24, long: 32 };

const SYNONYMS = new Map(
  Object.entries({
    integer: 'int',
    dec: 'decimal',
    numeric: 'decimal',
    fixed: 'decimal',
    real: 'double',
    'double precision': 'double',
    nchar: 'char',
    'national char': 'char',
    nvarchar: 'varchar',
    'national varchar': 'varchar',
    'character varying': 'varchar',
    character: 'char',
    'char varying': 'varchar',
    'nchar varchar': 'varchar',
    'nchar varying': 'varchar',
    'long varchar': 'mediumtext',
    'long varbinary': 'mediumblob',
    int1: 'tinyint',
    int3: 'mediumint',
    middleint: 'mediumint',
    geomcollection: 'geometrycollection',
  }),
);

/** By PostgreSQL's kinds. */
const STAND_INS: Partial<Record<DataType['kind'], string>> = {
  boolean: 'boolean',
  smallint: 'smallint',
  integer: 'int',
  bigint: 'bigint',
  numeric: 'decimal(30,2)',
  real: 'float',
  double: 'double',
  text: 'text',
  varchar: 'text',
  citext: 'text',
  bytea: 'blob',
  date: 'date',
  time: 'time',
  timestamp: 'datetime(6)',
  timestamptz: 'datetime(6)',
  json: 'json',
  jsonb: 'json',
  uuid: 'uuid',
};

const TYPE_NAME = /^([a-z][a-z\d]*(?: precision| varying| (?:var)?char| varbinary)?)\s*(?:\((.*)\))?((?:\s+\w+)*)$/is;

export function typeSystemOf(flavour: Flavour): TypeSystem {
  const known = new Map<string, DataType | undefined>();
  const named = (written: string): DataType | undefined =>
    remembered(known, written, () => readType(written.trim(), flavour));
  return {
    server: flavour.server,
    named,
    adopt: ({ kind }) => (STAND_INS[kind] === undefined ? undefined : named(STAND_INS[kind])),
    labelled: (kind, labels) => (kind === 'set' ? setOf : enumOf)(labels),
  };
}

export const YEAR_TYPE: DataType = ranged('year', 1901, 2155, { usualValues: () => rangeSet(1971, 55) });

function readType(written: string, flavour: Flavour): DataType | undefined {
  const [, head = '', inside, tail = ''] = TYPE_NAME.exec(written) ?? [];
  const name = SYNONYMS.get(head.toLowerCase()) ?? head.toLowerCase();
  if (name === 'enum' || name === 'set') {
    const labels = inside?.match(/'(?:[^']|'')*'/g)?.map((label) => label.slice(1, -1).replaceAll("''", "'"));
    return labels && (name === 'set' ? setOf : enumOf)(labels);
  }
  const [first, second] = inside?.split(',').map(Number) ?? [];
  if (Number.isNaN(first) || Number.isNaN(second)) throw new DatabaseError('22023', 'its modifiers must be numbers');
  const unsigned = /\b(unsigned|zerofill)\b/i.test(tail);
  const collated = textUnder(/\b(?:collate\s+(\w+)|binary)/i.exec(tail)?.[0] ?? '');
  const [, size, large] = /^(tiny|medium|long|)(text|blob)$/.exec(name) ?? [];
  if (large)
    return large === 'text'
      ? largeText(collated, name, 2 ** SIZE_BITS[size!]! - 1)
      : bytes(name, 2 ** SIZE_BITS[size!]! - 1);
  if (Object.hasOwn(INTEGER_BITS, name)) return name === 'tinyint' && first === 1 ? flag() : integer(name, unsigned);
  switch (name) {
    case 'bool':
    case 'boolean':
      return flag();
    case 'serial':
      return integer('bigint', true);
    case 'bit':
      return ranged(`bit(${first ?? 1})`, 0, first === 64 ? LARGEST : toInt(2n ** BigInt(first ?? 1) - 1n), {
        length: first ?? 1,
        usualValues: (first ?? 1) < 7 ? () => rangeSet(0, 2 ** (first ?? 1)) : undefined,
      });
    case 'year':
      return YEAR_TYPE;
    case 'decimal':
      return decimalColumn(first ?? 10, second ?? 0, unsigned ? ' unsigned' : '');
    case 'float':
    case 'double':
      return floating(name === 'float' && (second !== undefined || (first ?? 0) <= 24) ? FLOAT : DOUBLE, first, second);
    case 'char':
    case 'varchar':
      return shortText(collated, name, first ?? (name === 'char' ? 1 : 255));
    case 'binary':
    case 'varbinary':
      return bytes(`${name}(${first ?? 1})`, first ?? 1);
    case 'date':
      return DATE;
    case 'datetime':
    case 'timestamp':
      return datetime(first ?? 0, name);
    case 'time':
      return time(first ?? 0);
    case 'json':
      return flavour.name === 'mysql' ? JSON_TREE : JSON_TEXT;
    case 'uuid':
      return flavour.name === 'mariadb'
        ? UUID
        : modifyType(TEXT, 'varchar(36)', { ...shortText(TEXT, 'varchar', 36), usualValues: uuidSet });
    default:
      return spatialType(name) ?? (flavour.name === 'mariadb' ? ADDRESS_TYPES.get(name) : undefined);
  }
}

function ranged(typeName: string, least: Int, greatest: Int, more?: Partial<DataType<Int>>): DataType {
  return modifyType(types.bigint, typeName, {
    bounds: [least, greatest],
    precision: String(greatest).length,
    parse: (text) => (/^(true|false)$/.test(text) ? Number(text === 'true') : types.bigint.parse(text)),
    fit(value) {
      if (value >= least && value <= greatest) return value;
      throw new DatabaseError('22003', `${typeName} out of range`);
    },
    ...more,
  });
}

/** The engine's integers have a sign, so a BIGINT UNSIGNED ends where a BIGINT does. */
function integer(name: string, unsigned: boolean): DataType {
  const half = 2n ** BigInt(INTEGER_BITS[name]! - 1);
  return unsigned
    ? ranged(`${name} unsigned`, 0, name === 'bigint' ? LARGEST : toInt(2n * half - 1n))
    : ranged(name, toInt(-half), toInt(half - 1n));
}

function flag(): DataType {
  return ranged('tinyint(1)', -128, 127, { usualValues: () => rangeSet(0, 2) });
}

function floating(base: DataType<number>, precision: number | undefined, scale: number | undefined): DataType {
  if (precision === undefined || scale === undefined) return base;
  const typeName = `${base.name}(${precision},${scale})`;
  const decimals = Math.min(scale, 2);
  return modifyType(base, typeName, {
    scale,
    usualValues: () =>
      mapSet(rangeSet(1, 10 ** (Math.min(precision - scale, 3) + decimals) - 1), (units) =>
        base.fit(Number(units) / 10 ** decimals),
      ),
    fit(value) {
      const rounded = Number(value.toFixed(scale));
      if (Math.abs(rounded) < 10 ** (precision - scale)) return base.fit(rounded);
      throw new DatabaseError('22003', `${typeName} out of range`);
    },
  });
}

function shortText(base: DataType<string>, name: string, length: number): DataType<string> {
  const typeName = `${name}(${length})${base === EXACT_TEXT ? ' binary' : ''}`;
  const limited = limitedText(base, typeName, length);
  return name === 'char'
    ? modifyType(base, typeName, { length, fit: (value) => trimPadding(limited.fit(value)) })
    : limited;
}

function largeText(base: DataType<string>, name: string, room: number): DataType {
  return modifyType(base, `${name}${base === EXACT_TEXT ? ' binary' : ''}`, {
    length: room,
    fit(value) {
      if (value.length * 3 <= room || countBytes(value) <= room) return value;
      throw new DatabaseError('22001', `value too long for type ${name}`);
    },
  });
}

function bytes(typeName: string, length: number): DataType {
  const width = typeName.startsWith('binary') ? 2 * length : 0;
  const digits = 2 * Math.min(length, 6);
  const short = (): ReturnType<typeof mapSet> =>
    mapSet(rangeSet(0, 16 ** digits), (n) => Number(n).toString(16).padStart(digits, '0').padEnd(width, '0'));
  return modifyType(BYTES as DataType<string>, typeName, {
    length,
    usualValues: length < 16 || width > 32 ? short : undefined,
    fit(hex) {
      if (hex.length <= 2 * length) return hex.padEnd(width, '0');
      throw new DatabaseError('22001', `value too long for type ${typeName}`);
    },
  });
}

/** MariaDB sorts a UUID of versions 1 to 5 by its groups from the last to the first. */
const swapped = (uuid: string): string =>
  /^.{14}[0-5].{4}[89a-f]/.test(uuid) ? uuid.split('-').reverse().join('') : uuid.replaceAll('-', '');

const UUID: DataType<string> = defineType<string>('uuid', 'uuid', {
  parse: types.uuid.parse,
  compare: (a, b) => compareText(swapped(a), swapped(b)),
  usualValues: (seed) =>
    mapSet(uuidSet(seed), (sorted) => {
      const free = String(sorted).replace(/^(.{8})-(.{4})-.(.{3})-.(.{3})-/, '$1$2$3$4');
      return `${free.slice(22)}-${free.slice(18, 22)}-4${free.slice(15, 18)}-8${free.slice(12, 15)}-${free.slice(0, 12)}`;
    }),
});
