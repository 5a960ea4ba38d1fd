// A cold start through MikroORM, and then its find and flush, each in an entity manager of its own.
import assert from 'node:assert';
import { defineEntity, MikroORM, p } from '@mikro-orm/core';
import { defineConfig } from '@mikro-orm/postgresql';
import { fillBySelect } from './fill.js';
import { database, keyAt, peakMegabytes, perCall, report, size, timed } from './timing.js';

const Customer = defineEntity({
  name: 'Customer',
  tableName: 'customers',
  properties: { id: p.integer().primary(), email: p.string().unique(), name: p.string(), age: p.integer() },
});

const Order = defineEntity({
  name: 'Order',
  tableName: 'orders',
  properties: {
    id: p.integer().primary(),
    status: p.string(),
    quantity: p.integer(),
    customer: () => p.manyToOne(Customer),
  },
});

const entities = [Customer, Order];

const OPEN = {
  async Holorm() {
    const { withHolo } = await import('holorm/mikro-orm');
    return MikroORM.init(withHolo(defineConfig({ dbName: 'shop', entities }), { size }));
  },

  async PGlite() {
    const pglite = await import('@mikro-orm/pglite');
    const orm = await MikroORM.init(pglite.defineConfig({ dbName: 'memory://', entities }));
    await orm.schema.create();
    for (const statement of fillBySelect(size)) await orm.em.execute(statement);
    return orm;
  },
};

let orm;
const start = await timed(async () => {
  orm = await OPEN[database]();
  assert.match((await orm.em.fork().findOne(Customer, size)).email, /@/);
});
const memory = peakMegabytes();

const findOne = await perCall(async (i) => assert((await orm.em.fork().findOne(Customer, keyAt(i))).email));
const page = await perCall(async (i) => {
  const options = { populate: ['customer'], orderBy: { id: 'asc' }, limit: 10 };
  const [order] = await orm.em.fork().find(Order, { id: { $gte: keyAt(i) } }, options);
  assert(order.customer.email);
});
const flush = await perCall(async (i) => {
  const em = orm.em.fork();
  const customer = em.create(Customer, { email: `new${i}@example.com`, name: 'New', age: 30 });
  await em.flush();
  assert.strictEqual(customer.id, size + i + 1);
});

report({ start, memory, findOne, page, flush });
await orm.close();
