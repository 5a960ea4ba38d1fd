import { fileProblem } from '../reading/file-problem.ts';
import { emitWarning } from '../reading/warn.ts';
import { type CsvRecord, filledIn } from './csv-records.ts';
import {
  hasColumnWords,
  isMadeOfColumnWords,
  isWrittenDifferently,
  readsAsColumnName,
  readsAsTitle,
} from './csv-wording.ts';
import { numberIn } from './number-text.ts';

const LOOKS_LIKE_DATA = /^[-+]?\d[\d\s.,:/-]*$/;
const REMEDY = 'Set dataset.headerLine to the line that names the columns';

const isData = (cell: string): boolean => LOOKS_LIKE_DATA.test(cell);
const isRightAbove = (upper: CsvRecord, lower: CsvRecord): boolean => upper.line + 1 === lower.line;

/** How many columns at the left hold the row labels of pandas or R: they have no name, and a cell in every row. */
export function countLabelColumns(header: CsvRecord, body: readonly CsvRecord[]): number {
  const unnamed = header.cells.findIndex(Boolean);
  const isLabelled = ({ cells }: CsvRecord): boolean => cells.slice(0, unnamed).every(Boolean);
  return unnamed > 0 && body.length > 0 && body.every(isLabelled) ? unnamed : 0;
}

/** Whether the rows are numbered in their first cells, from 0 as pandas does or from 1 as R does. */
export function isNumbered(body: readonly CsvRecord[]): boolean {
  const first = body[0]?.cells[0] === '1' ? 1 : 0;
  return body.every(({ cells }, row) => cells[0] === String(first + row));
}

/** A title fills few cells, so the header is the first row that fills more than half of what any does. */
function likeliestHeader(records: readonly CsvRecord[]): number {
  const widest = records.reduce((most, record) => Math.max(most, filledIn(record)), 0);
  const [first, ...rest] = records as [CsvRecord, ...CsvRecord[]];
  const labels = countLabelColumns(first, rest);
  if (labels > 0 && labels + filledIn(first) === widest && isRightAbove(first, rest[0]!)) return 0;
  return records.findIndex((record) => filledIn(record) > widest / 2);
}

/** Whether a separator in the record has a space after it, as in prose. */
type IsSpaced = (record: CsvRecord) => boolean;

const columnsUnder = (header: CsvRecord, body: readonly CsvRecord[]): string[][] =>
  header.cells.map((_, at) => body.flatMap(({ cells }) => cells[at] || []));

/** Whether the record at `at` shows itself as a header: by what it heads, its words, or an empty line that ends a title. */
function isClearHeader(records: readonly CsvRecord[], at: number, isSpaced: IsSpaced): boolean {
  const [header, body] = [records[at]!, records.slice(at + 1)];
  const columns = columnsUnder(header, body);
  const fitting = body.filter(({ cells }) => cells.length === header.cells.length).length;
  const headsData = (name: string, column: number): boolean =>
    name !== '' && !isData(name) && columns[column]!.length > 0 && columns[column]!.every(isData);
  const isUnderName = records[0]!.cells.every(isMadeOfColumnWords);
  if (isUnderName && 2 * fitting < body.length) return false;
  if (header.cells.some(headsData) || hasColumnWords(header.cells, columns)) return true;
  if (!isUnderName && isWrittenDifferently(header.cells, columns)) return true;
  return fitting > 0 && !isRightAbove(records[at - 1]!, header) && isRightAbove(header, body[0]!) && !isSpaced(header);
}

/** Whether the lines above `at` may be the header and some rows, with stray separators in the line at `at`. */
function mayBeRow(records: readonly CsvRecord[], at: number, isSpaced: IsSpaced): boolean {
  const [first, header, body] = [records[0]!, records[at]!, records.slice(at + 1)];
  if (at === 0 || isClearHeader(records, at, isSpaced)) return false;
  if (body.length === 0) return true;
  if (first.cells.length >= header.cells.length) return at > 1 && body.every((row) => filledIn(row) <= filledIn(first));
  const narrow = body.filter(({ cells }) => cells.length <= first.cells.length).length;
  const recurs = columnsUnder(header, body).some((cells, column) => cells.includes(header.cells[column]!));
  const isTitled = records.slice(0, at).every(({ cells }) => cells.some(readsAsTitle));
  if (isTitled && !recurs && 2 * narrow <= body.length) return false;
  if (narrow > 0) return true;
  if (!isRightAbove(records[at - 1]!, header)) return false;
  const isRepeated = body.some(({ cells }) => cells.join() === header.cells.join());
  const isLikeRows = (recurs && !isRepeated) || isSpaced(header) || header.cells.some(isData);
  return isLikeRows || first.cells.every(readsAsColumnName) || (at > 1 && !first.cells.some(readsAsTitle));
}

/**
 * In a list of one column, a separator is part of a value: most lines have none, or it is a decimal comma. A doubt
 * about that is told.
 */
export function isOneColumn(
  records: readonly CsvRecord[],
  file: string,
  separator: string,
  isSpaced: IsSpaced,
): boolean {
  const rows = records.slice(1);
  const split = rows.filter(({ cells }) => cells.length > 1);
  if (records[0]?.cells.length !== 1 || split.length === 0 || separator === '\t') return false;
  if (separator === ',' && split.every(({ cells }) => numberIn(cells.join(','), 'comma'))) return true;
  const at = records.indexOf(split[0]!);
  if (!mayBeRow(records, Math.max(at, likeliestHeader(records)), isSpaced)) return false;
  // A table under a title of several lines has a separator in every line from its header on, bar a note at the end.
  const isUnbroken = split.length > 1 && records.slice(at, at + split.length).every(({ cells }) => cells.length > 1);
  if (isUnbroken ? rows.length <= 3 * split.length : rows.length < 2 * split.length) return false;
  const [{ cells, line }] = records as [CsvRecord];
  if (!isMadeOfColumnWords(cells[0]!)) {
    const cause = `This was taken for the header of one column, whose values may hold ${JSON.stringify(separator)}`;
    emitWarning({ place: `${file}:${line}`, message: `${cause}. ${REMEDY}.` });
  }
  return true;
}

/** The index of the record that names the columns. What lies above it is a title, and a doubt about that is told. */
export function findHeader(records: readonly CsvRecord[], file: string, separator: string, isSpaced: IsSpaced): number {
  if (records.length === 0) throw fileProblem(file, 'The file is empty. Give it a header and some rows.');
  const at = likeliestHeader(records);
  const [first, header, body] = [records[0]!, records[at]!, records.slice(at + 1)];
  const refuse = (message: string): Error => fileProblem(`${file}:${header.line}`, message);
  if (separator !== '\t' && mayBeRow(records, at, isSpaced))
    throw refuse(
      `This could be the header under a title, or a row with the separator in a cell. ${REMEDY}: ${header.line} or ${first.line}.`,
    );
  // pandas numbers the columns that have no names.
  const isUnnamed = header.cells.every((cell, column) => cell === (column === 0 ? '' : String(column - 1)));
  const odd = isUnnamed ? undefined : header.cells.find(isData);
  if (odd !== undefined)
    throw refuse(`This was taken for the header, but '${odd}' looks like data. ${REMEDY}, or add one.`);
  const isSetApart = body.length > 1 && !isRightAbove(header, body[0]!) && isRightAbove(body[0]!, body[1]!);
  if (isSetApart && records.every((record) => filledIn(record) === 1))
    throw refuse(`This could be a title or the header. ${REMEDY}, or add one.`);
  const warn = (cause: string): void =>
    emitWarning({ place: `${file}:${header.line}`, message: `${cause}. ${REMEDY}.` });
  if (header.cells[0]!.startsWith('# ')) warn('This was taken for the header, but looks like a comment');
  else if (at > 0 && isRightAbove(records[at - 1]!, header))
    warn(`This was taken for the header, and the ${at === 1 ? 'line' : `${at} lines`} above it for a title`);
  return at;
}
