import type { DataSourceOptions } from 'typeorm';
import { Customer, Label, Order, Product } from './entities.ts';

/** What production passes to `new DataSource`. The tests and the demo pass the same to `new HoloDataSource`. */
export const productionOptions: DataSourceOptions = {
  type: 'postgres',
  url: process.env.DATABASE_URL,
  entities: [Customer, Label, Order, Product],
  migrationsRun: true,
};
