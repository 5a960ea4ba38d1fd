import { readdirSync, rmSync, statSync } from 'node:fs';
import { rm, utimes } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isRunning, ownedName, ownerOf } from './owner.ts';

const TEMPORARY = /^\.holorm-[\da-f-]+\.(?:tmp|[\da-f]{8}\.lock)$/;
const TOUCH_EVERY = 10_000;
/** Where a file's owner cannot be asked for, this long with no touch says that it has ended. */
const ABANDONED_AFTER = 3_600_000;

function isAbandoned(folder: string, name: string): boolean {
  const owner = ownerOf(name);
  const runs = owner && isRunning(owner);
  return runs === undefined ? Date.now() - statSync(join(folder, name)).mtimeMs > ABANDONED_AFTER : !runs;
}

/** Removes the drafts and locks that killed processes left in a folder. What cannot be removed stays, and does no harm. */
export function clearLeftovers(folder: string): void {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return;
  }
  for (const name of names.filter((each) => TEMPORARY.test(each))) {
    try {
      if (isAbandoned(folder, name)) rmSync(join(folder, name));
    } catch {}
  }
}

/** Shows other containers that these files are in use, for as long as the event loop turns. Gives a way to stop. */
export function keepTouching(files: readonly string[], milliseconds: number): () => void {
  function touch(): void {
    const now = new Date();
    for (const file of files) utimes(file, now, now).catch(() => {});
  }
  const timer = setInterval(touch, milliseconds);
  // In jsdom a timer is a number.
  timer.unref?.();
  return () => clearInterval(timer);
}

/** Gives `write` a temporary path beside each of `paths`, and afterwards removes whatever is still there. */
export async function withDrafts<T>(paths: readonly string[], write: (drafts: string[]) => Promise<T>): Promise<T> {
  for (const folder of new Set(paths.map(dirname))) clearLeftovers(folder);
  const drafts = paths.map((path) => join(dirname(path), ownedName('tmp')));
  const stopTouching = keepTouching(drafts, TOUCH_EVERY);
  try {
    return await write(drafts);
  } finally {
    stopTouching();
    for (const draft of drafts) await rm(draft, { force: true }).catch(() => {});
  }
}
