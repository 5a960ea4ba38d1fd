import { expect, test } from 'vitest';
import { watched } from '../../interrupts.ts';
import type { Column } from '../../model/table.ts';
import { types } from '../../types/types.ts';
import { sortInSteps } from './sort-in-steps.ts';
import { TableRows } from './table-rows.ts';

const scattered = (at: number): number => (at * 7919) % 1000;

test.for([0, 1, 1024, 1025, 5000])('%i items end in the order of a stable sort', (length) => {
  const items = Array.from({ length }, (_, at) => at);
  const compare = (a: number, b: number): number => scattered(a) - scattered(b);
  const steps = sortInSteps([...items], compare);
  let step = steps.next();
  while (!step.done) step = steps.next();
  expect(step.value).toEqual(items.sort(compare));
});

test('an index is built in the end, though each statement that asks for it is stopped at once', () => {
  let rows = new TableRows([{ name: 'n', type: types.integer } as Column], 0);
  for (let at = 1; at <= 5000; at++) rows = rows.with(-at, [scattered(at)]);
  const stop = (): never => {
    throw new Error('stopped');
  };
  const tries = Array.from({ length: 100 }, () => {
    try {
      return watched(stop, () => rows.sortedBy(0).countBelow(10));
    } catch {
      return 'stopped';
    }
  });
  expect([tries[0], tries.at(-1)]).toEqual(['stopped', 50]);
});
