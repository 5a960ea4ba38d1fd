/** Work that no statement is blamed for: calls for each row that goes in or comes out. */
const FREE_CALLS_PER_ROW = 24;

/** How many functions of ours `action` calls, with the engine's steps. Unlike time, it is the same in every run. */
export async function workOf(action: () => Promise<unknown>): Promise<number> {
  globalThis.holormCalls = 0;
  await action();
  if (globalThis.holormCalls === 0) throw new Error('No call was counted. Run this test through vitest.config.ts.');
  return globalThis.holormCalls;
}

export interface Measured {
  readonly work: number;
  /** The rows that go in and come out. A long value counts as several. */
  readonly rows: number;
}

/** Runs a statement in a transaction that is rolled back. `input` is the size of the tables. */
export async function measure(database, input: number, text: string, values: unknown[] = []): Promise<Measured> {
  let output = [];
  await database.query('BEGIN');
  const work = await workOf(async () => {
    output = (await database.query(text, values)).rows;
  }).finally(() => database.query('ROLLBACK'));
  return { work, rows: input + output.length + JSON.stringify(output.map(Object.values)).length / 100 };
}

/** How many times as much work each row takes at the larger size. Sorting gives about 1.3, and a quadratic cost 10. */
export function growthOf(small: Measured, large: Measured): number {
  return large.work / large.rows / Math.max(small.work / small.rows, FREE_CALLS_PER_ROW);
}

export const MOST_GROWTH = 3;
