import { countWhile } from '../../math/search.ts';
import { ageRunsOf, mayShareRows } from '../../model/age-runs.ts';
import type { ColumnOrder } from '../../model/column-source.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import type { RankLookup } from './lookup.ts';
import { computedSpans } from './row-test.ts';
import { intersect, type Span } from './spans.ts';

/** A leap costs a few binary searches, so a walk tries one only after this many failures in a row. */
export const FAILURES_BEFORE_AGE_LEAP = 64;

/** How many ranks after this one, in the walk's direction, are sure to fail the conditions. */
export type AgeLeap = (rank: number) => number;

const runsIn = (ends: readonly number[]): Span[] => ends.map((to, at) => ({ from: ends[at - 1] ?? 0, to }));

/**
 * Lets a walk skip the ages at which no computed row passes, such as the years before the oldest open order. Undefined
 * unless the walked column and a tested one both stand by age. A leap is O(runs · log size), and ends at a written row.
 */
export function ageLeap(
  rows: TableRows,
  { column, sorted }: RankLookup,
  conditions: readonly Condition[],
  descending: boolean,
): AgeLeap | undefined {
  const orderOf = (index: number | undefined): ColumnOrder | undefined =>
    index === undefined || rows.computed === 0 ? undefined : rows.columns[index]!.source.order;
  const walked = ageRunsOf(orderOf(column));
  const tested = [...new Set(conditions.map((it) => it.column))].filter(
    (it) => walked && ageRunsOf(orderOf(it))?.ages === walked.ages && rows.isSorted(it!),
  );
  if (!walked || tested.length === 0) return undefined;

  // The sign makes ages rise along the walk.
  const sign = descending ? -1 : 1;
  const ageAt = (order: ColumnOrder, position: number): number => sign * walked.ages.positionOf(order.rowAt(position));
  const stepIn = ({ from, to }: Span, step: number): number => (descending ? to - 1 - step : from + step);
  const stepsBelow = (order: ColumnOrder, run: Span, age: number): number =>
    countWhile(run.to - run.from, (step) => ageAt(order, stepIn(run, step)) < age);

  /** The first age from this one on at which a row of the walked run may pass the conditions on one column. */
  function nextPassing(index: number, age: number, walkedRun: number): number {
    const order = orderOf(index)!;
    const own = ageRunsOf(order)!;
    const possible = runsIn(own.ends).filter((_, run) => mayShareRows(own, run, walked!, walkedRun));
    const runs = intersect(computedSpans(rows, index, conditions), possible);
    const firsts = runs.map((run) => {
      const step = stepsBelow(order, run, age);
      return step < run.to - run.from ? ageAt(order, stepIn(run, step)) : Infinity;
    });
    return firsts.reduce((least, it) => Math.min(least, it), Infinity);
  }

  return (rank) => {
    const computed = sorted.computedAround(rank);
    if (!computed) return 0;
    const { position } = computed;
    const order = orderOf(column)!;
    const walkedRun = walked.ends.findIndex((end) => position < end);
    const run = runsIn(walked.ends)[walkedRun]!;
    const ahead = descending
      ? { from: Math.max(run.from, computed.from), to: position }
      : { from: position + 1, to: Math.min(run.to, computed.to) };
    if (ahead.to - ahead.from < FAILURES_BEFORE_AGE_LEAP) return 0;
    return stepsBelow(
      order,
      ahead,
      tested.reduce((age: number, index) => nextPassing(index!, age, walkedRun), ageAt(order, position)),
    );
  };
}
