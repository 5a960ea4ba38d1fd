import { ConfigError, type HoloConfig } from '@holorm/core';
import { instanceOf } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkTables } from '../config/laws.fixture.ts';
import { tablesWithRules } from './random-columns.fixture.ts';

const RUNS = Number(process.env.HOLORM_TEST_RUNS ?? 12);

/** Throws unless it starts, every cell fits its column, and every order and lookup agrees with the cells. */
async function checkRows(config: HoloConfig) {
  const database = await openDatabase(config);
  try {
    checkTables(instanceOf(database).runtime.compiledSchema.tables);
  } finally {
    await database.close();
  }
}

it.each([
  ['small', fc.constantFrom(1, 2, 7, 40)],
  ['large', fc.constantFrom(1e6, 3e6, 1e9)],
])('gives sound rows to %s tables of any amounts, statuses and dates, wherever edition 1 does', async (_, sizes) => {
  let built = 0;
  const holds = fc.property(tablesWithRules(sizes), async (config) => {
    try {
      await checkRows({ ...config, edition: 2 });
      built++;
    } catch (error) {
      await expect(checkRows(config), String(error)).rejects.toThrow(
        error instanceof ConfigError ? ConfigError : Error,
      );
    }
  });
  await fc.assert(holds, { seed: 1, numRuns: RUNS, unbiased: true });
  expect(built).toBeGreaterThan(RUNS / 2);
});
