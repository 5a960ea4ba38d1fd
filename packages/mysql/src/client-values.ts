import {
  bytesToHex,
  type DataType,
  type Datum,
  daysFromCivil,
  formatType,
  hexToBytes,
  joinTimestamp,
  toInt,
  types,
  unsupported,
  type Value,
} from '@holorm/core';
import type { TypedValue } from '@holorm/sql';
import type { Flavour } from './server/flavour.ts';
import { TEXT } from './types/collation.ts';
import { BYTES, DOUBLE, datetime, digitsOf, familyOf, isMysqlJson, valueText } from './types/types.ts';

/** The protocol's names for the types of result columns. */
type WireType =
  | 'TINY'
  | 'SHORT'
  | 'INT24'
  | 'LONG'
  | 'LONGLONG'
  | 'YEAR'
  | 'BIT'
  | 'NEWDECIMAL'
  | 'FLOAT'
  | 'DOUBLE'
  | 'DATE'
  | 'DATETIME'
  | 'TIMESTAMP'
  | 'TIME'
  | 'JSON'
  | 'BLOB'
  | 'STRING'
  | 'VAR_STRING';

const BY_KEYWORD = new Map<string, WireType>(
  Object.entries({
    tinyint: 'TINY',
    smallint: 'SHORT',
    mediumint: 'INT24',
    int: 'LONG',
    bigint: 'LONGLONG',
    year: 'YEAR',
    bit: 'BIT',
    float: 'FLOAT',
    timestamp: 'TIMESTAMP',
    char: 'STRING',
    binary: 'STRING',
    enum: 'STRING',
    set: 'STRING',
    uuid: 'STRING',
    inet4: 'STRING',
    inet6: 'STRING',
  } as const),
);

/** How the server sends a column of a result. */
export interface WireColumn {
  readonly type: WireType;
  readonly isBinary: boolean;
  readonly isSet: boolean;
  /** As the protocol counts it, where clients look at it: 1 for TINYINT(1), and the bits of a BIT. */
  readonly length: number | undefined;
  /** The cell's text, or for a binary column, its bytes. */
  send(value: Datum): string | Uint8Array;
}

export function wireColumn(type: DataType, flavour: Flavour['name']): WireColumn {
  if (type.name === 'geometry') throw unsupported('reading a geometry in its binary form', 'Use ST_AsText');
  const typeName = formatType(type);
  const keyword = /^\w*/.exec(typeName)![0];
  const family = familyOf(type);
  const byFamily: Partial<Record<typeof family, WireType>> = {
    // MariaDB sends a computed integer as an INT if it must fit one.
    integer: flavour === 'mariadb' && digitsOf(type) < 10 ? 'LONG' : 'LONGLONG',
    decimal: 'NEWDECIMAL',
    double: 'DOUBLE',
    date: 'DATE',
    datetime: 'DATETIME',
    time: 'TIME',
  };
  const wire = isMysqlJson(type)
    ? 'JSON'
    : /(text|blob)$/.test(keyword)
      ? 'BLOB'
      : (BY_KEYWORD.get(keyword) ?? byFamily[family] ?? 'VAR_STRING');
  const hexOf = (value: Datum): string =>
    wire === 'BIT' ? value.toString(16).padStart(2 * Math.ceil(type.length! / 8), '0') : String(value);
  const isBinary = family === 'bytes' || wire === 'BIT';
  return {
    type: wire,
    isBinary,
    isSet: keyword === 'set',
    length: typeName === 'tinyint(1)' ? 1 : type.length,
    send: (value) => (isBinary ? hexToBytes(hexOf(value)) : valueText(type, value)),
  };
}

/** As `mysql2` reads a cell with `supportBigNumbers`, except that bytes are a plain Uint8Array. */
export function decoder(type: DataType, { name }: Flavour): (value: Value) => unknown {
  const column = wireColumn(type, name);
  return (value) => {
    const sent = value === null ? null : column.send(value);
    if (typeof sent !== 'string') return sent;
    if (column.type === 'JSON') return JSON.parse(sent);
    if (/^(DATE|TIMESTAMP)/.test(column.type))
      return new Date(sent.length > 10 ? sent.replace(' ', 'T') : `${sent}T00:00`);
    return /^(integer|double)$/.test(familyOf(type)) && typeof value === 'number' ? Number(sent) : sent;
  };
}

/** A Date is read in the process's zone, as `mysql2` does unless it is told another. */
export function encodeParameter(value: unknown): TypedValue {
  if (value === null || value === undefined) return { type: TEXT, value: null };
  if (typeof value === 'boolean') return { type: types.boolean, value: Number(value) };
  if (Number.isSafeInteger(value) || (typeof value === 'bigint' && BigInt.asIntN(64, value) === value))
    return { type: types.bigint, value: toInt(value as number) };
  if (typeof value === 'number') return { type: DOUBLE, value };
  if (typeof value !== 'object') return { type: TEXT, value: String(value).toWellFormed() };
  if (ArrayBuffer.isView(value))
    return { type: BYTES, value: bytesToHex(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)) };
  if (Object.prototype.toString.call(value) !== '[object Date]') return { type: TEXT, value: JSON.stringify(value) };
  const date = value as Date;
  const millis = ((date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds()) * 1000 + date.getMilliseconds();
  return {
    type: datetime(),
    value: joinTimestamp(daysFromCivil(date.getFullYear(), date.getMonth() + 1, date.getDate()), millis * 1000),
  };
}
