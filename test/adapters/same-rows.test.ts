import { expect, test } from 'vitest';
import { mikroOrm } from './mikro-orm/adapter.js';
import type { Adapter } from './support/app.ts';
import { type Client, type Host, TARGETS } from './support/targets.ts';
import { typeOrm } from './typeorm/adapter.ts';

const QUERIES = [
  'SELECT id, name, email, active, born, deleted_at IS NULL AS live, mentor_id FROM author ORDER BY id',
  'SELECT id, title, price, published IS NULL AS unpublished, version, author_id FROM book ORDER BY id',
  'SELECT id, label FROM tag ORDER BY id',
  'SELECT book_id, tag_id FROM book_tags ORDER BY book_id, tag_id',
];

/** On SQLite, one ORM keeps a moment as text and the other as a number. */
const MOMENTS = ['SELECT published FROM book ORDER BY id', 'SELECT deleted_at FROM author ORDER BY id'];

async function rowsOf(adapter: Adapter, host: Host, client: Client): Promise<unknown[]> {
  const app = await adapter.openMock({ host, client }, { seed: 7 });
  const queries = client === 'better-sqlite3' ? QUERIES : [...QUERIES, ...MOMENTS];
  const results = await Promise.all(queries.map((sql) => app.holo.query(sql)));
  await app.close();
  return results.map(({ rows }) => rows);
}

// On MariaDB, TypeORM has a uuid column where MikroORM has text, so the models differ.
test.for(['postgres', 'mysql', 'better-sqlite3'] as const)(
  'one model gives the same rows through every ORM on %s',
  async (client) => {
    const expected = await rowsOf(typeOrm, 'typeorm-1', client);
    expect(expected[0]).toHaveLength(50);
    for (const { host } of TARGETS.filter((it) => it.client === client))
      expect.soft(await rowsOf(host.startsWith('typeorm') ? typeOrm : mikroOrm, host, client), host).toEqual(expected);
  },
);
