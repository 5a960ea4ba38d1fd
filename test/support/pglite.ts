import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { btree_gist } from '@electric-sql/pglite/contrib/btree_gist';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { uuid_ossp } from '@electric-sql/pglite/contrib/uuid_ossp';
import manifest from '../../package.json' with { type: 'json' };

const version = manifest.devDependencies['@electric-sql/pglite'];
const cacheFile = join(import.meta.dirname, `../../node_modules/.cache/pglite-${version}.tar`);

/** PGlite takes seconds to make the files of an empty database, so they are made once and kept. */
async function emptyDataFolder(): Promise<Blob> {
  const kept = await readFile(cacheFile).catch(() => undefined);
  if (kept) return new Blob([kept]);
  const first = await PGlite.create();
  await first.exec("ALTER SYSTEM SET timezone = 'UTC'");
  const folder = await first.dumpDataDir('none');
  await first.close();
  const draft = `${cacheFile}.${process.pid}`;
  await mkdir(dirname(cacheFile), { recursive: true });
  await writeFile(draft, folder.stream());
  await rename(draft, cacheFile);
  return folder;
}

let empty: Promise<Blob> | undefined;

/** An empty PostgreSQL in this process, in UTC. */
export async function openPGlite(): Promise<PGlite> {
  empty ??= emptyDataFolder();
  return PGlite.create({ loadDataDir: await empty, extensions: { btree_gist, citext, uuid_ossp } });
}
