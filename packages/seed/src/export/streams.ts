import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { AMOUNT, COUNT, checkOptions, invalidOption, oneOf, type Rules, SIGNAL, toPlain } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import { BatchReader } from '../source/batch-reader.ts';
import { FILTER, type Filter, type Partition, SELECTION_RULES } from '../source/filters.ts';
import { type SourceTable, selectTables, sourceSnapshotOf } from '../source/selection.ts';
import { fileNameOf, folderAt, writeFiles } from './file-set.ts';
import { contentsOf, extensionOf, FILE_RULES, type FileOptions, TABLE_FORMATS, type TableFormat } from './formats.ts';

interface StreamOptions {
  /** The columns to keep, or those to leave out. */
  readonly columns?: Filter;
  /** Takes only one part of the table. */
  readonly partition?: Partition;
  /** Stops the work when it is aborted. */
  readonly signal?: AbortSignal;
}

/** The options of `streamRows`. */
export interface RowStreamOptions extends StreamOptions {
  /** The rate at which rows come. By default they come as fast as they are taken. */
  readonly rowsPerSecond?: number;
}

/** The options of `streamFiles`. */
export interface FileStreamOptions extends StreamOptions, FileOptions {
  /** The count of rows in each file. */
  readonly rowsPerFile: number;
  /** The milliseconds between one file and the next. */
  readonly intervalMs: number;
  /** The format of the files, `jsonl` by default. */
  readonly format?: TableFormat;
}

const STREAM_RULES: Rules<StreamOptions> = { columns: FILTER, partition: SELECTION_RULES.partition, signal: SIGNAL };
const ROW_RULES: Rules<RowStreamOptions> = { ...STREAM_RULES, rowsPerSecond: AMOUNT };
const FILE_STREAM_RULES: Rules<FileStreamOptions> = {
  ...STREAM_RULES,
  ...FILE_RULES,
  rowsPerFile: COUNT,
  intervalMs: AMOUNT,
  format: oneOf(TABLE_FORMATS),
};

const LONGEST_TIMER = 2 ** 31 - 1;

function tableOf(database: HoloDatabase, name: string, { columns, partition }: StreamOptions): SourceTable {
  return selectTables(sourceSnapshotOf(database), {
    tables: [name],
    columns: columns && { [name]: columns },
    partition,
  }).tables[0]!;
}

/** Waits for the next beat. Beats count from the first, so the rate does not drift, and a slow reader catches up. */
function metronome(intervalMs: number, signal: AbortSignal | undefined): () => Promise<void> {
  let start: number | undefined;
  let beats = 0;
  return async () => {
    start ??= performance.now();
    const due = start + beats++ * intervalMs;
    while (performance.now() < due && !signal?.aborted) {
      await setTimeout(Math.min(due - performance.now(), LONGEST_TIMER), undefined, { signal }).catch(() => {});
    }
    signal?.throwIfAborted();
  };
}

/**
 * A table's rows as they are committed at the time of the call, each computed when it is asked for.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { streamRows } from 'holorm/seed';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * for await (const row of streamRows(database, 'items', { rowsPerSecond: 10 })) console.log(row);
 * ```
 */
export function streamRows<Row = Record<string, unknown>>(
  database: HoloDatabase,
  table: string,
  options: RowStreamOptions = {},
): AsyncGenerator<Row> {
  checkOptions('streamRows', options, ROW_RULES);
  const { signal, rowsPerSecond } = options;
  const source = tableOf(database, table, options);
  const beat = rowsPerSecond && metronome(1000 / rowsPerSecond, signal);
  return (async function* () {
    for await (const ids of new BatchReader([source], { signal }).ids(source, 1000)) {
      for (const id of ids) {
        if (beat) await beat();
        signal?.throwIfAborted();
        yield Object.fromEntries(source.columns.map(({ name, type, cell }) => [name, toPlain(type, cell(id))])) as Row;
      }
    }
  })();
}

/**
 * Writes a table's next rows to a new file at each interval, for as long as it is read, and gives each file's path.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { streamFiles } from 'holorm/seed';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * const files = streamFiles(database, 'items', 'inbox', { rowsPerFile: 100, intervalMs: 1000 });
 * for await (const path of files) console.log(path);
 * ```
 */
export function streamFiles(
  database: HoloDatabase,
  table: string,
  folder: string | URL,
  options: FileStreamOptions,
): AsyncGenerator<string> {
  checkOptions('streamFiles', options, FILE_STREAM_RULES);
  const { rowsPerFile, intervalMs, format = 'jsonl', signal, overwrite = false } = options;
  if (!rowsPerFile || !intervalMs)
    throw invalidOption('streamFiles needs rowsPerFile and intervalMs, as in { rowsPerFile: 100, intervalMs: 5000 }.');
  const [source, root, extension] = [tableOf(database, table, options), folderAt(folder), extensionOf(format, options)];
  const [beat, batchReader] = [metronome(intervalMs, signal), new BatchReader([source], { signal })];
  return (async function* () {
    for (let from = source.from; from < source.to; from += rowsPerFile) {
      await beat();
      const share = { ...source, from, to: Math.min(from + rowsPerFile, source.to) };
      const path = join(
        root,
        `${fileNameOf(source)}-${String(from).padStart(String(source.size).length, '0')}${extension}`,
      );
      await writeFiles([{ path, contents: () => contentsOf(format, share, batchReader, options) }], overwrite);
      yield path;
    }
  })();
}
