import { Brackets, type EntityManager, NotBrackets, type SelectQueryBuilder } from 'typeorm';
import { Comment, Post, Tag, User } from '../entities/blog.ts';
import type { Scenario } from './data-sources.ts';

const users = (m: EntityManager): SelectQueryBuilder<User> => m.createQueryBuilder(User, 'user').orderBy('user.id');
const posts = (m: EntityManager): SelectQueryBuilder<Post> => m.createQueryBuilder(Post, 'post').orderBy('post.id');
const ofUsers =
  (...selections: string[]): Scenario =>
  (m) =>
    users(m).select(selections).getRawMany();
const ofPosts =
  (...selections: string[]): Scenario =>
  (m) =>
    posts(m).select(selections).getRawMany();
const byId = (rows: { id: number }[]) => rows.toSorted((a, b) => a.id - b.id);

export const builders: Record<string, Scenario> = {
  brackets: (m) =>
    users(m)
      .where('user.active = :active', { active: true })
      .andWhere(
        new Brackets((it) =>
          it.where('user.age < :age', { age: 25 }).orWhere('user.role IN (:...roles)', { roles: ['admin'] }),
        ),
      )
      .orWhere(new NotBrackets((it) => it.where('user.id > 2')))
      .getMany(),
  whereInIds: (m) => posts(m).whereInIds([5, 3, 500]).getMany(),
  whereExists: (m) =>
    users(m)
      .whereExists(m.createQueryBuilder(Post, 'post').where('post.authorId = user.id AND post.views > 20'))
      .getMany(),
  'an inner join with a condition': (m) =>
    users(m).innerJoinAndSelect('user.posts', 'post', 'post.views > :views', { views: 18 }).getMany(),
  'joins three deep': (m) =>
    users(m)
      .leftJoinAndSelect('user.posts', 'post')
      .leftJoinAndSelect('post.comments', 'comment')
      .leftJoinAndSelect('comment.mood', 'mood')
      .take(5)
      .getManyAndCount(),
  'a mapped join': (m) =>
    posts(m)
      .leftJoinAndMapOne('post.editor', User, 'editor', 'editor.id = post.views')
      .innerJoinAndMapMany('post.notes', Comment, 'note', 'note.postId = post.id')
      .getMany(),
  'a join to a subquery': (m) =>
    users(m)
      .select('user.id')
      .addSelect('top.views')
      .leftJoin(
        (it) =>
          it
            .select('post.authorId', 'author')
            .addSelect('MAX(post.views)', 'views')
            .from(Post, 'post')
            .groupBy('post.authorId'),
        'top',
        'top.author = user.id',
      )
      .getRawMany(),
  'a subquery in where': (m) =>
    posts(m)
      .where((it) => `post.views > ${it.subQuery().select('AVG(other.views)').from(Post, 'other').getQuery()}`)
      .getMany(),
  'a subquery in select': (m) =>
    users(m)
      .select('user.id')
      .addSelect((it) => it.select('COUNT(*)').from(Post, 'post').where('post.authorId = user.id'), 'posts')
      .getRawMany(),
  'a subquery in from': (m) =>
    m
      .createQueryBuilder()
      .select('SUM(page.views)', 'total')
      .from((it) => it.select('post.views', 'views').from(Post, 'post').orderBy('post.id').limit(7), 'page')
      .getRawOne(),
  'group and having': (m) =>
    posts(m)
      .select('post.authorId', 'author')
      .addSelect([
        'COUNT(*) AS n',
        'SUM(post.views) AS views',
        'AVG(post.views) AS mean',
        'AVG(post.rating) AS rating',
        'MAX(post.publishedAt) AS last',
      ])
      .groupBy('post.authorId')
      .having('COUNT(*) > :n', { n: 1 })
      .orderBy('views', 'DESC')
      .addOrderBy('author')
      .getRawMany(),
  'aggregates that collect': (m) =>
    posts(m)
      .select([
        'array_agg(post.id ORDER BY post.id) AS ids',
        `string_agg(post.slug, ',' ORDER BY post.slug) AS slugs`,
        'COUNT(*) FILTER (WHERE post.views > 9) AS seen',
        'bool_or(post.rating IS NULL) AS unrated',
        `jsonb_agg(jsonb_build_object('id', post.id) ORDER BY post.id) AS list`,
      ])
      .groupBy('post.authorId')
      .orderBy('post.authorId')
      .getRawMany(),
  distinct: (m) => users(m).select('user.role').distinct().orderBy('user.role').getRawMany(),
  distinctOn: (m) =>
    posts(m)
      .distinctOn(['post.authorId'])
      .orderBy('post.authorId')
      .addOrderBy('post.views', 'DESC')
      .addOrderBy('post.id')
      .getMany(),
  'limit and offset': (m) =>
    posts(m).orderBy('post.rating', 'DESC', 'NULLS LAST').addOrderBy('post.id').limit(5).offset(3).getMany(),
  'a page ordered by a selection': (m) =>
    posts(m)
      .leftJoinAndSelect('post.tags', 'tag')
      .addSelect('post.views % 7', 'bucket')
      .orderBy('bucket')
      .addOrderBy('post.id')
      .skip(2)
      .take(6)
      .getMany(),
  'a keyset page': (m) =>
    posts(m)
      .where('(post.views, post.id) > (:views, :id)', { views: 10, id: 40 })
      .orderBy('post.views')
      .addOrderBy('post.id')
      .take(5)
      .getMany(),
  getRawAndEntities: (m) => posts(m).addSelect('post.views + 1', 'next').limit(3).getRawAndEntities(),
  'getCount and getExists': async (m) => [
    await users(m).innerJoin('user.posts', 'post').getCount(),
    await users(m).where('user.age > 99').getExists(),
  ],
  'a common table expression': (m) =>
    users(m)
      .addCommonTableExpression(
        m.createQueryBuilder(Post, 'post').select('post.authorId').where('post.views > :views', { views: 22 }),
        'popular',
        { columnNames: ['author'], materialized: true },
      )
      .where('user.id IN (SELECT author FROM popular)')
      .getMany(),
  'a recursive expression': (m) =>
    m
      .createQueryBuilder()
      .addCommonTableExpression(
        'SELECT id, 0 FROM "user" WHERE "mentorId" IS NULL UNION ALL SELECT u.id, depth + 1 FROM "user" u JOIN line ON u."mentorId" = line.id',
        'line',
        { recursive: true, columnNames: ['id', 'depth'] },
      )
      .select('*')
      .from('line', 'line')
      .orderBy('id')
      .getRawMany(),
  'a writing expression': (m) =>
    m
      .createQueryBuilder()
      .addCommonTableExpression(m.createQueryBuilder().delete().from(Comment).where('id < 4').returning(['id']), 'gone')
      .select('*')
      .from('gone', 'gone')
      .orderBy('id')
      .getRawMany(),
  'a lock on one table': (m) =>
    posts(m)
      .leftJoinAndSelect('post.author', 'author')
      .setLock('pessimistic_write', undefined, ['post'])
      .where('post.id = 1')
      .getOne(),
  windows: ofPosts(
    'rank() OVER (PARTITION BY post.authorId ORDER BY post.views DESC) AS place',
    'SUM(post.views) OVER (ORDER BY post.id) AS running',
    'lag(post.slug) OVER (ORDER BY post.id) AS previous',
  ),
  arithmetic: ofPosts(
    'post.views / 4 AS a',
    'post.views / 4.0 AS b',
    'post.rating * post.views AS c',
    'round(post.rating, 1) AS d',
    'post.views::float / 3 AS e',
    'COALESCE(post.rating, 0) AS f',
  ),
  text: ofUsers(
    `upper(user.name) || ' ' || user.id AS a`,
    `concat_ws('-', user.nickname, user.age) AS b`,
    'substring(user.email, 2, 4) AS c',
    `user.name ~* '^[a-m]' AS d`,
    `CASE WHEN user.active THEN 'yes' END AS e`,
    'user.address.zip AS f',
  ),
  dates: ofUsers(
    `date_trunc('month', user.createdAt) AS a`,
    'EXTRACT(YEAR FROM user.createdAt) AS b',
    `to_char( user.createdAt , 'YYYY-MM-DD HH24:MI') AS c`,
    `user.createdAt + INTERVAL '1 month' AS d`,
    `user.createdAt - '2020-01-01' AS e`,
    'DATE(user.createdAt) AS f',
  ),
  json: ofUsers(
    `user.settings ->> 'theme' AS a`,
    `user.settings #> '{limits,posts}' AS b`,
    `user.settings ? 'beta' AS c`,
    `user.settings || '{"x": 1}' AS d`,
  ),
  arrays: (m) =>
    posts(m)
      .select(['cardinality(post.topics) AS n', 'array_to_string(post.topics, :glue) AS joined'])
      .where(':topic = ANY(post.topics)', { topic: 'news', glue: '+' })
      .getRawMany(),
  'full-text search': (m) =>
    posts(m)
      .where(`to_tsvector('simple', post.title) @@ plainto_tsquery('simple', :word)`, { word: 'dolor' })
      .getMany(),
  'the sql tag': (m) => m.sql`SELECT id FROM post WHERE id IN (${() => [1, 2]}) AND title <> ${"it's"} ORDER BY id`,

  'insert, returning': (m) =>
    m
      .createQueryBuilder()
      .insert()
      .into(Post)
      .values({ title: () => `upper('x')`, slug: 's', authorId: 2 })
      .returning('*')
      .execute(),
  'insert or ignore': (m) =>
    m
      .createQueryBuilder()
      .insert()
      .into(Tag)
      .values([{ code: 'x' }, { code: 'x' }])
      .orIgnore()
      .execute(),
  'insert or update': async (m) => {
    const upsert = (weight: number) =>
      m
        .createQueryBuilder()
        .insert()
        .into(Tag)
        .values({ code: 'x', weight })
        .orUpdate(['weight'], ['code'], { overwriteCondition: { where: 'tag.weight < 5' } })
        .returning('*')
        .execute();
    return [await upsert(1), await upsert(7), await upsert(9)];
  },
  'insert from a select': async (m) => [
    (
      await m
        .createQueryBuilder()
        .insert()
        .into(Tag, ['code', 'weight'])
        .valuesFromSelect((it) =>
          it
            .select(`'#' || post.id`, 'code')
            .addSelect('post.views + 0', 'weight')
            .from(Post, 'post')
            .where('post.id < 4'),
        )
        .execute()
    ).identifiers,
    await m.find(Tag, { order: { code: 'ASC' } }),
  ],
  'update, returning': async (m) =>
    byId(
      (
        await m
          .createQueryBuilder()
          .update(Post)
          .set({ views: () => 'views + :more' })
          .where('id <= :id', { id: 3, more: 2 })
          .returning(['id', 'score', 'version'])
          .execute()
      ).raw,
    ),
  'delete, returning': async (m) =>
    byId((await m.createQueryBuilder().delete().from(Post).where('views = 0').returning('*').execute()).raw),
  'soft delete': (m) =>
    m.createQueryBuilder().softDelete().from(User).where('id = 4').returning(['id', 'deletedAt']).execute(),
  relations: async (m) => {
    await m.insert(Tag, [{ code: 'x' }, { code: 'y' }]);
    const tags = m.createQueryBuilder().relation(Post, 'tags').of(1);
    await tags.add(['x', 'y']);
    await tags.remove('x');
    await m.createQueryBuilder().relation(Post, 'author').of(1).set(7);
    await m.createQueryBuilder().relation(Post, 'comments').of(1).add(['1', '2']);
    return [
      (await tags.loadMany()).map(({ code }) => code).sort(),
      await m.findOne(Post, { where: { id: 1 }, relations: { author: true, comments: true } }),
    ];
  },
  'raw writes': async (m) => [
    await m.query('UPDATE post SET views = 0 WHERE id = $1 RETURNING id', [1]),
    await m.query('DELETE FROM comment WHERE id < 3'),
    await m.query(`INSERT INTO tag VALUES ('x')`),
  ],
};

export const failingBuilders: Record<string, Scenario> = {
  'an unquoted camel-case column': (m) => posts(m).where('authorId = 1').getMany(),
  'an ambiguous column': (m) => posts(m).innerJoin('post.author', 'author').where('id = 1').getMany(),
  'an unknown alias': (m) => posts(m).where('other.id = 1').getMany(),
  'an ungrouped column': (m) =>
    posts(m).select(['post.title', 'COUNT(*)']).groupBy('post.authorId').orderBy().getRawMany(),
  'a distinct ordered by another column': (m) => posts(m).select('post.views').distinct().getRawMany(),
  'an empty list': (m) => posts(m).where('post.id IN (:...ids)', { ids: [] }).getMany(),
  'an unset parameter': (m) => posts(m).where('post.id = :id').getMany(),
  'text compared with a number': (m) => posts(m).where('post.title = 1').getMany(),
  'a function of another database': ofPosts('IFNULL(post.rating, 0)'),
  'a subquery with many rows': ofPosts('(SELECT id FROM comment) AS id'),
  backticks: (m) => m.query('SELECT `id` FROM post'),
};
