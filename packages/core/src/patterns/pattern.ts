/** Code points from `first` to `last`, inclusive. */
export type Span = readonly [first: number, last: number];

/** A regular expression, with every repetition bounded. */
export type Pattern =
  | { readonly kind: 'characters'; readonly spans: readonly Span[] }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly kind: 'repeat'; readonly body: Pattern; readonly least: number; readonly most: number }
  | { readonly kind: 'group'; readonly body: Pattern; readonly names: readonly string[] }
  | { readonly kind: 'backreference'; readonly name: string }
  /** A lookaround or a word boundary. */
  | { readonly kind: 'assertion' };

/** A pattern cannot be used. The message completes "The pattern …". */
export class PatternError extends Error {}

/** Sorted and disjoint. */
export function union(spans: readonly Span[]): Span[] {
  const merged: [number, number][] = [];
  for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function without(spans: readonly Span[], removed: readonly Span[]): Span[] {
  return removed.reduce<Span[]>(
    (rest, [from, to]) =>
      rest
        .flatMap(([first, last]): Span[] => [
          [first, Math.min(last, from - 1)],
          [Math.max(first, to + 1), last],
        ])
        .filter(([first, last]) => first <= last),
    union(spans),
  );
}

/** The most characters in a match, back-references aside. */
export function longestMatch(pattern: Pattern): number {
  switch (pattern.kind) {
    case 'characters':
      return 1;
    case 'sequence':
      return pattern.parts.reduce((sum, part) => sum + longestMatch(part), 0);
    case 'choice':
      return pattern.parts.reduce((most, part) => Math.max(most, longestMatch(part)), 0);
    case 'repeat':
      return pattern.most * longestMatch(pattern.body);
    case 'group':
      return longestMatch(pattern.body);
    default:
      return 0;
  }
}

/** The pattern and everything inside it. */
export function partsOf(pattern: Pattern): Pattern[] {
  const inner = 'parts' in pattern ? pattern.parts : 'body' in pattern ? [pattern.body] : [];
  return [pattern, ...inner.flatMap(partsOf)];
}
