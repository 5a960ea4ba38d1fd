import { setImmediate } from 'node:timers/promises';
import type { RowId } from '@holorm/core';
import type { ProgressOptions } from '@holorm/files';
import { type SourceTable, tableLabelOf } from './selection.ts';

const PROCESSED_ROWS = 1000;

/** Walks tables in batches. Between two, it reports, lets other work run, and heeds the signal. */
export class BatchReader {
  readonly #options: ProgressOptions;
  #total = 0;
  #done = 0;

  constructor(tables: readonly SourceTable[], options: ProgressOptions) {
    this.#options = options;
    this.expect(tables);
  }

  /** Says which tables make up the total. */
  expect(tables: readonly SourceTable[]): void {
    this.#total = tables.reduce((sum, { from, to }) => sum + to - from, 0);
  }

  /** Each batch holds the rows' texts, and ends with the first that takes it past `length` characters. */
  async *texts(
    table: SourceTable,
    length: number,
    write: (id: RowId) => string,
    separator = '',
  ): AsyncGenerator<string> {
    if (table.process) {
      for await (const ids of this.ids(table, PROCESSED_ROWS)) yield ids.map(write).join(separator);
      return;
    }
    for (let rank = table.from; rank < table.to; ) {
      const first = rank;
      let text = write(table.idAt(rank++));
      while (rank < table.to && text.length < length) text += separator + write(table.idAt(rank++));
      yield text;
      await this.#advance(table, rank - first);
    }
  }

  async *ids(table: SourceTable, count: number): AsyncGenerator<RowId[]> {
    for (let first = table.from; first < table.to; first += count) {
      const ids = Array.from({ length: Math.min(count, table.to - first) }, (_, at) => table.idAt(first + at));
      const shown = (await table.process?.(ids)) ?? ids;
      if (shown.length > 0) yield shown;
      await this.#advance(table, ids.length);
    }
  }

  /** One that heeds the same signal and reports nothing, for a second pass. */
  quiet(): BatchReader {
    return new BatchReader([], { signal: this.#options.signal });
  }

  throwIfAborted(): void {
    this.#options.signal?.throwIfAborted();
  }

  async #advance(table: SourceTable, rows: number): Promise<void> {
    this.#done += rows;
    this.#options.onProgress?.({ table: tableLabelOf(table), rowsDone: this.#done, rowsTotal: this.#total });
    await setImmediate();
    this.throwIfAborted();
  }
}
