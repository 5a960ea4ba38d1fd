import type { DialectName, Field, Int, Value } from '@holorm/core';
import type { StatementResult } from '@holorm/sql';
import { type WireColumn, type WireType, wireColumn } from '@holorm/sql/mysql';
import type { ConnectionOptions, ReadOptions } from './options.ts';

const TYPE_NUMBERS: Readonly<Record<WireType, number>> = {
  TINY: 1,
  SHORT: 2,
  LONG: 3,
  FLOAT: 4,
  DOUBLE: 5,
  TIMESTAMP: 7,
  LONGLONG: 8,
  INT24: 9,
  DATE: 10,
  TIME: 11,
  DATETIME: 12,
  YEAR: 13,
  BIT: 16,
  JSON: 245,
  NEWDECIMAL: 246,
  BLOB: 252,
  VAR_STRING: 253,
  STRING: 254,
};

export interface FieldPacket {
  readonly name: string;
  readonly type: number;
  readonly columnType: number;
}

/** The answer to a statement that gives no rows. MikroORM knows it by its class's name. */
export class ResultSetHeader {
  readonly fieldCount = 0;
  readonly affectedRows: number;
  readonly insertId: number | string;
  readonly info: string;
  readonly serverStatus: number;
  readonly warningStatus = 0;
  readonly changedRows: number;

  constructor(
    { command, rowCount, written }: StatementResult,
    { flags = [] }: ConnectionOptions,
    isInTransaction: boolean,
  ) {
    const { offered = 0, changed = 0, displaced = 0, firstNumbered, statedId, lastId, inserted = 0 } = written ?? {};
    const found = rowCount ?? 0;
    const unchanged = command === 'DELETE' ? 0 : found - inserted - changed;
    const counted = /-FOUND_ROWS/i.test(String(flags)) ? found - unchanged : found;
    const id = (firstNumbered ?? statedId ?? (inserted + changed > 0 ? lastId : 0) ?? 0) as Int;
    const duplicates = displaced + offered - inserted;
    this.affectedRows = command === 'INSERT' ? counted + changed + displaced : counted;
    this.insertId = typeof id === 'bigint' ? String(id) : id;
    this.info =
      command === 'UPDATE'
        ? `Rows matched: ${found}  Changed: ${changed}  Warnings: 0`
        : command === 'INSERT' && offered > 1
          ? `Records: ${offered}  Duplicates: ${duplicates}  Warnings: 0`
          : '';
    this.serverStatus = isInTransaction ? 3 : 2;
    this.changedRows = command === 'UPDATE' ? changed : 0;
  }
}

function readDate(text: string, timezone = 'local'): Date {
  const moment = text.length > 10 ? text.replace(' ', 'T').slice(0, 23) : `${text}T00:00:00`;
  return new Date(timezone === 'local' ? moment : moment + timezone.replace(' ', '+'));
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

function cellReader(column: WireColumn, name: string, options: ReadOptions): (value: Value) => unknown {
  const { typeCast } = options;
  const parse = (options.connector === 'mariadb' && connectorParserOf(column, options)) || parserOf(column, options);
  const usual = (value: Value): unknown => {
    const sent = value === null ? null : column.send(value);
    return sent === null ? null : typeof sent === 'string' ? parse(sent) : Buffer.from(sent);
  };
  const buffer = (value: Value): Buffer | null => (value === null ? null : Buffer.from(column.send(value)));
  if (typeof typeCast !== 'function') return typeCast === false ? buffer : usual;
  const { type, length } = column;
  return (value) =>
    typeCast(
      {
        type,
        name,
        length,
        buffer: () => buffer(value),
        string: (encoding) => buffer(value)?.toString(encoding) ?? null,
      },
      () => usual(value),
    );
}

export interface RowReader {
  readonly fields: FieldPacket[];
  read(row: readonly Value[]): unknown;
}

export function rowReader(fields: readonly Field[], dialect: DialectName, options: ReadOptions): RowReader {
  const columns = fields.map(({ type }) => wireColumn(type, dialect === 'mysql' ? dialect : 'mariadb'));
  const cells = columns.map((column, at) => cellReader(column, fields[at]!.name, options));
  const blank = Object.fromEntries(fields.map(({ name }) => [name, null]));
  return {
    fields: columns.map(({ type }, at) => ({
      name: fields[at]!.name,
      type: TYPE_NUMBERS[type],
      columnType: TYPE_NUMBERS[type],
    })),
    read(row) {
      if (options.rowsAsArray) return cells.map((read, at) => read(row[at] as Value));
      // A copy has every name as a property of its own, even `__proto__`.
      const object: Record<string, unknown> = { ...blank };
      for (const [at, read] of cells.entries()) object[fields[at]!.name] = read(row[at] as Value);
      return object;
    },
  };
}
