import { fork } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, expect, test, vi } from 'vitest';
import { cell, failure } from '../clients/support/pg-pair.ts';
import { LONG_WORK } from '../support/long-work.ts';
import { clientOf, frame, int32, rawClient } from './support.ts';

const SCAN = LONG_WORK['an aggregate'];
const LOOKUP = 'SELECT id FROM big WHERE id = 7';

// The server has a process of its own, since its statements would hold up the clients here.
const child = fork(new URL('large-server.fixture.ts', import.meta.url), { execArgv: [] });
afterAll(() => void child.kill('SIGKILL'));
const [url] = await once(child, 'message');
let lastKey = 0;

async function connected() {
  const other = await clientOf(url);

  /** Resolves once the statement is under way, on a connection of its own. */
  async function begin(sql, before = '') {
    const [client, key] = [await clientOf(url), ++lastKey];
    const outcome = client
      .query(`${before}; SELECT pg_advisory_lock(${key}); ${sql}`)
      .then((results) => results.at(-1).rows, failure);
    const isFree = () => cell(other, 'SELECT pg_try_advisory_xact_lock($1)', [key]);
    await vi.waitUntil(async () => !(await isFree()), 20_000);
    const signal = async (name) => (await cell(other, `SELECT pg_${name}_backend($1)`, [client.processID])) && outcome;
    return { client, outcome, isFree, signal };
  }
  return { other, begin };
}

test('in each phase of a long statement, a new client is answered, and can cancel it', async () => {
  const { other, begin } = await connected();
  for (const sql of Object.values(LONG_WORK)) {
    const { client, signal } = await begin(sql, 'BEGIN');
    expect(await cell(await clientOf(url), LOOKUP)).toBe(7);
    expect(await signal('cancel')).toEqual({ failed: '57014' });
    await expect(client.query('SELECT 1')).rejects.toMatchObject({ code: '25P02' });
  }
  expect(await cell(other, 'SELECT count(*) FROM log')).toBe('0');
});

test('a scan stops for a cancel request, for pg_terminate_backend, and when its client has gone', async () => {
  const { begin } = await connected();
  const cancelled = await begin(SCAN);
  const { processID, secretKey } = cancelled.client;
  await (await rawClient(url, false)).send(frame('', int32(80_877_102), int32(processID), int32(secretKey)));
  expect(await cancelled.outcome).toEqual({ failed: '57014' });

  const ended = await begin(SCAN);
  expect(await ended.signal('terminate')).toEqual({ failed: '57P01' });
  // As on PostgreSQL, the client may be told before the locks are released.
  await vi.waitUntil(ended.isFree, 20_000);

  const left = await begin(SCAN);
  left.client.connection.stream.destroy();
  await vi.waitUntil(left.isFree, 20_000);
});

test('of several scans, any can be stopped while the rest go on', async () => {
  const { other, begin } = await connected();
  const scans = [await begin(SCAN), await begin(SCAN), await begin(SCAN)];
  for (const at of [0, 2, 1]) {
    expect(await cell(other, LOOKUP)).toBe(7);
    expect(await scans[at].signal('cancel')).toEqual({ failed: '57014' });
  }
});

test('a statement of middling length ends, whether it began before an endless one or after', async () => {
  const { begin } = await connected();
  const middling = 'SELECT count(*)::int FROM big WHERE id <= 60000 AND length(md5(name)) = 32';
  const [before, , after] = [await begin(middling), await begin(SCAN), await begin(middling)];
  expect([await before.outcome, await after.outcome]).toEqual([[{ count: 60_000 }], [{ count: 60_000 }]]);
});

test('during a scan, the others write, sleep, wait for locks and time out', async () => {
  const { other, begin } = await connected();
  const scan = await begin(SCAN);
  const idler = await clientOf(url);
  await idler.query("SET idle_in_transaction_session_timeout = 200; BEGIN; UPDATE big SET name = 'lost' WHERE id = 1");
  await other.query("SELECT pg_sleep(0.01); UPDATE big SET name = name || '!' WHERE id = 1");
  expect(await cell(other, 'SELECT name FROM big WHERE id = 1')).toMatch(/^(?!lost).*!$/);
  await expect(other.query('SET statement_timeout = 20; SELECT pg_sleep(60)')).rejects.toMatchObject({ code: '57014' });
  expect(await scan.signal('cancel')).toEqual({ failed: '57014' });
});

test('a long statement reads the rows of its start, and a long write loses no update', async () => {
  const { other, begin } = await connected();
  await other.query("UPDATE big SET name = '' WHERE id = 60000");
  const last = 'id <= 60000 AND (length(md5(name)) = 0 OR id + 0 = 60000)';
  const append = (letter) => other.query(`UPDATE big SET name = name || '${letter}' WHERE id = 60000`);
  const read = await begin(`SELECT name FROM big WHERE ${last}`);
  await append('a');
  expect(await read.outcome).toEqual([{ name: '' }]);
  const write = await begin(`UPDATE big SET name = name || 'x' WHERE ${last}`);
  await Promise.all([append('x'), write.outcome]);
  expect(await cell(other, 'SELECT name FROM big WHERE id = 60000')).toBe('axx');
});
