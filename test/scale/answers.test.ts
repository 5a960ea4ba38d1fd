import { afterAll, beforeAll, expect, it } from 'vitest';
import { type DataSources, openDataSources } from '../typeorm/differential/data-sources.ts';
import { CALLS } from './calls.ts';
import { hints, options, write } from './store.ts';

/** Past the size up to which a table is sorted whole, so that it is searched as a billion rows would be. */
const SIZE = 12_000;

/** SQL leaves the order of related rows open. */
const sortRelations = (key: string, value: unknown) =>
  /^(orders|lines|tags)$/.test(key) ? (value as { id: string }[]).toSorted((a, b) => +a.id - +b.id) : value;

let pair: DataSources;
beforeAll(async () => {
  pair = await openDataSources(options.entities, hints(SIZE));
});
afterAll(() => pair.close());

it.for([0, 500])('answers every everyday call as the server does, under %i writes', async (written) => {
  const { mock, real } = await pair.run(async (manager) => {
    if (written > 0) await write(manager, SIZE, written);
    const answers: Record<string, unknown> = {};
    for (const { name, run } of CALLS) {
      await manager.query('SAVEPOINT call');
      answers[name] = JSON.parse(JSON.stringify((await run(manager, SIZE)) ?? null, sortRelations));
      await manager.query('ROLLBACK TO call');
    }
    return answers;
  });
  expect(real).toHaveProperty('value.count');
  expect(mock).toEqual(real);
});
