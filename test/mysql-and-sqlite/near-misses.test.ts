import { openDatabase } from '@holorm/database';
import { describe, expect, test } from 'vitest';
import { connectToMock, useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import { type Connection, isRefusal, type Outcome } from '../support/outcome.ts';
import { hasUsualSeeds, seeds } from '../support/seeded-random.ts';
import { nearMissesOf, validStatements } from './support/near-misses.ts';
import { type OtherDialect, sampleConfig, sampleSchema } from './support/sample-schema.ts';

const ROUNDS = seeds(3);

/** What Holorm does with the near misses of the usual seeds. `otherErrors` fail on the server too, in another way. */
const PINNED = {
  mariadb: { answered: 42, rejected: 558, refused: 11, otherErrors: 7 },
  mysql: { answered: 38, rejected: 568, refused: 9, otherErrors: 6 },
  sqlite: { answered: 39, rejected: 405, refused: 0, otherErrors: 0 },
};

async function attempt(connection: Connection, text: string): Promise<Outcome> {
  const statement = { text, ordered: false };
  if (text.startsWith('SELECT')) return connection.run(statement);
  await connection.run('BEGIN');
  const outcome = await connection.run(statement);
  await connection.run('ROLLBACK');
  return outcome;
}

/** A change may leave a page or a subquery's first row with no order, or a column outside its group, and then any rows are right. */
const MAY_VARY = /, \(SELECT|LIMIT|FETCH|GROUP|OVER|\b(count|sum|avg|min|max|total|group_concat|string_agg)\b/;

/** The SQLite of `better-sqlite3` is built to take this, and that of sql.js is not. */
const LIMITED_WRITE = /^(UPDATE|DELETE).* LIMIT [^)]*$/;

/**
 * What must agree. Ids are left out, since a rollback doesn't give them back. MySQL's plan decides the width of an
 * integer, and whether a name keeps the spaces after its text.
 */
function essence(outcome: Outcome, dialect: OtherDialect, comparesRows: boolean) {
  if ('error' in outcome) return 'an error';
  const { names, rows, counts } = outcome.answers[0]!;
  if (counts) return { ...counts, insertId: undefined };
  const compared = dialect === 'mysql' ? rows.map((row) => row.map(String)).sort() : rows;
  return { names: names.map((name) => name.trimEnd()), rows: comparesRows ? compared : undefined };
}

describe.for(['mariadb', 'mysql', 'sqlite'] as const)('near misses in %s', (dialect) => {
  const misses = ROUNDS.flatMap((seed) => nearMissesOf(dialect, seed));
  const { otherErrors, ...verdicts } = PINNED[dialect];

  test.runIf(hasUsualSeeds)('the pinned counts are answered, rejected and refused', async () => {
    const mock = await connectToMock(await openDatabase(sampleConfig(dialect)), dialect);
    const counts = { answered: 0, rejected: 0, refused: 0 };
    for (const sql of misses) {
      const outcome = await attempt(mock, sql);
      counts[isRefusal(outcome) ? 'refused' : 'error' in outcome ? 'rejected' : 'answered']++;
    }
    expect(counts).toEqual(verdicts);
  });

  describe.skipIf(isAbsent(dialect))('beside the real database', () => {
    const pair = useDatabasePair(sampleSchema(dialect));

    test('the valid statements give the same results', async () => {
      for (const sql of validStatements(dialect)) {
        const [mock, real] = [await attempt(pair.mock, sql), await attempt(pair.real, sql)];
        expect.soft(real, sql).not.toHaveProperty('error');
        expect.soft(essence(mock, dialect, true), sql).toEqual(essence(real, dialect, true));
      }
    });

    test('each fails if it does there, and otherwise gives the same result or is refused', async () => {
      const failingOtherwise: string[] = [];
      for (const sql of misses) {
        const [mock, real] = [await attempt(pair.mock, sql), await attempt(pair.real, sql)];
        if (isRefusal(mock) || (dialect === 'sqlite' && LIMITED_WRITE.test(sql))) continue;
        const comparesRows = !MAY_VARY.test(sql);
        expect.soft(essence(mock, dialect, comparesRows), sql).toEqual(essence(real, dialect, comparesRows));
        const identity = dialect === 'sqlite' ? 'message' : 'errno';
        if ('error' in mock && 'error' in real && mock.error[identity] !== real.error[identity])
          failingOtherwise.push(sql);
      }
      if (hasUsualSeeds) expect(failingOtherwise).toHaveLength(otherErrors);
    });
  });
});
