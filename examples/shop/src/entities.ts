import { HoloColumn, HoloTable } from 'holorm/decorators';
import {
  Check,
  Column,
  CreateDateColumn,
  Entity,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
} from 'typeorm';

@Entity()
@HoloTable({ size: 200_000_000 })
export class Customer {
  @PrimaryGeneratedColumn()
  id: number;

  @Column('varchar')
  name: string;

  @Column('varchar', { unique: true })
  email: string;

  @Column('varchar')
  country: string;

  @OneToMany(
    () => Order,
    (order) => order.customer,
  )
  orders: Order[];
}

@Entity()
@HoloTable({ size: 5 })
export class Label {
  @PrimaryGeneratedColumn()
  id: number;

  @Column('varchar', { unique: true })
  @HoloColumn({ values: ['organic', 'local', 'seasonal', 'fair trade', 'new'] })
  name: string;
}

@Entity()
@HoloTable({ size: 26 })
@Check('stock_is_not_negative', 'stock >= 0')
export class Product {
  @PrimaryGeneratedColumn('uuid')
  id: string;

  @Column('varchar', { unique: true })
  @HoloColumn({ valuesBundle: 'fruits' })
  name: string;

  @Column('numeric', { precision: 6, scale: 2 })
  @HoloColumn({ valuesRange: [0.49, 5.99], step: 0.5 })
  price: string;

  @Column('int')
  @HoloColumn({ valuesRange: [10, 500] })
  stock: number;

  @ManyToMany(() => Label)
  @JoinTable()
  labels: Label[];
}

@Entity()
@HoloTable({ size: 1_000_000_000 })
export class Order {
  @PrimaryGeneratedColumn()
  id: number;

  @ManyToOne(
    () => Customer,
    (customer) => customer.orders,
    { nullable: false },
  )
  customer: Customer;

  @ManyToOne(() => Product, { nullable: false })
  product: Product;

  @Column('smallint')
  quantity: number;

  @Column('enum', { enum: ['placed', 'paid', 'shipped'], default: 'placed' })
  @HoloColumn({ weights: [1, 2, 17] })
  status: 'placed' | 'paid' | 'shipped';

  @CreateDateColumn({ type: 'timestamptz' })
  placedAt: Date;
}
