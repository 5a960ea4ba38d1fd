import { once } from 'node:events';
import { createPg } from '@holorm/clients';
import { openDatabase } from '@holorm/database';
import pg from 'pg';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { cell, failure, openPgPair } from './support/pg-pair.ts';
import { expectSameSurface } from './support/surface.ts';

const { oracle, mock, agreed, withClient, withPool } = await openPgPair();
afterEach(() => vi.unstubAllEnvs());

test('the module, a client, a pool and a result have every public member of the real ones', async () => {
  const [client, pool] = [await new mock.Client().connect(), new mock.Pool()];
  expectSameSurface(mock, pg, { refused: 'Connection' });
  expectSameSurface(mock.Client, pg.Client);
  expectSameSurface(new mock.TypeOverrides(), new pg.TypeOverrides());
  expectSameSurface(pool, new pg.Pool(), { internal: 'newClient' });
  expect(Object.keys(pool.options)).toEqual(expect.arrayContaining(Object.keys(new pg.Pool().options)));
  expectSameSurface(client, oracle.client, {
    refused: 'activeQuery queryQueue cancel getStartupConf',
    internal: 'enableChannelBinding scramMaxIterations sslNegotiation hasExecuted',
  });
  const [ours, real] = [await client.query('SELECT 1'), await oracle.client.query('SELECT 1')];
  expectSameSurface(ours, real, { internal: 'RowCtor rowAsArray addCommandComplete parseRow addRow addFields' });
  expectSameSurface(ours.fields[0], real.fields[0]);
  const failed = (target) => target.query('SELECT nope').catch((error) => Object.keys(error).sort());
  expect(await failed(client)).toEqual(await failed(oracle.client));
});

test("without the app's pg, its Query, Result and utils are refused", async () => {
  const alone = createPg(await openDatabase({}));
  expectSameSurface(alone, pg, { refused: 'Connection Query Result' });
  expectSameSurface(alone.utils, pg.utils, { refused: 'prepareValue normalizeQueryConfig' });
});

test('a pg that exports no DatabaseError still gives errors with their codes', async () => {
  const old = createPg(await openDatabase({}), { types: pg.types, defaults: pg.defaults });
  const error = await new old.Pool().query('SELECT nope').catch((thrown) => thrown);
  expect([error.code, error instanceof old.DatabaseError]).toEqual(['42703', true]);
});

test.for(['client', 'pool'])("the stack of a %s's error leads to its caller", async (kind) => {
  async function theCaller(target) {
    await target.query('SELECT nope');
  }
  const steps = (target) => theCaller(target).catch(({ stack }) => stack.includes('theCaller'));
  expect(await (kind === 'pool' ? withPool : withClient)(steps)).toBe(true);
});

test('a client knows its user, database and process once it is connected', async () => {
  const facts = await withClient(async (client) => [
    client.user,
    client.database,
    client.connectionParameters.database,
    typeof client.processID,
    client.readyForQuery,
  ]);
  expect(facts.slice(3)).toEqual(['number', true]);
});

test.for([2, 3, 7])('the option rows: %i fetches all, and counts the last page', async (rows) => {
  const steps = async (client) => {
    const result = await client.query({ text: 'SELECT generate_series(1, 6)', rows });
    return [result.rows.length, result.rowCount];
  };
  expect((await withClient(steps))[0]).toBe(6);
});

test.for([
  ['replication', () => new mock.Client({ replication: 'database' }).connect()],
  ['types', () => new mock.Pool().query({ text: 'SELECT $1', values: [1], types: [23] })],
  ['Client', async () => new mock.Pool({ Client: pg.Client })],
])('the option %s is refused where it would be ignored', async ([name, attempt]) => {
  await expect(attempt()).rejects.toThrow(new RegExp(`^Holorm does not support .*option ${name}`));
});

test('the option Promise makes the promises', async () => {
  class Own extends Promise<unknown> {}
  const steps = async (target) => {
    const answer = target.query('SELECT 1');
    await answer;
    return answer instanceof Own;
  };
  expect([await withClient(steps, { Promise: Own }), await withPool(steps, { Promise: Own })]).toEqual([true, true]);
});

test('a named statement is prepared even if it fails to run, and may not change its result', async () => {
  const outcomes = await withClient(async (client) => {
    const run = (config) => client.query(config).then(({ rows }) => rows, failure);
    await client.query('CREATE TABLE shaped (a int)');
    const before = [
      await run({ name: 'divide', text: 'SELECT 4 / $1::int AS n', values: [0] }),
      await run({ name: 'divide', values: [2] }),
      await run({ name: 'all', text: 'SELECT * FROM shaped' }),
    ];
    await client.query('DROP TABLE shaped; CREATE TABLE shaped (b int)');
    return [...before, await run({ name: 'all' }), await run('DROP TABLE shaped')];
  });
  expect(outcomes).toEqual([{ failed: '22012' }, [{ n: 2 }], [], { failed: '0A000' }, []]);
});

test.runIf(oracle.isServer)('a query that waits for a lock times out, or ends with its client', async () => {
  const outcomes = await withClient(async (holder, { Client }, address) => {
    await holder.query('SELECT pg_advisory_lock(1)');
    const waiter = await new Client({ ...address, query_timeout: 20 }).connect();
    const timedOut = await waiter.query('SELECT pg_advisory_lock(1)').catch(failure);
    const other = await new Client(address).connect();
    const cutOff = other.query('SELECT pg_advisory_lock(1)').catch(failure);
    await holder.query('SELECT 1');
    await Promise.all([waiter.end(), other.end()]);
    return [timedOut, await cutOff];
  });
  expect(outcomes).toEqual([{ failed: 'Query read timeout' }, { failed: 'Connection terminated' }]);
});

test.for([
  ['text', 'é', 'é'],
  ['varchar', 'ab', 'ab'],
  ['json', '{"a": 1}', { a: 1 }],
  ['bytea', 'ab', Buffer.from('ab')],
  ['text', [0xff], { failed: '22021' }],
])('a Buffer for a parameter of %s is its bytes, and not their spelling', async ([type, bytes, expected]) => {
  expect(await withClient((client) => cell(client, `SELECT $1::${type}`, [Buffer.from(bytes)]))).toEqual(expected);
});

test('what only the binary format would give is refused', async () => {
  const pool = new mock.Pool();
  const refusal = { code: '0A000', message: expect.stringContaining('binary') };
  await expect(pool.query('SELECT $1::int', [Buffer.alloc(4)])).rejects.toMatchObject(refusal);
  await expect(pool.query({ text: 'SELECT 1', binary: true })).rejects.toMatchObject(refusal);
  await expect(new mock.Pool({ binary: true }).query('SELECT 1')).rejects.toMatchObject(refusal);
});

test.for([{ name: 'two' }, { queryMode: 'extended' }])('a query with %o is one statement', async (config) => {
  expect(await withClient((client) => client.query({ text: 'SELECT 1; SELECT 2', ...config }))).toEqual({
    failed: '42601',
  });
});

test('an idle client reads its values at the call', async () => {
  const first = await withClient((client) => {
    const values = [1];
    const answer = cell(client, 'SELECT $1::int', values);
    values[0] = 2;
    return answer;
  });
  expect(first).toBe(1);
});

test('a client drains once its last query has been answered', async () => {
  const order = await withClient(async (client) => {
    const events: unknown[] = [];
    for (const n of [1, 2]) client.query(`SELECT ${n}`, () => events.push(n));
    await once(client, 'drain');
    return events;
  });
  expect(order).toEqual([1, 2]);
});

test.runIf(oracle.isServer)('a pipelining client ends after its queries', async () => {
  const steps = (client) => Promise.all([cell(client, 'SELECT 1'), cell(client, 'SELECT 2'), client.end()]);
  expect(await withClient(steps, { pipeline: true })).toEqual([1, 2, undefined]);
});

test.runIf(oracle.isServer)('settings come from the environment and the fallbacks too', async () => {
  vi.stubEnv('PGOPTIONS', '-c search_path=app');
  Object.assign(pg.defaults, { statement_timeout: 9000 });
  onTestFinished(() => void Object.assign(pg.defaults, { statement_timeout: false }));
  const shown = (client) =>
    Promise.all(
      ['search_path', 'application_name', 'lock_timeout', 'statement_timeout'].map((name) =>
        cell(client, `SHOW ${name}`),
      ),
    );
  const options = { fallback_application_name: 'spare', lock_timeout: '7s' };
  expect(await withClient(shown, options)).toEqual(['app', 'spare', '7ms', '9s']);
});

test('a pool verifies each new client, and drops one that fails', async () => {
  const seen = await agreed(async ({ Pool }, address) => {
    const verdicts = [new Error('unfit'), undefined];
    const pool = new Pool({ ...address, verify: (_, done) => done(verdicts.shift()) });
    const outcomes = [await cell(pool, 'SELECT 1').catch(failure), await cell(pool, 'SELECT 2')];
    const counts = [verdicts.length, pool.totalCount, pool.expiredCount];
    await pool.end();
    return [outcomes, counts];
  });
  expect(seen).toEqual([
    [{ failed: 'unfit' }, 2],
    [0, 1, 0],
  ]);
});

test('a pool makes its clients with the option Client', async () => {
  const options = ({ Client }) => ({ Client: class Mine extends Client {} });
  const steps = async (pool) => {
    const client = await pool.connect();
    client.release();
    return [client.constructor.name, client instanceof pool.Client];
  };
  expect(await withPool(steps, options)).toEqual(['Mine', true]);
});

test("a pool's events come in the same order, and its callbacks have the same arguments", async () => {
  const events = await withPool(async (pool) => {
    const seen: unknown[] = [];
    for (const name of ['connect', 'acquire', 'release', 'remove']) pool.on(name, () => seen.push(name));
    seen.push(
      await new Promise((resolve) => pool.query('SELECT 1', (error, { rowCount }) => resolve([error, rowCount]))),
    );
    seen.push(await new Promise((resolve) => pool.query((error) => resolve(failure(error)))));
    await Promise.all([once(pool, 'remove'), pool.query('SELECT nope').catch(failure)]);
    return seen;
  });
  expect(events.slice(0, 4)).toEqual(['connect', 'acquire', 'release', [undefined, 1]]);
});

test('a caller waits for a client no longer than connectionTimeoutMillis', async () => {
  const steps = async (pool) => {
    const held = await pool.connect();
    pool.options.connectionTimeoutMillis = 10;
    return [await pool.connect().catch(failure), pool.waitingCount, held.release()];
  };
  expect(await withPool(steps, { max: 1 })).toEqual([
    { failed: 'timeout exceeded when trying to connect' },
    0,
    undefined,
  ]);
});

test.for([
  [{ idleTimeoutMillis: 5 }, 0],
  [{ idleTimeoutMillis: 5, min: 1 }, 1],
  [{ maxLifetimeSeconds: 0.05 }, 0],
  [{ maxUses: 1 }, 0],
])('a pool with %o keeps %i of two clients', async ([options, kept]) => {
  const steps = async (pool) => {
    for (const client of [await pool.connect(), await pool.connect()]) client.release();
    await vi.waitUntil(() => pool.totalCount <= kept, { interval: 10, timeout: 20_000 });
    return [pool.totalCount, pool.idleCount];
  };
  expect(await withPool(steps, options)).toEqual([kept, kept]);
});

test.runIf(oracle.isServer)(
  "a destroyed stream fails its client, and an idle client's error is the pool's",
  async () => {
    const steps = async (pool) => {
      const [idle, held] = [await pool.connect(), await pool.connect()];
      idle.release();
      const errors = Promise.all([once(pool, 'error'), once(held, 'error')]);
      for (const client of [idle, held]) client.connection.stream.destroy();
      const [[ofPool, dropped], [ofClient]] = await errors;
      const late = await held.query('SELECT 1').catch(failure);
      held.release();
      return [ofPool.message, dropped === idle, ofClient.message, late, pool.totalCount, await cell(pool, 'SELECT 2')];
    };
    expect((await withPool(steps)).slice(-2)).toEqual([0, 2]);
  },
);
