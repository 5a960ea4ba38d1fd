import { openDatabase } from '@holorm/database';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createPg, type Pool, type PoolConfig } from '../index.ts';

async function openPool(config?: PoolConfig): Promise<Pool> {
  const items = { name: 'items', size: 3, writeable: true, columns: [{ name: 'id', mode: 'counter' as const }] };
  const database = await openDatabase({ schemas: [{ name: 'public', tables: [items] }] });
  onTestFinished(() => database.close());
  return new (createPg(database).Pool)(config);
}

const COUNT = 'SELECT count(*)::int AS n FROM items';

test('each client is a session of its own', async () => {
  const pool = await openPool();
  const writer = await pool.connect();
  await writer.query('BEGIN; DELETE FROM items');
  expect((await writer.query(COUNT)).rows).toEqual([{ n: 0 }]);
  expect((await pool.query(COUNT)).rows).toEqual([{ n: 3 }]);
});

test('callers past max wait, in order, and no timer is set', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const pool = await openPool({ max: 1, connectionTimeoutMillis: 10, idleTimeoutMillis: 10 });
  const holder = await pool.connect();
  const served: number[] = [];
  const waiting = [1, 2, 3].map((n) => pool.query('SELECT 1').then(() => served.push(n)));
  expect([pool.totalCount, pool.idleCount, pool.waitingCount]).toEqual([1, 0, 3]);
  holder.release();
  await Promise.all(waiting);
  expect(served).toEqual([1, 2, 3]);
  expect([pool.totalCount, pool.idleCount, pool.waitingCount, vi.getTimerCount()]).toEqual([1, 1, 0, 0]);
});

test('a client released with an error is closed, and its transaction undone', async () => {
  const pool = await openPool({ max: 1 });
  const client = await pool.connect();
  await client.query('BEGIN; DELETE FROM items');
  client.release(true);
  expect((await pool.query('DELETE FROM items WHERE id = 1')).rowCount).toBe(1);
  await expect(client.query('SELECT 1')).rejects.toThrow('Client was closed');
  expect(() => client.release()).toThrow('already been released');
});

test('a client that its borrower ends frees its place', async () => {
  const pool = await openPool({ max: 1 });
  await (await pool.connect()).end();
  expect((await pool.query(COUNT)).rows).toEqual([{ n: 3 }]);
});

test('a failing onConnect fails the caller and frees its place', async () => {
  const onConnect = vi.fn().mockRejectedValueOnce(new Error('no'));
  const pool = await openPool({ max: 1, onConnect });
  const outcomes = await Promise.allSettled([pool.query(COUNT), pool.query(COUNT)]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
});

test('end waits for borrowed clients, and refuses waiting and later callers', async () => {
  const pool = await openPool({ max: 1 });
  const client = await pool.connect();
  const waiting = pool.connect();
  const ended = pool.end();
  await expect(waiting).rejects.toThrow('after calling end');
  await expect(pool.query(COUNT)).rejects.toThrow('after calling end');
  expect(pool.ended).toBe(false);
  client.release();
  await ended;
  expect([pool.ended, pool.totalCount]).toEqual([true, 0]);
  await expect(pool.end()).rejects.toThrow('more than once');
});
