import { openDatabase } from '@holorm/files';
import { EntitySchema } from 'typeorm';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { entity, open } from './support/open.ts';

const DIALECTS = ['postgres', 'mysql', 'mariadb', 'better-sqlite3'] as const;
const on = (type: string) => ({ type, database: 'app' });

describe('defaults', () => {
  test("PostgreSQL's words for the present stand for the moment at which the table was made", async () => {
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-05-06T07:08:09Z') });
    onTestFinished(() => void vi.useRealTimers());
    const source = await open([
      entity('Log', {
        a: { type: 'timestamptz', default: 'now()' },
        b: { type: 'timestamp', default: 'NOW' },
        c: { type: 'date', default: 'tomorrow' },
        d: { type: 'time', default: () => "'now'::time" },
        e: { type: 'timestamp', default: 'yesterday' },
        f: { type: 'text', default: 'now()' },
      }),
    ]);
    vi.setSystemTime(new Date('2031-01-01'));
    expect(
      await source.query("INSERT INTO log DEFAULT VALUES RETURNING concat_ws('|', a, b, c, d, e, f) AS it"),
    ).toEqual([{ it: '2030-05-06 07:08:09+00|2030-05-06 07:08:09|2030-05-07|07:08:09|2030-05-05 00:00:00|now()' }]);
  });

  test.for(['mysql', 'mariadb'])('a list or an object is the default that it says on %s', async (type) => {
    const Doc = entity('Doc', {
      none: { type: 'json', default: [] },
      some: { type: 'json', default: { path: "it's C:\\" } },
      kept: { type: 'simple-json', default: ['a'] },
      tags: { type: 'simple-array', default: [] },
      blank: { type: 'text', nullable: true, default: () => '' },
    });
    const source = await open([Doc], { size: 0 }, on(type));
    await source.query('INSERT INTO doc (id) VALUES (1)');
    expect(await source.manager.find(Doc)).toEqual([
      { id: 1, none: [], some: { path: "it's C:\\" }, kept: ['a'], tags: [], blank: null },
    ]);
  });
});

test.for(DIALECTS)("a view's parameters stay values on %s", async (type) => {
  const odd = "it's :ids \\' OR 1 = 1 --";
  const Boat = entity('Boat', { name: { type: 'varchar' }, sold: { type: 'boolean' }, built: { type: 'date' } });
  const Chosen = new EntitySchema({
    name: 'Chosen',
    type: 'view',
    columns: { id: { type: 'int' } },
    expression: (source) =>
      source
        .createQueryBuilder()
        .select('b.id', 'id')
        .from(Boat, 'b')
        .where('b.name = :odd AND b.id IN (:...ids) AND b.sold = :sold', { odd, ids: [1, 2, 3, 4], sold: true })
        .andWhere("b.built < :day AND b.id-:less > 0 AND b.name <> ':odd'", { day: new Date('2020-06-01'), less: -1 }),
  });
  const { manager } = await open([Boat, Chosen], { size: 0 }, on(type));
  const boat = { name: odd, sold: true, built: '2020-01-01' };
  const others = [{ name: 'other' }, { sold: false }, { built: '2021-01-01' }, {}];
  for (const change of [{}, ...others]) await manager.insert(Boat, { ...boat, ...change });
  expect(await manager.find(Chosen)).toEqual([{ id: 1 }]);
});

test.for(['closure-table', 'materialized-path', 'nested-set'] as const)(
  'a %s whose parent is required has one root, which is its own parent',
  async (type) => {
    const relations = {
      parent: {
        type: 'many-to-one',
        target: 'Node',
        treeParent: true,
        joinColumn: { name: 'parentId' },
        inverseSide: 'children',
      },
      children: { type: 'one-to-many', target: 'Node', treeChildren: true, inverseSide: 'parent' },
    } as const;
    const Node = entity('Node', { parentId: { type: 'int' } }, { relations, trees: [{ type }] });
    const source = await open([Node]);
    expect(await source.query('SELECT id FROM node WHERE "parentId" = id')).toEqual([{ id: 1 }]);
    expect(await source.query('SELECT id FROM node WHERE "parentId" = 1 ORDER BY id')).toEqual(
      [1, 2, 3, 4].map((id) => ({ id })),
    );
    const root = await source.manager.findOneByOrFail(Node, { id: 1 });
    expect(await source.getTreeRepository(Node).countDescendants(root)).toBe(50);
  },
);

test('columns that name one enum share the labels of the first that lists any', async () => {
  const size = (labels?: string[]) => ({ type: 'enum', enumName: 'size', enum: labels }) as const;
  const source = await open([entity('Shirt', { a: size(['s', 'm', 'l']), b: size(['l', 'xl', 's']), c: size() })]);
  const labels = (name: string) => `array_agg(DISTINCT ${name} ORDER BY ${name})::text AS ${name}`;
  expect(await source.query(`SELECT ${['a', 'b', 'c'].map(labels)} FROM shirt`)).toEqual([
    { a: '{s,m,l}', b: '{s,l}', c: '{s,m,l}' },
  ]);
  await expect(source.query("UPDATE shirt SET b = 'xl'")).rejects.toThrow('invalid input value for enum size');
});

test('a kind of moment in a case agrees with the rest of its row', async () => {
  const moment = { type: 'timestamptz', nullable: true } as const;
  const Parcel = entity('Parcel', {
    sent: { type: 'boolean' },
    createdAt: { type: 'timestamptz' },
    a: moment,
    b: moment,
  });
  const only = (valuesKind) => ({ nullRatio: 1, when: [{ if: 'sent', valuesKind }] });
  const columns = { sent: { probability: 0.3 }, a: only('pastAt'), b: only('futureAt') };
  const source = await open([Parcel], { size: 100, entities: { Parcel: { columns } } });
  const counts = `count(a)::int AS a, count(b)::int AS b, bool_and(a > "createdAt" AND a <= '2026-01-01') AS past`;
  expect(await source.query(`SELECT sent, ${counts} FROM parcel GROUP BY 1 ORDER BY 1`)).toEqual([
    { sent: false, a: 0, b: 0, past: null },
    { sent: true, a: 30, b: 30, past: true },
  ]);
});

test('SQLite ignores unsigned, and a collation that Holorm lacks gives a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const Bin = entity('Bin', { count: { type: 'int', unsigned: true }, code: { type: 'text', collation: 'RTRIM' } });
  const { manager } = await open([Bin], {}, on('better-sqlite3'));
  await manager.insert(Bin, { count: -1, code: 'a' });
  expect(await manager.countBy(Bin, { count: -1 })).toBe(1);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('Bin.code has the collation "RTRIM"'), expect.anything());
});

test.for([
  ['postgres', 'numeric(8,2)', 'integer', '7', '8'],
  ['postgres', 'integer', 'bigint', '7', '8'],
  ['postgres', 'timestamp', 'date', "'2020-01-07'", "'2020-01-08'"],
  ['postgres', 'date', 'timestamp', "'2020-01-07'", "'2020-01-08'"],
  ['postgres', 'char(4)', 'text', "'a'", "'b'"],
  ['sqlite', 'integer', 'text', '7', '8'],
  ['sqlite', 'text', 'integer', '7', '8'],
])(
  'on %s, a key of type %s and a reference of type %s find each other',
  async ([dialect, key, reference, one, other]) => {
    const foreignKeys = [
      { columns: ['up'], references: { table: 'parent', columns: ['k'] }, onUpdate: 'cascade', onDelete: 'cascade' },
    ];
    const tables = [
      { name: 'parent', columns: [{ name: 'k', type: key }], primaryKey: ['k'] },
      { name: 'child', columns: [{ name: 'up', type: reference }], foreignKeys },
    ];
    const database = await openDatabase({
      dialect,
      tableDefaults: { size: 0, writeable: true },
      schemas: [{ name: 'public', tables }],
    });
    await database.query(`INSERT INTO parent VALUES (${one})`);
    await database.query(`INSERT INTO child VALUES (${one})`);
    await expect(database.query(`INSERT INTO child VALUES (${other})`)).rejects.toThrow(/foreign key/i);
    await database.query(`UPDATE parent SET k = ${other}`);
    expect((await database.query(`SELECT 1 FROM child WHERE up = ${other}`)).rowCount).toBe(1);
    await database.query(`DELETE FROM parent WHERE k = ${other}`);
    expect((await database.query('SELECT 1 FROM child')).rowCount).toBe(0);
  },
);
