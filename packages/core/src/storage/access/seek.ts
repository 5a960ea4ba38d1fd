import type { Condition } from './condition.ts';
import { excludedBy } from './failing.ts';
import type { Lookup, RankLookup } from './lookup.ts';
import { type Reader, readLookup } from './reader.ts';
import { type Span, skipRanks } from './spans.ts';

/** Where an OFFSET lands. */
export interface OffsetPosition {
  /** What is left of the walk, from there on. */
  readonly spans: readonly Span[];
  /** The ranks of the rows that fail the other conditions, ascending. */
  readonly holes: readonly number[];
}

/**
 * Skips `offset` rows that pass `tests` without reading them. With tests, it reads the rows that fail them in place of
 * those, as for a soft delete; it gives undefined where that can't be done or would cost more.
 */
export function seek(
  reader: Reader,
  walk: RankLookup,
  descending: boolean,
  offset: number,
  tests: readonly Condition[],
  lookups: readonly Lookup[],
): OffsetPosition | undefined {
  if (tests.length === 0 || offset === 0) return { spans: skipRanks(walk.spans, offset, descending), holes: [] };
  const filters = lookups.filter(
    (lookup): lookup is RankLookup => 'spans' in lookup && lookup.conditions.some((each) => tests.includes(each)),
  );
  const excluded = filters.map(excludedBy);
  const isCovered = tests.every((test) => filters.some(({ conditions }) => conditions.includes(test)));
  const cost = excluded.reduce((sum, { size }) => sum + size, 0);
  if (!isCovered || cost > offset) return undefined;

  const ids = new Set(excluded.flatMap((lookup) => [...readLookup(reader, lookup, [])]));
  const holes = [...ids].map((id) => reader.rows.rankOf(walk.column, id)).sort((a, b) => a - b);
  let skipped = offset;
  let before = 0;
  for (const { from, to } of walk.spans) {
    const inside = holes.filter((rank) => rank >= from && rank < to);
    for (const rank of descending ? inside.reverse() : inside) {
      if (before + (descending ? to - 1 - rank : rank - from) <= skipped) skipped++;
    }
    before += to - from;
  }
  return { spans: skipRanks(walk.spans, skipped, descending), holes };
}
