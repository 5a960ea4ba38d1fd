/** A map of bounded size that forgets what was stored longest ago. Take an entry and set it again to keep it fresh. */
export class RecentlyUsed<Key, Item> {
  readonly #items = new Map<Key, Item>();
  readonly #capacity: number;
  readonly #discard: ((item: Item) => void) | undefined;

  constructor(capacity: number, discard?: (item: Item) => void) {
    this.#capacity = capacity;
    this.#discard = discard;
  }

  has(key: Key): boolean {
    return this.#items.has(key);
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
