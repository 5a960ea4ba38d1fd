import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { DIALECTS, type DialectName } from '@holorm/core';
import type { HoloDatabase } from '@holorm/sql';
import { CALLBACK, COUNT, checkOptions, invalidOption, oneOf, type Rules, warner } from '../options.ts';
import { Definer } from '../servers/definitions.ts';
import { familyOf } from '../servers/server.ts';
import { SERVERS } from '../servers/servers.ts';
import { SELECTION_RULES, type SelectionOptions, shareOf } from '../source/filters.ts';
import { Pace, PROGRESS_RULES, type ProgressOptions } from '../source/progress.ts';
import { labelOf, pictureOf, type SourceTable, select } from '../source/selection.ts';
import { fileExists, fileNameOf, folderAt, type PlannedFile, writeFiles } from './file-set.ts';
import { contentsOf, extensionOf, FILE_RULES, type FileOptions, TABLE_FORMATS, type TableFormat } from './formats.ts';
import { sqlDump } from './sql-dump.ts';

export interface ExportOptions extends SelectionOptions, ProgressOptions, FileOptions {
  /** `csv` by default. */
  readonly format?: TableFormat | 'sql';
  /** Of an SQL dump. The mock's own by default. */
  readonly dialect?: DialectName;
  /** Splits each table, or each part of it, over that many files in a folder of its own. */
  readonly numFiles?: number;
  /** Told of what a dump leaves out. By default that is a warning of the process. */
  readonly onWarning?: (message: string) => void;
}

export interface ExportReport {
  readonly files: readonly { readonly path: string; readonly rows: number }[];
  readonly rows: number;
}

const RULES: Rules<ExportOptions> = {
  ...SELECTION_RULES,
  ...PROGRESS_RULES,
  ...FILE_RULES,
  format: oneOf([...TABLE_FORMATS, 'sql']),
  dialect: oneOf(DIALECTS),
  numFiles: COUNT,
  onWarning: CALLBACK,
};

const rowsIn = (tables: readonly SourceTable[]): number => tables.reduce((sum, { from, to }) => sum + to - from, 0);

/** Writes the rows that are committed at the time of the call into a folder: a file for each table, or one SQL dump. */
export async function exportData(
  database: HoloDatabase,
  folder: string | URL,
  options: ExportOptions = {},
): Promise<ExportReport> {
  checkOptions('exportData', options, RULES);
  const { format = 'csv', numFiles = 1, partition = { index: 0, of: 1 }, overwrite = false } = options;
  if (options.dialect && format !== 'sql')
    throw invalidOption("dialect only applies to a dump. Leave it out, or set format: 'sql'.");
  const [root, extension, picture] = [folderAt(folder), extensionOf(format, options), pictureOf(database)];
  const server = SERVERS[familyOf(options.dialect ?? picture.dialect.name)];
  const selection = select(picture, options, format === 'sql' && server.family === 'sqlite');
  const { tables } = selection;
  refuseNamesakes(tables, format === 'sql' ? server.path : (table) => fileNameOf(table).toLowerCase());
  const pace = new Pace(tables, options);
  pace.throwIfAborted();

  const count = numFiles * partition.of;
  const digits = (n: number): string => String(n).padStart(Math.max(5, String(count).length), '0');
  const ending = `-of-${digits(count)}${extension}`;
  const isSplit = options.numFiles !== undefined || options.partition !== undefined;
  const pathOf = (name: string, place: number): string =>
    isSplit ? join(root, name, `part-${digits(place)}${ending}`) : join(root, name + extension);
  const definer = new Definer(server, selection, warner(options.onWarning));
  const files = Array.from({ length: numFiles }).flatMap((_, index): (PlannedFile & { rows: number })[] => {
    const place = partition.index * numFiles + index;
    const shares = tables.map((table) => ({ ...table, ...shareOf(table, { index, of: numFiles }) }));
    if (format !== 'sql') {
      return shares.map((share) => ({
        path: pathOf(fileNameOf(share), place),
        rows: rowsIn([share]),
        contents: () => contentsOf(format, share, pace, options),
      }));
    }
    const piece = { server, definer, tables, shares, isFirst: place === 0, isLast: place === count - 1 };
    return [{ path: pathOf('dump', place), rows: rowsIn(shares), contents: () => sqlDump(piece, pace) }];
  });

  const names = format === 'sql' ? ['dump'] : tables.map(fileNameOf);
  const stale = isSplit
    ? await otherSplits(
        names.map((name) => join(root, name)),
        ending,
        extension,
      )
    : [];
  if (stale[0] && !overwrite) throw fileExists(stale[0]);
  await writeFiles(files, overwrite);
  for (const path of stale) await rm(path, { force: true });
  return { files: files.map(({ path, rows }) => ({ path, rows })), rows: rowsIn(tables) };
}

function refuseNamesakes(tables: readonly SourceTable[], nameOf: (table: SourceTable) => string): void {
  const seen = new Map<string, SourceTable>();
  for (const table of tables) {
    const rival = seen.get(nameOf(table));
    if (rival)
      throw invalidOption(
        `${labelOf(rival.origin)} and ${labelOf(table.origin)} would get the same name. Rename or exclude one.`,
      );
    seen.set(nameOf(table), table);
  }
}

/** The parts of an export into another count of files. A reader of the folder would get their rows twice. */
async function otherSplits(folders: readonly string[], ending: string, extension: string): Promise<string[]> {
  const isStale = (name: string): boolean =>
    name.replace(/^part-\d+-of-\d+/, '') === extension && name !== extension && !name.endsWith(ending);
  const found = folders.map(async (folder) =>
    (await readdir(folder).catch(() => [])).filter(isStale).map((name) => join(folder, name)),
  );
  return (await Promise.all(found)).flat();
}
