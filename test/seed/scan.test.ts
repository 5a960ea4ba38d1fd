import { scanDatabase, seedDatabase } from '@holorm/seed';
import { describe, expect, test } from 'vitest';
import { ORDERED, UNORDERED } from '../config/types.fixture.ts';
import { sampleConfig } from '../mysql-and-sqlite/support/sample-schema.ts';
import { mockOf, opened, staffTables } from './support/staff-tables.ts';
import { expectSameRows, TARGETS, targetNamed } from './support/targets.ts';

const SCHEMA = `
  CREATE TABLE clinics (id integer NOT NULL PRIMARY KEY, kind varchar(10) NOT NULL DEFAULT 'day');
  CREATE TABLE patients (
    id integer NOT NULL PRIMARY KEY, surname varchar(20) NOT NULL, age smallint, born date NOT NULL, fee decimal(5,2) NOT NULL,
    clinic integer NOT NULL, CONSTRAINT one_name UNIQUE (surname), FOREIGN KEY (clinic) REFERENCES clinics (id) ON DELETE CASCADE);
  INSERT INTO clinics VALUES (1, 'day'), (2, 'night');
  INSERT INTO patients VALUES (1, 'Secret1', 30, '1990-01-01', 1.25, 1), (2, 'Secret2', NULL, '1995-06-01', 1.75, 1),
    (3, 'Secret3', 41, '1991-01-01', 1.5, 2), (4, 'Secret4', 35, '1992-01-01', 1.5, 2)`;

for (const { name, dialect, open, isMissing } of TARGETS) {
  describe.skipIf(isMissing)(`scanning ${name}`, () => {
    test('gives types, keys, sizes, null shares and ranges, and no text', async () => {
      const real = await open();
      await real.script(SCHEMA);
      const config = await scanDatabase(real.target);
      expect(config.dialect).toBe(dialect);
      expect(JSON.stringify(config)).not.toMatch(/Secret|night/);
      expect(config.schemas[0].tables[1]).toMatchObject({
        name: 'patients',
        size: 4,
        primaryKey: { columns: ['id'] },
        uniqueKeys: [{ columns: ['surname'] }],
        foreignKeys: [{ columns: ['clinic'], references: { table: 'clinics', columns: ['id'] }, onDelete: 'cascade' }],
        columns: [
          { name: 'id' },
          { type: expect.stringMatching(/^(varchar|character varying)\(20\)$/) },
          { nullable: true, nullRatio: 0.25, valuesRange: [30, 41] },
          { valuesRange: ['1990-01-01', '1995-06-01'] },
          { name: 'fee' },
          { name: 'clinic' },
        ],
      });
      const { rows } = await (await opened(config)).query(
        'SELECT count(age) AS n FROM patients p JOIN clinics c ON c.id = clinic',
      );
      expect(Number(rows[0].n)).toBe(3);
    });

    test('copies the texts of columns with few, when asked', async () => {
      const real = await open();
      await real.script(SCHEMA);
      const config = await scanDatabase(real.target, { textValues: 2 });
      expect(config.schemas[0].tables[0].columns[1].values).toEqual(['day', 'night']);
      expect(JSON.stringify(config)).not.toContain('Secret');
    });

    test('gives a config whose rows fit the same tables', async () => {
      const types = [...ORDERED, ...UNORDERED].filter((type) => !/^reg|xml/.test(type));
      const all = {
        name: 'all',
        columns: [
          { name: 'mood', mode: 'enum', values: ['a', 'b'] } as const,
          ...types.map((type, at) => ({ name: `c${at}`, type })),
        ],
      };
      const real = await open();
      await seedDatabase(
        await (dialect === 'postgres' ? mockOf([...staffTables(), all]) : opened(sampleConfig(dialect))),
        real.target,
        { create: true },
      );
      const copy = await opened({ ...(await scanDatabase(real.target)), seed: 5 });
      await seedDatabase(copy, real.target, { truncate: true });
      await expectSameRows(copy, real, dialect);
    });
  });
}

test('a scan needs no right to write', async () => {
  const real = await targetNamed('sql.js').open();
  await real.script(`${SCHEMA}; PRAGMA query_only = ON`);
  expect((await scanDatabase(real.target, { tables: ['patients'] })).schemas[0].tables).toMatchObject([
    { name: 'patients' },
  ]);
});
