import { seedDatabase } from '@holorm/seed';
import { describe, expect, test } from 'vitest';
import { ORDERED, UNORDERED } from '../config/types.fixture.ts';
import { sampleConfig } from '../mysql-and-sqlite/support/sample-schema.ts';
import { awkward, id, mockOf, opened, staffTables } from './support/staff-tables.ts';
import { countOf, expectSameRows, TARGETS, tablesOf } from './support/targets.ts';

for (const { name, dialect, open, isMissing } of TARGETS) {
  describe.skipIf(isMissing)(`seeding ${name}`, () => {
    /** The staff tables, made and empty. */
    async function withTables() {
      const real = await open();
      await seedDatabase(
        await mockOf(
          staffTables().map((table) => ({ ...table, size: 0 })),
          dialect,
        ),
        real.target,
        { create: true },
      );
      return real;
    }

    test('makes the tables, with their keys, checks, defaults and indexes', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      const report = await seedDatabase(mock, real.target, { create: true });
      expect(report.rows).toBe(55);
      expect(report.tables.map((table) => table.name)).toEqual(['teams', 'staff', 'notes']);
      await expectSameRows(mock, real, dialect);

      if (dialect === 'sqlite') await real.script('PRAGMA foreign_keys = ON');
      const hire = (code: string, more = '1, 1') =>
        real.query(`INSERT INTO staff (code, team, pay) VALUES ('${code}', ${more})`);
      await real.query("INSERT INTO staff (code, team) VALUES ('new', 1)");
      expect((await real.query("SELECT id, pay FROM staff WHERE code = 'new'")).flat().map(Number)).toEqual([31, 10]);
      await expect(hire('new')).rejects.toThrow(/unique|duplicate/i);
      await expect(hire('other', '99, 1')).rejects.toThrow(/foreign key/i);
      await expect(hire('other', '1, -1')).rejects.toThrow(/paid/);
      await expect(real.query('CREATE INDEX notes_day ON notes (day)')).rejects.toThrow(/exists|duplicate/i);
    });

    test('fills tables that refer to each other, written changes included', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await withTables()];
      await mock.query('DELETE FROM notes WHERE id IN (3, 4)');
      await mock.query("UPDATE staff SET code = 'changed', boss = 30 WHERE id = 1");
      await mock.query("INSERT INTO notes (author, day, body) VALUES (2, '2020-02-29', 'added')");
      await seedDatabase(mock, real.target);
      await expectSameRows(mock, real, dialect);
      await real.query("INSERT INTO notes (author, day) VALUES (1, '2020-01-01')");
      expect(await real.query('SELECT max(id) FROM notes')).toEqual([[22]]);
    });

    test('keeps a value of every type', async () => {
      // The mock's names of catalog objects are not on the server.
      const types = [...ORDERED, ...UNORDERED, 'citext'].filter((type) => !/^reg|xml/.test(type));
      const columns = types.map((type, at) => ({ name: `c${at}`, type, nullRatio: 0.1 }));
      const mood = { name: 'mood', mode: 'enum', values: ["it's", 'ok'] } as const;
      const mock = await (dialect === 'postgres'
        ? mockOf([{ name: 'all', columns: [id, mood, ...columns] }])
        : opened(sampleConfig(dialect)));
      const real = await open();
      await seedDatabase(mock, real.target, { create: true });
      await expectSameRows(mock, real, dialect);
    });

    test('keeps awkward names and texts as they are', async () => {
      const [mock, real] = [await mockOf([awkward], dialect), await open()];
      await seedDatabase(mock, real.target, { create: true });
      await expectSameRows(mock, real, dialect);
    });

    test('takes wide and long tables with no batch size', async () => {
      const wide = Array.from({ length: 19 }, (_, at) => ({
        name: `c${at}`,
        type: at % 2 ? 'integer' : 'varchar(30)',
      }));
      const link = (column: string) => ({ columns: [column], references: { table: 'wide', columns: ['id'] } });
      const pair = ['a', 'b'];
      const mock = await mockOf(
        [
          { name: 'wide', size: 10_000, primaryKey: ['id'], columns: [id, ...wide] },
          {
            name: 'links',
            size: 40_000,
            primaryKey: pair,
            foreignKeys: pair.map(link),
            columns: pair.map((it) => ({ name: it, type: 'integer' })),
          },
        ],
        dialect,
      );
      const real = await open();
      const done: number[] = [];
      await seedDatabase(mock, real.target, {
        create: true,
        onProgress: ({ rowsDone, rowsTotal }) => done.push(rowsDone / rowsTotal),
      });
      await expectSameRows(mock, real, dialect);
      expect(done.length).toBeGreaterThan(2);
      expect(done).toEqual(done.toSorted((a, b) => a - b));
      expect(done.at(-1)).toBe(1);
    });

    test.for(['postgres', 'mariadb', 'sqlite'] as const)('takes the rows of a %s mock', async (from) => {
      const [mock, real] = [await mockOf(staffTables(), from), await open()];
      await seedDatabase(mock, real.target, { create: true });
      const sql = 'SELECT n.id, code, boss, body, pay FROM notes n JOIN staff s ON s.id = author ORDER BY n.id';
      const plain = (row: unknown[]) => [...row.slice(0, -1).map(String), Number(row.at(-1))];
      expect((await real.query(sql)).map(plain)).toEqual((await mock.query(sql)).rows.map(Object.values).map(plain));
    });

    test('refuses a target that holds rows, unless told to truncate', async () => {
      const [small, large, real] = [
        await mockOf(staffTables(10), dialect),
        await mockOf(staffTables(), dialect),
        await withTables(),
      ];
      await seedDatabase(large, real.target);
      await expect(seedDatabase(small, real.target)).rejects.toMatchObject({
        code: 'TARGET_NOT_EMPTY',
        message: expect.stringContaining('truncate'),
      });
      await expect(seedDatabase(small, real.target, { truncate: true, tables: ['staff', 'teams'] })).rejects.toThrow(
        /^notes has rows and refers/,
      );
      await expectSameRows(large, real, dialect);
      await seedDatabase(small, real.target, { truncate: true });
      await expectSameRows(small, real, dialect);
    });

    test('lists all that does not match, and writes nothing', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      await real.script('CREATE TABLE teams (id integer PRIMARY KEY, head integer)');
      await real.script(
        'CREATE TABLE notes (id integer PRIMARY KEY, autor integer, day date, body text, extra integer NOT NULL)',
      );
      const error = await seedDatabase(mock, real.target).catch((it) => it);
      expect(error.code).toBe('TARGET_MISMATCH');
      expect(error.message).toMatch(
        /no column 'author'.*Did you mean 'autor'.*notes\.extra needs a value.*no table staff/s,
      );
      expect(await countOf(real, 'teams')).toBe(0);
    });

    test('refuses a column that would alter a value', async () => {
      const real = await open();
      const [type, value] = dialect === 'sqlite' ? ['text', '007'] : ['decimal(5,3)', '1.234'];
      const mock = await mockOf(
        [{ name: 'prices', size: 3, columns: [{ name: 'price', type, values: [value] }] }],
        dialect,
      );
      await real.script('CREATE TABLE prices (price decimal(5,2))');
      await expect(seedDatabase(mock, real.target)).rejects.toThrow(
        new RegExp(`prices.price is .* cannot hold .*'${value}' unchanged`),
      );
    });

    test('filters and renames', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      const warnings: string[] = [];
      await seedDatabase(mock, real.target, {
        create: true,
        tables: { exclude: ['notes'] },
        columns: { staff: { exclude: ['boss'] } },
        rename: { teams: 'crews', staff: { name: 'people', columns: { pay: 'wage' } } },
        onWarning: (message) => warnings.push(message),
      });
      expect(await tablesOf(real, dialect)).toEqual(['crews', 'people']);
      expect(await real.query('SELECT * FROM people WHERE wage >= 0')).toHaveLength(30);
      expect((await real.query('SELECT * FROM people'))[0]).toHaveLength(4);
      expect(warnings).toEqual([expect.stringMatching(/^people is made without the foreign key boss_key/)]);
    });

    test('only reports on a dry run', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      expect(await seedDatabase(mock, real.target, { create: true, dryRun: true })).toMatchObject({ rows: 55 });
      expect(await tablesOf(real, dialect)).toEqual([]);
    });

    test('rolls back on a failure in the last table', async () => {
      const [before, mock, real] = [
        await mockOf(staffTables(10), dialect),
        await mockOf(staffTables(), dialect),
        await withTables(),
      ];
      await seedDatabase(before, real.target);
      await real.script('CREATE UNIQUE INDEX one_a_day ON notes (author, day)');
      await mock.query("UPDATE notes SET author = 1, day = '2020-01-01' WHERE id > 18");
      await expect(seedDatabase(mock, real.target, { truncate: true })).rejects.toMatchObject({
        code: 'SEED_FAILED',
        message: expect.stringMatching(/rolled back.*(unique|duplicate)/i),
      });
      await expectSameRows(before, real, dialect);
    });

    test('rolls back when a parent is missing', async () => {
      const real = await withTables();
      await expect(
        seedDatabase(await mockOf(staffTables(), dialect), real.target, { tables: ['notes'] }),
      ).rejects.toThrow(/rolled back.*staff/);
      expect(await countOf(real, 'notes')).toBe(0);
    });

    test('leaves no table behind when it is aborted', async () => {
      const [mock, real, stop] = [await mockOf(staffTables(20_000), dialect), await open(), new AbortController()];
      const onProgress = ({ rowsDone }) => rowsDone > 100 && stop.abort(new Error('enough'));
      await expect(seedDatabase(mock, real.target, { create: true, signal: stop.signal, onProgress })).rejects.toThrow(
        'enough',
      );
      expect(await tablesOf(real, dialect)).toEqual([]);
    });

    test('adds parts up to the whole, in any order', async () => {
      const [mock, real] = [await mockOf(staffTables(), dialect), await open()];
      const part = (index: number) => seedDatabase(mock, real.target, { create: true, partition: { index, of: 3 } });
      if (/^(PostgreSQL|MariaDB|MySQL)$/.test(name)) await Promise.all([2, 0, 1].map(part));
      else for (const index of [2, 0, 1]) await part(index);
      await expectSameRows(mock, real, dialect);
      if (dialect === 'sqlite') await real.script('PRAGMA foreign_keys = ON');
      await expect(real.query("INSERT INTO staff (code, team) VALUES ('x', 99)")).rejects.toThrow(/foreign key/i);
      await expect(part(1)).rejects.toThrow(/written before|from other parts/);
    });
  });
}
