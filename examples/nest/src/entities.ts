import { HoloTable } from 'holorm/decorators';
import { Column, CreateDateColumn, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
@HoloTable({ size: 1_000_000 })
export class Writer {
  @PrimaryGeneratedColumn()
  id: number;

  @Column('text')
  name: string;
}

@Entity()
@HoloTable({ size: 1_000_000_000 })
export class Article {
  @PrimaryGeneratedColumn()
  id: number;

  @Column('varchar', { length: 80 })
  title: string;

  @CreateDateColumn({ type: 'timestamptz' })
  createdAt: Date;

  @ManyToOne(() => Writer, { nullable: false })
  writer: Writer;
}
