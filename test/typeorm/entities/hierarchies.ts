import { HoloColumn, HoloTable } from '@holorm/decorators';
import {
  ChildEntity,
  Column,
  Entity,
  ManyToOne,
  PrimaryGeneratedColumn,
  TableInheritance,
  Tree,
  TreeChildren,
  TreeParent,
} from 'typeorm';

@Entity()
@HoloTable({ size: 60 })
@TableInheritance({ column: { type: 'varchar', name: 'kind' } })
export class Animal {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar') @HoloColumn({ values: ['Pet'] }) name: string;
}

@ChildEntity()
export class Cat extends Animal {
  @HoloColumn({ values: ['Tom'] }) override name: string = 'Tom';
  @Column('int') @HoloColumn({ valuesRange: [1, 9] }) lives: number;
}

@ChildEntity('hound')
export class Dog extends Animal {
  @Column('varchar', { unique: true }) licence: string;
  @ManyToOne(() => Cat) rival: Cat | null;
}

@ChildEntity()
export class Puppy extends Dog {
  @Column('int') weeks: number;
}

@Entity()
export class Basket {
  @PrimaryGeneratedColumn() id: number;
  @ManyToOne(() => Cat, { nullable: false }) cat: Cat;
}

@Entity()
@Tree('closure-table')
export class ClosureNode {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar') name: string;
  @TreeParent({ onDelete: 'CASCADE' }) parent: ClosureNode | null;
  @TreeChildren() children: ClosureNode[];
}

@Entity()
@Tree('materialized-path')
export class PathNode {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar') name: string;
  @TreeParent({ onDelete: 'CASCADE' }) parent: PathNode | null;
  @TreeChildren() children: PathNode[];
}

@Entity()
@Tree('nested-set')
export class NestedNode {
  @PrimaryGeneratedColumn() id: number;
  @Column('varchar') name: string;
  @TreeParent({ onDelete: 'CASCADE' }) parent: NestedNode | null;
  @TreeChildren() children: NestedNode[];
}

@Entity()
@Tree('adjacency-list')
export class ListNode {
  @PrimaryGeneratedColumn('uuid') id: string;
  @TreeParent() parent: ListNode | null;
  @TreeChildren() children: ListNode[];
}

export const animals = [Animal, Cat, Dog, Puppy, Basket];
export const trees = [ClosureNode, PathNode, NestedNode, ListNode];
