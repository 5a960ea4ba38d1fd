import type { RowId } from './row.ts';

const BITS = 22;

/**
 * Tells in O(1) of most rows that they were never written, where the tree of changes would take O(log w). It only
 * grows, so all later versions of a table can share one: what it holds too much only costs a look into the tree.
 */
export class IdFilter {
  readonly #words = new Int32Array(2 ** (BITS - 5));

  constructor(ids: readonly RowId[]) {
    for (const id of ids) this.add(id);
  }

  add(id: RowId): void {
    const bit = bitOf(id);
    this.#words[bit >>> 5]! |= 1 << bit;
  }

  mayHold(id: RowId): boolean {
    const bit = bitOf(id);
    return (this.#words[bit >>> 5]! & (1 << bit)) !== 0;
  }
}

function bitOf(id: RowId): number {
  return Math.imul(id | 0, 0x9e3779b1) >>> (32 - BITS);
}
