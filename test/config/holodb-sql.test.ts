import type { DatabaseOptions } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import { expect, it, onTestFinished } from 'vitest';
import { id } from './tables.fixture.ts';

async function rowsOf(sql: string, options?: DatabaseOptions) {
  const code = { name: 'code', mode: 'fixed', values: ['first', 'second', 'third'] } as const;
  const shop = [
    { name: 'items', writeable: true, columns: [id, code] },
    { name: 'Order `lines`', size: 2, columns: [id] },
  ];
  const archive = [{ name: 'items', size: 7, columns: [id] }];
  const schemas = [
    { name: 'shop', tables: shop },
    { name: 'archive', tables: archive },
  ];
  const database = await openDatabase({ schemas }, options);
  onTestFinished(() => database.close());
  return (await database.query(sql)).rows.flatMap(Object.values);
}

it.each([
  ['SHOW SCHEMAS', ['shop', 'archive']],
  ['SHOW TABLES', ['items', 'Order `lines`']],
  ['show tables from archive', ['items']],
  ['SELECT max(id) FROM items', [3]],
  ['USE archive; SELECT max(id) FROM items', [7]],
  ['USE `archive`; SHOW TABLES', ['items']],
  ["SELECT `id`, '`' AS tick FROM `shop`.`Order ``lines``` WHERE `id` = 2", [2, '`']],
  ['SELECT id FROM items ORDER BY id OFFSET 1 LIMIT 1', [2]],
  ['SELECT SUBSTRING(code FOR 4) FROM items', ['firs', 'seco', 'thir']],
  ["INSERT INTO items (id, code) VALUES (NULL, 'a'), (NULL, 'b') RETURNING id", [4, 5]],
])('answers %s in a database from a config', async (sql, cells) => {
  expect(await rowsOf(sql)).toEqual(cells);
});

it.each([
  ['USE attic', /schema "attic" does not exist/],
  ['DELETE FROM archive.items', /not writeable. Set `writeable: true`/],
])('refuses %s', async (sql, message) => {
  await expect(rowsOf(sql)).rejects.toThrow(message);
});

it.each([
  ['USE shop', '42601'],
  ['SHOW TABLES', '42704'],
  ['SELECT * FROM items', '42P01'],
])('takes %s as the server does under strictSyntax', async (sql, code) => {
  await expect(rowsOf(sql, { strictSyntax: true })).rejects.toMatchObject({ code });
});
