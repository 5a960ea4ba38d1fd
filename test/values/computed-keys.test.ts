import type { ColumnConfig, TableConfig } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import { expect, onTestFinished, test } from 'vitest';
import { cells, id, open } from './support.ts';

type Keys = Omit<ColumnConfig, 'name'>;

const half: ColumnConfig = { name: 'half', type: 'integer', expr: 'id % 2' };

const tableWith = (keys: Keys, more: Partial<TableConfig> = {}): TableConfig => ({
  name: 't',
  size: 1000,
  columns: [id, half, { name: 'x', type: 'varchar(20)', ...keys }],
  ...more,
});

/** Unlike `open`, it reads no cell itself. */
async function openUnread(table: TableConfig): Promise<HoloDatabase> {
  const database = await openDatabase({ schemas: [{ name: 'public', tables: [table] }] });
  onTestFinished(() => database.close());
  return database;
}

test.each<[string, Keys]>([
  ['template', { template: 'a' }],
  ['expr', { expr: "'a'" }],
  ['generate', { generate: () => 'a' }],
  ['sourceFactory', { sourceFactory: () => () => 'a' }],
])('a unique column whose %s repeats a value fails at start, with the cause and the remedy', async (source, keys) => {
  await expect(open([tableWith({ ...keys, unique: true })])).rejects.toThrow(
    `public.t.x: The unique key t_x_key must differ in every row, but ${source} repeats itself: the rows at index 0 and 1 ` +
      `both have x = 'a'. Make ${source} include something unique`,
  );
});

test.each<[string, TableConfig]>([
  ['a short cycle in a large table', tableWith({ expr: 'id % 97', unique: true }, { size: 1e9 })],
  ['a long cycle', tableWith({ expr: 'id % 500', unique: true })],
  ['a composite key', tableWith({ template: 'a' }, { uniqueKeys: [{ columns: ['half', 'x'] }] })],
  ['a primary key', { name: 't', size: 5, columns: [{ name: 'x', template: 'a' }], primaryKey: ['x'] }],
  [
    'the rows that a partial key covers',
    tableWith({ template: 'a' }, { uniqueKeys: [{ columns: ['x'], where: 'id < 3' }] }),
  ],
  [
    'NULLs that are not distinct',
    tableWith({ generate: () => null, nullable: true }, { uniqueKeys: [{ columns: ['x'], nullsNotDistinct: true }] }),
  ],
  [
    'a type that ignores case',
    tableWith({ type: 'citext', expr: "CASE id WHEN 1 THEN 'a' ELSE 'A' END", unique: true }, { size: 2 }),
  ],
])('it finds a repeat in %s', async (_, table) => {
  await expect(open([table])).rejects.toThrow('repeats itself');
});

test.each<[string, TableConfig, number]>([
  ['values that differ', tableWith({ template: 'user-{{ id }}', unique: true }), 1000],
  ['one row', tableWith({ template: 'a', unique: true }, { size: 1 }), 1],
  ['repeated NULLs', tableWith({ expr: 'CASE WHEN id < 4 THEN id END', nullable: true, unique: true }), 3],
  ['a key whose other column differs', tableWith({ template: 'a' }, { uniqueKeys: [{ columns: ['x', 'id'] }] }), 1],
  [
    'repeats outside a partial key',
    tableWith({ template: 'a' }, { uniqueKeys: [{ columns: ['x'], where: 'id = 2' }] }),
    1,
  ],
  ['repeats in no key', tableWith({ template: 'a' }), 1],
])('it accepts %s', async (_, table, distinct) => {
  expect(await cells(await open([table]), 'SELECT count(DISTINCT x)::int FROM t')).toEqual([distinct]);
});

test('a function that fails for a later row still fails only when that row is read', async () => {
  const generate: Keys['generate'] = ({ index }) => {
    if (index === 7) throw new Error('no seventh');
    return `x${index}`;
  };
  const database = await openUnread(tableWith({ generate, unique: true }));
  expect(await cells(database, 'SELECT x FROM t WHERE id = 1')).toEqual(['x0']);
  await expect(database.query('SELECT x FROM t WHERE id = 8')).rejects.toThrow('no seventh');
});

test('an expression may call a function that is registered after the start', async () => {
  const database = await openUnread(tableWith({ expr: 'code_of(id)', unique: true }));
  database.registerFunction({
    name: 'code_of',
    args: ['integer'],
    returns: 'text',
    implementation: (n: number) => `c${n}`,
  });
  expect(await cells(database, 'SELECT x FROM t WHERE id = 2')).toEqual(['c2']);
});
