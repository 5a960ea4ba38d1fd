import { type ExportOptions, exportData, type Filter, type SeedOptions, seedDatabase } from '@holorm/seed';
import { counted, printable } from '../output/printable.ts';
import { watching } from '../output/progress.ts';
import { type Overrides, openSource } from '../source/source.ts';

export interface TableFlags {
  readonly tables?: string[];
  readonly exclude?: string[];
}

type Flags<Options> = Overrides & TableFlags & Omit<Options, 'tables'>;

export const filterOf = ({ tables, exclude }: TableFlags): Filter | undefined => (exclude ? { exclude } : tables);

export async function seed(source: string, target: string, flags: Flags<SeedOptions>): Promise<void> {
  const { create, truncate, dryRun, partition } = flags;
  const database = await openSource(source, flags);
  const { tables, rows } = await watching((watch) =>
    seedDatabase(database, target, { create, truncate, dryRun, partition, tables: filterOf(flags), ...watch }),
  );
  for (const table of tables)
    console.log(`${printable(table.name)}: ${counted(table.rows, 'row')}${table.created ? ', new' : ''}`);
  console.log(`${dryRun ? 'Would seed' : 'Seeded'} ${counted(rows, 'row')} in ${counted(tables.length, 'table')}.`);
}

export async function exportFiles(source: string, folder: string, flags: Flags<ExportOptions>): Promise<void> {
  const { format, dialect, compression, numFiles, overwrite, escapeFormulas, partition } = flags;
  const options = {
    format,
    dialect,
    compression,
    numFiles,
    overwrite,
    escapeFormulas,
    partition,
    tables: filterOf(flags),
  };
  const database = await openSource(source, flags);
  const { files, rows } = await watching((watch) => exportData(database, folder, { ...options, ...watch }));
  for (const { path } of files) console.log(path);
  console.log(`Exported ${counted(rows, 'row')} to ${counted(files.length, 'file')}.`);
}
