import type { DatasetSettings } from '@holorm/core';
import { fileProblem } from '../file-problem.ts';
import { loadDependency } from '../load-module.ts';
import { MOST_CELLS, tooLarge } from './sheet.ts';

export interface CsvRecord {
  /** Trimmed. */
  readonly cells: readonly string[];
  /** Where it starts. */
  readonly line: number;
}

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLED_RECORDS = 200;

/** Leaves out the rows with nothing in them. */
function recordsIn(text: string, file: string, separator: string, to?: number): CsvRecord[] {
  const { parse } = loadDependency<typeof import('csv-parse/sync')>('csv-parse/sync');
  const options = { delimiter: separator, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
  const records: CsvRecord[] = [];
  let [line, count] = [1, 0];
  for (const raw of parse(text, { ...options, ltrim: separator !== '\t', to })) {
    // `="007"` is how a spreadsheet is told to keep zeros.
    const cells = raw.map((cell) => cell.trim().replace(/^="([^"]*)"$/, '$1'));
    if (cells.some(Boolean)) records.push({ cells, line });
    line += raw.reduce((sum, cell) => sum + (cell.includes('\n') ? cell.split('\n').length - 1 : 0), 1);
    count += cells.length;
    if (count > MOST_CELLS) throw tooLarge(file);
  }
  return records;
}

/** How many of the first records it splits into one same count of cells. 0 if it leaves most of them whole. */
function fitOf(text: string, file: string, separator: string): number {
  let widths: number[];
  try {
    widths = recordsIn(text, file, separator, SAMPLED_RECORDS).map(({ cells }) => cells.length);
  } catch {
    return 0;
  }
  const split = widths.filter((width) => width > 1);
  if (split.length * 3 < widths.length) return 0;
  return Math.max(0, ...split.map((width) => split.filter((other) => other === width).length)) + split.length;
}

function findSeparator(text: string, file: string): string {
  const start = text.slice(0, 1_000_000);
  const fits = SEPARATORS.map((separator) => fitOf(start, file, separator));
  const best = SEPARATORS.filter((_, at) => fits[at] === Math.max(...fits));
  if (best.length === 1 || Math.max(...fits) === 0) return best[0]!;
  const rivals = best.map((each) => JSON.stringify(each));
  throw fileProblem(file, `${rivals.join(' and ')} could each part the cells. Set dataset.separator: ${rivals[1]}.`);
}

export function csvRecords(
  whole: string,
  file: string,
  settings: DatasetSettings,
  usual?: string,
): { records: CsvRecord[]; separator: string } {
  const [declaration = '', declared] = /^"?sep=(.)"?(?=\n)/i.exec(whole) ?? [];
  const text = whole.slice(declaration.length);
  const given = settings.separator === '\\t' ? '\t' : settings.separator;
  const separator = given ?? declared ?? (usual && text.includes(usual) ? usual : findSeparator(text, file));
  try {
    return { records: recordsIn(text, file, separator), separator };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('CSV_')) throw error;
    throw fileProblem(file, `${message}. Close each quoted cell, and double the quotes inside it.`);
  }
}
