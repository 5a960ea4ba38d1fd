import { type RankedTree, sizeOf, withItem } from './ranked-tree.ts';

/** A set of items that only a comparison can tell apart. */
export class SortedSet<T> {
  #items: RankedTree<T>;
  readonly #compare: (a: T, b: T) => number;

  constructor(compare: (a: T, b: T) => number) {
    this.#compare = compare;
  }

  /** False if an equal item was there. O(log size). */
  add(item: T): boolean {
    const before = sizeOf(this.#items);
    this.#items = withItem(this.#items, item, (other) => this.#compare(item, other));
    return sizeOf(this.#items) > before;
  }
}
