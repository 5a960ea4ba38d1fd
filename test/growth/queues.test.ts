import { describe, expect, test } from 'vitest';
import { expectFlat, openQueue, repeat } from './jobs.ts';

const FINISH = "UPDATE jobs SET state = 'done' WHERE id = $1";

describe('a poll costs the same late in a long queue', () => {
  const cases = [
    ["state = 'open' ORDER BY id", FINISH],
    ["state = 'open' ORDER BY id DESC", 'DELETE FROM jobs WHERE id = $1'],
    ["state = 'open' ORDER BY priority DESC, id", FINISH],
    ["state = 'open' ORDER BY priority", FINISH],
    ["state = 'open' AND tries < 5 ORDER BY due, id", FINISH],
    ["state = 'open' AND tries < 2", 'UPDATE jobs SET tries = 2 WHERE id = $1'],
    ['tries <= 1 + POLL / 1000000 AND due < 100000 + POLL ORDER BY id', 'UPDATE jobs SET due = 9999999 WHERE id = $1'],
    ["state = 'open' OR (state = 'stuck' AND due < POLL) ORDER BY id", FINISH],
  ];
  test.for(cases.map((each, at) => [...each, at % 2 === 0]))('%s', ([filter, finish, isWritten]) =>
    expectFlat(300, async (size) => {
      const database = await openQueue(size, isWritten);
      let polls = 0;
      const take = async (count: number) => {
        const text = `SELECT id FROM jobs WHERE ${filter.replaceAll('POLL', String(polls++))} LIMIT ${count} FOR UPDATE SKIP LOCKED`;
        const { rows } = await database.query(text);
        expect(rows).toHaveLength(count);
        await database.query(finish.replace('= $1', '= ANY($1)'), [rows.map((row) => row.id)]);
      };
      await take(size * 0.3);
      await repeat(4, () => take(1));
      return () => repeat(10, () => take(1));
    }),
  );
});

test('the first poll after a bulk update does not read its rows again', async () => {
  const database = await openQueue(1e6, false);
  await database.query("UPDATE jobs SET state = 'done' WHERE state = 'open' AND id <= 4000");
  const { rows, rowsComputed } = await database.query("SELECT id FROM jobs WHERE state = 'open' ORDER BY id LIMIT 1");
  expect(rows[0].id).toBeGreaterThan(4000);
  expect(rowsComputed).toBeLessThan(100);
});

test('workers that skip locked jobs pass a stuck one at the head', () =>
  expectFlat(300, async (size) => {
    const database = await openQueue(size, true);
    const workers = [database.connect(), database.connect(), database.connect()];
    const claim = `UPDATE jobs SET state = 'done' WHERE id IN
      (SELECT id FROM jobs WHERE state = 'open' ORDER BY id LIMIT COUNT FOR UPDATE SKIP LOCKED)`;
    await workers[0].execute(`BEGIN; ${claim.replace('COUNT', '1')}`);
    await database.query(claim.replace('COUNT', String(size * 0.3)));
    const round = async () => {
      for (const worker of workers.slice(1)) await worker.execute(`BEGIN; ${claim.replace('COUNT', '1')}`);
      for (const worker of workers.slice(1)) await worker.execute('COMMIT');
    };
    await repeat(2, round);
    return () => repeat(10, round);
  }));
