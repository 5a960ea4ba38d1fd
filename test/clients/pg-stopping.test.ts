import { createPg } from '@holorm/clients';
import { openDatabase } from '@holorm/database';
import knex from 'knex';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ENDLESS, LONG_WORK, largeDatabase } from '../support/long-work.ts';
import { cell, failure, openPgPair } from './support/pg-pair.ts';

const { withClient } = await openPgPair();

const outcome = (query) => query.then(() => 'done', failure);
const told = ({ code, severity, message }) => ({ code, severity, message });

/** What a client hears from now until its end. */
function lastWords(client): Promise<unknown[]> {
  const heard: unknown[] = [];
  client.on('error', (error) => heard.push(error.code ?? error.message));
  return new Promise((resolve) => client.on('end', () => resolve(heard)));
}

/** PGlite has one session, and no timers. */
describe.skipIf(!process.env.HOLORM_TEST_POSTGRES_URL)('as on PostgreSQL,', () => {
  const withTwo = (steps) =>
    withClient(async (first, module, address) => {
      const second = new module.Client(address);
      await second.connect();
      return steps(first, second).finally(() => second.end());
    });

  /** Resolves once another session holds the lock. */
  const untilHeld = (client, key) =>
    vi.waitUntil(async () => !(await cell(client, 'SELECT pg_try_advisory_xact_lock($1)', [key])), 10_000);

  test.for([ENDLESS, 'SELECT pg_sleep(60)'])('statement_timeout stops %s, and fails the transaction', async (sql) => {
    const seen = await withClient(async (client) => {
      await client.query("BEGIN; SAVEPOINT s; SET LOCAL statement_timeout = '40ms'");
      const steps = [await client.query(sql).catch(told), await outcome(client.query('SELECT 1'))];
      await client.query('ROLLBACK TO s');
      return [...steps, await cell(client, 'SHOW statement_timeout')];
    });
    const message = 'canceling statement due to statement timeout';
    expect(seen).toEqual([{ code: '57014', severity: 'ERROR', message }, { failed: '25P02' }, '0']);
  });

  test('the clock runs on through a sleep, and the statement keeps its start', async () => {
    const sql = `SELECT clock_timestamp() AS a, pg_sleep(0.02) AS b, pg_sleep_for('10 ms'), pg_sleep(NULL) AS c,
      pg_sleep(-1), pg_sleep_until(statement_timestamp() + '60 ms'), clock_timestamp() AS d, statement_timestamp() AS e`;
    const seen = await withClient(async (client) => {
      const { a, b, c, d, e } = (await client.query(sql)).rows[0];
      return [b, c, d - a >= 30, d - e >= 60, (await cell(client, 'SELECT now()')) - e >= 60];
    });
    expect(seen).toEqual(['', null, true, true, true]);
  });

  test('a sleeper keeps its locks, holds up nobody else, and can be cancelled', async () => {
    const seen = await withTwo(async (sleeper, other) => {
      await sleeper.query('BEGIN');
      const sql = 'SELECT pg_advisory_lock(7), pg_sleep(60), pg_advisory_unlock(7)';
      const sleeping = sleeper.query(sql).catch(told);
      await untilHeld(other, 7);
      const found = await cell(other, 'SELECT pg_cancel_backend($1)', [sleeper.processID]);
      return [found, await sleeping, await outcome(sleeper.query('SELECT 1'))];
    });
    const message = 'canceling statement due to user request';
    expect(seen).toEqual([true, { code: '57014', severity: 'ERROR', message }, { failed: '25P02' }]);
  });

  test('a session can signal itself, and no process that is none', async () => {
    const seen = await withClient(async (client) => [
      await cell(client, 'SELECT pg_cancel_backend(0) OR pg_terminate_backend(0, 10)'),
      await outcome(client.query('SELECT pg_cancel_backend(pg_backend_pid()), pg_sleep(60)')),
      await Promise.all([lastWords(client), outcome(client.query('SELECT pg_terminate_backend(pg_backend_pid())'))]),
    ]);
    expect(seen).toEqual([false, { failed: '57014' }, [['Connection terminated unexpectedly'], { failed: '57P01' }]]);
  });

  test.for([
    ['SELECT 1', 'done', ['57P01', 'Connection terminated unexpectedly']],
    ['SELECT pg_sleep(60)', { failed: '57P01' }, ['Connection terminated unexpectedly']],
  ])('pg_terminate_backend ends a session that has sent %s, and frees its locks', async ([sql, answer, heard]) => {
    const seen = await withTwo(async (victim, other) => {
      const [words, query] = [lastWords(victim), outcome(victim.query(`SELECT pg_advisory_lock(8); ${sql}`))];
      await (answer === 'done' ? query : untilHeld(other, 8));
      await other.query('SELECT pg_terminate_backend($1), pg_advisory_xact_lock(8)', [victim.processID]);
      return [await query, await words, await outcome(victim.query('SELECT 1'))];
    });
    expect(seen).toEqual([answer, heard, { failed: 'Client has encountered a connection error and is not queryable' }]);
  });

  test('a statement that waits after pg_terminate_backend still says that it found the session', async () => {
    const found = await withTwo(async (victim, other) => {
      const words = lastWords(victim);
      const sql = 'SELECT pg_terminate_backend($1), pg_sleep(0.01), pg_advisory_xact_lock(9)';
      return (await Promise.all([cell(other, sql, [victim.processID]), words]))[0];
    });
    expect(found).toBe(true);
  });

  test('a client that is ended on hearing of its termination emits no error', async () => {
    const seen = await withClient(async (client) => {
      const words = lastWords(client);
      await client.query('SELECT pg_terminate_backend(pg_backend_pid())').catch(async () => {
        for (let step = 0; step < 20; step++) await step;
        await client.end();
      });
      return words;
    });
    expect(seen).toEqual([]);
  });

  test.for([
    ['SET idle_in_transaction_session_timeout = 20; SELECT pg_sleep(0.05); BEGIN', '25P03'],
    ['SET idle_session_timeout = 20; SELECT pg_sleep(0.05)', '57P05'],
  ])('after %s, an idle session ends with %s', async ([sql, code]) => {
    const seen = await withClient((client) => Promise.all([lastWords(client), outcome(client.query(sql))]));
    expect(seen).toEqual([[code, 'Connection terminated unexpectedly'], 'done']);
  });

  test.for(['work_mem', 'client_min_messages', 'default_tablespace', 'plan_cache_mode', 'synchronous_commit'])(
    '%s takes no invalid value',
    async (name) => {
      expect(await withClient((client) => client.query(`SET ${name} = 'plenty'`))).toEqual({ failed: '22023' });
    },
  );
});

async function connected(options = {}) {
  const client = new (createPg(await largeDatabase()).Client)(options);
  await client.connect();
  return client;
}

test.for(Object.entries(LONG_WORK))('statement_timeout stops %s, and leaves nothing behind', async ([, sql]) => {
  const client = await connected();
  await client.query('SET statement_timeout = 30');
  await expect(client.query(sql)).rejects.toMatchObject({ code: '57014' });
  await client.query('RESET statement_timeout');
  expect(await cell(client, 'SELECT (SELECT count(*) FROM log) + (SELECT count(*) FROM big WHERE id < 3)')).toBe('2');
});

test('query_timeout stops a statement that is computing', async () => {
  const client = await connected();
  await expect(client.query({ text: LONG_WORK['an insert'], query_timeout: 10 })).rejects.toThrow('Query read timeout');
  expect(await cell(client, 'SELECT count(*) FROM log')).toBe('0');
});

test("Knex's timeout cancels a sleep, and its write is undone", async () => {
  const db = knex({ client: 'pg', connection: {} });
  db.client.driver = createPg(await largeDatabase());
  onTestFinished(() => db.destroy());
  const insert = db.raw("INSERT INTO log (note) SELECT 'late' FROM pg_sleep(60)");
  await expect(insert.timeout(20, { cancel: true })).rejects.toThrow('Defined query timeout of 20ms exceeded');
  expect(await db('log')).toEqual([]);
});

test('a sleep takes real time under fake timers, and a reset ends it', async () => {
  const database = await openDatabase({});
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  expect((await database.query('SELECT pg_sleep(0.005)')).rows).toEqual([{ pg_sleep: '' }]);
  const sleeping = database.query('SELECT pg_sleep(60)');
  database.reset();
  await expect(sleeping).rejects.toMatchObject({ code: '57014' });
});

test('a pool replaces a client whose session has ended', async () => {
  const pool = new (createPg(await openDatabase({})).Pool)({ max: 1 });
  const lost = new Promise((resolve) => pool.on('error', resolve));
  await pool.query('SET idle_session_timeout = 1');
  expect(await lost).toMatchObject({ code: '57P05' });
  expect(await cell(pool, 'SHOW idle_session_timeout')).toBe('0');
});

test('a sort that can be stopped leaves its ties in the same order', async () => {
  const client = await connected();
  const sql = `SELECT md5(string_agg(g::text, '' )) FROM (SELECT g, rank() OVER (ORDER BY repeat('x', 300) || g % 7)
    FROM generate_series(1, 20000) g) ranked`;
  const usual = await cell(client, sql);
  await client.query("SET statement_timeout = '1h'");
  expect(await cell(client, sql)).toBe(usual);
});
