import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { exportData } from '@holorm/seed';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';
import { configOf, opened } from './support.ts';

const COLUMNS = [
  { name: 'id', mode: 'counter' },
  { name: 'note', values: ['say "hi"'] },
  { name: 'at', type: 'timestamp', values: ['2024-01-31 10:00:00.123456'] },
];

async function exported(processors, own = {}, options = {}, size = 2) {
  const folder = scratchFolder();
  const config = configOf([{ name: 't', size, columns: COLUMNS }], {
    plugins: [{ name: 'own', processors: own }],
    export: { processors },
  });
  const report = await exportData(await opened(config), folder, options).catch((error) => {
    expect(readdirSync(folder)).toEqual([]);
    throw error;
  });
  return { ...report, folder, read: (name: string) => readFileSync(join(folder, name), 'utf8') };
}

const shaping = (template) => ({ schemaTransform: { name: 'chat', template } });
const evens = {
  adds: { half: 'integer' },
  batch: async (rows) => rows.filter(({ id }) => id % 2 === 0).map((row) => ({ ...row, half: row.id / 2 })),
};

test('processors run in order, and a second output sees the columns of its step', async () => {
  const template = { id: '{{ id }}', turns: [{ text: '{{ note | upper }} {{ half }}' }, 1, null] };
  const { read } = await exported([{ use: 'evens' }, shaping(template), { dropColumns: ['note'] }], { evens });
  expect(read('t.csv')).toBe('id,at,half\n2,2024-01-31T10:00:00.123456,1\n');
  expect(JSON.parse(read('t.chat.jsonl'))).toEqual({ id: 2, turns: [{ text: 'SAY "HI" 1' }, 1, null] });
});

test.each(['csv', 'json', 'jsonl', 'parquet'])('%s holds the rows of every batch, in parts too', async (format) => {
  const ends = [];
  const own = { evens: { ...evens, end: (files) => ends.push(files) } };
  const { folder, files, rows } = await exported([{ use: 'evens' }], own, { format, numFiles: 2 }, 5000);
  const duckdb = await (await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' })).connect();
  const sums = await duckdb.runAndReadAll(`SELECT count(*)::int, sum(half)::int FROM '${folder}/t/*.${format}'`);
  expect([sums.getRowsJson(), rows, ends]).toEqual([[[2500, 3_126_250]], 2500, [files]]);
});

test('a table with no row left is still a whole file, and the option replaces the config', async () => {
  const none = { none: { batch: () => [] } };
  expect((await exported([{ use: 'none' }], none, { format: 'json' })).read('t.json')).toBe('[]\n');
  expect(
    (await exported([{ use: 'none' }], none, { processors: [{ dropColumns: ['note', 'at'] }] })).read('t.csv'),
  ).toBe('id\n1\n2\n');
});

test.each([
  [[{ dropColumns: ['nite'] }], undefined, /No table has a column 'nite'. Did you mean 'note'/],
  [[{ dropColumns: ['id'], tables: ['u'] }], undefined, /no table 'u'/],
  [[{ dropColumns: ['id', 'note', 'at'] }], undefined, /No column of 't' is left/],
  [[{ dropColumns: ['note'] }, shaping('{{ note }}')], undefined, /no column 'note' at this step/],
  [[shaping(1), shaping(2)], undefined, /Two outputs would get the same name/],
  [[{ schemaTransform: { name: '../x', template: 1 } }], undefined, /goes into a file name/],
  [[{}], undefined, /takes one of dropColumns/],
  [[{ use: 'it' }], () => Promise.reject(new Error('no ink')), /The processor it, on t, failed: no ink/],
  [[{ use: 'it' }], () => [{ other: 1 }], /unknown column other/],
  [[{ use: 'it' }], () => [{ id: 'x' }], /it \(t.id\): 'x' is no integer/],
  [[{ use: 'it' }], () => {}, /gave no list of rows/],
])('a mistake leaves no file, case %#', async (processors, batch, message) => {
  await expect(exported(processors, batch ? { it: { batch } } : {})).rejects.toThrow(message);
});

test('a dump refuses processors', async () => {
  await expect(exported([{ dropColumns: ['note'] }], {}, { format: 'sql' })).rejects.toThrow(/takes no processors/);
});
