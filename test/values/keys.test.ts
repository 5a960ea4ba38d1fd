import { describe, expect, test } from 'vitest';
import { KIND_NAMES } from '../../packages/core/src/generate/vocabulary/kind-names.ts';
import { cells, count, described, id, open, refersTo, tableOf } from './support.ts';

const BASES = [
  { name: 'zone', values: ['EU', 'US', 'JP'] },
  { name: 'n', valuesRange: [1, 20] },
  { name: 'start', valuesRange: ['2025-01-01 00:00', '2025-06-01 00:00'] },
];

/** Keys, a condition that every row meets, and whether the column can be sorted or at least looked up. */
const CASES = [
  [{ valuesRange: [9.99, 500], step: 0.01 }, "x BETWEEN 9.99 AND 500 AND x::text ~ '\\.\\d\\d$'", 'sortable'],
  [{ valuesRange: [0.5, 1], type: 'numeric(4,3)' }, 'x BETWEEN 0.5 AND 1', 'sortable'],
  [{ valuesRange: [-1, 1], step: 0.25, type: 'real' }, 'x * 4 = round(x * 4)', 'sortable'],
  [{ valuesRange: [5, 100], step: 5 }, 'x % 5 = 0', 'sortable'],
  [{ valuesRange: ['2020-01-01', 'now'] }, "x BETWEEN '2020-01-01' AND '2026-01-01'", 'sortable'],
  [
    { valuesRange: ['now-30d', 'now'], step: '1 minute' },
    "x >= '2025-12-02' AND extract(second FROM x) = 0",
    'sortable',
  ],
  [{ valuesRange: ['2024-01-31', '2025-12-31'], step: '1 month' }, 'extract(day FROM x + 1) = 1', 'sortable'],
  [{ valuesRange: ['09:00', '17:00'], step: '30 minutes' }, 'extract(minute FROM x) IN (0, 30)', 'sortable'],
  [{ valuesRange: ['5 minutes', '2 hours'] }, "x BETWEEN '5 minutes' AND '2 hours'", 'sortable'],
  [
    { valuesRange: ['now-1y', 'now'], type: 'date', distribution: { kind: 'normal', mean: 100, stddev: 2 } },
    "x BETWEEN '2025-03-20' AND '2025-05-05'",
    'sortable',
  ],
  [{ valuesBundle: 'cities', uniqueValues: 7 }, '(SELECT count(*) FROM (SELECT DISTINCT x FROM t) d) = 7', 'sortable'],
  [{ mode: 'counter', format: 'C%013d' }, "x = 'C' || lpad(id::text, 13, '0')", 'sortable'],
  [{ mode: 'counter', prefix: 'no. ', unique: true }, "x = 'no. ' || id", 'searchable'],
  [{ valuesRange: [0, 2 ** 50], format: '0x%013x' }, "x ~ '^0x[0-9a-f]{13}$'", 'sortable'],
  [{ valuesRange: [-5000, 5000], format: '%X%%' }, "x ~ '^-?[0-9A-F]+%$'", 'searchable'],
  [{ valuesPattern: '[a-z]{2,6}', prefix: 'id:' }, "x LIKE 'id:%'", 'sortable'],
  [{ valuesPattern: '[a-z]{2,6}', suffix: 'z' }, "x LIKE '%z'", 'searchable'],
  [{ values: ['a', 'b'], weights: [1, 0], suffix: '!' }, "x = 'a!'", 'sortable'],
  [{ expr: 'n * 2', format: '#%03d' }, "x = '#' || lpad((n * 2)::text, 3, '0')", 'scanned'],
  [
    { valuesBy: { column: 'zone', values: { EU: ['DE', 'FR'], US: ['CA', 'TX'], JP: ['DE'] } } },
    "(zone = 'US') = (x IN ('CA', 'TX'))",
    'sortable',
  ],
  [{ valuesBy: { column: 'n', values: { 3: [30, 31] } }, nullable: true }, '(n = 3) = (x IS NOT NULL)', 'sortable'],
  [{ after: 'start', within: '3 days' }, "x > start AND x <= start + interval '3 days'", 'sortable'],
  [{ after: 'start', type: 'date', nullRatio: 0.3 }, 'x IS NULL OR x > start', 'sortable'],
  [{ after: 'start', nullRatio: 0.99 }, 'x IS NULL OR x > start', 'sortable'],
  [{ after: 'n', within: 5 }, 'x - n BETWEEN 1 AND 5', 'sortable'],
  [{ after: ['n', 'id'], type: 'numeric' }, 'x > n AND x > id', 'scanned'],
  [{ expr: 'n * 1.5' }, 'x = n * 1.5', 'scanned'],
  [
    { values: [1], when: [{ if: "zone = 'EU' AND n > 5", valuesRange: [7, 9] }] },
    "(zone = 'EU' AND n > 5) = (x > 1)",
    'searchable',
  ],
  [{ type: 'integer', generate: ({ row, index }) => row.n + (index % 2) }, 'x = n + (id - 1) % 2', 'scanned'],
  [{ faker: 'number.int', args: [{ min: 3, max: 5 }] }, 'x BETWEEN 3 AND 5', 'scanned'],
  [{ faker: 'date.past' }, "x BETWEEN '2025-01-01' AND '2026-01-01'", 'scanned'],
  [
    { valuesKind: 'person' },
    "x->>'email' LIKE lower(x->>'firstName') || '%' || lower(x->>'lastName') || '@example.___'",
    'scanned',
  ],
  [
    { items: { fields: { sku: { valuesRange: [1, 9], prefix: 'S' } } }, length: [2, 2] },
    "x->1->>'sku' ~ '^S\\d$'",
    'scanned',
  ],
] as const;

describe.for([1, 300, 1e12])('among %d rows', (size) => {
  test.for(CASES)('%j', async ([keys, holds, access], { skip }) => {
    skip('uniqueValues' in keys && size === 1, 'One row has one value.');
    const database = await tableOf([...BASES, { name: 'x', ...keys }], size);
    expect(await cells(database, `SELECT coalesce(${holds}, false) FROM t LIMIT 300`)).toEqual(
      Array(Math.min(size, 300)).fill(true),
    );
    const { sortable, searchable } = described(database, 'x');
    if (size > 300) expect(sortable ? 'sortable' : searchable ? 'searchable' : 'scanned').toBe(access);
  });
});

describe.for(['postgres', 'mariadb', 'sqlite'] as const)('in %s', (dialect) => {
  test.for(KIND_NAMES)('the kind %s keeps the laws', async (valuesKind) => {
    const database = await tableOf([{ name: 'x', valuesKind }], 1e6, {}, { dialect });
    expect(described(database, 'x').sortable).toBe(valuesKind !== 'person');
  });
});

test('a base always gives the same value, and different bases differ', async () => {
  const database = await tableOf([...BASES, { name: 'x', valuesBundle: 'cities', baseColumn: ['zone', 'n'] }], 3000);
  expect(await cells(database, 'SELECT 1 FROM t GROUP BY zone, n HAVING count(DISTINCT x) > 1')).toEqual([]);
  expect((await cells(database, 'SELECT DISTINCT x FROM t')).length).toBeGreaterThan(35);
});

test('delays vary from row to row', async () => {
  const database = await tableOf([...BASES, { name: 'x', after: 'start', within: '10 days' }], 5000);
  expect((await cells(database, 'SELECT DISTINCT extract(day FROM x - start) FROM t')).length).toBeGreaterThan(7);
});

test("a moment can follow a parent's", async () => {
  const database = await open([
    {
      name: 'orders',
      columns: [id, { name: 'customerId' }, { name: 'at', after: 'customer.start', within: '1 day' }],
      foreignKeys: [refersTo('people', 'customerId')],
    },
    { name: 'people', columns: [id, ...BASES] },
  ]);
  expect(
    await count(
      database,
      `at > start AND at <= start + interval '1 day'`,
      'orders JOIN people ON people.id = "customerId"',
    ),
  ).toBe(50);
});

test('30% of parcels are delivered, and only those have a date', async () => {
  const database = await tableOf(
    [
      { name: 'delivered_at', type: 'timestamptz', nullRatio: 1, when: [{ if: 'delivered', nullRatio: 0 }] },
      { name: 'delivered', probability: 0.3 },
    ],
    1000,
  );
  const filters = [
    'delivered',
    'delivered_at IS NOT NULL',
    "delivered AND delivered_at > '2000-01-01'",
    'NOT delivered_at IS NULL AND delivered = true',
  ];
  for (const where of filters) expect(await count(database, where), where).toBe(300);
});

test('numColumns repeats a spec, and an omitted column only helps', async () => {
  const database = await tableOf([
    { name: 'secret', valuesRange: [1, 9], omit: true },
    { name: 'email', numColumns: 2, type: 'text' },
    { name: 'twice', expr: 'secret * 2' },
  ]);
  const { rows } = await database.query('SELECT * FROM t WHERE twice % 2 = 0 AND email_0 <> email_1');
  expect([rows.length, Object.keys(rows[0])]).toEqual([200, ['id', 'email_0', 'email_1', 'twice']]);
  await expect(database.query('SELECT secret FROM t')).rejects.toMatchObject({ code: '42703' });
  expect((await database.query("INSERT INTO t VALUES (DEFAULT, 'a', 'b', 1) RETURNING twice")).rows).toEqual([
    { twice: 1 },
  ]);
});

test('init runs once, and functions and Faker give the same cell at every read', async () => {
  let calls = 0;
  const database = await tableOf([
    { name: 'x', init: () => ++calls, generate: ({ state, random }) => `${state} ${random()} ${random()}` },
    { name: 'y', faker: 'location.city', locale: 'ja' },
  ]);
  const forwards = await cells(database, "SELECT x || ' ' || y FROM t ORDER BY id");
  expect((await cells(database, "SELECT x || ' ' || y FROM t ORDER BY id DESC")).reverse()).toEqual(forwards);
  expect([calls, new Set(forwards).size, forwards[0]]).toEqual([
    1,
    200,
    expect.stringMatching(/^1 (0\.\d+) (?!\1)\S+ \P{ASCII}+$/u),
  ]);
});

test('now can be the clock', async () => {
  const database = await tableOf([{ name: 'x', valuesRange: ['now-1h', 'now'] }], 10, {}, { now: 'now' });
  expect(await count(database, "x BETWEEN now() - interval '2 hours' AND now()")).toBe(10);
});

test.for([
  [
    [
      { name: 'a', expr: 'b + 1' },
      { name: 'b', after: 'c' },
      { name: 'c', baseColumn: 'a' },
    ],
    /each other: public.t.a → public.t.b → public.t.c → public.t.a/,
  ],
  [
    [
      { name: 'a', generate: ({ row }) => row.b },
      { name: 'b', generate: ({ row }) => row.a },
    ],
    /each other: public.t.a → public.t.b → public.t.a/,
  ],
  [[{ name: 'x', expr: 'nope + 1' }], /public.t.x: Its SQL fails: column "nope" does not exist/],
  [[{ name: 'x', after: 'strat' }], /Did you mean 'start'/],
  [[{ name: 'x', after: 'zone', type: 'date' }], /two dates, two times or two numbers/],
  [[{ name: 'x', after: 'owner.start' }], /has no reference 'owner'/],
  [[{ name: 'x', within: '1 day' }], /within needs after/],
  [[{ name: 'x', values: [1, 2], weights: [1] }], /1 weights for 2 values/],
  [
    [{ name: 'x', values: [1, 2], weights: [1, 1], distribution: 'zipf' }],
    /weights and distribution cannot be combined/,
  ],
  [[{ name: 'x', distribution: { kind: 'normal', sigma: 2 } }], /takes mean and stddev. Remove sigma/],
  [[{ name: 'x', distribution: 'norml' }], /Did you mean 'normal'/],
  [
    [{ name: 'x', valuesRange: [1, 9], distribution: { kind: 'normal', mean: 900, stddev: 1 } }],
    /puts nothing between 1 and 9/,
  ],
  [[{ name: 'x', valuesRange: [1, 300], distribution: 'zipf', unique: true }], /is unique, but .* with stated shares/],
  [[{ name: 'x', valuesRange: [1, 9], step: 0.5, type: 'integer' }], /integer cannot hold steps of 0.5/],
  [[{ name: 'x', valuesRange: [1, 9], step: 0 }], /step must be above 0/],
  [[{ name: 'x', valuesRange: [1, 9], uniqueValues: 10 }], /there are 9 values/],
  [[{ name: 'x', format: '%d and %d' }], /exactly one of/],
  [[{ name: 'x', valuesRange: [1, 9999], prefix: 'ABC', type: 'varchar(5)' }], /too long/],
  [[{ name: 'x', valuesKind: 'email', type: 'varchar(5)' }], /No email fits/],
  [[{ name: 'x', valuesBy: { column: 'zone', values: { EU: [1] } } }], /no list for 'JP'/],
  [[{ name: 'x', when: [{ values: [1] }] }], /either if, or column and in/],
  [[{ name: 'x', omit: true, unique: true }], /Remove omit/],
  [[{ name: 'x', faker: 'person.firstname' }], /Did you mean 'person.firstName'/],
  [[{ name: 'x', faker: 'person.firstName', locale: '../en' }], /no locale/],
])('%j is refused with its cause', async ([columns, message]) => {
  await expect(tableOf([...BASES, ...columns])).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringMatching(message),
  });
});
