import { itemsBetween, prefixLength, type RankedTree, treeOf, withItem, withoutItem } from './ranked-tree.ts';

interface Listing<T> {
  readonly label: string;
  /** The item's place in the list. */
  readonly serial: number;
  readonly item: T;
}

/** Every item has this label. */
const ALL = '';

function compareListings<T>(a: Listing<T>, b: Listing<T>): number {
  return a.label === b.label ? a.serial - b.serial : a.label < b.label ? -1 : 1;
}

/** An immutable list whose items can be found by any of their labels. A change is O(the item's labels · log size). */
export class LabelledList<T> {
  readonly #labelsOf: (item: T) => readonly string[];
  readonly #listings: RankedTree<Listing<T>>;
  readonly #nextSerial: number;

  private constructor(labelsOf: (item: T) => readonly string[], listings: RankedTree<Listing<T>>, nextSerial: number) {
    this.#labelsOf = labelsOf;
    this.#listings = listings;
    this.#nextSerial = nextSerial;
  }

  /** An item's first label should be one that few others have. */
  static of<T>(items: readonly T[], labelsOf: (item: T) => readonly string[]): LabelledList<T> {
    const listings = items.flatMap((item, serial) => listingsOf(item, serial, labelsOf));
    return new LabelledList(labelsOf, treeOf(listings.sort(compareListings)), items.length);
  }

  /** In the list's order. O(log size + their count). */
  find(label: string = ALL): T[] {
    return itemsBetween(this.#listings, ...this.#ranksOf(label)).map(({ item }) => item);
  }

  count(label: string): number {
    const [from, to] = this.#ranksOf(label);
    return to - from;
  }

  adding(item: T): LabelledList<T> {
    return new LabelledList(this.#labelsOf, this.#listed(this.#listings, item, this.#nextSerial), this.#nextSerial + 1);
  }

  /** Takes `old` out, and puts `item` in its place if that is given. */
  replacing(old: T, item?: T): LabelledList<T> {
    const namesakes = itemsBetween(this.#listings, ...this.#ranksOf(this.#labelsOf(old)[0]!));
    const serial = namesakes.find((listing) => listing.item === old)?.serial;
    if (serial === undefined) return this;
    const rest = listingsOf(old, serial, this.#labelsOf).reduce(
      (tree, listing) => withoutItem(tree, (other) => compareListings(listing, other)),
      this.#listings,
    );
    return new LabelledList(this.#labelsOf, item ? this.#listed(rest, item, serial) : rest, this.#nextSerial);
  }

  #listed(listings: RankedTree<Listing<T>>, item: T, serial: number): RankedTree<Listing<T>> {
    return listingsOf(item, serial, this.#labelsOf).reduce(
      (tree, listing) => withItem(tree, listing, (other) => compareListings(listing, other)),
      listings,
    );
  }

  #ranksOf(label: string): [from: number, to: number] {
    return [
      prefixLength(this.#listings, (listing) => listing.label < label),
      prefixLength(this.#listings, (listing) => listing.label <= label),
    ];
  }
}

function listingsOf<T>(item: T, serial: number, labelsOf: (item: T) => readonly string[]): Listing<T>[] {
  return [...new Set([ALL, ...labelsOf(item)])].map((label) => ({ label, serial, item }));
}
