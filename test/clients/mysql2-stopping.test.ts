import { once } from 'node:events';
import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import { expect, test, vi } from 'vitest';
import { LONG_WORK, largeDatabase } from '../support/long-work.ts';
import { cell, describeOnBoth } from './support/mysql-pair.ts';

const told = ({ errno, code, sqlState, message, fatal }) => (fatal ? code : [errno, sqlState, message]);
const answer = (target, sql) => target.query(sql).then(([rows]) => Object.values(rows[0] ?? {}), told);

const DIGITS = `WITH RECURSIVE d AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM d WHERE n < 900)`;
const endless = (hint = '') =>
  `${DIGITS} SELECT ${hint} count(*) FROM d a, d b, d c, d e WHERE a.n + b.n + c.n + e.n < 0`;
const INTERRUPTED = [1317, '70100', 'Query execution was interrupted'];
const LOST = 'PROTOCOL_CONNECTION_LOST';

describeOnBoth({ id: 'int', n: 'int' }, (agreed, dialect) => {
  const isMysql = dialect === 'mysql';
  const timedOut = isMysql
    ? [3024, 'HY000', 'Query execution was interrupted, maximum statement execution time exceeded']
    : [1969, '70100', 'Query execution was interrupted (max_statement_time exceeded)'];
  const limit = isMysql ? 'SET max_execution_time = 100' : 'SET max_statement_time = 0.1';

  /** The answers to statements in a transaction that has written a row. */
  const inTransaction = (...statements) =>
    agreed({ connectionLimit: 1 }, async (pool) => {
      await pool.query('BEGIN');
      await pool.query('INSERT INTO t (n) VALUES (1)');
      const answers = [];
      for (const sql of statements) answers.push(await answer(pool, sql));
      return answers;
    });

  test("the session's time limit stops a statement, and leaves its transaction", async () => {
    const write = 'UPDATE t SET n = 2 WHERE sleep(0.2) = 0';
    expect(
      await inTransaction(limit, endless(), 'SELECT sleep(60) FROM t', 'SELECT sleep(60)', write, 'SELECT n FROM t'),
    ).toEqual([[], timedOut, timedOut, ...(isMysql ? [[1], [], [2]] : [timedOut, timedOut, [1]])]);
  });

  test('a statement can have a limit of its own, which the other server passes over or rejects', async () => {
    const hint = '/*+ NO_ICP(t) MAX_EXECUTION_TIME(20) */';
    const prefix = 'SET STATEMENT max_statement_time = 0.02 FOR';
    const [own, hinted, prefixed, next] = await agreed({ connectionLimit: 1 }, async (pool) => [
      await answer(pool, isMysql ? endless(hint) : `${prefix} ${endless()}`),
      await answer(pool, `SELECT ${hint} sleep(0.2)`),
      (await answer(pool, `${prefix} SELECT sleep(60)`))[0],
      await answer(pool, 'SELECT sleep(0.03)'),
    ]);
    expect([own, hinted, prefixed, next]).toEqual([timedOut, [Number(isMysql)], isMysql ? 1064 : 1969, [0]]);
  });

  test('SLEEP and KILL check their arguments', async () => {
    const wrong = isMysql ? [1210, 'HY000', 'Incorrect arguments to sleep.'] : [0];
    expect(
      await inTransaction('SELECT sleep(NULL)', 'SELECT sleep(-1)', 'KILL 99999999', 'KILL QUERY connection_id()'),
    ).toEqual([wrong, wrong, [1094, 'HY000', 'Unknown thread id: 99999999'], INTERRUPTED]);
  });

  test.for([
    ['KILL QUERY', INTERRUPTED, [1]],
    ['KILL', LOST, [0]],
  ])('%s stops a sleeper', async ([kill, stopped, left]) => {
    const seen = await agreed({}, async (pool) => {
      const victim = await pool.getConnection();
      await victim.query('BEGIN');
      await victim.query('INSERT INTO t (n) VALUES (1)');
      const name = `concat(database(), '${kill}')`;
      const sleeping = answer(victim, `SELECT get_lock(${name}, 0), sleep(60), release_lock(${name}) FROM t`);
      await vi.waitUntil(() => cell(pool, `SELECT is_used_lock(${name})`), 10_000);
      await pool.query(`${kill} ?`, [victim.threadId]);
      return [await sleeping, await answer(kill === 'KILL' ? pool : victim, 'SELECT count(*) FROM t')];
    });
    expect(seen).toEqual([stopped, left]);
  });

  test('an idle connection hears that it was killed, and its pool goes on', async () => {
    const seen = await agreed({}, async (pool) => {
      const victim = await pool.getConnection();
      const [[error]] = await Promise.all([once(victim, 'error'), pool.query(`KILL CONNECTION ${victim.threadId}`)]);
      return [told(error), await answer(pool, 'SELECT 1'), (await answer(pool, 'KILL connection_id()'))[0]];
    });
    expect(seen).toEqual([LOST, [1], isMysql ? 1317 : 1927]);
  });

  test('a connection that is idle for too long is lost', async () => {
    const seen = await agreed({}, async (pool) => {
      const idler = await pool.getConnection();
      await idler.query(isMysql ? 'SET wait_timeout = 0' : 'SET idle_transaction_timeout = 1');
      await idler.query('BEGIN');
      const [{ fatal, code }] = await once(idler, 'error');
      return isMysql ? code : fatal;
    });
    expect(seen).toBe(isMysql ? 4031 : true);
  });
});

test("a query's timeout stops a statement that is computing", async () => {
  const connection = createMysql(await largeDatabase('mysql'))
    .createConnection({})
    .promise();
  const query = connection.query({ sql: LONG_WORK['an insert'], timeout: 10 });
  await expect(query).rejects.toMatchObject({ code: 'PROTOCOL_SEQUENCE_TIMEOUT' });
  expect(await cell(connection, 'SELECT count(*) FROM log')).toBe(0);
});

test.for([
  ['mysql', 'SELECT /*+ SET_VAR(sql_mode = "") */ 1', 'the hint SET_VAR'],
  ['mariadb', 'SET STATEMENT foreign_key_checks = 0 FOR SELECT 1', 'SET STATEMENT foreign_key_checks'],
  ['mariadb', 'KILL USER root', 'KILL of anything but'],
])('%s refuses %s', async ([dialect, sql, words]) => {
  await expect((await openDatabase({ dialect })).query(sql)).rejects.toThrow(`Holorm does not support ${words}`);
});
