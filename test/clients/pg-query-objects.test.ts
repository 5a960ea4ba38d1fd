import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import Cursor from 'pg-cursor';
import QueryStream from 'pg-query-stream';
import { expect, test } from 'vitest';
import { cell, failure, openPgPair } from './support/pg-pair.ts';

const { oracle, mock, withClient, withPool } = await openPgPair();
await withClient(
  async (client) => void (await client.query('CREATE TABLE t (n int UNIQUE DEFERRABLE INITIALLY DEFERRED)')),
);

const withRows = (steps, options?) =>
  withClient(async (client, ...rest) => {
    await client.query('DELETE FROM t; INSERT INTO t VALUES (1), (2), (3)');
    return steps(client, ...rest);
  }, options);

const read = (cursor, count) =>
  new Promise((resolve) =>
    cursor.read(count, (error, rows, result) =>
      resolve(error ? failure(error) : [rows, result?.command, result?.rowCount]),
    ),
  );

const SUM = 'SELECT sum(n)::int FROM t';

test.for(['SELECT n FROM t', 'UPDATE t SET n = n + 10', '', 'SELECT nope'])(
  'a cursor over "%s" that is closed unread does nothing, and frees its client',
  async (text) => {
    const steps = async (client) => {
      await client.query(new Cursor(text)).close();
      return cell(client, SUM);
    };
    expect(await withRows(steps)).toBe(6);
  },
);

test('a stream that is destroyed unread frees its client', async () => {
  const steps = async (client) => {
    await once(client.query(new QueryStream('SELECT n FROM t')).destroy(), 'close');
    return cell(client, SUM);
  };
  expect(await withRows(steps)).toBe(6);
});

test('a cursor may be closed while it waits for its turn, or after its client has ended', async () => {
  const client = await new mock.Client().connect();
  const first = client.query('SELECT 1');
  await Promise.all([client.query(new Cursor('SELECT 2')).close(), first]);
  expect(await cell(client, 'SELECT 3')).toBe(3);
  const [open, queued] = [client.query(new Cursor('SELECT 4')), client.query(new Cursor('SELECT 5'))];
  await open.read(1);
  await client.end();
  expect(await read(queued, 1)).toEqual({ failed: 'Connection terminated' });
  await Promise.all([open.close(), queued.close()]);
});

test.for([
  ['UPDATE t SET n = n + 10', 36],
  ['DELETE FROM t WHERE n > 1', 1],
  ['INSERT INTO t VALUES (4), (5), (6) RETURNING n', 21],
  ['SELECT n FROM t ORDER BY n', 6],
  ['SELECT 1 / (n - 3) FROM (SELECT n FROM t ORDER BY n) sorted', 6],
  ['SHOW lock_timeout', 6],
  ['SET application_name = x', 6],
  ['', 6],
])('a cursor over "%s" gives the same pages and command', async ([text, sum]) => {
  const steps = async (client) => {
    const cursor = client.query(new Cursor(text));
    const pages = [await read(cursor, 2), await read(cursor, 2)];
    await cursor.close();
    return [pages, await cell(client, SUM)];
  };
  expect((await withRows(steps))[1]).toBe(sum);
});

test.for([
  [{ text: 'SELECT n FROM t ORDER BY n' }],
  [{ text: 'SELECT 1 AS a; DELETE FROM t; SELECT 2 AS b' }],
  [{ text: 'SELECT n FROM t WHERE n > $1 ORDER BY n', values: [1], rowMode: 'array' }],
  [{ text: 'SELECT n FROM t ORDER BY n', rows: 2 }],
  [{ text: 'DELETE FROM t WHERE n = $1', values: [1], name: 'remove' }],
  [{ text: 'SELECT 1 AS a; SELECT nope' }],
  [{ text: 'SELECT $1::int', values: ['x'] }],
  [{ text: 'SELECT $1::int', values: 5 }],
  [{ text: '' }],
])('a pg.Query of %j emits the same events, twice over', async ([config]) => {
  const run = (client) =>
    new Promise((resolve) => {
      const rows: unknown[] = [];
      client
        .query(new pg.Query(config))
        .on('row', (row) => rows.push(row))
        .on('error', (error) => resolve([rows, failure(error)]))
        .on('end', (results) => resolve([rows, [results].flat().map(({ command, rowCount }) => [command, rowCount])]));
    });
  expect(
    await withRows(async (client) => [await run(client), await run(client), await cell(client, SUM)]),
  ).toHaveLength(3);
});

test('a cursor whose commit fails gives the error', async () => {
  const client = await new mock.Client().connect();
  const cursor = client.query(new Cursor('INSERT INTO t VALUES (7), (7)'));
  expect(await read(cursor, 1)).toEqual({ failed: '23505' });
  await cursor.close();
  expect(await cell(client, 'SELECT count(*)::int FROM t WHERE n = 7')).toBe(0);
});

test('a pool runs a pg.Query', async () => {
  expect(await withPool(async (pool) => (await pool.query(new pg.Query('SELECT 1 AS a'))).rows)).toEqual([{ a: 1 }]);
});

test.runIf(oracle.isServer)('a cursor sees the rows of the moment at which it was sent', async () => {
  const steps = async (client, { Client }, address) => {
    const other = await new Client(address).connect();
    const cursor = client.query(new Cursor('SELECT n FROM t'));
    await once(cursor.connection, 'rowDescription');
    await other.query('DELETE FROM t').finally(() => other.end());
    return (await cursor.read(10)).length;
  };
  expect(await withRows(steps)).toBe(3);
});

test.runIf(oracle.isServer)('a pipelining client takes no cursor', async () => {
  const steps = (client) => read(client.query(new Cursor('SELECT 1')), 1);
  expect(await withClient(steps, { pipeline: true })).toEqual({ failed: expect.stringContaining('pipeline mode') });
});

test('COPY streams are refused, and the client goes on', async () => {
  const client = await new mock.Client().connect();
  const refusal = 'Holorm does not support COPY';
  await expect(pipeline(['1\n'], client.query(copyFrom('COPY t FROM STDIN')))).rejects.toThrow(refusal);
  await expect(client.query(copyTo('COPY t TO STDOUT')).toArray()).rejects.toThrow(refusal);
  await expect(client.query(copyTo('/* all */ COPY t TO STDOUT')).toArray()).rejects.toThrow(refusal);
  expect(await cell(client, 'SELECT 1')).toBe(1);
});
