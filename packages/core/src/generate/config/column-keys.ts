import { BUNDLE_NAMES } from '../vocabulary/bundles.ts';
import { KIND_NAMES } from '../vocabulary/kind-names.ts';
import type { GenerateContext, InitContext, SourceFactory } from './column-functions.ts';
import { relativeKeys } from './derived-keys.ts';
import { distribution } from './distribution-keys.ts';
import { modelKeys } from './model-keys.ts';
import { childrenPerParent } from './ownership-keys.ts';
import { anything, callback, choice, count, flag, literal, ratio, scalarShape, text, weight } from './scalars.ts';
import { dictionary, list, optional, type RecordOut, record, recursive, required, type Shape } from './shape.ts';

const textOrList: Shape<readonly string[]> = {
  type: 'string | readonly string[]',
  expected: 'a name or a list of names',
  read: (place, context) => (Array.isArray(place.value) ? names.read(place, context) : [text.read(place, context)!]),
  schema: (definitions) => ({ anyOf: [text.schema(definitions), names.schema(definitions)] }),
};

const factory = scalarShape<SourceFactory | string>(
  'SourceFactory | string',
  'a function',
  { type: 'string' },
  (value) => (typeof value === 'function' || typeof value === 'string' ? (value as SourceFactory | string) : undefined),
);

type Verdict = string | ((row: Record<string, unknown>) => boolean);

const verdict = scalarShape<Verdict>(
  'string | ((row: Record<string, unknown>) => boolean)',
  'SQL or a function',
  { type: 'string' },
  (value) => (typeof value === 'function' || typeof value === 'string' ? (value as Verdict) : undefined),
);

export const names = list(text, 1);

export interface MemberSettings extends Omit<RecordOut<MemberKeys>, 'fields' | 'items'> {
  readonly fields?: ReadonlyMap<string, MemberSettings>;
  readonly items?: MemberSettings;
}

type MemberKeys = typeof plainSourceKeys &
  typeof shapingKeys &
  Pick<typeof structureKeys, 'label' | 'type' | 'nullable' | 'enumLabels'>;

const member: Shape<MemberSettings> = recursive(
  'member',
  'MemberConfig',
  "The keys of an object's field or of an array's items.",
  () => {
    const { label, type, nullable, enumLabels } = structureKeys;
    return { ...sourceKeys, ...shapingKeys, label, type, nullable, enumLabels };
  },
);

const plainSourceKeys = {
  values: optional(list(literal), '[small, medium, large]', 'A list of values. Duplicates are dropped.'),
  valuesResource: optional(text, 'brands.txt', 'A file with one value a line, beside the config or in resources/.'),
  valuesBundle: optional(choice(...BUNDLE_NAMES), 'cities', 'Takes the values from a built-in list.'),
  valuesRange: optional(
    list(literal, 2, 2),
    '[1, 100]',
    'Values between two inclusive bounds, which may be numbers, dates, times or durations.',
  ),
  valuesPattern: optional(
    text,
    "'[A-F]{3}-[0-9]{2}'",
    'All the strings that match a regular expression. They can be searched and sorted with no scan.',
  ),
  valuesDynamicPattern: optional(
    text,
    "'(a|b)+-\\1'",
    'A random match of a regular expression, which may have back-references and lookarounds. A search scans it.',
  ),
  valuesTextKind: optional(
    choice('phrase', 'title', 'sentence', 'paragraph', 'markdown', 'html'),
    'sentence',
    'Filler text of this kind.',
  ),
  valuesForeignColumn: optional(
    list(text, 1, 3),
    '[users, id]',
    'Takes the values of another column: `[column]`, `[table, column]` or `[schema, table, column]`. It declares no constraint.',
  ),
  valuesKind: optional(choice(...KIND_NAMES), 'email', 'Values of a kind that Holorm knows.'),
  probability: optional(ratio, '0.3', 'The share of the rows that hold true, from 0 to 1.'),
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
  llm: optional(
    modelKeys,
    "{ model: my-model, prompt: 'Review {{ name }}.', pool: 100 }",
    'Takes the values from the answers of a language model, which `holorm prepare` fetches beforehand.',
  ),
  validate: optional(
    record({
      columns: optional(names, '[email]', 'The columns that a function is given.'),
      check: required(verdict, "email LIKE '%@%'", 'An SQL condition, or a function of those columns.'),
    }),
    '{ check: price > 0 }',
    'Makes a boolean column that tells whether its row passes a check.',
  ),
  valuesFrom: optional(text, 'isbn', "A plugin's source of values."),
  faker: optional(
    text,
    'commerce.productName',
    'A method of `@faker-js/faker`, which you install. It is seeded for each cell.',
  ),
  generate: optional(
    callback<(context: GenerateContext) => unknown>('(context: GenerateContext) => unknown'),
    '({ index }) => index * 2',
    'A function that computes each cell. It must always give the same value for a row, and may not be async.',
  ),
  sourceFactory: optional(
    factory,
    '({ random }) => (row) => random(row)',
    'A function that is called once, and returns the function that computes each cell.',
  ),
};

/** The keys that say where values come from. A column takes one at most. */
const sourceKeys = {
  ...plainSourceKeys,
  ...relativeKeys,
  fields: optional(dictionary(member), '{ city: { valuesBundle: cities } }', 'An object, with the keys of each field.'),
  items: optional(member, '{ valuesRange: [1, 9] }', 'An array, with the keys of its items.'),
};

export const conditionKeys = {
  column: required(text, 'type', 'A column of the table, with a list of values.'),
  in: required(list(literal, 1), '[Student]', 'The values that the column may hold.'),
};

const shapingKeys = {
  mode: optional(
    choice('default', 'counter', 'fixed', 'enum'),
    'counter',
    '`counter` counts from 1, and inserts continue it. `fixed` takes the list as written, one value a row. `enum` makes an enum type of the list.',
  ),
  nullCount: optional(count, '10', 'Exactly this many NULLs. Present, even as 0, it makes the column nullable.'),
  nullRatio: optional(ratio, '0.1', 'The share of the rows that hold NULL, from 0 to 1.'),
  filledLimit: optional(count, '20', 'With nullRatio: at most this many cells hold a value, whatever the size.'),
  unique: optional(flag, 'true', 'No value repeats, and writes are checked.'),
  uniqueValues: optional(count, '12', 'Exactly this many different values.'),
  step: optional(
    literal,
    '0.01',
    'With valuesRange or after: the gap between neighbouring values, as a number or a duration.',
  ),
  within: optional(literal, '3 days', 'With after: later by at most this duration or number.'),
  weights: optional(list(weight, 1), '[7, 2, 1]', 'How often each listed value occurs, relative to the others.'),
  distribution: optional(distribution, '{ kind: normal, mean: 40, stddev: 12 }', 'How often each value occurs.'),
  prefix: optional(text, 'INV-', 'Text before each value.'),
  suffix: optional(text, '@example.com', 'Text after each value.'),
  format: optional(text, "'C%08d'", 'Text around each value, which stands as %s, %d, %x, %X, %o or %b.'),
  baseColumn: optional(textOrList, 'device_id', 'Rows that agree in these columns agree in this one.'),
  args: optional(list(anything), '[{ min: 1, max: 9 }]', "With faker: the method's arguments."),
  options: optional(anything, '{ group: 3 }', "With valuesFrom: the source's options."),
  locale: optional(text, 'de', 'With faker: one of its locales.'),
  init: optional(
    callback<(context: InitContext) => unknown>('(context: InitContext) => unknown'),
    '() => new Map()',
    'With generate: builds its state, once.',
  ),
  distributionQuality: optional(
    choice('low', 'medium', 'high'),
    'high',
    'With low or medium, the default, values occur equally often. With high, their counts vary as random draws would.',
  ),
  shuffleQuality: optional(
    choice('noop', 'very_low', 'low', 'medium', 'high', 'very_high'),
    'high',
    'How well the rows are mixed. noop leaves them sorted.',
  ),
  seedKey: optional(
    scalarShape('string | number | bigint', 'a number or some text', { type: ['string', 'integer'] }, (value) =>
      ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : undefined,
    ),
    '7',
    "Replaces the column's name in its seed.",
  ),
  length: optional(list(count, 2, 2), '[1, 5]', 'With items: the least and the most that an array holds.'),
  sourceFactoryData: optional(anything, '{ max: 5 }', 'With sourceFactory: what it receives as `data`.'),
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
  nullable: optional(
    flag,
    'true',
    'The column takes NULL. With no nullCount or nullRatio, a tenth of its cells are NULL.',
  ),
  enumName: optional(text, 'order_status', 'The name of the type that `mode: enum` declares.'),
  enumLabels: optional(list(literal), '[new, paid]', "The enum's labels, when values lists only some."),
  identity: optional(choice('serial', 'byDefault', 'always'), 'serial', 'Inserts draw from a sequence.'),
  defaultValue: optional(literal, 'pending', 'What an insert that omits the column stores.'),
  defaultSql: optional(text, 'now()', 'An SQL expression whose value is stored by an insert that omits the column.'),
  onUpdateSql: optional(text, 'now()', 'What an update that changes the row, and omits the column, stores.'),
  numColumns: optional(count, '3', 'Makes that many such columns, whose names end in `_0`, `_1` and so on.'),
  childrenPerParent,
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

type ValueKeys = typeof sourceKeys & typeof shapingKeys;

const caseKeys = {
  if: optional(text, "status = 'sent'", 'An SQL condition over the row.'),
  column: optional(text, 'type', 'In place of `if`: the column whose value decides whether the case applies.'),
  in: optional(list(literal, 1), '[Student]', 'With `column`: the values for which the case applies.'),
};

export interface CaseSettings extends RecordOut<typeof caseKeys & ValueKeys> {}
export interface ValueSettings extends RecordOut<ValueKeys> {}

export const valueKeys: Shape<ValueSettings> = record(
  { ...sourceKeys, ...shapingKeys },
  {
    name: 'ValueConfig',
    meaning:
      "The keys that decide a column's values. At most one of them may be a source of values, such as `values` or `expr`.",
  },
);

const oneCase: Shape<CaseSettings> = record(
  { ...caseKeys, ...sourceKeys, ...shapingKeys },
  { name: 'CaseConfig', meaning: 'One case of `when`: a condition, and the keys for the rows that meet it.' },
);
const when = optional(
  list(oneCase),
  '[{ if: "status = \'sent\'", nullRatio: 0 }]',
  'Other keys for some rows. The first case that applies wins.',
);
const name = required(text, 'email', "The column's name, as the catalog holds it.");

type InheritedKeys = ValueKeys & typeof structureKeys & { when: typeof when };

export interface InheritedSettings extends RecordOut<InheritedKeys> {}
export interface ColumnSettings extends RecordOut<InheritedKeys & { name: typeof name }> {}

const settings: InheritedKeys = { ...sourceKeys, ...shapingKeys, ...structureKeys, when };

export const columnDefaults: Shape<InheritedSettings> = record(settings, {
  name: 'ColumnDefaults',
  meaning: 'The keys that columns inherit. They merge one by one, and the lower level wins.',
});
export const column: Shape<ColumnSettings> = record(
  { name, ...settings },
  {
    name: 'ColumnConfig',
    meaning: 'A column of a table. One with no source of values gets values that suit its name and type.',
  },
);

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
