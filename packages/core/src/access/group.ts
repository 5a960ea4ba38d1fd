import { compareCells } from '../changes/row.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { Value } from '../types/data-type.ts';
import { type Condition, equalTo, spanOf } from './condition.ts';
import { countRows } from './count.ts';
import { findLookups, inWalkOrder, type RankLookup, rankLookup } from './lookup.ts';
import { type Reader, scanReason } from './reader.ts';
import { scan } from './scan.ts';

export interface Group {
  readonly value: Value;
  readonly count: number;
}

/** How a column's distinct values are to come. */
export interface GroupRequest {
  readonly column: number;
  readonly conditions: readonly Condition[];
  readonly descending: boolean;
  readonly nullsFirst: boolean;
  /** If false, a group's `count` only tells that it has rows. */
  readonly counted: boolean;
}

/**
 * The distinct values of a sorted column among the rows that meet the conditions, lazily and in order. A value costs
 * O(log size) where the conditions are on that column alone.
 */
export function* groupRows(reader: Reader, request: GroupRequest): Generator<Group> {
  const { column, conditions, counted } = request;
  const own = conditions.filter((condition) => condition.column === column);
  const others = conditions.filter((condition) => condition.column !== column);
  const walk = rankLookup(reader.rows, column, own);
  const matching = others.length > 0 ? findLookups(reader.rows, others)[0]!.size : walk.size;
  if (matching < walk.size && matching < estimateDistinct(walk.sorted) * LOOKUP_COST)
    return yield* groupByReading(reader, request);

  for (const { value, count } of distinctValues(reader, walk, request)) {
    const inGroup = [equalTo(column, value), ...others];
    if (others.length === 0) yield { value, count };
    else if (counted) {
      const passing = countRows(reader, inGroup);
      if (passing > 0) yield { value, count: passing };
    } else if (!scan(reader, { conditions: inGroup, wanted: 1 }).next().done) yield { value, count: 1 };
  }
}

/** About how many rows could be read in the time of one search. */
const LOOKUP_COST = 32;

/** From the size of a few groups. */
export function estimateDistinct(sorted: SortedRows): number {
  const { filled } = sorted;
  if (filled === 0) return 1;
  const samples = [0.2, 0.5, 0.8].map((share) => spanOf(sorted.valueAt(Math.floor(filled * share)), sorted));
  return samples.reduce((sum, { from, to }) => sum + filled / (to - from), 0) / samples.length;
}

function* distinctValues(reader: Reader, walk: RankLookup, { descending, nullsFirst }: GroupRequest): Generator<Group> {
  const { sorted } = walk;
  for (const { from, to } of inWalkOrder(walk, descending, nullsFirst)) {
    for (let rank = descending ? to - 1 : from; rank >= from && rank < to; ) {
      reader.meter.visit(() => scanReason(reader, walk, []));
      const value = sorted.valueAt(rank);
      const group = spanOf(value, sorted);
      yield { value, count: group.to - group.from };
      rank = descending ? group.from - 1 : group.to;
    }
  }
}

function* groupByReading(
  reader: Reader,
  { column, conditions, descending, nullsFirst }: GroupRequest,
): Generator<Group> {
  const { type } = reader.rows.columns[column]!;
  let group: { value: Value; count: number } | undefined;
  for (const id of scan(reader, { conditions, order: [{ column, descending, nullsFirst }], wanted: Infinity })) {
    const value = reader.rows.cell(id, column);
    if (group && compareCells(value, group.value, type) === 0) {
      group.count++;
    } else {
      if (group) yield group;
      group = { value, count: 1 };
    }
  }
  if (group) yield group;
}
