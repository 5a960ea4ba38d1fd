import { type DataType, formatType } from '@holorm/core';
import type { WireColumn } from '@holorm/mysql';
import type { FieldOrigin, ResultField } from '@holorm/sql';

/** The protocol's numbers for the types of columns. */
export const TYPE_NUMBERS = {
  DECIMAL: 0,
  TINY: 1,
  SHORT: 2,
  LONG: 3,
  FLOAT: 4,
  DOUBLE: 5,
  NULL: 6,
  TIMESTAMP: 7,
  LONGLONG: 8,
  INT24: 9,
  DATE: 10,
  TIME: 11,
  DATETIME: 12,
  YEAR: 13,
  NEWDATE: 14,
  VARCHAR: 15,
  BIT: 16,
  VECTOR: 242,
  JSON: 245,
  NEWDECIMAL: 246,
  ENUM: 247,
  SET: 248,
  TINY_BLOB: 249,
  MEDIUM_BLOB: 250,
  LONG_BLOB: 251,
  BLOB: 252,
  VAR_STRING: 253,
  STRING: 254,
  GEOMETRY: 255,
} as const;

export type FieldTypeName = keyof typeof TYPE_NUMBERS;

export const TYPE_NAMES: Readonly<Record<number, FieldTypeName>> = Object.fromEntries(
  Object.entries(TYPE_NUMBERS).map(([name, number]) => [number, name as FieldTypeName]),
);

/** A result's column, as `mysql2` describes it. */
export interface FieldPacket {
  readonly catalog: 'def';
  readonly schema: string;
  readonly db: string;
  readonly table: string;
  readonly orgTable: string;
  readonly name: string;
  readonly orgName: string;
  readonly characterSet: number;
  readonly encoding: 'utf8' | 'binary';
  readonly columnLength: number;
  readonly columnType: number;
  readonly type: number;
  readonly flags: number;
  readonly decimals: number;
  readonly extendedTypeName: string | undefined;
  readonly extendedFormat: 'json' | undefined;
}

const [BINARY, UTF8MB4] = [63, 224];
const LONGEST = 2 ** 32 - 1;
/** What the protocol sends as the decimals of a float that has no fixed count. */
const FLOATING = 31;

const FLAGS = {
  notNull: 1,
  primaryKey: 2,
  uniqueKey: 4,
  blob: 16,
  unsigned: 32,
  zerofill: 64,
  binary: 128,
  enum: 256,
  autoIncrement: 512,
  set: 2048,
  noDefault: 4096,
  partOfKey: 16_384,
} as const;

/** In characters, signed and unsigned. */
const WIDTHS: Partial<Record<FieldTypeName, readonly [number, number]>> = {
  TINY: [4, 3],
  SHORT: [6, 5],
  INT24: [9, 8],
  LONG: [11, 10],
  LONGLONG: [20, 20],
  YEAR: [4, 4],
};

export function fieldPacket({ name, type, origin }: ResultField, column: WireColumn, isMariadb: boolean): FieldPacket {
  // MariaDB sends a document as text, and says beside it that it is JSON.
  const isJsonText = isMariadb && column.type === 'JSON';
  const sent: FieldTypeName = isJsonText ? (origin?.stored ? 'BLOB' : 'VAR_STRING') : column.type;
  const isText = /STRING|BLOB/.test(sent) && !column.isBinary;
  const isFloat = sent === 'FLOAT' || sent === 'DOUBLE';
  const database = origin?.stored?.database ?? '';
  const decimals = /TIME/.test(sent) ? (type.precision ?? 0) : (type.scale ?? (isFloat ? FLOATING : 0));
  return {
    catalog: 'def',
    schema: database,
    db: database,
    table: origin?.alias ?? '',
    orgTable: origin?.stored?.table.name ?? '',
    name,
    orgName: origin?.name ?? '',
    characterSet: isText ? UTF8MB4 : BINARY,
    encoding: isText ? 'utf8' : 'binary',
    columnLength:
      column.type === 'JSON' ? LONGEST : Math.min(LONGEST, widthOf(type, sent, decimals) * (isText ? 4 : 1)),
    columnType: TYPE_NUMBERS[sent],
    type: TYPE_NUMBERS[sent],
    flags: typeFlags(type, column, isMariadb) | (origin?.stored ? columnFlags(origin.stored) : 0),
    decimals,
    extendedTypeName: isMariadb ? /^(uuid|inet[46])$/.exec(formatType(type))?.[0] : undefined,
    extendedFormat: isJsonText ? 'json' : undefined,
  };
}

const isUnsigned = ({ bounds }: DataType): boolean => bounds !== undefined && bounds[0] >= 0;

function widthOf(type: DataType, sent: FieldTypeName, decimals: number): number {
  const fraction = decimals > 0 ? decimals + 1 : 0;
  const typeName = formatType(type);
  const widths = WIDTHS[sent];
  if (typeName === 'tinyint(1)' || type.kind === 'boolean') return 1;
  if (widths) return widths[Number(isUnsigned(type))]!;
  switch (sent) {
    case 'NEWDECIMAL':
      return (type.precision ?? 65) + Number(decimals > 0) + Number(!isUnsigned(type));
    case 'FLOAT':
    case 'DOUBLE':
      return Number(/\d+/.exec(typeName)?.[0] ?? (sent === 'FLOAT' ? 12 : 22));
    case 'DATE':
    case 'TIME':
      return 10 + fraction;
    case 'DATETIME':
    case 'TIMESTAMP':
      return 19 + fraction;
  }
  const { labels, kind, length } = type;
  if (!labels) return length ?? (kind === 'uuid' ? 36 : 0);
  return kind === 'enum' ? Math.max(...labels.map((label) => [...label].length)) : [...labels.join()].length;
}

function typeFlags(type: DataType, { type: sent, isBinary, isSet }: WireColumn, isMariadb: boolean): number {
  const comparesBytes = (isBinary && sent !== 'BIT') || /DATE|TIME|JSON/.test(sent) || /binary$/.test(formatType(type));
  return (
    (sent === 'BLOB' || sent === 'JSON' ? FLAGS.blob : 0) |
    (isUnsigned(type) || (isMariadb && sent === 'TIMESTAMP') ? FLAGS.unsigned : 0) |
    (sent === 'YEAR' ? FLAGS.zerofill : 0) |
    (comparesBytes ? FLAGS.binary : 0) |
    (type.kind === 'enum' ? FLAGS.enum : 0) |
    (isSet ? FLAGS.set : 0)
  );
}

function columnFlags({ table, index }: NonNullable<FieldOrigin['stored']>): number {
  const column = table.columns[index]!;
  const keys = table.uniqueKeys.filter(({ columns }) => columns.includes(index));
  const isFilled = column.nullable || column.default || column.identity || column.generatedAs;
  return (
    (column.nullable ? 0 : FLAGS.notNull) |
    (keys.some(({ primary }) => primary) ? FLAGS.primaryKey : 0) |
    (keys.some(({ primary, columns }) => !primary && columns.length === 1) ? FLAGS.uniqueKey : 0) |
    (keys.length > 0 ? FLAGS.partOfKey : 0) |
    (column.identity ? FLAGS.autoIncrement : 0) |
    (isFilled ? 0 : FLAGS.noDefault)
  );
}
