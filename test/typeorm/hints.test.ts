import { HoloColumn, HoloIgnore, HoloTable, HoloVirtualColumn } from '@holorm/decorators';
import type { HoloOptions } from '@holorm/typeorm';
import { Column, Entity, ILike, JoinTable, ManyToMany, ManyToOne, PrimaryGeneratedColumn } from 'typeorm';
import { describe, expect, test } from 'vitest';
import { blog, Post, User } from './entities/blog.ts';
import { animals, trees } from './entities/hierarchies.ts';
import { distinct, entity, open } from './support/open.ts';

describe('precedence', () => {
  @Entity()
  @HoloTable({ size: 5 })
  class Item {
    @PrimaryGeneratedColumn() id: number;
    @Column('text', { nullable: true }) @HoloColumn({ valuesBundle: 'fruits', nullCount: 2 }) name: string | null;
  }
  const Plain = entity('Plain');

  test('decorators win over size', async () => {
    const { manager } = await open([Item, Plain], { size: 9 });
    expect([await manager.count(Item), await manager.count(Plain)]).toEqual([5, 9]);
  });

  test('entities win over decorators, key by key', async () => {
    const { manager } = await open([Item], { entities: { Item: { size: '3', columns: { name: { values: ['x'] } } } } });
    expect((await manager.find(Item)).map(({ name }) => name).sort()).toEqual([null, null, 'x']);
  });
});

test('options reach embedded properties, relations and enums', async () => {
  const { manager } = await open(blog, {
    entities: {
      User: {
        columns: { 'address.city': { values: ['Pécs'] }, profile: { nullRatio: 1 }, role: { values: ['editor'] } },
      },
    },
  });
  const users = await manager.find(User, { relations: { profile: true } });
  expect(distinct(users, (it) => `${it.address.city} ${it.profile} ${it.role}`)).toEqual(new Set(['Pécs null editor']));
  expect((await manager.update(User, 1, { role: 'admin' })).affected).toBe(1);
});

test('seed changes the rows, and now bounds the dates', async () => {
  const users = async (options: HoloOptions) => (await open(blog, options)).manager.find(User);
  expect(await users({ seed: 1 })).toEqual(await users({ seed: 1 }));
  expect(await users({ seed: 1 })).not.toEqual(await users({ seed: 2 }));
  for (const { createdAt } of await users({ now: '1999-06-01T00:00:00Z' }))
    expect(createdAt.getFullYear()).toBeLessThan(2000);
});

test('scanLimit stops a scan', async () => {
  const { manager } = await open(blog, { scanLimit: 100, entities: { Post: { size: 5000 } } });
  await expect(manager.findBy(Post, { title: ILike('%absent%') })).rejects.toThrow(/scanLimit/);
});

test('what is ignored is empty, or holds its default or NULL', async () => {
  class Audit {
    @Column('text', { nullable: true }) by: string | null;
  }
  @Entity()
  @HoloIgnore()
  class Session {
    @PrimaryGeneratedColumn() id: number;
  }
  @Entity()
  class Account {
    @PrimaryGeneratedColumn() id: number;
    @Column('int', { default: 7 }) @HoloIgnore() credit: number;
    @Column('text', { nullable: true }) @HoloIgnore() token: string | null;
    @Column(() => Audit) @HoloIgnore() audit: Audit;
    @ManyToOne(() => Session) session: Session | null;
    @ManyToMany(() => Account) @JoinTable() @HoloIgnore() friends: Account[];
  }
  const { manager } = await open([Session, Account]);
  expect(await manager.count(Session)).toBe(0);
  expect(await manager.find(Account, { relations: { session: true, friends: true } })).toEqual(
    Array(50).fill({ id: expect.any(Number), credit: 7, token: null, audit: { by: null }, session: null, friends: [] }),
  );
  expect(await manager.save(new Session())).toEqual({ id: 1 });
});

test('SQL sees virtual columns, and the ORM can still insert', async () => {
  @Entity()
  @HoloVirtualColumn({ name: 'shard', type: 'integer', values: [4] })
  @HoloVirtualColumn({ name: 'origin', type: 'text', values: ['import'], defaultValue: 'app' })
  class Order {
    @PrimaryGeneratedColumn() id: number;
  }
  const source = await open([Order], { size: 1 });
  await source.manager.save(new Order());
  expect(await source.manager.find(Order)).toEqual([{ id: 1 }, { id: 2 }]);
  expect((await source.query('SELECT * FROM "order" ORDER BY id')).map(Object.entries)).toEqual([
    Object.entries({ id: 1, shard: 4, origin: 'import' }),
    Object.entries({ id: 2, shard: null, origin: 'app' }),
  ]);
});

test('a renamed table answers to both names', async () => {
  @Entity()
  @HoloTable({ schema: 'legacy', name: 'people' })
  class Person {
    @PrimaryGeneratedColumn() id: number;
    @ManyToOne(() => Person) boss: Person | null;
  }
  const source = await open([Person]);
  await source.manager.save(Person, { boss: { id: 1 } });
  expect(await source.query('SELECT count(*) FROM legacy.people')).toEqual([{ count: '51' }]);
  await source.dropDatabase();
  expect(await source.manager.count(Person)).toBe(0);
});

test('a table may refuse writes', async () => {
  const { manager } = await open(blog, { entities: { Post: { writeable: false } } });
  await expect(manager.update(Post, 1, { views: 1 })).rejects.toThrow(/writeable/);
});

describe('a start fails, naming the place and the remedy,', () => {
  test.each<[object, RegExp]>([
    [{ sede: 1 }, /holoOptions: Unknown key 'sede'. Did you mean 'seed'/],
    [{ seed: 'x' }, /seed/],
    [{ entities: { Usr: {} } }, /Usr: There is no such entity. Did you mean 'User'/],
    [{ entities: JSON.parse('{"__proto__":{}}') }, /__proto__: There is no such entity/],
    [{ entities: { User: 5 } }, /User: This must be an object/],
    [{ entities: { User: { sise: 1 } } }, /User: Unknown key 'sise'. Did you mean 'size'/],
    [{ entities: { User: { size: 1.5 } } }, /User: size must be a whole number/],
    [{ entities: { User: { columns: { emial: {} } } } }, /User.emial: .* Did you mean 'email'/],
    [
      { entities: { User: { columns: { 'address.city': { valeus: [] } } } } },
      /User.address.city: .*Did you mean 'values'/,
    ],
    [{ entities: { User: { columns: { email: { name: 'x' } } } } }, /User.email: 'name' is the ORM's to say/],
    [{ entities: { User: { columns: { email: { valuesPattern: '[A-C]{2}' } } } } }, /User.email.* 9 values.* 30 rows/s],
    [{ entities: { User: { columns: { email: { nullCount: 1 } } } } }, /User.email: .*null/is],
    [{ entities: { User: { columns: { name: { ignore: true } } } } }, /User.name: .*default/s],
    [{ entities: { User: { size: 0 } } }, /Post.*User/s],
    [{ entities: { AuthorStats: { size: 1 } } }, /AuthorStats is a view/],
    [{ entities: { Cat: { size: 1 } } }, /Cat: Its rows are in the table of Animal/],
    [{ entities: { closure_node_closure: { size: 1 } } }, /follows from its tree/],
  ])('for %j', async (options, message) => {
    await expect(open([...blog, ...animals, ...trees], options)).rejects.toThrow(message);
  });

  test('for decorators that could have no effect, all at once', async () => {
    @Entity()
    @HoloTable({ rowCount: 5 } as object)
    @HoloVirtualColumn({ name: 'id', type: 'integer' })
    class Odd {
      @PrimaryGeneratedColumn() id: number;
      @HoloColumn({ values: [1] }) unmapped: number;
    }
    await expect(open([Odd])).rejects.toMatchObject({
      problems: [{ place: 'Odd' }, { place: 'Odd.unmapped' }, { place: 'Odd.id' }],
    });
  });
});
