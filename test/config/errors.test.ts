import { ConfigError, type TableConfig } from '@holorm/core';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkTables } from './laws.fixture.ts';
import { id, problemsOf, refersTo, schemaOf, tablesOf, tableWith } from './tables.fixture.ts';

it.each<[object, RegExp]>([
  [{ valuesRange: [1] }, /must be a list of 2, not a list of 1\. Example: valuesRange: \[1, 100\]/],
  [{ valuesRange: [5, 1] }, /runs backwards\. Put the lower bound first/],
  [{ valuesRange: ['a', 1] }, /takes numbers for this type, not 'a'/],
  [{ valuesRange: [1, 40_000], type: 'smallint' }, /out of range for type smallint\. Change valuesRange or the type/],
  [{ valuesRange: [0, 90_000], type: 'time' }, /seconds of the day\. Keep it within \[0, 86400\]/],
  [{ type: 'varchr(4)' }, /Unknown type 'varchr\(4\)'\. Did you mean 'varchar'/],
  [{ type: 'numeric(0)' }, /must be between 1 and 1000\. Example/],
  [{ type: 'tid' }, /no default values of type tid\. List some values, or make the column nullable/],
  [{ values: [] }, /is empty\. List some values, or make the column nullable/],
  [{ values: ['abcd'], type: 'char(3)' }, /'abcd' is no character\(3\).*Change the value or the type/],
  [{ values: [1], valuesPattern: 'a' }, /values and valuesPattern cannot be combined\. Keep one/],
  [{ valuesBundle: 'citys' }, /Did you mean 'cities'/],
  [{ valuesResource: 'a.txt' }, /Only loadConfig reads files/],
  [{ valuesPattern: '[a' }, /'\[' that is never closed, near character 2\. Mend it/],
  [{ valuesPattern: '(a)\\1' }, /back-reference.*Use valuesDynamicPattern/],
  [{ valuesPattern: 'a{5}', type: 'varchar(3)' }, /allows 5 characters, but the type holds 3\. Shorten it/],
  [{ valuesPattern: '([ab]){0,40}a[ab]{30}' }, /too long or intricate to count\. Simplify it/],
  [{ valuesPattern: '('.repeat(5000) }, /nests more than 100 groups/],
  [{ valuesPattern: '20\\d\\d-0[1-9]-([12]\\d|3[01])', type: 'date' }, /gives a value that is no date/],
  [
    { valuesPattern: '[A-C]{2}', unique: true },
    /has 9 values for 200 rows\. Allow more values, or lower the size to 9/,
  ],
  [{ valuesDynamicPattern: '(a{1,4})-\\1', type: 'varchar(8)' }, /allows 9 characters, but the type holds 8/],
  [{ valuesDynamicPattern: '(((){1000}){1000}){1000}' }, /repeats millions of times/],
  [{ valuesDynamicPattern: '(?=b)a' }, /assertions that 2000 random strings all failed/],
  [{ valuesDynamicPattern: 'a+', unique: true }, /its values may repeat\. Use values, valuesRange, valuesPattern/],
  [{ valuesForeignColumn: ['x'] }, /from itself\. Name another column/],
  [{ valuesForeignColumn: ['tt', 'id'] }, /no table 'tt'\. Did you mean 't'/],
  [{ mode: 'fixed', values: [1, 2] }, /2 values for 200 rows\. Add values, or remove the size/],
  [{ mode: 'fixed', values: [1], nullCount: 1 }, /takes its NULLs from the list/],
  [{ mode: 'enum' }, /An enum needs its labels\. Example/],
  [{ mode: 'enum', values: ['a'], defaultValue: 'b' }, /invalid input value for enum/],
  [{ mode: 'counter', nullCount: 3 }, /in the primary key, but NULLs are asked for/],
  [{ sourceFactory: 'com.acme.MySource' }, /is a Java class, which cannot run here\. Port it to a function/],
  [{ sourceFactory: () => 5 }, /must return a function\. Example/],
  [{ ignore: true, nullable: false }, /can hold neither\. Give it one/],
])('refuses %j, and names the column and the remedy', (keys, expected) => {
  const problems = problemsOf(() => tableWith(keys, 200));
  expect(problems).toEqual([expect.stringMatching(expected)]);
  expect(problems[0]).toMatch(/^app\.t\.x: /);
});

const child = (keys: object, more: Partial<TableConfig> = {}) => ({
  name: 'c',
  columns: [{ name: 'x', ...keys }],
  foreignKeys: [refersTo('p', ['x'])],
  ...more,
});

it.each<[TableConfig[], RegExp]>([
  [
    [{ name: 'p', size: 0, columns: [id] }, child({}, { size: 1 })],
    /app\.p, which has no rows to refer to\. Give it some/,
  ],
  [[{ name: 'p', size: 3e9, columns: [id] }, child({ type: 'integer' })], /of type integer refers to it.*Use bigint/],
  [[{ name: 'p', columns: [id] }, child({ type: 'uuid' })], /^app\.c\.x: app\.p\.id holds '1', which is no uuid/],
  [
    [{ name: 'p', columns: [id] }, child({ values: [1] })],
    /refers to app\.p, which gives it its values\. Remove values/,
  ],
  [
    [{ name: 'p', columns: [{ name: 'id', valuesForeignColumn: ['c', 'x'] }] }, child({})],
    /app\.c\.x → app\.p\.id → app\.c\.x/,
  ],
  [[{ name: 'p', columns: [id], primaryKey: ['idd'] }], /no column 'idd'\. Did you mean 'id'/],
  [[{ name: 'p' }, { name: 'p' }], /already a table or view named 'p'/],
  [
    [{ name: 'p', columns: [{ name: 'x', mode: 'fixed', values: [1, 2, 1], unique: true }] }],
    /row 3 repeats an earlier one/,
  ],
])('refuses tables that cannot be, case %#', (tables, expected) => {
  expect(problemsOf(() => tablesOf(tables))).toEqual([expect.stringMatching(expected)]);
});

it('reports the problems of several columns and tables together, under their labels', () => {
  const columns = [
    { name: 'a', label: 'User.a', valuesRange: [2, 1] },
    { name: 'b', valuesPattern: '(' },
  ];
  const problems = problemsOf(() =>
    tablesOf([
      { name: 'users', columns },
      { name: 'other', columns: columns.slice(1) },
    ]),
  );
  expect(problems.map((problem) => problem.split(':')[0])).toEqual(['User.a', 'app.users.b', 'app.other.b']);
});

it('answers any mix of keys with sound rows or a ConfigError, and nothing else', async () => {
  const literal = fc.constantFrom(
    0,
    1,
    -3,
    40,
    2.5,
    1e12,
    2n ** 70n,
    '7',
    'a',
    '',
    '2020-01-01',
    '10:00',
    true,
    null,
    [1],
    {},
  );
  const choices = {
    type: fc.constantFrom(
      ...'text varchar(3) char(2) smallint bigint numeric(4,1) real boolean date time timestamp(0) interval uuid jsonb json int[] text[] enum citext inet void'.split(
        ' ',
      ),
    ),
    mode: fc.constantFrom('counter', 'fixed', 'enum', 'default'),
    values: fc.array(literal, { maxLength: 4 }),
    valuesRange: fc.tuple(literal, literal),
    valuesBundle: fc.constant('months'),
    valuesPattern: fc.constantFrom('[0-9]{1,4}', '[a-b ]{0,2}', '[1-9]\\.[0-9]{3}', '[aA][a-z]', '', '[1-9]{5}'),
    valuesDynamicPattern: fc.constant('[1-9]'),
    valuesForeignColumn: fc.constantFrom(['x'], ['y'], ['p', 'x'], ['p', 'y']),
    nullCount: fc.constantFrom(0, 2, 1000),
    nullable: fc.boolean(),
    unique: fc.constant(true),
    ignore: fc.constant(true),
    identity: fc.constant('always'),
    defaultValue: literal,
    distributionQuality: fc.constant('high'),
    when: fc.constantFrom([{ column: 'kind', in: [1], ignore: true }], [{ column: 'kind', in: [2], values: ['1'] }]),
  };
  const pairs = Object.entries(choices).map(([key, values]) =>
    fc.tuple(fc.constant(key), values as fc.Arbitrary<unknown>),
  );
  const keys = fc.array(fc.oneof(pairs[0]!, ...pairs), { maxLength: 4 }).map(Object.fromEntries);
  const sizes = fc.constantFrom(undefined, 0, 1, 3, 40, 1e10);
  const tableOf = (name: string, size: unknown, x: object, y: object) => ({
    name,
    size,
    columns: [
      { name: 'x', ...x },
      { name: 'y', ...y },
      { name: 'kind', values: [1, 2, 3] },
    ],
  });
  let built = 0;
  const isAnswered = fc.property(sizes, sizes, keys, keys, keys, (size, parents, x, y, key) => {
    const tables = [tableOf('t', size, x, y), tableOf('p', parents, key, { mode: 'counter' })];
    let compiledSchema: ReturnType<typeof schemaOf>;
    try {
      compiledSchema = schemaOf({ schemas: [{ name: 'app', tables }] });
    } catch (error) {
      if (error instanceof ConfigError) return;
      throw error;
    }
    built++;
    checkTables(compiledSchema.tables);
  });
  await fc.assert(isAnswered, { seed: 1, numRuns: 1000 });
  expect(built).toBeGreaterThan(200);
});
