import { setTimeout } from 'node:timers/promises';
import { serve } from '@holorm/server';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { mockOf, staffTables } from '../seed/support/staff-tables.ts';
import { openOracle, serverUrl } from '../support/oracle.ts';
import { SeededRandom } from '../support/seeded-random.ts';
import { clientOf, frame, hasPsql, int16, int32, psql, rawClient, served } from './support.ts';

const NONE = int16(0);
const parse = (name: string, sql: string, ...types: number[]) =>
  frame('P', name, sql, int16(types.length), ...types.map(int32));
const bind = (portal: string, name: string, ...values: string[]) =>
  frame(
    'B',
    portal,
    name,
    NONE,
    int16(values.length),
    ...values.flatMap((text) => [int32(text.length), Buffer.from(text)]),
    NONE,
  );
const execute = (portal = '', rows = 0) => frame('E', portal, int32(rows));
const once = (sql: string) => [parse('', sql), bind('', ''), execute()];
const query = (sql: string) => frame('Q', sql);
const SYNC = frame('S');

const codeOf = (body: Buffer) => /\0C(\w+)/.exec(String(body))![1];
/** All but the wording of errors, and the origin and modifiers of columns. */
const gist = (messages: { type: string; body: Buffer }[]) =>
  messages.map(
    ({ type, body }) =>
      `${type} ${type === 'E' ? codeOf(body) : type === 'T' ? body.readInt16BE() : body.toString('hex')}`,
  );

describe.skipIf(!serverUrl)('answers the same messages as PostgreSQL', () => {
  async function compare(exchanges: Buffer[][]): Promise<void> {
    const real = await openOracle();
    const [ours, theirs] = [await rawClient((await served()).url), await rawClient(real.url)];
    onTestFinished(real.close);
    for (const [at, frames] of [[query('CREATE TABLE t (n int PRIMARY KEY)')], ...exchanges].entries()) {
      expect.soft(gist(await ours.send(...frames)), `exchange ${at}`).toEqual(gist(await theirs.send(...frames)));
    }
  }
  const all = query('SELECT n FROM t ORDER BY n');

  test('for simple queries', () =>
    compare([
      [query('')],
      [query('INSERT INTO t VALUES (1); SELECT 1 / 0; SELECT 2')],
      [all],
      [query("BEGIN; SET application_name = 'x'; SELECT n FROM t")],
      [query('SELEC')],
      [all],
      [query('ROLLBACK')],
    ]));

  test('for pipelines, which fail as a whole', () =>
    compare([
      [...once('INSERT INTO t VALUES (1)'), ...once('INSERT INTO t VALUES (1)'), ...once('SELECT 3'), SYNC],
      [all],
      [...once('CREATE TABLE u (n int)'), ...once('INSERT INTO u VALUES (1), (2) RETURNING n'), ...once(''), SYNC],
      [...once('INSERT INTO t VALUES (5)'), bind('', 'missing'), SYNC],
      [all],
      [parse('', 'SELECT 1; SELECT 2'), SYNC],
    ]));

  test('for a statement whose result has changed since it was prepared', () =>
    compare(
      ['n int', 'n text', 'm int', 'n int, m int', undefined].flatMap((columns, at) => [
        [query(`${at > 0 ? 'DROP TABLE u;' : ''} CREATE TABLE u (n int)`)],
        [parse(`s${at}`, 'SELECT * FROM u'), parse(`w${at}`, 'INSERT INTO u VALUES (NULL) RETURNING *'), SYNC],
        [query(columns ? `DROP TABLE u; CREATE TABLE u (${columns})` : 'DROP TABLE u')],
        [bind('', `s${at}`), execute(), SYNC],
        [bind('', `w${at}`), SYNC],
        [frame('D', `Ss${at}`), SYNC],
      ]),
    ));

  test('for named statements and portals', () =>
    compare([
      [parse('s', 'SELECT n + $1, $2 FROM generate_series(1, 5) n', 20), frame('D', 'Ss'), SYNC],
      [parse('s', 'SELECT 1'), SYNC],
      [bind('', 's', '1'), SYNC],
      [bind('p', 's', '10', 'x'), frame('D', 'Pp'), execute('p', 2), execute('p', 2), execute('p', 2), SYNC],
      [execute('p'), SYNC],
      [query('BEGIN')],
      [bind('p', 's', '10', 'x'), execute('p', 1), SYNC],
      [execute('p'), frame('C', 'Ss'), SYNC],
      [bind('', 's'), SYNC],
      [...once('ROLLBACK'), SYNC],
      [parse('', 'SHOW timezone'), frame('D', 'S'), parse('', 'DELETE FROM t WHERE n = $1'), frame('D', 'S'), SYNC],
    ]));

  test('about what ends a statement or a portal', () =>
    compare([
      [parse('', 'SELECT 1'), SYNC],
      [query('SELECT')],
      [bind('', ''), SYNC],
      [parse('', 'SELECT 1'), parse('', 'SELEC'), SYNC],
      [bind('', ''), SYNC],
      [parse('s', 'SELECT generate_series(1, 3)'), bind('p', 's'), bind('p', 's'), SYNC],
      [...once('BEGIN'), bind('p', 's'), ...once('COMMIT'), execute('p'), SYNC],
      [...once('BEGIN'), bind('', 's'), SYNC],
      [query('SELECT WHERE false')],
      [execute(), SYNC],
      [query('ROLLBACK')],
    ]));

  test('for a portal that has run', () =>
    compare([
      [...once('SELECT 1'), execute(), SYNC],
      [...once('INSERT INTO t VALUES (1)'), execute(), SYNC],
      [parse('', 'INSERT INTO t VALUES (1), (2), (3) RETURNING n'), bind('', ''), execute('', 2), execute(), SYNC],
      [...once('DELETE FROM t RETURNING n'), execute(), SYNC],
      [...once('SHOW timezone'), execute(), SYNC],
    ]));

  test('in a failed transaction', () =>
    compare([
      [...once('BEGIN'), parse('s', 'SELECT generate_series(1, 3)'), bind('p', 's'), execute('p', 1), SYNC],
      [parse('w', 'DELETE FROM t'), SYNC],
      [query('SELECT 1 / 0')],
      [execute('p', 1), SYNC],
      [bind('', 's'), SYNC],
      [frame('D', 'Ss'), SYNC],
      [frame('D', 'Sw'), SYNC],
      [...once('ROLLBACK'), SYNC],
    ]));

  test('for parameters and formats that do not fit', () => {
    const codes = (...list: number[]) => Buffer.concat([list.length, ...list].map(int16));
    const value = Buffer.concat([int16(1), int32(1), Buffer.from('1')]);
    return compare([
      [parse('s', 'SELECT $1::int, 2, 3'), bind('', 's', 'x'), execute(), SYNC],
      [frame('B', '', 's', codes(0, 0), value, NONE), execute(), SYNC],
      [frame('B', '', 's', codes(2), value, NONE), execute(), SYNC],
      [frame('B', '', 's', NONE, value, codes(0, 0)), execute(), SYNC],
      [parse('', 'SELECT $1', 25), bind('', '', 'a\0'), execute(), SYNC],
      [parse('', 'SELECT 1', 23), frame('D', 'S'), bind('', '', '7'), execute(), SYNC],
      [parse('', 'SELECT $2::int'), SYNC],
    ]);
  });

  test('for messages of COPY outside one, which are dropped', () =>
    compare([[frame('d', 'x'), frame('c'), frame('f', 'why'), query('SELECT 1')]]));

  test('to a client of a later protocol', async () => {
    const first = async (url: string) => {
      const { send } = await rawClient(url, false);
      const { username, pathname } = new URL(url);
      const [offer] = await send(
        frame('', int32(196_700), 'user', username, 'database', pathname.slice(1), '_pq_.x', '1', ''),
      );
      return gist([offer]);
    };
    expect(await first((await served()).url)).toEqual(await first(serverUrl!));
  });

  test('in the binary format, both ways', async () => {
    const values =
      `true; (-2)::int2; 7; -9007199254740993; 1.5::real; 'NaN'::float8; 'é'::text; 'ab'::char(3); '\\x00ff'::bytea; '1999-12-31'::date;
      '-infinity'::date; '10:00:00.5'::time; '2020-01-01 01:02:03.000004'::timestamp; 'infinity'::timestamptz; '1 mon -2 days 03:00'::interval;
      '{"a": 1}'::jsonb; '[1 ]'::json; 'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'::uuid; 0.00; -12345.678; 0.00001; 10000::numeric; 'NaN'::numeric;
      '{1,NULL}'::int[]; '{}'::text[]; 4000000000::oid`.split(/;\s+/);
    const { send } = await rawClient((await served()).url);
    const binary = Buffer.concat([int16(1), int16(1)]);
    const exchanges: Buffer[][] = [];
    for (const value of values) {
      const asked = [
        parse('', `SELECT ${value}`),
        frame('B', '', '', NONE, NONE, binary),
        frame('D', 'P'),
        execute(),
        SYNC,
      ];
      const [, , { body: description }, { body: row }] = await send(...asked);
      const type = description.readInt32BE(description.length - 12);
      exchanges.push(asked, [parse('', 'SELECT $1', type), frame('B', '', '', binary, row, NONE), execute(), SYNC]);
    }
    await compare(exchanges);
  });
});

const LOCK = 'UPDATE staff SET pay = 1 WHERE id = 1';

test.for([
  ['an unknown type', frame('~')],
  ['a negative length', Buffer.concat([Buffer.from('Q'), int32(-1)])],
  ['a length past the limit', Buffer.concat([Buffer.from('Q'), int32(2000)])],
  ['a string with no end', frame('Q', Buffer.from('SELECT 1'))],
  ['a list that is cut short', frame('B', '', '', int16(9))],
])('a message with %s ends its session alone, rolled back and unlocked', async ([, bytes]) => {
  const { url } = await served({ maxMessageBytes: 1000 });
  const [bad, good] = [await rawClient(url), await clientOf(url)];
  await bad.send(query(`BEGIN; ${LOCK}; DELETE FROM notes`));
  const waiting = good.query(LOCK);
  expect(gist(await bad.send(bytes))).toEqual(['E 08P01']);
  expect((await waiting).rowCount).toBe(1);
  expect((await good.query('SELECT * FROM notes')).rowCount).toBe(20);
});

test('bytes that are changed at random harm no other session', async () => {
  const { url } = await served({ maxMessageBytes: 1000 });
  const good = await clientOf(url);
  const script = Buffer.concat([
    frame('', int32(196_608), 'user', 'a', ''),
    query('BEGIN'),
    parse('s', `${LOCK} AND pay > $1`, 23),
    bind('p', 's', '0'),
    frame('D', 'Pp'),
    execute('p', 1),
    SYNC,
  ]);
  for (let seed = 0; seed < 200; seed++) {
    const [random, bytes, { socket }] = [new SeededRandom(seed), Buffer.from(script), await rawClient(url, false)];
    for (let count = 0; count < 2; count++) bytes[random.between(0, bytes.length - 1)] = random.between(0, 255);
    await new Promise((closed) => socket.end(bytes).on('close', closed));
  }
  expect((await good.query('SELECT 1 FROM staff WHERE id = 1 FOR UPDATE NOWAIT')).rowCount).toBe(1);
});

test('a client that is dropped while it waits frees what it holds', async () => {
  const { url } = await served();
  const [holder, dropped, third] = [await clientOf(url), await rawClient(url), await clientOf(url)];
  await holder.query(`BEGIN; ${LOCK}`);
  await dropped.send(query('BEGIN; SELECT pg_advisory_lock(1); DELETE FROM notes'));
  dropped.socket.write(query(LOCK), () => dropped.socket.destroy());
  await third.query('SELECT pg_advisory_lock(1)');
  expect((await third.query('DELETE FROM notes')).rowCount).toBe(20);
});

test('a cancel request stops a wait, if it has the key', async () => {
  const { url } = await served();
  const [holder, waiter] = [await clientOf(url), await rawClient(url)];
  await holder.query(`BEGIN; ${LOCK}`);
  const cancel = async (key: Buffer) => (await rawClient(url, false)).send(frame('', int32(80_877_102), key));
  const answer = waiter.send(query(LOCK));
  await cancel(Buffer.alloc(8));
  expect(await Promise.race([answer, setTimeout(20, 'waits')])).toBe('waits');
  await cancel(waiter.greeting.find(({ type }) => type === 'K')!.body);
  expect(gist(await answer)).toEqual(['E 57014', 'Z 49']);
});

test('a hundred clients lose no write', async () => {
  const { url } = await served();
  const clients = await Promise.all(Array.from({ length: 100 }, () => clientOf(url)));
  await clients[0].query('UPDATE staff SET pay = 0 WHERE id = 1');
  await Promise.all(
    clients.map(async (client) => {
      for (let round = 0; round < 3; round++) {
        await client.query('BEGIN');
        const { rows } = await client.query('SELECT pay FROM staff WHERE id = $1 FOR UPDATE', [1]);
        await client.query('UPDATE staff SET pay = $1 WHERE id = 1', [Number(rows[0].pay) + 1]);
        await client.query('COMMIT');
        await client.query('INSERT INTO teams (head) VALUES ($1)', [2]);
      }
    }),
  );
  expect(
    (await clients[0].query('SELECT pay::int, (SELECT count(DISTINCT id)::int FROM teams) FROM staff WHERE id = 1'))
      .rows,
  ).toEqual([{ pay: 300, count: 305 }]);
});

test('a client past the limit is told so', async () => {
  const { url } = await served({ maxConnections: 1 });
  await clientOf(url);
  await expect(new pg.Client(url).connect()).rejects.toMatchObject({ code: '53300' });
});

test('a password is asked by SCRAM, and is not in the URL', async () => {
  const { url } = await served({ password: 'sésame 1' });
  const withPassword = (password: string) => url.replace('@', `:${encodeURIComponent(password)}@`);
  expect(url).not.toContain('same');
  expect((await (await clientOf(withPassword('sésame 1'))).query('SELECT 1')).rowCount).toBe(1);
  await expect(new pg.Client(withPassword('wrong')).connect()).rejects.toMatchObject({ code: '28P01' });
  const eager = await rawClient(url, false);
  expect(gist(await eager.send(frame('', int32(196_608), 'user', 'a', ''), query('SELECT 1'))).at(-1)).toBe('E 08P01');
  if (hasPsql) expect(await psql(withPassword('sésame 1'), 'SELECT 41 + 1')).toContain('42');
});

test.for([
  [{ host: '0.0.0.0' }, /Set a password/],
  [{ host: '0.0.0.0', password: '' }, /not empty/],
  [{ pasword: 'x' }, /no option 'pasword'/],
])('%j is refused before it listens', async ([options, message]) => {
  await expect(serve(await mockOf(staffTables()), { port: 0, ...options })).rejects.toThrow(message);
});

test('no setting undoes read-only', async () => {
  const client = await clientOf((await served({ readOnly: true })).url);
  await client.query('SET default_transaction_read_only = off');
  for (const sql of [
    'DELETE FROM notes',
    'TRUNCATE notes',
    'DROP TABLE notes',
    "SELECT nextval('notes_id_seq')",
    "SELECT setval('notes_id_seq', 1)",
    'WITH d AS (DELETE FROM notes) SELECT 1',
    'EXPLAIN ANALYZE DELETE FROM notes',
  ]) {
    await expect(client.query(`BEGIN READ WRITE; ${sql}`), sql).rejects.toMatchObject({ code: '25006' });
    await client.query('ROLLBACK');
  }
});

test('a new database keeps idle clients and their settings, and ends open transactions', async () => {
  const { url, replace } = await served();
  const [idle, busy] = [await clientOf(url), await clientOf(url)];
  await idle.query("SET app.tenant = '7'");
  await busy.query('BEGIN');
  replace(await mockOf(staffTables(9)));
  expect((await idle.query("SELECT count(*)::int, current_setting('app.tenant') AS tenant FROM staff")).rows).toEqual([
    { count: 9, tenant: '7' },
  ]);
  await expect(busy.query('SELECT 1')).rejects.toThrow();
});
