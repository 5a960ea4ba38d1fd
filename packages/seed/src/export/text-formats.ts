import type { DataType } from '@holorm/core';
import type { Pace } from '../source/pace.ts';
import type { SourceTable } from '../source/selection.ts';
import { isTame, jsonSpelling, plainSpelling, rowSpelling, type Spelling } from '../source/spelling.ts';

const CHUNK_LENGTH = 64_000;

/** An empty text is quoted to tell it from NULL, and `\.` because it would end PostgreSQL's COPY. */
export function csvCell(text: string, escapesFormulas: boolean): string {
  const safe = escapesFormulas && /^[=+\-@\t\r\n]/.test(text) ? `'${text}` : text;
  return /^$|^\\\.$|[",\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** RFC 4180, with a header and with lines that end in LF. */
export async function* csv(table: SourceTable, pace: Pace, escapesFormulas: boolean): AsyncGenerator<string> {
  const spellingOf = (type: DataType): Spelling => {
    const plain = plainSpelling(type);
    return isTame(type) ? plain : (value) => csvCell(plain(value), escapesFormulas);
  };
  yield `${table.columns.map(({ name }) => csvCell(name, escapesFormulas))}\n`;
  yield* pace.texts(
    table,
    CHUNK_LENGTH,
    rowSpelling(table.columns, spellingOf, { absent: '', separator: ',', end: '\n' }),
  );
}

function objectSpelling({ columns }: SourceTable): (id: number) => string {
  const members = columns.map(({ name, type, cell }) => ({
    key: `${JSON.stringify(name)}:`,
    spell: jsonSpelling(type),
    cell,
  }));
  return (id) => {
    let text = '';
    for (const { key, spell, cell } of members) {
      const value = cell(id);
      text += (text ? ',' : '{') + key + (value === null ? 'null' : spell(value));
    }
    return `${text}}`;
  };
}

export function jsonLines(table: SourceTable, pace: Pace): AsyncGenerator<string> {
  const write = objectSpelling(table);
  return pace.texts(table, CHUNK_LENGTH, (id) => `${write(id)}\n`);
}

/** An array, with one row a line. */
export async function* jsonArray(table: SourceTable, pace: Pace): AsyncGenerator<string> {
  let lead = '[\n';
  for await (const objects of pace.texts(table, CHUNK_LENGTH, objectSpelling(table), ',\n')) {
    yield lead + objects;
    lead = ',\n';
  }
  yield lead === '[\n' ? '[]\n' : '\n]\n';
}

/** The texts of a table's one column, a line each. */
export function textLines(table: SourceTable, pace: Pace): AsyncGenerator<string> {
  return pace.texts(table, CHUNK_LENGTH, (id) => `${table.columns[0]!.cell(id)}\n`);
}
