import net from 'node:net';
import { createPg } from '@holorm/clients';
import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import { PrismaPg } from '@prisma/adapter-pg';
import knex from 'knex';
import mysql from 'mysql2';
import pg from 'pg';
import postgres from 'postgres';
import { beforeEach, describe, expect, test, vi } from 'vitest';

const items = { name: 'items', size: 3, writeable: true, columns: [{ name: 'id', mode: 'counter' }] };
const mock = createPg(await openDatabase({ schemas: [{ name: 'app', tables: [items] }] }));
const production = { connectionString: 'postgres://ann:secret@127.0.0.1:1/shop?options=-c%20search_path%3Dapp' };
const mockMysql = createMysql(await openDatabase({ dialect: 'mariadb' }));
const MYSQL_URL = 'mysql://ann:secret@127.0.0.1:1/shop';

// mysql2 warns of each property that is none of its options.
vi.spyOn(console, 'error').mockImplementation(() => {});

beforeEach(() => {
  const connect = vi.spyOn(net.Socket.prototype, 'connect').mockImplementation(() => {
    throw new Error('A socket was opened');
  });
  return () => {
    const { calls } = connect.mock;
    connect.mockRestore();
    expect(calls).toEqual([]);
  };
});

const sql = (text, args = []) => ({
  sql: text,
  args,
  argTypes: args.map(() => ({ scalarType: 'int', arity: 'scalar' })),
});

test("Prisma's adapter works on a pool, with its settings, hooks and listeners", async () => {
  const onConnect = vi.fn((client) => client.query("SET application_name = 'hooked'"));
  const listener = vi.fn();
  const pool = new mock.Pool({ ...production, onConnect }).on('connect', listener);
  const adapter = await new PrismaPg(pool).connect();
  const rows = async (text, target = adapter) => (await target.queryRaw(sql(text))).rows;
  expect(await rows("SELECT count(*)::int, current_setting('application_name') FROM items")).toEqual([[3, 'hooked']]);
  const transaction = await adapter.startTransaction('REPEATABLE READ');
  expect(await transaction.executeRaw(sql('DELETE FROM items WHERE id > $1', [1]))).toBe(2);
  expect(await rows('SELECT count(*)::int FROM items', transaction)).toEqual([[1]]);
  expect(await rows('SELECT count(*)::int FROM items')).toEqual([[3]]);
  await transaction.executeRaw(sql('ROLLBACK'));
  await transaction.rollback();
  await expect(rows('SELECT * FROM nothing')).rejects.toMatchObject({ cause: { kind: 'TableDoesNotExist' } });
  expect([onConnect.mock.calls.length, listener.mock.calls.length]).toEqual([2, 2]);
  await adapter.dispose();
});

test("the real pool, given a pool's options, hands out sessions", async () => {
  const pool = new pg.Pool(new mock.Pool(production).options);
  expect((await pool.query('SELECT count(*) FROM items')).rows).toEqual([{ count: '3' }]);
  await pool.end();
});

describe.for([
  ['a pool', () => new mock.Pool(production)],
  ['a pool with no options', () => new mock.Pool()],
  ["a pool's options", () => new mock.Pool({ host: '127.0.0.1', port: 1, password: 'secret' }).options],
  ['a client', () => new mock.Client(production)],
  ["a client's parameters", () => new mock.Client(production).connectionParameters],
  ['a mysql2 pool', () => mockMysql.createPool(MYSQL_URL)],
  ['a mysql2 promise pool', () => mockMysql.createPool(MYSQL_URL).promise()],
  ["a mysql2 pool's config", () => mockMysql.createPool(MYSQL_URL).config],
  ['a mysql2 connection', () => mockMysql.createConnection(MYSQL_URL)],
  ["a mysql2 connection's config", () => mockMysql.createConnection(MYSQL_URL).config],
  ['a mysql2 cluster', () => mockMysql.createPoolCluster()],
])('%s, taken for options,', ([, make]) => {
  test.for([
    ['pg', (options) => new pg.Client(options).connect()],
    ['a copy for pg', (options) => new pg.Client({ ...options }).connect()],
    ['mysql2', (options) => mysql.createConnection(options)],
    ["mysql2's pool", (options) => mysql.createPool(options).promise().query('SELECT 1')],
    ['Knex', (options) => knex({ client: 'pg', connection: options, log: { warn() {} } }).raw('SELECT 1')],
  ])('is refused to %s', async ([, connect]) => {
    await expect(async () => connect(make())).rejects.toThrow('these have no address');
  });

  test('gives postgres.js a path at which no socket can be', () => {
    expect(postgres(make()).options.path).toMatch(/^\/dev\/null\//);
  });

  test('has no usable address, and no password', () => {
    const { host, port, connectionString, password } = make();
    const parsed = new pg.Client({ connectionString }).host;
    expect([host, parsed, port > 65_535, password ?? null]).toEqual([
      expect.stringMatching(/^\/dev\/null\//),
      host,
      true,
      null,
    ]);
  });
});
