import { Entity, JoinTable, ManyToMany, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, test } from 'vitest';
import { blog, Post, Preference, User } from './entities/blog.ts';
import { distinct, entity, open, type Row } from './support/open.ts';

const UUID = /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;

test('a generated uuid key is distinct over computed and saved rows', async () => {
  const Token = entity('Token', { id: { type: 'uuid', primary: true, generated: 'uuid' }, note: { type: 'text' } });
  const tokens = (await open([Token], { size: 100 })).getRepository(Token);
  const saved: Row[] = await tokens.save([{ note: 'a' }, { note: 'b' }, { note: 'c' }]);
  const all = await tokens.find();
  expect(distinct(all, (it) => it.id).size).toBe(103);
  for (const { id } of all) expect(id).toMatch(UUID);
  expect(all).toEqual(expect.arrayContaining(saved));
});

test('narrow types fit and stay unique', async () => {
  const Narrow = entity('Narrow', {
    code: { type: 'char', length: 3, unique: true },
    email: { type: 'varchar', length: 12, unique: true },
    share: { type: 'numeric', precision: 3, scale: 2, unique: true },
    rank: { type: 'smallint', unique: true },
  });
  const rows = await (await open([Narrow], { entities: { Narrow: { size: 500 } } })).manager.find(Narrow);
  for (const name of ['code', 'email', 'share', 'rank']) expect(distinct(rows, (it) => it[name]).size).toBe(500);
  for (const { code, email, share, rank } of rows) {
    expect(code).toHaveLength(3);
    expect(String(email).length).toBeLessThanOrEqual(12);
    expect(share).toMatch(/^-?\d\.\d\d$/);
    expect(Math.abs(rank as number)).toBeLessThan(2 ** 15);
  }
});

describe('a table keyed on two references', () => {
  const Enrolment = entity(
    'Enrolment',
    { studentId: { type: 'int', primary: true }, courseId: { type: 'int', primary: true } },
    {
      relations: {
        student: { type: 'many-to-one', target: 'Student' },
        course: { type: 'many-to-one', target: 'Course' },
      },
    },
  );
  const start = (size?: number) =>
    open([entity('Student'), entity('Course'), Enrolment], {
      entities: { Student: { size: 5 }, Course: { size: 4 }, Enrolment: { size } },
    });

  test.each([20, undefined])('holds every pair once at the size %s', async (size) => {
    const rows = await (await start(size)).manager.find(Enrolment);
    expect(rows).toHaveLength(20);
    expect(distinct(rows, (it) => `${it.studentId} ${it.courseId}`).size).toBe(20);
  });

  test('fails at start with a row too many, naming the key', async () => {
    await expect(start(21)).rejects.toThrow(/Enrolment.*studentId.*courseId/s);
  });
});

test('a reference stays in its tenant while both unique keys hold', async () => {
  const key = { type: 'int', primary: true } as const;
  const Part = entity(
    'Part',
    { tenant: key, id: key, code: { type: 'varchar' } },
    { uniques: [{ columns: ['tenant', 'code'] }] },
  );
  const joinColumn = [
    { name: 'tenant', referencedColumnName: 'tenant' },
    { name: 'partId', referencedColumnName: 'id' },
  ];
  const Stock = entity(
    'Stock',
    { tenant: { type: 'int' }, partId: { type: 'int' } },
    { relations: { part: { type: 'many-to-one', target: 'Part', joinColumn, nullable: false } } },
  );
  const { manager } = await open([Part, Stock], { size: 200 });
  const parts = await manager.find(Part);
  expect(distinct(parts, (it) => `${it.tenant} ${it.id}`).size).toBe(200);
  expect(distinct(parts, (it) => `${it.tenant} ${it.code}`).size).toBe(200);
  const stock = await manager.find(Stock, { relations: { part: true } });
  expect(stock).toHaveLength(200);
  for (const { tenant, partId, part } of stock) expect(part).toMatchObject({ tenant, id: partId });
});

describe('sizes that no hint gives', () => {
  const Passport = entity('Passport');
  const Citizen = entity(
    'Citizen',
    {},
    {
      relations: { passport: { type: 'one-to-one', target: 'Passport', joinColumn: true, nullable: false } },
    },
  );

  test('shrink to the other side of a one-to-one relation', async () => {
    expect(await (await open(blog)).manager.count(Preference)).toBe(30);
  });

  test('grow to the other side of a one-to-one relation', async () => {
    const { manager } = await open([Citizen, Passport], { entities: { Citizen: { size: 1e9 } } });
    const last = await manager.findOneOrFail(Citizen, { where: { id: 1e9 }, relations: { passport: true } });
    expect(last.passport).toEqual({ id: expect.any(Number) });
    expect(await manager.existsBy(Passport, { id: 1e9 })).toBe(true);
  });

  test('shrink to the labels of a unique enum', async () => {
    const Role = entity('Role', { name: { type: 'enum', enum: ['a', 'b', 'c'], unique: true } });
    expect(await (await open([Role])).manager.count(Role)).toBe(3);
  });

  test('give a join table a few links a row, unless it is sized by its relation', async () => {
    const links = async (size?: number) =>
      (await open(blog, { entities: { 'Post.tags': { size } } })).query('SELECT count(*)::int FROM post_tags_tag');
    expect(await links()).toEqual([{ count: 240 }]);
    expect(await links(7)).toEqual([{ count: 7 }]);
  });

  test('are all 0 when size is 0', async () => {
    const { manager } = await open([Citizen, Passport], { size: 0 });
    expect([await manager.count(Citizen), await manager.count(Passport)]).toEqual([0, 0]);
    expect(await manager.save(Passport, {})).toEqual({ id: 1 });
  });
});

test('a relation with no constraint finds its rows, and takes any key', async () => {
  @Entity()
  class Log {
    @PrimaryGeneratedColumn() id: number;
    @ManyToOne(() => User, { nullable: false, createForeignKeyConstraints: false }) user: User;
    @ManyToMany(() => Post, { createForeignKeyConstraints: false }) @JoinTable() posts: Post[];
  }
  const { manager } = await open([...blog, Log]);
  const logs = await manager.find(Log, { relations: { user: true, posts: true }, withDeleted: true });
  for (const { user } of logs) expect(user).toBeInstanceOf(User);
  expect(logs.flatMap(({ posts }) => posts).filter((it) => it instanceof Post)).toHaveLength(150);
  expect((await manager.insert(Log, { user: { id: 9999 } })).identifiers).toEqual([{ id: 51 }]);
});

test('two tables may refer to each other through a nullable link', async () => {
  const Team = entity(
    'Team',
    {},
    { relations: { captain: { type: 'one-to-one', target: 'Player', joinColumn: true } } },
  );
  const Player = entity(
    'Player',
    {},
    { relations: { team: { type: 'many-to-one', target: 'Team', nullable: false } } },
  );
  const teams = await (await open([Team, Player])).manager.find(Team, { relations: { captain: { team: true } } });
  const captains = teams.flatMap(({ captain }) => (captain ? [captain as Row] : []));
  expect(captains.length).toBeGreaterThan(25);
  expect(distinct(captains, (it) => it.id).size).toBe(captains.length);
  for (const { team } of captains) expect(team).toEqual({ id: expect.any(Number) });
});

test('an entity may map a join table', async () => {
  const Link = entity(
    'Link',
    {
      postId: { type: 'int', primary: true },
      tagCode: { type: 'varchar', length: 20, primary: true },
      note: { type: 'text', default: '' },
    },
    { tableName: 'post_tags_tag', synchronize: false },
  );
  const { manager } = await open([...blog, Link]);
  const links = await manager.find(Link);
  const posts = await manager.find(Post, { relations: { tags: true } });
  expect(distinct(links, (it) => `${it.postId} ${it.tagCode}`)).toEqual(
    new Set(posts.flatMap(({ id, tags }) => tags.map(({ code }) => `${id} ${code}`))),
  );
  expect(links.length).toBeGreaterThan(0);
});
