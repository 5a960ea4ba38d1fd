import type * as TypeOrm from 'typeorm';
import { type Client, isMysql, isSqlite } from '../support/targets.ts';

/** Authors, books and tags have the same tables as under MikroORM. */
export function libraryEntities({ EntitySchema }: typeof TypeOrm, client: Client) {
  const id = { type: 'int', primary: true, generated: true } as const;
  const isPostgres = client === 'postgres';
  const moment = isPostgres ? 'timestamptz' : 'datetime';
  const entity = (options: TypeOrm.EntitySchemaOptions<Record<string, unknown>>) => new EntitySchema(options);
  return [
    entity({
      name: 'Author',
      tableName: 'author',
      columns: {
        id,
        name: { type: String },
        email: { type: String, unique: true },
        active: { type: Boolean, default: true },
        born: { type: 'date', nullable: true },
        deletedAt: { name: 'deleted_at', type: moment, nullable: true, deleteDate: true },
      },
      relations: {
        books: { type: 'one-to-many', target: 'Book', inverseSide: 'author', cascade: true },
        mentor: { type: 'many-to-one', target: 'Author', joinColumn: { name: 'mentor_id' }, onDelete: 'SET NULL' },
      },
    }),
    entity({
      name: 'Book',
      tableName: 'book',
      columns: {
        id,
        title: { type: String },
        price: { type: 'decimal', precision: 8, scale: 2 },
        published: { type: moment, nullable: true },
        version: { type: 'int', version: true },
      },
      relations: {
        author: {
          type: 'many-to-one',
          target: 'Author',
          inverseSide: 'books',
          nullable: false,
          joinColumn: { name: 'author_id' },
          onDelete: 'CASCADE',
        },
        tags: {
          type: 'many-to-many',
          target: 'Tag',
          joinTable: { name: 'book_tags', joinColumn: { name: 'book_id' }, inverseJoinColumn: { name: 'tag_id' } },
        },
      },
    }),
    entity({
      name: 'Tag',
      tableName: 'tag',
      columns: {
        id: { type: 'uuid', primary: true, generated: 'uuid' },
        label: { type: String, length: 20, unique: true },
      },
    }),
    entity({
      name: 'Loan',
      tableName: 'loan',
      columns: {
        shelf: { type: 'int', primary: true },
        slot: { type: String, length: 8, primary: true },
        state: { type: 'simple-enum', enum: ['out', 'back', 'lost'], default: 'out' },
        notes: { type: 'simple-array', nullable: true },
        extra: { type: 'simple-json', nullable: true },
        fee: { type: 'float', default: 0 },
        count: { type: 'bigint', nullable: true, unsigned: isMysql(client) },
        scan: { type: isPostgres ? 'bytea' : 'blob', nullable: true },
        dueAt: { type: 'time', nullable: true },
        createdAt: { type: moment, createDate: true },
        updatedAt: { type: moment, updateDate: true },
        ...(isMysql(client) && {
          flags: { type: 'set', enum: ['a', 'b', 'c'], nullable: true },
          place: { type: 'point', nullable: true },
        }),
        ...(!isSqlite(client) &&
          client !== 'mysql' && { doc: { type: isPostgres ? 'jsonb' : 'json', nullable: true } }),
      },
      relations: { book: { type: 'many-to-one', target: 'Book', onDelete: 'SET NULL' } },
    }),
    entity({
      name: 'Topic',
      tableName: 'topic',
      columns: { id, name: { type: String } },
      relations: {
        parent: { type: 'many-to-one', target: 'Topic', treeParent: true },
        children: { type: 'one-to-many', target: 'Topic', inverseSide: 'parent', treeChildren: true },
      },
      trees: [{ type: 'materialized-path' }],
    }),
    entity({
      name: 'Output',
      type: 'view',
      expression: 'SELECT author_id AS author, count(*) AS books FROM book GROUP BY author_id',
      columns: { author: { type: 'int' }, books: { type: 'int' } },
    }),
  ];
}
