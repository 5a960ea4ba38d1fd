import { expect, test } from 'vitest';
import { SeededRandom, seeds } from '../support/seeded-random.ts';
import { openQueue } from './jobs.ts';

test('what earlier polls have learnt changes no answer, and no order of ties', async () => {
  const filters = ["state = 'open'", "state = 'open' AND due < NOW", "tries = 0 AND (state = 'open' OR due > NOW)"];
  const orders = [
    '',
    'ORDER BY id',
    'ORDER BY id DESC',
    'ORDER BY priority DESC',
    'ORDER BY due',
    'ORDER BY due DESC, id',
  ];
  for (const seed of seeds(4)) {
    const random = new SeededRandom(seed);
    const database = await openQueue(600, seed % 2 === 0);
    const writes = [];
    const poll = `SELECT id FROM jobs WHERE ${random.pick(filters)} ${random.pick(orders)} LIMIT 3`;
    let saved = { snapshot: database.snapshot(), writes: 0 };
    for (let step = 0; step < 120; step++) {
      const text = poll.replace('NOW', String(500 + step));
      const { rows } = await database.query(text);
      if (step % 30 === 29) {
        const fresh = await openQueue(600, seed % 2 === 0);
        await fresh.query(writes.join(';'));
        expect(rows, `seed ${seed}, step ${step}: ${text}`).toEqual((await fresh.query(text)).rows);
      }
      const [taken, other] = [[0, ...rows.map((row) => row.id)], random.between(1, 600)];
      const write = random.chance(80)
        ? random.pick([
            `UPDATE jobs SET state = 'done', tries = 1 WHERE id IN (${taken})`,
            `DELETE FROM jobs WHERE id IN (${taken})`,
          ])
        : random.pick([
            `UPDATE jobs SET state = 'open', tries = 0, due = ${other} WHERE id = ${other}`,
            `INSERT INTO jobs VALUES (${1000 + step}, 'open', ${1 + (step % 3)}, ${other}, 0)`,
            `UPDATE jobs SET priority = 2 WHERE state = 'open' AND id BETWEEN ${other} AND ${other + 150}`,
          ]);
      writes.push(write);
      await database.query(write);
      if (random.chance(20)) saved = { snapshot: database.snapshot(), writes: writes.length };
      else if (random.chance(4) && saved.writes > 0) {
        database.restore(saved.snapshot);
        writes.length = saved.writes;
      }
    }
  }
});
