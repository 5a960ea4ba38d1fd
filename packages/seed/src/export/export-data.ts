import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import {
  CALLBACK,
  COUNT,
  checkOptions,
  DIALECTS,
  type DialectName,
  invalidOption,
  oneOf,
  type ProcessorConfig,
  type Rules,
  readProcessors,
} from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { PROGRESS_RULES, type ProgressOptions } from '@holorm/files';
import { Definer } from '../plan/definitions.ts';
import { serverFamilyOf } from '../plan/server.ts';
import { BatchReader } from '../source/batch-reader.ts';
import { SELECTION_RULES, type SelectionOptions, shareOf } from '../source/filters.ts';
import { type SourceTable, selectTables, sourceSnapshotOf, tableLabelOf } from '../source/selection.ts';
import { SERVERS } from '../targets/servers.ts';
import { warner } from '../warner.ts';
import { fileExists, fileNameOf, folderAt, type PlannedFile, writeFiles } from './file-set.ts';
import { contentsOf, extensionOf, FILE_RULES, type FileOptions, TABLE_FORMATS, type TableFormat } from './formats.ts';
import { processing } from './processors.ts';
import { sqlDump } from './sql-dump.ts';
import { textLines } from './text-formats.ts';

/** The options of `exportData`. */
export interface ExportOptions extends SelectionOptions, ProgressOptions, FileOptions {
  /** The format of the files, `csv` by default. `sql` writes one dump, with the schema. */
  readonly format?: TableFormat | 'sql';
  /** The dialect of an SQL dump. The mock's own by default. */
  readonly dialect?: DialectName;
  /** Splits each table, or each part of it, over that many files in a folder of its own. */
  readonly numFiles?: number;
  /** What is done to the rows, in order. It replaces the list of the config. */
  readonly processors?: readonly ProcessorConfig[];
  /** Told of what a dump leaves out. By default that is a warning of the process. */
  readonly onWarning?: (message: string) => void;
}

/** What `exportData` has written. */
export interface ExportReport {
  /** Each file, with its count of rows. */
  readonly files: readonly {
    /** The file's path. */
    readonly path: string;
    /** The count of rows in it. */
    readonly rows: number;
  }[];
  /** The count of rows in all. */
  readonly rows: number;
}

const RULES: Rules<ExportOptions> = {
  ...SELECTION_RULES,
  ...PROGRESS_RULES,
  ...FILE_RULES,
  format: oneOf([...TABLE_FORMATS, 'sql']),
  dialect: oneOf(DIALECTS),
  numFiles: COUNT,
  processors: [Array.isArray, 'a list'],
  onWarning: CALLBACK,
};

const rowsIn = (tables: readonly SourceTable[]): number =>
  tables.reduce((sum, { from, to, tally }) => sum + (tally?.rows ?? to - from), 0);

/**
 * Writes the rows that are committed at the time of the call into a folder: a file for each table, or one SQL dump.
 *
 * @example
 * ```ts
 * import { loadConfig, openDatabase } from 'holorm';
 * import { exportData } from 'holorm/seed';
 *
 * const database = await openDatabase(await loadConfig('shop.yaml'));
 * await exportData(database, 'out', { format: 'parquet', tables: ['items'] });
 * ```
 */
export async function exportData(
  database: HoloDatabase,
  folder: string | URL,
  options: ExportOptions = {},
): Promise<ExportReport> {
  checkOptions('exportData', options, RULES);
  const { format = 'csv', numFiles = 1, partition = { index: 0, of: 1 }, overwrite = false } = options;
  if (options.dialect && format !== 'sql')
    throw invalidOption("dialect only applies to a dump. Leave it out, or set format: 'sql'.");
  const [root, extension, snapshot] = [folderAt(folder), extensionOf(format, options), sourceSnapshotOf(database)];
  const server = SERVERS[serverFamilyOf(options.dialect ?? snapshot.dialect.name)];
  const selection = selectTables(snapshot, options, format === 'sql' && server.family === 'sqlite');
  const { tables } = selection;
  refuseNamesakes(tables, format === 'sql' ? server.path : (table) => fileNameOf(table).toLowerCase());
  const { compiledSchema, plugins } = instanceOf(database).runtime;
  const steps = options.processors ? readProcessors(options.processors) : (compiledSchema.processors ?? []);
  if (steps.length > 0 && format === 'sql')
    throw invalidOption(
      'A dump keeps its keys and references, so it takes no processors. Remove them, or choose another format.',
    );
  const processors = processing(steps, plugins, snapshot.image.state.catalog.tables);
  const batchReader = new BatchReader(tables, options);
  batchReader.throwIfAborted();

  const count = numFiles * partition.of;
  const digits = (n: number): string => String(n).padStart(Math.max(5, String(count).length), '0');
  const ending = `-of-${digits(count)}`;
  const secondExtension = extension.endsWith('.gz') ? '.jsonl.gz' : '.jsonl';
  const outputs = new Map<string, string>();
  const isSplit = options.numFiles !== undefined || options.partition !== undefined;
  function pathOf(name: string, place: number, suffix = extension): string {
    outputs.set(join(root, name), suffix);
    return isSplit ? join(root, name, `part-${digits(place)}${ending}${suffix}`) : join(root, name + suffix);
  }
  const definer = new Definer(server, selection, warner(options.onWarning));
  const files = Array.from({ length: numFiles }).flatMap(
    (_, index): (PlannedFile & { tables: readonly SourceTable[] })[] => {
      const place = partition.index * numFiles + index;
      const shares = tables.map((table) => ({ ...table, ...shareOf(table, { index, of: numFiles }) }));
      if (format !== 'sql') {
        return shares.flatMap((share) => {
          const { main, others } = processors.outputsOf(share);
          return [
            {
              path: pathOf(fileNameOf(share), place),
              tables: [main],
              contents: () => contentsOf(format, main, batchReader, options),
            },
            ...others.map(([name, other]) => ({
              path: pathOf(`${fileNameOf(share)}.${name}`, place, secondExtension),
              tables: [other],
              contents: () => textLines(other, batchReader.quiet()),
            })),
          ];
        });
      }
      const piece = { server, definer, tables, shares, isFirst: place === 0, isLast: place === count - 1 };
      return [{ path: pathOf('dump', place), tables: shares, contents: () => sqlDump(piece, batchReader) }];
    },
  );

  if (new Set(files.map(({ path }) => path.toLowerCase())).size < files.length)
    throw invalidOption('Two outputs would get the same name. Give each schemaTransform its own.');
  const stale = isSplit ? await otherSplits(outputs, ending) : [];
  if (stale[0] && !overwrite) throw fileExists(stale[0]);
  await writeFiles(files, overwrite);
  for (const path of stale) await rm(path, { force: true });
  const written = files.map(({ path, tables }) => ({ path, rows: rowsIn(tables) }));
  await processors.end(written, root);
  return { files: written, rows: written.reduce((sum, { rows }) => sum + rows, 0) };
}

function refuseNamesakes(tables: readonly SourceTable[], nameOf: (table: SourceTable) => string): void {
  const seen = new Map<string, SourceTable>();
  for (const table of tables) {
    const rival = seen.get(nameOf(table));
    if (rival)
      throw invalidOption(
        `${tableLabelOf(rival.origin)} and ${tableLabelOf(table.origin)} would get the same name. Rename or exclude one.`,
      );
    seen.set(nameOf(table), table);
  }
}

/** The parts of an export into another count of files. A reader of the folder would get their rows twice. */
async function otherSplits(extensions: ReadonlyMap<string, string>, ending: string): Promise<string[]> {
  const found = [...extensions].map(async ([folder, extension]) => {
    const isStale = (name: string): boolean =>
      name.replace(/^part-\d+-of-\d+/, '') === extension && name !== extension && !name.endsWith(ending + extension);
    return (await readdir(folder).catch(() => [])).filter(isStale).map((name) => join(folder, name));
  });
  return (await Promise.all(found)).flat();
}
