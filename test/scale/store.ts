import type { HoloOptions } from '@holorm/typeorm';
import { type EntityManager, EntitySchema } from 'typeorm';

export interface Customer {
  id: string;
  email: string;
  country: string;
  deletedAt: Date | null;
  orders: Order[];
}

export interface Named {
  id: number;
  name: string;
}

export interface Order {
  id: string;
  code: string;
  status: 'new' | 'paid' | 'shipped' | 'returned';
  total: number;
  points: number;
  gift: boolean;
  placedAt: Date;
  shippedAt: Date | null;
  note: string;
  deletedAt: Date | null;
  customerId: string;
  customer: Customer;
  shopId: number;
  shop: Named;
  tags: Named[];
  lines: Line[];
}

export interface Line {
  id: string;
  quantity: number;
  order: Order;
}

const id = { type: 'bigint', primary: true, generated: true } as const;
const deletedAt = { type: 'timestamptz', nullable: true, deleteDate: true } as const;

const named = (name: string) =>
  new EntitySchema<Named>({ name, columns: { id: { ...id, type: 'int' }, name: { type: 'text', unique: true } } });

export const Shop = named('Shop');
export const Tag = named('Tag');

export const Customer = new EntitySchema<Customer>({
  name: 'Customer',
  columns: { id, email: { type: 'text', unique: true }, country: { type: 'text' }, deletedAt },
  relations: { orders: { type: 'one-to-many', target: 'Order', inverseSide: 'customer' } },
});

export const Order = new EntitySchema<Order>({
  name: 'Order',
  tableName: 'orders',
  columns: {
    id,
    code: { type: 'text', unique: true },
    status: { type: 'enum', enum: ['new', 'paid', 'shipped', 'returned'] },
    total: { type: 'int' },
    points: { type: 'int' },
    gift: { type: 'boolean' },
    placedAt: { type: 'timestamptz' },
    shippedAt: { type: 'timestamptz', nullable: true },
    note: { type: 'text' },
    deletedAt,
    customerId: { type: 'bigint' },
    shopId: { type: 'int' },
  },
  relations: {
    customer: { type: 'many-to-one', target: 'Customer', inverseSide: 'orders', nullable: false, onDelete: 'CASCADE' },
    shop: { type: 'many-to-one', target: 'Shop', nullable: false },
    tags: { type: 'many-to-many', target: 'Tag', joinTable: true },
    lines: { type: 'one-to-many', target: 'Line', inverseSide: 'order' },
  },
  indices: [{ columns: ['customerId'] }, { columns: ['shopId'] }],
});

export const Line = new EntitySchema<Line>({
  name: 'Line',
  columns: { id, quantity: { type: 'int' } },
  relations: {
    order: { type: 'many-to-one', target: 'Order', inverseSide: 'lines', nullable: false, onDelete: 'CASCADE' },
  },
  indices: [{ columns: ['order'] }],
});

export const options = { type: 'postgres' as const, entities: [Customer, Shop, Tag, Order, Line] };

const SOFT_DELETED = 20;

/** `size` orders, twice as many lines and a quarter as many customers, over 50 shops and 50 tags. */
export function hints(size: number): HoloOptions {
  return {
    entities: {
      Customer: { size: size / 4, columns: { country: { valuesBundle: 'countries' } } },
      Line: { size: 2 * size },
      Order: {
        size,
        columns: {
          code: { valuesPattern: '[A-Z]{10}' },
          total: { valuesRange: [1, 1000] },
          // The worst case for a page: each value is too common to sort and too rare to walk to.
          points: { valuesRange: [1, Math.round(Math.sqrt(size / 20))] },
          shippedAt: { nullCount: size / 4 },
          note: { valuesTextKind: 'phrase' },
        },
      },
    },
  };
}

/** Inserts, updates and deletes `count` orders in all, spread over the table, and soft-deletes a few more. */
export async function write(manager: EntityManager, size: number, count: number): Promise<void> {
  const [inserted, updated, deleted] = [count / 2, count * 0.3, count * 0.2];
  const spread = (rows: number, shift: number) =>
    `id = ANY(ARRAY(SELECT ${Math.floor(size / rows)}::bigint * n - ${shift} FROM generate_series(1, ${rows}) n))`;
  await manager.query(`
    INSERT INTO orders (code, status, total, points, gift, "placedAt", note, "customerId", "shopId")
    SELECT 'N' || n, 'new', 1 + n % 1000, 1 + n % 7, n % 2 = 0, '2025-06-01'::timestamptz + n * interval '1 minute', 'new',
      100 + n::bigint * 7919 % ${size / 4 - 100}, 1 + n % 50
    FROM generate_series(1, ${inserted}) n;
    UPDATE orders SET status = 'paid', total = 1 + total % 1000, "shippedAt" = NULL WHERE ${spread(updated, 0)};
    DELETE FROM orders WHERE ${spread(deleted, 1)};
    UPDATE orders SET "deletedAt" = '2025-12-01' WHERE ${spread(SOFT_DELETED, 2)}`);
}
