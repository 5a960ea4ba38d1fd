import { HoloDataSource } from '@holorm/typeorm';
import { EntitySchema } from 'typeorm';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CALLS, PAGE } from './calls.ts';
import { hints, Order, options, write } from './store.ts';

describe.each([
  { size: 1e9, written: 0 },
  { size: 1e9, written: 5000 },
  { size: 1e12, written: 0 },
  { size: 1e12, written: 5000 },
])('$size orders under $written writes', ({ size, written }) => {
  const source = new HoloDataSource(options, hints(size));
  beforeAll(async () => {
    await source.initialize();
    if (written > 0) await write(source.manager, size, written);
  });
  afterAll(() => source.destroy());

  it.for(CALLS)('$name computes no more than it must', async ({ run, rows }) => {
    const { holo } = source;
    const [snapshot, before] = [holo.snapshot(), holo.rowsComputed];
    await run(source.manager, size);
    holo.restore(snapshot);
    expect(holo.rowsComputed - before).toBeLessThanOrEqual(rows === 'root' ? 2 * Math.sqrt(size * PAGE) : rows);
  });

  it('counts what the writes left', async () => {
    const left = size + 0.3 * written;
    const softDeleted = await source.query('SELECT id FROM orders WHERE "deletedAt" IS NOT NULL');
    expect(softDeleted.length).toBe(written > 0 ? 40 : 20);
    expect(await source.manager.count(Order, { withDeleted: true })).toBe(left);
    const groups = await source.query('SELECT count(*)::float8 FROM orders WHERE "deletedAt" IS NULL GROUP BY status');
    expect(groups.reduce((sum: number, { count }: { count: number }) => sum + count, 0)).toBe(
      left - softDeleted.length,
    );
  });
});

it('reads one row among 50 entities of a million rows each', async () => {
  const entities = Array.from(
    { length: 50 },
    (_, n) =>
      new EntitySchema<{ id: number; email: string; previous: unknown }>({
        name: `Entity${n}`,
        columns: { id: { type: 'int', primary: true, generated: true }, email: { type: 'text', unique: true } },
        relations: { previous: { type: 'many-to-one', target: `Entity${Math.max(0, n - 1)}` } },
      }),
  );
  const source = await new HoloDataSource({ type: 'postgres', entities }, { size: 1_000_000 }).initialize();
  expect(await source.manager.findOneBy(entities[49]!, { id: 999_999 })).toMatchObject({ id: 999_999 });
  expect(source.holo.rowsComputed).toBe(1);
  await source.destroy();
});
