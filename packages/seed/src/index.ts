export type { Target } from './connections/connect.ts';
export { type ExportOptions, type ExportReport, exportData } from './export/export-data.ts';
export type { Compression, TableFormat } from './export/formats.ts';
export { type FileStreamOptions, type RowStreamOptions, streamFiles, streamRows } from './export/streams.ts';
export { csvCell } from './export/text-formats.ts';
export { type SeedOptions, type SeedReport, seedDatabase } from './load/seed-database.ts';
export { type ScanOptions, scanDatabase } from './scan/scan-database.ts';
export type { Filter, Partition, Rename } from './source/filters.ts';
export { jsonFormatter } from './source/formatters.ts';
