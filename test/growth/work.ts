import { Session } from 'node:inspector/promises';
import { afterAll, beforeAll } from 'vitest';

/** The engine reports after this many of its steps, each of which takes about as long as a call. */
const CALLS_PER_PROGRESS = 10_000;
/** Work that no statement is blamed for: calls for each row that goes in or comes out. */
const FREE_CALLS_PER_ROW = 40;

const session = new Session();

/** Has V8 count calls for the tests of one file. */
export function countCalls(): void {
  beforeAll(async () => {
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: false });
  });
  afterAll(() => session.disconnect());
}

/** How many functions of ours `action` calls, with the engine's steps. Unlike time, it is the same in every run. */
export async function workOf(action: () => Promise<unknown>): Promise<number> {
  await session.post('Profiler.takePreciseCoverage');
  await action();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  let work = 0;
  for (const { url, functions } of result.filter(({ url }) => /packages[\\/]\w+[\\/]src/.test(url))) {
    for (const { functionName, ranges } of functions) {
      const isProgress = functionName === 'progress' && url.endsWith('function-callbacks.ts');
      work += ranges[0].count * (isProgress ? CALLS_PER_PROGRESS : 1);
    }
  }
  return work;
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
