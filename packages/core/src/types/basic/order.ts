import type { Datum } from '../../model/data-type.ts';

/** By code point, as under the C collation. JavaScript's own `<` puts astral characters before U+E000. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x === y) continue;
    if (x >= 0xd800 && y >= 0xd800 && x >= 0xe000 !== y >= 0xe000) return x < y ? 1 : -1;
    return x < y ? -1 : 1;
  }
  return a.length < b.length ? -1 : 1;
}

/** Numbers by size, then strings by code point. */
export function compareNative(a: Datum, b: Datum): number {
  if (typeof a === 'string') return typeof b === 'string' ? compareText(a, b) : 1;
  if (typeof b === 'string') return -1;
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Item by item; a list sorts after its prefixes. */
export function compareLists<T>(a: readonly T[], b: readonly T[], compare: (x: T, y: T, at: number) => number): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const order = compare(a[i] as T, b[i] as T, i);
    if (order !== 0) return order;
  }
  return Math.sign(a.length - b.length);
}
