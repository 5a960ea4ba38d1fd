import { MAX_SIZE } from '../../math/division.ts';
import type { DataType } from '../../model/data-type.ts';
import { monotonicSet, type ValueSet } from '../../model/value-set.ts';

/** Fixed text, one word of a list, or that many digits. */
export type Part = string | readonly string[] | number;

interface Arranged {
  readonly words: readonly string[];
  readonly longest: number;
}

const FEWEST_WORDS = 3;
const arranged = new WeakMap<DataType['compare'], WeakMap<readonly string[], Arranged[]>>();

const measured = (words: readonly string[]): Arranged => ({
  words,
  longest: Math.max(0, ...words.map(({ length }) => length)),
});

/** Sorted. Where more follows, a word that starts another is dropped, so that the first difference decides the order. */
function arrange(list: readonly string[], { compare }: DataType, isLast: boolean): Arranged {
  if (!arranged.has(compare)) arranged.set(compare, new WeakMap());
  const known = arranged.get(compare)!;
  if (!known.has(list)) {
    const words = list.toSorted(compare).filter((word, at, all) => at === 0 || compare(all[at - 1]!, word) !== 0);
    const isAlone = (word: string, at: number): boolean =>
      compare(word, words[at + 1]?.slice(0, word.length) ?? '') !== 0;
    known.set(list, [measured(words.filter(isAlone)), measured(words)]);
  }
  return known.get(list)![Number(isLast)]!;
}

/**
 * Every way to fill the parts, in the type's order. The longest words are left out until the text fits its length.
 * Undefined if too few would be left.
 */
export function phraseSet(parts: readonly Part[], type: DataType): ValueSet | undefined {
  const isLast = (at: number): boolean =>
    at === parts.length - 1 || (parts[at + 1] === ' ' && at === parts.length - 3 && typeof parts.at(-1) === 'number');
  const slots = parts.map((part, at) => (typeof part === 'object' ? arrange(part, type, isLast(at)) : part));
  const lengthOf = (slot: (typeof slots)[number]): number =>
    typeof slot === 'object' ? slot.longest : typeof slot === 'string' ? slot.length : slot;
  const total = (): number => slots.reduce((sum: number, slot) => sum + lengthOf(slot), 0);
  while (total() > (type.length ?? Infinity)) {
    const shorter = slots.map((slot) =>
      typeof slot === 'object' ? slot.words.filter(({ length }) => length < slot.longest) : [],
    );
    const most = Math.max(...shorter.map(({ length }) => length));
    if (most < FEWEST_WORDS) return undefined;
    const at = shorter.findIndex(({ length }) => length === most);
    slots[at] = measured(shorter[at]!);
  }
  const counts = slots.map((slot) =>
    typeof slot === 'object' ? slot.words.length : typeof slot === 'string' ? 1 : Number(`1e${slot}`),
  );
  const size = Math.min(
    MAX_SIZE,
    counts.reduce((product, count) => product * count, 1),
  );
  return monotonicSet(size, (index) => {
    let [text, rest] = ['', index];
    for (let at = slots.length - 1; at >= 0; at--) {
      const slot = slots[at]!;
      const digit = rest % counts[at]!;
      rest = (rest - digit) / counts[at]!;
      text =
        (typeof slot === 'object'
          ? slot.words[digit]!
          : typeof slot === 'string'
            ? slot
            : String(digit).padStart(slot, '0')) + text;
    }
    return type.kind === 'char' ? type.fit(text) : text;
  });
}
