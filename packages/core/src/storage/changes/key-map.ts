import type { DataType, Datum, Value } from '../../model/data-type.ts';
import { findItem, type RankedTree, withItem } from './ranked-tree.ts';
import { compareCells } from './row.ts';

/**
 * Items by a value of one type, under that type's equality, with NULL as a key like any other.
 * O(1) where only identical values are equal, else O(log size).
 */
export interface KeyMap<Item> {
  get(key: Value): Item | undefined;
  set(key: Value, item: Item): unknown;
}

export function keyMap<Item>(type: DataType): KeyMap<Item> {
  if (type.ordering === 'native') return new Map<Value, Item>();
  let entries: RankedTree<{ readonly key: Value; readonly item: Item }>;
  return {
    get: (key) => findItem(entries, (entry) => compareCells(key, entry.key, type))?.item,
    set(key, item) {
      entries = withItem(entries, { key, item }, (entry) => compareCells(key, entry.key, type));
    },
  };
}

/** Tells whether a value is among `members`. */
export function memberTest(members: Iterable<Value>, type: DataType): (value: Datum) => boolean {
  const known = keyMap<true>(type);
  for (const member of members) if (member !== null) known.set(member, true);
  return (value) => known.get(value) === true;
}
