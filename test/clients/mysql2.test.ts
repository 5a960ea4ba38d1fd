import { once } from 'node:events';
import { createMysql } from '@holorm/clients/mysql';
import { openDatabase } from '@holorm/database';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cell, describeOnBoth, failure } from './support/mysql-pair.ts';

const MANY = 'WITH RECURSIVE s AS (SELECT 1 AS n UNION ALL SELECT n + 1 FROM s WHERE n < 300) SELECT n FROM s';

/** The events of a query, up to its end. */
function eventsOf(query): Promise<unknown[]> {
  const events: unknown[] = [];
  query.on('fields', (fields) => events.push(['fields', fields?.map(({ name }) => name)]));
  query.on('result', (row, index) => events.push('affectedRows' in row ? row.serverStatus & 11 : [row, index]));
  query.on('error', (error) => events.push(failure(error)));
  return new Promise((resolve) => query.on('end', () => resolve(events)));
}

describeOnBoth({ n: 'int' }, (agreed) => {
  test.for([
    ['a URL', (url) => `${url}?decimalNumbers=true&timezone=+02:00`],
    ['a uri', (url) => ({ uri: `${url}?decimalNumbers=true&timezone=Z`, timezone: '+02:00' })],
  ])('the options in %s hold', async ([, options]) => {
    const steps = async (pool) => [await cell(pool, 'SELECT 1.5'), await cell(pool, 'SELECT ?', [new Date(0)])];
    expect(await agreed(options, steps)).toEqual([1.5, '1970-01-01 02:00:00.000']);
  });

  test('queryFormat fills in the values', async () => {
    function queryFormat(sql, values) {
      return sql.replace(/:(\w+)/g, (_, name) => this.escape(values[name]));
    }
    expect(await agreed({ queryFormat }, (pool) => cell(pool, 'SELECT :a', { a: "it's" }))).toBe("it's");
  });

  test('supportBigNumbers keeps the digits of a large integer in JSON', async () => {
    const steps = (pool) => cell(pool, 'SELECT json_array(9007199254740993, 1)');
    expect(await agreed({ supportBigNumbers: true }, steps)).toEqual(['9007199254740993', 1]);
  });

  test('typeCast may read a cell in an encoding of its choice', async () => {
    const typeCast = (field) => field.string('hex');
    expect(await agreed({ typeCast }, (pool) => cell(pool, "SELECT 'ab'"))).toBe('6162');
  });

  test('flags are read in any case', async () => {
    const steps = async (pool) => {
      await pool.query('INSERT INTO t VALUES (1)');
      return (await pool.query('UPDATE t SET n = 1'))[0].affectedRows;
    };
    expect(await agreed({ flags: '-found_rows' }, steps)).toBe(0);
  });

  test.for([[5], [[() => 1]]])('execute refuses the values %o', async ([values]) => {
    expect(await agreed({}, (pool) => pool.execute('SELECT ?', values))).toEqual({
      failed: expect.stringMatching(/^Bind parameters must/),
    });
  });

  test.for([
    [{ waitForConnections: false }, 'POOL_CONNLIMIT'],
    [{ queueLimit: 1 }, 'POOL_ENQUEUELIMIT'],
  ])('a full pool with %o turns callers away', async ([options, code]) => {
    const steps = async (pool) => {
      await pool.getConnection();
      void pool.getConnection().catch(() => {});
      return pool.getConnection();
    };
    expect(await agreed({ connectionLimit: 1, ...options }, steps)).toEqual({ failed: code });
  });

  test('a pool hands out the connection that came back last', async () => {
    const steps = async (pool) => {
      const both = [await pool.getConnection(), await pool.getConnection()];
      for (const each of both) each.release();
      return (await pool.getConnection()).connection === both[1].connection;
    };
    expect(await agreed({}, steps)).toBe(true);
  });

  test('resetOnRelease rolls back what the last borrower left open', async () => {
    const steps = async (pool) => {
      const connection = await pool.getConnection();
      await connection.beginTransaction();
      await connection.query('INSERT INTO t VALUES (9)');
      connection.release();
      return cell(pool, 'SELECT count(*) FROM t WHERE n = 9');
    };
    expect(await agreed({ connectionLimit: 1, resetOnRelease: true }, steps)).toBe(0);
  });

  test.for([
    ['SELECT 1 AS a UNION SELECT 2'],
    ['DELETE FROM t WHERE n = -1'],
    ['SELECT nope'],
    ['DELETE FROM t WHERE n = -1; SELECT 2 AS b; DELETE FROM t WHERE n = -1'],
    ['SELECT 1 AS a; SELECT nope; SELECT 3'],
  ])("a pool's query of %s emits the same events", async ([sql]) => {
    const steps = (_, pool) => eventsOf(pool.query(sql));
    expect((await agreed({ multipleStatements: true }, steps)).length).toBeGreaterThan(0);
  });

  test.for([
    [{ flags: ['MULTI_STATEMENTS'] }, 2],
    [{ multipleStatements: true, flags: '-MULTI_STATEMENTS' }, { failed: 'ER_PARSE_ERROR' }],
  ])('the flags in %j decide on several statements', async ([options, expected]) => {
    expect(await agreed(options, async (pool) => (await pool.query('SELECT 1; SELECT 2'))[0].length)).toEqual(expected);
  });

  test('a stream gives its fields and rows, or its error, and then frees its connection', async () => {
    const steps = async (promised, pool) => {
      const stream = pool.query(MANY).stream({ highWaterMark: 3 });
      const [[fields], rows] = await Promise.all([once(stream, 'fields'), stream.toArray()]);
      const failed = await pool.query('SELECT nope').stream().toArray().catch(failure);
      const written = await pool.query('DELETE FROM t WHERE n = -1').stream().toArray();
      for await (const _ of pool.query(MANY).stream()) break;
      pool.query(MANY).stream().destroy();
      return [fields[0].name, rows.length, failed, written[0].affectedRows, await cell(promised, 'SELECT 7')];
    };
    expect(await agreed({ connectionLimit: 1 }, steps)).toEqual(['n', 300, { failed: 'ER_BAD_FIELD_ERROR' }, 0, 7]);
  });

  test('a paused connection holds back its rows', async () => {
    const steps = async (pool) => {
      const { connection } = await pool.getConnection();
      const query = connection.query(MANY).once('result', () => connection.pause());
      let count = 0;
      query.on('result', () => count++);
      await once(query, 'result');
      await pool.query('SELECT 1');
      const paused = count;
      await Promise.all([once(query, 'end'), connection.resume()]);
      return [paused, count];
    };
    expect(await agreed({}, steps)).toEqual([1, 300]);
  });

  test('a query that waits for a lock times out', async () => {
    const steps = async (pool) => {
      const [holder, waiter] = [await pool.getConnection(), await pool.getConnection()];
      await holder.query('SELECT GET_LOCK(DATABASE(), 1)');
      return waiter.query({ sql: 'SELECT GET_LOCK(DATABASE(), 30)', timeout: 20 }).finally(() => holder.destroy());
    };
    expect(await agreed({}, steps)).toEqual({ failed: 'PROTOCOL_SEQUENCE_TIMEOUT' });
  });

  test('namedPlaceholders fills in names, in queries and prepared statements', async () => {
    const steps = async (pool) => [
      (await pool.query("SELECT :a AS a, ':a' AS b, :b AS c", { a: 'x', b: null }))[0],
      (await pool.execute('SELECT :a AS a, :a AS b', { a: 'x' }))[0],
      await cell(pool, 'SELECT ?', ['listed']),
    ];
    expect(await agreed({ namedPlaceholders: true }, steps)).toEqual([
      [{ a: 'x', b: ':a', c: null }],
      [{ a: 'x', b: 'x' }],
      'listed',
    ]);
  });

  test('a prepared statement runs until it is closed', async () => {
    const steps = async (pool) => {
      const connection = await pool.getConnection();
      const prepared = await connection.prepare('SELECT concat(?, ?) AS both_');
      const { columns, parameters, query } = prepared.statement;
      const run = (values) => prepared.execute(values).then(([rows]) => rows, failure);
      return [
        [columns.map(({ name }) => name), parameters.length, query],
        [await run(['a', 'b']), await run(['a']), await run(['a', 'b', 'c'])],
        [await prepared.close(), await run(['a', 'b'])],
        await Promise.all(
          ['SELECT nope', '', 'SELECT 1; SELECT 2'].map((sql) => connection.prepare(sql).catch(failure)),
        ),
      ];
    };
    expect((await agreed({ multipleStatements: true }, steps))[1][0]).toEqual([{ both_: 'ab' }]);
  });

  test('changeUser starts the session afresh, under its charset', async () => {
    const steps = async (pool) => {
      const connection = await pool.getConnection();
      await connection.beginTransaction();
      await connection.query('INSERT INTO t VALUES (8)');
      await connection.changeUser({ charset: 'utf8mb4_bin' });
      const seen = [
        await cell(connection, 'SELECT count(*) FROM t WHERE n = 8'),
        await cell(connection, "SELECT 'a' = 'A'"),
      ];
      const missing = await connection.changeUser({ database: 'no_such_database' }).catch(failure);
      connection.destroy();
      return [...seen, missing];
    };
    expect(await agreed({}, steps)).toEqual([0, 0, { failed: 'ER_BAD_DB_ERROR' }]);
  });

  test('a connection announces itself, and takes no command once it is ending', async () => {
    const steps = async (_, __, module, url) => {
      const connection = module.createConnection(url);
      await once(connection, 'connect');
      const promised = connection.promise();
      const before = [
        connection.state,
        await promised.ping(),
        connection.config.database === new URL(url).pathname.slice(1),
      ];
      const [last, ended, late] = [
        cell(promised, 'SELECT 1'),
        promised.end(),
        promised.query('SELECT 2').catch(failure),
      ];
      await once(promised, 'end');
      return [before, await last, await ended, await late, connection.state];
    };
    expect((await agreed({}, steps))[0]).toEqual(['authenticated', true, true]);
  });

  test("a pool's events come in the same order, and end() on its connection only releases that", async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const steps = async (pool) => {
      const seen: unknown[] = [];
      for (const name of ['connection', 'acquire', 'enqueue', 'release']) pool.on(name, () => seen.push(name));
      const first = await pool.getConnection();
      const waiting = pool.getConnection();
      await first.end();
      const second = await waiting;
      pool.releaseConnection(second);
      return [seen, first.connection === second.connection];
    };
    expect(await agreed({ connectionLimit: 1 }, steps)).toEqual([
      ['connection', 'acquire', 'enqueue', 'release'],
      true,
    ]);
  });

  test('a cluster chooses its nodes by pattern and in turn', async () => {
    const steps = async (_, __, module, uri) => {
      const cluster = module.createPoolClusterPromise();
      cluster.add('main', { uri });
      for (const timezone of ['+01:00', '+02:00']) cluster.add(`replica${timezone}`, { uri, timezone });
      const hour = (pattern, selector?) =>
        cell(cluster.of(pattern, selector), 'SELECT hour(?)', [new Date(0)]).catch(failure);
      const hours = [
        await hour('rep*'),
        await hour('rep*'),
        await hour('rep*'),
        await hour(/02/),
        await hour('r*', 'ORDER'),
      ];
      cluster.remove('rep*');
      return [hours, await hour('rep*'), await cluster.end()];
    };
    expect(await agreed({}, steps)).toEqual([[1, 2, 1, 2, 1], { failed: 'POOL_NOEXIST' }, undefined]);
  });

  test("an error's stack leads to its caller, and it has the same fields", async () => {
    async function theCaller(pool) {
      await pool.query('SELECT nope');
    }
    const steps = (pool) => theCaller(pool).catch((error) => [error.stack.includes('theCaller'), Object.keys(error)]);
    expect((await agreed({}, steps))[0]).toBe(true);
  });
});

const mock = createMysql(await openDatabase({ dialect: 'mariadb' }));

test.for([
  [{ noBackslashEscapes: true }, 'SELECT 1', 'the option noBackslashEscapes'],
  [{ isServer: true }, 'SELECT 1', 'the option isServer'],
  [{ flags: 'NO_SCHEMA' }, 'SELECT 1', 'the flag NO_SCHEMA'],
  [{ charset: 'binary' }, 'SELECT 1', 'the charset binary'],
  [{ charset: 'LATIN1_SWEDISH_CI' }, "SELECT 'é', 'Ω'", 'the character Ω under the charset latin1_swedish_ci'],
])('%j is refused by name', async ([options, sql, feature]) => {
  await expect(mock.createPool(options).promise().query(sql)).rejects.toThrow(`does not support ${feature}`);
});

test('an unknown charset is an error, and an unknown option a warning', () => {
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(() => mock.createPool({ charset: 'utf8mb4_x; DROP' })).toThrow('Unknown charset');
  mock.createPool({ dateString: true });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no option dateString')]]);
});

test('a stream that nobody reads holds up neither the next query nor the end', async () => {
  const connection = mock.createConnection();
  connection.query(MANY).stream();
  expect(await cell(connection.promise(), 'SELECT 7')).toBe(7);
  await connection.promise().end();
});

test('a pool closes the idle connections past maxIdle', async () => {
  const pool = mock.createPool({ maxIdle: 1 }).promise();
  const [first, second] = [await pool.getConnection(), await pool.getConnection()];
  for (const each of [first, second]) each.release();
  await once(first, 'end');
  expect((await pool.getConnection()).connection).toBe(second.connection);
});
