import { HoloDataSource } from 'holorm/typeorm';
import { afterAll, afterEach, expect, test } from 'vitest';
import { Customer, Order, Product } from './entities.ts';
import { productionOptions } from './options.ts';
import { Shop } from './shop.ts';

const source = await new HoloDataSource(productionOptions, { edition: 2, seed: 7 }).initialize();
afterEach(() => source.holo.reset());
afterAll(() => source.destroy());

const shop = new Shop(source);
const { manager } = source;
const customer = await manager.findOneByOrFail(Customer, { id: 123_456_789 });
const product = await manager.findOneOrFail(Product, { where: {}, order: { name: 'ASC' } });

test('an order takes its goods from stock and joins the history', async () => {
  const earlier = await shop.ordersOf(customer.email);
  const order = await shop.placeOrder(customer.id, product.name, 3);

  expect(order).toMatchObject({ id: 1_000_000_001, status: 'placed' });
  expect(await manager.findOneBy(Product, { id: product.id })).toMatchObject({ stock: product.stock - 3 });
  expect(new Set((await shop.ordersOf(customer.email)).map(({ id }) => id))).toEqual(
    new Set([order, ...earlier].map(({ id }) => id)),
  );
});

test('an order for more than the stock leaves no trace', async () => {
  await expect(shop.placeOrder(customer.id, product.name, product.stock + 1)).rejects.toMatchObject({
    code: '23514',
    constraint: 'stock_is_not_negative',
  });
  expect(await manager.count(Order)).toBe(1_000_000_000);
});

test('an unknown customer cannot order', async () => {
  await expect(shop.placeOrder(0, product.name, 1)).rejects.toMatchObject({ code: '23503' });
});
