import { type DataType, type Datum, type Field, isNumber, type Value } from '@holorm/core';
import { wireColumn } from '@holorm/mysql';
import { csvCell, jsonFormatter } from '@holorm/seed';
import type { Dialect, ResultCursor, StatementResult } from '@holorm/sql';
import { counted } from './printable.ts';
import { drawTable } from './table.ts';

export type OutputFormat = 'table' | 'json' | 'csv';

const ROWS_A_BATCH = 1000;

const hex = (bytes: Uint8Array): string => `\\x${Buffer.from(bytes).toString('hex')}`;

/** As the dialect's own client shows a cell. */
function textOf(dialect: Dialect, type: DataType): (value: Datum) => string {
  if (dialect.name === 'postgres')
    return (value) => (type.kind === 'boolean' ? String(value === 1) : type.format(value));
  const read = dialect.name === 'sqlite' ? dialect.decoder(type) : wireColumn(type, dialect.name).send;
  return (value) => {
    const cell = read(value);
    return cell instanceof Uint8Array ? hex(cell) : String(cell);
  };
}

function jsonOf(dialect: Dialect, type: DataType): (value: Datum) => string {
  if (dialect.name === 'postgres') return jsonFormatter(type);
  const text = textOf(dialect, type);
  const isBare = (value: Datum): boolean =>
    (typeof value !== 'string' ? !/date|time/.test(type.kind) : type.kind === 'numeric') &&
    /^-?\d[\d.e+-]*$/.test(text(value));
  return (value) => (isBare(value) ? text(value) : JSON.stringify(text(value)));
}

function formattedRows(
  fields: readonly Field[],
  formatterOf: (type: DataType) => (value: Datum) => string,
  absent: string,
): (row: readonly Value[]) => string[] {
  const formatters = fields.map(({ type }) => formatterOf(type));
  return (row) => row.map((cell, at) => (cell === null ? absent : formatters[at]!(cell)));
}

export function asTable({ command, rowCount, fields, rows }: StatementResult, dialect: Dialect): string {
  if (fields.length === 0) return rowCount === null ? command : `${command} ${rowCount}`;
  const cells = rows.map(formattedRows(fields, (type) => textOf(dialect, type), 'NULL'));
  return `${drawTable(
    fields.map(({ name }) => name),
    cells,
    fields.map(({ type }) => isNumber(type)),
  )}\n${counted(rows.length, 'row')}`;
}

/** The text in pieces, each computed when it is asked for. */
export function* formatResults(
  format: 'json' | 'csv',
  { fields, read }: Pick<ResultCursor, 'fields' | 'read'>,
  dialect: Dialect,
): Generator<string> {
  const keys = fields.map(({ name }) => (format === 'csv' ? csvCell(name, false) : `${JSON.stringify(name)}:`));
  const csvOf = (type: DataType): ((value: Datum) => string) => {
    const text = textOf(dialect, type);
    return (value) => csvCell(text(value), false);
  };
  const cells =
    format === 'csv'
      ? formattedRows(fields, csvOf, '')
      : formattedRows(fields, (type) => jsonOf(dialect, type), 'null');
  let rows = read(ROWS_A_BATCH);
  if (format === 'csv' && fields.length > 0) yield `${keys}\n`;
  let lead = '[';
  for (; rows.length > 0; rows = read(ROWS_A_BATCH), lead = ',') {
    if (format === 'csv') yield rows.map((row) => `${cells(row)}\n`).join('');
    else yield lead + rows.map((row) => `\n{${cells(row).map((cell, at) => keys[at] + cell)}}`).join(',');
  }
  if (format === 'json') yield lead === '[' ? '[]\n' : '\n]\n';
}
