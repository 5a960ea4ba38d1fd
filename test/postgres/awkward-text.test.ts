import pg from 'pg';
import { beforeEach, expect, test } from 'vitest';
import { useDatabasePair } from '../support/database-pair.ts';

const { escapeIdentifier: name, escapeLiteral: literal } = pg;

/** Text that means something to SQL, to JavaScript, to JSON, to an array's syntax or to the engine underneath. */
const AWKWARD = [
  ...['__proto__', 'constructor', 'toString', "it's", 'say "hi"', 'back\\slash\\', "'); SELECT 1; --", '/* */'],
  ...[
    '$1',
    '?1',
    '`[x]`',
    '{a,"b"}',
    'NULL',
    ' ',
    'line\nbreak',
    '\ufeffmark',
    '😀é',
    '%_',
    'c0',
    'rowid',
    '007',
    '1e3',
  ],
];

const tables = AWKWARD.map((each) => ({
  name: each,
  size: 3,
  columns: [
    { name: 'id', type: 'integer', mode: 'counter' as const },
    { name: each, type: 'text', values: AWKWARD },
  ],
}));

const pair = useDatabasePair({
  config: { tableDefaults: { writeable: true }, schemas: [{ name: 'public', tables }] },
  ddl: AWKWARD.map((each) => `CREATE TABLE ${name(each)} (id int PRIMARY KEY, ${name(each)} text NOT NULL)`),
});

beforeEach(() => pair.reset());

async function compare(text: string, values?: unknown[]) {
  const statement = { text, values, ordered: false };
  const real = await pair.real.run(statement);
  expect(await pair.mock.run(statement), text).toEqual(real);
  return real;
}

test('names and values stay data', async () => {
  for (const awkward of AWKWARD) {
    const [it, value] = [name(awkward), literal(awkward)];
    const statements: [string, unknown[]?][] = [
      [`INSERT INTO ${it} VALUES (4, $1), (5, ${value}) RETURNING *`, [awkward]],
      [`UPDATE ${it} SET ${it} = ${it} || $1 WHERE id = 1 RETURNING ${it}`, [awkward]],
      [`SELECT * FROM ${it} WHERE ${it} IN ($1, 'a') AND ${it} = ANY($2)`, [awkward, AWKWARD]],
      [`SELECT ${it}, count(*) FROM ${it} ${it} GROUP BY ${it}.${it} HAVING min(${it}) >= ${value}`],
      [
        `WITH ${it} AS MATERIALIZED (TABLE ${it}) SELECT id, rank() OVER ${it} FROM ${it} WINDOW ${it} AS (ORDER BY ${it})`,
      ],
      [
        `SELECT t::text, to_json(t)::text, to_jsonb(t) ->> $1, ARRAY[${it}], ARRAY[${it}]::text FROM ${it} t`,
        [awkward],
      ],
      [`SELECT jsonb_object_agg(${it}, id)::text, array_agg(DISTINCT ${it}) FROM (TABLE ${it} ORDER BY id) s`],
      [`SELECT b.* FROM ${it} a, LATERAL (SELECT a.${it} UNION SELECT ${value}) b`],
    ];
    for (const [text, values] of statements) expect(await compare(text, values), text).toHaveProperty('answers');
  }
});

test('a column named __proto__ is a property of its row', async () => {
  const { rows } = await pair.database.query(`SELECT '{"marked": true}'::jsonb AS __proto__`);
  expect(Object.entries(rows[0]!)).toEqual([['__proto__', { marked: true }]]);
  expect(Object.getPrototypeOf(rows[0])).toBe(Object.prototype);
});

test('what an object inherits is no function, type, table, column or setting', async () => {
  for (const inherited of ['__proto__', 'constructor', 'valueOf'].map(name)) {
    const places = [`${inherited}(1)`, `1::${inherited}`, `FROM public.${inherited}.x`, `c0.${inherited} FROM c0`];
    for (const text of [...places.map((place) => `SELECT ${place}`), `SHOW ${inherited}`]) {
      const outcome = await pair.mock.run({ text, ordered: false });
      expect(outcome, text).toMatchObject({ error: { code: expect.stringMatching(/^(42|0A)/) } });
    }
  }
});

test('NUL is refused in text, and kept in bytes', async () => {
  const attempts = [
    await compare('INSERT INTO c0 VALUES (9, $1)', ['a\0b']),
    await compare('SELECT * FROM c0 WHERE c0 = ANY($1)', [['a\0b']]),
    await compare("SELECT E'a\\000b'"),
    await compare('SELECT chr(0)'),
  ];
  expect(attempts.map((each) => 'error' in each)).toEqual([true, true, true, true]);
  await expect(pair.database.query("SELECT 'a\0b'")).rejects.toMatchObject({ code: '22021' });
  await expect(pair.database.query('SELECT $1::jsonb', ['"\\u0000"'])).rejects.toMatchObject({ code: '22P05' });
  const bytes = await compare('SELECT DISTINCT $1::bytea || id::text::bytea FROM c0', [Buffer.from([0, 39, 0])]);
  expect(bytes).toHaveProperty('answers.0.rowCount', 3);
});
