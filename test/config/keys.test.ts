import { ConfigError, type Table, type TableConfig } from '@holorm/core';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkTables } from './laws.fixture.ts';
import { schemas } from './schemas.fixture.ts';
import { columnOf, id, problemsOf, refersTo, schemaOf, tablesOf, tally, textsOf } from './tables.fixture.ts';

const MAX = 2 ** 53 - 1;
const named = (...names: string[]) => names.map((name) => ({ name }));
const tuplesOf = (table: Table, ...names: string[]) => {
  const columns = names.map((name) => textsOf(table, name));
  return columns[0]!.map((_, row) => columns.map((texts) => texts[row]).join());
};

function checked(configs: TableConfig[]) {
  const tables = tablesOf(configs);
  checkTables(tables);
  return tables;
}

describe('a join table', () => {
  const school = (students: number, courses: number, size: object): TableConfig[] => [
    { name: 'students', size: students, columns: [id] },
    { name: 'courses', size: courses, columns: [{ name: 'id', type: 'uuid' }], primaryKey: ['id'] },
    {
      name: 'enrolments',
      ...size,
      columns: named('student', 'course'),
      primaryKey: ['student', 'course'],
      foreignKeys: [refersTo('students', ['student']), refersTo('courses', ['course'])],
    },
  ];

  it('can hold every pair', () => {
    expect(new Set(tuplesOf(checked(school(5, 4, { size: 20 }))[2]!, 'student', 'course')).size).toBe(20);
  });

  it('refuses one row more, and names the key', () => {
    expect(problemsOf(() => tablesOf(school(5, 4, { size: 21 })))).toEqual([
      'app.enrolments: The primary key enrolments_pkey (student, course) must differ in every row, but app.students has 5 rows and app.courses has 4 rows, which makes 20 combinations for 21 rows. Allow more values, or lower the size to 20.',
    ]);
  });

  it('shrinks to its pairs if its size is not stated', () => {
    expect(checked(school(5, 4, {}))[2]!.size).toBe(20);
  });

  it('fills any count of pairs, evenly over one side at least', async () => {
    const side = fc.integer({ min: 1, max: 20 });
    const fills = fc.property(side, side, fc.nat(), (students, courses, pick) => {
      const size = 1 + (pick % (students * courses));
      const table = checked(school(students, courses, { size }))[2]!;
      const excess = (name: string, parents: number) =>
        Math.max(...tally(textsOf(table, name)).values()) - Math.ceil(size / parents);
      expect([excess('student', students), excess('course', courses)]).toContain(0);
    });
    await fc.assert(fills, { seed: 1 });
  });

  it.each([
    [1e9, 1000, 1e12],
    [7, MAX, MAX],
    [MAX, MAX, MAX],
    [1e13, 1e13, MAX],
  ])('of %d by %d with %d rows is sorted on both sides', (students, courses, size) => {
    const table = checked(school(students, courses, { size }))[2]!;
    expect(table.columns.map(({ source }) => source.order?.filled)).toEqual([size, size]);
  });
});

describe('tables of a tenant', () => {
  const scoped = (name: string, size: number, more: Partial<TableConfig> = {}): TableConfig => ({
    name,
    size,
    primaryKey: ['tenant', 'id'],
    ...more,
    columns: [{ name: 'tenant' }, { name: 'id', type: 'bigint' }, ...(more.columns ?? [])],
    foreignKeys: [refersTo('tenants', ['tenant']), ...(more.foreignKeys ?? [])],
  });
  const within = (table: string, column: string) => refersTo(table, ['tenant', column], ['tenant', 'id']);
  const tenants = { name: 'tenants', size: 5, columns: [id] };

  it.each([60, 1e12])('keep both keys, and each reference in its tenant, at %d rows', (size) => {
    const [, parts, stock] = checked([
      tenants,
      scoped('parts', size, { columns: named('code'), uniqueKeys: [{ columns: ['tenant', 'code'] }] }),
      scoped('stock', 3 * size, { columns: named('part'), foreignKeys: [within('parts', 'part')] }),
    ]);
    expect(columnOf(parts!, 'tenant').source.order!.upperBound(1)).toBe(size / 5);
    expect(columnOf(stock!, 'tenant').source.order!.upperBound(1)).toBe((3 * size) / 5);
  });

  it('join two tables in every pair of a tenant', () => {
    const links = {
      columns: named('a', 'b'),
      uniqueKeys: [{ columns: ['tenant', 'a', 'b'] }],
      foreignKeys: [within('as', 'a'), within('bs', 'b')],
    };
    const tables = checked([tenants, scoped('as', 20), scoped('bs', 30), scoped('links', 5 * 4 * 6, links)]);
    expect(new Set(tuplesOf(tables[3]!, 'tenant', 'a', 'b')).size).toBe(120);
  });

  it('number their rows within the tenant that a reference gave them', () => {
    const serials = { name: 'serial', valuesRange: [1, 20] };
    const keys = { uniqueKeys: [{ columns: ['tenant', 'serial'] }], foreignKeys: [within('parts', 'part')] };
    const tables = checked([
      tenants,
      scoped('parts', 50),
      scoped('stock', 100, { columns: [{ name: 'part' }, serials], ...keys }),
    ]);
    expect([...tally(textsOf(tables[2]!, 'serial')).values()]).toEqual(Array(20).fill(5));
  });

  const cycle = (users: number, teams: number) => [
    scoped('users', users, { columns: named('team'), foreignKeys: [within('teams', 'team')] }),
    scoped('teams', teams, { columns: [{ name: 'owner', nullable: true }], foreignKeys: [within('users', 'owner')] }),
  ];

  it('refer to each other', () => {
    expect(tally(textsOf(checked([tenants, ...cycle(100, 20)])[1]!, 'tenant')).size).toBe(5);
    expect(checked([tenants, ...cycle(MAX, 3)])[1]!.size).toBe(MAX);
  });

  it('refer to each other with no table of tenants', () => {
    const alone = cycle(100, 100).map((table) => ({
      ...table,
      columns: table.columns!.with(0, { name: 'tenant', type: 'uuid' }),
      foreignKeys: table.foreignKeys!.slice(1),
    }));
    expect(tally(textsOf(checked(alone)[0]!, 'tenant')).size).toBe(10);
  });

  it('form a tree in each tenant, with names unique among siblings', () => {
    const [, folders] = checked([
      tenants,
      scoped('folders', 200, {
        columns: [
          { name: 'parent', nullable: true },
          { name: 'name', values: ['a', 'b', 'c'] },
        ],
        uniqueKeys: [{ columns: ['tenant', 'parent', 'name'] }],
        foreignKeys: [within('folders', 'parent')],
      }),
    ]);
    expect(tally(textsOf(folders!, 'parent')).get(null)).toBe(5);
  });
});

it('gives a key that is also a reference the keys of its parents', () => {
  const profiles = {
    name: 'profiles',
    columns: named('user'),
    primaryKey: ['user'],
    foreignKeys: [refersTo('users', ['user'])],
  };
  const [users, table] = checked([{ name: 'users', size: 8, columns: [id] }, profiles]);
  expect(textsOf(table!, 'user')).toEqual(textsOf(users!, 'id'));
});

it('leaves a nullable reference NULL where parents run out', () => {
  const child = {
    size: 10,
    columns: [{ name: 'x', nullable: true, unique: true }],
    foreignKeys: [refersTo('p', ['x'])],
  };
  for (const size of [0, 3]) {
    const tables = checked([
      { name: 'p', size, columns: [id] },
      { name: 'c', ...child },
    ]);
    expect(tally(textsOf(tables[1]!)).get(null)).toBe(10 - size);
  }
});

it('refers only to the parents that `where` allows', () => {
  const references = { table: 'people', columns: ['id'], where: { column: 'kind', in: ['teacher'] } };
  const [people, lessons] = checked([
    { name: 'people', columns: [id, { name: 'kind', values: ['pupil', 'teacher', 'warden'] }] },
    { name: 'lessons', columns: named('x'), foreignKeys: [{ columns: ['x'], references }] },
  ]);
  const kinds = textsOf(people!, 'kind');
  expect(new Set(textsOf(lessons!).map((key) => kinds[Number(key) - 1]))).toEqual(new Set(['teacher']));
});

it('keeps tables of one name in two schemas apart', () => {
  const schema = (name: string, size: number) => ({ name, tables: [{ name: 'entry', size, columns: named('x') }] });
  const [sales, audit] = schemaOf({ schemas: [schema('sales', 10), schema('audit', 20)] }).tables;
  expect([sales!.size, audit!.size]).toEqual([10, 20]);
  expect(textsOf(sales!).filter((text) => textsOf(audit!).includes(text))).toEqual([]);
});

it.each([
  ['small', fc.oneof(fc.constantFrom(50, 50, 0, 1, 2), fc.nat(90)), 400],
  ['huge', fc.constantFrom(7, 1000, 1e6, 2 ** 32 + 1, 1e12, MAX), 100],
])('holds every key of a random schema of %s tables, or refuses it at start', async (_, sizes, numRuns) => {
  let built = 0;
  const holds = fc.property(schemas(sizes), (configs) => {
    let tables: readonly Table[];
    try {
      tables = tablesOf(configs);
    } catch (error) {
      return void expect(error).toBeInstanceOf(ConfigError);
    }
    built++;
    checkTables(tables);
    expect(tables.map(({ size }) => size)).toEqual(configs.map(({ size }, i) => size ?? tables[i]!.size));
  });
  await fc.assert(holds, { seed: 1, numRuns });
  expect(built).toBeGreaterThan(0.7 * numRuns);
});
