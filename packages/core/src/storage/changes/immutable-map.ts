import { differences, findItem, type RankedTree, withItem, withoutItem } from './ranked-tree.ts';

interface Entry<K, V> {
  readonly serial: number;
  readonly key: K;
  readonly value: V;
}

/** Objects have no order of their own, so each gets a number. */
const serials = new WeakMap<object, number>();
let lastSerial = 0;

function serialOf(key: object): number {
  if (!serials.has(key)) serials.set(key, ++lastSerial);
  return serials.get(key)!;
}

/** Values by object. A change gives a new map that shares most of the old one. Each operation is O(log size). */
export class ImmutableMap<K extends object, V> {
  readonly #entries: RankedTree<Entry<K, V>>;

  constructor(entries: RankedTree<Entry<K, V>> = undefined) {
    this.#entries = entries;
  }

  get(key: K): V | undefined {
    const serial = this.#entries && serials.get(key);
    return serial ? findItem(this.#entries, (entry) => serial - entry.serial)?.value : undefined;
  }

  /** Without the key, if `value` is undefined. */
  with(key: K, value: V | undefined): ImmutableMap<K, V> {
    const serial = serialOf(key);
    const probe = (entry: Entry<K, V>): number => serial - entry.serial;
    return new ImmutableMap(
      value === undefined ? withoutItem(this.#entries, probe) : withItem(this.#entries, { serial, key, value }, probe),
    );
  }

  withAll(entries: Iterable<readonly [K, V]>): ImmutableMap<K, V> {
    return [...entries].reduce<ImmutableMap<K, V>>((map, [key, value]) => map.with(key, value), this);
  }

  /** The keys that have been set or removed between a related map and this one. O(their count · log size). */
  *keysChangedSince(other: ImmutableMap<K, V>): Generator<K> {
    for (const [before, after] of differences(other.#entries, this.#entries, (a, b) => a.serial - b.serial))
      yield (before ?? after)!.key;
  }
}
