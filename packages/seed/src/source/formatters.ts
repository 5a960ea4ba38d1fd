import {
  type DataType,
  type Datum,
  isJson,
  isNumber,
  isTimestamp,
  type RowId,
  types,
  unpackValues,
} from '@holorm/core';
import type { SourceColumn } from './selection.ts';

/** Writes a cell that is not NULL. */
export type CellFormatter = (value: Datum) => string;

/** Whether its text is sure to hold no quote, comma, backslash or control character. */
export function needsNoEscapes(type: DataType): boolean {
  return isNumber(type) || isTimestamp(type) || /^(boolean|uuid|date|time)$/.test(type.kind);
}

/** NaN and the infinities are numbers with no digits. */
export const hasDigits = (text: string): boolean => /\d$/.test(text);

/** PostgreSQL's input text, with timestamps in ISO 8601. */
export function plainFormatter(type: DataType): CellFormatter {
  if (type.kind === 'boolean') return (value) => (value ? 'true' : 'false');
  if (type.kind === 'real') return types.real.format as CellFormatter;
  if (!isTimestamp(type)) return (value) => type.format(value);
  return (value) => type.format(value).replace(' ', 'T').replace(/\+00$/, 'Z');
}

/** Numbers keep all their digits. Bytes are in Base64. */
export function jsonFormatter(type: DataType): CellFormatter {
  const plain = plainFormatter(type);
  if (type.kind === 'boolean') return plain;
  // A line break can only stand between the parts of a document.
  if (isJson(type)) return (value) => String(value).replace(/[\r\n]/g, ' ');
  if (type.kind === 'bytea') return (hex) => `"${Buffer.from(String(hex), 'hex').toString('base64')}"`;
  if (type.element) {
    const member = jsonFormatter(type.element);
    return (value) => `[${unpackValues(String(value)).map((it) => (it === null ? 'null' : member(it)))}]`;
  }
  if (!isNumber(type)) return (value) => JSON.stringify(plain(value));
  return (value) => {
    const text = plain(value);
    return hasDigits(text) ? text : `"${text}"`;
  };
}

/** Writes a row's cells, each by its column's spelling. */
export function rowFormatter(
  columns: readonly SourceColumn[],
  formatterOf: (type: DataType) => CellFormatter,
  { absent, separator, start = '', end = '' }: { absent: string; separator: string; start?: string; end?: string },
): (id: RowId) => string {
  const cells = columns.map(({ cell }) => cell);
  const formatters = columns.map(({ type }) => formatterOf(type));
  return (id) => {
    let text = start;
    for (let at = 0; at < cells.length; at++) {
      const value = cells[at]!(id);
      if (at > 0) text += separator;
      text += value === null ? absent : formatters[at]!(value);
    }
    return text + end;
  };
}
