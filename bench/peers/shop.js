import { EntitySchema } from 'typeorm';

const id = { type: Number, primary: true, generated: true };

export const Customer = new EntitySchema({
  name: 'Customer',
  tableName: 'customers',
  columns: { id, email: { type: String, unique: true }, name: { type: String }, age: { type: Number } },
});

export const Order = new EntitySchema({
  name: 'Order',
  tableName: 'orders',
  columns: { id, status: { type: String }, quantity: { type: Number } },
  relations: {
    customer: { type: 'many-to-one', target: 'Customer', nullable: false, joinColumn: { name: 'customer_id' } },
  },
});

export const entities = [Customer, Order];
