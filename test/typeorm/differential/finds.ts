import {
  And,
  Any,
  ArrayContainedBy,
  ArrayContains,
  ArrayOverlap,
  Between,
  Equal,
  type FindManyOptions,
  type FindOptionsWhere,
  ILike,
  In,
  IsNull,
  JsonContains,
  LessThan,
  LessThanOrEqual,
  Like,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Or,
  Raw,
} from 'typeorm';
import {
  AuthorStats,
  BusyAuthor,
  Comment,
  Dispute,
  Post,
  Preference,
  Profile,
  Tag,
  User,
  Vote,
} from '../entities/blog.ts';
import { Animal, Basket, Cat, Dog } from '../entities/hierarchies.ts';
import { Specimen } from '../entities/specimen.ts';
import type { Scenario } from './data-sources.ts';

const byId = { order: { id: 'ASC' } } as const;
const midYear = new Date('2025-06-15T12:34:56.789Z');

const users =
  (options: FindManyOptions<User>): Scenario =>
  (m) =>
    m.find(User, { ...byId, ...options });
const posts =
  (options: FindManyOptions<Post>): Scenario =>
  (m) =>
    m.find(Post, { ...byId, ...options });
const usersBy = (where: FindOptionsWhere<User> | FindOptionsWhere<User>[]): Scenario => users({ where });
const postsBy = (where: FindOptionsWhere<Post>): Scenario => posts({ where });

export const finds: Record<string, Scenario> = {
  'every type': (m) => m.find(Specimen, byId),
  'every type, raw': (m) => m.query('SELECT * FROM specimen ORDER BY id'),
  'every comparable type, by its own value': async (m) => {
    const row = await m.findOneByOrFail(Specimen, { id: 7 });
    const names =
      'smallint int bigint numeric float boolean uuid bytea text varchar char citext date time timestamp timestamptz inet code fraction mood level';
    const found = [];
    for (const name of names.split(' ')) found.push([name, await m.countBy(Specimen, { [name]: row[name] as string })]);
    return found;
  },
  'every ordered type, in order': async (m) => {
    const names =
      'smallint bigint numeric real float boolean uuid bytea text char citext date time timestamp interval jsonb ints texts mood level optional';
    const orders = [];
    for (const name of names.split(' ')) {
      const rows = await m.find(Specimen, { select: { id: true }, order: { [name]: 'DESC', id: 'ASC' } });
      orders.push(`${name}: ${rows.map(({ id }) => id)}`);
    }
    return orders;
  },
  'embedded objects': users({}),
  'generated and transformed columns': posts({}),

  Equal: usersBy({ role: Equal('admin') }),
  Not: usersBy({ age: Not(20) }),
  LessThan: usersBy({ age: LessThan(25) }),
  LessThanOrEqual: postsBy({ rating: LessThanOrEqual('40.5') }),
  MoreThan: usersBy({ createdAt: MoreThan(midYear) }),
  MoreThanOrEqual: usersBy({ role: MoreThanOrEqual('editor') }),
  Between: postsBy({ publishedAt: Between(new Date('2024-01-01'), midYear) }),
  // TypeORM transforms an operator in place, so each run needs its own.
  'Between, through a transformer': (m) => postsBy({ price: Between(1, 5) })(m),
  In: usersBy({ id: In([3, 1, 99, 3]) }),
  'In nothing': usersBy({ id: In([]) }),
  'Not In, with NULL cells': usersBy({ age: Not(In([18, 19, 20])) }),
  Any: usersBy({ id: Any([2, 4, 6]) }),
  'Any, of an enum': usersBy({ role: Any(['admin', 'editor']) }),
  IsNull: usersBy({ age: IsNull() }),
  'Not IsNull': postsBy({ publishedAt: Not(IsNull()) }),
  Like: usersBy({ name: Like('%a_') }),
  'Like a prefix': usersBy({ name: Like('A%') }),
  ILike: postsBy({ title: ILike('%OR%') }),
  ArrayContains: postsBy({ topics: ArrayContains(['news']) }),
  ArrayContainedBy: postsBy({ topics: ArrayContainedBy(['news', 'x']) }),
  ArrayOverlap: postsBy({ topics: ArrayOverlap(['tech', 'c,d']) }),
  JsonContains: usersBy({ settings: JsonContains({ theme: 'dark' }) }),
  Raw: usersBy({ name: Raw((name) => `length(${name}) > :least`, { least: 5 }) }),
  And: usersBy({ age: And(MoreThan(20), LessThan(30)) }),
  Or: usersBy({ age: Or(IsNull(), Equal(18), MoreThan(38)) }),
  'a list of alternatives': usersBy([{ role: 'admin', active: true }, { age: LessThan(21) }]),
  'a condition on an embedded object': usersBy({ address: { location: { latitude: MoreThan(0) } } }),
  'a condition on a generated column': postsBy({ score: MoreThan(40) }),
  'a condition on a parent': postsBy({ author: { role: 'admin' } }),
  'a condition on children': usersBy({ posts: { views: MoreThan(22) } }),
  'a condition across a join table': postsBy({ tags: { code: MoreThan('m') } }),
  'a missing relation': usersBy({ mentor: IsNull() }),

  select: users({ select: { id: true, password: true, address: { city: true } } }),
  'a virtual column': users({ select: { id: true, postCount: true } }),
  withDeleted: users({ withDeleted: true }),
  'order with NULLs': users({ order: { age: 'DESC', id: 'ASC' } }),
  'order with NULLs first': users({ order: { age: { direction: 'ASC', nulls: 'FIRST' }, id: 'DESC' } }),
  'order by an enum': users({ order: { role: 'DESC', id: 'ASC' } }),
  'order by a relation': posts({ relations: { author: true }, order: { author: { name: 'ASC' }, id: 'ASC' }, take: 9 }),
  'a page': posts({ skip: 70, take: 20 }),
  'a page with children': users({ relations: { posts: { tags: true } }, skip: 5, take: 4 }),
  'a page by a composite key': (m) =>
    m.findAndCount(Vote, { relations: { post: true }, order: { userId: 'ASC', postId: 'ASC' }, take: 5 }),
  'one-to-one, both ways': async (m) => [
    await users({ relations: { profile: true } })(m),
    await m.find(Profile, { ...byId, relations: { user: true } }),
  ],
  'many-to-many, inverse': (m) => m.find(Tag, { relations: { posts: true }, order: { code: 'ASC' } }),
  'a self-reference': users({ relations: { mentor: { mentor: true } } }),
  'relations by separate queries': posts({
    relations: { tags: true, author: true, comments: true },
    relationLoadStrategy: 'query',
    take: 6,
  }),
  'relation ids': async (m) =>
    (await m.find(User, { ...byId, loadRelationIds: true })).map((it) => [it.mentor, it.profile, it.posts.toSorted()]),
  'eager relations': (m) => m.find(Comment, byId),
  'a lazy relation': async (m) => (await m.findOneByOrFail(Comment, { id: '5' })).writer,
  'a key that is a reference': (m) => m.find(Preference, { relations: { user: true }, order: { userId: 'ASC' } }),
  'a reference to a composite key': (m) => m.find(Dispute, { ...byId, relations: { vote: { post: true } } }),
  'a view': (m) => m.find(AuthorStats, byId),
  'a materialized view': (m) => m.find(BusyAuthor, byId),
  'all subclasses': (m) => m.find(Animal, byId),
  'one subclass': (m) => m.findAndCount(Dog, { ...byId, relations: { rival: true } }),
  'a subclass by its column': (m) => m.find(Cat, { ...byId, where: { lives: MoreThan(4) } }),
  'a relation to a subclass': (m) => m.find(Basket, { ...byId, relations: { cat: true } }),
  'a comment': users({ comment: 'from a report', take: 1 }),
  locks: async (m) => [
    await posts({ where: { id: 1 }, lock: { mode: 'pessimistic_read' } })(m),
    await posts({ take: 2, lock: { mode: 'pessimistic_write', onLocked: 'skip_locked' } })(m),
    await posts({ take: 1, lock: { mode: 'for_no_key_update', onLocked: 'nowait' } })(m),
    await posts({ take: 1, lock: { mode: 'for_key_share' } })(m),
    await m.findOne(Post, { where: { id: 1 }, lock: { mode: 'optimistic', version: 1 } }),
  ],

  findOne: (m) => m.findOne(Post, { where: { id: 9 }, relations: { author: { profile: true }, comments: true } }),
  'findOneBy, absent': (m) => m.findOneBy(Post, { id: 0 }),
  findAndCount: (m) =>
    m.findAndCount(Post, { ...byId, where: { views: MoreThan(5) }, relations: { tags: true }, take: 3 }),
  counts: async (m) => [
    await m.count(User),
    await m.countBy(Post, { author: { active: true } }),
    await m.count(Vote, { relations: { user: true } }),
  ],
  exists: async (m) => [
    await m.exists(User),
    await m.existsBy(Post, { views: -1 }),
    await m.existsBy(User, { posts: { id: 3 } }),
  ],
  aggregates: async (m) => [
    await m.sum(Post, 'views'),
    await m.average(Post, 'views', { authorId: LessThan(9) }),
    await m.minimum(Post, 'score'),
    await m.maximum(Post, 'views', { id: 0 }),
  ],
};

export const failingFinds: Record<string, Scenario> = {
  findOneByOrFail: (m) => m.findOneByOrFail(Post, { id: 0 }),
  'a malformed uuid': (m) => m.findOneBy(Profile, { id: 'nope' }),
  'a malformed integer': postsBy({ id: Number.NaN }),
  'an integer out of range': postsBy({ id: 2 ** 31 }),
  'an unknown enum label': usersBy({ role: 'owner' }),
  'Like on an integer': postsBy({ views: Like(1) }),
  'equality on json': (m) => m.findBy(Specimen, { json: '{}' }),
  'a lock on the nullable side of a join': posts({ relations: { tags: true }, lock: { mode: 'pessimistic_write' } }),
};
