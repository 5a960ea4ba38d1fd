import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expect, it } from 'vitest';

/** The folders of one row implement one contract, so each may give its part the same name. */
const PARALLEL_FOLDERS = [
  ['postgres/src', 'mysql/src', 'sqlite/src'],
  ['typeorm/src', 'mikro-orm/src'],
  ['seed/src/targets/postgres', 'seed/src/targets/mysql', 'seed/src/targets/sqlite'],
  ['clients/src/pg', 'clients/src/mysql', 'clients/src/sqlite'],
];

/** Names that a public API fixes, each with the only files that may define it. */
const FIXED_NAMES: Readonly<Record<string, readonly string[]>> = {
  Client: ['clients/src/pg/client.ts', 'clients/src/pg/interfaces.ts'],
  Database: ['clients/src/sqlite/better-sqlite3.ts', 'clients/src/sqlite/sql-js.ts'],
  Pool: ['clients/src/mysql/pool.ts', 'clients/src/pg/interfaces.ts', 'clients/src/pg/pool.ts'],
  Query: ['clients/src/mysql/query.ts', 'sql/src/syntax/query.ts'],
  openDatabase: ['database/src/database.ts', 'files/src/browser.ts', 'files/src/open-database.ts'],
};

const EXPORT = /^export (?:abstract |async |declare )*(?:class|const|function\*?|interface|let|type) (\w+)/gm;

const packages = join(import.meta.dirname, '../../packages');

const sources = readdirSync(packages).flatMap((name) =>
  readdirSync(join(packages, name, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    .map((file) => `${name}/src/${file.replaceAll(sep, '/')}`),
);

const filesByName = new Map<string, string[]>();
for (const file of sources.sort()) {
  const names = Array.from(readFileSync(join(packages, file), 'utf8').matchAll(EXPORT), ([, name]) => name!);
  for (const name of new Set(names)) filesByName.set(name, [...(filesByName.get(name) ?? []), file]);
}

/** Whether each file is in a different folder of one row. */
function areParallel(files: readonly string[]): boolean {
  return PARALLEL_FOLDERS.some(
    (row) => row.filter((folder) => files.some((file) => file.startsWith(`${folder}/`))).length === files.length,
  );
}

it('tells parallel implementations from two meanings', () => {
  expect(areParallel(['mysql/src/traits.ts', 'sqlite/src/traits.ts'])).toBe(true);
  expect(areParallel(['mysql/src/a.ts', 'mysql/src/b.ts'])).toBe(false);
  expect(areParallel(['mysql/src/a.ts', 'typeorm/src/a.ts'])).toBe(false);
});

it('gives each exported name one meaning', () => {
  const repeated = [...filesByName].filter(([, files]) => files.length > 1 && !areParallel(files));
  expect(Object.fromEntries(repeated)).toEqual(FIXED_NAMES);
});
