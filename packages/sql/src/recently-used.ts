/** A map of bounded size that forgets what was used longest ago. */
export class RecentlyUsed<Key, Item> {
  readonly #items = new Map<Key, Item>();
  readonly #capacity: number;
  readonly #discard: ((item: Item) => void) | undefined;

  constructor(capacity: number, discard?: (item: Item) => void) {
    this.#capacity = capacity;
    this.#discard = discard;
  }

  /** Entries age only once the map is half full, since moving one costs more than finding it. */
  get(key: Key): Item | undefined {
    const item = this.#items.get(key);
    if (item !== undefined && 2 * this.#items.size > this.#capacity) this.#items.set(key, this.take(key)!);
    return item;
  }

  take(key: Key): Item | undefined {
    const item = this.#items.get(key);
    this.#items.delete(key);
    return item;
  }

  set(key: Key, item: Item): void {
    const full = !this.#items.has(key) && this.#items.size >= this.#capacity;
    const old = this.take(full ? this.#items.keys().next().value! : key);
    this.#items.set(key, item);
    if (old !== undefined) this.#discard?.(old);
  }
}
