import {
  type ColumnConfig,
  type DatasetConfig,
  defineConfig,
  type GenerateContext,
  type GuessRule,
  type HoloConfig,
  type InitContext,
  type ProcessorConfig,
  type SchemaConfig,
  type TableConfig,
} from 'holorm';

const dataset: DatasetConfig = { path: 'a.csv', sampling: 'SHUFFLE', select: { range: [0, '99'] }, rows: [{ a: 1 }] };
const rule: GuessRule = { names: ['sku'], types: ['text', 'INTEGER'], use: { valuesPattern: '[A-Z]{3}' } };
const processor: ProcessorConfig = { schemaTransform: { name: 'chat', template: { text: '{{ body }}' } } };

const columns: ColumnConfig[] = [
  { name: 'id', mode: 'COUNTER', identity: 'byDefault' },
  { name: 'size', values: ['S', 1, null, new Date()] as const, weights: [1, 2, 3, 4], nullCount: 10n },
  { name: 'age', valuesRange: [0, 100], distribution: { kind: 'normal', mean: 40, cdf: (x) => x * x } },
  {
    name: 'rank',
    distribution: (x) => x / 2,
    when: [{ if: 'age > 9', distribution: 'zipf' }, { distribution: undefined }],
  },
  { name: 'tags', items: { fields: { city: { valuesBundle: 'cities', nullable: true } } }, length: [1, 3] },
  { name: 'ok', validate: { columns: ['age'], check: (row) => row.age !== null } },
  { name: 'review', llm: { model: 'm', prompt: 'p', pool: '1_000', reuse: 'samePrompt' } },
  {
    name: 'n',
    init: ({ size, random }: InitContext) => size * random(),
    generate: ({ row, index, state }: GenerateContext) => [row.id, index, state],
  },
  {
    name: 'seat',
    sourceFactory({ schema, table, column, type, size, data, random }) {
      const names: string[] = [
        schema,
        table,
        column,
        type.name,
        type.ordering,
        type.rowOf ?? '',
        ...(type.labels ?? []),
      ];
      const limits: (number | bigint | undefined)[] = [
        size,
        type.length,
        type.precision,
        type.scale,
        type.bounds?.[0],
        type.weigh?.(65),
      ];
      const parts: (typeof type | undefined)[] = [type.element, type.fields?.find(({ name }) => name === 'x')?.type];
      const usual = type.usualValues?.(1);
      const value = type.kind === 'integer' ? type.fit(type.parse('7'), true) : (usual?.at(usual.size - 1) ?? 0);
      const facts = [usual?.sorted, usual?.distinct, usual?.countBelow?.(value, true), usual?.guessIndex?.(value)];
      return (row) => [names, limits, parts, facts, data, random(row, 2), type.format(value), type.compare(value, 1n)];
    },
  },
];

const table: TableConfig = {
  name: 'users',
  size: '1_000',
  columns,
  dataset,
  primaryKey: { name: undefined, columns: ['id'] },
  uniqueKeys: [{ columns: ['size'], deferrable: 'deferred', where: undefined }],
  foreignKeys: [{ columns: ['id'], references: { table: 'a', columns: ['id'] }, onDelete: 'SET NULL' }],
};
const schema: SchemaConfig = { name: 'shop', tables: [table], views: [{ name: 'one', sql: 'SELECT 1' }] };

export const config: HoloConfig = defineConfig({
  dialect: 'mysql',
  seed: 42n,
  now: new Date(),
  guesses: [rule],
  export: { processors: [processor] },
  schemaDefaults: { tableDefaults: { size: 9, columnDefaults: { shuffleQuality: 'very_low' } } },
  schemas: [schema],
});

// Keys can be assigned, read, picked and extended.
config.seed = 7;
columns[0]!.unique = true;
export const size: number | bigint | string | undefined = config.schemas?.[0]?.tables?.[0]?.size;
export const key: Record<string, unknown> | undefined = table.foreignKeys?.[0];
export const picked: Required<Pick<ColumnConfig, 'valuesKind' | 'after'>> = { valuesKind: 'email', after: ['a'] };
export interface Tagged extends TableConfig {
  tag: string;
}

// @ts-expect-error A column has a name.
export const unnamed: ColumnConfig = { values: [1] };
// @ts-expect-error There is no such key.
export const misspelt: ColumnConfig = { name: 'a', valeus: [1] };
// @ts-expect-error There is no such mode.
export const mode: ColumnConfig = { name: 'a', mode: 'count' };
// @ts-expect-error An array's items have no name.
export const item: ColumnConfig = { name: 'a', items: { name: 'b' } };
