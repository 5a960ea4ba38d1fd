import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import { onTestFinished } from 'vitest';
import { scratchFolder } from '../support/scratch-folder.ts';

export async function opened(config) {
  const database = await openDatabase(config);
  onTestFinished(() => database.close());
  return database;
}

export const configOf = (tables, more = {}) => ({ ...more, schemas: [{ name: 'public', tables }] });

/** A folder with these files, and the config of these tables, loaded from there. */
export async function projectOf(tables, files: Record<string, string | Uint8Array> = {}, more = {}) {
  const folder = scratchFolder();
  for (const [name, contents] of Object.entries({ ...files, 'app.json': JSON.stringify(configOf(tables, more)) })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return { folder, config: await loadConfig(join(folder, 'app.json')) };
}

/** A database whose table `t` is the first of these files. */
export async function tableOf(files, dataset = {}, table = {}) {
  const tables = [{ name: 't', dataset: { path: Object.keys(files)[0], ...dataset }, ...table }];
  return opened((await projectOf(tables, files)).config);
}

export const rowsOf = async (database, sql = 'TABLE t') => (await database.query(sql)).rows;
export const cellsOf = async (database, sql = 'TABLE t') => (await rowsOf(database, sql)).flatMap(Object.values);
