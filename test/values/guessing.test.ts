import { describe, expect, test } from 'vitest';
import { BUILT_IN } from '../../packages/core/src/generate/guess/rules.ts';
import { cells, columnsOf, count, described, id, open, refersTo, tableOf } from './support.ts';

test.for([
  ['users', 'name text', /^[A-Z][a-z]+ [A-Z][a-z]+$/],
  [
    'Product',
    'name text',
    /^(Classic|Compact|Deluxe|Essential|Everyday|Handmade|Heritage|Minimal|Modern|Nordic|Premium|Rustic|Signature|Studio|Urban|Vintage) /,
  ],
  ['t', 'contactEmail text', /^[a-z.]+@example\.(com|net|org)$/],
  ['t', 'EMAIL_ADDRESS varchar(12)!', /^\w+@a\.test$/],
  ['t', 'website text', /^https:\/\/[a-z-]+\.example\.(com|net|org)$/],
  ['t', 'avatar_url text', /^https:\/\/images\.example\.com\/.+\.jpg$/],
  ['t', 'mobileNumber text', /^\+1-\d{3}-555-01\d\d$/],
  ['t', 'country char(2)', /^[A-Z]{2}$/],
  ['t', 'currency char(3)', /^(EUR|USD|GBP|JPY|ARS|AUD|BRL|CAD|CHF|DKK|INR|KES|MXN|NZD|PLN|SEK|ZAR)$/],
  ['t', 'locale text', /^[a-z]{2}-[A-Z]{2}$/],
  ['t', 'resetToken varchar(20)', /^[\da-f]{20}$/],
  ['t', 'unitPrice numeric(8,2)', /^\d+\.99$/],
  ['t', 'price numeric(3,2)', /^[4-9]\.99$/],
  ['t', 'rating smallint', /^[1-5]$/],
  ['t', 'lat float8', /^-?\d\d?(\.\d+)?$/],
  ['t', 'retryCount int', /^(\d|10)$/],
  ['t', 'externalId text', /^[\da-f-]{36}$/],
  ['t', 'birthDate date', /^(19[5-9]|200)\d-/],
  ['t', 'tags text[]', /^\{[a-z,]+\}$/],
  ['posts', 'status varchar(20)', /^(draft|published|archived)$/],
] as const)('%s.%s looks like %s', async ([name, column, form]) => {
  const [spec] = columnsOf(column);
  const texts = await cells(
    await open([{ name, size: 500, columns: [spec] }]),
    `SELECT "${spec.name}"::text FROM "${name}"`,
  );
  expect(texts.filter((text) => !form.test(text))).toEqual([]);
  expect(new Set(texts).size).toBeGreaterThan(2);
});

const TYPES = {
  text: ['text', 'varchar(14)', 'char(40)'],
  array: ['text[]'],
  json: ['jsonb'],
  integer: ['smallint', 'integer'],
  bigint: ['bigint'],
  decimal: ['numeric(3,1)', 'real'],
  boolean: ['boolean'],
  timestamp: ['timestamp'],
  date: ['date'],
  time: ['time'],
};

describe.for(['postgres', 'mariadb', 'sqlite'] as const)('in %s', (dialect) => {
  test.for(BUILT_IN)('every rule for %s keeps the laws, unique or not', async ([classes, rules]) => {
    const types = classes
      .split(' ')
      .flatMap((name) => TYPES[name])
      .filter((type) => dialect === 'postgres' || !/\[|jsonb/.test(type));
    const tables = rules.flatMap(([names, , of = 't'], at) =>
      types.flatMap((type, place) =>
        [false, true].map((unique) => ({
          name: `${of.split(',')[0]}_${at}_${place}_${Number(unique)}`,
          preferredSize: 2000,
          columns: [{ name: names.split(',')[0].replace('*', 'it'), type, unique }],
        })),
      ),
    );
    const reasons = (await open(tables, { dialect })).explain().map(({ columns }) => columns[0].reason);
    expect(reasons.filter((reason) => reason.startsWith('guessed')).length).toBeGreaterThanOrEqual(reasons.length / 4);
  });

  describe.for([50, 500, 1e9])('among %d rows', (size) => {
    const bare = (text: string) => text.toLowerCase().replace(/[^a-z]/g, '');

    test.for([
      ['users', 'first_name text, last_name text, email varchar(255)!, username varchar(255)!', true],
      ['users', 'name varchar(255)?, email varchar(255)!, username varchar(255)!', true],
      ['users', 'name varchar(255), email varchar(40)!, username varchar(20)!', false],
      ['products', 'name varchar(255), slug varchar(255)!', true],
      ['posts', 'title varchar(255)!, slug varchar(255)?', true],
      ['tasks', 'title varchar(255), slug varchar(255)!', true],
      ['categories', 'name varchar(255), slug varchar(255)!', true],
      ['projects', 'name varchar(255), slug varchar(255)!', true],
      ['companies', 'name varchar(255), slug varchar(255)!, email varchar(255)', true],
    ] as const)('%s (%s) agree, and are found', async ([name, list, isSortable]) => {
      const database = await open([{ name, size, columns: [id, ...columnsOf(list)] }], { dialect });
      for (const row of (await database.query(`SELECT * FROM ${name} LIMIT 50`)).rows) {
        const own = bare(row.name ?? row.title ?? row.first_name + row.last_name);
        for (const follower of ['email', 'username', 'slug'].filter((key) => row[key])) {
          expect(bare(row[follower].split('@')[0]).slice(0, isSortable ? undefined : 8)).toBe(
            own.slice(0, isSortable ? undefined : 8),
          );
          const found = await database.query(`SELECT id FROM ${name} WHERE ${follower} = '${row[follower]}'`);
          expect([found.rows, found.rowsComputed < 5]).toEqual([[{ id: row.id }], true]);
        }
      }
      if (isSortable) expect(database.explain()[0].columns.filter(({ sortable }) => !sortable)).toEqual([]);
    });
  });
});

test('an e-mail address follows a name that has a hint', async () => {
  const database = await open([
    {
      name: 'users',
      size: 1e9,
      columns: [id, { name: 'name', values: ['Zoë O’Neil', '李'] }, ...columnsOf('email text!')],
    },
  ]);
  expect(
    await cells(database, "SELECT DISTINCT regexp_replace(email, '\\d+@.*', '') FROM users WHERE id < 99 ORDER BY 1"),
  ).toEqual(['x', 'zoe.o.neil']);
  expect(described(database, 'email')).toMatchObject({ searchable: true, source: 'valuesKind: email, from name' });
});

test('a city lies in its country, and a full name is made of its parts', async () => {
  const list =
    'billing_city text, billing_country text, currency text, country_code char(2), first_name text, last_name text, full_name text, gender text';
  const database = await tableOf(columnsOf(list), 500);
  expect(
    await cells(database, "SELECT DISTINCT billing_city FROM t WHERE billing_country = 'Japan' ORDER BY 1"),
  ).toEqual(['Osaka', 'Sapporo', 'Tokyo']);
  expect(await cells(database, "SELECT DISTINCT currency FROM t WHERE country_code = 'JP'")).toEqual(['JPY']);
  expect(await cells(database, "SELECT DISTINCT gender FROM t WHERE first_name IN ('Emma', 'Grace')")).toEqual([
    'female',
  ]);
  expect(await count(database, "full_name = first_name || ' ' || last_name")).toBe(500);
});

describe.for([50, 1e9])('the moments of %d rows', (size) => {
  const moments =
    'created_at timestamptz, updated_at timestamptz, starts_at timestamptz, ends_at timestamptz, paid_at timestamptz, shipped_at timestamp?, deleted_at timestamptz?';
  const level = (name: string, parent?: string, list = moments) => ({
    name,
    size,
    columns: [id, ...columnsOf(list), ...(parent ? [{ name: 'up' }] : [])],
    foreignKeys: parent ? [refersTo(parent, 'up')] : [],
  });

  test('are in order within a row and below a parent, and stay sortable', async () => {
    const database = await open([level('d', 'c'), level('c', 'b', 'n int'), level('b', 'a'), level('a')]);
    const sample = '(SELECT * FROM d LIMIT 50) d JOIN c ON c.id = d.up JOIN b ON b.id = c.up JOIN a ON a.id = b.up';
    expect(await count(database, 'a.created_at < b.created_at AND b.created_at < d.created_at', sample)).toBe(50);
    const order = `created_at <= updated_at AND updated_at <= '2026-01-01' AND starts_at < ends_at AND created_at < paid_at
      AND coalesce(paid_at < shipped_at, true) AND coalesce(created_at < deleted_at, true)`;
    for (const table of ['a', 'd'])
      expect(await count(database, order, `(SELECT * FROM ${table} LIMIT 50) s`)).toBe(50);
    expect(database.explain().flatMap(({ columns }) => columns.filter(({ sortable }) => !sortable))).toEqual([]);
    expect(await count(database, 'deleted_at IS NOT NULL', 'a')).toBe(size === 50 ? 2 : 20);
    expect(await count(database, 'shipped_at IS NULL', 'a')).toBe(size / 10);
  });
});

test('a child follows a parent whose moment has a hint', async () => {
  const database = await open([
    { name: 'p', columns: [id, { name: 'created_at', valuesRange: ['now-2d', 'now-1d'] }] },
    {
      name: 't',
      columns: [id, { name: 'p' }, ...columnsOf('created_at timestamptz')],
      foreignKeys: [refersTo('p', 'p')],
    },
  ]);
  expect(
    await count(database, "p.created_at < t.created_at AND t.created_at <= '2026-01-01'", 't JOIN p ON p.id = t.p'),
  ).toBe(50);
});

test.for([
  ['view_count', 'integer', '0', true],
  ['x', 'integer', '-7', true],
  ['status', 'text', "'PENDING'", true],
  ['status', 'text', "'queued'::text", false],
  ['locale', 'text', "'xx'", true],
  ['x', 'text', "''", true],
  ['x', 'text[]', "'{}'", true],
  ['settings', 'jsonb', "'[]'::jsonb", false],
  ['is_admin', 'boolean', 'true', true],
] as const)('%s %s holds its default %s', async ([name, type, defaultSql, hasOthers]) => {
  const database = await tableOf([{ name, type, defaultSql }], 20);
  expect([
    (await count(database, `${name} = ${defaultSql}`)) > 0,
    (await count(database, `${name} <> ${defaultSql}`)) > 0,
  ]).toEqual([true, hasOthers]);
});

test('a column that is named after a table holds its keys, and writes are free', async () => {
  const database = await open([
    { name: 'users', size: 7, primaryKey: ['id'], columns: columnsOf('id uuid') },
    { name: 'teams', size: 0, columns: [id] },
    { name: 't', columns: columnsOf('lastUserId varchar(36), team_id int') },
  ]);
  expect(await count(database, 'true', 't JOIN users ON users.id::text = "lastUserId"')).toBe(50);
  expect((await database.query("INSERT INTO t VALUES ('nobody', 1)")).rowCount).toBe(1);
});

test("users' rules come first, and explain says which rule it was", async () => {
  const guesses = [
    { names: ['name'], of: ['wines'], use: { values: ['Merlot', 'Rioja'] } },
    { names: ['vintage year'], types: ['integer'], use: { valuesRange: [2000, 2001] } },
  ] as const;
  const columns = [...columnsOf('name text, VintageYear int, price int, zork int'), { name: 'x', valuesRange: [1, 2] }];
  const database = await open([{ name: 'wine', columns }], { guesses });
  expect(database.explain()[0].columns.map(({ source, reason }) => `${source}; ${reason}`)).toEqual([
    "values: [Merlot, Rioja]; guessed by your rule for 'name' of 'wine'",
    "valuesRange: [2000, 2001]; guessed by your rule for 'vintageyear'",
    "valuesRange: [5, 999]; guessed by the rule for 'price'",
    'values of type integer; no hint and no rule names it',
    'valuesRange: [1, 2]; declared',
  ]);
});
