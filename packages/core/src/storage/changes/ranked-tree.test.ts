import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  findItem,
  itemAt,
  itemsOf,
  prefixLength,
  type RankedTree,
  sizeOf,
  treeOf,
  withItem,
  withoutItem,
} from './ranked-tree.ts';

const probe = (item: number) => (other: number) => item - other;
const ascending = (items: Iterable<number>) => [...items].sort((a, b) => a - b);

function isBalanced(tree: RankedTree<number>): boolean {
  if (!tree) return true;
  const [left, right] = [sizeOf(tree.left) + 1, sizeOf(tree.right) + 1];
  return (
    tree.size === left + right - 1 &&
    left <= 3 * right &&
    right <= 3 * left &&
    [tree.left, tree.right].every(isBalanced)
  );
}

it('equals a sorted array after any changes, and so does every earlier version', async () => {
  const changes = fc.array(fc.tuple(fc.boolean(), fc.nat(60)), { maxLength: 120, size: 'max' });
  const agrees = fc.property(fc.uniqueArray(fc.nat(60)), changes, fc.nat(60), (first, steps, sought) => {
    const model = new Set(first);
    const versions = [{ tree: treeOf(ascending(model)), items: ascending(model) }];
    for (const [adds, item] of steps) {
      const { tree } = versions.at(-1)!;
      model[adds ? 'add' : 'delete'](item);
      versions.push({
        tree: adds ? withItem(tree, item, probe(item)) : withoutItem(tree, probe(item)),
        items: ascending(model),
      });
    }
    for (const { tree, items } of versions) {
      const below = items.filter((item) => item < sought).length;
      expect([isBalanced(tree), itemsOf(tree), itemAt(tree, sought), itemAt(tree, -1)]).toEqual([
        true,
        items,
        items[sought],
        undefined,
      ]);
      expect(findItem(tree, probe(sought))).toBe(items.find((item) => item === sought));
      expect(prefixLength(tree, (item, rank) => item < sought && items[rank] === item)).toBe(below);
    }
  });
  await fc.assert(agrees, { seed: 1 });
});

it('stays balanced when items come and go in order', () => {
  let tree: RankedTree<number>;
  for (let item = 0; item < 5000; item++) tree = withItem(tree, item, probe(item));
  expect(isBalanced(tree)).toBe(true);
  for (let item = 0; item < 4000; item++) tree = withoutItem(tree, probe(item));
  expect([isBalanced(tree), sizeOf(tree), itemAt(tree, 0)]).toEqual([true, 1000, 4000]);
});

it('replaces an item that compares equal', () => {
  expect(itemsOf(withItem(treeOf(['a', 'b']), 'B', (other) => 'b'.localeCompare(other)))).toEqual(['a', 'B']);
});
