import type { HoloConfig, HoloDatabase } from 'holorm';
import { type PrepareOptions, type PrepareReport, prepare } from 'holorm/prepare';
import {
  type ExportOptions,
  type ExportReport,
  exportData,
  type FileStreamOptions,
  type Filter,
  type Partition,
  type Progress,
  type Rename,
  type RowStreamOptions,
  type ScanOptions,
  type SeedOptions,
  type SeedReport,
  scanDatabase,
  seedDatabase,
  streamFiles,
  streamRows,
  type Target,
} from 'holorm/seed';
import { type HoloServer, type ServeOptions, serve } from 'holorm/server';

const tables: Filter = { exclude: ['logs'] };
const partition: Partition = { index: 0, of: 4 };
const users: Rename = { name: 'people', columns: { email: 'mail' } };
const onProgress = ({ rowsDone, rowsTotal }: Progress): number => rowsDone / rowsTotal;

const seeding: SeedOptions = { tables, partition, rename: { users, a: 'b' }, create: true, onProgress };
const files: ExportOptions = {
  format: 'sql',
  dialect: 'mariadb',
  compression: 'gzip',
  onWarning: (text) => text.length,
};
const rows: RowStreamOptions = { rowsPerSecond: 9, columns: ['id'], signal: AbortSignal.abort() };
const drops: FileStreamOptions = { rowsPerFile: 9, intervalMs: 9, format: 'parquet' };
const scan: ScanOptions = { textValues: 9, onProgress: ({ tablesDone }) => tablesDone };
const model: PrepareOptions = { baseUrl: 'http://127.0.0.1/v1', concurrency: 2, onProgress };
const listening: ServeOptions = { port: 0, readOnly: true };

export async function use(database: HoloDatabase, target: Target): Promise<unknown> {
  const seeded: SeedReport = await seedDatabase(database, target, seeding);
  const exported: ExportReport = await exportData(database, 'out', files);
  for await (const { id } of streamRows<{ id: number }>(database, 'users', rows)) id.toFixed();
  for await (const path of streamFiles(database, 'users', 'out', drops)) path.trim();
  const config: HoloConfig = await scanDatabase(target, scan);
  const prepared: PrepareReport = await prepare(config, model);
  const server: HoloServer = await serve(database, listening);
  server.replace(database);
  await server.close();
  return [seeded.tables[0]?.created, exported.files[0]?.path, prepared.columns[0]?.answers, server.url];
}
