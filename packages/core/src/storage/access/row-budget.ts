import { DatabaseError } from '../../errors.ts';
import { checkInterrupts } from '../../interrupts.ts';
import type { Row } from '../changes/row.ts';
import { JoinIndexes } from './join-indexes.ts';

/** Why rows are being read, in words for an error. */
export interface ScanReason {
  readonly table: string;
  readonly cause: string;
  readonly remedy: string;
  /** The count of rows that comes with it is not exact. */
  readonly isEstimate?: boolean;
}

/** What fits in memory, at about 1 GB each. A scan limit above the default raises both in step. */
const HELD = { values: 10_000_000, changes: 1_000_000, atScanLimit: 20_000_000 };

/** Counts the rows that one statement looks at and those that it keeps, and stops it at the limit. */
export class RowBudget {
  rows = 0;
  readonly limit: number;
  readonly indexes: JoinIndexes = new JoinIndexes(this);
  #values = 0;
  #changes = 0;
  readonly #onChange: ((row: Row | undefined) => void) | undefined;

  /** `onChange` is called before each write, and may throw to stop it. */
  constructor(limit: number, onChange?: (row: Row | undefined) => void) {
    this.limit = limit;
    this.#onChange = onChange;
  }

  visit(reason: () => ScanReason): void {
    if (++this.rows > this.limit) throw this.#refusal(reason(), `more than ${formatCount(this.limit)}`);
    checkInterrupts();
  }

  /** Fails now if visiting that many more rows would fail later. */
  expect(rows: number, reason: () => ScanReason): void {
    if (this.rows + rows <= this.limit) return;
    const why = reason();
    if (rows > this.limit) throw this.#refusal(why, `${why.isEstimate ? 'about ' : ''}${formatCount(rows)}`);
    throw this.#refusal(why, `more than ${formatCount(this.limit)}`, this.rows);
  }

  /** How many values a result that is held whole may have. */
  get mostValues(): number {
    return this.#room(HELD.values);
  }

  get mostChanges(): number {
    return this.#room(HELD.changes);
  }

  holdValues(count: number): void {
    checkInterrupts();
    this.#values += count;
    if (this.#values > this.mostValues) throw this.#tooManyValues(`more than ${formatCount(this.mostValues)}`);
  }

  /** Fails now if holding that many would fail later. */
  expectValues(count: number): void {
    if (count > this.mostValues) throw this.#tooManyValues(formatCount(count));
  }

  /** Counts a written row, or without one a deletion. */
  holdChange(table: string, row: Row | undefined): void {
    checkInterrupts();
    this.#onChange?.(row);
    if (++this.#changes <= this.mostChanges) return;
    throw this.#tooManyChanges(`more than ${formatCount(this.mostChanges)} rows, most lately of "${table}"`);
  }

  expectChanges(table: string, count: number): void {
    if (count > this.mostChanges) throw this.#tooManyChanges(`${formatCount(count)} rows of "${table}"`);
  }

  #tooManyValues(count: string): DatabaseError {
    return this.#excess(`return ${count} values`, 'Add a LIMIT (take), use stream()');
  }

  #tooManyChanges(rows: string): DatabaseError {
    return this.#excess(
      `write ${rows}`,
      'Write fewer, give the table a size in place of inserting, empty it with TRUNCATE',
    );
  }

  #room(usual: number): number {
    return usual * Math.max(1, this.limit / HELD.atScanLimit);
  }

  #excess(what: string, remedy: string): DatabaseError {
    const limit = `raise scanLimit past ${formatCount(Math.max(this.limit, HELD.atScanLimit))}`;
    return new DatabaseError('54000', `This statement would ${what}, all held in memory. ${remedy}, or ${limit}.`);
  }

  /** `earlier` rows have been read already, from any table. */
  #refusal({ table, cause, remedy }: ScanReason, rows: string, earlier = 0): DatabaseError {
    const source = earlier > 0 ? `: ${formatCount(earlier)} so far, and then those of "${table}"` : ` of "${table}"`;
    return new DatabaseError(
      '54000',
      `This statement would read ${rows} rows${source}, because ${cause}. ` +
        `${remedy}, make the table smaller, or raise scanLimit (${formatCount(this.limit)}).`,
      { table },
    );
  }
}

function formatCount(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}
