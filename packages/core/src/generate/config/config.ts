import { DIALECTS } from '../../model/type-system.ts';
import { SOURCE_KEYS } from './column-keys.ts';
import { Problems } from './config-error.ts';
import type { HoloConfig } from './config-types.ts';
import { edition } from './edition-keys.ts';
import { guessRule } from './guess-keys.ts';
import { Place } from './place.ts';
import type { Plugin } from './plugin.ts';
import { processors } from './processor-keys.ts';
import { choice, count, flag, scalarShape, text, whole } from './scalars.ts';
import {
  type Definitions,
  type InputType,
  type JsonSchema,
  list,
  optional,
  type RecordOut,
  record,
  required,
  type Shape,
} from './shape.ts';
import { inheritedColumnKeys, table, tableDefaults } from './table-keys.ts';
import { wordKeys } from './word-keys.ts';

const instant = scalarShape<Date | string>('Date | string', 'a date or an instant', { type: 'string' }, (value) =>
  typeof value === 'string' || Object.prototype.toString.call(value) === '[object Date]'
    ? (value as Date | string)
    : undefined,
);

const plugin = scalarShape<string | Plugin>(
  'string | Plugin',
  "a package's name or a plugin",
  { type: 'string' },
  (value) => (typeof value === 'string' || typeof value === 'object' ? (value as string | Plugin) : undefined),
);

const view = record({
  name: required(text, 'active_users', "The view's name."),
  sql: required(text, 'SELECT * FROM users WHERE active', "The view's query."),
  materialized: optional(flag, 'true', 'It is a materialized view.'),
});

const inherited = {
  tableDefaults: optional(tableDefaults, '{ size: 120 }', 'Keys that tables inherit.'),
  columnDefaults: inheritedColumnKeys,
};

const schemaSettings = {
  ...inherited,
  tables: optional(list(table), '[{ name: users, columns: [{ name: id, mode: counter }] }]', "The schema's tables."),
};

const schemaKeys = {
  name: required(text, 'shop', "The schema's name."),
  ...schemaSettings,
  views: optional(list(view), "[{ name: one, sql: 'SELECT 1' }]", "The schema's views."),
};

export interface SchemaSettings extends RecordOut<typeof schemaKeys> {}

const schema: Shape<SchemaSettings> = record(schemaKeys, {
  name: 'SchemaConfig',
  meaning: 'A schema, with its tables and views.',
});

const rootKeys = {
  $schema: optional(text, './holorm.schema.json', 'The JSON Schema that editors check the file against.'),
  edition,
  dialect: optional(
    choice(...DIALECTS),
    'mysql',
    'The server whose SQL and types the database has. postgres by default.',
  ),
  seed: optional(
    whole,
    '42',
    'The same seed always gives the same rows, and another seed gives other rows. 0 by default.',
  ),
  now: optional(
    instant,
    "'2026-01-01T00:00:00Z'",
    "The instant that dates lead up to, 2026-01-01 by default. 'now' reads the clock.",
  ),
  ...wordKeys,
  guesses: optional(
    list(guessRule),
    '[{ names: [size], use: { values: [S, M, L] } }]',
    'Rules for columns with no hint, tried before the built-in ones.',
  ),
  plugins: optional(list(plugin), '[holorm-plugin-books]', 'The plugins to load: packages, paths or objects.'),
  export: optional(
    record({ processors: optional(processors, '[{ dropColumns: [id] }]', 'What is done to the rows, in order.') }),
    '{ processors: [{ dropColumns: [id] }] }',
    'How files are exported.',
  ),
  scanLimit: optional(count, '20000000', 'The most rows that one statement may scan. 20,000,000 by default.'),
  schemaDefaults: optional(record(schemaSettings), '{ tableDefaults: { size: 120 } }', 'Keys that schemas inherit.'),
  ...inherited,
  schemas: optional(list(schema), '[{ name: shop, tables: [] }]', "The database's schemas."),
};

/** A config once it is checked: in normal form, and each object with its place. */
export interface RootSettings extends RecordOut<typeof rootKeys> {}

const root: Shape<RootSettings> = record(rootKeys, {
  name: 'HoloConfig',
  meaning: 'A whole database: its schemas, their tables, and the values of their columns.',
});

export const CONFIG_TYPE: InputType = root.type;

export type { ColumnSettings } from './column-keys.ts';
export type { TableSettings } from './table-keys.ts';

/**
 * Gives a config its type, so that an editor can complete and check it.
 *
 * @example
 * ```ts
 * import { defineConfig } from 'holorm';
 *
 * export default defineConfig({
 *   seed: 42,
 *   schemas: [{ name: 'shop', tables: [{ name: 'users', size: 1000, columns: [{ name: 'email' }] }] }],
 * });
 * ```
 */
export function defineConfig(config: HoloConfig): HoloConfig {
  return config;
}

/** Checks every key and the form of its value. Whether the config can be satisfied is for `compileSchema` to say. */
export function readConfig(config: unknown): RootSettings {
  const problems = new Problems();
  const example = '{ schemas: [{ name: shop, tables: [] }] }';
  const settings = root.read(new Place(config), { problems, key: 'The config', example });
  problems.throwIfAny();
  return settings!;
}

export function configJsonSchema(): JsonSchema {
  const definitions: Definitions = new Map();
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Holorm config',
    ...root.schema(definitions),
    definitions: Object.fromEntries(definitions),
  };
}

interface Mergeable {
  readonly mode?: string;
}

/** Hints are merged before they are checked, so `mode` may be anything. */
const isCounter = ({ mode }: Mergeable): boolean => typeof mode === 'string' && mode.toLowerCase() === 'counter';

/** Keys that answer the same question: a level that gives one of them hides the others of the levels above. */
const RIVALS: readonly (readonly string[])[] = [
  [...SOURCE_KEYS, 'generatedAs', 'treeRole'],
  ['nullCount', 'nullRatio', 'filledLimit'],
  ['defaultValue', 'defaultSql'],
];

/** Keys that only make sense beside the source that they were written for. */
const COMPANIONS = ['weights', 'within', 'args', 'init', 'options'];

/** Merges column keys one by one, with `over` winning. Its source of values replaces any other in `base`. */
export function mergeColumnKeys<A extends object, B extends object>(base: A & Mergeable, over: B & Mergeable): A & B {
  const given = new Map<string, unknown>(Object.entries(over).filter(([, value]) => value !== undefined));
  const hidden = RIVALS.filter((keys) => keys.some((key) => given.has(key))).flat();
  if (SOURCE_KEYS.some((key) => given.has(key))) hidden.push(...COMPANIONS);
  if (isCounter(over)) hidden.push(...SOURCE_KEYS);
  if (isCounter(base) && SOURCE_KEYS.some((key) => given.has(key))) hidden.push('mode');
  return Object.fromEntries([...Object.entries(base).filter(([key]) => !hidden.includes(key)), ...given]) as A & B;
}
