import type { Row } from '../changes/row.ts';
import { DatabaseError } from '../errors.ts';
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
export class Meter {
  rows = 0;
  readonly limit: number;
  readonly indexes: JoinIndexes = new JoinIndexes(this);
  #values = 0;
  #changes = 0;
  readonly #poll: (() => void) | undefined;
  readonly #onChange: ((row: Row | undefined) => void) | undefined;

  /** `poll` is called now and then during long work, and `onChange` before each write. Either may throw to stop it. */
  constructor(limit: number, poll?: () => void, onChange?: (row: Row | undefined) => void) {
    this.limit = limit;
    this.#poll = poll;
    this.#onChange = onChange;
  }

  visit(reason: () => ScanReason): void {
    if (++this.rows > this.limit) throw this.#refusal(reason(), `more than ${spell(this.limit)}`);
    if ((this.rows & 0xfff) === 0) this.poll();
  }

  poll(): void {
    this.#poll?.();
  }

  /** Fails now if visiting that many more rows would fail later. */
  expect(rows: number, reason: () => ScanReason): void {
    if (this.rows + rows <= this.limit) return;
    const why = reason();
    if (rows > this.limit) throw this.#refusal(why, `${why.isEstimate ? 'about ' : ''}${spell(rows)}`);
    throw this.#refusal(why, `more than ${spell(this.limit)}`, this.rows);
  }

  /** Counts values of a result that is held whole. */
  holdValues(count: number): void {
    this.#values += count;
    if (this.#values <= this.#room(HELD.values)) return;
    throw this.#excess(`return more than ${spell(this.#room(HELD.values))} values`, 'Add a LIMIT (take), use stream()');
  }

  /** Counts a written row, or without one a deletion. */
  holdChange(table: string, row: Row | undefined): void {
    this.#onChange?.(row);
    if (++this.#changes <= this.#room(HELD.changes)) return;
    const what = `write more than ${spell(this.#room(HELD.changes))} rows, most lately of "${table}"`;
    throw this.#excess(what, 'Write fewer, give the table a size in place of inserting, empty it with TRUNCATE');
  }

  #room(usual: number): number {
    return usual * Math.max(1, this.limit / HELD.atScanLimit);
  }

  #excess(what: string, remedy: string): DatabaseError {
    const limit = `raise scanLimit past ${spell(Math.max(this.limit, HELD.atScanLimit))}`;
    return new DatabaseError('54000', `This statement would ${what}, all held in memory. ${remedy}, or ${limit}.`);
  }

  /** `earlier` rows have been read already, from any table. */
  #refusal({ table, cause, remedy }: ScanReason, rows: string, earlier = 0): DatabaseError {
    const source = earlier > 0 ? `: ${spell(earlier)} so far, and then those of "${table}"` : ` of "${table}"`;
    return new DatabaseError(
      '54000',
      `This statement would read ${rows} rows${source}, because ${cause}. ` +
        `${remedy}, make the table smaller, or raise scanLimit (${spell(this.limit)}).`,
      { table },
    );
  }
}

function spell(count: number): string {
  return Math.round(count).toLocaleString('en-US');
}
