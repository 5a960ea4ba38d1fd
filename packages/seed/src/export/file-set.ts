import { createWriteStream, existsSync } from 'node:fs';
import { link, mkdir, rename } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { createGzip } from 'node:zlib';
import { HoloError, invalidOption, type QualifiedName } from '@holorm/core';
import { withDrafts } from '@holorm/files';
import type { Chunks } from './formats.ts';

export interface PlannedFile {
  readonly path: string;
  contents(): Chunks;
}

export function folderAt(given: string | URL): string {
  if (typeof given === 'string' && given !== '') return resolve(given);
  if (given instanceof URL && given.protocol === 'file:') return fileURLToPath(given);
  throw invalidOption('The folder to write to is named by a path or a file: URL.');
}

/** A table's name as one harmless file name on any system. Other characters are written as in a URL. */
export function fileNameOf({ schema, name }: QualifiedName): string {
  const hex = (character: string): string => Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  const safe = (part: string): string => part.replace(/[^\p{L}\p{N}_-]|^(?=(?:con|prn|aux|nul|com\d|lpt\d)$)./giu, hex);
  return schema === 'public' ? safe(name) : `${safe(schema)}.${safe(name)}`;
}

export function fileExists(path: string): HoloError {
  return new HoloError('FILE_EXISTS', `${path} exists. Set the option overwrite, or choose another folder.`);
}

/** Writes hidden drafts, and gives them their names only when all are whole. A failure leaves none. */
export async function writeFiles(files: readonly PlannedFile[], overwrite: boolean): Promise<void> {
  const paths = files.map(({ path }) => path);
  await withDrafts(paths, async (drafts) => {
    const taken = overwrite ? undefined : paths.find((path) => existsSync(path));
    if (taken) throw fileExists(taken);
    let at = 0;
    try {
      for (at = 0; at < files.length; at++) await writeDraft(drafts[at]!, files[at]!);
      for (at = 0; at < files.length; at++) await (overwrite ? rename : claim)(drafts[at]!, paths[at]!);
    } catch (cause) {
      if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
      throw new HoloError('WRITE_FAILED', `${paths[at]} could not be written: ${cause.message}`, { cause });
    }
  });
}

async function writeDraft(draft: string, { path, contents }: PlannedFile): Promise<void> {
  await mkdir(dirname(draft), { recursive: true });
  const file = createWriteStream(draft, { flags: 'wx', flush: true });
  try {
    await (path.endsWith('.gz') ? pipeline(contents(), createGzip(), file) : pipeline(contents(), file));
  } finally {
    // A file that is still being opened would appear after its removal.
    if (!file.closed) await new Promise<void>((closed) => file.once('close', closed));
  }
}

/** A link fails if the name has been taken meanwhile. Some file systems have none. */
async function claim(draft: string, path: string): Promise<void> {
  try {
    await link(draft, path);
  } catch {
    if (existsSync(path)) throw fileExists(path);
    await rename(draft, path);
  }
}
