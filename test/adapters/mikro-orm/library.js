import { isMysql, isSqlite, lineOf } from '../support/targets.ts';

/** Authors, books and tags have the same tables as under TypeORM. */
export function libraryEntities({ EntitySchema, Type }, { host, client }) {
  const id = { type: 'integer', primary: true };
  const isPostgres = client === 'postgres';
  const entities = {};
  const define = (name, options) => {
    entities[name] = new EntitySchema({ name, ...options });
  };
  const to = (kind, name, options) => ({ kind, entity: () => entities[name], ...options });
  const embedded = (name, options) => to('embedded', name, options);

  /** A list of numbers in a text column. */
  class Scores extends Type {
    convertToDatabaseValue = (value) => (Array.isArray(value) ? JSON.stringify(value) : value);
    convertToJSValue = (value) => (typeof value === 'string' ? JSON.parse(value).map(Number) : value);
    getColumnType = () => 'text';
  }

  define('Author', {
    filters: { live: { cond: { deletedAt: null }, default: true } },
    properties: {
      id,
      name: { type: 'string' },
      email: { type: 'string', unique: true },
      active: { type: 'boolean', default: true },
      born: { type: 'date', nullable: true },
      deletedAt: { type: 'datetime', nullable: true },
      mentor: to('m:1', 'Author', { nullable: true, deleteRule: 'set null' }),
      books: to('1:m', 'Book', { mappedBy: 'author', orphanRemoval: true }),
      profile: to('1:1', 'Profile', { mappedBy: 'author' }),
    },
  });
  define('Book', {
    indexes: isMysql(client)
      ? [{ name: 'book_words', expression: 'alter table `book` add fulltext index `book_words`(`title`)' }]
      : [],
    properties: {
      id,
      title: { type: 'string' },
      price: { type: 'decimal', precision: 8, scale: 2 },
      published: { type: 'datetime', nullable: true },
      version: { type: 'integer', version: true },
      nextId: { type: 'integer', lazy: true, formula: (alias) => `${alias}.id + 1` },
      author: to('m:1', 'Author', { deleteRule: 'cascade' }),
      tags: to('m:n', 'Tag', { owner: true }),
      shops: to('m:n', 'Shop', { owner: true, pivotEntity: () => entities.Stock }),
    },
  });
  define('Tag', {
    properties: { id: { type: 'uuid', primary: true }, label: { type: 'string', length: 20, unique: true } },
  });
  define('Point', { embeddable: true, properties: { x: { type: 'integer' }, y: { type: 'integer' } } });
  define('Address', {
    embeddable: true,
    properties: {
      street: { type: 'string' },
      postCode: { type: 'string' },
      since: { type: 'datetime' },
      point: embedded('Point'),
    },
  });
  define('Profile', {
    properties: {
      author: to('1:1', 'Author', { owner: true, primary: true, deleteRule: 'cascade' }),
      home: embedded('Address'),
      office: embedded('Address', { object: true }),
      earlier: embedded('Address', { array: true }),
      settings: { type: 'json', nullable: true },
      aliases: { type: 'string[]' },
      scores: { type: Scores },
      mood: { enum: true, items: ['sad', 'calm', 'glad'], ...(isPostgres && { nativeEnumName: 'mood' }) },
      tier: { enum: true, items: ['free', 'paid'], default: 'free' },
      level: { enum: true, items: [1, 2, 3], type: 'number' },
      visits: { type: 'bigint' },
      photo: { type: 'blob', nullable: true },
      weight: { type: 'double' },
      wakesAt: { type: 'time' },
      createdAt: { type: 'datetime', onCreate: () => new Date() },
      updatedAt: { type: 'datetime', onCreate: () => new Date(), onUpdate: () => new Date() },
    },
  });
  define('Shop', {
    schema: isPostgres ? 'retail' : undefined,
    checks: [{ name: 'shop_floor_check', expression: 'floor_count > 0' }],
    uniques:
      isSqlite(client) || isPostgres
        ? []
        : [{ name: 'shop_motto', expression: 'alter table `shop` add unique `shop_motto`(`motto`)' }],
    properties: {
      region: { type: 'string', length: 8, primary: true },
      number: { type: 'integer', primary: true },
      floorCount: { type: 'integer' },
      motto: { type: 'string' },
    },
  });
  define('Stock', {
    properties: {
      book: to('m:1', 'Book', { primary: true, deleteRule: 'cascade' }),
      shop: to('m:1', 'Shop', { primary: true }),
      copies: { type: 'integer', default: 1 },
    },
  });

  class Pet {}
  class Dog extends Pet {}
  class Cat extends Pet {}
  const subclass = (name, options) => define(name, { name: undefined, ...options });
  subclass('Pet', {
    class: Pet,
    abstract: true,
    discriminatorColumn: 'kind',
    properties: { id, kind: { type: 'string' }, name: { type: 'string' } },
  });
  subclass('Dog', { class: Dog, extends: Pet, discriminatorValue: 'dog', properties: { tricks: { type: 'integer' } } });
  subclass('Cat', {
    class: Cat,
    extends: Pet,
    discriminatorValue: 'cat',
    properties: { lives: { type: 'integer' }, rival: to('m:1', 'Dog') },
  });
  define('Output', {
    expression: 'select author_id as author, count(*) as books from book group by author_id',
    properties: { author: { type: 'integer' }, books: { type: 'integer' } },
  });

  if (lineOf(host) === 'mikro-orm-7') {
    class Asset {}
    class Film extends Asset {}
    class Song extends Asset {}
    subclass('Asset', {
      class: Asset,
      abstract: true,
      inheritance: 'tpt',
      properties: { id, name: { type: 'string' } },
    });
    subclass('Film', { class: Film, extends: Asset, properties: { minutes: { type: 'integer' } } });
    subclass('Song', { class: Song, extends: Asset, properties: { key: { type: 'string' } } });
    // MikroORM 7.0 tries to empty views too when it clears a database.
    if (host === 'mikro-orm-7')
      define('Cheap', {
        view: true,
        expression: 'select id, title from book where price < 300',
        properties: { id, title: { type: 'string' } },
      });
    define('Like', { properties: { id, subject: { kind: 'm:1', entity: () => [entities.Book, entities.Author] } } });
  }
  return entities;
}
