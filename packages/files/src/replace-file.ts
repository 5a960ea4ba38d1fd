import { randomUUID } from 'node:crypto';
import { open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Whatever fails, and whenever, the path holds the old bytes or the new. A link and the permissions are kept. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const file = await realpath(path).catch(() => path);
  const old = await stat(file).catch(() => undefined);
  const draft = join(dirname(file), `.holorm-${randomUUID()}.tmp`);
  const handle = await open(draft, 'wx', old?.mode);
  try {
    try {
      if (old) await handle.chmod(old.mode);
      await handle.writeFile(bytes);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  // This makes the new name outlast a power cut. Windows cannot sync a folder, and the file is whole either way.
  await syncFolder(dirname(file)).catch(() => {});
}

async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}
