import * as zlib from 'node:zlib';
import { invalidOption } from '@holorm/core';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import type { BatchReader } from '../source/batch-reader.ts';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import type { Compression } from './formats.ts';
import { parquetColumn } from './parquet-types.ts';

/** A row group is held in memory whole. */
const CELLS_IN_A_GROUP = 400_000;

const COMPRESSORS = {
  GZIP: (bytes: Uint8Array) => zlib.gzipSync(bytes),
  // Its default quality takes a hundred times as long.
  BROTLI: (bytes: Uint8Array) =>
    zlib.brotliCompressSync(bytes, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 4 } }),
  ZSTD: (bytes: Uint8Array) => zlib.zstdCompressSync(bytes),
};

const CODECS = { none: 'UNCOMPRESSED', snappy: 'SNAPPY', gzip: 'GZIP', brotli: 'BROTLI', zstd: 'ZSTD' } as const;

export async function* parquet(
  table: SourceTable,
  batchReader: BatchReader,
  compression: Compression = 'snappy',
): AsyncGenerator<Uint8Array> {
  if (compression === 'zstd' && !('zstdCompressSync' in zlib))
    throw invalidOption('zstd needs Node 22.15 or later. Use snappy, gzip or brotli.');
  const columns = table.columns.map(({ name, type, origin, cell }) => ({
    name,
    cell,
    ...parquetColumn(name, type, origin.nullable, `${tableLabelOf(table)}.${name}`),
  }));
  const bytes = new ByteWriter();
  const schema = [{ name: 'root', num_children: columns.length }, ...columns.flatMap(({ elements }) => elements)];
  const writer = new ParquetWriter({ writer: bytes, schema, codec: CODECS[compression], compressors: COMPRESSORS });
  const drain = (): Uint8Array => {
    const written = bytes.getBytes().slice();
    bytes.index = 0;
    return written;
  };
  for await (const ids of batchReader.ids(table, Math.ceil(CELLS_IN_A_GROUP / columns.length))) {
    const columnData = columns.map(({ name, cell, convert }) => ({
      name,
      data: ids.map(cell).map((value) => (value === null ? null : convert(value))),
    }));
    await writer.write({ columnData, rowGroupSize: ids.length });
    yield drain();
  }
  await writer.finish();
  yield drain();
}
