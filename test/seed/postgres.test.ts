import { seedDatabase } from '@holorm/seed';
import { describe, expect, test } from 'vitest';
import { id, mockOf, staffTables } from './support/staff-tables.ts';
import { countOf, expectSameRows, targetNamed } from './support/targets.ts';
import { asRole } from './support/users.ts';

async function targetWith(schema: string) {
  const real = await targetNamed('PGlite').open();
  await real.script(schema);
  return real;
}

const mockWith = (type: string, values: unknown[]) =>
  mockOf([{ name: 't', size: values.length, columns: [{ name: 'x', type, mode: 'fixed', values }] }]);

const nextIn = async (real) => (await real.query('INSERT INTO t DEFAULT VALUES RETURNING x::text'))[0][0];

describe('a sequence', () => {
  const drawing = (type: string, expression = "nextval('s')", options = '') =>
    `CREATE SEQUENCE s ${options}; CREATE TABLE t (x ${type} DEFAULT ${expression})`;

  test.for([
    ['CREATE TABLE t (x serial); ALTER SEQUENCE t_x_seq RESTART WITH 5000', 'integer', [1, 2], '5000'],
    ["CREATE TABLE t (x serial); SELECT setval('t_x_seq', 90)", 'integer', [1, 2], '91'],
    [
      'CREATE TABLE t (x int GENERATED ALWAYS AS IDENTITY (START 1000)); ALTER TABLE t ALTER x RESTART 1',
      'integer',
      [1, 7],
      '8',
    ],
    [drawing('numeric(12)'), 'numeric(12)', [3, 40], '41'],
    [drawing('float8'), 'double precision', [3, 40, 50.5], '41'],
    [drawing('bigint'), 'bigint', ['9007199254740993'], '9007199254740994'],
    [drawing('text'), 'text', ['9', '10', 'none'], '11'],
    [drawing('int', "nextval('s'::text)"), 'integer', [4], '5'],
    [drawing('int', "nextval('s') * 10 + 3"), 'integer', [13, 57], '63'],
    [drawing('text', "'INV-' || lpad(nextval('s')::text, 5, '0')"), 'text', ['INV-00012', 'OLD-00900'], 'INV-00013'],
    [drawing('text', "'2024' || nextval('s')"), 'text', ['20247', '202431'], '202432'],
    [drawing('int', undefined, 'INCREMENT -1'), 'integer', [5, -2, -9], '-10'],
    [drawing('int', undefined, 'INCREMENT -1 START -50'), 'integer', [1, -2], '-50'],
    [drawing('int', undefined, 'INCREMENT -1 MAXVALUE 100'), 'integer', [100, 98], '97'],
    [drawing('int', undefined, 'INCREMENT 10 START 3'), 'integer', [25], '33'],
    [drawing('text', "'N' || nextval('s')::int"), 'text', ['N3', 'N99999999999'], 'N4'],
    [
      `CREATE FUNCTION f() RETURNS int LANGUAGE plpgsql AS $$BEGIN RETURN NEXTVAL('s'); END$$; ${drawing('int', 'f()')}`,
      'integer',
      [6],
      '7',
    ],
    [drawing('int', undefined, 'CACHE 20'), 'integer', [4], '5'],
    [
      "CREATE SEQUENCE s; CREATE DOMAIN a AS int NOT NULL DEFAULT nextval('s'); CREATE DOMAIN b AS a; CREATE TABLE t (x b)",
      'integer',
      [6],
      '7',
    ],
    [`CREATE SEQUENCE "it's"; CREATE TABLE t (x int DEFAULT nextval('"it''s"'))`, 'integer', [6], '7'],
  ] as const)('goes on after the rows: %s', async ([schema, type, values, next]) => {
    const real = await targetWith(schema);
    await seedDatabase(await mockWith(type, [...values]), real.target);
    expect(await nextIn(real)).toBe(next);
  });

  const far = "SELECT setval('t_x_seq', 90)";

  test.for([
    [`CREATE TABLE t (x serial); ${far}`, [1, 2], '3'],
    [`CREATE TABLE t (x serial); ${far}`, [1, 200], '201'],
    [`CREATE TABLE t (x serial) PARTITION BY RANGE (x); CREATE TABLE p PARTITION OF t DEFAULT; ${far}`, [2], '3'],
    ['CREATE TABLE t (x int GENERATED ALWAYS AS IDENTITY (START 1000))', [7], '8'],
    ['CREATE TABLE t (x int GENERATED ALWAYS AS IDENTITY (MINVALUE 10 START 1000))', [7], '10'],
    ['CREATE TABLE t (x int GENERATED ALWAYS AS IDENTITY (INCREMENT 10 START 103))', [25], '33'],
    ['CREATE TABLE t (x int GENERATED ALWAYS AS IDENTITY (INCREMENT -1 START -50))', [-2], '-3'],
    [drawing('int', undefined, 'START 90'), [2], '90'],
    [`CREATE TABLE t (x serial); CREATE TABLE u (y int DEFAULT nextval('t_x_seq')); ${far}`, [2], '91'],
    [`CREATE TABLE t (x serial); CREATE DOMAIN d AS int DEFAULT nextval('t_x_seq'); ${far}`, [2], '91'],
  ] as const)("goes back under truncate if it is the table's alone: %s, %j", async ([schema, values, next]) => {
    const real = await targetWith(schema);
    await seedDatabase(await mockWith('integer', [...values]), real.target, { truncate: true });
    expect(await nextIn(real)).toBe(next);
  });

  test('stays under truncate for a user who does not own it', async () => {
    const [mock, real] = [await mockWith('integer', [2]), await targetWith(`CREATE TABLE t (x serial); ${far}`)];
    await asRole(real, 'GRANT ALL ON t, t_x_seq TO app', () => seedDatabase(mock, real.target, { truncate: true }));
    expect(await nextIn(real)).toBe('91');
  });

  test('that tables share passes the rows of all', async () => {
    const real = await targetWith(`${drawing('int')}; CREATE TABLE u (x int DEFAULT nextval('s'))`);
    const table = (name: string, size: number) => ({ name, size, columns: [{ ...id, name: 'x' }] });
    await seedDatabase(await mockOf([table('u', 30), table('t', 4)]), real.target);
    expect(await nextIn(real)).toBe('31');
  });

  test.for(['USAGE', 'USAGE, SELECT', 'UPDATE', 'ALL'])('is moved with %s, though not by a dry run', async (rights) => {
    const [mock, real] = [await mockWith('integer', [1, 20]), await targetWith(drawing('int'))];
    await asRole(real, `GRANT ALL ON t TO app; GRANT ${rights} ON s TO app`, async () => {
      await seedDatabase(mock, real.target, { dryRun: true });
      await real.script('RESET ROLE');
      expect(await real.query('SELECT is_called FROM s')).toEqual([[false]]);
      await real.script('SET ROLE app');
      await seedDatabase(mock, real.target);
    });
    expect(await nextIn(real)).toBe('21');
  });

  test.for([true, false])('that the user cannot move is refused (dryRun: %s)', async (dryRun) => {
    const [mock, real] = [await mockWith('integer', [1]), await targetWith(drawing('int'))];
    await asRole(real, 'GRANT ALL ON t TO app', () =>
      expect(seedDatabase(mock, real.target, { dryRun })).rejects.toThrow(/sequence s must move past 1. Grant/),
    );
  });

  test('that a default or a trigger draws from stays where it was after a dry run', async () => {
    const mock = await mockWith('integer', [1, 2]);
    const real = await targetWith('CREATE TABLE t (x serial, y serial UNIQUE); CREATE TABLE log (n serial)');
    const drawn = 'SELECT sequencename FROM pg_sequences WHERE last_value IS NOT NULL';
    await asRole(real, 'GRANT ALL ON t, t_x_seq, t_y_seq TO app', () =>
      seedDatabase(mock, real.target, { dryRun: true }),
    );
    await real.script(`CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO log DEFAULT VALUES; RETURN NEW; END';
      CREATE TRIGGER logged AFTER INSERT ON t FOR EACH ROW EXECUTE FUNCTION f()`);
    await seedDatabase(mock, real.target, { dryRun: true });
    expect(await real.query(drawn)).toEqual([]);
    await seedDatabase(mock, real.target);
    expect(await real.query(drawn)).toHaveLength(3);
  });
});

describe('a column that would round or cut', () => {
  const nestings = (type: string) => [
    [type, ''],
    ['a', `CREATE DOMAIN a AS ${type};`],
    ['b', `CREATE DOMAIN a AS ${type}; CREATE DOMAIN b AS a;`],
    ['b[]', `CREATE DOMAIN a AS ${type}; CREATE DOMAIN b AS a;`, 'array'],
    ['b', `CREATE DOMAIN a AS ${type}[]; CREATE DOMAIN b AS a;`, 'array'],
    ['b', `CREATE DOMAIN a AS ${type}; CREATE DOMAIN b AS a[];`, 'array'],
  ];

  test.for([
    ['numeric(5,1)', 'numeric(5,2)', '1.20', '1.25'],
    ['numeric(5,-1)', 'integer', '120', '125'],
    ['real', 'double precision', '0.5', '0.123456789012'],
    ['varchar(3)', 'text', 'abc', 'abc  '],
    ['name', 'text', 'abc', 'x'.repeat(70)],
    ['"char"', 'text', 'a', 'abc'],
    ['money', 'numeric(6,3)', '1.250', '1.255'],
    ['timestamp(0)', 'timestamp', '2020-01-01 10:00:00', '2020-01-01 10:00:00.5'],
    ['date', 'timestamp', '2020-01-01 00:00:00', '2020-01-01 10:00:00'],
    ['time(0)', 'time', '10:00:00', '10:00:00.5'],
    ['timetz(0)', 'time', '10:00:00', '10:00:00.5'],
    ['interval(0)', 'interval', '1 second', '1.5 seconds'],
    ['interval day', 'interval', '1 day', '1 day 02:00:00'],
  ])('%s is refused for a %s, under any domains', async ([narrow, wide, fit, unfit]) => {
    for (const [type, domains, array] of nestings(narrow)) {
      const real = await targetWith(`${domains} CREATE TABLE t (x ${type})`);
      const seed = async (value: string) =>
        seedDatabase(await (array ? mockWith(`${wide}[]`, [[value]]) : mockWith(wide, [value])), real.target);
      await expect.soft(seed(unfit), `${domains} ${type}`).rejects.toMatchObject({ code: 'TARGET_MISMATCH' });
      await expect.soft(seed(fit), `${domains} ${type}`).resolves.toMatchObject({ rows: 1 });
    }
  });
});

describe('under row-level security', () => {
  const secured = (table: string, policy: string) =>
    `ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY; CREATE POLICY p ON ${table} ${policy};`;
  const ALL = 'GRANT ALL ON ALL TABLES IN SCHEMA public TO app; GRANT ALL ON ALL SEQUENCES IN SCHEMA public TO app';

  async function securedFirm(policy: string) {
    const real = await targetWith('');
    await seedDatabase(await mockOf(staffTables().map((table) => ({ ...table, size: 0 }))), real.target, {
      create: true,
    });
    await real.script(['teams', 'staff', 'notes'].map((table) => secured(table, policy)).join(''));
    return real;
  }

  test('rows that refer to later batches and to each other are written', async () => {
    const [mock, real] = [await mockOf(staffTables(7000)), await securedFirm('USING (true)')];
    await mock.query('UPDATE staff SET boss = 7000 WHERE id = 1');
    await asRole(real, ALL, () => seedDatabase(mock, real.target));
    await expectSameRows(mock, real, 'postgres');
  });

  test('a cycle that the policies would leave open is an error', async () => {
    const [mock, real] = [await mockOf(staffTables()), await securedFirm('FOR INSERT WITH CHECK (true)')];
    await asRole(real, ALL, () =>
      expect(seedDatabase(mock, real.target)).rejects.toThrow(/policies of teams hide 5 rows/),
    );
  });

  test("truncate keeps another tenant's rows", async () => {
    const real = await targetWith(
      `CREATE TABLE t (x int); INSERT INTO t VALUES (1), (100); ${secured('t', 'USING (x < 50)')}`,
    );
    const mock = await mockWith('integer', [2]);
    await asRole(real, ALL, () => seedDatabase(mock, real.target, { truncate: true }));
    expect(await real.query('SELECT x FROM t ORDER BY x')).toEqual([[2], [100]]);
  });

  test('truncate cascades to no hidden row', async () => {
    const real =
      await targetWith(`CREATE TABLE t (x int PRIMARY KEY); CREATE TABLE u (x int REFERENCES t ON DELETE CASCADE);
      INSERT INTO t VALUES (1); INSERT INTO u VALUES (1); ${secured('u', 'USING (false)')}`);
    const mock = await mockWith('integer', [2]);
    await asRole(real, ALL, () =>
      expect(seedDatabase(mock, real.target, { truncate: true })).rejects.toThrow(/rows of u that its policies hide/),
    );
    expect(await countOf(real, 'u')).toBe(1);
  });

  test.for([true, false])('a row that a policy forbids fails the run (dryRun: %s)', async (dryRun) => {
    const [mock, real] = [
      await mockWith('integer', [2, 70]),
      await targetWith(`CREATE TABLE t (x int); ${secured('t', 'USING (x < 50)')}`),
    ];
    await asRole(real, ALL, () =>
      expect(seedDatabase(mock, real.target, { dryRun })).rejects.toThrow(/row-level security/),
    );
  });
});

test("PGlite's own parsers do not reach the catalog's answers", async () => {
  const [mock, real] = [await mockOf(staffTables()), await targetWith('')];
  const { parsers } = real.target;
  real.target.parsers = { ...parsers, 25: () => 'text', 20: () => -1, 23: () => -1 };
  await seedDatabase(mock, real.target, { create: true }).finally(() => Object.assign(real.target, { parsers }));
  await expectSameRows(mock, real, 'postgres');
});
