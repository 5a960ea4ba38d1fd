import {
  type ConfigError,
  compileSchema,
  type HoloConfig,
  randomStream,
  type TableConfig,
  toPlain,
} from '@holorm/core';
import { edition2 } from '@holorm/core/edition-2';
import { openDatabase } from '@holorm/files';
import { streamRows } from '@holorm/seed';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkTables } from '../config/laws.fixture.ts';
import { schemas } from '../config/schemas.fixture.ts';
import { id, refersTo } from '../config/tables.fixture.ts';
import { scratchFile } from '../state/support.ts';

type Changes = Record<string, Partial<TableConfig>>;

const TABLES: readonly TableConfig[] = [
  { name: 'studios', size: 6, columns: [id, { name: 'name', unique: true }] },
  {
    name: 'users',
    size: 40,
    columns: [
      id,
      { name: 'studio_id', type: 'integer' },
      { name: 'first_name' },
      { name: 'last_name' },
      { name: 'email', unique: true },
      { name: 'age', valuesRange: [18, 80] },
      { name: 'is_banned', type: 'boolean', probability: 0.9 },
      { name: 'status', values: ['invited', 'active', 'suspended'], weights: [9, 1, 9] },
      { name: 'deleted_at', type: 'timestamptz', nullRatio: 0.1 },
    ],
    foreignKeys: [refersTo('studios', ['studio_id'])],
    checks: [{ name: 'adult', sql: 'age >= 18' }],
  },
  {
    name: 'bookings',
    size: 120,
    columns: [
      id,
      { name: 'user_id', type: 'integer' },
      { name: 'hours', valuesRange: [1, 8] },
      { name: 'minutes', type: 'integer', expr: 'hours * 60' },
      { name: 'guest', template: '{{ user.first_name }}' },
    ],
    foreignKeys: [refersTo('users', ['user_id'])],
  },
];

const configOf = (changes: Changes, rest: HoloConfig = {}): HoloConfig => ({
  edition: 2,
  tableDefaults: { writeable: true },
  schemas: [{ name: 'public', tables: TABLES.map((table) => ({ ...table, ...changes[table.name] })) }],
  ...rest,
});

async function open(changes: Changes, rest?: HoloConfig) {
  const database = await openDatabase(configOf(changes, rest));
  return { database, rows: async (sql: string) => (await database.query(sql)).rows };
}

describe('a pinned row', () => {
  test('stands first, has the first key, and is in good standing', async () => {
    const { rows } = await open({ users: { rows: [{ email: 'boss@example.com' }, { email: 'temp@example.com' }] } });
    const ordinary = { is_banned: false, status: 'active', deleted_at: null };
    expect(await rows('SELECT * FROM users LIMIT 2')).toMatchObject([
      { id: 1, email: 'boss@example.com', ...ordinary },
      { id: 2, email: 'temp@example.com', ...ordinary },
    ]);
    expect(await rows('SELECT count(DISTINCT id)::int AS n, max(id) FROM users')).toEqual([{ n: 40, max: 40 }]);
  });

  test('is in another state if it says so', async () => {
    const { rows } = await open({ users: { rows: [{ status: 'suspended', is_banned: true }] } });
    expect(await rows('SELECT status, is_banned FROM users WHERE id = 1')).toEqual([
      { status: 'suspended', is_banned: true },
    ]);
  });

  test('is followed by the cells that are made from it, in its row and in its children', async () => {
    const users = { rows: [{ first_name: 'Zyx', last_name: 'Quill' }] };
    const { rows } = await open({ users, bookings: { rows: [{ hours: 20 }] } });
    expect((await rows('SELECT email FROM users WHERE id = 1'))[0]!.email).toMatch(/zyx|quill/);
    expect(await rows('SELECT minutes FROM bookings WHERE id = 1')).toEqual([{ minutes: 1200 }]);
    expect(await rows('SELECT DISTINCT guest FROM bookings WHERE user_id = 1')).toEqual([{ guest: 'Zyx' }]);
  });

  test('keeps its children under a key of its own, and the sequence goes on from there', async () => {
    const { rows } = await open({ users: { rows: [{ id: 900 }] } });
    expect(await rows('SELECT 1 FROM bookings WHERE user_id = 900')).not.toEqual([]);
    expect(await rows('SELECT 1 FROM bookings WHERE user_id NOT IN (SELECT id FROM users)')).toEqual([]);
    expect(await rows("INSERT INTO studios (name) VALUES ('new') RETURNING id")).toEqual([{ id: 7 }]);
    const values = "1, 'A', 'B', 'a@b.c', 30, false, 'active'";
    const columns = 'studio_id, first_name, last_name, email, age, is_banned, status';
    expect(await rows(`INSERT INTO users (${columns}) VALUES (${values}) RETURNING id`)).toEqual([{ id: 901 }]);
  });

  test('takes unique values from the computed rows that had them', async () => {
    const [{ email }] = (await (await open({})).rows('SELECT email FROM users WHERE id = 30')) as [{ email: string }];
    const { rows } = await open({ users: { rows: [{ id: 7, email }] } });
    expect(await rows(`SELECT id FROM users WHERE email = '${email}'`)).toEqual([{ id: 7 }]);
    const counts = 'count(DISTINCT id)::int AS ids, count(DISTINCT email)::int AS emails';
    expect(await rows(`SELECT ${counts} FROM users`)).toEqual([{ ids: 40, emails: 40 }]);
  });

  test('names a parent by its key, by its cells, or by the object that pins it', async () => {
    const north = { name: 'North' };
    const { rows } = await open({
      studios: { rows: [north, { name: 'South' }] },
      users: { rows: [{ studio_id: { name: 'South' } }, { studio_id: north }, { studio_id: 5 }] },
    });
    expect((await rows('SELECT studio_id FROM users WHERE id < 4 ORDER BY id')).map((it) => it.studio_id)).toEqual([
      2, 1, 5,
    ]);
    expect(await rows('SELECT name FROM studios WHERE id < 3 ORDER BY id')).toEqual([north, { name: 'South' }]);
  });

  test('is found and sorted among a billion with no scan', async () => {
    const users = { size: 1e9, rows: [{ email: 'boss@example.com', age: 99 }] };
    const { database, rows } = await open({ users, bookings: { size: 2e9, rows: [{ user_id: 1 }] } });
    const before = database.rowsComputed;
    expect(await rows("SELECT id FROM users WHERE email = 'boss@example.com'")).toEqual([{ id: 1 }]);
    expect(await rows('SELECT id FROM users ORDER BY age DESC LIMIT 1')).toEqual([{ id: 1 }]);
    expect(await rows('SELECT min(id) FROM bookings WHERE user_id = 1')).toEqual([{ min: '1' }]);
    expect(database.rowsComputed - before).toBeLessThan(500);
  });

  test('comes back with a reset, is exported, and ties a state file to its values', async () => {
    const pins = (email: string): Changes => ({ users: { size: 5000, rows: [{}, { email }] } });
    const { database, rows } = await open(pins('boss@example.com'));
    await rows("UPDATE users SET email = 'gone@example.com' WHERE id = 2");
    const path = scratchFile('state.json');
    await database.saveState(path);
    database.reset();
    const exported: unknown[] = [];
    for await (const { email } of streamRows(database, 'users')) if (exported.push(email) === 2) break;
    expect(exported[1]).toBe('boss@example.com');
    const other = await open(pins('chief@example.com'));
    await expect(other.database.loadState(path)).rejects.toThrow(/users\.email is generated in another way/);
  });
});

test('an unstated size grows to hold the pinned rows, and no further', async () => {
  const unsized = { size: undefined };
  const { rows } = await open(
    { studios: { ...unsized, rows: [{}] }, users: { ...unsized, rows: [{}, {}, {}] }, bookings: unsized },
    { tableDefaults: { size: 0 } },
  );
  const counts = TABLES.map(({ name }) => `(SELECT count(*)::int FROM ${name}) AS ${name}`);
  expect(await rows(`SELECT ${counts}`)).toEqual([{ studios: 1, users: 3, bookings: 0 }]);
});

test.for<[Changes, RegExp]>([
  [{ users: { rows: [{ emial: 'a' }] } }, /users\.rows\[0\]: .* no property or column 'emial'\. Did you mean 'email'/],
  [{ users: { rows: [{ email: null }] } }, /email cannot be NULL/],
  [{ users: { rows: [{ age: 'old' }] } }, /rows\[0\]\.age: 'old' is no integer/],
  [{ users: { rows: [{ email: 'a' }, { email: 'a' }] } }, /rows\[1\]: \(email\) is unique, but this row and rows\[0\]/],
  [{ users: { size: 5000, rows: [{}, { age: 9 }] } }, /rows\[1\]: The check adult, age >= 18, fails/],
  [{ users: { rows: [{ studio_id: 99 }] } }, /studios has no row with id = '99'/],
  [{ users: { rows: [{ studio_id: { name: 'West' } }] } }, /studios has no row with name = 'West'/],
  [{ users: { size: 1, rows: [{}, {}] } }, /rows lists 2 rows, but size is 1/],
  [
    { studios: { size: 0 }, users: { size: undefined, rows: [{}] }, bookings: { size: 0 } },
    /each needs a row of public\.studios, which has none/,
  ],
])('%j is refused', async ([changes, message]) => {
  await expect(open(changes)).rejects.toThrow(message);
});

test('edition 1 refuses rows', async () => {
  await expect(open({ users: { rows: [{}] } }, { edition: 1 })).rejects.toThrow(/rows needs edition 2/);
});

test('in any schema, rows that mix the cells of computed ones are refused, or stand with every key intact', async () => {
  const build = (tables: readonly TableConfig[]) => {
    const expressions = (): never => expect.unreachable();
    try {
      return compileSchema({ edition: 2, schemas: [{ name: 'public', tables }] }, { expressions, edition: edition2 })
        .tables;
    } catch (error) {
      if ((error as ConfigError).code !== 'INVALID_CONFIG') throw error;
      return undefined;
    }
  };
  let accepted = 0;
  const property = fc.property(schemas(fc.integer({ min: 2, max: 40 })), fc.nat(), (configs, seed) => {
    const plain = build(configs);
    if (!plain) return;
    let draws = 0;
    const below = (count: number): number => Math.floor(randomStream(seed, draws++) * count);
    const rows = plain.map(({ size, columns }) =>
      Array.from({ length: Math.min(size, below(3)) }, () => {
        const chosen = columns.filter(() => below(3) === 0);
        return Object.fromEntries(
          chosen.map(({ name, type, source }) => [name, toPlain(type, source.at(below(size)))]),
        );
      }),
    );
    const tables = build(configs.map((config, at) => ({ ...config, rows: rows[at] })));
    if (!tables) return;
    accepted++;
    checkTables(tables);
    const firstRows = tables.map(({ columns }, at) =>
      rows[at]!.map((_, row) =>
        Object.fromEntries(columns.map((it) => [it.name, toPlain(it.type, it.source.at(row))])),
      ),
    );
    expect(firstRows).toMatchObject(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 150, endOnFailure: true });
  expect(accepted).toBeGreaterThan(40);
});
