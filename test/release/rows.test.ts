import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadConfig, openDatabase } from '@holorm/files';
import * as typeorm from 'typeorm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { loadHost } from '../adapters/support/targets.ts';
import { open as openEntities } from '../typeorm/support/open.ts';
import { digestsOf } from './digests.ts';
import { skippedParts, viewWithParameter } from './reread-entities.ts';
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

  test.for(['wildcard-schema', 'skipped-table', 'skipped-column', 'custom-field'])(
    "the state file of MikroORM's entities with a %s, and again once it is saved anew",
    async (name) => {
      const { core, drivers, holorm } = await loadHost('mikro-orm-7');
      const open = async (size = 8) => {
        const config = { driver: drivers.postgres, dbName: 'app', ...skippedParts(core)[name]() };
        const orm = await core.MikroORM.init(holorm.withHolo(config, { size }));
        onTestFinished(() => orm.close());
        return holorm.holoOf(orm);
      };
      const folder = mkdtempSync(join(tmpdir(), 'holorm-'));
      onTestFinished(() => rmSync(folder, { recursive: true }));
      const [file, copy] = [`mikro-orm-${name}.json`, join(folder, 'copy.json')];
      const [first, second] = [await open(), await open()];
      await first.loadState(stored(file));
      expect(await digestsOf(first, 'postgres')).toEqual(pinned(file));
      await first.saveState(copy);
      await second.loadState(copy);
      expect(await digestsOf(second, 'postgres')).toEqual(pinned(file));
      await expect((await open(9)).loadState(stored(file))).rejects.toMatchObject({ code: 'STATE_MISMATCH' });
    },
  );

  test("the state file of TypeORM's entities with a view that has a parameter", async () => {
    const { holo } = await openEntities(viewWithParameter(typeorm), { size: 8 });
    await holo.loadState(stored('typeorm-view.json'));
    expect(await digestsOf(holo, 'postgres')).toEqual(pinned('typeorm-view.json'));
    expect((await holo.query('SELECT id FROM recent ORDER BY id')).rows.map(({ id }) => id)).toEqual([6, 7, 8, 9]);
  });

  test("the caches of a model's answers, of every kind", async () => {
    const database = await openDatabase(await loadConfig(stored('reviews.yaml')));
    expect(await digestsOf(database, 'postgres')).toEqual(pinned('reviews.yaml'));
  });
});
