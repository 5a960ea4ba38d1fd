import { HoloDataSource } from '@holorm/typeorm';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { hints, options } from './store.ts';

const source = new HoloDataSource(options, hints(1e9));
beforeAll(() => source.initialize());
afterAll(() => source.destroy());

const planOf = async (sql: string): Promise<string[]> =>
  (await source.query(sql)).map((row: Record<string, string>) => row['QUERY PLAN']);

it.for([
  ['SELECT * FROM orders', ['Scan orders']],
  ['SELECT * FROM orders WHERE id = 3', ['Search orders by (id =)']],
  [
    "SELECT * FROM orders WHERE note = 'x' ORDER BY total DESC",
    ['Scan orders testing (note =) in order of total DESC'],
  ],
  ['SELECT count(*) FROM orders WHERE total > 10.5', ['Count orders by (total >)', 'Rewrites: count-from-order']],
  ['SELECT DISTINCT status FROM orders', ['Count orders for each status', 'Rewrites: group-from-order']],
  ['DELETE FROM orders WHERE id = 3', ['Delete on orders', '  Search orders by (id =)']],
] as const)('shows the access path of %s, and runs nothing', async ([sql, plan]) => {
  const before = source.holo.rowsComputed;
  expect(await planOf(`EXPLAIN ${sql}`)).toEqual(plan);
  expect(source.holo.rowsComputed).toBe(before);
});

it('with ANALYZE, runs the statement and tells the rows computed', async () => {
  const page = 'SELECT * FROM orders o LEFT JOIN customer c ON c.id = o."customerId" ORDER BY o.id OFFSET 5e8 LIMIT 2';
  expect((await planOf(`EXPLAIN ANALYZE ${page}`)).slice(-3)).toEqual([
    'Rewrites: page-first',
    'Rows: 2',
    'Rows computed: 4',
  ]);
  expect(await source.holo.query(page)).toMatchObject({ rowCount: 2, rowsComputed: 4 });
});
