/** Consecutive ranks, end exclusive. Lists of spans are ascending and disjoint unless they say otherwise. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export function totalOf(spans: readonly Span[]): number {
  let total = 0;
  for (const { from, to } of spans) total += to - from;
  return total;
}

export function intersect(a: readonly Span[], b: readonly Span[]): Span[] {
  const shared: Span[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const from = Math.max(a[i]!.from, b[j]!.from);
    const to = Math.min(a[i]!.to, b[j]!.to);
    if (from < to) shared.push({ from, to });
    if (a[i]!.to === to) i++;
    else j++;
  }
  return shared;
}

export function complement(spans: readonly Span[], size: number): Span[] {
  const starts = [0, ...spans.map(({ to }) => to)];
  return starts.map((from, index) => ({ from, to: spans[index]?.from ?? size })).filter(({ from, to }) => from < to);
}

/** Without the first `count` ranks that a walk meets. The spans stand in the walk's order, and so does the result. */
export function skipRanks(spans: readonly Span[], count: number, descending: boolean): Span[] {
  const rest: Span[] = [];
  let remaining = count;
  for (const { from, to } of spans) {
    const skipped = Math.min(remaining, to - from);
    remaining -= skipped;
    if (skipped < to - from) rest.push(descending ? { from, to: to - skipped } : { from: from + skipped, to });
  }
  return rest;
}

/** Takes spans in any order, overlapping or empty. */
export function union(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from)) {
    const last = merged.at(-1);
    if (last && span.from <= last.to) merged[merged.length - 1] = { from: last.from, to: Math.max(last.to, span.to) };
    else merged.push(span);
  }
  return merged;
}
