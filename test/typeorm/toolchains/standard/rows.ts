import { HoloColumn, HoloIgnore, HoloTable, HoloVirtualColumn } from '@holorm/decorators';
import { HoloDataSource } from '@holorm/typeorm';
import { EntitySchema } from 'typeorm';

@HoloTable({ size: 3 })
class Person {
  id = 0;
  @HoloColumn({ values: ['someone'] }) name = '';
  note: string | null = null;
}

@HoloVirtualColumn({ name: 'books', type: 'integer', values: [2] })
class Author extends Person {
  @HoloColumn({ values: ['author'] }) override name = '';
  @HoloIgnore() override note: string | null = null;
}

@HoloTable({ size: 5 })
class Reader extends Person {
  @HoloColumn({ values: ['reader'] }) override name = '';
}

@HoloIgnore()
class Ghost extends Person {}

/** TypeORM's own decorators are legacy ones, so these classes are mapped by schemas. */
export async function readRows(): Promise<Record<string, unknown[]>> {
  const columns = {
    id: { type: 'int', primary: true },
    name: { type: 'text' },
    note: { type: 'text', default: 'none' },
  } as const;
  const targets = [Person, Author, Reader, Ghost];
  const entities = targets.map((target) => new EntitySchema<Person>({ name: target.name, target, columns }));
  const source = await new HoloDataSource({ type: 'postgres', entities }).initialize();
  const rows: Record<string, unknown[]> = {};
  for (const { name } of targets) rows[name] = await source.query(`SELECT * FROM ${name} ORDER BY id`);
  await source.destroy();
  return rows;
}
