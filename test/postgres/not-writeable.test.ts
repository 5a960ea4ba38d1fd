import { type HoloDatabase, openDatabase } from '@holorm/database';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { forum } from './support/forum.ts';

let database: HoloDatabase;

beforeAll(async () => {
  const [schema] = forum.config.schemas!;
  const tables = schema!.tables!.map((table) => ({ ...table, writeable: table.name !== 'post_tags' }));
  database = await openDatabase({ ...forum.config, schemas: [{ ...schema!, tables }] });
});

afterAll(() => database.close());

const counts = async () =>
  (await database.query('SELECT (SELECT count(*) FROM posts) AS posts, (SELECT count(*) FROM post_tags) AS links'))
    .rows;

test.for([
  "INSERT INTO post_tags VALUES (1, 'x') ON CONFLICT DO NOTHING",
  'UPDATE post_tags SET post_id = 1 WHERE false',
  'DELETE FROM post_tags',
  'WITH gone AS (DELETE FROM post_tags) SELECT 1',
  'TRUNCATE post_tags',
  'DROP TABLE post_tags',
  'DELETE FROM posts',
  'DELETE FROM users',
  'UPDATE tags SET code = left(md5(code), 9)',
  'TRUNCATE posts CASCADE',
])('%s names the table that is not writeable, and changes nothing', async (text) => {
  await expect(database.query(text)).rejects.toMatchObject({
    code: '42501',
    table: 'post_tags',
    message: expect.stringContaining('Set `writeable: true`'),
  });
  expect(await counts()).toEqual([{ posts: '70', links: '90' }]);
});

test('its rows can be locked, and its parents changed where no cascade reaches it', async () => {
  expect((await database.query('SELECT * FROM post_tags FOR UPDATE')).rowCount).toBe(90);
  expect((await database.query('UPDATE posts SET views = 0')).rowCount).toBe(70);
  await database.query("INSERT INTO posts (user_id, slug) VALUES (1, 'new')");
  expect((await database.query("DELETE FROM posts WHERE slug = 'new'")).rowCount).toBe(1);
});
