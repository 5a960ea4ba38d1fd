import { compareCells } from '../changes/row.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { Value } from '../types/data-type.ts';
import { type Condition, equalTo } from './condition.ts';
import { countRows, SEARCH_COST } from './count.ts';
import { findLookups, inWalkOrder, rankLookup } from './lookup.ts';
import { spanOf } from './ranks.ts';
import type { Reader } from './reader.ts';
import { scan } from './scan.ts';
import { scanReason } from './scan-reason.ts';
import { tiesAlong } from './ties.ts';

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
  /** Every group will be read. */
  readonly readsAll?: boolean;
}

/**
 * The distinct values of a sorted column among the rows that meet the conditions, lazily and in order. A value costs
 * O(log size) where the conditions are on that column alone.
 */
export function* groupRows(reader: Reader, request: GroupRequest): Generator<Group> {
  const { rows, meter } = reader;
  const { column, conditions, counted, descending, nullsFirst } = request;
  const own = conditions.filter((condition) => condition.column === column);
  const others = conditions.filter((condition) => condition.column !== column);
  const walk = rankLookup(rows, column, own);
  const { sorted } = walk;
  const matching = others.length > 0 ? findLookups(rows, others)[0]!.size : walk.size;
  const distinct = (estimateDistinct(sorted) * walk.size) / Math.max(1, sorted.size);
  if (others.length > 0 && matching < distinct * SEARCH_COST) return yield* groupByReading(reader, request);

  const reason = (): ReturnType<typeof scanReason> => scanReason({ ...reader, demand: 'no limit' }, own);
  // The estimate is rough, so only a clear excess is refused ahead.
  if (request.readsAll) meter.expect(Math.floor(distinct / 4), reason);
  const spans = inWalkOrder(walk, descending, nullsFirst);
  for (const { value, from, to } of tiesAlong(sorted, spans, descending, rows.columns[column]!.type)) {
    meter.visit(reason);
    const inGroup = [equalTo(column, value), ...others];
    const count =
      others.length === 0
        ? to - from
        : counted
          ? countRows(reader, inGroup)
          : Number(!scan(reader, { conditions: inGroup, wanted: 1 }).next().done);
    if (count > 0) yield { value, count };
  }
}

/** From the size of a few groups. */
export function estimateDistinct(sorted: SortedRows): number {
  const { filled } = sorted;
  if (filled === 0) return 1;
  const samples = [0.2, 0.5, 0.8].map((share) => spanOf(sorted.valueAt(Math.floor(filled * share)), sorted));
  return samples.reduce((sum, { from, to }) => sum + filled / (to - from), 0) / samples.length;
}

function* groupByReading(
  reader: Reader,
  { column, conditions, descending, nullsFirst, readsAll }: GroupRequest,
): Generator<Group> {
  const { type } = reader.rows.columns[column]!;
  const order = [{ column, descending, nullsFirst }];
  let group: { value: Value; count: number } | undefined;
  for (const id of scan(
    { ...reader, demand: 'aggregate' },
    { conditions, order, wanted: readsAll ? Infinity : undefined },
  )) {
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
