import { DatabaseError } from '../../errors.ts';
import type { DataType, Value } from '../../model/data-type.ts';
import { type KeyMap, keyMap } from '../changes/key-map.ts';

/** One part of the key by which items are looked up. */
export interface KeyPart<Item> {
  readonly type: DataType;
  /** NULL equals NULL, as under IS NOT DISTINCT FROM. */
  readonly matchesNull?: boolean;
  of(item: Item): Value;
}

/** The items of one key, or a level of maps for each part of the key that is left. */
type Node<Item> = Item[] | KeyMap<Node<Item>>;

/**
 * The inner side of a hash join. It reads its source once, and no further than some lookup has needed, so a search that
 * stops at its first match stays cheap. Matches come in the source's order.
 */
export class GrowingIndex<Item> {
  readonly #source: Iterator<Item>;
  readonly #parts: readonly KeyPart<Item>[];
  readonly #root: Node<Item>;
  #isWhole = false;

  /** With no parts, every item matches. */
  constructor(source: Iterator<Item>, parts: readonly KeyPart<Item>[]) {
    this.#source = source;
    this.#parts = parts;
    this.#root = this.#newNode(0);
  }

  /** `onReuse` is called for each match that an earlier lookup has read. */
  *find(key: readonly Value[], onReuse?: () => void): Generator<Item> {
    const matches = this.#itemsAt(key, !this.#isWhole);
    if (!matches) return;
    for (let next = 0; next < matches.length || !this.#isWhole; ) {
      if (next < matches.length) {
        onReuse?.();
        yield matches[next++]!;
        continue;
      }
      const { done, value: item } = this.#source.next();
      if (done) this.#isWhole = true;
      // The caller tests each match again, and so fails on such an item unless another condition keeps it away.
      else if (!this.#add(item)) yield item;
      else if (next < matches.length) yield matches[next++]!;
    }
  }

  /** False if the item's key can't be computed. */
  #add(item: Item): boolean {
    try {
      const key = this.#parts.map((part) => part.of(item));
      this.#itemsAt(key, true)?.push(item);
      return true;
    } catch (error) {
      if (error instanceof DatabaseError && error.code.startsWith('22')) return false;
      throw error;
    }
  }

  #itemsAt(key: readonly Value[], creates: boolean): Item[] | undefined {
    if (key.some((value, at) => value === null && !this.#parts[at]!.matchesNull)) return undefined;
    let node: Node<Item> | undefined = this.#root;
    for (let depth = 0; node && !Array.isArray(node); depth++) {
      const level: KeyMap<Node<Item>> = node;
      node = level.get(key[depth] as Value);
      if (node || !creates) continue;
      node = this.#newNode(depth + 1);
      level.set(key[depth] as Value, node);
    }
    return node;
  }

  #newNode(depth: number): Node<Item> {
    const part = this.#parts[depth];
    return part ? keyMap(part.type) : [];
  }
}
