import type { DatasetSettings } from '@holorm/core';
import { fileProblem } from '../file-problem.ts';
import { type CsvRecord, csvRecords } from './csv-records.ts';
import type { Sheet } from './sheet.ts';

const LOOKS_LIKE_DATA = /^[-+]?\d[\d\s.,:/-]*$/;
const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|suma)\b/i;

const filledIn = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;

/** A title fills few cells, so the header is the first row that fills more than half of what any does. */
function findHeader(records: readonly CsvRecord[], file: string, { headerLine }: DatasetSettings): number {
  if (headerLine !== undefined) {
    const at = records.findIndex(({ line }) => line === headerLine);
    if (at < 0) throw fileProblem(`${file}:${headerLine}`, 'No row starts here. Correct dataset.headerLine.');
    return at;
  }
  if (records.length === 0) throw fileProblem(file, 'The file is empty. Give it a header and some rows.');
  const widest = records.reduce((most, record) => Math.max(most, filledIn(record)), 0);
  const at = records.findIndex((record) => filledIn(record) > widest / 2);
  const { cells, line } = records[at]!;
  const odd = cells.find((cell) => LOOKS_LIKE_DATA.test(cell));
  const isSetApart = widest === 1 && (records[1]?.line ?? 0) > line + 1 && records[2]?.line === records[1]!.line + 1;
  if (odd === undefined && !isSetApart) return at;
  const cause = isSetApart
    ? 'This could be a title or the header'
    : `This was taken for the header, but '${odd}' looks like data`;
  throw fileProblem(
    `${file}:${line}`,
    `${cause}. Set dataset.headerLine to the line that names the columns, or add one.`,
  );
}

function withoutFooter(
  body: CsvRecord[],
  header: CsvRecord,
  file: string,
  { footerRows }: DatasetSettings,
): CsvRecord[] {
  if (footerRows !== undefined) return body.slice(0, Math.max(0, body.length - footerRows));
  const [before, last] = body.slice(-2);
  if (!before || !last) return body;
  const isAlone =
    filledIn(last) === 1 && filledIn(header) > 1 && (last.line > before.line + 1 || last.cells.length === 1);
  if (!isAlone && !TOTAL.test(last.cells.find(Boolean)!)) return body;
  const remedy = 'Set dataset.footerRows to 1 or more to leave it out, or to 0 to keep it.';
  throw fileProblem(`${file}:${last.line}`, `This looks like a total or a note, and not like a row. ${remedy}`);
}

export function readCsv(text: string, file: string, settings: DatasetSettings, usualSeparator?: string): Sheet {
  const { records, separator } = csvRecords(text, file, settings, usualSeparator);
  const start = findHeader(records, file, settings);
  const header = records[start]!;
  const isRepeat = ({ cells }: CsvRecord): boolean =>
    filledIn(header) > 1 && header.cells.every((name, at) => name === (cells[at] ?? ''));
  const body = withoutFooter(
    records.slice(start + 1).filter((record) => !isRepeat(record)),
    header,
    file,
    settings,
  );
  const named = [...header.cells.keys()].filter((at) => header.cells[at] !== '');
  const names = named.map((at) => header.cells[at]!);
  if (new Set(names).size < names.length) {
    const twice = names.find((name, at) => names.indexOf(name) < at);
    throw fileProblem(`${file}:${header.line}`, `Two columns are named '${twice}'. Rename one.`);
  }
  const nulls = new Set(['', ...(settings.nulls ?? [])]);
  const rows = body.map(({ cells, line }) => {
    const stray = cells.findIndex((cell, at) => cell !== '' && !header.cells[at]);
    if (stray < 0) return named.map((at) => (nulls.has(cells[at] ?? '') ? null : cells[at]));
    const cause = `Cell ${stray + 1} has no name in the header, on line ${header.line}`;
    const remedy =
      'Name the column, quote a cell that holds the separator, or set dataset.headerLine or dataset.separator.';
    throw fileProblem(`${file}:${line}`, `${cause}. ${remedy}`);
  });
  return { names, rows, separator, whereIs: (row) => `${file}:${body[row]!.line}` };
}
