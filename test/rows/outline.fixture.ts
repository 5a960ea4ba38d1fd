import { type ColumnConfig, compileSchema, type HoloConfig, type Table, type TableConfig } from '@holorm/core';
import { edition2 } from '@holorm/core/edition-2';
import type { HoloDatabase } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import { expect, onTestFinished } from 'vitest';

type Hints = Record<string, Partial<Omit<TableConfig, 'columns'>> & { columns?: Record<string, object> }>;

const KEYS = { id: { type: 'bigint', identity: 'byDefault' }, uuid: { type: 'uuid' } } as const;

function tableIn(line: string, hints: Hints): TableConfig {
  const [, name, size, list] = /^(\w+) ?(\S*): (.*)$/.exec(line)!;
  const { columns: columnHints = {}, ...own } = hints[name] ?? {};
  const table = { name, size: size ? Number(size) : undefined, columns: [], foreignKeys: [], uniqueKeys: [] };
  for (const entry of list.split(', ')) {
    const [, column, parent, type, mark] = /^(\w+)(?: > (\w+)| ([^?!]+))?([?!]*)$/.exec(entry) ?? [];
    const key = KEYS[entry];
    const usual = column?.endsWith('_at') ? 'timestamptz' : parent ? undefined : 'text';
    if (key) Object.assign(table, { primaryKey: ['id'] });
    if (parent) table.foreignKeys.push({ columns: [column], references: { table: parent, columns: ['id'] } });
    const settings: ColumnConfig = key
      ? { name: 'id', ...key }
      : { name: column, type: type ?? usual, nullable: mark?.includes('?'), unique: mark?.includes('!') };
    if (column) table.columns.push({ ...settings, ...columnHints[settings.name] });
    else table.uniqueKeys.push({ columns: entry.slice(1, -1).split(' ') });
  }
  return { ...table, ...own };
}

/**
 * A table on each line, as `orders 300: id, buyer_id > users?, total numeric, (buyer_id total)`. The size may be left
 * out. `id` and `uuid` are keys, `?` allows NULL, `!` is unique, and so are columns in brackets together.
 */
export function outlined(outline: string, hints: Hints = {}, root: HoloConfig = {}): HoloConfig {
  const lines = outline.trim().split(/\s*\n\s*/);
  return { edition: 2, schemas: [{ name: 'public', tables: lines.map((line) => tableIn(line, hints)) }], ...root };
}

export async function openOutline(...parts: Parameters<typeof outlined>) {
  const database = await openDatabase(outlined(...parts));
  onTestFinished(() => database.close());
  return database;
}

const noSql = () => {
  throw new Error('These configs have no SQL');
};

export const compiled = (config: HoloConfig): readonly Table[] =>
  compileSchema(config, { expressions: noSql, edition: config.edition === 2 ? edition2 : undefined }).tables;

export async function numberIn(database: HoloDatabase, sql: string) {
  return Number(Object.values((await database.query(sql)).rows[0])[0]);
}

/** The share of the rows that meet a condition. There must be rows. */
export async function shareOf(database: HoloDatabase, condition: string, from: string) {
  const { rows } = await database.query(
    `SELECT count(*) FILTER (WHERE ${condition}) AS met, count(*) AS seen FROM ${from}`,
  );
  expect(Number(rows[0].seen), `the rows of ${from}`).toBeGreaterThan(0);
  return Number(rows[0].met) / Number(rows[0].seen);
}

export async function expectAll(database: HoloDatabase, condition: string, from: string) {
  expect(await shareOf(database, condition, from), `${condition} in ${from}`).toBe(1);
}

export const reasonOf = (database: HoloDatabase, table: string, column: string) =>
  database
    .explain()
    .find(({ name }) => name === table)!
    .columns.find(({ name }) => name === column)!.reason;
