import type { SavedRow } from './format.ts';

/** A table's saved rows, made one at a time whenever they are walked. A heap full of rows has no room for a copy. */
export class LazyRows implements Iterable<SavedRow> {
  readonly #walk: () => Iterator<SavedRow>;

  constructor(walk: () => Iterator<SavedRow>) {
    this.#walk = walk;
  }

  get isEmpty(): boolean {
    return this.#walk().next().done === true;
  }

  [Symbol.iterator](): Iterator<SavedRow> {
    return this.#walk();
  }

  /** The rows as JSON, with `separator` between them, in pieces of about 64 kB. */
  *spelled(separator: string): Generator<string> {
    let [piece, gap] = ['', ''];
    for (const row of this) {
      piece += gap + JSON.stringify(row);
      gap = separator;
      if (piece.length < 65_536) continue;
      yield piece;
      piece = '';
    }
    yield piece;
  }
}
