import { isAnyArrayBuffer, isDate } from 'node:util/types';
import { doubleParameter, integerParameter, mysqlError } from '@holorm/mysql';
import type { Description, Dialect, Parameter, ResultField } from '@holorm/sql';
import { escape as escapeValue, isExpand } from 'sql-escaper';

/** The mistakes that `execute` throws for at once. */
export function bindList(values: unknown): unknown[] {
  const list = values || [];
  if (!Array.isArray(list))
    throw new TypeError('Bind parameters must be array if namedPlaceholders parameter is not enabled');
  for (const value of list) {
    if (value === undefined)
      throw new TypeError('Bind parameters must not contain undefined. To pass SQL NULL specify JS null');
    if (typeof value === 'function')
      throw new TypeError(
        'Bind parameters must not contain function(s). To pass the body of a function as a string call .toString() first',
      );
    if (isExpand(value)) throw new TypeError('Bind parameters must not contain expand() marks. Use query() instead');
  }
  return list;
}

/**
 * What `mysql2` sends for a prepared statement. A number goes as a double and a bigint as text, unless the server has
 * asked for an integer. MariaDB never asks. MySQL does wherever a parameter's context makes it one.
 */
export function encodeParameters(
  values: readonly unknown[],
  { parameterCount, fields }: Description,
  dialect: Dialect,
  timezone: string | undefined,
): Parameter[] {
  if (values.length > parameterCount)
    throw new RangeError(`Too many bind parameters: expected at most ${parameterCount}, received ${values.length}`);
  if (values.length < parameterCount)
    throw mysqlError(
      1210,
      `Incorrect arguments to ${dialect.name === 'mysql' ? 'COM_STMT_EXECUTE' : 'mysqld_stmt_execute'}`,
    );
  return values.map((value, index) => {
    const hasContext = dialect.name === 'mysql' && !fields.some((field: ResultField) => field.parameter === index);
    if (typeof value === 'number' && !hasContext) return doubleParameter(value);
    if (Number.isSafeInteger(value)) return integerParameter(value as number);
    if (typeof value === 'bigint' && !hasContext) return dialect.encodeParameter(String(value));
    if (isDate(value)) return encodeDate(value, dialect, timezone);
    if (isAnyArrayBuffer(value)) return dialect.encodeParameter(new Uint8Array(value));
    if (typeof value === 'object' && value !== null) assertSendable(value);
    return dialect.encodeParameter(value);
  });
}

function encodeDate(date: Date, dialect: Dialect, timezone: string | undefined): Parameter {
  if (Number.isNaN(date.getTime())) return dialect.encodeParameter(null);
  const { type } = dialect.encodeParameter(date) as Extract<Parameter, { value: unknown }>;
  return { type, value: type.parse(escapeValue(date, false, timezone).slice(1, -1)) };
}

function assertSendable(value: object): void {
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (isPlain || Array.isArray(value) || ArrayBuffer.isView(value) || 'toJSON' in value) return;
  throw new TypeError(
    `Bind parameters must be null, a number, boolean, bigint, string, Date, Buffer, ArrayBuffer, TypedArray, DataView, plain object, array, or an object with toJSON(); received ${value.constructor.name || 'object'}`,
  );
}
