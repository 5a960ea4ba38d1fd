import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';
import { postgresRuns } from '../support/oracle.ts';
import type { Outcome } from '../support/outcome.ts';
import { seeds } from '../support/seeded-random.ts';
import { generateSequence } from './sequences/sequence.ts';
import { tables } from './sequences/tables.ts';
import type { Write } from './sequences/writes.ts';
import { cascadeSchema } from './support/cascade-schema.ts';

const WRITES_PER_SEED = 30;
const MOST_REPORTED = 5;

/** Each table by a scan, and again in the order of a column that writes keep changing. */
const READ_ALL: Write = {
  text: tables
    .map(({ name, columns }) => {
      const column = Object.keys(columns)[1];
      return `SELECT * FROM ${name}; SELECT ARRAY(SELECT ${column} FROM ${name} ORDER BY ${column})::text`;
    })
    .join('; '),
  ordered: false,
  sweeping: false,
};

const pair = useDatabasePair(cascadeSchema);

function comparable(outcome: Outcome, { sweeping }: Write): unknown {
  if (!('error' in outcome)) return outcome;
  // Version 18 gave RESTRICT a code and words of its own.
  const { code, message = '', detail } = outcome.error;
  const error =
    code === '23001'
      ? {
          ...outcome.error,
          code: '23503',
          message: message.replace('RESTRICT setting of ', ''),
          detail: detail?.replace('is referenced', 'is still referenced'),
        }
      : outcome.error;
  if (sweeping && /^2[23]/.test(code!)) return 'a row is at fault';
  // A site's cascade reaches its descendants in the order in which the server happens to store them.
  return /^update or delete on table "sites"/.test(message) ? { ...error, detail: undefined } : error;
}

/** False at the first difference. Counts what the server answered. */
async function agreesOn(seed: number, tally: Map<string, number>): Promise<boolean> {
  await pair.reset();
  const history: string[] = [];
  const compare = async (write: Write): Promise<Outcome | undefined> => {
    const real = await pair.real.run(write);
    const [ours, theirs] = [await pair.mock.run(write), real].map((each) => comparable(each, write));
    if (isDeepStrictEqual(ours, theirs)) return real;
    expect.soft(ours, `seed ${seed}:\n${history.join('\n')}\n`).toEqual(theirs);
    return undefined;
  };

  const sequence = generateSequence(seed, WRITES_PER_SEED);
  for (let step = sequence.next(); !step.done; ) {
    const write = step.value;
    history.push(`${write.text} -- ${JSON.stringify(write.values ?? [])}`);
    const real = await compare(write);
    if (!real) return false;
    const [answer] = 'answers' in real ? real.answers : [];
    const label = 'error' in real ? real.error.code! : answer!.rowCount === 0 ? 'no rows' : answer!.command;
    tally.set(label, (tally.get(label) ?? 0) + 1);
    if (answer && answer.rowCount !== 0 && answer.command !== 'SAVEPOINT' && !(await compare(READ_ALL))) return false;
    step = sequence.next(!answer);
  }
  return (await compare(READ_ALL)) !== undefined;
}

test('generated sequences of writes give the results, errors and rows that the server gives', {
  timeout: 0,
}, async () => {
  const all = seeds(postgresRuns(25));
  const tally = new Map<string, number>();
  let reported = 0;
  for (const seed of all) if (!(await agreesOn(seed, tally)) && ++reported === MOST_REPORTED) return;

  // A generator that drifted into one kind of error would agree with anything.
  if (all.length < 25) return;
  const often = ['INSERT', 'UPDATE', 'DELETE', 'COMMIT', 'ROLLBACK', '23503', '23505'];
  expect(often.filter((label) => (tally.get(label) ?? 0) < all.length)).toEqual([]);
  expect([...tally.keys()]).toEqual(expect.arrayContaining(['TRUNCATE', '22001', '23502', '23514', '25P02']));
});
