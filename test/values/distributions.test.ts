import { describe, expect, test } from 'vitest';
import { tablesOf, tableWith, tally, textsOf } from '../config/tables.fixture.ts';
import { cells, columnsOf, count, id, open, refersTo, tableOf } from './support.ts';

const ROWS = 20_000;
const numbersOf = (keys: object, size = ROWS) => textsOf(tableWith(keys, size)).map(Number);
const mean = (numbers: number[]) => numbers.reduce((sum, n) => sum + n, 0) / numbers.length;

/** Each density is written out here, and is summed over the values, with none of the product's functions. */
const factorial = (n: number) => (n < 2 ? 1 : n * factorial(n - 1));
const DENSITIES = [
  [{ kind: 'uniform' }, [0, 100, 1], () => 1],
  [{ kind: 'normal', mean: 40, stddev: 12 }, [0, 100, 0.01], (x) => Math.exp(-(((x - 40) / 12) ** 2) / 2)],
  [{ kind: 'normal', mean: 5, stddev: 20 }, [0, 30, 0.01], (x) => Math.exp(-(((x - 5) / 20) ** 2) / 2)],
  [
    { kind: 'lognormal', median: 30, sigma: 0.8 },
    [1, 1000, 0.01],
    (x) => Math.exp(-((Math.log(x / 30) / 0.8) ** 2) / 2) / x,
  ],
  [{ kind: 'exponential', mean: 20 }, [0, 500, 0.01], (x) => Math.exp(-x / 20)],
  [{ kind: 'gamma', shape: 3.5, scale: 10 }, [0, 400, 0.01], (x) => x ** 2.5 * Math.exp(-x / 10)],
  [{ kind: 'beta', alpha: 2, beta: 5 }, [0, 1, 0.0001], (x) => x * (1 - x) ** 4],
  [{ kind: 'poisson', mean: 4.5 }, [0, 40, 1], (k) => 4.5 ** k / factorial(k)],
  [
    { kind: 'binomial', trials: 12, probability: 0.3 },
    [0, 12, 1],
    (k) => (0.3 ** k * 0.7 ** (12 - k)) / factorial(k) / factorial(12 - k),
  ],
  [{ kind: 'zipf', exponent: 1.2 }, [1, 5000, 1], (k) => k ** -1.2],
  [{ cdf: (x) => x ** 3 }, [0, 10, 0.001], (x) => x ** 2],
] as const;

test.for(DENSITIES)('%j is within 0.002 of its CDF everywhere', ([distribution, [low, high, step], density]) => {
  const counts = tally(
    numbersOf({ valuesRange: [low, high], step, distribution }).map((x) => Math.round((x - low) / step)),
  );
  const masses = Array.from({ length: Math.round((high - low) / step) + 1 }, (_, at) => density(low + at * step));
  const total = masses.reduce((sum, mass) => sum + mass);
  let [gap, widest] = [0, 0];
  for (const [at, mass] of masses.entries()) {
    gap += mass / total - (counts.get(at) ?? 0) / ROWS;
    widest = Math.max(widest, Math.abs(gap));
  }
  expect(widest).toBeLessThan(0.002);
});

test.for([
  [{ kind: 'normal', mean: -300, stddev: 5 }, -300],
  [{ kind: 'lognormal', median: 10, sigma: 0.5 }, 10 * Math.exp(0.125)],
  [{ kind: 'exponential', mean: 7 }, 7],
  [{ kind: 'gamma', shape: 2, scale: 4 }, 8],
  [{ kind: 'beta', alpha: 300, beta: 100 }, 0.75],
  [{ kind: 'poisson', mean: 2_000_000 }, 2_000_000],
  [{ kind: 'binomial', trials: 5000, probability: 0.001 }, 5],
  [{ kind: 'binomial', trials: 1_000_000, probability: 0.5 }, 500_000],
])('%j needs no range', ([distribution, expected]) => {
  expect(mean(numbersOf({ distribution })) / expected).toBeCloseTo(1, 2);
});

test('a narrow peak in a wide range has no outliers', () => {
  const numbers = numbersOf({ valuesRange: [0, 1e12], distribution: { kind: 'normal', mean: 500, stddev: 10 } });
  expect([Math.min(...numbers) > 450, Math.max(...numbers) < 550]).toEqual([true, true]);
});

test.for([7, 1000, 1e12, 2 ** 53 - 1])('shares are met to within one row of %d', async (size) => {
  const database = await tableOf(
    [
      { name: 'size', values: ['S', 'M', 'L', 'never', null], weights: [1, 6, 2, 0, 1] },
      { name: 'flag', probability: 0.3 },
      { name: 'price', valuesRange: [1, 500], step: 0.01, distribution: 'lognormal' },
      { name: 'rank', valuesRange: [1, 1e9], distribution: 'zipf' },
    ],
    size,
    { writeable: false },
  );
  for (const [where, share] of [
    ["size = 'M'", 0.6],
    ["size = 'never'", 0],
    ['size IS NULL', 0.1],
    ['flag', 0.3],
  ] as const)
    expect(Math.abs((await count(database, where)) - share * size), where).toBeLessThanOrEqual(size > 1e15 ? 2 : 1);
});

describe('columns are independent', () => {
  const KEYS = [
    { valuesRange: [1, 10] },
    { valuesRange: [1, 10], distribution: 'normal' },
    { values: [1, 2, 3], weights: [1, 2, 3] },
    { probability: 0.4 },
    { valuesKind: 'currency' },
    { name: 'parent', nullable: true },
  ];
  const columns = KEYS.flatMap((keys, at) =>
    [0, 1].map((copy) => ({ ...keys, name: `${keys.name ?? 'c'}${at}${copy}` })),
  );
  const [, table] = tablesOf([
    { name: 'parents', size: 12, columns: [id] },
    { name: 't', size: ROWS, columns, foreignKeys: [refersTo('parents', 'parent50'), refersTo('parents', 'parent51')] },
  ]);
  const series = columns.map(({ name }) => textsOf(table, name));

  /** Pearson's χ², as standard deviations from what independent series give. */
  function dependence(a: unknown[], b: unknown[]): number {
    const [left, right, both] = [tally(a), tally(b), tally(a.map((cell, row) => `${cell} ${b[row]}`))];
    let chi = 0;
    for (const [x, m] of left)
      for (const [y, n] of right) chi += ((both.get(`${x} ${y}`) ?? 0) - (m * n) / ROWS) ** 2 / ((m * n) / ROWS);
    const freedom = (left.size - 1) * (right.size - 1);
    return (Math.cbrt(chi / freedom) - 1 + 2 / (9 * freedom)) / Math.sqrt(2 / (9 * freedom));
  }

  test('of each other', () => {
    expect(Math.max(...series.flatMap((a, at) => series.slice(0, at).map((b) => dependence(a, b))))).toBeLessThan(4);
    expect(dependence(series[0], series[0])).toBeGreaterThan(100);
  });

  test("of the row's number and the row before", () => {
    const others = (own: unknown[]) => [
      own.map((_, row) => row % 16),
      own.map((_, row) => Math.floor(row / 1000)),
      own.map((_, row) => own.at(row - 1)),
    ];
    expect(Math.max(...series.flatMap((own) => others(own).map((other) => dependence(own, other))))).toBeLessThan(4);
  });
});

describe('children per parent', () => {
  const families = async (keys: object, parents = 500, size = 5000) => {
    const database = await open([
      { name: 'p', size: parents, columns: [id] },
      { name: 't', size, columns: [id, { name: 'p', ...keys }], foreignKeys: [refersTo('p', 'p')] },
    ]);
    return (await cells(
      database,
      'SELECT (SELECT count(*)::int FROM t WHERE t.p = p.id) FROM p ORDER BY id LIMIT 500',
    )) as number[];
  };

  test.for([
    [50, 50],
    [500, 5000],
    [1e9, 1e10],
  ])('are uneven by default, among %d', async ([parents, size]) => {
    const counts = await families({}, parents, size);
    expect(tally(counts).get(0)! / counts.length).toBeGreaterThan(0.07);
    expect(Math.max(...counts)).toBeGreaterThanOrEqual((4 * size) / parents);
  });

  test('are even when asked', async () => {
    expect(new Set(await families({ distribution: 'uniform' }))).toEqual(new Set([10]));
  });

  test('follow a distribution', async () => {
    const counts = await families({ distribution: { kind: 'normal', mean: 10, stddev: 3 } });
    expect(Math.sqrt(mean(counts.map((n) => (n - 10) ** 2)))).toBeCloseTo(3, 0);
    const ranked = await families({ distribution: 'zipf' });
    expect(ranked[0] / ranked[9]).toBeCloseTo(10, 0);
  });

  test('are uneven in a join table too', async () => {
    const database = await open([
      ...['a', 'b'].map((name) => ({ name, columns: [id] })),
      {
        name: 't',
        size: 150,
        columns: columnsOf('a int, b int'),
        primaryKey: ['a', 'b'],
        foreignKeys: [refersTo('a', 'a'), refersTo('b', 'b')],
      },
    ]);
    expect(new Set(await cells(database, 'SELECT count(*) FROM t GROUP BY a')).size).toBeGreaterThan(4);
    expect(await cells(database, 'SELECT DISTINCT a, b FROM t')).toHaveLength(150);
  });
});
