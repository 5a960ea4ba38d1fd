import { shuffle } from '../../math/shuffle.ts';
import type { ColumnSettings, TableSettings } from '../config/config.ts';
import { problemAt, type Where } from '../config/config-error.ts';
import type { DatasetSettings } from '../config/dataset-keys.ts';
import { sourcesIn } from './check-keys.ts';
import type { GeneratorHost } from './host.ts';

export interface Dataset {
  readonly size: number;
  readonly names: readonly string[];
  /** A column's plain values, read to suit the type that the table declares for it, and the type that they suggest. */
  read(name: string, declared: string | undefined): { readonly values: readonly unknown[]; readonly type?: string };
  whereIs(row: number): Where;
}

/** A column whose listed values repeat until the table is full. */
export interface CyclingSettings extends ColumnSettings {
  readonly whereIs?: (row: number) => Where;
}

function inline({ rows = [], place }: DatasetSettings): Dataset {
  return {
    size: rows.length,
    names: [...new Set(rows.flatMap((row) => [...row.keys()]))],
    read: (name) => ({ values: rows.map((row) => row.get(name) ?? null) }),
    whereIs: (row) => place.at('rows').at(row),
  };
}

function load(settings: DatasetSettings, host: GeneratorHost): Dataset {
  const { path, directory, rows, pattern, contents, place } = settings;
  if ([path, directory, rows].filter(Boolean).length !== 1)
    throw problemAt(place, 'A dataset takes one of path, directory and rows. Example: dataset: { path: products.csv }');
  if (!directory && (pattern ?? contents) !== undefined)
    throw problemAt(place, 'pattern and contents need directory. A path may itself be a glob.');
  if (rows) return inline(settings);
  if (host.readDataset) return host.readDataset(settings, host.plugins);
  throw problemAt(place, "This database cannot reach files. List the rows, or open it in Node with 'holorm'.");
}

/** The dataset's rows that the table takes, in its order. */
function chosenRows({ select, sampling, place }: DatasetSettings, size: number, seed: number): number[] {
  const { range, partition, of } = select ?? {};
  if (select && (range ? (partition ?? of) !== undefined : !(partition! < of!)))
    throw problemAt(place, 'select takes a range, or a partition below of. Example: { partition: 0, of: 4 }');
  if (range && range[1]! >= size)
    throw problemAt(place, `The range ends at ${range[1]}, but the last row is ${size - 1}. Lower it.`);
  const edge = (part: number): number => Math.floor((size * part) / (of ?? 1));
  const [first, end] = range ? [range[0]!, range[1]! + 1] : [edge(partition ?? 0), edge((partition ?? 0) + 1)];
  if (first >= end) throw problemAt(place, `The dataset has no rows${select ? ' in select' : ''}. Give it some.`);
  const order = shuffle(end - first, seed, sampling === 'shuffle' ? 'high' : 'noop');
  return Array.from({ length: end - first }, (_, row) => first + order.at(row));
}

/** An enum's list only declares its labels. */
const hasOwnValues = (column: ColumnSettings): boolean =>
  column.mode !== 'enum' &&
  Boolean(sourcesIn(column).length || column.mode === 'counter' || column.identity || column.ignore);

/** The table with its dataset's columns among its own, and with as many rows unless it states a size. */
export function withDataset(table: TableSettings, seed: number, host: GeneratorHost): TableSettings {
  const settings = table.dataset;
  if (!settings) return table;
  const dataset = load(settings, host);
  const rows = chosenRows(settings, dataset.size, seed);
  const whereIs = (row: number): Where => dataset.whereIs(rows[row]!);
  const columns: CyclingSettings[] = [...(table.columns ?? [])];
  for (const [name, header] of settings.columns ?? dataset.names.map((name) => [name, name] as const)) {
    if (!dataset.names.includes(header))
      throw problemAt(settings.place, `The dataset has no column '${header}'. It has ${dataset.names.join(', ')}.`);
    const at = columns.findIndex((column) => column.name === name || column.label === `${table.label}.${name}`);
    const declared = columns[at] ?? { name, place: settings.place, nullable: true };
    if (hasOwnValues(declared)) continue;
    const isEnum = declared.mode === 'enum';
    const { values, type } = dataset.read(header, isEnum ? 'enum' : declared.type);
    columns[at < 0 ? columns.length : at] = {
      ...declared,
      type: isEnum && !declared.type?.endsWith('[]') ? 'enum' : (declared.type ?? type),
      enumLabels: declared.enumLabels ?? declared.values,
      mode: 'fixed',
      values: rows.map((row) => values[row]),
      whereIs,
    };
  }
  return { ...table, columns, size: table.size ?? rows.length };
}
