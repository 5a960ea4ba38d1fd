import { FLAG, invalidOption, oneOf, type Rules } from '@holorm/core';
import type { BatchReader } from '../source/batch-reader.ts';
import type { SourceTable } from '../source/selection.ts';
import { csv, jsonArray, jsonLines } from './text-formats.ts';

export const TABLE_FORMATS = ['csv', 'json', 'jsonl', 'parquet'] as const;
const COMPRESSIONS = ['none', 'gzip', 'snappy', 'brotli', 'zstd'] as const;

/** A format for one table's rows. */
export type TableFormat = (typeof TABLE_FORMATS)[number];
/** How a file is compressed. All but `gzip` are for Parquet only. */
export type Compression = (typeof COMPRESSIONS)[number];

export interface FileOptions {
  /** How files are compressed. Any format takes `gzip`. Parquet takes the others too, and has `snappy` by default. */
  readonly compression?: Compression;
  /** In CSV, put `'` before text that a spreadsheet would take for a formula. */
  readonly escapeFormulas?: boolean;
  /** Replace files that exist. */
  readonly overwrite?: boolean;
}

export const FILE_RULES: Rules<FileOptions> = {
  compression: oneOf(COMPRESSIONS),
  escapeFormulas: FLAG,
  overwrite: FLAG,
};

export type Chunks = AsyncIterable<string | Uint8Array>;

/** Also refuses options that the format would ignore. */
export function extensionOf(
  format: TableFormat | 'sql',
  { compression = 'none', escapeFormulas }: FileOptions,
): string {
  if (escapeFormulas && format !== 'csv')
    throw invalidOption("escapeFormulas only applies to CSV. Leave it out, or set format: 'csv'.");
  if (format === 'parquet' || compression === 'none') return `.${format}`;
  if (compression === 'gzip') return `.${format}.gz`;
  throw invalidOption(`The compression ${compression} is only for Parquet. Use gzip.`);
}

export async function* contentsOf(
  format: TableFormat,
  table: SourceTable,
  batchReader: BatchReader,
  options: FileOptions,
): Chunks {
  if (format === 'parquet') yield* (await import('./parquet.ts')).parquet(table, batchReader, options.compression);
  else if (format === 'csv') yield* csv(table, batchReader, options.escapeFormulas ?? false);
  else yield* (format === 'json' ? jsonArray : jsonLines)(table, batchReader);
}
