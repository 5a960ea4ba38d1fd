import type { ColumnConfig, HoloConfig, TableConfig } from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import { onTestFinished } from 'vitest';
import { checkColumn } from '../config/laws.fixture.ts';

export const id = { name: 'id', mode: 'counter' } as const;

/** It has checked, for every column, that cells fit, that its order holds, and that lookups equal scans. */
export async function open(tables: readonly TableConfig[], root: HoloConfig = {}): Promise<HoloDatabase> {
  const database = await openDatabase({
    tableDefaults: { writeable: true },
    schemas: [{ name: 'public', tables }],
    ...root,
  });
  onTestFinished(() => database.close());
  for (const table of instanceOf(database).runtime.compiledSchema.tables) {
    for (const column of table.columns) {
      try {
        checkColumn(column, table.size);
      } catch (cause) {
        throw new Error(`${table.name}.${column.name}: ${(cause as Error).message}`, { cause });
      }
    }
  }
  return database;
}

export const tableOf = (
  columns: readonly ColumnConfig[],
  size = 200,
  more: Partial<TableConfig> = {},
  root?: HoloConfig,
) => open([{ name: 't', size, columns: [id, ...columns], ...more }], root);

/** `'email text, age int'` as columns with no hints. */
export const columnsOf = (list: string): ColumnConfig[] =>
  list.split(/,\s+/).map((entry) => {
    const [, name, type, mark] = /^(\S+) (.*?)([?!]?)$/.exec(entry.trim())!;
    return { name, type, nullable: mark === '?', unique: mark === '!' };
  });

export async function cells(database: HoloDatabase, sql: string, values?: unknown[]) {
  return (await database.query(sql, values)).rows.map((row) => Object.values(row)[0]);
}

export async function count(database: HoloDatabase, where: string, from = 't'): Promise<number> {
  return Number((await cells(database, `SELECT count(*) FROM ${from} WHERE ${where}`))[0]);
}

export const described = (database: HoloDatabase, name: string, table = 0) =>
  database.explain()[table]!.columns.find((column) => column.name === name)!;

export const refersTo = (table: string, column: string) => ({
  columns: [column],
  references: { table, columns: ['id'] },
});
