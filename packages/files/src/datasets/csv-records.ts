import type { Options } from 'csv-parse/sync';
import { fileProblem } from '../reading/file-problem.ts';
import { loadDependency } from '../reading/load-module.ts';
import { datasetTooLarge, MOST_CELLS } from './sheet.ts';

export interface CsvRecord {
  /** Trimmed. */
  readonly cells: readonly string[];
  /** Where it starts. */
  readonly line: number;
}

/** Leaves every line whole, since no text that we read holds a NUL. */
export const NO_SEPARATOR = '\0';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLED_RECORDS = 200;
const QUOTE_REMEDY = 'Close each quoted cell, and double the quotes inside it.';

export const filledIn = ({ cells }: CsvRecord): number => cells.filter(Boolean).length;

const countLines = (cells: readonly string[]): number =>
  cells.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);

function split(text: string, delimiter: string, more: Options): string[][] {
  const { parse } = loadDependency<typeof import('csv-parse/sync')>('csv-parse/sync');
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
  return parse(text, { ...options, ltrim: delimiter.trim() !== '', ...more });
}

/** The parser tells where it gave up, which for an open quote is the end of the file. */
function splitOrBlame(text: string, file: string, separator: string, options: Options): string[][] {
  try {
    return split(text, separator, options);
  } catch (error) {
    const { code, message, records } = error as NodeJS.ErrnoException & { records: number };
    if (!code?.startsWith('CSV_')) throw error;
    const before = records > 0 ? split(text, separator, { to: records }) : [];
    const line = before.reduce((sum, cells) => sum + countLines(cells), 1);
    const cause = code === 'CSV_QUOTE_NOT_CLOSED' ? 'A quote in this row is never closed' : message;
    throw fileProblem(`${file}:${line}`, `${cause}. ${QUOTE_REMEDY}`);
  }
}

/** R quotes all text, and writes a missing value as a bare NA. */
const AS_R_WRITES: Options = { cast: (cell, { quoting }) => (cell === 'NA' && !quoting ? '' : cell) };

/** Leaves out the rows with nothing in them. */
export function recordsIn(text: string, file: string, separator: string, isFromR = false): CsvRecord[] {
  const records: CsvRecord[] = [];
  let lines: string[] | undefined;
  let [line, count] = [1, 0];
  for (const raw of splitOrBlame(text, file, separator, isFromR ? AS_R_WRITES : {})) {
    const height = countLines(raw);
    // The parser forgives a quote that closes in the middle of a cell, and so would join the rows up to it into one.
    for (const cell of height > 1 ? raw.filter((each) => each.startsWith('"') && each.includes('\n')) : []) {
      lines ??= text.split('\n');
      const written = lines.slice(line - 1, line - 1 + height).join('\n');
      if (!written.includes(`"${cell.replaceAll('"', '""')}"`))
        throw fileProblem(`${file}:${line}`, `A quote in this row runs on into later rows. ${QUOTE_REMEDY}`);
    }
    // `="007"` is how a spreadsheet is told to keep zeros.
    const cells = raw.map((cell) => cell.trim().replace(/^="([^"]*)"$/, '$1'));
    if (cells.some(Boolean)) records.push({ cells, line });
    line += height;
    count += cells.length;
    if (count > MOST_CELLS) throw datasetTooLarge(file);
  }
  return records;
}

/** The counts of cells in the first records that hold something. None if they cannot be read with this separator. */
export function widthsIn(text: string, separator: string, to: number): number[] {
  try {
    return split(text, separator, { to }).flatMap((cells) => (cells.some((cell) => cell.trim()) ? cells.length : []));
  } catch {
    return [];
  }
}

/** How many of the first records it splits into one same count of cells. 0 if it leaves most of them whole. */
function fitOf(text: string, separator: string): number {
  const widths = widthsIn(text, separator, SAMPLED_RECORDS);
  const parted = widths.filter((width) => width > 1);
  if (parted.length * 3 < widths.length) return 0;
  return Math.max(0, ...parted.map((width) => parted.filter((other) => other === width).length)) + parted.length;
}

export function findSeparator(text: string, file: string): string {
  // R's write.table parts its cells with spaces.
  if (/^"[^"\n]*"(?: "[^"\n]*")+\n/.test(text)) return ' ';
  const start = text.slice(0, 1_000_000);
  const fits = SEPARATORS.map((separator) => fitOf(start, separator));
  const best = SEPARATORS.filter((_, at) => fits[at] === Math.max(...fits));
  if (best.length === 1 || Math.max(...fits) === 0) return best[0]!;
  const rivals = best.map((each) => JSON.stringify(each));
  throw fileProblem(file, `${rivals.join(' and ')} could each part the cells. Set dataset.separator: ${rivals[1]}.`);
}
