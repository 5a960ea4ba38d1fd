import { Dice } from '../../support/seeded-random.ts';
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
  const dice = new Dice(seed);
  let shifts = 0;
  const write = (): Write => {
    const draft = new WriteDraft(dice, () => 100 * 2 ** shifts++);
    if (dice.chance(2)) return control(truncation(dice));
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
    return draft[dice.pick([...kinds, 'updateMany', 'deleteOne', 'deleteOne', 'deleteMany', 'replace'] as const)]();
  };

  function* transaction(steps: number): Generator<Write, void, boolean> {
    yield control(dice.pick(['BEGIN', 'BEGIN', 'BEGIN ISOLATION LEVEL REPEATABLE READ']));
    if (dice.chance(40)) yield control('SET CONSTRAINTS ALL DEFERRED');
    const savepoints: string[] = [];
    for (let step = 0; step < steps; step++) {
      if (dice.chance(55)) {
        savepoints.push(dice.pick(['a', 'b', 'c']));
        yield control(`SAVEPOINT ${savepoints.at(-1)}`);
      }
      const mode = dice.pick(['DEFERRED', 'IMMEDIATE']);
      const failed = yield dice.chance(12) ? control(`SET CONSTRAINTS ${dice.pick(DEFERRABLE)} ${mode}`) : write();
      if (failed && dice.chance(10)) yield write();
      if (failed && savepoints.length === 0) break;
      if (savepoints.length === 0 || !(failed || dice.chance(25))) continue;
      const name = dice.chance(70) ? savepoints.at(-1)! : dice.pick(savepoints);
      const releases = !failed && dice.chance(50);
      savepoints.length = savepoints.lastIndexOf(name) + Number(!releases);
      yield control(`${releases ? 'RELEASE' : 'ROLLBACK TO'} ${name}`);
    }
    yield control(dice.chance(80) ? 'COMMIT' : 'ROLLBACK');
  }

  for (let left = length; left > 0; ) {
    const steps = dice.chance(25) ? dice.between(2, 8) : 0;
    if (steps > 0) yield* transaction(steps);
    else yield write();
    left -= steps || 1;
  }
}

function truncation(dice: Dice): string {
  const names = dice.some(1, 2, tables).map(({ name }) => name);
  return `TRUNCATE ${names}${dice.pick(['', ' RESTART IDENTITY'])}${dice.pick(['', ' CASCADE'])}`;
}
