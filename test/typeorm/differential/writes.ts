import { type EntityManager, In, IsNull, LessThan, MoreThan, type ObjectLiteral, type TreeRepository } from 'typeorm';
import { AuthorStats, Comment, Dispute, Post, Preference, Profile, Tag, User, Vote } from '../entities/blog.ts';
import { Animal, Cat, ClosureNode, NestedNode, PathNode, Puppy } from '../entities/hierarchies.ts';
import { Specimen } from '../entities/specimen.ts';
import type { Scenario } from './data-sources.ts';

const byId = { order: { id: 'ASC' } } as const;
const uuid = '00000000-0000-4000-8000-000000000001';
const newUser = (email = 'new@example.com') => ({
  email,
  name: `O'Neil \\ "x" 😀`,
  address: { city: 'Győr', zip: '12', location: { latitude: 0.1, longitude: -1e-7 } },
});
const newPost = (slug = 'new') => ({ title: 'New', slug, authorId: 1 });
const allPosts = (m: EntityManager) => m.find(Post, { ...byId, relations: { tags: true } });
const allUsers = (m: EntityManager) =>
  m.find(User, { ...byId, withDeleted: true, relations: { mentor: true, profile: true } });
const firstTag = (m: EntityManager) => m.findOneOrFail(Tag, { where: {}, order: { code: 'ASC' } });

/** What the write returned, and what it left. */
const writeAndRead =
  (write: Scenario, read: Scenario): Scenario =>
  async (m) => [await write(m), await read(m)];

export const writes: Record<string, Scenario> = {
  'save with defaults': writeAndRead((m) => m.save(User, newUser()), allUsers),
  'save many': writeAndRead(
    (m) =>
      m.save(Post, [
        newPost('a'),
        { ...newPost('b'), views: 3, rating: '1.005', price: 9.99, topics: ['{x}', 'NULL', ''] },
      ]),
    allPosts,
  ),
  'save in chunks': writeAndRead((m) => m.save(Post, ['a', 'b', 'c'].map(newPost), { chunk: 2 }), allPosts),
  'save with cascades': writeAndRead(
    async (m) =>
      m.save(
        m.create(User, {
          ...newUser(),
          profile: { id: (await m.insert(Profile, { id: uuid })).identifiers[0]!.id, bio: 'Hi' },
          posts: [{ title: 'T', slug: 's', tags: [{ code: 'fresh' }], comments: [{ body: 'B' }] }],
        }),
      ),
    (m) => m.findOne(User, { where: { id: 31 }, relations: { profile: true, posts: { tags: true, comments: true } } }),
  ),
  'save a change': writeAndRead(
    async (m) =>
      m.save(
        Object.assign(await m.findOneByOrFail(Post, { id: 2 }), {
          views: 100,
          publishedAt: new Date('2020-02-29T23:59:59.999Z'),
        }),
      ),
    allPosts,
  ),
  'save an embedded change': writeAndRead(
    (m) => m.save(User, { id: 2, address: { city: 'Eger' }, settings: { z: 1, a: [null, 1.5] } }),
    allUsers,
  ),
  'save other links': writeAndRead(async (m) => m.save(Post, { id: 3, tags: [await firstTag(m)] }), allPosts),
  'save without the orphans': writeAndRead(
    (m) => m.save(Post, { id: 3, comments: [] }),
    (m) => m.find(Comment, byId),
  ),
  'save a subclass': writeAndRead(
    (m) => m.save(m.create(Puppy, { name: 'Bit', licence: 'L-1', weeks: 3 })),
    (m) => m.find(Animal, byId),
  ),
  'save an identity': writeAndRead(
    async (m) => m.save(Dispute, { vote: (await m.find(Vote, { order: { userId: 'ASC', postId: 'ASC' } }))[0] }),
    (m) => m.count(Dispute),
  ),
  'save every type again': async (m) => {
    const copies = (await m.find(Specimen, { ...byId, take: 5 })).map(({ id: _id, ...row }, i) => ({
      ...row,
      code: `#${i}`,
      // TypeORM sends an array of jsonb as one JSON text, which the server refuses.
      jsonbs: () => `ARRAY['1']::jsonb[]`,
    }));
    await m.save(Specimen, copies);
    return m.find(Specimen, { ...byId, where: { id: MoreThan(50) } });
  },
  insert: writeAndRead((m) => m.insert(Post, [newPost('a'), newPost('b')]), allPosts),
  update: writeAndRead((m) => m.update(Post, { views: LessThan(4) }, { title: 'Quiet', rating: null }), allPosts),
  'update by an expression': writeAndRead((m) => m.update(Post, [1, 2], { views: () => 'views * 3 + 1' }), allPosts),
  'update nothing': (m) => m.update(Post, 0, { views: 1 }),
  'update a key that cascades': async (m) => {
    const { code } = await firstTag(m);
    await m.query('DELETE FROM post_tags_tag WHERE "tagCode" = $1', [code]);
    return [await m.update(Tag, code, { code: 'renamed' }), await m.find(Comment, byId)];
  },
  updateAll: writeAndRead(
    (m) => m.updateAll(Cat, { lives: 1 }),
    (m) => m.find(Animal, byId),
  ),
  'increment and decrement': writeAndRead(
    async (m) => [
      await m.increment(Post, { id: 1 }, 'views', 5),
      await m.decrement(Post, { authorId: 2 }, 'rating', '0.25'),
    ],
    allPosts,
  ),
  upsert: writeAndRead(
    async (m) =>
      m.upsert(
        Tag,
        [
          { code: (await firstTag(m)).code, weight: -1 },
          { code: 'new', weight: 2 },
        ],
        ['code'],
      ),
    (m) => m.find(Tag, { order: { code: 'ASC' } }),
  ),
  'upsert that skips what is unchanged': async (m) => {
    const options = { conflictPaths: ['authorId', 'slug'], skipUpdateIfNoValuesChanged: true };
    return [
      await m.upsert(Post, newPost(), options),
      await m.upsert(Post, newPost(), options),
      await m.upsert(Post, { ...newPost(), title: 'Other' }, options),
    ];
  },
  'upsert on a partial index': async (m) => {
    const options = { conflictPaths: ['nickname'], indexPredicate: '"deletedAt" IS NULL' };
    await m.upsert(User, { ...newUser('a'), nickname: 'nick' }, options);
    return [await m.upsert(User, { ...newUser('b'), nickname: 'nick' }, options), await allUsers(m)];
  },
  'a partial index frees the value of a deleted row': async (m) => {
    await m.softRemove(await m.save(m.create(User, { ...newUser('a'), nickname: 'nick' })));
    return m.save(User, { ...newUser('b'), nickname: 'nick' });
  },
  'delete with cascades': writeAndRead(
    (m) => m.delete(Post, { id: In([1, 2, 3, 4]) }),
    async (m) => [await m.count(Comment), await m.count(Vote), await m.count(Dispute), await m.find(AuthorStats, byId)],
  ),
  'delete that sets NULL': writeAndRead((m) => m.deleteAll(Profile), allUsers),
  remove: writeAndRead(
    async (m) => m.remove(await m.findOneOrFail(Post, { where: { id: 5 }, relations: { tags: true } })),
    allPosts,
  ),
  'remove by a composite key': writeAndRead(
    async (m) => m.remove(await m.find(Vote, { order: { userId: 'ASC', postId: 'ASC' }, take: 3 })),
    (m) => m.count(Vote),
  ),
  'soft delete and restore': async (m) => [
    await m.softDelete(User, { age: IsNull() }),
    await m.count(User),
    await m.restore(User, { id: LessThan(20) }),
    await allUsers(m),
  ],
  'soft remove and recover': async (m) => {
    const user = await m.findOneOrFail(User, { where: {}, ...byId });
    return [{ ...(await m.softRemove(user)) }, await m.count(User), await m.recover(user)];
  },
  clear: writeAndRead(
    (m) => m.clear(Preference),
    (m) => m.count(Preference),
  ),
  'clear with cascade': writeAndRead(
    (m) => m.clear(Post, { cascade: true }),
    (m) => m.count(Dispute),
  ),
  'a nested transaction that fails': async (m) => {
    await m.insert(Post, newPost('kept'));
    const failure = await m
      .transaction((inner) => inner.insert(Post, [newPost('lost'), newPost('kept')]))
      .catch((it) => it.code);
    return [failure, await m.save(Post, newPost('after')), await allPosts(m)];
  },
  'a deferred reference': async (m) => {
    await m.insert(Vote, { userId: 1, postId: 81, direction: 'up' });
    await m.insert(Post, newPost());
    await m.query('SET CONSTRAINTS ALL IMMEDIATE');
    return m.findBy(Vote, { postId: 81 });
  },
  ...Object.fromEntries([ClosureNode, PathNode, NestedNode].flatMap(treeScenarios)),
};

function treeScenarios(target: new () => ObjectLiteral): [string, Scenario][] {
  const ids = (nodes: ObjectLiteral[]) => nodes.map(({ id }) => id).sort((a, b) => a - b);
  const on = (
    name: string,
    use: (tree: TreeRepository<ObjectLiteral>, node: ObjectLiteral) => Promise<unknown>,
  ): [string, Scenario] => [
    `${target.name}: ${name}`,
    async (m) => {
      const tree = m.getTreeRepository(target);
      const inner = await tree.findOneOrFail({
        where: { parent: { id: MoreThan(0) }, children: { id: MoreThan(0) } },
        ...byId,
      });
      const value = await use(tree, inner);
      const tables = [tree.metadata, tree.metadata.closureJunctionTable].filter(Boolean);
      const left = [];
      for (const { tableName } of tables) left.push(await m.query(`SELECT * FROM ${tableName} ORDER BY 1, 2`));
      return [value, left];
    },
  ];
  return [
    on('whole trees', async (tree) => (await tree.findTrees()).sort((a, b) => a.id - b.id)),
    on('descendants', async (tree, node) => [
      ids(await tree.findDescendants(node)),
      await tree.countDescendants(node),
      await tree.findDescendantsTree(node, { depth: 2 }),
    ]),
    on('ancestors', async (tree, node) => [
      ids(await tree.findAncestors(node)),
      await tree.countAncestors(node),
      await tree.findAncestorsTree(node),
    ]),
    on('a new child', (tree, parent) => tree.save(tree.create({ name: 'leaf', parent }))),
    on('a move', async (tree, node) => {
      const below = ids(await tree.findDescendants(node));
      const parent = (await tree.find(byId)).findLast(({ id }) => !below.includes(id));
      return tree.save(Object.assign(node, { parent }));
    }),
    on('a removal', (tree, node) => tree.remove(node)),
  ];
}

export const failingWrites: Record<string, Scenario> = {
  'a repeated primary key': async (m) => m.insert(Tag, { code: (await firstTag(m)).code }),
  'a repeated key in another schema': async (m) =>
    m.insert(Vote, await m.find(Vote, { order: { userId: 'ASC', postId: 'ASC' }, take: 1 })),
  'a repeated unique column': async (m) => m.save(User, newUser((await allUsers(m))[0]!.email)),
  'a repeated pair': (m) => m.insert(Post, [newPost(), newPost()]),
  'a repeated value in a partial index': (m) =>
    m.insert(
      User,
      ['a', 'b'].map((email) => ({ ...newUser(email), nickname: 'same' })),
    ),
  'a shared one-to-one side': async (m) =>
    m.save(User, { ...newUser(), profile: (await allUsers(m)).find((it) => it.profile)!.profile }),
  'a repeated link': async (m) => {
    const { id, tags } = (await allPosts(m)).find((it) => it.tags.length > 0)!;
    return m
      .createQueryBuilder()
      .relation(Post, 'tags')
      .of(id)
      .add(tags.map(({ code }) => code).sort()[0]);
  },
  'a missing parent': (m) => m.insert(Post, { ...newPost(), authorId: 999 }),
  'a missing composite parent': (m) => m.insert(Dispute, { vote: { userId: 0, postId: 0 } }),
  'a missing deferred parent': writeAndRead(
    (m) => m.insert(Vote, { userId: 1, postId: 999, direction: 'up' }),
    (m) => m.query('SET CONSTRAINTS ALL IMMEDIATE'),
  ),
  'a parent that is still referenced': async (m) => m.delete(User, (await m.findOneByOrFail(Post, { id: 1 })).authorId),
  'clear of a referenced table': (m) => m.clear(Profile),
  'NULL in a required column': (m) => m.insert(Post, { slug: 'x', authorId: 1 }),
  'a failed check': (m) => m.update(User, 1, { age: -1 }),
  'text that is too long': (m) => m.insert(Tag, { code: 'x'.repeat(21) }),
  'a NUL character': (m) => m.insert(Tag, { code: 'a\0b' }),
  'a numeric overflow': (m) => m.update(Post, 1, { rating: '100' }),
  'an integer overflow in a generated column': (m) => m.update(Post, 1, { views: 2 ** 30 }),
  'an unknown label of a named enum': (m) => m.insert(Vote, { userId: 1, postId: 1, direction: 'sideways' }),
  'a value for an identity': (m) => m.query('INSERT INTO social.dispute VALUES (99, 1, 1)'),
  'an upsert on no key': (m) => m.upsert(Post, newPost(), ['title']),
  'an upsert of one row twice': (m) =>
    m.upsert(
      Tag,
      [
        { code: 'x', weight: 1 },
        { code: 'x', weight: 2 },
      ],
      ['code'],
    ),
  'a query after an error': writeAndRead(
    (m) => m.query('SELECT 1 / 0').catch(() => {}),
    (m) => m.count(Tag),
  ),
};
