import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, extname, join, relative, resolve } from 'node:path';
import { countWhile, type Dataset, type DatasetSettings, type Plugins, problemAt } from '@holorm/core';
import { besideConfig } from '../reading/beside-config.ts';
import { fileProblem } from '../reading/file-problem.ts';
import { loadDependency } from '../reading/load-module.ts';
import { whyUnreadable } from '../reading/text-file.ts';
import { readCsv } from './csv.ts';
import { datasetText } from './dataset-text.ts';
import { readJsonLines, readJsonSheet } from './json.ts';
import { readParquet } from './parquet.ts';
import { datasetTooLarge, MOST_CELLS, MOST_MEGABYTES, type Sheet, sheetOf } from './sheet.ts';
import { TypedColumns } from './typed-columns.ts';

const TEXT_FORMATS = new Map<string, (text: string, file: string, settings: DatasetSettings) => Sheet>([
  ['csv', readCsv],
  ['tsv', (...args) => readCsv(...args, '\t')],
  ['json', readJsonSheet],
  ['jsonl', readJsonLines],
  ['ndjson', readJsonLines],
]);

/** In the order of their paths, which no locale changes. */
function matching(pattern: string, folder: string): string[] {
  const { globSync } = loadDependency<typeof import('tinyglobby')>('tinyglobby');
  return globSync(pattern, { cwd: resolve(folder), expandDirectories: false }).sort();
}

/** Reads files until together they pass the limit. */
function boundedReader(): (file: string) => Buffer {
  let left = MOST_MEGABYTES * 1_000_000;
  return (file) => {
    try {
      left -= statSync(file).size;
      if (left >= 0) return readFileSync(file);
    } catch (error) {
      throw fileProblem(file, whyUnreadable(error as NodeJS.ErrnoException));
    }
    throw datasetTooLarge(file);
  };
}

/** Rows that were copied from a chat or a README keep their Markdown fence. Its lines stay, so that errors count right. */
function unfenced(text: string): string {
  const [opening] = /^```[\w-]*(?=\n)/.exec(text) ?? [];
  const rest = text.trimEnd();
  return opening && rest.endsWith('\n```') ? rest.slice(opening.length, -'```'.length) : text;
}

function readSheet(bytes: Buffer, file: string, settings: DatasetSettings, plugins: Plugins | undefined): Sheet {
  const format = (settings.format ?? extname(file).slice(1)).toLowerCase();
  const own = plugins?.reader(format);
  if (own) return sheetOf([...own(bytes)], (row) => `${file}, row ${row + 1}`);
  if (format === 'parquet') return readParquet(bytes, file);
  const read = TEXT_FORMATS.get(format);
  if (read) return read(unfenced(datasetText(bytes, file, settings)), file, settings);
  const remedy = 'Set dataset.format to csv, tsv, json, jsonl or parquet, or name a plugin that reads it.';
  throw fileProblem(file, `There is no reader for '${format}'. ${remedy}`);
}

function folderSheet(settings: DatasetSettings): Sheet {
  const { directory, pattern = '**/*', contents, place } = settings;
  const [folder, read] = [besideConfig(directory!, place.file), boundedReader()];
  const paths = matching(pattern, folder);
  if (paths.length === 0) throw problemAt(place, `No file in ${folder} matches '${pattern}'. Check both.`);
  const whereIs = (row: number): string => join(folder, paths[row]!);
  const records = paths.map((path, row) => ({
    source_path: `${directory!.replaceAll('\\', '/').replace(/\/$/, '')}/${path}`,
    relative_path: path,
    file_name: basename(path),
    ...(contents && { content: datasetText(read(whereIs(row)), whereIs(row), settings) }),
  }));
  return sheetOf(records, whereIs);
}

function filesOf({ path, place }: DatasetSettings): string[] {
  const [file, folder] = [besideConfig(path!, place.file), besideConfig('.', place.file)];
  if (existsSync(file)) return [file];
  const files = matching(path!.replaceAll('\\', '/'), folder).map((found) => relative('.', resolve(folder, found)));
  if (files.length > 0) return files;
  throw problemAt(place.at('path'), `No file matches ${file}. Check the path.`);
}

/** The files' rows, one file after another. All have the same columns, in any order. */
export function readDataset(settings: DatasetSettings, plugins: Plugins | undefined): Dataset {
  const read = boundedReader();
  const files = settings.directory ? [] : filesOf(settings);
  const all = settings.directory
    ? [folderSheet(settings)]
    : files.map((file) => readSheet(read(file), file, settings, plugins));
  const sheets = all.filter(({ rows }) => rows.length > 0);
  const { names: headings, separator, types } = sheets[0] ?? all[0]!;
  const starts = [0];
  for (const sheet of sheets) {
    const isAlike = sheet.names.length === headings.length && headings.every((name) => sheet.names.includes(name));
    if (!isAlike || !sheet.separator !== !separator) {
      const cause = `Its columns or its format differ from those of the first file, which has ${headings.join(', ')}`;
      throw fileProblem(files[all.indexOf(sheet)]!, `${cause}. Narrow dataset.path.`);
    }
    starts.push(starts.at(-1)! + sheet.rows.length);
  }
  const size = starts.at(-1)!;
  const isCountRedundant = !settings.columns && sheets.length > 0 && sheets.every(({ isNumbered }) => isNumbered);
  const names = isCountRedundant ? headings.slice(1) : headings;
  if (size * names.length > MOST_CELLS) throw datasetTooLarge(files[0]!);
  function whereIs(row: number): string {
    const at = countWhile(sheets.length, (sheet) => starts[sheet]! <= row) - 1;
    return sheets[at]!.whereIs(row - starts[at]!);
  }
  const cellsOf = (name: string): unknown[] =>
    sheets.flatMap(({ names, rows }) => {
      const at = names.indexOf(name);
      return rows.map((row) => row[at] ?? null);
    });
  if (!separator) return { size, names, whereIs, read: (name) => ({ values: cellsOf(name), type: types?.[name] }) };
  const texts = new Map(headings.map((name) => [name, cellsOf(name) as (string | null)[]]));
  const typed = new TypedColumns(texts, settings, separator, whereIs);
  return { size, names, whereIs, read: (name, declared) => typed.read(name, declared) };
}
