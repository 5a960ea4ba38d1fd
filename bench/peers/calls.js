// A cold start through TypeORM, and then its everyday calls.
import assert from 'node:assert';
import { fill, open } from './databases.js';
import { Customer, entities, Order } from './shop.js';
import { database, keyAt, peakMegabytes, perCall, report, size, timed } from './timing.js';

let source;
const start = await timed(async () => {
  source = await open(database, entities, size);
  await fill(database, source, size);
  assert.match((await source.manager.findOneBy(Customer, { id: size })).email, /@/);
});
const [customers, orders] = [source.getRepository(Customer), source.getRepository(Order)];
async function findWithRelation(i) {
  const order = await orders.findOne({ where: { id: keyAt(i) }, relations: { customer: true } });
  assert(order.customer.email);
}
const firstJoin = start + (await timed(() => findWithRelation(0)));
const memory = peakMegabytes();

const findOneBy = await perCall(async (i) => assert((await customers.findOneBy({ id: keyAt(i) })).email));
const withRelation = await perCall(findWithRelation);
const save = await perCall(async (i) => {
  const { id } = await customers.save({ email: `new${i}@example.com`, name: 'New', age: 30 });
  assert.strictEqual(id, size + i + 1);
});

report({ start, firstJoin, memory, findOneBy, withRelation, save, lastMemory: peakMegabytes() });
await source.destroy();
