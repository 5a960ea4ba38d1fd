import { DatabaseError } from '../errors.ts';

/** Why rows are being read, in words for an error. */
export interface ScanReason {
  readonly table: string;
  readonly cause: string;
  readonly remedy: string;
}

/** Counts the rows that one statement looks at, and stops it at the limit. */
export class Meter {
  rows = 0;
  readonly limit: number;

  constructor(limit: number) {
    this.limit = limit;
  }

  visit(reason: () => ScanReason): void {
    if (++this.rows > this.limit) throw this.#refusal(reason(), `more than ${this.limit.toLocaleString('en-US')}`);
  }

  /** Fails now if visiting that many more rows would fail later. */
  expect(rows: number, reason: () => ScanReason): void {
    if (this.rows + rows > this.limit) throw this.#refusal(reason(), Math.round(rows).toLocaleString('en-US'));
  }

  #refusal({ table, cause, remedy }: ScanReason, rows: string): DatabaseError {
    const limit = this.limit.toLocaleString('en-US');
    return new DatabaseError(
      '54000',
      `This statement would read ${rows} rows of "${table}", because ${cause}. ` +
        `${remedy}, make the table smaller, or raise scanLimit (${limit}).`,
      { table },
    );
  }
}
