import type { HoloOptions } from '@holorm/typeorm';
import { describe, expect, test } from 'vitest';
import { entity, open } from '../typeorm/support/open.ts';

const createdAt = { type: 'timestamptz', createDate: true } as const;
const toTenant = { relations: { tenant: { type: 'many-to-one', target: 'Tenant', nullable: false } } } as const;

function schema(type: object = {}, rest: object = {}) {
  const columns = {
    remarkableType: { type: 'varchar', ...type },
    remarkableId: { type: 'varchar' },
    createdAt,
  } as const;
  return [
    entity('Tenant'),
    entity('Essay', { createdAt, remarkCount: { type: 'int' } }, toTenant),
    entity('Sketch', { id: { type: 'uuid', primary: true }, createdAt }, toTenant),
    entity('Remark', { ...columns, slot: { type: 'int' } }, { ...toTenant, ...rest }),
  ];
}

const PARENTS = `(SELECT 'essay' AS type, id::text, "tenantId", "createdAt" FROM essay
  UNION ALL SELECT 'sketch', id::text, "tenantId", "createdAt" FROM sketch)`;

async function linksIn(entities: ReturnType<typeof schema>, hints: HoloOptions['entities'] = {}) {
  const source = await open(entities, { edition: 2, entities: { Remark: { size: 120 }, ...hints } });
  const sql = `SELECT r."remarkableType" AS type, count(*) = count(p.id) AS found,
      bool_and(p."tenantId" = r."tenantId" AND p."createdAt" <= r."createdAt") AS agrees
    FROM remark r LEFT JOIN ${PARENTS} p ON p.type = lower(r."remarkableType"::text) AND p.id = r."remarkableId" GROUP BY 1 ORDER BY 1`;
  return { source, links: await source.query(sql) };
}

const sound = (...types: string[]) => types.map((type) => ({ type, found: true, agrees: true }));

describe('a type and an id', () => {
  test('lead to older rows of the same tenant, in likely tables', async () => {
    expect((await linksIn(schema())).links).toEqual(sound('Essay', 'Sketch'));
  });

  test('follow the tables that an enum, a default or a hint names', async () => {
    const labelled = schema({ type: 'enum', enum: ['ESSAY', 'SKETCH', 'NOTHING'] });
    expect((await linksIn(labelled)).links).toEqual(sound('ESSAY', 'SKETCH'));
    expect((await linksIn(schema({ default: 'sketch' }))).links).toEqual(sound('sketch'));
    const hinted = { Remark: { columns: { remarkableType: { values: ['essay'] } } } };
    expect((await linksIn(schema(), hinted)).links).toEqual(sound('essay'));
  });

  test("count toward a parent's counter only in the rows of its type", async () => {
    const { source } = await linksIn(schema());
    const sql = `SELECT "remarkCount" AS stated,
      (SELECT count(*)::int FROM remark WHERE "remarkableType" = 'Essay' AND "remarkableId" = e.id::text) AS counted FROM essay e`;
    for (const { stated, counted } of await source.query(sql)) expect(stated).toBe(counted);
  });

  test('leave out a table that has no rows', async () => {
    expect((await linksIn(schema(), { Essay: { size: 0 } })).links).toEqual(sound('Sketch'));
  });

  test('keep a unique key that they are part of, and show no column or key of their own', async () => {
    const columns = ['remarkableType', 'remarkableId', 'slot'];
    const { source, links } = await linksIn(schema({}, { uniques: [{ columns }] }));
    expect(links).toEqual(sound('Essay', 'Sketch'));
    const rows = await source.query('SELECT * FROM remark');
    expect(new Set(rows.map((row: Record<string, unknown>) => columns.map((it) => row[it]).join())).size).toBe(120);
    expect(Object.keys(rows[0])).toHaveLength(6);
    const again = source.getRepository('Remark').insert({ ...rows[0], id: undefined, tenant: { id: 1 } });
    await expect(again).rejects.toThrow(/duplicate key/);
  });

  test('do without a table that is too small for a key, and without parents if all are', async () => {
    const unique = (): ReturnType<typeof schema> =>
      schema({}, { uniques: [{ columns: ['remarkableType', 'remarkableId'] }] });
    expect((await linksIn(unique(), { Essay: { size: 3 } })).links).toEqual(sound('Sketch'));
    const { source } = await linksIn(unique(), { Essay: { size: 3 }, Sketch: { size: 3 } });
    const pairs = await source.query('SELECT DISTINCT "remarkableType", "remarkableId" FROM remark');
    expect(pairs).toHaveLength(120);
  });

  test('may lead to their own table', async () => {
    const { source } = await linksIn(schema(), { Remark: { columns: { remarkableType: { values: ['Remark'] } } } });
    const sql =
      'SELECT count(*) = count(p.id) AS found FROM remark r LEFT JOIN remark p ON p.id::text = r."remarkableId"';
    expect(await source.query(sql)).toEqual([{ found: true }]);
  });

  test('follow a pinned parent to its own key', async () => {
    const id = '00000000-0000-4000-8000-000000000001';
    const { links } = await linksIn(schema(), { Sketch: { size: 8, rows: [{ id }] }, Essay: { rows: [{ id: 900 }] } });
    expect(links).toMatchObject([{ found: true }, { found: true }]);
  });

  test('may be pinned together, to a parent that is there', async () => {
    const pin = (row: object) => linksIn(schema(), { Remark: { rows: [row] } });
    const row = { remarkableType: 'Essay', remarkableId: '3' };
    const { source } = await pin(row);
    expect(await source.query('SELECT * FROM remark WHERE id = 1')).toMatchObject([row]);
    await expect(pin({ ...row, remarkableId: '999' })).rejects.toThrow("No row of Essay has the key '999'");
    await expect(pin({ remarkableId: '3' })).rejects.toThrow('remarkableId means nothing without remarkableType');
  });

  test('are looked up among a billion rows with no scan', async () => {
    const entities = { Remark: { size: 1e9 }, Essay: { size: 1e8 }, Sketch: { size: 1e8 } };
    const source = await open(schema(), { edition: 2, scanLimit: 10_000, entities });
    const [{ id, remarkableType, remarkableId }] = await source.query('SELECT * FROM remark WHERE id = 123456789');
    const sql = 'SELECT id FROM remark WHERE "remarkableType" = $1 AND "remarkableId" = $2';
    expect(await source.query(sql, [remarkableType, remarkableId])).toContainEqual({ id });
  });

  test('are left alone if the id has a hint', async () => {
    const { links } = await linksIn(schema(), { Remark: { columns: { remarkableId: { values: ['none'] } } } });
    expect(links).not.toContainEqual(expect.objectContaining({ found: true }));
  });
});
