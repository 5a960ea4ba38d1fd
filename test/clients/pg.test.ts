import { once } from 'node:events';
import { createPg } from '@holorm/clients';
import { openDatabase } from '@holorm/sql';
import pg from 'pg';
import { afterAll, afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { openOracle } from '../support/oracle.ts';

const oracle = await openOracle();
const mock = createPg(await openDatabase({}, { strictSyntax: true }), pg);
afterAll(() => oracle.close());
afterEach(() => vi.unstubAllEnvs());

const failure = (error) => ({ failed: error.code ?? error.message });

/** What the same steps give on the mock, once they are known to give it on the real `pg`. */
async function agreed(steps) {
  const real = await steps(pg, { connectionString: oracle.url }).catch(failure);
  expect(await steps(mock, {}).catch(failure)).toEqual(real);
  return real;
}

const withClient = (steps, options = {}) =>
  agreed(async ({ Client }, address) => {
    const client = new Client({ ...address, ...options });
    await client.connect();
    return steps(client).finally(() => client.end());
  });

const cell = async (client, text, values?) => (await client.query({ text, values, rowMode: 'array' })).rows[0][0];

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
