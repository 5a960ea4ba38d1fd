import { DefaultNamingStrategy, EntitySchema, type ObjectLiteral, type TreeRepository } from 'typeorm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AuthorStats, BusyAuthor, blog, Post, User } from './entities/blog.ts';
import {
  Animal,
  animals,
  Basket,
  Cat,
  ClosureNode,
  Dog,
  NestedNode,
  PathNode,
  Puppy,
  trees,
} from './entities/hierarchies.ts';
import { Specimen } from './entities/specimen.ts';
import { distinct, entity, open, type Row } from './support/open.ts';

describe('with no hints', () => {
  test('rows are at their first version, and few are soft-deleted', async () => {
    const { manager } = await open(blog, { entities: { User: { size: 100 } } });
    expect(distinct(await manager.find(Post), (it) => it.version)).toEqual(new Set([1]));
    const users = await manager.find(User);
    expect(users).toHaveLength(96);
    for (const { createdAt, updatedAt } of users) expect(+updatedAt).toBeGreaterThanOrEqual(+createdAt);
  });

  test.each([
    [{}, 20],
    [{ nullRatio: 0.5 }, 500_000_000],
  ])('of a billion rows with the hint %o, %d are soft-deleted', async (deletedAt, deleted) => {
    const Note = entity('Note', { deletedAt: { type: 'timestamptz', deleteDate: true, nullable: true } });
    const { manager } = await open([Note], { entities: { Note: { size: 1e9, columns: { deletedAt } } } });
    expect(await manager.count(Note)).toBe(1e9 - deleted);
  });

  test("TypeORM's simple types parse", async () => {
    for (const row of await (await open([Specimen])).manager.find(Specimen)) {
      expect(row.simple_array).toEqual(expect.arrayContaining([expect.stringMatching(/\S/)]));
      expect(row.simple_json).toBeTypeOf('object');
      expect(['a', 'b']).toContain(row.simple_enum);
      expect([10, 2, 33]).toContain(row.level);
    }
  });

  test.each<[string, (text: string) => unknown, unknown]>([
    ['any text', (text) => text.toUpperCase(), expect.stringMatching(/^[A-Z]+-[A-Z]+$/)],
    ['JSON', JSON.parse, { label: expect.any(String) }],
    ['a JSON array', (text) => new Set(JSON.parse(text)).size, 3],
    ['a list of numbers', (text) => text.split(',').map(Number).every(Number.isFinite) || Number.NaN, true],
    ['a big integer', BigInt, expect.any(BigInt)],
    ['a URL', (text) => new URL(text).host, 'example.com'],
  ])('a transformer that reads %s from text gets it', async (_name, from, expected) => {
    const Coded = entity('Coded', { value: { type: 'text', unique: true, transformer: { from, to: String } } });
    const rows = await (await open([Coded])).manager.find(Coded);
    expect(rows.map(({ value }) => value)).toEqual(Array(50).fill(expected));
  });

  test.each<[string, object, unknown]>([
    ['vector', { length: 3 }, [1, 2.5, 3]],
    ['halfvec', { length: 2 }, [1, 2]],
    ['hstore', { hstoreType: 'object' }, { a: 'b' }],
    ['ltree', {}, 'top.science'],
    ['cube', {}, [1, 2]],
    ['jsonpath', {}, '$."a"[*]'],
    ['xml', {}, '<a>b</a>'],
    ['geometry', { spatialFeatureType: 'Point', srid: 4326 }, { type: 'Point', coordinates: [19, 47.5] }],
    [
      'geography',
      { spatialFeatureType: 'Polygon' },
      {
        type: 'Polygon',
        coordinates: [
          [
            [0, 0],
            [1, 0],
            [1, 1],
            [0, 0],
          ],
        ],
      },
    ],
  ])('a column of type %s has values of its form, and round-trips', async (type, options, value) => {
    const Rare = entity('Rare', { value: { type: type as 'text', ...options } });
    const rows = (await open([Rare])).getRepository(Rare);
    const computed = await rows.findOneByOrFail({ id: 1 });
    expect(computed.value?.constructor).toBe(value?.constructor);
    if (type.startsWith('geo')) expect(computed.value).toMatchObject({ type: (value as Row).type });
    await rows.save([{ value }, { value: computed.value }]);
    expect(await rows.findOneBy({ id: 51 })).toMatchObject({ value });
    expect(await rows.findOneBy({ id: 52 })).toMatchObject({ value: computed.value });
  });

  test.each(['LineString', 'MultiPoint', 'MultiLineString', 'MultiPolygon', 'PointZ'] as const)(
    'a geometry column for %s holds that kind, and refuses a plain point',
    async (spatialFeatureType) => {
      const Area = entity('Area', { value: { type: 'geometry', spatialFeatureType, srid: 4326 } });
      const areas = (await open([Area])).getRepository(Area);
      expect(distinct(await areas.find(), (it) => (it.value as Row).type)).toEqual(
        new Set([spatialFeatureType.replace('Z', '')]),
      );
      await expect(areas.save({ value: { type: 'Point', coordinates: [1, 2] } })).rejects.toMatchObject({
        code: '22023',
      });
    },
  );
});

describe('single-table inheritance', () => {
  test('gives every row a subclass, with its own columns and hints', async () => {
    const source = await open(animals);
    const all = await source.manager.find(Animal);
    expect(distinct(all, (it) => it.constructor)).toEqual(new Set([Cat, Dog, Puppy]));
    expect(
      await source.query(`SELECT kind, min(name), max(name), count(lives)::int AS lives, count(licence)::int AS licences,
        count(weeks)::int AS weeks FROM animal GROUP BY kind ORDER BY kind`),
    ).toEqual([
      { kind: 'Cat', min: 'Tom', max: 'Tom', lives: 20, licences: 0, weeks: 0 },
      { kind: 'Puppy', min: 'Pet', max: 'Pet', lives: 0, licences: 20, weeks: 20 },
      { kind: 'hound', min: 'Pet', max: 'Pet', lives: 0, licences: 20, weeks: 0 },
    ]);
    expect(await source.query(`SELECT id FROM animal WHERE kind = 'Cat' AND "rivalId" IS NOT NULL`)).toEqual([]);
  });

  test('points a relation to a subclass at rows of that subclass', async () => {
    const baskets = await (await open(animals)).manager.find(Basket, { relations: { cat: true } });
    expect(distinct(baskets, ({ cat }) => cat?.constructor)).toEqual(new Set([Cat]));
  });

  test('takes options for a subclass, which reach its own subclasses', async () => {
    const { manager } = await open(animals, { entities: { Dog: { columns: { name: { values: ['Rex'] } } } } });
    const names = distinct(await manager.find(Animal), (it) => `${it.constructor.name} ${it.name}`);
    expect(names).toEqual(new Set(['Cat Tom', 'Dog Rex', 'Puppy Rex']));
  });
});

test.each([ClosureNode, PathNode, NestedNode])('the tree of %o agrees with its parent links', async (target) => {
  const tree: TreeRepository<ObjectLiteral> = (await open(trees)).getTreeRepository(target);
  const nodes = await tree.find({ relations: { parent: true } });
  const parents = new Map(nodes.map(({ id, parent }) => [id, parent?.id]));
  const lineOf = (id?: number): number[] => (id === undefined ? [] : [id, ...lineOf(parents.get(id))]);
  expect(Math.max(...nodes.map(({ id }) => lineOf(id).length))).toBeGreaterThan(2);
  for (const node of nodes) {
    expect(distinct(await tree.findAncestors(node), (it) => it.id)).toEqual(new Set(lineOf(node.id)));
    expect(await tree.countDescendants(node)).toBe(nodes.filter(({ id }) => lineOf(id).includes(node.id)).length);
  }
});

describe('views', () => {
  test('follow writes, and materialized ones wait for a refresh', async () => {
    const source = await open(blog);
    const busy = await source.manager.count(BusyAuthor);
    expect(busy).toBeGreaterThan(0);
    await source.manager.deleteAll(Post);
    expect(distinct(await source.manager.find(AuthorStats), (it) => it.posts)).toEqual(new Set(['0']));
    expect(await source.manager.count(BusyAuthor)).toBe(busy);
    await source.query('REFRESH MATERIALIZED VIEW busy_author');
    expect(await source.manager.count(BusyAuthor)).toBe(0);
  });

  test('with no expression are served as tables', async () => {
    const Report = new EntitySchema<Row>({
      name: 'Report',
      type: 'view',
      synchronize: false,
      columns: { total: { type: 'int' } },
    });
    expect(await (await open([Report], { size: 2 })).manager.find(Report)).toEqual(
      Array(2).fill({ total: expect.any(Number) }),
    );
  });
});

describe('names', () => {
  test('two tables named entry keep apart in their schemas', async () => {
    const [sales, audit] = ['sales', 'audit'].map((schema) =>
      entity(schema, { note: { type: 'uuid' } }, { schema, tableName: 'entry' }),
    );
    const { manager } = await open([sales!, audit!], { entities: { sales: { size: 3 }, audit: { size: 5 } } });
    await manager.delete(sales!, 2);
    expect([await manager.count(sales!), await manager.count(audit!)]).toEqual([2, 5]);
    expect(await manager.findOneBy(sales!, { id: 1 })).not.toEqual(await manager.findOneBy(audit!, { id: 1 }));
  });

  test('follow the naming strategy, prefix and schema of the options', async () => {
    class Shouting extends DefaultNamingStrategy {
      override columnName(property: string, custom: string, prefixes: string[]): string {
        return super.columnName(property, custom, prefixes).toUpperCase();
      }
      override uniqueConstraintName(): string {
        return 'only_one';
      }
    }
    const Item = entity('Item', { code: { type: 'text', unique: true }, state: { type: 'enum', enum: ['on'] } });
    const options = { namingStrategy: new Shouting(), entityPrefix: 'app_', schema: 'Shop' };
    const source = await open(
      [Item],
      { entities: { Item: { size: 1, columns: { code: { values: ['x'] } } } } },
      options,
    );
    expect(
      await source.query(`SELECT * FROM "Shop".app_item WHERE "STATE" = 'on'::"Shop".app_item_state_enum`),
    ).toEqual([{ ID: 1, CODE: 'x', STATE: 'on' }]);
    await expect(source.manager.insert(Item, { code: 'x', state: 'on' })).rejects.toMatchObject({
      constraint: 'only_one',
    });
  });

  test('longer than the server allows are cut as it cuts them', async () => {
    const Long = entity('Long', { value: { type: 'int', name: 'é'.repeat(40) } }, { tableName: 't'.repeat(70) });
    const source = await open([Long], { size: 1 });
    const [row] = await source.query(`SELECT * FROM ${'t'.repeat(63)}`);
    expect(Object.keys(row)).toEqual(['id', 'é'.repeat(31)]);
  });
});

describe('writes', () => {
  test('keep the milliseconds of default timestamps', async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2031-02-03T04:05:06.789Z') });
    onTestFinished(() => void vi.useRealTimers());
    const Event = entity('Event', {
      precise: { type: 'timestamptz', precision: 3, default: () => 'current_timestamp(3)' },
      plain: { type: 'timestamptz', default: () => 'now()' },
    });
    const events = (await open([Event])).getRepository(Event);
    await events.save({});
    expect(await events.findOneBy({ id: 51 })).toEqual({ id: 51, precise: new Date(), plain: new Date() });
  });

  test('meet a check that uses the jsonb ? operator', async () => {
    const Doc = entity(
      'Doc',
      { body: { type: 'jsonb' } },
      { checks: [{ name: 'titled', expression: `body ? 'title'` }] },
    );
    const docs = (await open([Doc])).getRepository(Doc);
    await docs.insert({ body: { title: 'x' } });
    await expect(docs.insert({ body: { other: 1 } })).rejects.toMatchObject({ code: '23514', constraint: 'titled' });
  });
});

test('what is declared and not enforced is named in a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const exclusions = [{ name: 'no_overlap', expression: 'USING gist (during WITH &&)' }];
  await open([
    entity('Booking', { during: { type: 'tsrange' }, guest: { type: 'text', collation: 'de_DE' } }, { exclusions }),
  ]);
  expect(warn.mock.calls.map(([message]) => message)).toEqual([
    expect.stringMatching(/^Booking has the exclusion constraint "no_overlap"/),
    expect.stringMatching(/^Booking.guest has the collation "de_DE"/),
  ]);
});
