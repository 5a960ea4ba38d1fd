import { type DialectName, unsupported, type Value } from '@holorm/core';
import { type WireColumn, wireColumn } from '@holorm/mysql';
import type { ResultField } from '@holorm/sql';
import { refused } from '../refusals.ts';
import { textCheck } from './charset.ts';
import { type FieldPacket, fieldPacket, TYPE_NAMES } from './field-packet.ts';
import type { CastField, ConnectionOptions, ReadOptions } from './options.ts';

/** `execute` gets its rows in the binary protocol, and `query` as text. */
export type Protocol = 'text' | 'binary';

function readDate(text: string, timezone = 'local'): Date {
  const timestamp = text.length > 10 ? text.replace(' ', 'T').slice(0, 23) : `${text}T00:00:00`;
  return new Date(timezone === 'local' ? timestamp : timestamp + timezone.replace(' ', '+'));
}

/** 2^53 has sixteen digits, so a document without as many needs no reviver, which is called for every value. */
const LONG_NUMBER = /\d{16}/;

/** An integer that a number can't hold stays text, on a Node that shows a reviver the source. */
function keepingDigits(_key: string, value: unknown, context?: { readonly source?: string }): unknown {
  const source = context?.source ?? '';
  return typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(source) ? source : value;
}

/** The `mariadb` connector splits a set, and takes `supportBigNumbers` to ask for decimals as numbers. */
function connectorParserOf({ type, isSet }: WireColumn, options: ReadOptions): ((text: string) => unknown) | undefined {
  if (isSet) return (text) => (text === '' ? [] : text.split(','));
  if (type !== 'NEWDECIMAL' || !options.supportBigNumbers || options.bigNumberStrings) return undefined;
  return (text) => (Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER ? text : Number(text));
}

function parserOf({ type }: WireColumn, options: ReadOptions): (text: string) => unknown {
  const { supportBigNumbers, bigNumberStrings, decimalNumbers, dateStrings, jsonStrings, timezone } = options;
  switch (type) {
    case 'LONGLONG':
      return (text) =>
        supportBigNumbers && (bigNumberStrings || !Number.isSafeInteger(Number(text))) ? text : Number(text);
    case 'NEWDECIMAL':
      return decimalNumbers ? Number : String;
    case 'DATE':
    case 'DATETIME':
    case 'TIMESTAMP':
      return (Array.isArray(dateStrings) ? dateStrings.includes(type) : dateStrings)
        ? String
        : (text) => readDate(text, timezone);
    case 'JSON':
      return jsonStrings
        ? String
        : (text) => JSON.parse(text, supportBigNumbers && LONG_NUMBER.test(text) ? keepingDigits : undefined);
    default:
      return /^(TINY|SHORT|LONG|INT24|YEAR|FLOAT|DOUBLE)$/.test(type) ? Number : String;
  }
}

type CellReader = (value: Value) => unknown;

const geometry = refused("typeCast's geometry()", 'Use ST_AsText.');

function cellReader(
  column: WireColumn,
  packet: FieldPacket,
  options: ConnectionOptions,
  protocol: Protocol,
): CellReader {
  const { typeCast } = options;
  const parse = (options.connector === 'mariadb' && connectorParserOf(column, options)) || parserOf(column, options);
  const check = textCheck(options);
  // As text, a float is rounded to the digits that it can be trusted with.
  const keepsBits = protocol === 'binary' && (column.type === 'FLOAT' || column.type === 'DOUBLE');
  const send = (value: Value): string | Uint8Array | null => {
    const sent = value === null ? null : column.send(value);
    if (check && typeof sent === 'string') check(sent);
    return sent;
  };
  const usual: CellReader = (value) => {
    if (keepsBits) return value === null ? null : Number(value);
    const sent = send(value);
    return sent === null ? null : typeof sent === 'string' ? parse(sent) : Buffer.from(sent);
  };
  const buffer = (value: Value): Buffer | null => (value === null ? null : Buffer.from(send(value)!));
  if (typeCast === false && protocol === 'binary' && !/STRING|BLOB|JSON|DECIMAL|BIT/.test(column.type))
    throw unsupported(`typeCast: false for the binary form of a ${column.type}`, 'Use query in place of execute.');
  if (typeof typeCast !== 'function') return typeCast === false ? buffer : usual;
  const { columnType, extendedTypeName, extendedFormat, columnLength: length, db, table, name, encoding } = packet;
  const described = { type: TYPE_NAMES[columnType]!, extendedTypeName, extendedFormat, length, db, table, name };
  return (value) => {
    const field: CastField = {
      ...described,
      string: (wanted = column.type === 'JSON' ? 'utf8' : encoding) => buffer(value)?.toString(wanted) ?? null,
      buffer: () => buffer(value),
      geometry,
    };
    return typeCast(field, () => usual(value));
  };
}

export interface RowReader {
  readonly fields: FieldPacket[];
  read(row: readonly Value[]): unknown;
}

/** By the fields of a bound statement, which are the same each time that it runs. */
const descriptions = new WeakMap<readonly ResultField[], { column: WireColumn; packet: FieldPacket }[]>();

export function describeColumns(
  fields: readonly ResultField[],
  dialect: DialectName,
): { column: WireColumn; packet: FieldPacket }[] {
  const described =
    descriptions.get(fields) ??
    fields.map((field) => {
      const column = wireColumn(field.type, dialect === 'mysql' ? dialect : 'mariadb');
      return { column, packet: fieldPacket(field, column, dialect !== 'mysql') };
    });
  descriptions.set(fields, described);
  return described;
}

export function rowReader(
  fields: readonly ResultField[],
  dialect: DialectName,
  options: ConnectionOptions,
  protocol: Protocol,
): RowReader {
  const columns = describeColumns(fields, dialect);
  const cells = columns.map(({ column, packet }) => cellReader(column, packet, options, protocol));
  const packets = columns.map(({ packet }) => ({ ...packet }));
  return { fields: packets, read: rowBuilder(packets, cells, options) };
}

function rowBuilder(
  fields: readonly FieldPacket[],
  cells: readonly CellReader[],
  { nestTables, rowsAsArray }: ReadOptions,
): RowReader['read'] {
  const isNested = nestTables === true || typeof nestTables === 'string';
  if (rowsAsArray && isNested) throw unsupported('the options rowsAsArray and nestTables together');
  if (rowsAsArray) return (row) => cells.map((read, at) => read(row[at] as Value));
  const all = [...fields.keys()];
  if (nestTables !== true) {
    const names = fields.map(({ table, name }) => (isNested ? table + nestTables + name : name));
    return objectBuilder(names, cells, all);
  }
  const names = fields.map(({ name }) => name);
  const tables = [...new Set(fields.map(({ table }) => table))].map((table) => {
    const own = all.filter((at) => fields[at]!.table === table);
    return [table, objectBuilder(names, cells, own)] as const;
  });
  return (row) => Object.fromEntries(tables.map(([table, read]) => [table, read(row)]));
}

function objectBuilder(
  names: readonly string[],
  cells: readonly CellReader[],
  indexes: readonly number[],
): RowReader['read'] {
  const blank = Object.fromEntries(indexes.map((at) => [names[at], null]));
  return (row) => {
    // A copy has every name as a property of its own, even `__proto__`.
    const object: Record<string, unknown> = { ...blank };
    for (const at of indexes) object[names[at]!] = cells[at]!(row[at] as Value);
    return object;
  };
}
