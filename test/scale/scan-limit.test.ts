import { HoloDataSource } from '@holorm/typeorm';
import { ILike } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Customer, hints, Order, options } from './store.ts';

const source = new HoloDataSource(options, hints(1e9));
const tight = new HoloDataSource(options, { ...hints(40_000), scanLimit: 40_000 });
beforeAll(() => Promise.all([source.initialize(), tight.initialize()]));
afterAll(() => Promise.all([source.destroy(), tight.destroy()]));

describe('a statement that must scan a billion rows', () => {
  it.for([
    ['SELECT * FROM orders', /1,000,000,000 rows of "orders", because nothing limits .* Add a LIMIT/],
    ['SELECT sum(total * points) FROM orders', /"orders", because an aggregate .* Narrow them/],
    ['SELECT id FROM orders ORDER BY total * 2 LIMIT 1', /"orders", because they must all be sorted.* Order by plain/],
    ['SELECT id FROM orders ORDER BY note LIMIT 1', /values of "note" have no order .* searchable values/],
    ["SELECT id FROM orders WHERE note = 'x'", /condition on "note" can only be tested .* searchable values/],
    ["SELECT id FROM customer WHERE lower(email) = 'x'", /"customer", because the condition on "email"/],
    ["SELECT count(*) FROM orders WHERE gift AND status = 'new'", /several columns .* Count by one column/],
    ['SELECT id FROM orders ORDER BY status, id OFFSET 1e8 LIMIT 1', /an OFFSET can only jump .* Page by key/],
    ['SELECT DISTINCT code FROM orders', /"orders", because nothing limits/],
    [
      'SELECT "customerId", count(*) AS n FROM orders GROUP BY 1 ORDER BY n DESC LIMIT 10',
      /about [\d,]{10,} rows of "orders", because it needs one for each group of "customerId"/,
    ],
    [
      "SELECT date_trunc('day', \"placedAt\"), count(*) FROM orders WHERE status = 'new' GROUP BY 1",
      /250,000,000 rows of "orders", because an aggregate/,
    ],
    [
      'SELECT count(*) FROM shop a, shop b, shop c, shop d, shop e WHERE a.id + b.id + c.id + d.id + e.id = 7',
      /312,500,000 rows of "shop", because no equality joins it/,
    ],
    ['UPDATE orders SET total = 1', /"orders", because a write .* Narrow them/],
    ['DELETE FROM tag WHERE id = 3', /"orders_tags_tag", because a write .* Narrow them/],
  ] as const)('fails before it starts: %s', async ([sql, message]) => {
    const before = source.holo.rowsComputed;
    await expect(source.query(sql)).rejects.toMatchObject({ code: '54000', message: expect.stringMatching(message) });
    expect(source.holo.rowsComputed - before).toBeLessThan(5);
  });

  it('fails as a plain find, and names the option', async () => {
    await expect(source.manager.find(Order)).rejects.toThrow(/raise scanLimit \(20,000,000\)/);
  });

  it('can be streamed', async () => {
    const runner = source.createQueryRunner();
    const ids: string[] = [];
    for await (const { id } of await runner.stream('SELECT id FROM orders')) if (ids.push(id) === 3) break;
    await runner.release();
    expect(ids).toEqual(['1', '2', '3']);
  });
});

describe('what a statement holds in memory', () => {
  it.for([
    ['SELECT id, id, id FROM orders WHERE id <= 4000000', /would return 12,000,000 values/],
    ['SELECT id FROM orders LIMIT 15000000', /would return 15,000,000 values/],
    ['UPDATE orders SET total = 1 WHERE id <= 3000000', /would write 3,000,000 rows of "orders"/],
    [
      'INSERT INTO tag (name) SELECT g::text FROM generate_series(1, 6000000, 3) g',
      /would write 2,000,000 rows of "tag"/,
    ],
    ['CREATE TABLE copy AS SELECT id FROM orders OFFSET 5 LIMIT 1000001', /would write 1,000,001 rows of "copy"/],
    ['SELECT count(*) FROM generate_series(1, 1e12::bigint)', /would read 1,000,000,000,000 rows of "generate_series"/],
  ] as const)('is known beforehand for %s', async ([sql, message]) => {
    const before = source.holo.rowsComputed;
    await expect(source.query(sql)).rejects.toThrow(message);
    expect(source.holo.rowsComputed - before).toBe(0);
  });

  it('is at most ten million values of a result', async () => {
    const wide = `SELECT ${Array(1000).fill('id')} FROM shop, generate_series(1, 201)`;
    await expect(source.query(wide)).rejects.toThrow(/more than 10,000,000 values, all held in memory. Add a LIMIT/);
  });

  it('is at most a million written rows, and none stays', async () => {
    await source.query('CREATE TABLE numbers (n int)');
    const insert = source.query('INSERT INTO numbers SELECT g FROM generate_series(1, 2000000) g WHERE g > 0');
    await expect(insert).rejects.toThrow(/more than 1,000,000 rows, most lately of "numbers"/);
    expect(await source.query('SELECT count(*) FROM numbers')).toEqual([{ count: '0' }]);
  });
});

describe('scanLimit', () => {
  it('lets a scan of just that many rows run', async () => {
    const { rows, rowsComputed } = await tight.holo.query('SELECT sum(total + 0) FROM orders');
    expect([rows, rowsComputed]).toEqual([[{ sum: String(40 * 500_500) }], 40_000]);
  });

  it('stops a scan whose length could not be known', async () => {
    const search = tight.query("SELECT id FROM line WHERE quantity::text = 'x' LIMIT 1");
    await expect(search).rejects.toThrow(/more than 40,000 rows of "line", because the condition on "quantity"/);
  });

  it('blames a join that reads a small table again and again, and gives no smaller count', async () => {
    const join = tight.query('SELECT count(*) FROM orders o LEFT JOIN shop s ON s.id + o.id = 7');
    await expect(join).rejects.toThrow(/more than 40,000 rows.* "shop", because a join or a subquery reads it again/);
  });

  it('counts each statement apart', async () => {
    for (let round = 0; round < 5; round++) {
      expect(await tight.manager.findOneBy(Customer, { email: ILike('nobody%') })).toBeNull();
    }
  });
});
