import { instanceOf, openDatabase } from '@holorm/database';
import { describe, expect, it, onTestFinished, vi } from 'vitest';

const configOf = (size: number, dialect = 'postgres') => ({
  dialect,
  schemas: [
    {
      name: 'public',
      tables: [
        {
          name: 'sales',
          size,
          writeable: true,
          columns: [
            { name: 'id', type: 'bigint', mode: 'counter' },
            { name: 'units', type: 'integer', valuesRange: [-3, 9], nullRatio: 0.2 },
            { name: 'cents', type: 'bigint', values: ['9007199254740993', '5'] },
            { name: 'price', type: 'numeric(6,2)', values: ['0.10', '19.99', '-4.00'] },
          ],
        },
      ],
    },
  ],
});

async function opened(...args: Parameters<typeof openDatabase>) {
  const database = await openDatabase(...args);
  onTestFinished(() => database.close());
  return database;
}

const SUMS = [
  'SELECT sum(units), sum(cents), sum(price), count(*) FROM sales',
  'SELECT sum(units) FROM sales WHERE units > 4',
  'SELECT sum(units) FROM sales WHERE units IS NULL',
  'SELECT sum(price) FROM sales WHERE price > 100',
];

describe('a join to a subquery with a LIMIT', () => {
  const top = '(SELECT id, units FROM sales ORDER BY id DESC LIMIT 20) t';
  const JOINS = [
    `SELECT t.id, s.price FROM sales s JOIN ${top} ON s.id = t.units + 5 ORDER BY t.id`,
    `SELECT count(*), sum(u.price) FROM sales u, sales s, ${top} WHERE s.id = t.id - 50 AND u.id = s.id - 50`,
    `SELECT t.id, u.id AS u FROM ${top} JOIN sales s ON s.id = t.id LEFT JOIN sales u ON u.id = s.units ORDER BY 1`,
  ];

  it.for(JOINS)('searches for its few rows in %s', async (sql) => {
    const quick = await (await opened(configOf(100_001))).query(sql);
    const plain = await (await opened(configOf(100_001), { disabledRules: ['limited-first'] })).query(sql);
    expect(quick.rows).toEqual(plain.rows);
    expect((await (await opened(configOf(1e9))).query(sql)).rowsComputed).toBeLessThanOrEqual(60);
  });
});

describe('the sum of a column of few values', () => {
  it.for(['postgres', 'mysql', 'mariadb'])('is that of a scan in %s, under writes too', async (dialect) => {
    const quick = await opened(configOf(3000, dialect));
    const plain = await opened(configOf(3000, dialect), { disabledRules: ['count-from-order'] });
    const writes = [
      'SELECT 1',
      'UPDATE sales SET units = 77, price = 1.5 WHERE id < 40',
      'DELETE FROM sales WHERE id > 2900',
    ];
    for (const write of writes) {
      for (const database of [quick, plain]) await database.query(write);
      for (const sql of SUMS) {
        const [ours, scanned] = [await quick.query(sql), await plain.query(sql)];
        expect(ours.rows, sql).toEqual(scanned.rows);
        expect(ours.rowsComputed, sql).toBeLessThan(30);
      }
    }
  });

  it('is exact over a billion rows', async () => {
    const { rows } = await (await opened(configOf(1e9))).query('SELECT sum(cents) FROM sales');
    expect(rows).toEqual([{ sum: String(500_000_000n * (9007199254740993n + 5n)) }]);
  });
});

describe('one row by a key', () => {
  it('is read and written with no engine', async () => {
    const database = await opened(configOf(1e9));
    const compile = vi.spyOn(instanceOf(database).runtime.compiler, 'compile');
    await database.query('UPDATE sales SET units = $1 WHERE id = $2', [77, 5]);
    expect((await database.query('SELECT units FROM sales WHERE id = 5 LIMIT 1')).rows).toEqual([{ units: 77 }]);
    expect((await database.query('DELETE FROM sales WHERE id = 5')).rowCount).toBe(1);
    expect(compile).not.toHaveBeenCalled();
    await database.query('SELECT units FROM sales WHERE id > 5 LIMIT 1');
    expect(compile).toHaveBeenCalled();
  });

  const FAILURES = {
    postgres: {
      'SELECT 1 / 0 FROM sales WHERE id = 99': expect.stringContaining('division by zero'),
      'UPDATE sales SET price = 123456789 WHERE id = 99': expect.stringContaining('numeric field overflow'),
    },
    mariadb: {},
    sqlite: {},
  };

  it.for(['postgres', 'mariadb', 'sqlite'])('is what the engine gives in %s', async (dialect) => {
    const quick = await opened(configOf(50, dialect));
    const plain = await opened(configOf(50, dialect), { disabledRules: ['read-by-key'] });
    for (const sql of [
      "SELECT *, 1.0, 'a', NULL FROM sales WHERE id = 7",
      "SELECT id FROM sales WHERE '7' = id AND units IS NOT NULL AND price <> 3 ORDER BY units",
      'SELECT id FROM sales WHERE id = 7 LIMIT 0',
      'SELECT id FROM sales WHERE id = 7 AND id = 8',
      'SELECT id FROM sales WHERE id = NULL',
      'SELECT id FROM sales WHERE id = 7.5',
      'SELECT 1 / 0 FROM sales WHERE id = 99',
      'UPDATE sales SET price = 123456789 WHERE id = 99',
      'UPDATE sales SET price = 2.0, units = id WHERE id = 7',
      'SELECT * FROM sales WHERE id = 7',
    ]) {
      const outcome = (database) => database.query(sql).then(({ rows, rowCount }) => [rows, rowCount], String);
      const expected = await outcome(plain);
      expect(await outcome(quick), sql).toEqual(expected);
      expect(expected, sql).toEqual(FAILURES[dialect][sql] ?? expect.any(Array));
    }
  });
});

it.for([
  ['postgres', '$1', '$2'],
  ['sqlite', '?', '?'],
])('pages whose ids are written out beside parameters share a plan in %s', async ([dialect, first, second]) => {
  const database = await opened(configOf(50, dialect));
  const compile = vi.spyOn(instanceOf(database).runtime.compiler, 'compile');
  const page = async (ids: string) =>
    (await database.query(`SELECT id FROM sales WHERE id > ${first} AND id IN (${ids}) AND id < ${second}`, [2, 9]))
      .rows;
  expect([await page('1, 3, 9'), await page('8, 2, 40')].flat().map(({ id }) => Number(id))).toEqual([3, 8]);
  expect(new Set(compile.mock.calls.map(([block]) => block)).size).toBe(1);
});
