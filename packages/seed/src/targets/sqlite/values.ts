import { type DataType, type Datum, isFloat, isInteger, isTimestamp, types } from '@holorm/core';
import { decode } from '@holorm/sqlite';
import { jsonFormatter, plainFormatter } from '../../source/formatters.ts';

/** An integer is always a bigint, since drivers bind a number as a float. */
export type SqliteValue = bigint | number | string | Uint8Array;

/** Whether it is the type of a SQLite mock's column, whose cells are as SQLite keeps them. */
export const isStored = ({ name }: DataType): boolean => /affinity$|^blob$/.test(name);

/** As the ORMs keep values in SQLite: a timestamp is text in UTC, with at least its milliseconds. */
export function sqliteValue(type: DataType): (value: Datum) => SqliteValue {
  if (isStored(type)) {
    return (value) =>
      type.name !== 'real affinity' && Number.isSafeInteger(value) ? BigInt(value) : (decode(value) as SqliteValue);
  }
  if (isInteger(type) || type.kind === 'boolean') return BigInt;
  if (isFloat(type)) return (value) => (value === 'NaN' ? value : Number(type.format(value)));
  if (type.kind === 'bytea') return (hex) => Buffer.from(String(hex), 'hex');
  if (!isTimestamp(type)) return type.element ? jsonFormatter(type) : plainFormatter(type);
  return (value) =>
    types.timestamp
      .format(value as number)
      .replace(/(?<=:\d\d:\d\d)(?:\.(\d{1,2}))?$/, (_, digits = '') => `.${digits.padEnd(3, '0')}`);
}

export function sqliteLiteral(value: SqliteValue): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number')
    return Number.isFinite(value) ? String(value).replace(/^-?\d+$/, '$&.0') : `${Math.sign(value) * 9}e999`;
  if (typeof value !== 'string') return `x'${Buffer.from(value).toString('hex')}'`;
  // The shell ends a statement at a NUL, and drops a carriage return.
  return /[\0\r]/.test(value)
    ? `CAST(x'${Buffer.from(value).toString('hex')}' AS TEXT)`
    : `'${value.replaceAll("'", "''")}'`;
}
