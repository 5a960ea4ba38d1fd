import type { DataType } from '../../model/data-type.ts';

/** Code points from `first` to `last`, inclusive. */
export type CodeRange = readonly [first: number, last: number];

/** A regular expression, with every repetition bounded. */
export type Pattern =
  | { readonly kind: 'characters'; readonly spans: readonly CodeRange[] }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly body: Pattern; readonly least: number; readonly most: number }
  | { readonly kind: 'group'; readonly body: Pattern; readonly names: readonly string[] }
  | { readonly kind: 'backreference'; readonly name: string }
  /** A lookaround or a word boundary. */
  | { readonly kind: 'assertion' };

/** A pattern cannot be used. The message completes "The pattern …". */
export class PatternError extends Error {}

/** Sorted and disjoint. */
export function unionOfRanges(spans: readonly CodeRange[]): CodeRange[] {
  const merged: [number, number][] = [];
  for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function without(spans: readonly CodeRange[], removed: readonly CodeRange[]): CodeRange[] {
  return removed.reduce<CodeRange[]>(
    (rest, [from, to]) =>
      rest
        .flatMap(([first, last]): CodeRange[] => [
          [first, Math.min(last, from - 1)],
          [Math.max(first, to + 1), last],
        ])
        .filter(([first, last]) => first <= last),
    unionOfRanges(spans),
  );
}

/** The most characters in a match. `groups` gathers the same for each group, which back-references need. */
export function longestMatch(pattern: Pattern, groups: Map<string, number> = new Map()): number {
  switch (pattern.kind) {
    case 'characters':
      return 1;
    case 'sequence':
      return pattern.parts.reduce((sum, part) => sum + longestMatch(part, groups), 0);
    case 'choice':
      return pattern.parts.reduce((most, part) => Math.max(most, longestMatch(part, groups)), 0);
    case 'repeat':
      return pattern.most * longestMatch(pattern.body, groups);
    case 'group': {
      const longest = longestMatch(pattern.body, groups);
      for (const name of pattern.names) groups.set(name, longest);
      return longest;
    }
    case 'backreference':
      return groups.get(pattern.name) ?? 0;
    case 'assertion':
      return 0;
  }
}

export function checkPatternFits(longest: number, { kind, length = Infinity }: DataType): void {
  if ((kind === 'varchar' || kind === 'char') && longest > length) {
    throw new PatternError(`allows ${longest} characters, but the type holds ${length}. Shorten it`);
  }
}

/** The pattern and everything inside it. */
export function partsOf(pattern: Pattern): Pattern[] {
  const inner = 'parts' in pattern ? pattern.parts : 'body' in pattern ? [pattern.body] : [];
  return [pattern, ...inner.flatMap(partsOf)];
}
