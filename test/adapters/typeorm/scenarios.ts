import type * as TypeOrm from 'typeorm';
import type { Scenario } from '../support/app.ts';

type Row = TypeOrm.ObjectLiteral;

export interface TypeOrmScenario extends Scenario {
  run(manager: TypeOrm.EntityManager, orm: typeof TypeOrm): Promise<unknown>;
}

const scenario = (name: string, run: TypeOrmScenario['run'], more: Omit<Scenario, 'name'> = {}): TypeOrmScenario => ({
  name,
  run,
  ...more,
});
const byId = { order: { id: 'ASC' } } as const;
const NO_LOCKS = 'TypeORM takes no locks on SQLite';
const ON_SQLITE = { 'better-sqlite3': NO_LOCKS, sqljs: NO_LOCKS, sqlite: NO_LOCKS };
const fails = { fails: 'QueryFailedError' };
const loans = (m: TypeOrm.EntityManager) => m.find<Row>('Loan', { order: { shelf: 'ASC', slot: 'ASC' } });

export const scenarios: readonly TypeOrmScenario[] = [
  scenario('every type is read', async (m) => [
    await m.find('Author', { ...byId, withDeleted: true }),
    await m.find('Book', byId),
    await m.find('Tag', byId),
    await loans(m),
  ]),
  scenario('a lookup by key', (m) => m.findOneBy('Book', { id: 7 }), { rows: 1 }),
  scenario(
    'a lookup by unique text',
    async (m, { Like }) => {
      const { email } = await m.findOneOrFail<Row>('Author', { where: { id: 9 }, withDeleted: true });
      return [
        await m.findBy('Author', { email }),
        await m.findBy('Author', { email: email.toUpperCase() }),
        await m.exists('Author', { where: { email: Like(`${email}%`) }, withDeleted: true }),
      ].map(Boolean);
    },
    { rows: 50 },
  ),
  scenario(
    'relations',
    (m) => m.findOne('Book', { where: { id: 3 }, relations: { author: { mentor: true, books: true }, tags: true } }),
    { rows: 200 },
  ),
  scenario(
    'a page with relations, and its count',
    (m) => m.findAndCount('Book', { relations: { author: true, tags: true }, skip: 10, take: 5, ...byId }),
    { rows: 500 },
  ),
  scenario('a page by a nullable column', (m) => m.find('Book', { order: { published: 'DESC', id: 'ASC' }, take: 8 }), {
    rows: 500,
  }),
  scenario(
    'a count of a range',
    (m, { MoreThan }) => m.countBy('Book', { published: MoreThan(new Date('2025-03-04T05:06:07Z')) }),
    { rows: 5 },
  ),
  scenario('a count of live rows', (m) => m.countBy('Author', { active: true }), { rows: 50 }),
  scenario('operators', (m, { Between, ILike, In, IsNull, Not }) =>
    m.find('Book', {
      where: [
        { price: Between(100, 400), title: ILike('%A%') },
        { id: In([1, 2]), published: Not(IsNull()) },
        { author: { active: false } },
      ],
      ...byId,
    }),
  ),
  scenario('aggregates', async (m) => [
    await m.sum<Row>('Book', 'price'),
    await m.maximum<Row>('Book', 'id'),
    await m.count('Loan', { relations: { book: true } }),
    await m.find('Output', { order: { author: 'ASC' } }),
  ]),
  scenario('a query builder', (m) =>
    m
      .createQueryBuilder('Book', 'b')
      .innerJoin('b.author', 'a')
      .select('a.id', 'id')
      .addSelect('COUNT(*)', 'n')
      .addSelect('MAX(b.published)', 'last')
      .where('b.price > :least', { least: 100 })
      .groupBy('a.id')
      .orderBy('a.id')
      .getRawMany(),
  ),
  scenario(
    'a tree',
    async (m) => {
      const topics = m.getTreeRepository<Row>('Topic');
      const parent = await topics.findOneByOrFail({ id: 2 });
      await topics.save({ name: 'new', parent });
      return { tree: await topics.findDescendantsTree(parent) };
    },
    { gap: { 'typeorm-0.3-oldest': 'its EntitySchema has no trees' } },
  ),
  scenario('a save that cascades', async (m) => {
    const books = ['a', 'b'].map((title) => ({ title, price: '1.5', published: new Date('2020-01-02T03:04:05Z') }));
    const { id } = await m.save<Row, Row>('Author', {
      name: "O'Hara \\ ?",
      email: 'Ann@example.com',
      born: '1990-05-06',
      books,
    });
    return m.findOne('Author', { where: { id }, relations: { books: true } });
  }),
  scenario(
    'many rows at once',
    async (m) =>
      (
        await m.insert(
          'Author',
          ['x', 'y', 'z'].map((email) => ({ name: 'n', email })),
        )
      ).identifiers,
  ),
  scenario('a change to a row and its links', async (m) => {
    const book = await m.findOneOrFail<Row>('Book', { where: { id: 5 }, relations: { tags: true } });
    await m.save('Book', { ...book, title: 'changed', tags: await m.find('Tag', { ...byId, take: 2 }) });
    return m.findOne('Book', { where: { id: 5 }, relations: { tags: true } });
  }),
  scenario('a generated uuid', async (m) => (await m.save<Row, Row>('Tag', { label: 'fresh' })).id.length),
  scenario('every type is written', async (m) => {
    await m.save('Loan', {
      shelf: 0,
      slot: 'a',
      notes: ['x', 'y'],
      extra: { a: [1] },
      fee: 1.5,
      count: '12',
      scan: Buffer.from([0, 255]),
      dueAt: '10:20:30',
      flags: ['c', 'a'],
      place: 'POINT(1 2)',
      doc: { b: 1 },
    });
    await m.update('Loan', { state: 'lost' }, { state: 'back' });
    return loans(m);
  }),
  scenario('an upsert', async (m) => {
    await m.upsert(
      'Author',
      [
        { name: 'again', email: 'x' },
        { name: 'new', email: 'w' },
      ],
      ['email'],
    );
    await m
      .createQueryBuilder()
      .insert()
      .into('Author')
      .values({ name: 'ignored', email: 'y' })
      .orIgnore()
      .updateEntity(false)
      .execute();
    return m.find('Author', { order: { id: 'DESC' }, take: 5 });
  }),
  scenario('a soft delete, an increment and a delete', async (m) => {
    const results = [
      await m.softDelete('Author', 4),
      await m.increment('Book', { id: 6 }, 'price', 2),
      await m.delete('Loan', { state: 'back' }),
    ];
    return [results.map(({ affected }) => affected), await m.count('Author'), await m.findOneBy('Book', { id: 6 })];
  }),
  scenario('a unique violation', (m) => m.insert('Author', { name: 'n', email: 'x' }), fails),
  scenario('a missing parent', (m) => m.insert('Book', { title: 't', price: 1, author: { id: 9999 } }), fails),
  scenario('a missing value', (m) => m.insert('Author', { email: 'v' }), fails),
  scenario('a bad label', (m) => m.insert('Loan', { shelf: 0, slot: 'b', state: 'stolen' }), fails),
  scenario('nested transactions', async (m) => {
    await m.transaction('SERIALIZABLE', async (outer) => {
      await outer.update('Book', 1, { title: 'outer' });
      await outer
        .transaction((inner) =>
          inner.update('Book', 2, { title: 'inner' }).then(() => Promise.reject(new Error('undo'))),
        )
        .catch(() => {});
    });
    return m.find('Book', { ...byId, take: 2 });
  }),
  scenario(
    'a lock',
    (m) => m.transaction((inner) => inner.findOne('Book', { where: { id: 1 }, lock: { mode: 'pessimistic_write' } })),
    { gap: ON_SQLITE, rows: 5 },
  ),
  scenario('the next key after clearing a table', async (m) => {
    await m.clear('Topic');
    return [(await m.insert('Topic', { name: 'first' })).identifiers, await m.count('Topic')];
  }),
];
