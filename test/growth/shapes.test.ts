import { describe, expect, test } from 'vitest';
import { openParentChild, withList } from './parent-child-schema.ts';
import { PORTABLE, POSTGRES } from './shapes.ts';
import { growthOf, MOST_GROWTH, measure } from './work.ts';

async function growthIn(dialect: string, shape: string, sizes: number[]): Promise<number> {
  const measured = [];
  for (const size of sizes) {
    const database = await openParentChild(dialect, size);
    const text = withList(shape, size);
    // The first run pays for what is done once, such as loading the dialect's functions.
    if (size === sizes[0]) await measure(database, size, text);
    measured.push(await measure(database, 2 * size, text));
    await database.close();
  }
  return growthOf(...measured);
}

describe.for([
  ['postgres', { ...PORTABLE, ...POSTGRES }],
  ['mariadb', PORTABLE],
  ['sqlite', PORTABLE],
])('in %s, ten times the rows take about ten times the work', ([dialect, groups]) => {
  test.for(Object.entries(groups))('%s', { timeout: 0 }, async ([, shapes]) => {
    for (const shape of shapes) {
      // Up to 10,000 rows, any column is sorted once and then searched.
      const sizes = dialect === 'postgres' && /\.code = |code IN/.test(shape) ? [1200, 12_000] : [100, 1000];
      expect.soft(await growthIn(dialect, shape, sizes), shape).toBeLessThan(MOST_GROWTH);
    }
  });
});

test('a quadratic statement is noticed', async () => {
  const shape = 'SELECT count(*) FROM parents p JOIN children c ON c.id + p.id = 7';
  expect(await growthIn('postgres', shape, [8, 80])).toBeGreaterThan(MOST_GROWTH);
});
