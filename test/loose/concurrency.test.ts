import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { isAbsent } from '../support/mysql-oracle.ts';
import { type Outcome, openTwins, type Side, type Twins } from './support/twins.ts';

const AGE = 'SELECT age FROM players WHERE id = 1';
const OLDER = 'UPDATE players SET age = age + 1 WHERE id = 1';
const START = ['a: UPDATE players SET age = 20 WHERE id < 3', 'a: BEGIN'];

/** Each step names one of two connections. One that ends in `&` may wait, and is not waited for. */
const SCENARIOS = {
  'a transaction keeps the snapshot of its first read': [
    ...START,
    `b: ${OLDER}`,
    `a: ${AGE}`,
    `b: ${OLDER}`,
    `a: ${AGE}`,
    'a: COMMIT',
    `a: ${AGE}`,
  ],
  'a write and a locking read see past the snapshot': [
    ...START,
    `a: ${AGE}`,
    `b: ${OLDER}`,
    `a: ${AGE} FOR UPDATE`,
    `a: ${AGE}`,
    `a: ${OLDER}`,
    `a: ${AGE}`,
  ],
  'READ COMMITTED sees each commit': [
    'a: SET TRANSACTION ISOLATION LEVEL READ COMMITTED',
    'a: BEGIN',
    `a: ${AGE}`,
    'b: UPDATE players SET age = 77 WHERE id = 1',
    `a: ${AGE}`,
  ],
  'a writer waits, and loses no update': [
    ...START,
    `a: ${OLDER}`,
    `b: ${AGE}`,
    `b: ${OLDER} &`,
    'a: COMMIT',
    `b: ${AGE}`,
  ],
  'a key that another has inserted is taken once that commits': [
    'a: BEGIN',
    "a: INSERT INTO teams (code) VALUES ('new')",
    "b: INSERT INTO teams (code) VALUES ('NEW') &",
    'a: COMMIT',
    'b: SELECT count(*) FROM teams',
  ],
  'a key that another has committed is taken, though unseen': [
    'a: BEGIN',
    'a: SELECT count(*) FROM teams',
    "b: INSERT INTO teams (code) VALUES ('new')",
    'a: SELECT count(*) FROM teams',
    "a: INSERT INTO teams (code) VALUES ('new')",
  ],
  'locked rows are refused or skipped': [
    ...START,
    `a: ${AGE} FOR UPDATE`,
    `b: ${AGE} FOR UPDATE NOWAIT`,
    'b: SELECT id FROM players ORDER BY id LIMIT 2 FOR UPDATE SKIP LOCKED',
  ],
  'without autocommit, a write waits for COMMIT': [
    'a: SET autocommit = 0',
    'a: UPDATE players SET age = 77 WHERE id = 1',
    `b: ${AGE}`,
    'a: COMMIT',
    `b: ${AGE}`,
  ],
};

async function play(steps: string[], a: Side, b: Side): Promise<Outcome[]> {
  const outcomes: Promise<Outcome>[] = [];
  for (const step of [...steps, 'a: ROLLBACK', 'b: ROLLBACK']) {
    const outcome = (step.startsWith('a') ? a : b).run(step.slice(3).replace(/ &$/, ''));
    outcomes.push(outcome);
    if (!step.endsWith('&')) await outcome;
  }
  return Promise.all(outcomes);
}

describe.for((['mariadb', 'mysql'] as const).filter((it) => !isAbsent(it)))('two connections, beside %s', (dialect) => {
  let twins: Twins;
  beforeAll(async () => {
    twins = await openTwins(dialect);
  });
  afterAll(() => twins.close());

  const connect = async () => {
    await twins.reset();
    return [await twins.connect(), await twins.connect()] as const;
  };

  test.for(Object.entries(SCENARIOS))('%s', async ([, steps]) => {
    const [a, b] = await connect();
    expect(await play(steps, a.mock, b.mock)).toEqual(await play(steps, a.real, b.real));
  });

  test.for(['mock', 'real'] as const)('on the %s, a deadlock rolls one transaction back', async (side) => {
    const [a, b] = await connect();
    const set = (id: number) => `UPDATE players SET age = 77 WHERE id = ${id}`;
    const steps = ['a: BEGIN', 'b: BEGIN', `a: ${set(1)}`, `b: ${set(2)}`, `a: ${set(2)} &`, `b: ${set(1)}`];
    const failures = (await play(steps, a[side], b[side])).filter((outcome) => 'error' in outcome);
    expect(failures).toMatchObject([{ error: { errno: 1213, code: 'ER_LOCK_DEADLOCK' } }]);
  });

  test.for([
    [
      'the gap after a locked range',
      ['a: BEGIN', 'a: SELECT id FROM teams WHERE id > 5 FOR UPDATE', "b: INSERT INTO teams (code) VALUES ('new')"],
    ],
    [
      'what SERIALIZABLE has read',
      ['a: SET TRANSACTION ISOLATION LEVEL SERIALIZABLE', 'a: BEGIN', `a: ${AGE}`, `b: ${OLDER}`],
    ],
  ] as const)('as documented, only the server locks %s', async ([, steps]) => {
    const [a, b] = await connect();
    const failures = async (side: 'mock' | 'real') =>
      (await play(['b: SET innodb_lock_wait_timeout = 0', ...steps], a[side], b[side])).filter((it) => 'error' in it);
    expect(await failures('mock')).toEqual([]);
    expect(await failures('real')).toMatchObject([{ error: { errno: 1205 } }]);
  });
});
