import { openDatabase } from '@holorm/database';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connectToMock, useDatabasePair } from '../support/database-pair.ts';
import { isAbsent } from '../support/oracle.ts';
import type { Connection, Outcome } from '../support/outcome.ts';
import { readSteps } from '../support/script.ts';
import { sampleConfig, sampleSchema } from './support/sample-schema.ts';

const AGE = 'SELECT age FROM players WHERE id = 1';
const OLDER = 'UPDATE players SET age = age + 1 WHERE id = 1';
const START = ['a: UPDATE players SET age = 20 WHERE id < 3', 'a: BEGIN'];
const BUSY = 'error 1205 | error 3572';
const NEW_TEAM = "INSERT INTO teams (code) VALUES ('new')";
const at = (level: string, who = 'a') => [`${who}: SET TRANSACTION ISOLATION LEVEL ${level}`, `${who}: BEGIN`];
const SERIALIZABLE = [START[0]!, ...at('SERIALIZABLE')];
const TEAMS = 'SELECT count(*) FROM teams';

/** The steps of a script. Each expects the cells of its result, `ok` or an error's number, with MariaDB's before MySQL's. */
const SCENARIOS = {
  'a transaction keeps the snapshot of its first read': [
    ...START,
    `b: ${OLDER}`,
    `a: ${AGE} -- 21`,
    `b: ${OLDER}`,
    `a: ${AGE} -- 21`,
    'a: COMMIT',
    `a: ${AGE} -- 22`,
  ],
  'a write and a locking read see past the snapshot': [
    ...START,
    `a: ${AGE} -- 20`,
    `b: ${OLDER}`,
    `a: ${AGE} FOR UPDATE -- 21`,
    `a: ${AGE} -- 20`,
    `a: ${OLDER}`,
    `a: ${AGE} -- 22`,
  ],
  'READ COMMITTED sees each commit': [
    'a: SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
    'a: BEGIN',
    `a: ${TEAMS} -- 6`,
    "b: INSERT INTO teams (code) VALUES ('new')",
    `a: ${TEAMS} -- 7`,
  ],
  'a writer waits, and loses no update': [
    ...START,
    `a: ${OLDER}`,
    `b: ${AGE} -- 20`,
    `b: ${OLDER} -- (may wait)`,
    'a: COMMIT',
    `b: ${AGE} -- 22`,
  ],
  'a key that another has inserted is taken once that commits': [
    'a: BEGIN',
    "a: INSERT INTO teams (code) VALUES ('new')",
    "b: INSERT INTO teams (code) VALUES ('NEW') -- error 1062 (may wait)",
    'a: COMMIT',
    `b: ${TEAMS} -- 7`,
  ],
  'a key that another has committed is taken, though unseen': [
    'a: BEGIN',
    `a: ${TEAMS} -- 6`,
    "b: INSERT INTO teams (code) VALUES ('new')",
    `a: ${TEAMS} -- 6`,
    "a: INSERT INTO teams (code) VALUES ('new') -- error 1062",
  ],
  'locked rows are refused or skipped': [
    ...START,
    `a: ${AGE} FOR UPDATE -- 20`,
    `b: ${AGE} FOR UPDATE NOWAIT -- ${BUSY}`,
    'b: SELECT id FROM players ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED -- 2,3',
  ],
  'without autocommit, a write waits for COMMIT': [
    'a: UPDATE players SET age = 20 WHERE id = 1',
    'a: SET autocommit = 0',
    `a: ${OLDER}`,
    `b: ${AGE} -- 20`,
    'a: COMMIT',
    `b: ${AGE} -- 21`,
  ],
  'a query of no table takes no snapshot': [
    ...START,
    "a: SELECT GET_LOCK('first', 0) -- 1",
    `b: ${OLDER}`,
    `a: ${AGE} -- 21`,
  ],
  'a snapshot can be taken at the start': [
    START[0]!,
    'a: START TRANSACTION WITH CONSISTENT SNAPSHOT',
    `b: ${OLDER}`,
    `a: ${AGE} -- 20`,
  ],
  'READ UNCOMMITTED sees what another has yet to commit': [
    ...START,
    `a: ${OLDER}`,
    ...at('READ UNCOMMITTED', 'b'),
    `b: ${AGE} -- 21`,
    'a: ROLLBACK',
    `b: ${AGE} -- 20`,
  ],
  'SET TRANSACTION holds for the next statement that reads a table': [
    ...START,
    `a: ${OLDER}`,
    'b: SET TRANSACTION ISOLATION LEVEL READ UNCOMMITTED',
    `b: ${AGE} -- 21`,
    `b: ${AGE} -- 20`,
  ],
  "the session's level outlasts a rollback": [
    'a: BEGIN',
    'a: SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED',
    'a: ROLLBACK',
    'a: BEGIN',
    `a: ${TEAMS} -- 6`,
    `b: ${NEW_TEAM}`,
    `a: ${TEAMS} -- 7`,
  ],
  'SERIALIZABLE holds off a write of what it has read, and no other': [
    ...SERIALIZABLE,
    `a: ${AGE} -- 20`,
    'b: UPDATE players SET age = 21 WHERE id = 2',
    `b: ${AGE} FOR UPDATE NOWAIT -- ${BUSY}`,
    `b: ${OLDER} -- (may wait)`,
    `a: ${AGE} -- 20`,
    'a: COMMIT',
    `b: ${AGE} -- 21`,
  ],
  'SERIALIZABLE holds off a row that would change its count': [
    ...SERIALIZABLE,
    `a: ${TEAMS} -- 6`,
    `b: ${NEW_TEAM} -- (may wait)`,
    `a: ${TEAMS} -- 6`,
    'a: COMMIT',
    `b: ${TEAMS} -- 7`,
  ],
  'SERIALIZABLE locks a page up to its last row': [
    ...SERIALIZABLE,
    'a: SELECT id, name IS NULL FROM players ORDER BY id LIMIT 2 -- 1,0,2,0',
    'b: SELECT id FROM players WHERE id = 9 FOR UPDATE NOWAIT -- 9',
    `b: SELECT id FROM players WHERE id = 2 FOR UPDATE NOWAIT -- ${BUSY}`,
  ],
  'SERIALIZABLE waits for a writer, and reads what it commits': [
    ...START,
    `a: ${OLDER}`,
    ...at('SERIALIZABLE', 'b'),
    `b: ${AGE} -- 21 (may wait)`,
    'a: COMMIT',
  ],
  'SERIALIZABLE locks nothing under autocommit': [
    ...START,
    `a: ${OLDER}`,
    'b: SET SESSION TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    `b: ${AGE} -- 20`,
  ],
  'a locking read of an aggregate makes the next one wait': [
    'a: BEGIN',
    'b: BEGIN',
    `a: ${TEAMS} FOR UPDATE -- 6`,
    `b: ${TEAMS} FOR UPDATE NOWAIT -- ${BUSY}`,
    `b: ${TEAMS} FOR UPDATE -- 7 (may wait)`,
    `a: ${NEW_TEAM}`,
    'a: COMMIT',
  ],
  'INSERT … SELECT waits for the rows that it reads': [
    ...START,
    `a: ${OLDER}`,
    'b: INSERT INTO teams (code) SELECT age FROM players WHERE id = 1 -- (may wait)',
    'a: COMMIT',
    'b: SELECT code FROM teams WHERE id = 7 -- 21',
  ],
  'a lock wait ends when its time is up, and undoes only its statement': [
    ...START,
    `a: ${OLDER}`,
    'b: SET innodb_lock_wait_timeout = 0',
    'b: BEGIN',
    `b: ${NEW_TEAM}`,
    `b: ${OLDER} -- error 1205`,
    `b: ${TEAMS} -- 7`,
  ],
  "MariaDB's statements can limit their own wait": [
    ...START,
    `a: ${OLDER}`,
    `b: ${AGE} FOR UPDATE WAIT 0 -- error 1205 | error 1064`,
    'b: SET max_statement_time = 0.02 -- ok | error 1193',
    'b: SET innodb_lock_wait_timeout = 1',
    `b: ${OLDER} -- error 1969 | error 1205`,
  ],
  'GET_LOCK gives 0 when its time is up, and 1 if the lock comes free': [
    "a: SELECT GET_LOCK('held', 0), IS_USED_LOCK('held') = CONNECTION_ID() -- 1,1",
    "b: SELECT GET_LOCK('free', 0.02), GET_LOCK('held', 0.02), IS_FREE_LOCK('held'), RELEASE_LOCK('held') -- 1,0,0,0",
    "b: SELECT GET_LOCK('held', 1000) -- 1 (may wait)",
    "a: SELECT RELEASE_LOCK('held'), RELEASE_LOCK('none') -- 1,",
    'b: SELECT RELEASE_ALL_LOCKS() -- 2',
  ],
};

function summary(outcome: Outcome): string {
  if ('error' in outcome) return `error ${outcome.error.errno}`;
  const { counts, rows } = outcome.answers[0]!;
  return counts ? 'ok' : String(rows);
}

/** Gives each step with its result, as it came and as it is stated. */
async function play(calls: readonly string[], dialect: string, a: Connection, b: Connection) {
  const [results, stated]: [Promise<string>[], string[]] = [[], []];
  for (const { session, text, expected, mayWait } of [...calls, 'a: ROLLBACK', 'b: ROLLBACK'].flatMap(readSteps)) {
    const outcome = (session === 'a' ? a : b).run(text);
    results.push(outcome.then((it) => `${session}: ${text} -- ${summary(it)}`));
    stated.push(`${session}: ${text} -- ${expected.at(dialect === 'mysql' ? -1 : 0) ?? 'ok'}`);
    if (!mayWait) await outcome;
  }
  return { results: await Promise.all(results), stated };
}

const older = (id: number) => `UPDATE players SET age = 77 WHERE id = ${id}`;
const BOTH_SERIALIZABLE = [...at('SERIALIZABLE'), ...at('SERIALIZABLE', 'b')];

/** Either transaction may be the one that is rolled back. */
const DEADLOCKS = {
  'two writers': [
    'a: BEGIN',
    'b: BEGIN',
    `a: ${older(1)}`,
    `b: ${older(2)}`,
    `a: ${older(2)} -- (may wait)`,
    `b: ${older(1)}`,
  ],
  'a lost update under SERIALIZABLE': [
    ...BOTH_SERIALIZABLE,
    `a: ${AGE}`,
    `b: ${AGE}`,
    `a: ${OLDER} -- (may wait)`,
    `b: ${OLDER}`,
  ],
  'write skew under SERIALIZABLE': [
    ...BOTH_SERIALIZABLE,
    'a: SELECT sum(age) FROM players',
    'b: SELECT sum(age) FROM players',
    `a: ${older(1)} -- (may wait)`,
    `b: ${older(2)}`,
  ],
  'two inserts after the same count under SERIALIZABLE': [
    ...BOTH_SERIALIZABLE,
    `a: ${TEAMS}`,
    `b: ${TEAMS}`,
    `a: ${NEW_TEAM} -- (may wait)`,
    "b: INSERT INTO teams (code) VALUES ('next')",
  ],
};

function scenarios(dialect: string, isReal: boolean, connect: () => Promise<readonly [Connection, Connection]>) {
  const errors = async (steps: readonly string[]) =>
    (await play(steps, dialect, ...(await connect()))).results.flatMap((it) => /error \d+$/.exec(it) ?? []);

  test.for(Object.entries(SCENARIOS))('%s', async ([, steps]) => {
    const { results, stated } = await play(steps, dialect, ...(await connect()));
    expect(results).toEqual(stated);
  });

  test.for(Object.entries(DEADLOCKS))('a deadlock stops %s', async ([, steps]) => {
    expect(await errors(steps)).toEqual(['error 1213']);
  });

  test('as documented, only the server locks the gap after rows that are read FOR UPDATE', async () => {
    const steps = ['a: BEGIN', 'a: SELECT id FROM teams WHERE id > 5 FOR UPDATE', `b: ${NEW_TEAM}`];
    expect(await errors(['b: SET innodb_lock_wait_timeout = 0', ...steps])).toEqual(isReal ? ['error 1205'] : []);
  });
}

for (const dialect of ['mariadb', 'mysql'] as const) {
  describe(`two connections to a ${dialect} mock`, () => {
    scenarios(dialect, false, async () => {
      const database = await openDatabase(sampleConfig(dialect));
      onTestFinished(() => database.close());
      return [await connectToMock(database, dialect), await connectToMock(database, dialect)];
    });
  });

  describe.skipIf(isAbsent(dialect))(`two connections to a ${dialect} server`, () => {
    const pair = useDatabasePair(sampleSchema(dialect));

    scenarios(dialect, true, async () => {
      await pair.reset();
      const [a, b] = [await pair.connect('real'), await pair.connect('real')];
      onTestFinished(async () => {
        await a.run('SELECT RELEASE_ALL_LOCKS()');
        await Promise.all([a.close(), b.close()]);
      });
      return [a, b];
    });
  });
}

test('a lock wait ends after 50 seconds, unless it is for GET_LOCK', async () => {
  const database = await openDatabase(sampleConfig('mariadb'));
  const [a, b, c] = await Promise.all(Array.from({ length: 3 }, () => connectToMock(database, 'mariadb')));
  for (const sql of ['BEGIN', OLDER, "SELECT GET_LOCK('held', 0)"]) await a!.run(sql);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const ended: string[] = [];
  for (const wait of [b!.run(OLDER), c!.run("SELECT GET_LOCK('held', 60)")]) wait.then((it) => ended.push(summary(it)));
  const endedAfter = async (milliseconds: number) => {
    await new Promise(setImmediate);
    await vi.advanceTimersByTimeAsync(milliseconds);
    await new Promise(setImmediate);
    return ended;
  };
  expect(await endedAfter(49_000)).toEqual([]);
  expect(await endedAfter(2000)).toEqual(['error 1205']);
  expect(await endedAfter(10_000)).toEqual(['error 1205', '0']);
});
