import { Between, type EntityManager, type FindManyOptions, In, IsNull, LessThan, Like, MoreThan, Not } from 'typeorm';
import { Customer, Line, Order } from './store.ts';

export interface Call {
  readonly name: string;
  /** The most rows that it may compute at any size; `root` allows a few times √(size · limit). */
  readonly rows: number | 'root';
  /** It changes rows, so the caller restores them. */
  readonly writes?: boolean;
  run(manager: EntityManager, size: number): Promise<unknown>;
}

export const PAGE = 20;

const call = (name: string, rows: Call['rows'], run: Call['run']): Call => ({ name, rows, run });
const writing = (name: string, rows: number, run: Call['run']): Call => ({ name, rows, run, writes: true });
const page = (name: string, rows: Call['rows'], options: (size: number) => FindManyOptions<Order>): Call =>
  call(name, rows, (manager, size) => manager.find(Order, { take: PAGE, order: { id: 'ASC' }, ...options(size) }));
const orders = (manager: EntityManager) => manager.createQueryBuilder(Order, 'o');
const rawOrders = (manager: EntityManager) => orders(manager).withDeleted();

/** An id that the writes of `store.ts` leave alone. */
const middle = (size: number, step = 0): string => String(size / 2 + 5 + step);
const codeOf = async (manager: EntityManager): Promise<string> =>
  (await manager.query('SELECT code FROM orders WHERE id = 5'))[0].code;
const emailOf = async (manager: EntityManager): Promise<string> =>
  (await manager.query('SELECT email FROM customer WHERE id = 7'))[0].email;
const failure = (attempt: Promise<unknown>): Promise<unknown> =>
  attempt.then(
    () => 'no error',
    (error) => error.code,
  );

const fresh = {
  status: 'new',
  total: 5,
  points: 1,
  gift: false,
  placedAt: new Date(0),
  note: '',
  customerId: '7',
  shopId: 1,
} as const;

const LOOKUPS = [
  call('findOneBy id', 5, (manager, size) => manager.findOneBy(Order, { id: middle(size) })),
  call('findOneBy a unique column', 5, async (manager) => manager.findOneBy(Order, { code: await codeOf(manager) })),
  call('IN', 50, (manager, size) =>
    manager.findBy(Order, { id: In([0, 1, 2, 30, 40].map((step) => middle(size, step))) }),
  ),
  page('a range', 'root', () => ({ where: { total: Between(100, 200) }, order: { total: 'ASC', id: 'ASC' } })),
  page('a range of keys', 50, (size) => ({ where: { id: Between(middle(size), middle(size, 90)) } })),
  page('IS NULL', 300, () => ({ where: { shippedAt: IsNull() } })),
  page('prefix LIKE', 50, () => ({ where: { code: Like('K%') }, order: { code: 'ASC' } })),
  page('OR across columns', 'root', (size) => ({
    where: [{ id: middle(size) }, { customerId: '7' }, { total: 7, gift: true }],
  })),
];

const COUNTS = [
  call('count', 100, (manager) => manager.count(Order)),
  call('countBy', 100, (manager) => manager.countBy(Order, { status: 'paid' })),
  call('countBy NOT IN', 100, (manager) => manager.countBy(Order, { status: Not(In(['paid', 'new'])) })),
  call('countBy prefix LIKE', 100, (manager) => manager.countBy(Order, { code: Like('K%') })),
  call('a count of one day', 100, (manager) => orders(manager).where(`o."placedAt"::date = '2025-03-01'`).getCount()),
  call('a count above a fraction', 100, (manager) => orders(manager).where('o.total > 990.5').getCount()),
  call('countBy a reference', 100, (manager) => manager.countBy(Order, { shop: { id: 3 } })),
  call('countBy many-to-many', 400, (manager) => manager.countBy(Order, { tags: { id: 3 } })),
  call('a count of those whose parent is not soft-deleted', 1000, (manager) =>
    orders(manager).innerJoin('o.customer', 'c').getCount(),
  ),
  call('a count of those whose grandparent is not soft-deleted', 1500, (manager) =>
    manager.createQueryBuilder(Line, 'l').innerJoin('l.order', 'o').innerJoin('o.customer', 'c').getCount(),
  ),
  call('exists', 300, (manager) => manager.existsBy(Order, { status: 'paid', gift: true })),
  call('findAndCount', 400, (manager) =>
    manager.findAndCount(Order, { where: { status: 'paid' }, order: { id: 'ASC' }, take: PAGE }),
  ),
  call('findAndCount with relations', 1000, (manager) =>
    manager.findAndCount(Order, {
      relations: { customer: true, lines: true, tags: true },
      order: { id: 'DESC' },
      take: PAGE,
    }),
  ),
  call('min and max', 100, (manager) =>
    orders(manager).select('MIN(o.total)', 'low').addSelect('MAX(o.placedAt)', 'high').getRawOne(),
  ),
  call('counts by one column', 300, (manager) =>
    orders(manager).select('o.status').addSelect('COUNT(*)').groupBy('o.status').orderBy('o.status').getRawMany(),
  ),
  call('counts by a reference', 100, (manager) =>
    rawOrders(manager)
      .select('o.shopId')
      .addSelect('COUNT(o.id)', 'n')
      .groupBy('o.shopId')
      .orderBy('n')
      .addOrderBy('o.shopId')
      .getRawMany(),
  ),
  call('DISTINCT on one column', 600, (manager) =>
    manager.createQueryBuilder(Customer, 'c').select('c.country').distinct().orderBy('c.country').getRawMany(),
  ),
];

const PAGES = [
  page('a page by a unique column', 50, () => ({ order: { code: 'DESC', id: 'ASC' } })),
  // A trillion instants tie in thousands, and the key must break those ties.
  page('a page, descending', 'root', () => ({ order: { placedAt: 'DESC', id: 'DESC' } })),
  page('a page by an enum', 300, () => ({ order: { status: 'DESC', id: 'ASC' } })),
  page('a page by a nullable column', 'root', () => ({ order: { shippedAt: 'ASC', id: 'ASC' } })),
  page('a page with NULLs first', 300, () => ({ order: { shippedAt: 'DESC', id: 'ASC' } })),
  page('a page with NULLS LAST', 'root', () => ({
    order: { shippedAt: { direction: 'DESC', nulls: 'LAST' }, id: 'ASC' },
  })),
  page('a deep OFFSET', 100, (size) => ({ skip: size / 2, order: { code: 'DESC', id: 'ASC' } })),
  page('a deep OFFSET with relations', 1000, (size) => ({
    skip: size / 2,
    relations: { customer: true, lines: true },
  })),
  call('a deep OFFSET over a to-one join', 200, (manager, size) =>
    orders(manager)
      .leftJoinAndSelect('o.customer', 'c')
      .innerJoinAndSelect('o.shop', 's')
      .orderBy('o.id')
      .offset(size / 2)
      .limit(PAGE)
      .getMany(),
  ),
  call("a page by a parent's unique column", 300, (manager) =>
    orders(manager).innerJoinAndSelect('o.customer', 'c').orderBy('c.email').addOrderBy('o.id').take(PAGE).getMany(),
  ),
  page('a keyset page', 50, (size) => ({ where: { id: MoreThan(middle(size)) } })),
  call('a keyset page over ties', 600, (manager, size) =>
    orders(manager)
      .where('(o.status, o.id) > (:status, :id)', { status: 'paid', id: middle(size) })
      .orderBy('o.status')
      .addOrderBy('o.id')
      .limit(PAGE)
      .getMany(),
  ),
  call("MikroORM's page", 1000, (manager, size) =>
    manager.query(`
      SELECT o.id, l.id AS line FROM orders o LEFT JOIN line l ON l."orderId" = o.id
      WHERE o.id IN (SELECT o.id FROM (
        SELECT o.id FROM orders o LEFT JOIN line l ON l."orderId" = o.id
        GROUP BY o.id ORDER BY min(o.code) DESC LIMIT ${PAGE} OFFSET ${size / 2}) o)
      ORDER BY o.code DESC, l.id`),
  ),
];

const FILTERS = [
  page('a common value, in another order', 'root', () => ({
    where: { status: 'paid' },
    order: { placedAt: 'DESC', id: 'ASC' },
  })),
  page('a rare value, in another order', 50, () => ({
    where: { customerId: '7' },
    order: { placedAt: 'DESC', id: 'ASC' },
  })),
  page('the worst value, in another order', 'root', () => ({ where: { points: 3 } })),
  page('several filters', 50, () => ({ where: { gift: true, total: LessThan(990), customerId: In(['7', '8']) } })),
];

const RELATIONS = [
  call('to one, and to many', 100, (manager) =>
    manager.findOne(Customer, { where: { id: '7' }, relations: { orders: { shop: true } } }),
  ),
  call('many-to-many', 100, (manager) => manager.findOne(Order, { where: { id: '5' }, relations: { tags: true } })),
  call('relations by separate queries', 1000, (manager) =>
    manager.find(Order, {
      relations: { customer: true, tags: true },
      relationLoadStrategy: 'query',
      order: { id: 'ASC' },
      take: PAGE,
    }),
  ),
  call('a filter on one parent', 100, async (manager) =>
    manager.findAndCount(Order, {
      where: { customer: { email: await emailOf(manager) } },
      order: { id: 'ASC' },
      take: 2,
    }),
  ),
  page('a filter on many parents', 20_000, () => ({
    where: { customer: { country: 'Peru' } },
    relations: { customer: true },
  })),
  page('a filter on a parent of many', 3000, () => ({ where: { shop: { id: 3 } }, relations: { shop: true } })),
  page('a filter on many-to-many', 5000, () => ({ where: { tags: { id: In([3, 4]) } } })),
  call('a filter on children', 5000, (manager) =>
    manager.find(Customer, { where: { orders: { total: MoreThan(950) } }, order: { id: 'ASC' }, take: PAGE }),
  ),
  call('a filter two relations away', 100, async (manager) =>
    manager.find(Line, {
      where: { order: { customer: { email: await emailOf(manager) } } },
      order: { id: 'ASC' },
      take: PAGE,
    }),
  ),
];

const WRITES = [
  writing('insert', 10, (manager) => manager.save(Order, { ...fresh, code: 'fresh' })),
  writing('a unique violation', 10, async (manager) =>
    failure(manager.insert(Order, { ...fresh, code: await codeOf(manager) })),
  ),
  writing('a missing parent', 10, (manager, size) =>
    failure(manager.insert(Order, { ...fresh, code: 'x', customerId: String(size) })),
  ),
  writing('a parent still in use', 10, (manager) => failure(manager.query('DELETE FROM shop WHERE id = 3'))),
  writing(
    'upsert',
    10,
    async (manager) => (await manager.upsert(Order, { ...fresh, code: await codeOf(manager) }, ['code'])).identifiers,
  ),
  writing('a cascade', 100, async (manager) => (await manager.delete(Customer, '7')).affected),
  writing('an unfiltered DELETE', 10, async (manager) => (await manager.query('DELETE FROM customer'))[1]),
  writing('TRUNCATE', 0, (manager) => manager.query('TRUNCATE orders CASCADE')),
];

/** What ORMs send every day. Each has a total order, or one row, so that its result is the same under any plan. */
export const CALLS: readonly Call[] = [...LOOKUPS, ...COUNTS, ...PAGES, ...FILTERS, ...RELATIONS, ...WRITES];
