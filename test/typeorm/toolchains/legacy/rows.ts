import { HoloColumn, HoloTable } from '@holorm/decorators';
import { HoloDataSource } from '@holorm/typeorm';
import { Column, CreateDateColumn, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';

@Entity()
@HoloTable({ size: 3 })
class Person {
  @PrimaryGeneratedColumn('uuid') id: string;
  @Column('varchar') @HoloColumn({ values: ['someone'] }) name: string;
  @Column('date') born: string;
  @CreateDateColumn({ type: 'timestamptz' }) createdAt: Date;
}

@Entity()
class Author extends Person {
  @HoloColumn({ values: ['author'] }) override name: string = '';
}

@Entity()
@HoloTable({ size: 5 })
class Reader extends Person {
  @HoloColumn({ values: ['reader'] }) override name: string = '';
  @ManyToOne(() => Author) favourite: Author;
}

/** The rows of each entity, as JSON would carry them. */
export async function readRows(backwards: boolean): Promise<Record<string, { name: string }[]>> {
  const entities = [Person, Author, Reader];
  if (backwards) entities.reverse();
  const source = await new HoloDataSource({ type: 'postgres', entities }, { seed: 7 }).initialize();
  const rows: Record<string, unknown[]> = {};
  for (const entity of entities) {
    const found = await source.manager.find(entity, {
      order: { id: backwards ? 'DESC' : 'ASC' },
      loadRelationIds: true,
    });
    rows[entity.name] = backwards ? found.reverse() : found;
  }
  await source.destroy();
  return JSON.parse(JSON.stringify(rows));
}
