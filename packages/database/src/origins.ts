import { type CatalogEntry, type CompiledSchema, ConfigError, type Int, type StoreImage } from '@holorm/core';
import { remembered } from '@holorm/sql';

/** A database before any write. */
export interface StateOrigin {
  readonly compiledSchema: CompiledSchema;
  readonly pristine: StoreImage;
}

const identityOf = (entry: CatalogEntry): object => (entry.kind === 'table' ? entry.baseRows : entry);

/**
 * The computed rows that a database's changes may lie on. Under `now: 'now'` each start computes other dates, so a
 * state file brings back the rows of the instant that it was saved under. One that the first release saved
 * brings back the tables as that release read them from the entities.
 */
export class Origins {
  readonly #first: StateOrigin;
  readonly #build: ((now: Int) => StateOrigin) | undefined;
  readonly #others = new Map<Int, StateOrigin>();
  readonly #buildEarlier: ((now: Int) => StateOrigin) | undefined;
  readonly #earlier = new Map<Int, StateOrigin>();

  /** `build` is for a config that reads the clock. */
  constructor(first: StateOrigin, build?: (now: Int) => StateOrigin, buildEarlier?: (now: Int) => StateOrigin) {
    this.#first = first;
    this.#build = build;
    this.#buildEarlier = buildEarlier;
  }

  /** Those that a file of this instant may have been saved on. Each is built when it is reached. */
  *at(now: Int): Generator<StateOrigin> {
    const [build, buildEarlier] = [this.#build, this.#buildEarlier];
    yield build && now !== this.#first.compiledSchema.now
      ? remembered(this.#others, now, () => build(now))
      : this.#first;
    try {
      if (buildEarlier) yield remembered(this.#earlier, now, () => buildEarlier(now));
    } catch (error) {
      // Then the first release did not start on these entities, and saved no file.
      if (!(error instanceof ConfigError)) throw error;
    }
  }

  /** The one that declared any of these entries. */
  of(entries: readonly CatalogEntry[]): StateOrigin {
    const wanted = new Set(entries.map(identityOf));
    const declares = ({ pristine }: StateOrigin): boolean =>
      pristine.state.catalog.entries.some((entry) => wanted.has(identityOf(entry)));
    return [...this.#others.values(), ...this.#earlier.values()].find(declares) ?? this.#first;
  }
}
