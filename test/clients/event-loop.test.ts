import { promisify } from 'node:util';
import { createPg } from '@holorm/clients';
import { createMysql } from '@holorm/clients/mysql';
import { createSqlite3 } from '@holorm/clients/sqlite';
import { openDatabase } from '@holorm/database';
import Cursor from 'pg-cursor';
import { afterEach, describe, expect, test, vi } from 'vitest';

const realSetTimeout = setTimeout;
const tables = [{ name: 't', size: 1e9, columns: [{ name: 'id', mode: 'counter' }] }];
const open = (dialect = 'postgres') => openDatabase({ dialect, schemas: [{ name: 'public', tables }] });
const [database, sqlite] = [await open(), await open('sqlite')];
const pg = createPg(database);
const ONE = 'SELECT id FROM t WHERE id = 1';

afterEach(() => {
  vi.useRealTimers();
});

/** Whether a timer ends the loop. Without a turn of the event loop, it would run to its bound. */
async function isStoppedByTimer(poll): Promise<boolean> {
  let stopped = false;
  realSetTimeout(() => {
    stopped = true;
  }, 1);
  for (let count = 0; !stopped && count < 100_000; count++) await poll();
  return stopped;
}

const client = await new pg.Client().connect();
const pool = new pg.Pool();
const mysql = createMysql(await open('mariadb'));
const [mysqlPool, mysqlConnection] = [mysql.createPool().promise(), mysql.createConnection().promise()];
const endless = mysql.createConnection().query('SELECT id FROM t').stream()[Symbol.asyncIterator]();
const sqlite3 = new (createSqlite3(sqlite).Database)(':memory:');

describe.for(['real', 'fake'])('under %s timers, the event loop turns in a loop of', (timers) => {
  test.for([
    ['database.query', () => database.query(ONE)],
    ['failing database.query', () => database.query('SELECT nope').catch(() => {})],
    ["pg's client.query", () => client.query(ONE)],
    ["pg's failing client.query", () => client.query('SELECT nope').catch(() => {})],
    ["pg's pool.query", () => pool.query(ONE)],
    ["pg's pool.connect", async () => (await pool.connect()).release()],
    ['cursors', () => client.query(new Cursor(ONE)).close()],
    ["mysql2's query", () => mysqlConnection.query(ONE)],
    ["mysql2's failing execute", () => mysqlConnection.execute('SELECT nope').catch(() => {})],
    ["mysql2's ping", () => mysqlConnection.ping()],
    ["mysql2's pool.query", () => mysqlPool.query(ONE)],
    ["mysql2's getConnection", async () => (await mysqlPool.getConnection()).release()],
    ["rows of mysql2's stream", () => endless.next()],
    ["sqlite3's all", () => promisify(sqlite3.all).call(sqlite3, ONE)],
  ])('%s', async ([, poll]) => {
    if (timers === 'fake') vi.useFakeTimers();
    expect(await isStoppedByTimer(poll)).toBe(true);
  });
});

test("it turns without Node's modules, as in a browser", async () => {
  const builtIn = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  const stopped = await isStoppedByTimer(() => database.query(ONE)).finally(() => builtIn.mockRestore());
  expect(stopped).toBe(true);
});

/** How many queries end before the event loop turns, up to `most`. */
async function burst(sql: string, most: number): Promise<number> {
  await new Promise((resolve) => realSetTimeout(resolve, 1));
  let [count, hasTurned] = [0, false];
  setImmediate(() => {
    hasTurned = true;
  });
  for (; count < most && !hasTurned; count++) await client.query(sql);
  return count;
}

test('a short burst of queries waits for no turn, and a few large ones do', async () => {
  for (let round = 0; round < 5; round++) expect(await burst(ONE, 60)).toBe(60);
  expect(await burst('SELECT id FROM t LIMIT 20000', 10)).toBeLessThan(4);
});
