import type { DatasetSettings } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';
import { countLabelColumns, findHeader, isNumbered, isOneColumn } from './csv-header.ts';
import { type CsvRecord, filledIn, findSeparator, NO_SEPARATOR, recordsIn, widthsIn } from './csv-records.ts';
import { ROW_LABEL, type Sheet } from './sheet.ts';

const TOTAL = /^((grand |sub-?)?totals?|sum|summe|gesamt|totale|totaal|suma)\b/i;

interface Table {
  readonly header: CsvRecord;
  readonly body: readonly CsvRecord[];
  readonly separator: string;
}

/** R's write.table gives its row labels no heading, so its header is one cell short, and it escapes by a backslash. */
function asWriteTable(text: string, file: string, separator: string): CsvRecord[] | undefined {
  if (!/^"[^\n]*"\n"/.test(text)) return undefined;
  const escaped = text.replaceAll('\\"', '""');
  const [top, first] = widthsIn(escaped, separator, 2);
  if (first !== top! + 1) return undefined;
  const [header, ...body] = recordsIn(escaped, file, separator, true) as [CsvRecord, ...CsvRecord[]];
  const isLabelled = body.every(({ cells }) => cells.length === first && cells[0] !== '');
  // Other programs end each row with a separator.
  if (!isLabelled || body.every(({ cells }) => cells.at(-1) === '')) return undefined;
  return [{ ...header, cells: ['', ...header.cells] }, ...body];
}

function recordsOf(text: string, file: string, separator: string): CsvRecord[] {
  const records = asWriteTable(text, file, separator) ?? recordsIn(text, file, separator);
  const isWriteCsv =
    text.startsWith('""') && records.length > 1 && countLabelColumns(records[0]!, records.slice(1)) > 0;
  return isWriteCsv && text.includes('NA') ? recordsIn(text, file, separator, true) : records;
}

function tableIn(whole: string, file: string, settings: DatasetSettings, usual: string | undefined): Table {
  const { headerLine, footerRows = 0 } = settings;
  const [declaration = '', declared] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const stated = (settings.separator === '\\t' ? '\t' : settings.separator) ?? declared;

  function partedBy(separator: string): Table {
    const all = recordsOf(text, file, separator);
    const records = all.slice(0, Math.max(1, all.length - footerRows));
    const given = headerLine === undefined ? undefined : records.findIndex(({ line }) => line === headerLine);
    if (given === -1) throw fileProblem(`${file}:${headerLine}`, 'No row starts here. Correct dataset.headerLine.');
    const isSpaced = ({ line }: CsvRecord): boolean => text.split('\n', line).at(-1)!.includes(`${separator} `);
    if (stated === undefined && separator !== NO_SEPARATOR) {
      const hasMore = ({ cells }: CsvRecord): boolean => cells.slice(1).some(Boolean);
      const isList =
        given === undefined
          ? isOneColumn(records, file, separator, isSpaced)
          : records[given]!.cells.length === 1 && records.slice(given).some(hasMore);
      if (isList) return partedBy(NO_SEPARATOR);
    }
    const at = given ?? findHeader(records, file, separator, isSpaced);
    return { header: records[at]!, body: all.slice(at + 1), separator };
  }
  return partedBy(stated ?? (usual && text.includes(usual) ? usual : findSeparator(text, file)));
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
  const { header, body: below, separator } = tableIn(text, file, settings, usualSeparator);
  const isRepeat = ({ cells }: CsvRecord): boolean =>
    header.cells.length > 1 &&
    (filledIn(header) > 1 || header.cells[0] === '') &&
    header.cells.every((name, at) => name === (cells[at] ?? ''));
  const body = withoutFooter(
    below.filter((record) => !isRepeat(record)),
    header,
    file,
    settings,
  );
  const labels = countLabelColumns(header, body);
  const headings = header.cells.map((name, at) => (at >= labels ? name : ROW_LABEL + (at > 0 ? `_${at + 1}` : '')));
  const named = [...headings.keys()].filter((at) => headings[at] !== '');
  const names = named.map((at) => headings[at]!);
  if (new Set(names).size < names.length) {
    const twice = names.find((name, at) => names.indexOf(name) < at);
    throw fileProblem(`${file}:${header.line}`, `Two columns are named '${twice}'. Rename one.`);
  }
  const nulls = new Set(['', ...(settings.nulls ?? [])]);
  const rows = body.map(({ cells, line }) => {
    const stray = cells.findIndex((cell, at) => cell !== '' && !headings[at]);
    if (stray < 0) return named.map((at) => (nulls.has(cells[at] ?? '') ? null : cells[at]));
    const cause = `Cell ${stray + 1} has no name in the header, on line ${header.line}`;
    const remedy =
      'Name the column, quote a cell that holds the separator, or set dataset.headerLine or dataset.separator.';
    throw fileProblem(`${file}:${line}`, `${cause}. ${remedy}`);
  });
  const whereIs = (row: number): string => `${file}:${body[row]!.line}`;
  return { names, rows, separator, isNumbered: labels === 1 && isNumbered(body), whereIs };
}
