/**
 * An immutable sorted set that also knows each item's rank: a weight-balanced tree. A change copies one path and shares
 * the rest, so keeping an old version costs nothing. Every operation is O(log size) unless it says otherwise.
 */
export type RankedTree<T> = Branch<T> | undefined;

interface Branch<T> {
  readonly item: T;
  readonly size: number;
  readonly left: RankedTree<T>;
  readonly right: RankedTree<T>;
}

/** Negative if the sought item sorts before this one, and zero if it is this one. */
export type Comparator<T> = (item: T) => number;

export function sizeOf(tree: RankedTree<unknown>): number {
  return tree === undefined ? 0 : tree.size;
}

/** O(size), from items that are already in order. */
export function treeOf<T>(sorted: readonly T[], from = 0, to: number = sorted.length): RankedTree<T> {
  if (from === to) return undefined;
  const middle = (from + to) >>> 1;
  return branch(treeOf(sorted, from, middle), sorted[middle]!, treeOf(sorted, middle + 1, to));
}

/** O(size). */
export function itemsOf<T>(tree: RankedTree<T>, into: T[] = []): T[] {
  for (let node = tree; node; node = node.right) itemsOf(node.left, into).push(node.item);
  return into;
}

export function itemAt<T>(tree: RankedTree<T>, rank: number): T | undefined {
  let remaining = rank;
  for (let node = tree; node; ) {
    const before = sizeOf(node.left);
    if (remaining === before) return node.item;
    if (remaining > before) {
      remaining -= before + 1;
      node = node.right;
    } else node = node.left;
  }
  return undefined;
}

/** The length of the prefix whose items pass `test`, which must never pass an item after failing one. */
export function prefixLength<T>(tree: RankedTree<T>, test: (item: T, rank: number) => boolean): number {
  let count = 0;
  for (let node = tree; node; ) {
    const rank = count + sizeOf(node.left);
    if (test(node.item, rank)) {
      count = rank + 1;
      node = node.right;
    } else node = node.left;
  }
  return count;
}

export function findItem<T>(tree: RankedTree<T>, probe: Comparator<T>): T | undefined {
  for (let node = tree; node; ) {
    const side = probe(node.item);
    if (side === 0) return node.item;
    node = side < 0 ? node.left : node.right;
  }
  return undefined;
}

/** Adds `item` where `probe` points, in place of any item that is there. */
export function withItem<T>(tree: RankedTree<T>, item: T, probe: Comparator<T>): Branch<T> {
  if (!tree) return branch(undefined, item, undefined);
  const side = probe(tree.item);
  if (side === 0) return branch(tree.left, item, tree.right);
  return side < 0
    ? balanced(withItem(tree.left, item, probe), tree.item, tree.right)
    : balanced(tree.left, tree.item, withItem(tree.right, item, probe));
}

export function withoutItem<T>(tree: RankedTree<T>, probe: Comparator<T>): RankedTree<T> {
  if (!tree) return undefined;
  const side = probe(tree.item);
  if (side < 0) return balanced(withoutItem(tree.left, probe), tree.item, tree.right);
  if (side > 0) return balanced(tree.left, tree.item, withoutItem(tree.right, probe));
  if (!tree.right) return tree.left;
  const successor = itemAt(tree.right, 0)!;
  return balanced(tree.left, successor, withoutFirst(tree.right));
}

function withoutFirst<T>({ left, item, right }: Branch<T>): RankedTree<T> {
  return left ? balanced(withoutFirst(left), item, right) : right;
}

function branch<T>(left: RankedTree<T>, item: T, right: RankedTree<T>): Branch<T> {
  return { item, size: sizeOf(left) + 1 + sizeOf(right), left, right };
}

function weight(tree: RankedTree<unknown>): number {
  return sizeOf(tree) + 1;
}

/** Keeps either side within three times the other's weight, by one single or double rotation. */
function balanced<T>(left: RankedTree<T>, item: T, right: RankedTree<T>): Branch<T> {
  if (right && weight(right) > 3 * weight(left)) {
    const inner = right.left;
    return inner && weight(inner) >= 2 * weight(right.right)
      ? branch(branch(left, item, inner.left), inner.item, branch(inner.right, right.item, right.right))
      : branch(branch(left, item, inner), right.item, right.right);
  }
  if (left && weight(left) > 3 * weight(right)) {
    const inner = left.right;
    return inner && weight(inner) >= 2 * weight(left.left)
      ? branch(branch(left.left, left.item, inner.left), inner.item, branch(inner.right, item, right))
      : branch(left.left, left.item, branch(inner, item, right));
  }
  return branch(left, item, right);
}

/** An item of one tree and its counterpart in another. Either may be missing. */
export type Difference<T> = readonly [before: T | undefined, after: T | undefined];

/** The items that are not the same in both trees, in order. Shared branches are passed over: O(d log size) for d of them. */
export function* differences<T>(
  before: RankedTree<T>,
  after: RankedTree<T>,
  compare: (a: T, b: T) => number,
): Generator<Difference<T>> {
  // What is left of each, last first. A branch of size 0 stands for its item alone.
  const [olds, news] = [before ? [before] : [], after ? [after] : []];
  while (olds.length + news.length > 0) {
    const [old, next] = [olds.at(-1), news.at(-1)];
    if (old === next) {
      olds.pop();
      news.pop();
    } else if (sizeOf(old) + sizeOf(next) > 0) {
      const stack = sizeOf(old) >= sizeOf(next) ? olds : news;
      const { left, item, right } = stack.pop()!;
      if (right) stack.push(right);
      stack.push({ item, size: 0, left: undefined, right: undefined });
      if (left) stack.push(left);
    } else {
      const side = !old ? 1 : !next ? -1 : old.item === next.item ? 0 : compare(old.item, next.item);
      const pair = [side <= 0 ? olds.pop()!.item : undefined, side >= 0 ? news.pop()!.item : undefined] as const;
      if (pair[0] !== pair[1]) yield pair;
    }
  }
}

/** The items between two ranks, end exclusive. O(log size + their count). */
export function itemsBetween<T>(tree: RankedTree<T>, from: number, to: number, into: T[] = []): T[] {
  if (!tree || to <= 0 || from >= tree.size) return into;
  const rank = sizeOf(tree.left);
  itemsBetween(tree.left, from, to, into);
  if (from <= rank && rank < to) into.push(tree.item);
  return itemsBetween(tree.right, from - rank - 1, to - rank - 1, into);
}
