import { open, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { type FileLock, lockFile } from '../writing/file-lock.ts';
import { realPathOf } from '../writing/replace-file.ts';
import { inUse, unwritable } from './errors.ts';
import { FORMAT } from './format.ts';

/** The files that this process keeps for itself, by their real paths. */
const kept = new Map<string, FileLock>();

async function lock(file: string, real: string, purpose?: string): Promise<FileLock> {
  const outcome = await lockFile(real, purpose);
  if ('pid' in outcome) throw inUse(file, outcome);
  return outcome;
}

const keep = async (file: string, real: string): Promise<void> =>
  void kept.set(real, await lock(file, real, `holorm serve keeps ${basename(real)} while it runs.`));

/** Refuses every other process's saves until the function that this gives is called, or this process ends. */
export async function keepStateFile(file: string): Promise<() => Promise<void>> {
  try {
    const real = await realPathOf(file);
    await keep(file, real);
    return async () => {
      await kept.get(real)?.release();
      kept.delete(real);
    };
  } catch (error) {
    throw unwritable(file, error);
  }
}

/** Runs `write` while no other process can save to the file. */
export async function asOnlyWriter(file: string, write: (real: string) => Promise<void>): Promise<void> {
  const real = await realPathOf(file);
  if (kept.get(real)?.isHeld() === false) {
    await kept.get(real)!.release();
    await keep(file, real);
  }
  const brief = kept.has(real) ? undefined : await lock(file, real);
  await write(real).finally(() => brief?.release());
}

const HEAD_BYTES = 16_384;

/** What tells one save from another, in any layout and encoding. Undefined for an empty file. */
export function checksumIn(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, HEAD_BYTES).replaceAll('\0', '');
  return head === '' ? undefined : (/"checksum"\s*:\s*"(\w+)"/.exec(head)?.[1] ?? '');
}

/** What a save would replace. A slip in the path must not cost a user a config or a source file. */
export async function inspect(file: string): Promise<{ readonly isReplaceable: boolean; readonly checksum?: string }> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) return { isReplaceable: found === undefined };
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read({ buffer: Buffer.alloc(HEAD_BYTES) }).finally(() => handle.close());
  const head = buffer.subarray(0, bytesRead);
  const isState = head.toString('latin1').replaceAll('\0', '').includes(`"${FORMAT}"`);
  return { isReplaceable: bytesRead === 0 || isState, checksum: checksumIn(head) };
}
