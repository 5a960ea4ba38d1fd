import {
  assertValidPlugin,
  type ColumnDescription,
  ConfigError,
  type ConfigProblem,
  configSchemaWith,
  DatabaseError,
  type DatabaseOptions,
  definePlugin,
  type FunctionDefinition,
  type HoloDatabase,
  HoloError,
  type LoadOptions,
  loadConfig,
  openDatabase,
  type Plugin,
  type PluginExamples,
  type PluginSchema,
  type Processor,
  type QueryResult,
  type RowSource,
  type SearchableSource,
  type Snapshot,
  type TableDescription,
} from 'holorm';
import * as browser from 'holorm/browser';

export async function use(load: LoadOptions, options: DatabaseOptions): Promise<unknown> {
  const database: HoloDatabase = await openDatabase(await loadConfig(new URL('file:a.yaml'), load), {
    ...options,
    strictSyntax: true,
    disabledRules: ['lift-literals'],
  });
  const result: QueryResult<{ id: number }> = await database.query<{ id: number }>('SELECT $1 AS id', [1]);
  const snapshot: Snapshot = database.snapshot();
  database.fork().restore(snapshot);
  database.registerFunction(double);
  const tables: TableDescription[] = database.explain();
  const columns: readonly ColumnDescription[] = tables[0]!.columns;
  await database.saveState('a.json');
  await database.loadState('a.json');
  database.reset();
  // @ts-expect-error Sessions belong to the engine.
  database.connect();
  // @ts-expect-error Only the adapters set this.
  await openDatabase({}, { searchPath: 'a' });
  await database.close();
  return [result.rows[0]?.id.toFixed(), columns, database.rowsComputed];
}

export async function inBrowser(text: string): Promise<browser.QueryResult> {
  const config: browser.HoloConfig = browser.defineConfig(browser.parseConfig(text, 'a.yaml'));
  const database: browser.HoloDatabase = await browser.openDatabase(config, { strictSyntax: true });
  return database.query('SELECT 1');
}

// A code can be any text: a server's, or the app's own.
export class AppError extends HoloError {
  override readonly code: string = 'APP';
}

export function explain(error: unknown, code: string): string | undefined {
  if (error instanceof DatabaseError && error.code === '23505') return error.constraint;
  if (error instanceof ConfigError && error.code !== 'OTHER')
    return error.problems.map(({ place }: ConfigProblem) => place).join();
  if (!(error instanceof HoloError)) throw new HoloError(code, 'Failed.', { cause: error });
  if (error.code === 'ER_DUP_ENTRY') throw new DatabaseError('23505', 'Taken.', { table: 'users' });
  if (error.code.startsWith('STATE_')) throw new ConfigError([{ place: 'a', message: 'b' }]);
  let copy = error.code;
  copy += '!';
  return ({ A: copy } as Record<string, string>)[error.code];
}

const double: FunctionDefinition = {
  name: 'double',
  args: ['integer'],
  returns: 'integer',
  implementation: (n: number) => 2 * n,
};
const even: SearchableSource = {
  type: 'integer',
  values: ({ most }: { most: number }) => ({ size: most, at: (index) => 2 * index }),
};
const dice: RowSource = { type: 'integer', cells: () => (index, random) => index + random() };
const count: Processor = {
  batch: (rows) => rows.map((row) => ({ ...row, n: 1 })),
  end: (files) => void files[0]?.path,
};
const schema: PluginSchema = { sources: { even: { type: 'object' } } };
const plugin = definePlugin({
  name: 'maths',
  schema,
  sources: { even, dice },
  functions: [double],
  processors: { count },
});
const examples: PluginExamples = { sources: { even: [{ most: 9 }] }, processors: { count: [{ rows: [{ a: 1 }] }] } };

export const checked: Promise<void> = assertValidPlugin(plugin satisfies Plugin, examples);
export const title: unknown = configSchemaWith(['a']).title;
