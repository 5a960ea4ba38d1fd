import { HoloDataSource } from 'holorm/typeorm';
import { Order, Product } from './entities.ts';
import { productionOptions } from './options.ts';
import { Shop } from './shop.ts';

const source = await new HoloDataSource(productionOptions, { edition: 2, seed: 7 }).initialize();
const orders = source.getRepository(Order);
const shop = new Shop(source);

/** Runs a query, and prints its rows and how long it took. */
async function show<Row>(title: string, query: () => Promise<Row[]>, present: (row: Row) => object): Promise<Row[]> {
  const start = performance.now();
  const rows = await query();
  console.log(`\n${title} (${(performance.now() - start).toFixed(1)} ms)`);
  console.table(rows.map(present));
  return rows;
}

function summary({ id, product, quantity, status, placedAt }: Order): object {
  return { id, product: product.name, quantity, status, placedAt };
}

const countOrders = async (): Promise<string> => (await orders.count()).toLocaleString('en-US');

console.log(`The shop has ${await countOrders()} orders. None of them is stored.`);

await show(
  'Three products with their labels',
  () => source.manager.find(Product, { relations: { labels: true }, order: { name: 'ASC' }, take: 3 }),
  ({ name, price, stock, labels }) => ({ name, price, stock, labels: labels.map((it) => it.name).join(', ') }),
);

await show(
  'A page of orders, 750 million rows in',
  () => orders.find({ order: { id: 'ASC' }, skip: 750_000_000, take: 3 }),
  (order) => order,
);

const { customer } = await orders.findOneOrFail({ where: { id: 123_456_789 }, relations: { customer: true } });
await show(
  `The orders of ${customer.name} from ${customer.country}, found by ${customer.email}`,
  () => shop.ordersOf(customer.email),
  summary,
);

const product = await source.manager.findOneOrFail(Product, { where: {}, order: { name: 'ASC' } });
await show(
  'A new order, placed in a transaction',
  async () => [await shop.placeOrder(customer.id, product.name, 2)],
  summary,
);

await shop
  .placeOrder(customer.id, product.name, 9999)
  .catch((error) => console.log(`\nOrdering 9999 fails: ${error.message}`));

console.log(`\nNow there are ${await countOrders()} orders.`);
source.holo.reset();
console.log(`After a reset there are ${await countOrders()}.`);

await source.destroy();
