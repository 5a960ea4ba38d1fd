import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { ageLeap, FAILURES_BEFORE_AGE_LEAP } from './age-leaps.ts';
import type { Condition } from './condition.ts';
import { FAILURES_BEFORE_LEAP, Gaps, SHORTEST_GAP } from './gaps.ts';
import type { JoinIndexes } from './join-indexes.ts';
import { FEW_ROWS, type Lookup, type RankLookup } from './lookup.ts';
import { FEW_CHANGES, isRepeatable } from './repeated-search.ts';
import type { RowBudget, ScanReason } from './row-budget.ts';
import { rowTest, unwrittenRowTest } from './row-test.ts';
import { type FullScanReason, scanReason } from './scan-reason.ts';
import type { Span } from './spans.ts';

/** One table as a statement sees it, and the meter that its reading counts against. */
export interface Reader {
  readonly table: string;
  readonly rows: TableRows;
  readonly rowBudget: Pick<RowBudget, 'visit' | 'expect' | 'limit'> & {
    /** Is told of rows that a walk has leapt over, and so not read. */
    leap?(rows: number): void;
  };
  /** Why every matching row is wanted, if it is. */
  readonly fullScanReason?: FullScanReason;
  readonly indexes?: JoinIndexes;
  /** How often this place in the statement has read the table before. */
  readonly earlierScans?: number;
}

/** So many rows that a few more searches pay for themselves. */
export const MANY_ROWS = 128;
/** As many as a statement may write. */
const MOST_PENDING = 1_000_000;

/** The rows of a lookup that also meet `remaining`, in the order of its spans. */
export function* readLookup(
  reader: Reader,
  lookup: Lookup,
  remaining: readonly Condition[],
  descending = false,
): Generator<RowId> {
  const { rows, rowBudget } = reader;
  const passes = rowTest(rows, remaining);
  const reason = (): ScanReason => scanReason(reader, [...lookup.conditions, ...remaining]);
  const narrowed =
    remaining.length > 0 &&
    lookup.size > FEW_ROWS &&
    reader.indexes?.narrow(rows, { lookup, descending }, remaining, {
      // The index outlives this scan, and any budget that its meter has.
      read: () => readLookup({ ...reader, rowBudget: reader.indexes!.rowBudget }, lookup, [], descending),
      onReuse: () => rowBudget.visit(reason),
    });
  if (narrowed) {
    for (const id of narrowed) if (passes(id)) yield id;
    return;
  }
  const passesUnwritten =
    lookup.size < MANY_ROWS || remaining.length === 0 ? passes : unwrittenRowTest(rows, remaining);
  if ('ids' in lookup) {
    for (const id of lookup.ids(reader)) if ((rows.changeOf(id) ? passes : passesUnwritten)(id)) yield id;
    return;
  }
  const mayHaveGaps = reader.fullScanReason ? reader.fullScanReason === 'write' : rows.changeCount >= FEW_CHANGES;
  if (mayHaveGaps && lookup.size >= MANY_ROWS && remaining.some(isRepeatable))
    return yield* readPastGaps(reader, lookup, remaining, descending, reason);
  const { sorted } = lookup;
  const leap = lookup.size < MANY_ROWS ? undefined : ageLeap(rows, lookup, remaining, descending);
  let failures = 0;
  for (const { from, to } of lookup.spans) {
    for (let step = 0; step < to - from; step++) {
      rowBudget.visit(reason);
      const rank = descending ? to - 1 - step : from + step;
      const id = sorted.idAt(rank);
      if (remaining.length === 0 || (sorted.isWrittenAt(rank) ? passes(id) : passesUnwritten(id))) {
        failures = 0;
        yield id;
      } else if (leap && ++failures % FAILURES_BEFORE_AGE_LEAP === 0) step += leap(rank);
    }
  }
}

/** The same rows. It leaps over the long runs of failing rows that earlier walks have met, and notes those that it meets. */
function* readPastGaps(
  { rows, rowBudget, fullScanReason }: Reader,
  lookup: RankLookup,
  remaining: readonly Condition[],
  descending: boolean,
  reason: () => ScanReason,
): Generator<RowId> {
  const { sorted } = lookup;
  const repeatable = remaining.filter(isRepeatable);
  const [passes, passesUnwritten] = [rowTest(rows, repeatable), unwrittenRowTest(rows, repeatable)];
  const passesRest = rowTest(
    rows,
    remaining.filter((condition) => !isRepeatable(condition)),
  );
  const gaps = new Gaps(rows, lookup, repeatable);
  const leapByAge = ageLeap(rows, lookup, repeatable, descending);
  let failures = 0;
  for (const { from, to } of lookup.spans) {
    const between = (first: number, end: number): Span =>
      descending ? { from: to - end, to: to - first } : { from: from + first, to: from + end };
    // A write may well turn all that it reads into one gap.
    const passed: RowId[] | undefined = fullScanReason === 'write' ? [] : undefined;
    let runStart = 0;
    let step = 0;
    const endRun = (): void => {
      if (step - runStart >= SHORTEST_GAP) gaps.note(between(runStart, step));
      runStart = step + 1;
    };
    try {
      for (; step < to - from; step++) {
        rowBudget.visit(reason);
        const rank = descending ? to - 1 - step : from + step;
        const id = sorted.idAt(rank);
        if (sorted.isWrittenAt(rank) ? passes(id) : passesUnwritten(id)) {
          endRun();
          failures = 0;
          if (passed && passed.length <= MOST_PENDING) passed.push(id);
          if (passesRest(id)) yield id;
        } else if (leapByAge && ++failures % FAILURES_BEFORE_AGE_LEAP === 0) {
          step += Math.min(leapByAge(rank), to - from - 1 - step);
        } else if ((step - runStart + 1) % FAILURES_BEFORE_LEAP === 0) {
          const leap = Math.min(gaps.lengthAfter(rank, descending), to - from - 1 - step);
          step += leap;
          rowBudget.leap?.(leap);
        }
      }
    } finally {
      endRun();
    }
    if (passed?.length && passed.length <= MOST_PENDING && to - from >= MANY_ROWS) gaps.note({ from, to }, passed);
  }
}
