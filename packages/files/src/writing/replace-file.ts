import { open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { withDrafts } from './drafts.ts';

/** The one name of a file, through any symbolic links, even if the file is still to be made. */
export async function realPathOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
  const folder = await realpath(dirname(path));
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? join(folder, basename(path)) : realPathOf(resolve(folder, target));
}

/** Whatever fails, and whenever, the path holds the old bytes or the new. A link and the permissions are kept. */
export async function replaceFile(path: string, contents: Uint8Array | Iterable<string>): Promise<void> {
  const file = await realPathOf(path);
  const old = await stat(file).catch(() => undefined);
  await withDrafts([file], async ([draft]) => {
    const handle = await open(draft!, 'wx', old?.mode);
    try {
      if (old) await handle.chmod(old.mode);
      await writeFile(handle, contents);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft!, file);
  });
  // This makes the new name outlast a power cut. Windows cannot sync a folder, and the file is whole either way.
  await syncFolder(dirname(file)).catch(() => {});
}

async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}
