import { openDatabase } from '@holorm/sql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { isAbsent } from '../support/mysql-oracle.ts';
import { clubConfig } from './support/club.ts';
import { mockSide, type Outcome, openTwins, type Side, type Twins } from './support/twins.ts';

const AGE = 'SELECT age FROM players WHERE id = 1';
const OLDER = 'UPDATE players SET age = age + 1 WHERE id = 1';
const START = ['a: UPDATE players SET age = 20 WHERE id < 3', 'a: BEGIN'];
const TEAMS = 'SELECT count(*) FROM teams';

/**
 * Each step names one of two connections, and must succeed unless it says otherwise after `=>`: the cells of its result,
 * or an error's number. One that ends in `&` may wait, and is not waited for. Where the servers differ, `|` parts
 * MariaDB's result from MySQL's.
 */
const SCENARIOS = {
  'a transaction keeps the snapshot of its first read': [
    ...START,
    `b: ${OLDER}`,
    `a: ${AGE} => 21`,
    `b: ${OLDER}`,
    `a: ${AGE} => 21`,
    'a: COMMIT',
    `a: ${AGE} => 22`,
  ],
  'a write and a locking read see past the snapshot': [
    ...START,
    `a: ${AGE} => 20`,
    `b: ${OLDER}`,
    `a: ${AGE} FOR UPDATE => 21`,
    `a: ${AGE} => 20`,
    `a: ${OLDER}`,
    `a: ${AGE} => 22`,
  ],
  'READ COMMITTED sees each commit': [
    'a: SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
    'a: BEGIN',
    `a: ${TEAMS} => 6`,
    "b: INSERT INTO teams (code) VALUES ('new')",
    `a: ${TEAMS} => 7`,
  ],
  'a writer waits, and loses no update': [
    ...START,
    `a: ${OLDER}`,
    `b: ${AGE} => 20`,
    `b: ${OLDER} &`,
    'a: COMMIT',
    `b: ${AGE} => 22`,
  ],
  'a key that another has inserted is taken once that commits': [
    'a: BEGIN',
    "a: INSERT INTO teams (code) VALUES ('new')",
    "b: INSERT INTO teams (code) VALUES ('NEW') => error 1062 &",
    'a: COMMIT',
    `b: ${TEAMS} => 7`,
  ],
  'a key that another has committed is taken, though unseen': [
    'a: BEGIN',
    `a: ${TEAMS} => 6`,
    "b: INSERT INTO teams (code) VALUES ('new')",
    `a: ${TEAMS} => 6`,
    "a: INSERT INTO teams (code) VALUES ('new') => error 1062",
  ],
  'locked rows are refused or skipped': [
    ...START,
    `a: ${AGE} FOR UPDATE => 20`,
    `b: ${AGE} FOR UPDATE NOWAIT => error 1205 | error 3572`,
    'b: SELECT id FROM players ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED => 2,3',
  ],
  'without autocommit, a write waits for COMMIT': [
    'a: UPDATE players SET age = 20 WHERE id = 1',
    'a: SET autocommit = 0',
    `a: ${OLDER}`,
    `b: ${AGE} => 20`,
    'a: COMMIT',
    `b: ${AGE} => 21`,
  ],
};

const summary = (outcome: Outcome) =>
  'error' in outcome ? `error ${outcome.error.errno}` : 'rows' in outcome ? String(outcome.rows) : 'ok';

/** Gives each step with its result, as it came and as it is stated. */
async function play(steps: readonly string[], dialect: string, a: Side, b: Side) {
  const [results, stated]: [Promise<string>[], string[]] = [[], []];
  for (const step of [...steps, 'a: ROLLBACK', 'b: ROLLBACK']) {
    const [call = '', wanted = 'ok'] = step.replace(/ &$/, '').split(' => ');
    const outcome = (call.startsWith('a') ? a : b).run(call.slice(3));
    results.push(outcome.then((it) => `${call} => ${summary(it)}`));
    stated.push(`${call} => ${wanted.split(' | ').at(dialect === 'mysql' ? -1 : 0)}`);
    if (!step.endsWith('&')) await outcome;
  }
  return { results: await Promise.all(results), stated };
}

const older = (id: number) => `UPDATE players SET age = 77 WHERE id = ${id}`;
const DEADLOCK = ['a: BEGIN', 'b: BEGIN', `a: ${older(1)}`, `b: ${older(2)}`, `a: ${older(2)} &`, `b: ${older(1)}`];

const ONLY_THE_SERVER_LOCKS = {
  'the gap after a locked range': [
    'a: BEGIN',
    'a: SELECT id FROM teams WHERE id > 5 FOR UPDATE',
    "b: INSERT INTO teams (code) VALUES ('new')",
  ],
  'what SERIALIZABLE has read': [
    'a: SET TRANSACTION ISOLATION LEVEL SERIALIZABLE',
    'a: BEGIN',
    `a: ${AGE}`,
    `b: ${OLDER}`,
  ],
};

function scenarios(dialect: string, isReal: boolean, connect: () => Promise<readonly [Side, Side]>) {
  const errors = async (steps: readonly string[]) =>
    (await play(steps, dialect, ...(await connect()))).results.flatMap((it) => /error \d+$/.exec(it) ?? []);

  test.for(Object.entries(SCENARIOS))('%s', async ([, steps]) => {
    const { results, stated } = await play(steps, dialect, ...(await connect()));
    expect(results).toEqual(stated);
  });

  test('a deadlock rolls one transaction back', async () => {
    expect(await errors(DEADLOCK)).toEqual(['error 1213']);
  });

  test.for(Object.entries(ONLY_THE_SERVER_LOCKS))('as documented, only the server locks %s', async ([, steps]) => {
    expect(await errors(['b: SET innodb_lock_wait_timeout = 0', ...steps])).toEqual(isReal ? ['error 1205'] : []);
  });
}

for (const dialect of ['mariadb', 'mysql'] as const) {
  describe(`two connections to a ${dialect} mock`, () => {
    scenarios(dialect, false, async () => {
      const database = await openDatabase(clubConfig(dialect));
      onTestFinished(() => database.close());
      return [mockSide(database, dialect), mockSide(database, dialect)];
    });
  });

  describe.skipIf(isAbsent(dialect))(`two connections to a ${dialect} server`, () => {
    let twins: Twins;
    beforeAll(async () => {
      twins = await openTwins(dialect);
    });
    afterAll(() => twins.close());

    scenarios(dialect, true, async () => {
      await twins.reset();
      return [(await twins.connect()).real, (await twins.connect()).real];
    });
  });
}
