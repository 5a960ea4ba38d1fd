const scenario = (name, run, more) => ({ name, run, ...more });
// MikroORM 6 writes into the options that it is given, so this is always copied.
const byId = { orderBy: { id: 'asc' } };
const inSeven = { gap: { 'mikro-orm-6': 'it came with MikroORM 7' } };
const readsJson = {
  differs: { 'mikro-orm-6 mysql': 'the server here is MariaDB, whose JSON this driver leaves as text' },
};
const failsIn = (host) => ({ gap: { [host]: 'this release of MikroORM fails at it on a real database too' } });
const address = (street) => ({ street, postCode: '1', since: new Date('2020-01-02T03:04:05Z'), point: { x: 1, y: 2 } });

const withStrategy = (strategy, more) =>
  scenario(
    `a page and its count, with relations loaded by ${strategy}`,
    (em, { Book }) =>
      em.findAndCount(
        Book,
        {},
        { populate: ['author.mentor', 'tags'], strategy, limit: 5, offset: 10, filters: false, ...byId },
      ),
    { rows: 500, ...more },
  );

const afterClearing = (how, options) =>
  scenario(
    `the rows and the next key after ${how}`,
    async (em, { Author, Book }, _, { schema }) => {
      await (schema.clear ?? schema.clearDatabase).call(schema, options);
      const id = await em.insert(Author, { name: 'first', email: how });
      return [id, await em.count(Author), await em.count(Book)];
    },
    { rows: 1000 },
  );

export const scenarios = [
  scenario(
    'every type is read',
    async (em, { Author, Book, Tag, Profile, Stock }) => [
      await em.find(Author, {}, { ...byId, filters: false }),
      await em.find(Book, {}, { ...byId, populate: ['nextId'] }),
      await em.find(Tag, {}, { ...byId }),
      await em.find(Profile, {}, { orderBy: { author: 'asc' } }),
      await em.find(
        Stock,
        {},
        { orderBy: { book: 'asc', shop: { region: 'asc', number: 'asc' } }, populate: ['shop'] },
      ),
    ],
    { ...readsJson, ...failsIn('mikro-orm-6-oldest') },
  ),
  scenario(
    'embedded objects read back whole',
    async (em, { Profile }) => {
      const [{ home, office, earlier, scores }] = await em.find(Profile, {}, { limit: 1, orderBy: { author: 'asc' } });
      const isWhole = (it) =>
        it.street.length > 0 && it.postCode.length > 0 && it.since.getFullYear() > 2000 && it.point.y > 0;
      if (earlier.length === 0 || ![home, office, ...earlier].every(isWhole) || !(scores[0] > 0))
        throw new Error('A part is missing.');
    },
    failsIn('mikro-orm-6-oldest'),
  ),
  scenario('a lookup by key', (em, { Book }) => em.findOne(Book, 7, { filters: false }), { rows: 1 }),
  scenario('a lookup under a default filter', (em, { Book }) => em.findOne(Book, 8, { populate: ['author.books'] }), {
    rows: 50,
  }),
  scenario(
    'a lookup by unique text',
    async (em, { Author }) => {
      const { email } = await em.findOneOrFail(Author, 9, { filters: false });
      return [await em.count(Author, { email }), await em.count(Author, { email: email.toUpperCase() })];
    },
    { rows: 50 },
  ),
  withStrategy('joined'),
  withStrategy('select-in'),
  withStrategy('balanced'),
  scenario(
    'a page by a nullable column',
    (em, { Book }) =>
      em.find(
        Book,
        {},
        { orderBy: { published: 'desc', id: 'asc' }, limit: 8, populate: ['tags'], strategy: 'joined', filters: false },
      ),
    { rows: 500 },
  ),
  scenario(
    "a page under a parent's default filter, and its count",
    (em, { Book }) => em.findAndCount(Book, {}, { limit: 5, ...byId }),
    { rows: 1000 },
  ),
  scenario(
    'a page filtered by a collection',
    (em, { Author }) => em.find(Author, { books: { id: { $in: [3, 4] } } }, { limit: 5, ...byId }),
    { rows: 100 },
  ),
  scenario(
    'counts',
    async (em, { Author, Book }) => [
      await em.count(Author, { active: true }),
      await em.count(Book, { published: { $gt: new Date('2025-03-04T05:06:07Z') } }, { filters: false }),
    ],
    { rows: 50 },
  ),
  scenario(
    'cursors',
    async (em, { Book }) => {
      const find = (options) =>
        em.findByCursor.length > 2 ? em.findByCursor(Book, {}, options) : em.findByCursor(Book, options);
      const options = { first: 3, orderBy: { price: 'asc', id: 'asc' }, filters: false };
      const first = await find(options);
      const next = await find({ ...options, after: first });
      return [next.items, next.totalCount, next.hasNextPage];
    },
    { rows: 100_000 },
  ),
  scenario(
    'operators',
    (em, { Book }) =>
      em.find(
        Book,
        {
          $or: [
            { price: { $gte: '100', $lt: '400' }, title: { $like: '%a%' } },
            { id: { $nin: [1, 2] }, published: null },
            { tags: { $none: {} } },
            { author: { $not: { active: true } } },
          ],
        },
        { ...byId },
      ),
    failsIn('mikro-orm-6-oldest'),
  ),
  scenario(
    'conditions inside embedded objects and JSON',
    async (em, { Profile }) => {
      const [{ office, home }] = await em.find(Profile, {}, { limit: 1, orderBy: { author: 'asc' } });
      const wheres = [
        { office: { street: office.street } },
        { office: { point: { x: { $gt: 500 } } } },
        { home: { point: { y: home.point.y } } },
        { settings: { label: { $ne: null } } },
        { mood: 'calm', level: { $gt: 1 } },
      ];
      const counts = [];
      for (const where of wheres) counts.push(await em.count(Profile, where));
      return counts;
    },
    failsIn('mikro-orm-6-oldest'),
  ),
  scenario('single-table inheritance', async (em, { Pet, Cat }) => [
    (await em.find(Pet, {}, { ...byId })).map((it) => it.constructor.name),
    await em.find(Cat, {}, { ...byId, populate: ['rival'] }),
  ]),
  scenario('a virtual entity', (em, { Output }) =>
    em.findAndCount(Output, { books: { $gt: 0 } }, { orderBy: { author: 'desc' }, limit: 4 }),
  ),
  scenario('a query builder', (em, { Book }, { raw }) =>
    em
      .createQueryBuilder(Book, 'b')
      .select(['a.id', raw('count(*) as n')])
      .join('b.author', 'a')
      .where({ price: { $gt: 100 } })
      .groupBy('a.id')
      .orderBy({ 'a.id': 'asc' })
      .execute(),
  ),
  scenario(
    'a table for each class',
    async (em, { Asset, Film }) => {
      em.create(Film, { name: 'new', minutes: 90 });
      await em.flush();
      return (await em.fork().find(Asset, {}, { ...byId })).map((it) => [
        it.constructor.name,
        it.id,
        it.minutes ?? it.key,
      ]);
    },
    inSeven,
  ),
  scenario(
    'a view, and a relation to one of several entities',
    async (em, { Cheap, Like }) => [
      await em.find(Cheap, {}, { ...byId }),
      await em.find(Like, {}, { ...byId, limit: 3, populate: ['subject'] }),
    ],
    { gap: { ...inSeven.gap, ...failsIn('mikro-orm-7-oldest').gap } },
  ),
  scenario(
    'a stream',
    async (em, { Book }) => {
      const ids = [];
      for await (const { id } of em.stream(Book, { ...byId, filters: false })) if (ids.push(id) === 3) break;
      return ids;
    },
    { ...inSeven, rows: 300 },
  ),
  scenario(
    'a unit of work',
    async (em, { Author, Profile, Tag }) => {
      const tags = [em.create(Tag, { id: '00000000-0000-4000-8000-000000000001', label: 'fresh' })];
      const books = ['a', 'b'].map((title) => ({
        title,
        price: '1.5',
        tags,
        published: new Date('2020-01-02T03:04:05Z'),
      }));
      const author = em.create(Author, { name: "O'Hara \\ ?", email: 'Ann@example.com', born: '1990-05-06', books });
      const parts = {
        home: address('a'),
        office: address('b'),
        earlier: [address('c')],
        settings: { a: [1] },
        aliases: ['x', 'y'],
        scores: [1, 2],
      };
      em.create(Profile, {
        author,
        ...parts,
        mood: 'glad',
        level: 2,
        visits: 12n,
        photo: Buffer.from([0, 255]),
        weight: 1.5,
        wakesAt: '10:20:30',
      });
      await em.flush();
      return em.fork().findOneOrFail(Author, author.id, { populate: ['books.tags', 'profile'] });
    },
    readsJson,
  ),
  scenario('a batch of updates and removals', async (em, { Book, Shop }) => {
    const books = await em.find(Book, { id: { $lt: 5 } }, { ...byId, populate: ['tags', 'shops'], filters: false });
    for (const book of books) Object.assign(book, { title: `book ${book.id}`, price: String(book.id) });
    books[0].tags.removeAll();
    books[1].shops.add(em.create(Shop, { region: 'north', number: 1, floorCount: 2, motto: 'hello' }));
    em.remove(books[3]);
    await em.flush();
    return em.fork().find(Book, { id: { $lt: 5 } }, { ...byId, populate: ['tags', 'shops'], filters: false });
  }),
  scenario('upserts and native writes', async (em, { Author, Book }) => {
    await em.insertMany(Author, [
      { name: 'n', email: 'x' },
      { name: 'n', email: 'y' },
    ]);
    await em.upsert(Author, { email: 'x', name: 'again' });
    await em.upsertMany(Author, [
      { email: 'y', name: 'more' },
      { email: 'z', name: 'new' },
    ]);
    const counts = [
      await em.nativeUpdate(Book, { id: { $gt: 45 } }, { title: 'late' }),
      await em.nativeDelete(Book, { author: { active: false }, id: { $gt: 40 } }),
    ];
    return [counts, await em.fork().find(Author, {}, { orderBy: { id: 'desc' }, limit: 4 })];
  }),
  scenario(
    'nested transactions and locks',
    async (em, { Book }, { LockMode }) => {
      await em.transactional(async (outer) => {
        (await outer.findOneOrFail(Book, 1, { lockMode: LockMode.PESSIMISTIC_WRITE, filters: false })).title = 'outer';
        await outer
          .fork({ keepTransactionContext: true })
          .transactional((inner) =>
            inner.nativeUpdate(Book, 2, { title: 'inner' }).then(() => Promise.reject(new Error('undo'))),
          )
          .catch(() => {});
      });
      return em.fork().find(Book, [1, 2], { ...byId, filters: false });
    },
    failsIn('mikro-orm-6-oldest'),
  ),
  scenario(
    'a stale version',
    async (em, { Book }) => {
      (await em.findOneOrFail(Book, 6, { filters: false })).title = 'mine';
      await em.execute('update book set version = version + 1 where id = 6');
      await em.flush();
    },
    { fails: 'OptimisticLockError' },
  ),
  scenario('a unique violation', (em, { Author }) => em.insert(Author, { name: 'n', email: 'x' }), {
    fails: 'UniqueConstraintViolationException',
  }),
  scenario('a missing parent', (em, { Book }) => em.insert(Book, { title: 't', price: '1', author: 9999 }), {
    fails: 'ForeignKeyConstraintViolationException',
  }),
  scenario('a missing value', (em, { Author }) => em.insert(Author, { name: null, email: 'v' }), {
    fails: 'NotNullConstraintViolationException',
  }),
  scenario('a failed check', (em, { Shop }) => em.nativeUpdate(Shop, {}, { floorCount: 0 }), {
    fails: 'CheckConstraintViolationException',
    differs: { mysql: 'the server here is MariaDB, which has another error number' },
  }),
  scenario(
    'a missing table',
    (em) =>
      em
        .execute('select * from nowhere')
        .catch((error) => Promise.reject(em.getPlatform().getExceptionConverter().convertException(error))),
    { fails: 'TableNotFoundException' },
  ),
  // These empty the tables, so they come last.
  afterClearing('clearing by DELETE', { truncate: false }),
  afterClearing('clearing by TRUNCATE', undefined),
];
