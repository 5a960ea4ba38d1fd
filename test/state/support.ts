import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { HoloConfig, TableConfig } from '@holorm/core';
import type { HoloDatabase } from '@holorm/database';
import { openDatabase } from '@holorm/files';
import { onTestFinished } from 'vitest';

export const users: TableConfig = {
  name: 'users',
  size: 1_000_000_000,
  columns: [
    { name: 'id', mode: 'counter' },
    { name: 'code', valuesPattern: '[A-Z]{8}', unique: true },
    { name: 'plan', mode: 'enum', values: ['free', 'paid'], defaultValue: 'free' },
  ],
};

export const notes: TableConfig = {
  name: 'notes',
  size: 5,
  columns: [
    { name: 'id', mode: 'counter' },
    { name: 'user_id', type: 'integer' },
    { name: 'body', values: ['hello', 'bye'] },
  ],
  foreignKeys: [{ columns: ['user_id'], references: { table: 'users', columns: ['id'] }, onDelete: 'cascade' }],
};

export const tags: TableConfig = { name: 'tags', size: 3, columns: [{ name: 'id', mode: 'counter' }] };

const views = [
  { name: 'long_notes', sql: 'SELECT id FROM notes WHERE length(body) > 3' },
  { name: 'note_count', sql: 'SELECT count(*) AS n FROM notes', materialized: true },
];

export function configOf(tables: readonly TableConfig[] = [users, notes, tags], root: HoloConfig = {}): HoloConfig {
  return { seed: 7, tableDefaults: { writeable: true }, schemas: [{ name: 'app', tables, views }], ...root };
}

/** It is closed when the test ends, as is whatever `closing` is given. */
export const open = async (config = configOf()) => closing(await openDatabase(config));

export function closing(database: HoloDatabase): HoloDatabase {
  onTestFinished(() => database.close());
  return database;
}

export function scratchFile(name = 'state.json'): string {
  const folder = mkdtempSync(join(tmpdir(), 'holorm-state-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, name);
}

/** The first cell of each row. */
export async function column(database: HoloDatabase, sql: string, values?: unknown[]): Promise<unknown[]> {
  return (await database.query(sql, values)).rows.map((row) => Object.values(row)[0]);
}

export const noteIds = (database: HoloDatabase) => column(database, 'SELECT id FROM notes ORDER BY id');

export const ADD_NOTE = "INSERT INTO notes (user_id, body) VALUES (1, 'new') RETURNING id";
