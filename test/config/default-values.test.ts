import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type Oracle, openOracle } from '../support/oracle.ts';
import { checkColumn, checkTables, sampleOf } from './laws.fixture.ts';
import { tablesOf, tableWith, tally, textAt, textsOf } from './tables.fixture.ts';
import { ALL_TYPES, ORDERED, UNORDERED } from './types.fixture.ts';

/** As many rows as the type has values for, up to `size`. */
const uniqueTable = (type: string, size: number) =>
  tablesOf([{ name: 't', preferredSize: size, columns: [{ name: 'x', type, unique: true }] }])[0]!;

it.each(ALL_TYPES)('fits %s with no hint, and searches it as it scans', (type) => {
  const other = tableWith({ type }, 3, 1).columns[0]!.source;
  for (const size of [1, 50, 1e12]) {
    const [column] = tableWith({ type, nullable: true }, size).columns;
    checkColumn(column!, size, [other.at(0)!, other.at(1)!]);
    if (ORDERED.includes(type)) expect(column!.source.order?.filled).toBe(size - Math.floor(size / 10));
  }
});

it.each([...ORDERED, 'citext', 'ltree'])('keeps %s unique at any size that it has room for', (type) => {
  for (const size of [50, 1e5, 1e9, 2 ** 53 - 1]) {
    const table = uniqueTable(type, size);
    expect(table.size).toBeGreaterThanOrEqual(2);
    expect(table.columns[0]!.source.order).toBeDefined();
    checkTables([table]);
  }
});

describe('on the server', () => {
  let oracle: Oracle;
  beforeAll(async () => {
    oracle = await openOracle();
  });
  afterAll(() => oracle.close());

  it('each type takes its default values unchanged, and sorts them alike', async () => {
    for (const type of [...ORDERED, ...UNORDERED]) {
      const isOrdered = ORDERED.includes(type);
      for (const table of [tableWith({ type }, 20), ...(isOrdered ? [uniqueTable(type, 1e12)] : [])]) {
        const { order } = table.columns[0]!.source;
        const positions = sampleOf(table.size).sort((a, b) => a - b);
        const texts = positions.map((at) => textAt(table, 'x', order?.rowAt(at) ?? at));
        const { rows } = await oracle.client.query({
          text: `SELECT x::${type} FROM unnest($1::text[]) AS t(x) ${isOrdered ? 'ORDER BY 1' : ''}`,
          values: [texts],
          rowMode: 'array',
          types: { getTypeParser: () => String },
        });
        expect(rows.flat(), type).toEqual(texts);
      }
    }
  });
});

it.each([
  ['smallint', 65_536],
  ['integer', 2 ** 32],
  ['numeric(3,2)', 1999],
  ['char(2)', 62 ** 2],
  ['time(0)', 86_400],
  ['text', 2 ** 53 - 1],
  ['uuid', 2 ** 53 - 1],
])('a unique %s has room for %d rows', (type, room) => {
  expect(uniqueTable(type, 2 ** 53 - 1).size).toBe(room);
});

it('keeps narrow columns unique in 500 rows', () => {
  const types = ['char(3)', 'varchar(12)', 'numeric(3,2)', 'smallint'];
  const columns = types.map((type, i) => ({ name: `c${i}`, type, unique: true }));
  const [table] = tablesOf([{ name: 't', size: 500, columns }]);
  for (const [i, form] of [/^[A-Z]{3}$/, /^.{1,12}$/, /^\d\.\d\d$/, /^\d{1,3}$/].entries()) {
    expect(new Set(textsOf(table!, `c${i}`).filter((text) => form.test(text!))).size).toBe(500);
  }
});

it('gives a uuid key distinct UUIDs of version 4', () => {
  const form = /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/;
  expect(new Set(textsOf(uniqueTable('uuid', 100)).filter((text) => form.test(text!))).size).toBe(100);
});

it('gives text two words, and 50 rows 50 different ones', () => {
  expect(new Set(textsOf(tableWith({ type: 'text' }, 50)).filter((text) => /^[a-z]+ [a-z]+$/.test(text!))).size).toBe(
    50,
  );
});

it('spreads sampled values over every last digit', () => {
  const digits = tally(textsOf(tableWith({ valuesPattern: '[0-9]{8}' }, 1000)).map((text) => text!.at(-1)));
  expect(digits.size).toBe(10);
  expect(Math.min(...digits.values())).toBeGreaterThan(70);
});

it.each(['real', 'double precision'])('sorts NaN and the infinities around a %s of any size', (type) => {
  for (const size of [50, 2 ** 53 - 1]) {
    const table = uniqueTable(type, size);
    const { lowerBound } = table.columns[0]!.source.order!;
    const bounds = [-Infinity, Infinity, 'NaN'].map(lowerBound, table.columns[0]!.source.order);
    expect(bounds).toEqual([0, table.size, table.size]);
  }
});

it.each([1, 3, 12, 30, 255])('writes JSON that parses into a varchar(%d) with that encoding', (length) => {
  const table = tableWith({ type: `varchar(${length})`, encoding: 'json' }, 20);
  checkTables([table]);
  for (const text of textsOf(table)) expect(() => JSON.parse(text!)).not.toThrow();
});
