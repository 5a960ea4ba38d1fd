import { childFinder, joinColumnsOf, parentFinder } from '../derived/related-rows.ts';
import { perAssembly, rememberedInStatement } from '../derived/remembered.ts';
import { DAY, MINUTE, timeEncodingOf } from '../derived/time-encodings.ts';
import { ceilTo, type Moment, momentFrom, pinnedInstants } from './moments.ts';
import type { DisjointPeriods } from './periods.ts';
import type { Schedule } from './schedules.ts';
import { timingOf } from './timings.ts';

interface Period {
  readonly row: number;
  readonly isPast: boolean;
  readonly isPinned: boolean;
  start: number;
  end: number;
}

function shift(period: Period, by: number): void {
  period.start += by;
  period.end += by;
}

/**
 * Delays each period until the one before is over. Past ones are then moved back to end in time for the others. A pinned
 * one stays where it is, and the others step around it.
 */
function separate(periods: readonly Period[], gap: number, now: number): void {
  const byStart = periods.toSorted((a, b) => a.start - b.start || a.row - b.row);
  const pinned = byStart.filter((it) => it.isPinned);
  const [past, others] = [true, false].map((isPast) =>
    byStart.filter((it) => !it.isPinned && it.isPast === isPast),
  ) as [Period[], Period[]];
  const overlap = (a: Period, b: Period): boolean => a.start < b.end + gap && b.start < a.end + gap;
  const moveAfter = (period: Period, other: Period): void =>
    shift(period, ceilTo(Math.max(0, other.end + gap - period.start), gap));
  for (const run of [past, others]) {
    for (const [at, period] of run.entries()) {
      if (at > 0) moveAfter(period, run[at - 1]!);
      for (const other of run === others ? pinned : []) if (overlap(period, other)) moveAfter(period, other);
    }
  }
  let limit = Math.min(now, (others[0]?.start ?? Infinity) - gap);
  for (const period of past.reverse()) {
    const excess = ceilTo(Math.max(0, period.end - limit), gap);
    // A shorter period is better than one that starts before its row was created.
    if (period.end - excess >= period.start + gap) period.end -= excess;
    else shift(period, -excess);
    for (const other of pinned.toReversed())
      if (overlap(period, other)) shift(period, -ceilTo(period.end + gap - other.start, gap));
    limit = period.start - gap;
  }
}

/** The same periods, moved apart within each parent. A cell reads all of its row's siblings, once in a statement. */
export function separatedMoments(
  periods: DisjointPeriods,
  start: Moment,
  end: Moment,
  schedule: Schedule,
): [Moment, Moment] {
  const { per, start: column } = periods;
  const gap = timeEncodingOf(column)!.grain >= DAY || timingOf(column.table).span[0] >= 7 * DAY ? DAY : 15 * MINUTE;
  const periodReader = perAssembly((assembly) => {
    const [parentOf, childrenOf] = [parentFinder(per, assembly), childFinder(per, assembly, column)];
    const [startOf, endOf, tenseOf] = [start.reader(assembly), end.reader(assembly), schedule.tenses(assembly)];
    const [starts, ends] = [pinnedInstants(column, assembly), pinnedInstants(periods.end, assembly)];
    function periodOf(row: number): Period {
      const length = endOf(row) - startOf(row);
      const first = starts.get(row) ?? (ends.has(row) ? ends.get(row)! - length : startOf(row));
      const isPinned = starts.has(row) || ends.has(row);
      return { row, start: first, end: ends.get(row) ?? first + length, isPast: tenseOf(row) === 'past', isPinned };
    }
    const periodsUnder = rememberedInStatement((parent) => {
      const siblings = Array.from(childrenOf(parent).rows, periodOf);
      separate(siblings, gap, Number(column.table.now));
      return new Map(siblings.map((period) => [period.row, period]));
    });
    return (row: number): Period => {
      const parent = parentOf(row);
      return parent < 0 ? periodOf(row) : periodsUnder(parent).get(row)!;
    };
  });
  const from = [start, end, schedule, { inputs: joinColumnsOf(per), risesWith: undefined }];
  const boundary = (key: 'start' | 'end'): Moment =>
    momentFrom(from, (assembly) => {
      const periodOf = periodReader(assembly);
      return (row) => periodOf(row)[key];
    });
  return [boundary('start'), boundary('end')];
}
