import type { HoloDatabase } from 'holorm';
import {
  type ColumnHints,
  HoloColumn,
  HoloIgnore,
  HoloTable,
  HoloVirtualColumn,
  type TableHints,
  type VirtualColumnHints,
} from 'holorm/decorators';
import { holoOf, type EntityHints as MikroHints, type HoloOptions as MikroOptions, withHolo } from 'holorm/mikro-orm';
import { type EntityHints, HoloDataSource, type HoloOptions } from 'holorm/typeorm';
import type { DataSource } from 'typeorm';
import { config, MikroORM, options, type User } from './app.js';

const table: TableHints = { size: 10n, writeable: false, dataset: { path: 'a.csv' } };
const virtual: VirtualColumnHints = { name: 'code', type: 'text', omit: true, valuesPattern: 'a+' };
const email: ColumnHints<User> = { generate: ({ row }) => row.id.toFixed(), baseColumn: 'address.city' };

@HoloTable(table)
@HoloVirtualColumn(virtual)
export class Order {
  @HoloColumn<Order>({ after: 'placedAt', within: '3 days' })
  paidAt!: Date;

  @HoloIgnore()
  placedAt!: Date;

  // @ts-expect-error There is no such property.
  @HoloColumn<Order>({ after: 'sentAt' })
  closedAt!: Date;
}

const user: EntityHints<User> & MikroHints<User> = { size: 9, columns: { email } };
const hints = { seed: 1, now: 'now', entities: { User: user, 'User.tags': { size: 0 } } } satisfies HoloOptions<{
  User: User;
}>;

// @ts-expect-error The ORM says whether a column is nullable.
export const nullable: ColumnHints = { nullable: true };

export async function open(given: MikroOptions): Promise<[DataSource, HoloDatabase, HoloDatabase]> {
  const source = await new HoloDataSource(options, hints as HoloOptions).initialize();
  return [await source.fork(), source.holo, holoOf(await MikroORM.init(withHolo(config, given)))];
}
