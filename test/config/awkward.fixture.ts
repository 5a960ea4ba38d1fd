import { DatabaseError, HoloError } from '@holorm/core';

const cycle: Record<string, unknown> = {};
cycle.a = cycle.b = cycle.items = cycle.fields = cycle;
const ring: unknown[] = [];
ring.push(ring);
const nest = (depth: number, wrap: (inner: unknown) => unknown) => Array.from({ length: depth }).reduce(wrap, 1);
const thrower = () => {
  throw new TypeError('on purpose');
};

/** Values of every type, and those of the right type that code tends to forget. */
export const AWKWARD: Readonly<Record<string, unknown>> = {
  null: null,
  undefined: undefined,
  true: true,
  false: false,
  0: 0,
  1: 1,
  '-1': -1,
  0.5: 0.5,
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
  '1e308': 1e308,
  '5e-324': 5e-324,
  '2^53 - 1': Number.MAX_SAFE_INTEGER,
  '10n ** 30n': 10n ** 30n,
  'empty text': '',
  space: ' ',
  quote: `'"\``,
  NUL: 'a\0b',
  'a lone surrogate': '\ud800',
  'a prototype': '__proto__',
  'a method': 'constructor',
  'open brackets': '([{',
  'many brackets': '('.repeat(20_000),
  'long digits': '9'.repeat(400),
  'a wide format': '%0999999999d',
  'a far date': 'now+9999999999y',
  'an infinite date': 'infinity',
  'a dotted name': 'a.b.c',
  'its own name': 'x',
  symbol: Symbol('odd'),
  'empty list': [],
  'list with holes': Array(2),
  'list of lists': [[], []],
  'list of objects': [{}, {}],
  'list of nulls': [null, null],
  'list of zeros': [0, 0],
  'list of extremes': [-1e308, 1e308],
  'list that holds itself': ring,
  'deep list': nest(20_000, (inner) => [inner]),
  'empty object': {},
  'object with no prototype': Object.create(null),
  'object that holds itself': cycle,
  'deep object': nest(20_000, (items) => ({ items })),
  'object whose toJSON throws': { toJSON: thrower },
  date: new Date(0),
  'invalid date': new Date(Number.NaN),
  'last date': new Date(8.64e15),
  map: new Map([[1, 2]]),
  bytes: new Uint8Array([0, 255]),
  pattern: /a/,
  'function that gives nothing': () => {},
  'function that gives a function': () => () => cycle,
  'function that gives a symbol': () => Symbol('odd'),
  'async function': async () => 1,
  'function that throws': thrower,
  'function that gives one that throws': () => thrower,
  class: class {},
};

/** Valid keys of a column `x`, in a table that also has `id`, `zone`, `day` and `parent_id`. */
export const COLUMNS: readonly object[] = [
  { values: ['a', 'b'], weights: [1, 2], nullRatio: 0.5, filledLimit: 3, nullable: true, label: 'X' },
  { values: [1.5, 2], type: 'numeric(6,2)', defaultValue: 2, nullCount: 1 },
  { values: [{ a: 1 }], type: 'jsonb', defaultValue: {} },
  { values: [[1], [2]], type: 'integer[]' },
  { values: ['a', 'b'], mode: 'enum', enumName: 'letter', enumLabels: ['a', 'b', 'c'] },
  { valuesResource: 'hu/webarticum/holodb/values/months.txt', seedKey: 1, shuffleQuality: 'high' },
  { valuesBundle: 'cities', uniqueValues: 2, distributionQuality: 'high', baseColumn: 'zone' },
  { valuesRange: [1, 90], unique: true, format: 'C%04d', prefix: 'a', suffix: 'z' },
  { valuesRange: [1, 9], step: 0.5, distribution: { kind: 'normal', mean: 4, stddev: 2 } },
  { valuesRange: ['now-30d', 'now'], step: '1 hour', type: 'timestamptz', defaultSql: 'now()', onUpdateSql: 'now()' },
  { valuesRange: ['2020-01-01', '2021-01-01'], type: 'date' },
  { valuesRange: ['1 minute', '3 hours'], step: '1 minute', type: 'interval' },
  { valuesRange: [1, 99], distribution: { cdf: (x: number) => x / 99 } },
  { distribution: { kind: 'lognormal', median: 3, sigma: 1 } },
  { distribution: { kind: 'gamma', shape: 2, scale: 3 } },
  { distribution: { kind: 'beta', alpha: 2, beta: 3 } },
  { distribution: { kind: 'poisson', mean: 3 } },
  { distribution: { kind: 'binomial', trials: 9, probability: 0.5 } },
  { valuesForeignColumn: ['t', 'day'], distribution: { kind: 'zipf', exponent: 1.2 } },
  { valuesPattern: '[a-c]{2}', type: 'varchar(4)', encoding: 'json' },
  { valuesDynamicPattern: '(a|b)\\1' },
  { valuesTextKind: 'phrase', numColumns: 2, omit: false },
  { valuesKind: 'email' },
  { probability: 0.3 },
  { valuesBy: { column: 'zone', values: { EU: ['DE'], US: ['TX'] } } },
  { after: 'day', within: '3 days', step: '1 day' },
  { after: ['id'], within: 9, step: 1 },
  { expr: 'id * 2' },
  { generatedAs: 'id * 2', type: 'integer' },
  { template: '{{ zone }}' },
  { validate: { check: 'id > 1' } },
  { validate: { columns: ['id'], check: () => true } },
  { faker: 'number.int', args: [{ max: 9 }], locale: 'en' },
  { valuesFrom: 'digit', options: {} },
  { generate: ({ index }: { index: number }) => index, init: () => 1 },
  { generate: () => ({}), type: 'jsonb' },
  { sourceFactory: () => String, sourceFactoryData: 1 },
  { fields: { a: { values: [1] }, b: { expr: 'a + 1' } } },
  { items: { valuesRange: [1, 9] }, length: [1, 2] },
  { ignore: true, defaultValue: 7 },
  { identity: 'serial' },
  { treeRole: { parent: ['parent_id'], role: 'path' } },
  { type: 'date', when: [{ if: "zone = 'EU'", valuesKind: 'pastAt' }] },
  { values: [1], when: [{ column: 'zone', in: ['EU'], values: [2] }] },
];

export const PLUGIN = {
  name: 'digits',
  sources: { digit: { type: 'integer', values: () => ({ size: 10, at: (index: number) => index }) } },
};

export function configWith(keys: object, dialect = 'postgres') {
  const columns = [
    { name: 'id', mode: 'counter' },
    { name: 'zone', values: ['EU', 'US'] },
    { name: 'day', valuesRange: ['2025-01-01', '2025-12-31'] },
    { name: 'parent_id', nullable: true },
    { name: 'x', ...keys },
  ];
  const foreignKeys = [{ columns: ['parent_id'], references: { table: 't', columns: ['id'] } }];
  return {
    dialect,
    plugins: [PLUGIN],
    schemas: [{ name: 'public', tables: [{ name: 't', size: 5, columns, foreignKeys }] }],
  };
}

/** A valid config with the keys of the levels above a column. */
export const WHOLE_CONFIG = {
  $schema: 'schema.json',
  dialect: 'postgres',
  seed: 1,
  now: '2025-01-01',
  scanLimit: 1000,
  plugins: [PLUGIN],
  guesses: [{ names: ['size'], of: ['node'], types: ['text'], use: { values: ['S'] } }],
  export: {
    processors: [{ dropColumns: ['id'], tables: ['nodes'] }, { schemaTransform: { name: 'a', template: { b: 'c' } } }],
  },
  schemaDefaults: { tableDefaults: { writeable: true } },
  tableDefaults: { size: 4 },
  columnDefaults: { shuffleQuality: 'low' },
  schemas: [
    {
      name: 'public',
      views: [{ name: 'one', sql: 'SELECT 1', materialized: false }],
      tables: [
        {
          name: 'nodes',
          label: 'Node',
          preferredSize: 5,
          aliases: [{ schema: 'public', name: 'knots' }],
          columns: [
            { name: 'id', type: 'integer' },
            { name: 'size' },
            { name: 'kind', values: [1, 2] },
            { name: 'up', nullable: true },
          ],
          primaryKey: { name: 'pk', columns: ['id'] },
          uniqueKeys: [
            { name: 'uq', columns: ['id', 'kind'], where: 'id > 0', nullsNotDistinct: true, deferrable: 'deferred' },
          ],
          foreignKeys: [{ columns: ['up'], references: { table: 'nodes', columns: ['id'] } }],
          checks: [{ name: 'ck', sql: 'id > 0' }],
          indexes: [{ name: 'ix', columns: ['size'], where: 'id > 0' }],
        },
        {
          name: 'paths',
          columns: [{ name: 'above' }, { name: 'below' }, { name: 'depth', type: 'integer' }],
          closureOf: {
            schema: 'public',
            table: 'nodes',
            parent: ['up'],
            ancestor: ['above'],
            descendant: ['below'],
            level: 'depth',
          },
        },
        {
          name: 'notes',
          dataset: {
            rows: [{ text: 'a' }, { text: 'b' }],
            sampling: 'shuffle',
            select: { range: [0, 1] },
            columns: { body: 'text' },
          },
          columns: [{ name: 'node', nullable: true }],
          foreignKeys: [
            {
              name: 'fk',
              columns: ['node'],
              references: { schema: 'public', table: 'nodes', columns: ['id'], where: { column: 'kind', in: [1] } },
              onDelete: 'set null',
              onDeleteColumns: ['node'],
              onUpdate: 'cascade',
              deferrable: 'immediate',
              enforced: true,
            },
          ],
        },
      ],
    },
  ],
};

const counter = { name: 'id', mode: 'counter' };
const referenceTo = (table: string, column: string) => ({ columns: [column], references: { table, columns: ['id'] } });

/** A valid config with the keys that only edition 2 takes. */
export const EDITION_2_CONFIG = {
  edition: 2,
  password: 'demo',
  schemas: [
    {
      name: 'public',
      tables: [
        {
          name: 'hosts',
          size: 3,
          columns: [counter, { name: 'password_hash', type: 'text' }, { name: 'currency', values: ['EUR', 'USD'] }],
          rows: [{ id: 1, currency: 'EUR' }],
        },
        {
          name: 'rooms',
          size: 6,
          columns: [
            counter,
            { name: 'host_id' },
            { name: 'earned', type: 'integer', sumOf: 'stays.price' },
            { name: 'visits', type: 'integer', countOf: 'stays' },
          ],
          foreignKeys: [referenceTo('hosts', 'host_id')],
          ownedBy: 'host_id',
        },
        {
          name: 'stays',
          columns: [
            counter,
            { name: 'room_id', childrenPerParent: [1, 3] },
            { name: 'price', type: 'integer', valuesRange: [50, 90] },
            { name: 'currency', type: 'text', copyOf: 'room.host.currency' },
            { name: 'check_in', type: 'date' },
            { name: 'check_out', type: 'date' },
          ],
          foreignKeys: [referenceTo('rooms', 'room_id')],
          periods: { start: 'check_in', end: 'check_out', per: 'room' },
        },
      ],
    },
  ],
};

export type Path = readonly string[];

/** The path of every value within `data`, after its own. */
export function pathsIn(data: unknown): Path[] {
  const members = typeof data === 'object' && data !== null ? Object.entries(data) : [];
  return [[], ...members.flatMap(([key, member]) => pathsIn(member).map((path) => [key, ...path]))];
}

export function replaced(data, [key, ...rest]: Path, value: unknown) {
  if (key === undefined) return value;
  return Object.assign(Array.isArray(data) ? [...data] : { ...data }, { [key]: replaced(data[key], rest, value) });
}

/** Reads the first rows of every table whose name SQL can spell. */
export async function readAll(database, dialect = 'postgres') {
  const quote = (name: string) =>
    /^m/.test(dialect) ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`;
  for (const { schema, name } of database.explain().filter((it) => it.name.length < 64 && it.schema.length < 64))
    await database.query(`SELECT * FROM ${schema === 'public' ? '' : `${quote(schema)}.`}${quote(name)} LIMIT 5`);
}

/** `works`, `refused` for a config error whose every problem has a place, a cause and a remedy, or else the error. */
export async function outcomeOf(start: () => Promise<unknown>, isSql = false) {
  try {
    await start();
    return 'works';
  } catch (error) {
    const isClear = ({ place, message }) =>
      place !== '' && /[.?:] \S|\.$/.test(message) && !/'undefined'|call stack/.test(message);
    const isRefusal =
      error instanceof HoloError && (error.problems?.every(isClear) ?? /^(54|0A)|PLUGIN/.test(error.code));
    // SQL that is only run with a statement fails then, as the server would fail it.
    if (isSql && error instanceof DatabaseError) return 'refused';
    return isRefusal ? 'refused' : error;
  }
}
