import { SeededRandom } from '../../support/seeded-random.ts';
import { tables } from './tables.ts';
import { type Write, WriteDraft } from './writes.ts';

const DEFERRABLE = ['ALL', 'ALL', 'items_place_key', 'moves_item_id_fkey', 'holds_code_fkey'];

/** Deferred checks run in the order of the writes that left them, and some of those sweep. */
const control = (text: string): Write => ({ text, ordered: false, sweeping: /COMMIT|IMMEDIATE/.test(text) });

/**
 * Statements for one session. The caller tells it after each whether that failed, so that it soon leaves an aborted
 * transaction. It ends outside any transaction.
 */
export function* generateSequence(seed: number, length: number): Generator<Write, void, boolean> {
  const random = new SeededRandom(seed);
  let shifts = 0;
  const write = (): Write => {
    const draft = new WriteDraft(random, () => 100 * 2 ** shifts++);
    if (random.chance(2)) return control(truncation(random));
    const kinds = [
      'insert',
      'insert',
      'insert',
      'insert',
      'updateOne',
      'updateOne',
      'updateOne',
      'updateMany',
    ] as const;
    return draft[random.pick([...kinds, 'updateMany', 'deleteOne', 'deleteOne', 'deleteMany', 'replace'] as const)]();
  };

  function* transaction(steps: number): Generator<Write, void, boolean> {
    yield control(random.pick(['BEGIN', 'BEGIN', 'BEGIN ISOLATION LEVEL REPEATABLE READ']));
    if (random.chance(40)) yield control('SET CONSTRAINTS ALL DEFERRED');
    const savepoints: string[] = [];
    for (let step = 0; step < steps; step++) {
      if (random.chance(55)) {
        savepoints.push(random.pick(['a', 'b', 'c']));
        yield control(`SAVEPOINT ${savepoints.at(-1)}`);
      }
      const mode = random.pick(['DEFERRED', 'IMMEDIATE']);
      const failed = yield random.chance(12) ? control(`SET CONSTRAINTS ${random.pick(DEFERRABLE)} ${mode}`) : write();
      if (failed && random.chance(10)) yield write();
      if (failed && savepoints.length === 0) break;
      if (savepoints.length === 0 || !(failed || random.chance(25))) continue;
      const name = random.chance(70) ? savepoints.at(-1)! : random.pick(savepoints);
      const releases = !failed && random.chance(50);
      savepoints.length = savepoints.lastIndexOf(name) + Number(!releases);
      yield control(`${releases ? 'RELEASE' : 'ROLLBACK TO'} ${name}`);
    }
    yield control(random.chance(80) ? 'COMMIT' : 'ROLLBACK');
  }

  for (let left = length; left > 0; ) {
    const steps = random.chance(25) ? random.between(2, 8) : 0;
    if (steps > 0) yield* transaction(steps);
    else yield write();
    left -= steps || 1;
  }
}

function truncation(random: SeededRandom): string {
  const names = random.some(1, 2, tables).map(({ name }) => name);
  return `TRUNCATE ${names}${random.pick(['', ' RESTART IDENTITY'])}${random.pick(['', ' CASCADE'])}`;
}
