import { open, readFile, stat } from 'node:fs/promises';
import type { StoreImage } from '@holorm/core';
import type { StateOrigin } from '@holorm/sql';
import { replaceFile } from '../replace-file.ts';
import { decodeText } from '../text-file.ts';
import { basisOf, differences } from './basis.ts';
import { capture } from './capture.ts';
import { damaged, mismatch, notSaved, unreadable } from './errors.ts';
import { FORMAT } from './format.ts';
import { rebuild } from './rebuild.ts';
import { readState, writeState } from './state-text.ts';

/** A file is read as one string, and V8 makes none much longer. */
const MOST_BYTES = 500_000_000;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist. Make the folder, or check the path.',
  ENOTDIR: 'its folder does not exist. Make the folder, or check the path.',
  EACCES: 'it or its folder may not be written. Check the permissions.',
  ENOSPC: 'the disk is full. Free some space, and save again.',
};

export async function saveState(file: string, image: StoreImage, { blueprint, pristine }: StateOrigin): Promise<void> {
  const state = { basis: basisOf(blueprint), ...capture(image, pristine.state.catalog) };
  const bytes = withinLimit(() => Buffer.from(writeState(state)));
  if (!bytes) throw notSaved(file, 'the changes take more than 500 MB. Let the config compute the bulk of the rows.');
  const refuse = (error: NodeJS.ErrnoException): never => {
    throw notSaved(file, CAUSES[error.code ?? ''] ?? error.message, error);
  };
  if (await holdsSomethingElse(file).catch(refuse)) {
    throw notSaved(file, 'it exists, and is not a state file. Name another file, or delete this one first.');
  }
  await replaceFile(file, bytes).catch(refuse);
}

export async function loadState(file: string, { blueprint, pristine }: StateOrigin): Promise<StoreImage> {
  const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw unreadable(file, error);
  });
  const text = decodeText(bytes, (line) => damaged(file, `line ${line} is not UTF-8 text`));
  const state = readState(text, file);
  const basis = basisOf(blueprint);
  const found = blaming(file, () => differences(state.basis, basis));
  if (found.length > 0) throw mismatch(file, found);
  return blaming(file, () => rebuild(state, pristine.state.catalog));
}

function withinLimit(encode: () => Buffer): Buffer | undefined {
  try {
    const bytes = encode();
    return bytes.length <= MOST_BYTES ? bytes : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** A slip in the path must not cost a user a config or a source file. */
async function holdsSomethingElse(file: string): Promise<boolean> {
  const found = await stat(file).catch(() => undefined);
  if (!found?.isFile()) return found !== undefined;
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read().finally(() => handle.close());
  return bytesRead > 0 && !buffer.toString('latin1', 0, bytesRead).replaceAll('\0', '').includes(`"${FORMAT}"`);
}

/** With a right checksum, only a file that another program wrote can fail here. */
function blaming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw damaged(file, `it does not follow the format (${(error as Error).message})`);
  }
}
