import { isDeepStrictEqual } from 'node:util';
import {
  type ColumnConfig,
  cellOf,
  HoloError,
  isRecord,
  Place,
  type PlainRow,
  type Plugin,
  Plugins,
  type Processor,
  parseTypeName,
} from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { openDatabase } from '../open-database.ts';
import { loadModule } from '../reading/load-module.ts';

/** Input to try each part with, by its name. A source that takes no options needs none. */
export interface PluginExamples {
  /** Sets of options for each source. */
  readonly sources?: Readonly<Record<string, readonly unknown[]>>;
  /** The contents of files for each reader. */
  readonly readers?: Readonly<Record<string, readonly (string | Uint8Array)[]>>;
  /** Lists of arguments for each function. */
  readonly functions?: Readonly<Record<string, readonly (readonly unknown[])[]>>;
  /** Rows and options for each processor. */
  readonly processors?: Readonly<
    Record<
      string,
      readonly {
        /** The rows to pass through it. */
        readonly rows: readonly PlainRow[];
        /** Its options. */
        readonly options?: unknown;
      }[]
    >
  >;
}

const ROWS = 2000;
const SEARCHES = 20;

function assertLaw(holds: boolean, law: string): void {
  if (!holds) throw new Error(`it must ${law}`);
}

async function using(
  plugin: Plugin,
  column: Omit<ColumnConfig, 'name'>,
  work: (database: HoloDatabase) => unknown,
): Promise<void> {
  const tables = [{ name: 't', size: ROWS, columns: [{ name: 'c', ...column }] }];
  const database = await openDatabase({ plugins: [plugin], schemas: [{ name: 'public', tables }] });
  try {
    await work(database);
  } finally {
    await database.close();
  }
}

async function sourceLaws(plugin: Plugin, valuesFrom: string, options: unknown): Promise<void> {
  const readings: unknown[][] = [];
  const rows = [...Array(ROWS).keys()];
  for (const order of [rows, rows.toReversed()]) {
    await using(plugin, { valuesFrom, options }, (database) => {
      const { source, type } = instanceOf(database).runtime.compiledSchema.tables[0]!.columns[0]!;
      const cells: unknown[] = [];
      for (const row of order) cells[row] = source.at(row);
      readings.push(
        cells,
        rows.map((row) => source.at(row)),
      );
      const sorted = source.order && rows.map((position) => source.order!.valueAt(position));
      assertLaw(
        !sorted || sorted.every((value, at) => at === 0 || type.compare(sorted[at - 1]!, value) <= 0),
        'rise with its index',
      );
      for (const value of sorted?.filter((_, at) => at % (ROWS / SEARCHES) === 0) ?? []) {
        const found = source.order!.upperBound(value) - source.order!.lowerBound(value);
        assertLaw(found === cells.filter((cell) => cell === value).length, 'let a search find what a scan does');
      }
    });
  }
  assertLaw(
    readings.every((cells) => isDeepStrictEqual(cells, readings[0])),
    'give the same values at every read, in any order',
  );
}

function readerLaws(plugin: Plugin, name: string, contents: string | Uint8Array): void {
  const read = (): unknown[] => [...plugin.readers![name]!(Buffer.from(contents))];
  assertLaw(read().length > 0 && read().every(isRecord), 'give an object for each row');
  assertLaw(isDeepStrictEqual(read(), read()), 'give the same rows for the same bytes');
}

function functionLaws(plugin: Plugin, name: string, args: readonly unknown[]): Promise<void> {
  const isVolatile = plugin.functions!.some((each) => each.name === name && each.volatile);
  return using(plugin, { mode: 'counter' }, async (database) => {
    const call = async (): Promise<unknown> =>
      (await database.query(`SELECT "${name.replaceAll('"', '""')}"(${args.map((_, at) => `$${at + 1}`)})`, args)).rows;
    assertLaw(
      isDeepStrictEqual(await call(), await call()) || isVolatile,
      'give the same result for the same arguments, or be volatile',
    );
  });
}

async function processorLaws(plugin: Plugin, name: string, rows: readonly PlainRow[], given: unknown): Promise<void> {
  const place = new Place({ label: 'its example' });
  const [processor, options]: [Processor, never] = new Plugins({ plugins: [plugin] }, loadModule).find(
    'processors',
    name,
    given,
    place,
  );
  const run = async (batch: readonly PlainRow[]): Promise<PlainRow[]> =>
    processor.batch!(structuredClone([...batch]), options, 'example');
  const whole = await run(rows);
  assertLaw(Array.isArray(whole) && whole.every(isRecord), 'give a list of rows');
  const singly: PlainRow[] = [];
  for (const row of rows) singly.push(...(await run([row])));
  assertLaw(isDeepStrictEqual(whole, singly), 'give the same rows wherever batches end');
  const known = new Set([...rows.flatMap(Object.keys), ...Object.keys(processor.adds ?? {})]);
  assertLaw(
    whole.flatMap(Object.keys).every((key) => known.has(key)),
    'declare in adds the columns that it adds',
  );
  for (const [column, typeName] of Object.entries(processor.adds ?? {})) {
    const type = parseTypeName(typeName);
    assertLaw(type !== undefined, `give ${column} an SQL type`);
    for (const row of whole) cellOf(row[column], type!, place);
  }
}

export async function checkLaws(plugin: Plugin, examples: PluginExamples = {}): Promise<void> {
  await using(plugin, { mode: 'counter' }, () => {});
  const faults: string[] = [];
  async function check<Example>(
    part: string,
    given: readonly Example[] = [],
    laws: (example: Example) => unknown,
  ): Promise<void> {
    if (given.length === 0) faults.push(`The ${part}: it needs an example to be tried on.`);
    for (const example of given) {
      await (async () => laws(example))().catch((error: Error) => faults.push(`The ${part}: ${error.message}`));
    }
  }
  const { sources = {}, readers = {}, functions = [], processors = {}, guesses = [] } = plugin;
  for (const name of Object.keys(sources))
    await check(`source ${name}`, examples.sources?.[name] ?? [{}], (options) => sourceLaws(plugin, name, options));
  for (const name of Object.keys(readers))
    await check(`reader ${name}`, examples.readers?.[name], (contents) => readerLaws(plugin, name, contents));
  for (const { name } of functions)
    await check(`function ${name}`, examples.functions?.[name], (args) => functionLaws(plugin, name, args));
  for (const [name] of Object.entries(processors).filter(([, { batch }]) => batch))
    await check(`processor ${name}`, examples.processors?.[name], ({ rows, options }) =>
      processorLaws(plugin, name, rows, options),
    );
  for (const { names, use } of guesses)
    await check(`rule for ${names}`, [use], (keys) => using(plugin, keys, (database) => database.query('TABLE t')));
  if (faults.length > 0)
    throw new HoloError('INVALID_PLUGIN', [`The plugin ${plugin.name} breaks its contract.`, ...faults].join('\n- '));
}
