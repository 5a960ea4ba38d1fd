import { BUNDLE_NAMES } from '../bundles/bundles.ts';
import { KIND_NAMES } from '../kinds/kind-names.ts';
import type { DataType } from '../types/data-type.ts';
import { distribution } from './distribution-keys.ts';
import { modelKeys } from './model-keys.ts';
import { anything, callback, choice, count, flag, literal, ratio, scalar, text, weight } from './scalars.ts';
import {
  dictionary,
  list,
  optional,
  type RecordIn,
  type RecordOut,
  record,
  recursive,
  required,
  type Shape,
} from './shape.ts';

export interface SourceContext {
  readonly schema: string;
  readonly table: string;
  readonly column: string;
  readonly type: DataType;
  /** The table's count of rows. */
  readonly size: number;
  /** The column's `sourceFactoryData`. */
  readonly data: unknown;
  /** A number in [0, 1) that depends only on the column's seed and the arguments. */
  random(row: number, draw?: number): number;
}

/** Called once, at start. The function it returns must give the same value whenever it is asked for the same row. */
export type SourceFactory = (context: SourceContext) => (row: number) => unknown;

export interface GenerateContext<Row = Record<string, unknown>> {
  /** The row's other columns, each computed when it is read. */
  readonly row: Readonly<Row>;
  /** The row's number, from 0. */
  readonly index: number;
  /** The next number in [0, 1) of a stream that is seeded for this cell. */
  random(): number;
  /** What `init` returned. */
  readonly state: unknown;
}

export interface InitContext {
  readonly size: number;
  random(): number;
}

const textOrList: Shape<string | readonly string[], readonly string[]> = {
  expected: 'a name or a list of names',
  read: (place, context) => (Array.isArray(place.value) ? names.read(place, context) : [text.read(place, context)!]),
  schema: (definitions) => ({ anyOf: [text.schema(definitions), names.schema(definitions)] }),
};

const factory = scalar<SourceFactory | string>('a function', { type: 'string' }, (value) =>
  typeof value === 'function' || typeof value === 'string' ? (value as SourceFactory | string) : undefined,
);

type Verdict = string | ((row: Record<string, unknown>) => boolean);

const verdict = scalar<Verdict>('SQL or a function', { type: 'string' }, (value) =>
  typeof value === 'function' || typeof value === 'string' ? (value as Verdict) : undefined,
);

export const names = list(text, 1);

/** The keys of an object's field or of an array's items. */
export interface MemberConfig extends Omit<RecordIn<MemberKeys>, 'fields' | 'items'> {
  fields?: Readonly<Record<string, MemberConfig>>;
  items?: MemberConfig;
}
export interface MemberSettings extends Omit<RecordOut<MemberKeys>, 'fields' | 'items'> {
  readonly fields?: ReadonlyMap<string, MemberSettings>;
  readonly items?: MemberSettings;
}

type MemberKeys = typeof plainSourceKeys &
  typeof shapingKeys &
  Pick<typeof structureKeys, 'label' | 'type' | 'nullable' | 'enumLabels'>;

const member: Shape<MemberConfig, MemberSettings> = recursive(
  'member',
  "The keys of an object's field or of an array's items.",
  (): Shape<MemberConfig, MemberSettings> => {
    const { label, type, nullable, enumLabels } = structureKeys;
    return record({ ...sourceKeys, ...shapingKeys, label, type, nullable, enumLabels });
  },
);

const plainSourceKeys = {
  values: optional(list(literal), '[small, medium, large]', 'A list of values. Duplicates are dropped.'),
  valuesResource: optional(text, 'brands.txt', 'A file with one value a line, beside the config or in resources/.'),
  valuesBundle: optional(choice(...BUNDLE_NAMES), 'cities', 'A built-in list.'),
  valuesRange: optional(list(literal, 2, 2), '[1, 100]', 'Inclusive bounds.'),
  valuesPattern: optional(text, "'[A-F]{3}-[0-9]{2}'", 'All strings of a regular expression. Searchable.'),
  valuesDynamicPattern: optional(text, "'(a|b)+-\\1'", 'A random match of a regular expression for each row.'),
  valuesTextKind: optional(
    choice('phrase', 'title', 'sentence', 'paragraph', 'markdown', 'html'),
    'sentence',
    'Filler text of this kind.',
  ),
  valuesForeignColumn: optional(list(text, 1, 3), '[users, id]', 'Values of [[schema,] table,] column.'),
  valuesKind: optional(choice(...KIND_NAMES), 'email', 'Values of a kind that Holorm knows.'),
  probability: optional(ratio, '0.3', 'The share of true.'),
  valuesBy: optional(
    record({
      column: required(text, 'region', 'Another column of the row.'),
      values: required(
        dictionary(list(literal, 1)),
        '{ EU: [DE, FR], US: [CA, TX] }',
        'A list for each of its values.',
      ),
    }),
    '{ column: region, values: { EU: [DE, FR], US: [CA, TX] } }',
    "Values that depend on another column's.",
  ),
  after: optional(textOrList, 'created_at', "Later than another column, or than a parent's: customer.created_at."),
  expr: optional(text, 'price * quantity', "An SQL expression over the row's other columns."),
  template: optional(text, "'{{ first }} {{ last | upper }}'", 'A Liquid template over the row and its parents.'),
  llm: optional(modelKeys, "{ model: my-model, prompt: 'Review {{ name }}.', pool: 100 }", 'Answers of a model.'),
  validate: optional(
    record({
      columns: optional(names, '[email]', 'The columns that a function is given.'),
      check: required(verdict, "email LIKE '%@%'", 'An SQL condition, or a function of those columns.'),
    }),
    '{ check: price > 0 }',
    'Whether the row passes a check.',
  ),
  valuesFrom: optional(text, 'isbn', "A plugin's source of values."),
  faker: optional(text, 'commerce.productName', 'A method of @faker-js/faker.'),
  generate: optional(
    callback<(context: GenerateContext) => unknown>(),
    '({ index }) => index * 2',
    'A function of the row.',
  ),
  sourceFactory: optional(factory, '({ random }) => (row) => random(row)', 'A function that computes the cells.'),
};

/** The keys that say where values come from. A column takes one at most. */
const sourceKeys = {
  ...plainSourceKeys,
  fields: optional(dictionary(member), '{ city: { valuesBundle: cities } }', 'An object, with the keys of each field.'),
  items: optional(member, '{ valuesRange: [1, 9] }', 'An array, with the keys of its items.'),
};

export const conditionKeys = {
  column: required(text, 'type', 'A column of the table, with a list of values.'),
  in: required(list(literal, 1), '[Student]', 'Some of its values.'),
};

const shapingKeys = {
  mode: optional(choice('default', 'counter', 'fixed', 'enum'), 'counter', 'How the values are laid over the rows.'),
  nullCount: optional(count, '10', 'Exactly this many NULLs. Present, even as 0, it makes the column nullable.'),
  nullRatio: optional(ratio, '0.1', 'The share of NULLs.'),
  filledLimit: optional(count, '20', 'With nullRatio: at most this many cells hold a value, whatever the size.'),
  unique: optional(flag, 'true', 'No value repeats.'),
  uniqueValues: optional(count, '12', 'Exactly this many different values.'),
  step: optional(literal, '0.01', 'Between the values of valuesRange or after: a number or a duration.'),
  within: optional(literal, '3 days', 'With after: later by at most this duration or number.'),
  weights: optional(list(weight, 1), '[7, 2, 1]', 'The shares of the listed values.'),
  distribution: optional(distribution, '{ kind: normal, mean: 40, stddev: 12 }', 'How often each value occurs.'),
  prefix: optional(text, 'INV-', 'Text before each value.'),
  suffix: optional(text, '@example.com', 'Text after each value.'),
  format: optional(text, "'C%08d'", 'Text around each value, which stands as %s, %d, %x, %X, %o or %b.'),
  baseColumn: optional(textOrList, 'device_id', 'Rows that agree in these columns agree in this one.'),
  args: optional(list(anything), '[{ min: 1, max: 9 }]', "With faker: the method's arguments."),
  options: optional(anything, '{ group: 3 }', "With valuesFrom: the source's options."),
  locale: optional(text, 'de', 'With faker: one of its locales.'),
  init: optional(
    callback<(context: InitContext) => unknown>(),
    '() => new Map()',
    'With generate: builds its state, once.',
  ),
  distributionQuality: optional(choice('low', 'medium', 'high'), 'high', 'Even counts, or with high, random ones.'),
  shuffleQuality: optional(
    choice('noop', 'very_low', 'low', 'medium', 'high', 'very_high'),
    'high',
    'How well the rows are mixed. noop leaves them sorted.',
  ),
  seedKey: optional(
    scalar<string | number | bigint, string>('a number or some text', { type: ['string', 'integer'] }, (value) =>
      ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : undefined,
    ),
    '7',
    "Replaces the column's name in its seed.",
  ),
  length: optional(list(count, 2, 2), '[1, 5]', 'With items: the least and the most that an array holds.'),
  sourceFactoryData: optional(anything, '{ max: 5 }', 'Handed to sourceFactory.'),
  encoding: optional(
    choice('comma-list', 'json', 'uuid', 'boolean', 'milliseconds'),
    'json',
    'What the app keeps in a column whose type does not say.',
  ),
  ignore: optional(flag, 'true', "Every computed cell holds the column's default, or NULL."),
};

const structureKeys = {
  label: optional(text, 'User.email', 'What errors call the column.'),
  type: optional(text, 'varchar(40)', 'A SQL, plain or Java type name. Guessed when absent.'),
  nullable: optional(flag, 'true', 'The column takes NULL.'),
  enumName: optional(text, 'order_status', 'The name of the type that mode: enum declares.'),
  enumLabels: optional(list(literal), '[new, paid]', "The enum's labels, when values lists only some."),
  identity: optional(choice('serial', 'byDefault', 'always'), 'serial', 'Inserts draw from a sequence.'),
  defaultValue: optional(literal, 'pending', 'What an insert that omits the column stores.'),
  defaultSql: optional(text, 'now()', 'As defaultValue, but a SQL expression.'),
  onUpdateSql: optional(text, 'now()', 'What an update that changes the row, and omits the column, stores.'),
  numColumns: optional(count, '3', 'That many such columns, named with _0, _1 and so on.'),
  omit: optional(flag, 'true', 'Other columns may use it, but queries and exports do not show it.'),
  generatedAs: optional(text, 'price * quantity', 'The SQL expression of a generated column.'),
  treeRole: optional(
    record({
      parent: required(names, '[parent_id]', "The columns of the table's self-reference."),
      role: required(choice('path', 'left', 'right', 'level'), 'path', 'What the column says of its row.'),
    }),
    '{ parent: [parent_id], role: path }',
    "The column describes its row's place in a tree.",
  ),
};

// The interfaces and annotations give these types names, without which declaration files would spell them out at each use.
type ValueKeys = typeof sourceKeys & typeof shapingKeys;

const caseKeys = {
  if: optional(text, "status = 'sent'", 'An SQL condition over the row.'),
  column: optional(text, 'type', 'In place of if: a column of the table.'),
  in: optional(list(literal, 1), '[Student]', 'With column: some of its values.'),
};

export interface CaseConfig extends RecordIn<typeof caseKeys & ValueKeys> {}
export interface CaseSettings extends RecordOut<typeof caseKeys & ValueKeys> {}
export interface ValueConfig extends RecordIn<ValueKeys> {}
export interface ValueSettings extends RecordOut<ValueKeys> {}

export const valueKeys: Shape<ValueConfig, ValueSettings> = record({ ...sourceKeys, ...shapingKeys });

const oneCase: Shape<CaseConfig, CaseSettings> = record({ ...caseKeys, ...sourceKeys, ...shapingKeys });
const when = optional(
  list(oneCase),
  '[{ if: "status = \'sent\'", nullRatio: 0 }]',
  'Other keys for some rows. The first case that applies wins.',
);
const name = required(text, 'email', "The column's name.");

type InheritedKeys = ValueKeys & typeof structureKeys & { when: typeof when };

export interface ColumnDefaults extends RecordIn<InheritedKeys> {}
export interface InheritedSettings extends RecordOut<InheritedKeys> {}
export interface ColumnConfig extends RecordIn<InheritedKeys & { name: typeof name }> {}
export interface ColumnSettings extends RecordOut<InheritedKeys & { name: typeof name }> {}

const settings: InheritedKeys = { ...sourceKeys, ...shapingKeys, ...structureKeys, when };

export const columnDefaults: Shape<ColumnDefaults, InheritedSettings> = record(settings);
export const column: Shape<ColumnConfig, ColumnSettings> = record({ name, ...settings });

/** The keys that decide a column's cells, as plain data. Of a function and its data, only their presence is kept. */
export function recipeOf(settings: ColumnSettings | CaseSettings | MemberSettings): Readonly<Record<string, unknown>> {
  const isKept = (key: string): boolean => key in sourceKeys || key in shapingKeys || key in caseKeys;
  return {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => isKept(key))),
    sourceFactory: settings.sourceFactory && true,
    sourceFactoryData: undefined,
    generate: settings.generate && true,
    init: undefined,
    llm: settings.llm && [settings.llm.model, settings.llm.prompt, settings.llm.pool],
    validate: settings.validate && (typeof settings.validate.check !== 'string' || settings.validate.check),
    distribution: settings.distribution && { ...settings.distribution, cdf: undefined, place: undefined },
    valuesBy: settings.valuesBy && [settings.valuesBy.column, [...settings.valuesBy.values]],
    fields: settings.fields && [...settings.fields].map(([name, field]) => [name, recipeOf(field)]),
    items: settings.items && recipeOf(settings.items),
    when: 'when' in settings ? settings.when?.map(recipeOf) : undefined,
  };
}

export type SourceKey = keyof typeof sourceKeys;

export const SOURCE_KEYS = Object.keys(sourceKeys) as readonly SourceKey[];
