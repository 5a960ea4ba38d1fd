import type { DataType } from '@holorm/core';
import type { BatchReader } from '../source/batch-reader.ts';
import {
  type CellFormatter,
  jsonFormatter,
  needsNoEscapes,
  plainFormatter,
  rowFormatter,
} from '../source/formatters.ts';
import type { SourceTable } from '../source/selection.ts';

const CHUNK_LENGTH = 64_000;

/** An empty text is quoted to tell it from NULL, and `\.` because it would end PostgreSQL's COPY. */
export function csvCell(text: string, escapesFormulas: boolean): string {
  const safe = escapesFormulas && /^[=+\-@\t\r\n]/.test(text) ? `'${text}` : text;
  return /^$|^\\\.$|[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** RFC 4180, with a header and with lines that end in LF. */
export async function* csv(
  table: SourceTable,
  batchReader: BatchReader,
  escapesFormulas: boolean,
): AsyncGenerator<string> {
  const formatterOf = (type: DataType): CellFormatter => {
    const plain = plainFormatter(type);
    return needsNoEscapes(type) ? plain : (value) => csvCell(plain(value), escapesFormulas);
  };
  yield `${table.columns.map(({ name }) => csvCell(name, escapesFormulas))}\n`;
  yield* batchReader.texts(
    table,
    CHUNK_LENGTH,
    rowFormatter(table.columns, formatterOf, { absent: '', separator: ',', end: '\n' }),
  );
}

function objectFormatter({ columns }: SourceTable): (id: number) => string {
  const members = columns.map(({ name, type, cell }) => ({
    key: `${JSON.stringify(name)}:`,
    format: jsonFormatter(type),
    cell,
  }));
  return (id) => {
    let text = '';
    for (const { key, format, cell } of members) {
      const value = cell(id);
      text += (text ? ',' : '{') + key + (value === null ? 'null' : format(value));
    }
    return `${text}}`;
  };
}

export function jsonLines(table: SourceTable, batchReader: BatchReader): AsyncGenerator<string> {
  const write = objectFormatter(table);
  return batchReader.texts(table, CHUNK_LENGTH, (id) => `${write(id)}\n`);
}

/** An array, with one row a line. */
export async function* jsonArray(table: SourceTable, batchReader: BatchReader): AsyncGenerator<string> {
  let lead = '[\n';
  for await (const objects of batchReader.texts(table, CHUNK_LENGTH, objectFormatter(table), ',\n')) {
    yield lead + objects;
    lead = ',\n';
  }
  yield lead === '[\n' ? '[]\n' : '\n]\n';
}

/** The texts of a table's one column, a line each. */
export function textLines(table: SourceTable, batchReader: BatchReader): AsyncGenerator<string> {
  return batchReader.texts(table, CHUNK_LENGTH, (id) => `${table.columns[0]!.cell(id)}\n`);
}
