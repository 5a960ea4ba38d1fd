import type { ColumnConfig } from '@holorm/core';
import { openDatabase } from '@holorm/database';
import { expect, test } from 'vitest';

async function cellsOf(column: Omit<ColumnConfig, 'name'>) {
  const database = await openDatabase({
    schemas: [{ name: 'public', tables: [{ name: 't', size: 60, columns: [{ name: 'c', ...column }] }] }],
  });
  return (await database.query('SELECT c FROM t')).rows.map(({ c }) => c);
}

test('each field of an object follows its own keys', async () => {
  const cells = await cellsOf({
    type: 'jsonb',
    fields: { n: { valuesRange: [1, 60] }, inner: { fields: { on: { values: ['x'] } } } },
  });
  expect(new Set(cells.map(({ n }) => n)).size).toBe(60);
  for (const cell of cells) expect(cell).toEqual({ n: expect.any(Number), inner: { on: 'x' } });
});

test.for(['jsonb', 'text[]'])('the items of a %s list are as many as its length allows', async (type) => {
  const cells = await cellsOf({ type, items: { values: ['a', 'b'] }, length: [0, 2] });
  expect(new Set(cells.map(({ length }) => length))).toEqual(new Set([0, 1, 2]));
  expect(new Set(cells.flat())).toEqual(new Set(['a', 'b']));
});

test('a length that runs backwards is named', async () => {
  await expect(cellsOf({ items: { values: [1] }, length: [3, 1] })).rejects.toThrow(
    'length takes the least and the most items',
  );
});

test('SQL in a field reads the other fields, at any level', async () => {
  const fields = { n: { values: [2] }, twice: { expr: 'n * 2' }, big: { validate: { check: 'n > 1' } } };
  const [cell] = await cellsOf({ items: { fields }, length: [1, 1] });
  expect(cell).toEqual([{ n: 2, twice: 4, big: true }]);
});

test('a mistake in the SQL of a field stops the start', async () => {
  await expect(cellsOf({ fields: { a: { type: 'integer', expr: 'missing + 1' } } })).rejects.toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringMatching(/^public\.t\.c: .*"missing" does not exist/),
  });
});

const list = (items: object, most: number) => ({ items, length: [0, most] });
const doubled = (levels: number): object => {
  const half = levels === 0 ? { values: [1] } : doubled(levels - 1);
  return levels === 0 ? half : { fields: { a: half, b: half } };
};

test.for([
  ['lengths that multiply', list(list(list({}, 101), 100), 100), 'more than 1000000 values'],
  [
    'lengths that add up',
    { fields: { a: list(list({}, 1000), 600), b: list(list({}, 1000), 600) } },
    'more than 1000000 values',
  ],
  ['one object in very many places', doubled(40), 'more than 10000 fields and items'],
  ['too many levels', Array.from({ length: 51 }).reduce((inner) => list(inner, 1), {}), 'more than 50 levels'],
  [
    'very long items',
    { items: { values: ['x'.repeat(10_000)] }, length: [9000, 9000] },
    'more than 50000000 characters',
  ],
] as const)('%s are refused at start', async ([, keys, text]) => {
  await expect(cellsOf(keys)).rejects.toMatchObject({ code: 'INVALID_CONFIG', message: expect.stringContaining(text) });
});

test('a rule that matches its own fields is refused', async () => {
  const config = {
    guesses: [{ names: ['node'], use: { fields: { node: { type: 'jsonb' } } } }],
    schemas: [{ name: 'public', tables: [{ name: 't', columns: [{ name: 'node', type: 'jsonb' }] }] }],
  };
  await expect(openDatabase(config)).rejects.toThrow('see that no rule in guesses matches its own fields');
});

function chainOf(count: number, keysAt: (index: number) => object) {
  const columns = Array.from({ length: count }, (_, at) => ({
    name: `c${at}`,
    type: 'bigint',
    ...(at < 2 ? { values: [1] } : keysAt(at)),
  }));
  return openDatabase({ schemas: [{ name: 'public', tables: [{ name: 't', size: 2, columns: columns.reverse() }] }] });
}

test('columns may follow each other in a chain of 500, and no longer', async () => {
  for (const keysAt of [(at) => ({ after: `c${at - 1}` }), (at) => ({ expr: `c${at - 1} + 1` })]) {
    expect((await (await chainOf(502, keysAt)).query('SELECT 1 FROM t WHERE c501 > 500')).rowCount).toBe(2);
    await expect(chainOf(503, keysAt)).rejects.toThrow('a chain of more than 500 columns');
  }
});

test('a column that several expressions read is computed once for a row', async () => {
  const database = await chainOf(60, (at) => ({ expr: `c${at - 1} + c${at - 2}` }));
  expect((await database.query('SELECT c59 FROM t LIMIT 1')).rows).toEqual([{ c59: '1548008755920' }]);
});
