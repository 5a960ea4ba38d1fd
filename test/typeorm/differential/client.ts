import type pg from 'pg';
import QueryStream from 'pg-query-stream';

/** Gets a connected client, and the module and address that it came from. */
export type ClientScenario = (client: pg.Client, module: typeof pg, connectionString: string) => Promise<unknown>;

function plain({ command, rowCount, oid, rows, fields }: pg.QueryResult): object {
  const described = fields.map(({ tableID: _table, columnID: _column, ...field }) => field);
  return { command, rowCount, oid, rows, fields: described };
}

function failure(error: Error): object {
  const { code, severity, position } = error as pg.DatabaseError;
  return { name: error.name, message: error.message, code, severity, position, keys: Object.keys(error) };
}

const resultOf =
  (text: string, values?: unknown[]): ClientScenario =>
  (client) =>
    client.query(text, values).then(plain, failure);

export const clientScenarios: Record<string, ClientScenario> = {
  'the fields of a result': resultOf(
    'SELECT id, code, short, fraction, seconds, uuid, ints, "timestamptz" FROM specimen WHERE id = 1',
  ),
  'an empty statement': resultOf(' '),
  'several statements': async (client) => {
    const results = await client.query(
      `BEGIN; INSERT INTO tag VALUES ('x'); UPDATE tag SET weight = 1; SELECT 1; ROLLBACK`,
    );
    return (results as unknown as pg.QueryResult[]).map(plain);
  },
  'several statements with parameters': resultOf('SELECT $1; SELECT 2', [1]),
  'too few parameters': resultOf('SELECT $1::int, $2::int', [1]),
  'a syntax error': resultOf('SELECT FROM FROM'),
  'columns named alike, or __proto__': async (client) => {
    const [row] = (await client.query(`SELECT 1 AS a, 2 AS a, '{"x": 1}'::json AS "__proto__"`)).rows;
    return [Object.entries(row), Object.getPrototypeOf(row) === Object.prototype];
  },
  'parameters of every kind': resultOf(
    'SELECT $1::bytea, $2::timestamp, $3::text[], $4::jsonb, $5::int8, $6::bool, $7::text, $8::text',
    [
      new Uint8Array([0, 255]),
      new Date(1e12),
      ['a"', null, '\\', ''],
      { a: [1] },
      2n ** 62n,
      false,
      undefined,
      { toPostgres: () => 'own' },
    ],
  ),
  'dates sent in UTC': async (client, { defaults }) => {
    defaults.parseInputDatesAsUTC = true;
    const values = [new Date(1e12), [new Date('-000043-03-15T12:00:00Z')]];
    return client
      .query('SELECT $1::text, $2::text AS list', values)
      .then(plain)
      .finally(() => Object.assign(defaults, { parseInputDatesAsUTC: false }));
  },
  'rows as arrays': (client) =>
    client.query({ text: 'SELECT 1, NULL, $1::text', values: ['x'], rowMode: 'array' }).then(plain),
  'parsers of a client and of a query': async (client) => {
    client.setTypeParser(20, BigInt);
    const text = 'SELECT 5::int8 AS n, true AS yes';
    return [
      (await client.query(text)).rows,
      (await client.query({ text, types: { getTypeParser: () => String } as never })).rows,
    ];
  },
  'named statements': async (client) => {
    // The connections of PGlite share their statements, so each zone's run needs its own name.
    const name = process.env.TZ;
    return [
      await client.query({ name, text: 'SELECT $1::int AS n', values: [1] }).then(plain),
      await client.query({ name, values: [2] } as pg.QueryConfig).then(plain),
      await client.query({ name, text: 'SELECT 3' }).catch(failure),
    ];
  },
  'values that are no array': (client) => client.query('SELECT $1', 'x' as never).then(plain, failure),
  callbacks: async (client) => [
    await new Promise((resolve) =>
      client.query('SELECT $1::int AS n', [1], (error, result) => resolve([error, result.rows])),
    ),
    await new Promise((resolve) => client.query('SELECT 1 / 0', (error, result) => resolve([failure(error), result]))),
  ],
  'the status of a transaction': async (client) => {
    const statuses = [];
    for (const text of ['BEGIN', 'SELECT 1 / 0', 'COMMIT']) {
      const outcome = await client.query(text).then(plain, failure);
      await client.query('');
      statuses.push(outcome, client.getTransactionStatus());
    }
    return statuses;
  },
  'use after the end': async (client) => {
    await client.end();
    return [await client.query('SELECT 1').catch(failure), await client.connect().catch(failure)];
  },
  escapes: async (client) => [
    client.escapeIdentifier('a"b'),
    client.escapeLiteral(`it's`),
    client.escapeLiteral(`a\\'`),
  ],
  'the events of a pool': async (client, { Pool }, connectionString) => {
    await client.end();
    const pool = new Pool({ connectionString, max: 1 });
    const events: string[] = [];
    for (const name of ['connect', 'acquire', 'release']) pool.on(name as 'connect', () => events.push(name));
    const results = await Promise.all([1, 2].map((n) => pool.query('SELECT $1::int AS n', [n])));
    await pool.end();
    return [events, results.map(plain)];
  },
  'a stream, and a query queued behind it': async (client) => {
    const stream = client.query(
      new QueryStream('SELECT * FROM specimen WHERE id > $1 ORDER BY id', [10], { batchSize: 8 }),
    );
    return Promise.all([stream.toArray(), client.query('SELECT 1').then(plain)]);
  },
  'a stream that is left early': async (client) => {
    const rows = await client
      .query(new QueryStream('SELECT id FROM post ORDER BY id', [], { batchSize: 4 }))
      .take(5)
      .toArray();
    return [rows, await client.query('SELECT 1').then(plain)];
  },
  'a stream that fails': async (client) => {
    const outcomes = [];
    for (const text of ['SELECT missing', 'SELECT 1 / (id - 30) FROM post']) {
      outcomes.push(
        await client
          .query(new QueryStream(text, [], { batchSize: 4 }))
          .toArray()
          .catch(failure),
      );
    }
    return [outcomes, await client.query('SELECT 1').then(plain)];
  },
};
