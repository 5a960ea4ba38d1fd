import { openDatabase } from '@holorm/database';
import { describe, expect, test } from 'vitest';

function open(dialect: string, size: number, disabledRules: string[] = []) {
  const valuesRange = ['2025-11-20 00:00:00', '2026-01-10 00:00:00'];
  const columns = [
    { name: 'id', type: 'bigint', mode: 'counter' },
    { name: 'at', type: dialect === 'postgres' ? 'timestamptz' : 'datetime', valuesRange, nullCount: 7 },
    { name: 'day', type: 'date', valuesRange: ['2025-11-20', '2026-01-10'] },
    { name: 'status', type: 'varchar(8)', values: ['open', 'paid', 'void'] },
    { name: 'gone', type: 'integer', valuesRange: [1, 9], nullCount: size - 5 },
  ];
  const tables = [{ name: 'orders', size, writeable: true, columns }];
  return openDatabase({ dialect, schemas: [{ name: 'public', tables }] }, { disabledRules });
}

/** Keys by which each dialect's apps group their rows. */
const KEYS = {
  postgres: [
    "date_trunc('month', at)",
    "date_trunc('hour', at)",
    'at::date',
    'date(at)',
    "to_char(at, 'YYYY-MM')",
    "to_char(at::timestamp, 'Dy HH24')",
    'extract(year FROM at), extract(month FROM at)',
    "date_part('dow', at)",
    "date_trunc('week', day)",
    "status = 'paid'",
  ],
  mariadb: [
    'DATE(at)',
    "DATE_FORMAT(at, '%Y-%m')",
    'YEAR(at), MONTH(at)',
    'EXTRACT(YEAR_MONTH FROM at)',
    'CAST(at AS DATE)',
    'HOUR(at)',
    'YEAR(day)',
  ],
  sqlite: [
    'date(at)',
    "strftime('%Y-%m', at)",
    "date(at, 'start of month')",
    "strftime('%H', at)",
    'substr(day, 1, 7)',
  ],
};

const FILTERS = ['', "WHERE at >= '2025-12-03 07:30:00'", 'WHERE gone IS NULL', 'WHERE id <= 300'];

const countsBy = (keys: string, where = '') => `SELECT ${keys}, count(*) AS n FROM orders ${where} GROUP BY ${keys}`;

describe.for(Object.entries(KEYS))('counts by the calendar in %s', ([dialect, keys]) => {
  test('take a few rows for each period of a billion rows', async () => {
    const database = await open(dialect, 1e9);
    for (const key of [...keys, 'status']) {
      const { rows, rowsComputed } = await database.query(countsBy(key));
      expect(
        rows.reduce((sum, { n }) => sum + Number(n), 0),
        key,
      ).toBe(1e9);
      expect(rowsComputed, key).toBeLessThan(1500);
    }
    expect((await database.query(countsBy(keys[0], 'WHERE gone IS NULL'))).rowsComputed).toBeLessThan(1500);
  });

  test('are those of a scan, over written rows too', async () => {
    const [quick, plain] = [await open(dialect, 5000), await open(dialect, 5000, ['group-by-period'])];
    for (const database of [quick, plain]) {
      await database.query("UPDATE orders SET at = '2025-12-31 23:59:59' WHERE id < 40");
      await database.query("UPDATE orders SET at = '1969-12-31 00:00:00' WHERE id = 50");
      await database.query('DELETE FROM orders WHERE id BETWEEN 60 AND 90');
    }
    for (const [at, key] of keys.entries()) {
      for (const sql of [
        countsBy(key),
        countsBy(key, FILTERS[at % FILTERS.length]),
        `SELECT DISTINCT ${key} FROM orders ORDER BY ${key}`,
      ]) {
        const [counted, scanned] = [await quick.query(sql), await plain.query(sql)];
        expect(counted.rows, sql).toEqual(scanned.rows);
        expect(counted.rowsComputed, sql).toBeLessThanOrEqual(scanned.rowsComputed);
      }
    }
  });
});

test('the unit may be a parameter, even one that is finer than any period', async () => {
  const [quick, plain] = [await open('postgres', 5000), await open('postgres', 5000, ['group-by-period'])];
  const sql = 'SELECT date_trunc($1, at), count(*) FROM orders GROUP BY 1 ORDER BY 1';
  for (const unit of ['month', 'minute', 'second'])
    expect((await quick.query(sql, [unit])).rows).toEqual((await plain.query(sql, [unit])).rows);
  expect((await quick.query(sql, ['month'])).rowsComputed).toBeLessThan(60);
});

test('a written text with a zone goes to the day that SQLite gives it', async () => {
  const database = await open('sqlite', 5000);
  await database.query("UPDATE orders SET at = '2026-01-10 23:00:00-05:00' WHERE id = 1");
  expect((await database.query(countsBy('date(at)'))).rows.at(-1)).toEqual({ 'date(at)': '2026-01-11', n: 1 });
});

test('days with no rows are filled in by a join to the counts', async () => {
  const { rows, rowsComputed } = await (await open('postgres', 1e9)).query(`
    SELECT d::date::text AS day, coalesce(n, 0) > 0 AS busy FROM generate_series(date '2026-01-09', '2026-01-11', '1 day') d
    LEFT JOIN (SELECT at::date AS day, count(*) AS n FROM orders GROUP BY 1) counts ON counts.day = d::date
    WHERE d::date <> '2026-01-10' ORDER BY 1`);
  expect(rows).toEqual([
    { day: '2026-01-09', busy: true },
    { day: '2026-01-11', busy: false },
  ]);
  expect(rowsComputed).toBeLessThan(100);
});
