import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assertValidPlugin, configSchemaWith, openDatabase } from 'holorm';
import { exportData } from 'holorm/seed';
import { expect, onTestFinished, test } from 'vitest';
import books from './plugin.ts';

const NAME = '@holorm/example-plugin';

test('it keeps the contract', async () => {
  const examples = {
    sources: { isbn: [{}, { group: 3 }] },
    readers: { books: ['Emma / Jane Austen'] },
    functions: { is_isbn: [['9780306406157'], ['no']] },
    processors: { countWords: [{ rows: [{ title: 'Moby Dick' }, { title: null }], options: { column: 'title' } }] },
  };
  await expect(assertValidPlugin(books, examples)).resolves.toBeUndefined();
});

test('a config that names it gets every part', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'holorm-books-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'shelf.books'), 'Emma / Jane Austen\r\nMoby Dick / Herman Melville\r\n');
  const columns = [
    { name: 'isbn', unique: true },
    { name: 'shelf', valuesFrom: 'shelfMark' },
  ];
  const database = await openDatabase({
    edition: 2,
    plugins: [NAME],
    export: { processors: [{ use: 'countWords', options: { column: 'title' } }, { use: 'manifest' }] },
    schemas: [
      {
        name: 'public',
        tables: [{ name: 'copies', size: 50_000_000, dataset: { path: join(folder, 'shelf.books') }, columns }],
      },
    ],
  });
  const [last] = (await database.query('SELECT *, is_isbn(isbn) FROM copies OFFSET 49999999')).rows;
  expect(last).toMatchObject({ title: 'Moby Dick', shelf: expect.stringMatching(/^[A-F]-\d+$/), is_isbn: true });
  expect(await database.query('SELECT title FROM copies WHERE isbn = $1', [last!.isbn])).toMatchObject({
    rowCount: 1,
    rowsComputed: 1,
  });

  const { files } = await exportData(database, folder, { partition: { index: 0, of: 25_000_000 } });
  expect(readFileSync(files[0]!.path, 'utf8')).toMatch(/,words\n.*Austen,1\n.*Melville,2\n$/);
  expect(Object.values(JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')))).toEqual([2]);
});

test('its schema joins that of a config', () => {
  expect(JSON.stringify(configSchemaWith([NAME]))).toContain('The language area');
});
