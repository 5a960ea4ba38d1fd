import { openDatabase } from '@holorm/files';
import { expect } from 'vitest';
import { MOST_GROWTH, workOf } from './work.ts';

/** Does what is not counted, and gives the work that is. */
export type Job = (size: number) => Promise<() => Promise<unknown>>;

export const id = { name: 'id', mode: 'counter' };
export const list = (length: number, item) => Array.from({ length }, (_, at) => item(at));

export const open = (tables, dialect = 'postgres') =>
  openDatabase({ dialect, tableDefaults: { writeable: true }, schemas: [{ name: 'public', tables }] });

export async function repeat(count: number, step: (at: number) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < count; at++) await step(at);
}

async function ratioOf(job: Job, size: number): Promise<number> {
  const small = await workOf(await job(size));
  return (await workOf(await job(10 * size))) / small;
}

/** Ten times the size takes about ten times the work. */
export async function expectLinear(size: number, job: Job): Promise<void> {
  expect(await ratioOf(job, size)).toBeLessThan(10 * MOST_GROWTH);
}

/** Ten times the size takes about the same work. */
export async function expectFlat(size: number, job: Job): Promise<void> {
  expect(await ratioOf(job, size)).toBeLessThan(MOST_GROWTH);
}

/** About half of the jobs are open. They are computed, or all written. */
export async function openQueue(size: number, isWritten: boolean) {
  const columns = [
    id,
    { name: 'state', values: ['open', 'done'] },
    { name: 'priority', type: 'integer', valuesRange: [1, 3] },
    { name: 'due', type: 'integer', valuesRange: [1, size], nullRatio: 0.01 },
    { name: 'tries', type: 'integer', valuesRange: [0, 1] },
  ];
  const database = await open([{ name: 'jobs', size, columns }]);
  if (isWritten) await database.query('UPDATE jobs SET tries = tries');
  return database;
}
