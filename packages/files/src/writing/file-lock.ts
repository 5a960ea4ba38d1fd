import { existsSync, type Stats } from 'node:fs';
import { open, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { clearLeftovers, keepTouching } from './drafts.ts';
import { isRunning, type Owner, ownedName, ownerOf, shortDigest } from './owner.ts';

/*
 * Node has no flock. Whoever wants a file puts a lock of their own beside it, and has the file if no living process has
 * another there. No name is used twice, so removing a dead process's lock cannot race with the making of a new one.
 * An empty lock is gone within moments, and is waited for. One with text in it is kept, and is refused.
 */

export interface FileLock {
  /** False once it was deleted, by hand or by a process that took its owner for dead. */
  isHeld(): boolean;
  release(): Promise<void>;
}

/** Who has a file. */
export interface Holder {
  readonly pid: number;
  /** In another container, or on another machine. */
  readonly isElsewhere: boolean;
}

const TOUCH_EVERY = 500;
/** A lock from elsewhere that is not touched for this long has lost its owner. */
const SILENCE = 5000;
const LONGEST_WAIT = 60_000;

/** A long statement holds up the main thread's timers, which must not make a server look dead. */
function keepTouchingInThread(lock: string): () => void {
  const script = `
    const { file, every } = process.getBuiltinModule('node:worker_threads').workerData;
    setInterval(() => process.getBuiltinModule('node:fs').utimes(file, new Date(), new Date(), () => {}), every);`;
  const { Worker } = process.getBuiltinModule('node:worker_threads');
  const workerData = { file: lock, every: TOUCH_EVERY };
  const worker = new Worker(script, { eval: true, workerData, execArgv: [], env: {} });
  // If it fails, the main thread's touches remain.
  worker.on('error', () => {}).unref();
  return () => void worker.terminate();
}

/** Opening the file makes a network file system ask its server. Another user's may be closed to us. */
async function inspect(lock: string): Promise<Stats | undefined> {
  const handle = await open(lock).catch(() => undefined);
  return handle ? handle.stat().finally(() => handle.close()) : stat(lock).catch(() => undefined);
}

/** Watches for a change, since the clocks of two machines need not agree. */
async function isBeingTouched(lock: string): Promise<boolean> {
  const first = await inspect(lock);
  for (let waited = 0; first && waited < SILENCE; waited += 100) {
    await setTimeout(100);
    const latest = await inspect(lock);
    if (latest?.mtimeMs !== first.mtimeMs) return latest !== undefined;
  }
  return false;
}

async function removeFilesOf({ host, pid, started }: Owner, folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const owner = ownerOf(name);
    if (owner?.host === host && owner.pid === pid && owner.started === started)
      await rm(join(folder, name), { force: true }).catch(() => {});
  }
}

/** The locks on one file. It passes over those that it has found dead, since it may have no right to remove them. */
class Rivals {
  readonly #folder: string;
  readonly #extension: string;
  readonly #dead = new Set<string>();

  constructor(folder: string, extension: string) {
    this.#folder = folder;
    this.#extension = extension;
  }

  async names(): Promise<string[]> {
    const isLock = (name: string): boolean => name.endsWith(this.#extension) && ownerOf(name) !== undefined;
    return (await readdir(this.#folder)).filter((name) => isLock(name) && !this.#dead.has(name));
  }

  async findLiving(): Promise<(Holder & { readonly isKept: boolean }) | undefined> {
    for (const name of await this.names()) {
      const [lock, owner] = [join(this.#folder, name), ownerOf(name)!];
      const runs = isRunning(owner);
      if (runs ?? (await isBeingTouched(lock)))
        return { pid: owner.pid, isElsewhere: runs === undefined, isKept: Boolean((await inspect(lock))?.size) };
      this.#dead.add(name);
      // A lock that went while it was watched had a living owner.
      if (existsSync(lock)) await removeFilesOf(owner, this.#folder);
    }
    return undefined;
  }
}

/**
 * Makes this process the only writer of `file`, a real path, or tells who is. `purpose` is for a lock that is kept for
 * longer than one write, and is shown to whoever opens the lock.
 */
export async function lockFile(file: string, purpose?: string): Promise<FileLock | Holder> {
  const [folder, extension] = [dirname(file), `${shortDigest(basename(file))}.lock`];
  const rivals = new Rivals(folder, extension);
  clearLeftovers(folder);
  for (const begun = performance.now(); ; await setTimeout(5 + 45 * Math.random())) {
    const holder = await rivals.findLiving();
    if (holder && (holder.isKept || performance.now() - begun > LONGEST_WAIT)) return holder;
    if (holder) continue;

    const name = ownedName(extension);
    const path = join(folder, name);
    const stops = [keepTouching([path], TOUCH_EVERY)];
    async function release(): Promise<void> {
      for (const stop of stops) stop();
      await rm(path, { force: true }).catch(() => {});
    }
    try {
      await writeFile(path, '', { flag: 'wx' });
      if ((await rivals.names()).some((other) => other !== name)) {
        await release();
        continue;
      }
      if (purpose) {
        await writeFile(path, `${purpose}\n`);
        stops.push(keepTouchingInThread(path));
      }
      return { isHeld: () => existsSync(path), release };
    } catch (error) {
      await release();
      throw error;
    }
  }
}
