import { existsSync } from 'node:fs';
import { HoloError, type StoreImage, WARNING_NAME } from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import { keepStateFile } from '@holorm/files';

/** A save takes longer as the changes grow, so the pause after it is this many times as long. */
const REST_PER_SAVE = 4;
const REST_AFTER_FAILURE = 10_000;

const isSame = (a: StoreImage | undefined, b: StoreImage): boolean =>
  a?.state === b.state && a.counters.sequences === b.counters.sequences;

const codeOf = (error: unknown): unknown => Object(error).code;

export const isTaken = (error: unknown): boolean => codeOf(error) === 'STATE_IN_USE';

/** Keeps a served database's changes in a file. */
export class KeptState {
  readonly #file: string;
  /** A server that can change nothing is no writer, so any number of them may share the file. */
  readonly #isWriter: boolean;
  #saved: StoreImage | undefined;
  #restUntil = 0;
  #release: (() => Promise<void>) | undefined;

  constructor(file: string, isWriter: boolean) {
    this.#file = file;
    this.#isWriter = isWriter;
  }

  /** With no file yet, it writes one, so that a bad path shows at once. */
  async start(database: HoloDatabase): Promise<void> {
    if (this.#isWriter) await this.#keep();
    if (existsSync(this.#file)) await database.loadState(this.#file);
    else await database.saveState(this.#file);
    this.#saved = instanceOf(database).store.image();
  }

  /** A file in a folder that takes no lock can still be served. */
  async #keep(): Promise<void> {
    try {
      this.#release = await keepStateFile(this.#file);
    } catch (error) {
      if (codeOf(error) !== 'STATE_NOT_SAVED' || !existsSync(this.#file)) throw error;
      process.emitWarning(`Changes will not be saved. ${(error as Error).message}`, WARNING_NAME);
    }
  }

  async save(database: HoloDatabase): Promise<void> {
    const image = instanceOf(database).store.image();
    if (this.#isWriter && !isSame(this.#saved, image)) await database.saveState(this.#file);
    this.#saved = image;
  }

  /** If another writer has had the file after all, the changes go beside it, and neither's are lost. */
  async saveLast(database: HoloDatabase): Promise<void> {
    try {
      await this.save(database);
    } catch (error) {
      if (!isTaken(error)) throw error;
      const rescue = `${this.#file}.${Date.now()}.json`;
      await database.saveState(rescue);
      const message = `Another writer has taken ${this.#file}, so this server has stopped. Its changes are in ${rescue}.`;
      throw new HoloError('STATE_IN_USE', message, { cause: error });
    }
  }

  async release(): Promise<void> {
    await this.#release?.();
  }

  async saveNowAndThen(database: HoloDatabase): Promise<void> {
    const begun = performance.now();
    if (begun < this.#restUntil) return;
    this.#restUntil = begun + REST_AFTER_FAILURE;
    await this.save(database);
    this.#restUntil = begun + (1 + REST_PER_SAVE) * (performance.now() - begun);
  }

  /** Carries the changes over, and calls `swap` at a moment when none is missing. Throws if they don't fit `next`. */
  async handOver(old: HoloDatabase, next: HoloDatabase, swap: () => void): Promise<void> {
    const { store, runtime } = instanceOf(old);
    for (let carried = runtime.pristine; carried.state !== store.image().state; carried = this.#saved!) {
      await this.save(old);
      await next.loadState(this.#file);
    }
    swap();
    this.#saved = undefined;
  }
}
