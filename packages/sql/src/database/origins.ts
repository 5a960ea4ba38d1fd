import type { Blueprint, CatalogEntry, Int, StoreImage } from '@holorm/core';
import { remembered } from '../remembered.ts';

/** A database before any write. */
export interface StateOrigin {
  readonly blueprint: Blueprint;
  readonly pristine: StoreImage;
}

const identityOf = (entry: CatalogEntry): object => (entry.kind === 'table' ? entry.origin : entry);

/**
 * The computed rows that a database's changes may lie on. Under `now: 'now'` each start computes other dates, so a
 * state file brings back the rows of the instant that it was saved under.
 */
export class Origins {
  readonly #first: StateOrigin;
  readonly #build: ((now: Int) => StateOrigin) | undefined;
  readonly #others = new Map<Int, StateOrigin>();

  /** `build` is for a config that reads the clock. */
  constructor(first: StateOrigin, build?: (now: Int) => StateOrigin) {
    this.#first = first;
    this.#build = build;
  }

  /** A config that states its `now` has only the one origin. */
  at(now: Int): StateOrigin {
    const build = this.#build;
    return build && now !== this.#first.blueprint.now ? remembered(this.#others, now, () => build(now)) : this.#first;
  }

  /** The one that declared any of these entries. */
  of(entries: readonly CatalogEntry[]): StateOrigin {
    const wanted = new Set(entries.map(identityOf));
    const declares = ({ pristine }: StateOrigin): boolean =>
      pristine.state.catalog.entries.some((entry) => wanted.has(identityOf(entry)));
    return [...this.#others.values()].find(declares) ?? this.#first;
  }
}
