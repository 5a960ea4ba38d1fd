import type { ColumnConfig } from '@holorm/core';
import { openDatabase } from '@holorm/sql';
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
