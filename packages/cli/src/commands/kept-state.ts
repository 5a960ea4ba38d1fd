import { existsSync } from 'node:fs';
import type { StoreImage } from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/sql';

/** A save takes longer as the changes grow, so the pause after it is this many times as long. */
const REST_PER_SAVE = 4;
const REST_AFTER_FAILURE = 10_000;

const isSame = (a: StoreImage | undefined, b: StoreImage): boolean =>
  a?.state === b.state && a.counters.sequences === b.counters.sequences;

/** Keeps a served database's changes in a file. */
export class KeptState {
  readonly #file: string;
  #saved: StoreImage | undefined;
  #restUntil = 0;

  constructor(file: string) {
    this.#file = file;
  }

  /** With no file yet, it writes one, so that a bad path shows at once. */
  async start(database: HoloDatabase): Promise<void> {
    if (!existsSync(this.#file)) return this.save(database);
    await database.loadState(this.#file);
    this.#saved = instanceOf(database).store.image();
  }

  async save(database: HoloDatabase): Promise<void> {
    const image = instanceOf(database).store.image();
    if (!isSame(this.#saved, image)) await database.saveState(this.#file);
    this.#saved = image;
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
    const { store, lineage } = instanceOf(old);
    for (let carried = lineage.pristine; carried.state !== store.image().state; carried = this.#saved!) {
      await this.save(old);
      await next.loadState(this.#file);
    }
    swap();
    this.#saved = undefined;
  }
}
