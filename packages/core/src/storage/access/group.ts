import type { Datum, Value } from '../../model/data-type.ts';
import { compareCells } from '../changes/row.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, equalTo } from './condition.ts';
import { countRows, SEARCH_COST } from './count.ts';
import { findLookups, inWalkOrder, type RankLookup, rankLookup, rowsToRead } from './lookup.ts';
import { type Period, periodEnds } from './periods.ts';
import { spanOf } from './ranks.ts';
import type { Reader } from './reader.ts';
import type { ScanReason } from './row-budget.ts';
import { scan } from './scan.ts';
import { scanReason } from './scan-reason.ts';
import type { Span } from './spans.ts';
import { type Ties, tiesAlong } from './ties.ts';

const MANY_SAMPLES = Array.from({ length: 200 }, (_, index) => (index + 0.5) / 200);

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
  /** Timestamps of one period may come as one group, under the first of them. The order must be ascending. */
  readonly period?: Period;
  /** Every group will be read. */
  readonly readsAll?: boolean;
}

/**
 * The distinct values of a sorted column among the rows that meet the conditions, lazily and in order. A value costs
 * O(log size) where the conditions are on that column alone.
 */
export function* groupRows(reader: Reader, request: GroupRequest): Generator<Group> {
  const { rows, rowBudget } = reader;
  const { column, conditions, counted, descending, nullsFirst, period } = request;
  const own = conditions.filter((condition) => condition.column === column);
  const others = conditions.filter((condition) => condition.column !== column);
  const walk = rankLookup(rows, column, own);
  const { sorted } = walk;
  const endOf = period && periodEnds(rows, column, period);
  const spans = inWalkOrder(walk, descending, nullsFirst);
  const stretches = (): Iterable<Stretch> =>
    endOf ? periodsAlong(sorted, spans, endOf) : tiesAlong(sorted, spans, descending, rows.columns[column]!.type);
  const groups = endOf
    ? estimatePeriods(sorted, walk, endOf)
    : (estimateDistinct(sorted) * walk.size) / Math.max(1, sorted.size);

  if (others.length > 0) {
    const matching = rowsToRead(rows, others);
    const reading = counted && request.readsAll ? Math.min(walk.size, groups * rowsPerCount(rows, others)) : 0;
    if (matching < Math.max(groups * SEARCH_COST, reading)) return yield* groupByReading(reader, request);
    if (reading === walk.size)
      rowBudget.expect(reading, () => scanReason({ ...reader, fullScanReason: 'count' }, conditions));
  }
  const reason = (): ScanReason => scanReason({ ...reader, fullScanReason: { groups: column } }, own);
  // The estimate is rough, so only a clear excess is refused ahead.
  if (request.readsAll && groups > 2 * rowBudget.limit) {
    const likely = endOf ? groups : (estimateDistinct(sorted, MANY_SAMPLES) * walk.size) / sorted.size;
    if (likely > 2 * rowBudget.limit)
      rowBudget.expect(Number(likely.toPrecision(2)), () => ({ ...reason(), isEstimate: true }));
  }
  for (const { value, last, from, to } of stretches()) {
    rowBudget.visit(reason);
    const bounds: Condition[] =
      last === undefined
        ? [equalTo(column, value)]
        : [
            { column, operator: '>=', value },
            { column, operator: '<=', value: last },
          ];
    const inGroup = [...bounds, ...others];
    const count =
      others.length === 0
        ? to - from
        : counted
          ? countRows(reader, inGroup)
          : Number(!scan(reader, { conditions: inGroup, wanted: 1 }).next().done);
    if (count > 0) yield { value, count };
  }
}

/** The ranks of one value, or with `last` those of all values up to that one. */
type Stretch = Ties & { readonly last?: Value };

function* periodsAlong(
  sorted: SortedRows,
  spans: readonly Span[],
  endOf: (cell: Datum) => Datum | undefined,
): Generator<Stretch> {
  for (const span of spans) {
    for (let from = span.from; from < span.to; ) {
      const value = sorted.valueAt(from);
      const end = value === null ? undefined : endOf(value);
      const to = Math.min(span.to, end === undefined ? spanOf(value, sorted).to : sorted.countBelow(end));
      yield { value, last: end === undefined ? undefined : sorted.valueAt(to - 1), from, to };
      from = to;
    }
  }
}

/** From the size of the period in the middle of each span. */
function estimatePeriods(sorted: SortedRows, { spans }: RankLookup, endOf: (cell: Datum) => Datum | undefined): number {
  return spans.reduce((sum, { from, to }) => {
    const [, whole] = periodsAlong(sorted, [{ from: Math.floor((from + to) / 2), to }], endOf);
    return sum + (whole ? (to - from) / (whole.to - whole.from) : 2);
  }, 0);
}

/** At the least, a count reads the rows that meet its conditions, or those that fail one. */
function rowsPerCount(rows: TableRows, conditions: readonly Condition[]): number {
  const sizes = findLookups(rows, conditions).map(({ size, conditions: met }) =>
    met.length > 0 ? Math.min(size, rows.size - size) : Infinity,
  );
  return conditions.some(({ operator }) => operator === 'related') ? 0 : Math.min(...sizes);
}

/** From the size of a few groups. */
export function estimateDistinct(sorted: SortedRows, places: readonly number[] = [0.2, 0.5, 0.8]): number {
  const { filled } = sorted;
  if (filled === 0) return 1;
  const samples = places.map((share) => spanOf(sorted.valueAt(Math.floor(filled * share)), sorted));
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
    { ...reader, fullScanReason: 'aggregate' },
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
