import {
  cellOf,
  type DataType,
  type ExportedFile,
  emptySource,
  HoloError,
  invalidOption,
  isRecord,
  type PlainRow,
  type Plugins,
  type Processor,
  type ProcessorSettings,
  parseTypeName,
  problemAt,
  suggest,
  toPlain,
  type Value,
} from '@holorm/core';
import { type SourceTable, tableLabelOf } from '../source/selection.ts';
import { reshaping } from './reshape.ts';
import { type Stage, type StageColumn, staged } from './staged-table.ts';

export interface Processing {
  /** The table as it is written, and its second outputs by name. */
  outputsOf(table: SourceTable): { main: SourceTable; others: [name: string, SourceTable][] };
  end(files: readonly ExportedFile[], folder: string): Promise<void>;
}

const ROWS_A_BATCH = 1000;

const appliesTo = ({ tables }: ProcessorSettings, { origin }: SourceTable): boolean =>
  !tables || tables.includes(tableLabelOf(origin)) || tables.includes(origin.name);

function dropping(columns: readonly StageColumn[], names: readonly string[]): Stage {
  const kept = [...columns.keys()].filter((at) => !names.includes(columns[at]!.name));
  return { columns: kept.map((at) => columns[at]!), run: (rows) => rows.map((row) => kept.map((at) => row[at]!)) };
}

function batching(
  before: readonly StageColumn[],
  step: ProcessorSettings,
  [processor, options]: [Processor, never],
  table: string,
): Stage {
  const fault = (text: string, cause?: unknown): Error =>
    new HoloError('PROCESSOR_FAILED', `The processor ${step.use}, on ${table}, ${text}.`, { cause });
  const added = Object.entries(processor.adds ?? {}).map(([name, typeName]): StageColumn => {
    const type = parseTypeName(typeName);
    if (!type) throw fault(`adds ${name} as '${typeName}', which is no SQL type. Correct its adds`);
    if (before.some((column) => column.name === name))
      throw fault(`adds ${name}, which is there already. Drop that first`);
    return { name, type, origin: { name, type, nullable: true, source: emptySource } };
  });
  const columns = [...before.map((column) => ({ ...column, origin: { ...column.origin, nullable: true } })), ...added];
  const names = new Set(columns.map(({ name }) => name));
  // A Date has no microseconds, so one that comes back unchanged stands for the cell that it came from.
  const timestamps = new WeakMap<Date, readonly [time: number, cell: Value]>();
  function plainOf(type: DataType, cell: Value): unknown {
    const plain = toPlain(type, cell);
    if (plain instanceof Date) timestamps.set(plain, [plain.getTime(), cell]);
    return plain;
  }
  function cellsOf(row: PlainRow): Value[] {
    const stray = Object.keys(row).find((name) => !names.has(name));
    if (stray !== undefined) throw fault(`gave the unknown column ${stray}. Declare it in adds`);
    return columns.map(({ name, type }) => {
      const plain = row[name];
      const [time, cell] = (plain instanceof Date && type.kind.startsWith('timestamp') && timestamps.get(plain)) || [];
      return cell !== undefined && time === Number(plain)
        ? cell
        : cellOf(plain, type, `${step.use} (${table}.${name})`);
    });
  }
  async function run(rows: readonly Value[][]): Promise<Value[][]> {
    const batches: Value[][][] = [];
    for (let first = 0; first < rows.length; first += ROWS_A_BATCH) {
      const given = rows
        .slice(first, first + ROWS_A_BATCH)
        .map((row) => Object.fromEntries(before.map(({ name, type }, at) => [name, plainOf(type, row[at]!)])));
      const made = await (async () => processor.batch!(given, options, table))().catch((error: Error) => {
        throw fault(`failed: ${error?.message ?? error}`, error);
      });
      if (!Array.isArray(made) || !made.every(isRecord)) throw fault('gave no list of rows. Return one from batch');
      batches.push(made.map(cellsOf));
    }
    return batches.flat();
  }
  return { columns, run };
}

function checkStep(step: ProcessorSettings, all: readonly Pick<SourceTable, 'schema' | 'name'>[]): void {
  const { dropColumns, schemaTransform, use, options, tables = [], place } = step;
  if ([dropColumns, schemaTransform, use].filter(Boolean).length !== 1 || (options !== undefined && !use))
    throw problemAt(place, 'A processor takes one of dropColumns, schemaTransform, and use with its options.');
  const known = all.flatMap((table) => [table.name, tableLabelOf(table)]);
  const unknown = tables.find((name) => !known.includes(name));
  if (unknown) throw problemAt(place, `There is no table '${unknown}'.${suggest(unknown, known)}`);
}

/** `all` is every table of the database, exported or not. */
export function processing(
  steps: readonly ProcessorSettings[],
  plugins: Plugins,
  all: readonly { schema: string; name: string; columns: readonly { name: string }[] }[],
): Processing {
  for (const step of steps) checkStep(step, all);
  const found = new Map(
    steps.flatMap((step) =>
      step.use ? [[step, plugins.find('processors', step.use, step.options, step.place)] as const] : [],
    ),
  );
  const known = [
    ...all.flatMap(({ columns }) => columns.map(({ name }) => name)),
    ...[...found.values()].flatMap(([{ adds = {} }]) => Object.keys(adds)),
  ];
  for (const { dropColumns = [], place } of steps) {
    const unknown = dropColumns.find((name) => !known.includes(name));
    if (unknown) throw problemAt(place, `No table has a column '${unknown}'.${suggest(unknown, known)}`);
  }
  return {
    outputsOf(table) {
      const stages: Stage[] = [];
      const others: [string, SourceTable][] = [];
      for (const step of steps.filter((each) => appliesTo(each, table))) {
        const columns = stages.at(-1)?.columns ?? table.columns;
        const { dropColumns, schemaTransform: shape } = step;
        // A column goes by its own name too, so that renaming it does not bring it back.
        const dropped = columns.filter(
          ({ name, origin }) => dropColumns?.includes(name) || dropColumns?.includes(origin.name),
        );
        if (dropped.length === columns.length)
          throw invalidOption(`No column of '${table.name}' is left. Exclude the table instead.`);
        if (dropped.length > 0)
          stages.push(
            dropping(
              columns,
              dropped.map(({ name }) => name),
            ),
          );
        if (shape)
          others.push([shape.name, staged(table, [...stages, reshaping(columns, shape, tableLabelOf(table))])]);
        if (found.get(step)?.[0].batch) stages.push(batching(columns, step, found.get(step)!, tableLabelOf(table)));
      }
      return { main: stages.length > 0 ? staged(table, stages) : table, others };
    },
    async end(files, folder) {
      for (const [processor, options] of found.values()) await processor.end?.(files, options, folder);
    },
  };
}
