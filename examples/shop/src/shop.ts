import type { DataSource } from 'typeorm';
import { Order, Product } from './entities.ts';

/** The app's own code, which knows nothing of Holorm. */
export class Shop {
  constructor(private readonly source: DataSource) {}

  /** The newest comes first. */
  ordersOf(email: string): Promise<Order[]> {
    return this.source.getRepository(Order).find({
      where: { customer: { email } },
      relations: { product: true },
      order: { placedAt: 'DESC' },
    });
  }

  /** Stores the order and takes its goods from stock, or does neither. */
  placeOrder(customerId: number, productName: string, quantity: number): Promise<Order> {
    return this.source.transaction(async (manager) => {
      const product = await manager.findOneByOrFail(Product, { name: productName });
      const order = await manager.save(manager.create(Order, { customer: { id: customerId }, product, quantity }));
      await manager.decrement(Product, { id: product.id }, 'stock', quantity);
      return order;
    });
  }
}
