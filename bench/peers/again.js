// What it costs to have clean rows again: a second data source, a fork, and a reset after ten writes.
import assert from 'node:assert';
import { fill, open } from './databases.js';
import { Customer, entities } from './shop.js';
import { database, medianOf, report, size, timed } from './timing.js';

const RESETS = size > 1000 ? 3 : 21;

const firstRow = async (source) => assert(await source.manager.findOneBy(Customer, { id: size }));

async function started() {
  const source = await open(database, entities, size);
  await fill(database, source, size);
  await firstRow(source);
  return source;
}

async function truncateAndRefill(source) {
  for (const table of ['orders', 'customers', 'sqlite_sequence']) await source.query(`DELETE FROM ${table}`);
  await fill(database, source, size);
}

let source;
const first = await timed(async () => {
  source = await started();
});
const second = await timed(started);
const fork = source.holo && (await timed(() => source.holo.fork()));
const sourceFork = source.holo && (await timed(() => source.fork()));

const reset = await medianOf(RESETS, async () => {
  for (let i = 0; i < 10; i++) await source.manager.save(Customer, { email: `new${i}`, name: 'New', age: 30 });
  const time = await timed(() => (source.holo ? source.holo.reset() : truncateAndRefill(source)));
  assert.strictEqual(await source.manager.count(Customer), size);
  return time;
});

report({ first, second, fork, sourceFork, reset });
