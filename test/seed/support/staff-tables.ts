import type { DialectName, HoloConfig, TableConfig } from '@holorm/core';
import { type HoloDatabase, openDatabase } from '@holorm/database';
import { onTestFinished } from 'vitest';

export const id = { name: 'id', type: 'integer', identity: 'serial' } as const;

export async function mockOf(tables: readonly TableConfig[], dialect: DialectName = 'postgres'): Promise<HoloDatabase> {
  return opened({ dialect, tableDefaults: { writeable: true }, schemas: [{ name: 'public', tables }] });
}

export async function opened(config: HoloConfig): Promise<HoloDatabase> {
  const database = await openDatabase(config);
  onTestFinished(() => database.close());
  return database;
}

const reference = (column: string, table: string) => ({
  name: `${column}_key`,
  columns: [column],
  references: { table, columns: ['id'] },
});

/** Children are listed first. Teams and staff refer to each other, and staff to itself. */
export const staffTables = (staff = 30): TableConfig[] => [
  {
    name: 'notes',
    size: 20,
    primaryKey: ['id'],
    foreignKeys: [reference('author', 'staff')],
    indexes: [{ name: 'notes_day', columns: ['day'] }],
    columns: [
      id,
      { name: 'author', type: 'integer' },
      { name: 'day', type: 'date' },
      { name: 'body', type: 'text', nullRatio: 0.25 },
    ],
  },
  {
    name: 'staff',
    size: staff,
    primaryKey: ['id'],
    uniqueKeys: [{ name: 'staff_code', columns: ['code'] }],
    checks: [{ name: 'paid', sql: 'pay >= 0' }],
    foreignKeys: [reference('team', 'teams'), reference('boss', 'staff')],
    columns: [
      id,
      { name: 'code', type: 'varchar(12)', valuesPattern: '[A-Z]{3}[0-9]{4}' },
      { name: 'pay', type: 'decimal(8,2)', defaultSql: '10' },
      { name: 'team', type: 'integer' },
      { name: 'boss', type: 'integer', nullRatio: 0.2 },
    ],
  },
  {
    name: 'teams',
    size: 5,
    primaryKey: ['id'],
    foreignKeys: [reference('head', 'staff')],
    columns: [id, { name: 'head', type: 'integer', nullRatio: 0.2 }],
  },
];

export const AWKWARD_TEXTS = [
  "it's",
  'a "quote"',
  'back\\slash\\',
  'tab\tline\nreturn\r',
  '\\.',
  '\\N',
  '',
  ' padded ',
  'NULL',
  '=1+1',
  '😀 é',
  "'); DROP TABLE x; --",
  '$1 ? :name',
  'a,b',
];

export const awkward: TableConfig = {
  name: 'odd "name`; --',
  size: AWKWARD_TEXTS.length,
  primaryKey: ['id'],
  columns: [id, { name: 'it\'s "a` ?', type: 'text', mode: 'fixed', values: AWKWARD_TEXTS }],
};
