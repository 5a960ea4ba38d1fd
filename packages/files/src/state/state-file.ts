import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { type Int, type StoreImage, types } from '@holorm/core';
import type { StateOrigin } from '@holorm/database';
import { clearLeftovers } from '../writing/drafts.ts';
import { realPathOf, replaceFile } from '../writing/replace-file.ts';
import { basisOf, describeDifferences } from './basis.ts';
import { capture } from './capture.ts';
import { digestOf } from './digest.ts';
import { damaged, notSaved, savedByAnother, stateMismatch, stateTooLarge, unreadable, unwritable } from './errors.ts';
import type { Basis } from './format.ts';
import { asOnlyWriter, checksumIn, inspect } from './one-writer.ts';
import { rebuild } from './rebuild.ts';
import { readState, writeState } from './state-text.ts';

/** A reformatted file is read as one string, and V8 makes none much longer. */
const MOST_BYTES = 500_000_000;
const OUT_OF_MEMORY = '53200';

/** The checksum of this process's last save to each file. */
const savedHere = new Map<string, string | undefined>();

/** Saves and loads for a database and its forks, and remembers what each file held when they last saw it. */
export class StateFiles {
  readonly #seen = new Map<string, string | undefined>();
  readonly #loaded = new Set<string>();

  async save(file: string, image: StoreImage, { compiledSchema, pristine }: StateOrigin): Promise<void> {
    const state = { basis: basisOf(compiledSchema), ...capture(image, pristine.state.catalog) };
    const checksum = digestOf(state);
    await asOnlyWriter(file, async (real) => {
      const present = await inspect(real);
      if (!present.isReplaceable)
        throw notSaved(file, 'it exists, and is not a state file. Name another file, or delete this one first.');
      if (present.checksum !== checksum && this.#isUnseen(real, present.checksum)) throw savedByAnother(file);
      await replaceFile(real, withinLimit(writeState(state, checksum), file));
      this.#seen.set(real, checksum);
      savedHere.set(real, checksum);
    }).catch((error) => {
      throw unwritable(file, error);
    });
  }

  async load(file: string, originsAt: (now: Int) => Iterable<StateOrigin>): Promise<StoreImage> {
    const real = await realPathOf(file).catch(() => file);
    clearLeftovers(dirname(real));
    const bytes = await readFile(real).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') this.#noteLoad(real, undefined);
      throw unreadable(file, error);
    });
    const state = readState(bytes, file);
    const now = blaming(file, () => types.timestamptz.parse(state.basis.now) as Int);
    const { pristine } = originOf(state.basis, originsAt(now), file);
    const image = blaming(file, () => rebuild(state, pristine.state.catalog));
    this.#noteLoad(real, checksumIn(bytes));
    return image;
  }

  #noteLoad(real: string, checksum: string | undefined): void {
    this.#seen.set(real, checksum);
    this.#loaded.add(real);
  }

  /**
   * Whether someone else has saved to a file that this database goes on from. A first save replaces a file on purpose,
   * and so does a program that writes several databases to one path in turn.
   */
  #isUnseen(real: string, checksum: string | undefined): boolean {
    if (checksum === undefined || !this.#seen.has(real) || this.#seen.get(real) === checksum) return false;
    return this.#loaded.has(real) || savedHere.get(real) !== checksum;
  }
}

const tablesOf = (basis: Basis): Basis => ({ ...basis, objects: basis.objects.filter(({ kind }) => kind !== 'view') });

/**
 * The one that the file was saved on. A view holds no rows, so the first of all serves where only views set the two
 * apart. The error tells how the file differs from the first.
 */
function originOf(saved: Basis, origins: Iterable<StateOrigin>, file: string): StateOrigin {
  let first: { origin: StateOrigin; basis: Basis; found: string[] } | undefined;
  for (const origin of origins) {
    const basis = basisOf(origin.compiledSchema);
    const found = blaming(file, () => describeDifferences(saved, basis));
    first ??= { origin, basis, found };
    if (found.length === 0)
      return describeDifferences(tablesOf(saved), tablesOf(first.basis)).length > 0 ? origin : first.origin;
  }
  throw stateMismatch(file, first!.found);
}

/** Joins small pieces, so that each write is worth its call. */
function* withinLimit(pieces: Iterable<string>, file: string): Generator<string> {
  let [chunk, bytes] = ['', 0];
  for (const piece of pieces) {
    bytes += Buffer.byteLength(piece);
    if (bytes > MOST_BYTES)
      throw notSaved(file, 'the changes take more than 500 MB. Let the config compute the bulk of the rows.');
    chunk += piece;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** With a right checksum, only a file that another program wrote can fail here. */
function blaming<T>(file: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (Object(error).code === OUT_OF_MEMORY) throw stateTooLarge(file);
    throw damaged(file, `it does not follow the format (${(error as Error).message})`);
  }
}
