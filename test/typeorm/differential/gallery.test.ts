import type { EntityManager, EntityMetadata, ObjectLiteral } from 'typeorm';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Flag, gallery, Timeline } from '../entities/gallery.ts';
import { open } from '../support/open.ts';
import { type DataSources, openDataSources } from './data-sources.ts';

type EntityScenario = (manager: EntityManager, entity: EntityMetadata) => Promise<unknown>;

const byKey = ({ primaryColumns }: EntityMetadata) => ({
  order: Object.fromEntries(primaryColumns.map(({ propertyName }) => [propertyName, 'ASC' as const])),
});
const withRelations = ({ relations }: EntityMetadata) => ({
  relations: Object.fromEntries(relations.map(({ propertyName }) => [propertyName, true])),
});
const first = async (m: EntityManager, entity: EntityMetadata): Promise<ObjectLiteral> =>
  (await m.find(entity.target, { ...byKey(entity), take: 1 }))[0]!;

async function allCounts(m: EntityManager): Promise<unknown> {
  const counts = m.dataSource.entityMetadatas.map(
    ({ tableName }, i) => `(SELECT count(*) FROM "${tableName}") AS t${i}`,
  );
  return m.query(`SELECT ${counts}`);
}

/** What a generic admin panel would do with any entity. */
const scenarios: Record<string, EntityScenario> = {
  'a page with every relation': (m, it) =>
    m.findAndCount(it.target, { ...byKey(it), ...withRelations(it), skip: 1, take: 9 }),
  'relations by separate queries': (m, it) =>
    m.find(it.target, { ...byKey(it), ...withRelations(it), relationLoadStrategy: 'query', take: 5 }),
  'a save of an unchanged row': async (m, it) => m.save(it.target, await first(m, it)),
  'a removal, and all that it takes along': async (m, it) => [
    await m.remove(it.target, await first(m, it)),
    await allCounts(m),
  ],
  'a deletion of all rows': async (m, it) => [await m.deleteAll(it.target), await allCounts(m)],
  'a row put back': async (m, it) => {
    const columns = it.columns
      .filter(({ asExpression }) => !asExpression)
      .map(({ databaseName }) => `"${databaseName}"`);
    const key = it.primaryColumns.map(({ databaseName }) => `"${databaseName}"`);
    return m.query(`INSERT INTO "${it.tableName}" (${columns}) SELECT ${columns} FROM "${it.tableName}" ORDER BY ${key} LIMIT 1
      ON CONFLICT (${key}) DO UPDATE SET ${columns.map((name) => `${name} = EXCLUDED.${name}`)} RETURNING *`);
  },
};

describe('as on PostgreSQL,', () => {
  let pair: DataSources;
  beforeAll(async () => {
    pair = await openDataSources(gallery);
  });
  afterAll(() => pair?.close());

  describe.each(gallery.filter((it) => it !== Timeline).map((it) => it.name))('%s:', (name) => {
    test.each(Object.entries(scenarios))('%s', async (_name, scenario) => {
      const { mock, real } = await pair.run((m) => scenario(m, m.dataSource.getMetadata(name)));
      expect(real).toHaveProperty('value');
      expect(mock).toStrictEqual(real);
    });
  });

  test('the materialized view', async () => {
    const { mock, real } = await pair.run((m) => m.find(Timeline, { order: { ownerId: 'ASC', month: 'ASC' } }));
    expect(real).toHaveProperty('value.0.assets');
    expect(mock).toStrictEqual(real);
  });
});

test.each([1, 2, 3, 1000, 1e9])('at the size %d, every entity gives a row with all its relations', async (size) => {
  const source = await open(gallery, { size, scanLimit: 10_000 });
  for (const target of gallery.filter((it) => it !== Timeline && it !== Flag)) {
    const entity = source.getMetadata(target);
    const rows = source.getRepository<ObjectLiteral>(target);
    const [row] = await rows.createQueryBuilder().limit(1).getMany();
    const found = await rows.findOne({ where: entity.getEntityIdMap(row), ...withRelations(entity) });
    expect(found, target.name).toBeInstanceOf(target);
    expect(found, target.name).toMatchObject(entity.getEntityIdMap(row)!);
  }
});
