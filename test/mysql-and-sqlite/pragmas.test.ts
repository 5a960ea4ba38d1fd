import { expect, test } from 'vitest';
import { largeDatabase } from '../support/long-work.ts';

test("user_version is the database's, and rolls back", async () => {
  const database = await largeDatabase('sqlite');
  await database.connect().execute('PRAGMA user_version = 3; BEGIN; PRAGMA user_version = 4; ROLLBACK');
  expect((await database.query('PRAGMA user_version')).rows).toEqual([{ user_version: 3 }]);
});

test('busy_timeout ends a wait for a lock', async () => {
  const database = await largeDatabase('sqlite');
  await database.connect().execute('BEGIN; DELETE FROM big WHERE id = 1');
  const waiting = database.query('PRAGMA busy_timeout = 5; DELETE FROM big WHERE id = 1');
  await expect(waiting).rejects.toMatchObject({ code: 'SQLITE_BUSY' });
});
