import { openDatabase } from '@holorm/database';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import { type Outcome, rowsOf } from '../support/outcome.ts';
import { sampleSchema } from './support/sample-schema.ts';

const words = (list: string) => list.trim().split(/\s+/);

/** PostgreSQL reserves these, or reads them in its own way. They are plain names in all three other dialects. */
const PLAIN =
  words(`analyse any array asymmetric authorization concurrently current_catalog current_schema do end freeze
  ilike initially only overlaps placing session_user similar some symmetric user variadic verbose`);

/** SQLite's keywords that are no server's. */
const SQLITE_ONLY =
  words(`abort attach autoincrement conflict deferrable detach exclusive fail glob indexed instead isnull
  materialized nothing notnull plan pragma raise reindex temp vacuum without`);

describe.for(['mariadb', 'mysql', 'sqlite'] as const)('in %s', (dialect) => {
  test("PostgreSQL's keywords name tables and columns", async () => {
    const tables = PLAIN.map((name) => ({ name, size: 7, writeable: true, columns: [{ name, type: 'int' }] }));
    const database = await openDatabase({ dialect, schemas: [{ name: 'public', tables }] });
    for (const name of PLAIN) {
      await database.query(`UPDATE ${name} SET ${name} = 2`);
      await database.query(`INSERT INTO ${name} (${name}) VALUES (1)`);
      const { rows } = await database.query(
        `SELECT count(${name}.${name}) AS ${name} FROM ${name} WHERE (${name}) = 2`,
      );
      expect(rows).toEqual([{ [name]: 7 }]);
    }
  });

  test.skipIf(isAbsent(dialect))('every keyword is a name exactly where it is one on the real database', async () => {
    const pair = await openDatabasePair(sampleSchema(dialect));
    onTestFinished(() => pair.close());
    const { mock, real } = pair;
    const listed = await real.run('SELECT lower(word) FROM information_schema.keywords');
    const own = 'error' in listed ? SQLITE_KEYWORDS : rowsOf(listed).flat().map(String);
    const isSyntaxError = (outcome: Outcome) =>
      'error' in outcome && /SQL syntax|syntax error|incomplete input/.test(outcome.error.message);
    for (const word of new Set([...PLAIN, ...SQLITE_ONLY, ...own.filter((it) => /^\w+$/.test(it))])) {
      const places = [
        `0, ${word} FROM absent`,
        `1 FROM ${word} AS t`,
        `1 AS ${word}, 2 ${word} FROM absent ${word} WHERE 0`,
      ];
      for (const sql of places.map((place) => `SELECT ${place}`)) {
        const [ours, theirs] = await Promise.all([mock.run(sql), real.run(sql)]);
        expect.soft(isSyntaxError(ours), sql).toBe(isSyntaxError(theirs));
      }
    }
  });
});

const SQLITE_KEYWORDS =
  words(`action add after all alter always analyze and as asc before begin between by cascade case cast
  check collate column commit constraint create cross current current_date current_time current_timestamp database default
  deferred delete desc distinct drop each else escape except exclude exists explain filter first following for foreign from
  full generated group groups having if ignore immediate in index inner insert intersect into is join key last left like
  limit match natural no not null nulls of offset on or order others outer over partition preceding primary query range
  recursive references regexp release rename replace restrict returning right rollback row rows savepoint select set table
  temporary then ties to transaction trigger unbounded union unique update using values view virtual when where window with`);
