const STEP = 1024;

/** A stable merge sort that yields after each short step, so that its caller can put it aside. O(n) if they are in order. */
export function* sortInSteps<Item>(items: Item[], compare: (a: Item, b: Item) => number): Generator<void, Item[]> {
  if (items.length <= STEP) {
    yield;
    return items.sort(compare);
  }
  const half = items.length >> 1;
  const left = yield* sortInSteps(items.slice(0, half), compare);
  const right = yield* sortInSteps(items.slice(half), compare);
  if (compare(left.at(-1)!, right[0]!) <= 0) return left.concat(right);
  for (let [at, l, r] = [0, 0, 0]; at < items.length; at++) {
    const takesLeft = r === right.length || (l < left.length && compare(left[l]!, right[r]!) <= 0);
    items[at] = takesLeft ? left[l++]! : right[r++]!;
    if (at % STEP === 0) yield;
  }
  return items;
}
