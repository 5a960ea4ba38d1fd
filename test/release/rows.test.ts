import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import { describe, expect, test } from 'vitest';
import { digestsOf } from './digests.ts';
import { SUBJECTS } from './subjects.ts';

// Release 0.1.0 wrote digests.txt and the files in stored/. They are no snapshots, so that no flag can rewrite them.
const lines = readFileSync(join(import.meta.dirname, 'digests.txt'), 'utf8').split(/\r?\n/);
const stored = (file: string) => join(import.meta.dirname, 'stored', file);

function pinned(name: string): string[] {
  const own = lines.filter((line) => line.startsWith(`${name}: `)).map((line) => line.slice(name.length + 2));
  expect(own).not.toEqual([]);
  return own;
}

describe('the rows are those of the first release', () => {
  test.for(Object.keys(SUBJECTS))('for %s', async (name) => {
    const { open, syntax } = SUBJECTS[name];
    expect(await digestsOf(await open(), syntax)).toEqual(pinned(name));
  });
});

describe('what the first release stored opens whole', () => {
  test.for([
    ['browser-example.json', 'examples/browser'],
    ['typeorm-postgres.json', 'library on typeorm-1 postgres'],
    ['typeorm-mysql.json', 'library on typeorm-0.3 mysql'],
    ['mikro-orm-mariadb.json', 'library on mikro-orm-7 mariadb'],
    ['mikro-orm-sqlite.json', 'library on mikro-orm-6 better-sqlite3'],
  ])('the state file %s', async ([file, name]) => {
    const { open, syntax } = SUBJECTS[name];
    const database = await open();
    await database.loadState(stored(file));
    expect(pinned(file)).not.toEqual(pinned(name));
    expect(await digestsOf(database, syntax)).toEqual(pinned(file));
  });

  test("the caches of a model's answers, of every kind", async () => {
    const database = await openDatabase(await loadConfig(stored('reviews.yaml')));
    expect(await digestsOf(database, 'postgres')).toEqual(pinned('reviews.yaml'));
  });
});
