interface Store<Key, Item> {
  get(key: Key): Item | undefined;
  set(key: Key, item: Item): unknown;
}

/** The item under `key`, which `make` gives the first time. */
export function remembered<Key, Item>(items: Store<Key, Item>, key: Key, make: () => Item): Item {
  let item = items.get(key);
  if (item === undefined) {
    item = make();
    items.set(key, item);
  }
  return item;
}
