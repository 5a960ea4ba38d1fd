import { describe, expect, test } from 'vitest';
import { expectFlat, expectLinear, id, list, open, repeat } from './jobs.ts';

const series = (size: number) => `FROM generate_series(1, ${size}) g`;

async function openWith(script: string) {
  const database = await open([{ name: 'unused', columns: [id] }]);
  await database.query(script);
  return database;
}

describe('a test on a large fixture costs the same', () => {
  const TEST = "INSERT INTO t VALUES (0, 1, 'new'); SELECT * FROM t WHERE k = 5; SELECT * FROM t LIMIT 1";
  const fixture = (size: number, sign = '') =>
    `INSERT INTO t SELECT ${sign}g, g * 7919 % 100003, 'Name ' || ${sign}g ${series(size)}`;
  const openFixture = (size: number) =>
    openWith(
      `CREATE TABLE t (id int PRIMARY KEY, k int, name text); CREATE UNIQUE INDEX ON t (lower(name)); ${fixture(size)}`,
    );
  const ways = {
    async restore(database) {
      const saved = database.snapshot();
      return () => database.query(TEST).then(() => database.restore(saved));
    },
    async 'restore of two fixtures in turn'(database, size) {
      const saved = [database.snapshot()];
      await database.query(fixture(size, '-'));
      saved.push(database.snapshot());
      return (at) => database.query(TEST).then(() => database.restore(saved[at % 2]));
    },
    fork: async (database) => () => database.fork().query(TEST),
    rollback: async (database) => () => database.query(`BEGIN; ${TEST}; ROLLBACK`),
    async savepoint(database) {
      await database.query('BEGIN');
      return (at) => database.query(`INSERT INTO t VALUES (${-1 - at}); SAVEPOINT s; ${TEST}; ROLLBACK TO s`);
    },
  };
  test.for(Object.keys(ways))('after a %s', (way) =>
    expectFlat(100, async (size) => {
      const step = await ways[way](await openFixture(size), size);
      await repeat(3, step);
      return () => repeat(6, (at) => step(at + 3));
    }),
  );
});

describe('keys are checked with no scan for each row', () => {
  const code = { name: 'code', type: 'text', sourceFactory: () => (row) => `code ${row}` };
  test.for([
    "INSERT INTO codes (code) VALUES ('new ' || $1)",
    "INSERT INTO codes (code) VALUES ('code ' || $1) ON CONFLICT (code) DO UPDATE SET n = 1",
    "INSERT INTO uses (code) VALUES ('code ' || $1)",
    'DELETE FROM codes WHERE id = 1 + $1::int',
  ])('on a column that has no order: %s', async (text) => {
    const foreignKeys = [{ columns: ['code'], references: { table: 'codes', columns: ['code'] }, onDelete: 'cascade' }];
    const database = await open([
      {
        name: 'codes',
        size: 10_500,
        columns: [id, { ...code, unique: true }, { name: 'n', type: 'integer', nullable: true }],
      },
      { name: 'uses', size: 10_500, columns: [id, { name: 'code' }], foreignKeys },
    ]);
    await repeat(4, (at) => database.query(text, [10_000 + at]));
    expect((await database.query(text, [10_100])).rowsComputed).toBeLessThan(20);
    await expect(database.query("INSERT INTO codes (code) VALUES ('code 7')")).rejects.toMatchObject({ code: '23505' });
    await expect(database.query("INSERT INTO uses (code) VALUES ('none')")).rejects.toMatchObject({ code: '23503' });
    await database.query("DELETE FROM codes WHERE id = 8; INSERT INTO codes (code) VALUES ('code 7')");
  });

  test.for([
    ['(a, b, c)', 'g % 4, g / 4 % 4, g / 16'],
    ['(a) WHERE b = 1', '1, g, 0'],
    ['((a + b))', 'g, g, 0'],
  ])('on %s', ([key, cells]) =>
    expectLinear(100, async (size) => {
      const database = await openWith(`CREATE TABLE t (a int, b int, c int); CREATE UNIQUE INDEX ON t ${key}`);
      return () => database.query(`INSERT INTO t SELECT ${cells} ${series(size)}`);
    }),
  );

  test('when one key is taken and given up again and again', () =>
    expectLinear(50, async (size) => {
      const database = await openWith('CREATE TABLE t (name text); CREATE UNIQUE INDEX ON t (lower(name))');
      return () => repeat(size, () => database.query("INSERT INTO t VALUES ('A'); DELETE FROM t"));
    }));
});

describe('many writes take linear work', () => {
  const TABLES = `CREATE TABLE p (id int PRIMARY KEY, n int UNIQUE DEFERRABLE INITIALLY DEFERRED, up int REFERENCES p ON DELETE CASCADE);
    CREATE TABLE c (id serial PRIMARY KEY, p int REFERENCES p ON DELETE CASCADE ON UPDATE CASCADE DEFERRABLE INITIALLY DEFERRED)`;
  const each = (size: number, text) => list(size, (at) => text(at + 1));
  const scripts = {
    'a cascade down a chain': () => 'DELETE FROM p WHERE id = 1',
    'deferred checks': () => 'BEGIN; UPDATE p SET n = n + 1; UPDATE c SET p = 1; COMMIT',
    'row locks': (size) => `BEGIN; ${each(size, (n) => `SELECT FROM p WHERE id = ${n} FOR UPDATE`).join(';')}; COMMIT`,
    savepoints: (size) =>
      `BEGIN; ${each(size, (n) => `SAVEPOINT s${n}; UPDATE p SET n = -n WHERE id = ${n}`).join(';')}; COMMIT`,
    'a long VALUES list': (size) => `INSERT INTO c (p) VALUES ${each(size, (n) => `(${n})`)}`,
    'a join to VALUES': (size) =>
      `UPDATE p SET n = v.n FROM (VALUES ${each(size, (n) => `(${n}, ${-n})`)}) v (id, n) WHERE v.id = p.id`,
    upserts: (size) => `INSERT INTO p SELECT 2 * g ${series(size)} ON CONFLICT (id) DO UPDATE SET up = NULL`,
    'a refresh': () =>
      'CREATE MATERIALIZED VIEW m AS SELECT * FROM p; CREATE UNIQUE INDEX ON m (id); REFRESH MATERIALIZED VIEW m',
  };
  const openFilled = (size: number) =>
    openWith(
      `${TABLES}; INSERT INTO p SELECT g, g, nullif(g - 1, 0) ${series(size)}; INSERT INTO c (p) SELECT id FROM p`,
    );
  test.for(Object.keys(scripts))('%s', (name) =>
    expectLinear(40, async (size) => {
      const database = await openFilled(size);
      return () => database.query(scripts[name](size));
    }),
  );

  test('a long transaction, while others commit to its table', () =>
    expectLinear(40, async (size) => {
      const database = await openFilled(1);
      const long = database.connect();
      await long.execute('BEGIN');
      return async () => {
        await repeat(size, async (at) => {
          await long.execute(`SAVEPOINT s; INSERT INTO p VALUES (${-at})`);
          await database.query(`INSERT INTO p VALUES (${at + 2})`);
        });
        await long.execute('COMMIT');
        expect((await database.query('SELECT count(*)::int FROM p')).rows).toEqual([{ count: 2 * size + 1 }]);
      };
    }));
});

describe('the catalog', () => {
  const create = (n: number) => `CREATE TYPE e${n} AS ENUM ('a');
    CREATE TABLE t${n} (id serial PRIMARY KEY, e e${n} UNIQUE, up int REFERENCES t0 CHECK (up > 0));
    CREATE INDEX ON t${n} (up); CREATE UNIQUE INDEX u${n} ON t${n} (id, up); CREATE VIEW v${n} AS SELECT id FROM t${n};
    INSERT INTO t${n} DEFAULT VALUES`;
  const drop = (n: number) => `DROP INDEX u${n}; DROP TABLE t${n} CASCADE; DROP TYPE e${n}`;

  test('takes a statement at the same cost at any size', () =>
    expectFlat(20, async (size) => {
      const database = await openWith(list(size, create).join(';'));
      return () => database.query(`${create(size)}; SELECT nextval('t${size}_id_seq'), * FROM v${size}; ${drop(size)}`);
    }));

  test('creates and drops views that each read the one before twice in linear work', () =>
    expectLinear(3, async (size) => {
      const database = await openWith('CREATE VIEW v0 AS SELECT 1 AS n');
      const views = list(size, (at) => `CREATE VIEW v${at + 1} AS SELECT a.n + b.n AS n FROM v${at} a, v${at} b`);
      return () => database.query(`${views.join(';')}; DROP VIEW v0 CASCADE`);
    }));

  test('drops a schema in linear work', () =>
    expectLinear(10, async (size) => {
      const database = await openWith(list(size, create).join(';'));
      return () => database.query('DROP SCHEMA public CASCADE');
    }));

  test('starts with many tables in linear work', () =>
    expectLinear(40, async (size) => () => {
      const foreignKeys = (at: number) => [{ columns: ['up'], references: { table: `t${at >> 1}`, columns: ['id'] } }];
      const columns = [id, { name: 'name' }, { name: 'up', nullable: true }];
      return open(list(size, (at) => ({ name: `t${at}`, size: 10, columns, foreignKeys: foreignKeys(at) })));
    }));

  test('starts with many columns in linear work', () =>
    expectLinear(100, async (size) => () => {
      const names = ['name', 'created_at', 'email', 'price', 'city'];
      return open([
        { name: 't', size: 10, columns: [id, ...list(size, (at) => ({ name: `c${at}_${names[at % 5]}` }))] },
      ]);
    }));
});

describe('columns that each read the two before them take linear work', () => {
  const kinds = {
    expr: (a, b) => ({ expr: `(${a} + ${b}) % 7` }),
    generatedAs: (a, b) => ({ generatedAs: `(${a} + ${b}) % 7` }),
    template: (a, b) => ({ template: `{% if ${a} > ${b} %}1{% else %}2{% endif %}` }),
    generate: (a, b) => ({ generate: ({ row }) => (row[a] + row[b]) % 7 }),
    after: (a, b) => ({ after: [a, b] }),
    when: (a, b) => ({
      values: [1, 2],
      when: [
        { column: a, in: [9], values: [3] },
        { column: b, in: [9], values: [4] },
      ],
    }),
    baseColumn: (a, b) => ({ values: [1, 2], baseColumn: [a, b] }),
  };
  test.for(Object.keys(kinds))('%s', (kind) =>
    expectLinear(4, async (size) => {
      const column = (at: number) => (at < 2 ? { valuesRange: [1, 5] } : kinds[kind](`x${at - 1}`, `x${at - 2}`));
      const columns = list(size + 2, (at) => ({ name: `x${at}`, type: 'integer', ...column(at) }));
      return async () => (await open([{ name: 't', size: 5, columns }])).query('SELECT * FROM t');
    }),
  );
});
