import type { ColumnConfig, SourceFactory } from '@holorm/core';
import { describe, expect, it } from 'vitest';
import { checkTables } from './laws.fixture.ts';
import { columnOf, id, schemaOf, tablesOf, tableWith, tally, textsOf } from './tables.fixture.ts';

type Keys = Omit<ColumnConfig, 'name'>;

/** The column's cells, once it has passed every law. */
function cells(keys: Keys, size: number, seed = 0) {
  const table = tableWith(keys, size, seed);
  checkTables([table]);
  return textsOf(table);
}
const sorted = (keys: Keys, size: number) => cells({ ...keys, shuffleQuality: 'noop' }, size);

describe('defaults', () => {
  it('are 50 rows that cannot be written, under seed 0', () => {
    const tables = [{ name: 't', columns: [{ name: 'x' }] }];
    const [table] = schemaOf({ schemas: [{ name: 'app', tables }] }).tables;
    expect(table).toMatchObject({ size: 50, writeable: false });
    expect(textsOf(table!)).toEqual(cells({}, 50, 0));
    expect(textsOf(table!)).not.toEqual(cells({}, 50, 1));
  });

  it('merge key by key, the lower level winning, and an own source beats an inherited one', () => {
    const columns = [{ name: 'a' }, { name: 'b', valuesPattern: 'x', nullCount: 0 }, id];
    const [first, second] = schemaOf({
      tableDefaults: { size: 9, writeable: true },
      columnDefaults: { values: ['root'], nullCount: 1, shuffleQuality: 'noop' },
      schemaDefaults: { tableDefaults: { size: 3 } },
      schemas: [
        { name: 'one', tables: [{ name: 't', columns }] },
        {
          name: 'two',
          tableDefaults: { size: 4 },
          columnDefaults: { valuesRange: [7, 7] },
          tables: [{ name: 't', writeable: false, columnDefaults: { nullCount: 2 }, columns }],
        },
      ],
    }).tables;
    expect([first!.writeable, second!.writeable]).toEqual([true, false]);
    expect(['a', 'b', 'id'].map((name) => textsOf(first!, name))).toEqual([
      ['root', 'root', null],
      ['x', 'x', 'x'],
      ['1', '2', '3'],
    ]);
    expect(textsOf(second!, 'a')).toEqual(['7', '7', null, null]);
  });
});

it.each<[Keys, string]>([
  [{ type: 'java.lang.Integer' }, 'integer'],
  [{ type: 'java.lang.Long' }, 'bigint'],
  [{ type: 'java.lang.Float' }, 'real'],
  [{ type: 'java.lang.String' }, 'text'],
  [{ type: 'java.lang.Character' }, 'character'],
  [{ type: 'java.math.BigDecimal' }, 'numeric'],
  [{ type: 'java.time.LocalDate' }, 'date'],
  [{ type: 'java.time.Instant' }, 'timestamp with time zone'],
  [{ type: 'java.sql.Timestamp' }, 'timestamp without time zone'],
  [{ type: 'java.util.UUID' }, 'uuid'],
  [{ type: 'hu.webarticum.miniconnect.lang.LargeInteger' }, 'bigint'],
  [{ type: 'LargeInteger', valuesRange: [1, 2n ** 63n - 1n] }, 'bigint'],
  [{ type: 'LargeInteger', valuesRange: [1, 2n ** 63n] }, 'numeric'],
  [{ type: 'LargeInteger', values: [-(10n ** 30n), null] }, 'numeric'],
  [{ type: 'String[]' }, 'text[]'],
  [{ type: 'VARCHAR(9)' }, 'character varying'],
  [{ values: [1, 2] }, 'integer'],
  [{ values: [1, 2 ** 40] }, 'bigint'],
  [{ values: [1, 2.5] }, 'numeric'],
  [{ values: [true, null] }, 'boolean'],
  [{ values: [1, 'a'] }, 'text'],
  [{ values: [{ a: 1 }] }, 'jsonb'],
  [{ valuesRange: ['1', 10n ** 30n] }, 'numeric'],
  [{ valuesRange: ['2020-01-01', '2020-12-31'] }, 'date'],
  [{ defaultValue: true }, 'boolean'],
])('types %o as %s', (keys, type) => {
  const table = tableWith(keys, 10);
  checkTables([table]);
  expect(table.columns[0]!.type.name).toBe(type);
});

it.each<[string, Keys, (string | null)[]]>([
  ['counts', { mode: 'COUNTER' }, ['1', '2', '3']],
  ['keeps a fixed list as written', { mode: 'fixed', values: ['b', null, 'a', 'b'] }, ['b', null, 'a', 'b']],
  ['keeps a fixed bundle as written', { mode: 'fixed', valuesBundle: 'months' }, ['January', 'February', 'March']],
  ['orders an enum as declared', { mode: 'enum', values: ['z', 'a', 'm'] }, ['z', 'a', 'm']],
  ['drops duplicates, which do not weight', { values: ['b', 'a', 'b', 'b'] }, ['a', 'a', 'b', 'b']],
  ['puts NULLs last', { values: [1], nullCount: '2' }, ['1', null, null]],
  ['caps NULLs at the size', { values: [1], nullCount: 9n }, [null, null]],
  ['leaves Void NULL', { type: 'java.lang.Void' }, [null, null]],
  ['gives slot i the value ⌊i·M/N⌋', { valuesRange: [0, 2] }, ['0', '0', '0', '1', '1', '2', '2']],
  ['ranges past 2^53', { valuesRange: ['9007199254740992', 2n ** 53n + 1n] }, ['9007199254740992', '9007199254740993']],
  ['ranges over epoch days', { type: 'date', valuesRange: [-1, 0] }, ['1969-12-31', '1970-01-01']],
  [
    'ranges over epoch seconds',
    { type: 'timestamp', valuesRange: [59, 60] },
    ['1970-01-01 00:00:59', '1970-01-01 00:01:00'],
  ],
  ['ranges over seconds of the day', { type: 'time', valuesRange: [3599, 3600] }, ['00:59:59', '01:00:00']],
  ['ranges over seconds of the day in UTC', { type: 'timetz', valuesRange: [0, 1] }, ['00:00:00+00', '00:00:01+00']],
  ['sorts a range as text', { type: 'text', valuesRange: [9, 10] }, ['10', '9']],
  ['lists a pattern', { valuesPattern: '(a|b|a)\\-?' }, ['a', 'a-', 'b', 'b-']],
  ['converts a pattern', { type: 'integer', valuesPattern: '0?[89]|10' }, ['8', '9', '10']],
  [
    'reads a bundle by its resource',
    { valuesResource: 'hu/webarticum/holodb/values/log-levels.txt' },
    ['DEBUG', 'ERROR', 'FATAL', 'INFO', 'TRACE', 'WARN'],
  ],
])('%s', (_, keys, expected) => {
  expect(sorted(keys, expected.length)).toEqual(expected);
});

const countOf = (keys: Keys) =>
  tablesOf([{ name: 't', preferredSize: 1e9, columns: [{ name: 'x', unique: true, ...keys }] }])[0]!.size;

it('has bundles of the documented sizes', () => {
  const sizes = {
    cities: 100,
    colors: 147,
    countries: 197,
    forenames: 100,
    'female-forenames': 100,
    'male-forenames': 100,
    surnames: 100,
    fruits: 26,
    'log-levels': 6,
    lorem: 49,
    months: 12,
    weekdays: 7,
  } as const;
  const names = Object.keys(sizes) as (keyof typeof sizes)[];
  expect(Object.fromEntries(names.map((name) => [name, countOf({ valuesBundle: name })]))).toEqual(sizes);
});

it.each([
  ['a*', 13],
  ['a+', 12],
  ['(ab)*', 4],
  ['(ab)+', 3],
  ['.', 95],
  ['[^a-z]', 69],
  ['[a\\-z]', 3],
  ['^\\d{2}$', 100],
])('counts %s as %d strings', (valuesPattern, count) => {
  expect(countOf({ valuesPattern })).toBe(count);
});

it.each<Keys>([
  { valuesPattern: '[A-Z]{3}-[0-9]{20}' },
  { valuesPattern: '[1-9][0-9]{0,3}\\.[0-9]{2}', type: 'java.math.BigDecimal' },
  { valuesRange: ['-1000000000000000000000', '1000000000000000000000'] },
  { valuesRange: [0, 1e6], type: 'interval' },
  { valuesRange: [1, 1e15], distributionQuality: 'high', nullCount: 12_345 },
  { valuesBundle: 'cities', distributionQuality: 'high', shuffleQuality: 'very_low' },
  { valuesRange: [1, 9], type: 'integer[]' },
])('searches %o in 10^12 rows', (keys) => {
  const table = tableWith(keys, 1e12);
  expect(table.columns[0]!.source.order?.filled).toBe(1e12 - Number(keys.nullCount ?? 0));
  checkTables([table]);
});

it('makes a column nullable by a nullCount of 0', () => {
  expect([{}, { nullCount: 0 }].map((keys) => tableWith(keys, 5).columns[0]!.nullable)).toEqual([false, true]);
  expect(cells({ nullCount: 0 }, 50)).not.toContain(null);
});

it('makes a counter a key that inserts draw from', () => {
  const table = tableWith({ mode: 'counter' }, 5);
  expect([table.columns[0]!.identity, table.uniqueKeys]).toEqual([
    'counter',
    [{ name: 't_pkey', primary: true, columns: [0] }],
  ]);
});

it('refuses other values in an enum, and converts a default', () => {
  const [column] = tableWith({ mode: 'enum', values: ['a', 'b'], defaultValue: 'b' }, 5).columns;
  expect(() => column!.type.parse('c')).toThrow('invalid input value for enum');
  expect(column!.default).toEqual({ value: 'b' });
});

it('lets counts depend on the seed only at high quality', () => {
  const counts = (distributionQuality: Keys['distributionQuality'], seed: number) =>
    [...tally(cells({ valuesRange: [1, 7], distributionQuality }, 100, seed))].sort();
  expect(counts('low', 1)).toEqual(counts('medium', 2));
  expect(counts('high', 1)).not.toEqual(counts('high', 2));
});

it.each(['(a|b){3}-\\1', '(?=.*1)[a1]{4}', '\\w+@\\w{2,5}\\.com'])(
  'draws matches of the dynamic pattern %s',
  (source) => {
    const texts = cells({ valuesDynamicPattern: source, nullCount: 5 }, 60).filter((text) => text !== null);
    expect(texts.filter((text) => new RegExp(`^${source}$`).test(text))).toHaveLength(55);
    expect(new Set(texts).size).toBeGreaterThan(4);
  },
);

it.each([
  ['phrase', /^[a-z]+( [a-z]+)+$/],
  ['title', /^[A-Z][a-z]+( [A-Z][a-z]+)+$/],
  ['sentence', /^[A-Z][a-z ]+\.$/],
  ['paragraph', /^([A-Z][a-z ]+\. ?){3,}$/],
  ['markdown', /^# .+\n\n## .+\n\n/],
  ['html', /^<h1>.+<\/h1>\n<h2>.+<\/h2>\n<p>/],
] as const)('writes a %s, and cuts it to its type', (valuesTextKind, form) => {
  for (const text of cells({ valuesTextKind }, 20)) expect(text).toMatch(form);
  for (const text of cells({ valuesTextKind, type: 'varchar(9)' }, 20)) expect(text).toMatch(/^.{1,9}$/s);
});

it('takes values from a column that is named in any of three ways, before or after', () => {
  const foreign = (name: string, ...valuesForeignColumn: string[]) => ({ name, valuesForeignColumn });
  const codes = (letter: string) => ({ name: 'code', valuesPattern: `${letter}[0-9]{4}`, nullCount: 0 });
  const columns = [
    foreign('a', 'code'),
    foreign('b', 'later', 'code'),
    foreign('c', 'other', 'later', 'code'),
    codes('a'),
  ];
  const { tables } = schemaOf({
    schemas: [
      {
        name: 'app',
        tables: [
          { name: 't', columns },
          { name: 'later', size: 7, columns: [codes('b')] },
        ],
      },
      { name: 'other', tables: [{ name: 'later', size: 500, columns: [codes('c')] }] },
    ],
  });
  checkTables(tables);
  for (const [i, name] of ['a', 'b', 'c'].entries()) {
    expect(textsOf(tables[i]!, 'code')).toEqual(expect.arrayContaining(textsOf(tables[0]!, name)));
    expect(columnOf(tables[0]!, name).source.order).toBeDefined();
  }
});

it('mirrors columns with one seedKey, and changes no column when another is added', () => {
  const range = { valuesRange: [1, 1000] };
  const columns = [
    { name: 'a', seedKey: 1, ...range },
    { name: 'b', seedKey: '1', ...range },
    { name: 'x', ...range },
  ];
  const [table] = tablesOf([{ name: 't', columns }]);
  expect(textsOf(table!, 'a')).toEqual(textsOf(table!, 'b'));
  expect(textsOf(table!, 'a')).not.toEqual(textsOf(table!));
  expect(textsOf(table!)).toEqual(cells(range, 50));
});

it('computes cells by a custom source, with its data', () => {
  const sourceFactory: SourceFactory =
    ({ data, column, size }) =>
    (row) =>
      `${column} ${data} ${row + 1}/${size}`;
  expect(cells({ sourceFactory, sourceFactoryData: 'no.' }, 2)).toEqual(['x no. 1/2', 'x no. 2/2']);
});

it('gives some rows other keys', () => {
  const kind = { name: 'kind', values: ['cat', 'dog', 'eel'] };
  const when = [
    { column: 'kind', in: ['dog'], values: ['woof'] },
    { column: 'kind', in: ['eel'], ignore: true },
  ];
  const tables = tablesOf([{ name: 't', columns: [kind, { name: 'x', values: ['meow'], nullCount: 0, when }] }]);
  checkTables(tables);
  const sounds = { cat: 'meow', dog: 'woof', eel: null };
  expect(textsOf(tables[0]!)).toEqual(textsOf(tables[0]!, 'kind').map((name) => sounds[name as 'cat']));
});
