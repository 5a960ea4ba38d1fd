import { isRecord, type PlainRow } from '@holorm/core';
import { fileProblem } from '../reading/file-problem.ts';

/** The rows of one file. */
export interface Sheet {
  readonly names: readonly string[];
  readonly rows: readonly (readonly unknown[])[];
  /** Its cells are text, whose types are still to be found. */
  readonly separator?: string;
  /** The SQL types that the file states, by column. */
  readonly types?: Readonly<Record<string, string | undefined>>;
  /** Its first column, `ROW_LABEL`, only counts the rows. */
  readonly isNumbered?: boolean;
  whereIs(row: number): string;
}

/** The name of the column in which pandas and R label the rows, and which they give none. */
export const ROW_LABEL = 'row_label';

export const MOST_MEGABYTES = 50;
export const MOST_CELLS = 5_000_000;

export function datasetTooLarge(file: string): Error {
  const limit = `${MOST_MEGABYTES} MB and ${MOST_CELLS.toLocaleString('en-US')} cells`;
  return fileProblem(file, `A dataset may have ${limit} in all. Use a part of it: the table can still have any size.`);
}

export function sheetOf(records: readonly unknown[], whereIs: Sheet['whereIs']): Sheet {
  const found = new Set<string>();
  for (const [row, record] of records.entries()) {
    if (!isRecord(record)) throw fileProblem(whereIs(row), 'A row must be an object, as in { "name": "Ada" }.');
    for (const name of Object.keys(record)) found.add(name);
  }
  const names = [...found];
  if (names.length * records.length > MOST_CELLS) throw datasetTooLarge(whereIs(0));
  const cellsOf = (record: PlainRow): unknown[] =>
    names.map((name) => (Object.hasOwn(record, name) ? record[name] : null));
  return { names, rows: (records as PlainRow[]).map(cellsOf), whereIs };
}
