import { isNumber } from '../../../types/classes.ts';
import { isOpen } from '../../guess/adopt.ts';
import type { Presence } from '../../layout/presence.ts';
import { dependenciesOf } from '../../spec/dependencies.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { phraseOf, tablePhraseOf } from '../derived/column-names.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { durationUnitOf } from '../derived/durations.ts';
import { DAY, HOUR, timeEncodingOf } from '../derived/time-encodings.ts';
import { hasOpenNulls, someRows } from '../status/filled-rows.ts';
import type { Lifecycle } from '../status/lifecycles.ts';
import { roleOf } from '../tables/roles.ts';
import type { DateColumn } from './date-roles.ts';
import { columnMoment, type DurationRange, type Moment, momentFrom } from './moments.ts';
import { oneCurrentEach } from './periods.ts';
import { deadlineMoment, endMoment, startBefore, startMoment } from './planned-moments.ts';
import {
  deadlineTenses,
  plannedTenses,
  type Schedule,
  scheduleByAge,
  scheduleByStatus,
  scheduleOfTrials,
  whileUnderWay,
} from './schedules.ts';
import { separatedMoments } from './separate-periods.ts';
import type { Timeline } from './timeline.ts';
import { HOURLY, MONTHLY, type Timing, timingOf } from './timings.ts';

/** When a row takes place. */
export interface PlannedPeriod {
  readonly start: Moment;
  readonly end: Moment | undefined;
}

interface Pair {
  readonly start: DateColumn;
  readonly end: DateColumn | undefined;
}

/** A reset or a lock concerns few of a table's people at any time. */
const TEMPORARY = /\b(reset|lock|locked|lockout|otp|ban|banned|suspended|suspension|muted|verification|confirmation)\b/;

function usualRows(column: ColumnSpec): Presence | undefined {
  const { table, name } = column;
  if (!hasOpenNulls(column)) return undefined;
  const share = roleOf(table) === 'person' && TEMPORARY.test(phraseOf(column)) ? 0.02 : 0.9;
  return someRows(table, name, (size) => Math.round(size * share));
}

function timingFor({ column, qualifier }: DateColumn): Timing {
  const timing = timingOf(column.table);
  if (/period|billing|trial/.test(qualifier)) return MONTHLY;
  const isTimed = timeEncodingOf(column)!.grain < DAY && /\btime$/.test(phraseOf(column));
  return isTimed &&
    timing.unit === DAY &&
    timing.span[0] < 30 * DAY &&
    !/check|rental/.test(phraseOf(column) + tablePhraseOf(column.table))
    ? HOURLY
    : timing;
}

/** A hinted duration decides the end. */
function endByDuration({ table }: ColumnSpec, start: Moment): Moment | undefined {
  const duration = table.columns.find((it) => isNumber(it.type) && durationUnitOf(it) && !isOpen(it) && !it.nullable);
  if (!duration) return undefined;
  const unit = durationUnitOf(duration)! || (timingOf(table).unit >= DAY ? DAY : HOUR / 60);
  return momentFrom([start, { inputs: [duration], risesWith: undefined }], (assembly) => {
    const [startOf, source] = [start.reader(assembly), assembly.sourceOf(duration)];
    return (row) => startOf(row) + Math.round(Math.min(36_500 * DAY, Math.max(0, Number(source.at(row)) * unit || 0)));
  });
}

function planPair(
  timeline: Timeline,
  start: DateColumn,
  end: DateColumn | undefined,
  schedule: Schedule,
): PlannedPeriod {
  const { birth, birthName, periods } = timeline;
  const timing = timingFor(end ?? start);
  const natural = startMoment(start.column, birth, schedule, end ? timing.span : [0, 0]);
  const apart =
    periods?.start === start.column
      ? separatedMoments(periods, natural, endMoment(periods.end, natural, schedule, timing), schedule)
      : undefined;
  const note = apart ? `, apart from the others of its ${periods!.per.parent.label}` : '';
  if (end && !timeline.isOpen(end) && !dependenciesOf(end.column).includes(start.column)) {
    const last = columnMoment(end.column, birth);
    const rule = { text: `a start before ${end.column.name}`, moment: startBefore(start.column, last, birth, timing) };
    return { start: timeline.define(start, () => rule), end: last };
  }
  const first = timeline.define(start, () => ({
    text: `a start after ${birthName}${note}`,
    moment: apart?.[0] ?? natural,
    presence: end ? undefined : usualRows(start.column),
  }));
  if (!end) return { start: first, end: undefined };
  const rule = timeline.ruleOf(start.column);
  const last = timeline.define(end, () => {
    const stated = apart ? undefined : endByDuration(end.column, first);

    return {
      text: `an end after ${start.column.name}${note}`,
      moment: apart?.[1] ?? stated ?? endMoment(end.column, first, rule && schedule, timing),
      presence: hasOpenNulls(end.column) ? rule?.presence : undefined,
    };
  });
  return { start: first, end: last };
}

function lifetimeOf(column: ColumnSpec): DurationRange {
  const words = `${tablePhraseOf(column.table)} ${phraseOf(column)}`;
  if (/\b(otp|reset|verification|magic|lock|locked|lockout)\b/.test(words)) return [DAY, DAY];
  if (/\b(invit\w+|cart)\b/.test(words)) return [7 * DAY, 7 * DAY];
  if (/\btrial\b/.test(words)) return [14 * DAY, 14 * DAY];
  return /\b(session|token|period|next)\b/.test(words) ? [30 * DAY, 30 * DAY] : [30 * DAY, 365 * DAY];
}

/** Each start with its end, those of the whole row first, and the ends that are left over. */
function pairUp(dates: readonly DateColumn[], periods: Timeline['periods']): [Pair[], DateColumn[]] {
  const starts = dates.filter(({ role }) => role === 'start').sort((a, b) => a.qualifier.length - b.qualifier.length);
  const ends = new Set(dates.filter(({ role }) => role === 'end'));
  const pairs = starts.map((start) => {
    const end = [...ends].find(({ column, qualifier }) =>
      start.column === periods?.start
        ? column === periods.end
        : qualifier === start.qualifier && column !== periods?.end,
    );
    if (end) ends.delete(end);
    return { start, end };
  });
  return [pairs, [...ends]];
}

const isTrial = ({ column }: DateColumn): boolean => /\btrial\b/.test(phraseOf(column));

/** Whether the deadline is the one that a row has missed if its status is `lapsed`. */
function isMissedBy(date: DateColumn, lapsed: string): boolean {
  return (date.role === 'due') === (lapsed === 'overdue') && roleOf(date.column.table) !== 'person' && !isTrial(date);
}

/** What a deadline is counted from. */
export interface Anchor {
  readonly name: string;
  readonly moment: Moment;
}

/** For a deadline of which no status tells whether it has passed. */
function usualSchedule({ column, role }: DateColumn, main: Lifecycle | undefined): Schedule {
  if (/^next\b/.test(phraseOf(column))) return scheduleByAge(column.table, 0, 0);
  return role === 'due'
    ? whileUnderWay(scheduleByAge(column.table, 0.7, 0), main)
    : scheduleByAge(column.table, 0.12, 0);
}

/** The time from a row's creation or start to its deadline. */
function termOf({ column, role }: DateColumn): DurationRange {
  if (role !== 'due') return lifetimeOf(column);
  return timingOf(column.table).span[0] === MONTHLY.span[0] ? MONTHLY.span : [3 * DAY, 30 * DAY];
}

/**
 * Gives values to a table's starts, ends and deadlines. The status, if it can, says on which side of `now` they lie.
 * `issue` is the date that every row has beside its creation, such as an invoice's.
 */
export function planDates(
  timeline: Timeline,
  dates: readonly DateColumn[],
  main: Lifecycle | undefined,
  issue: Anchor | undefined,
): PlannedPeriod | undefined {
  const { table, birth, birthName, periods } = timeline;
  const [pairs, loneEnds] = pairUp(dates, periods);
  const deadlines = [...loneEnds, ...dates.filter(({ role }) => role === 'due' || role === 'expiry')];
  const lapsed = ['overdue', 'expired'].find(
    (name) => deadlineTenses(main, name) && deadlines.some((it) => isMissedBy(it, name)),
  );
  const hasOpenStart = pairs.some(({ start }) => timeline.isOpen(start));
  const planned = lapsed !== 'overdue' && hasOpenStart ? plannedTenses(main) : undefined;
  const tenses = planned ?? (lapsed ? deadlineTenses(main, lapsed) : undefined);
  const byStatus = tenses && scheduleByStatus(main!, table, tenses);
  if (planned && periods && table.size <= SMALL)
    main!.placement.rearrange = (bands, all) => oneCurrentEach(periods, bands, all);
  const [first] = pairs.map(({ start, end }) => {
    const isLong = timingFor(end ?? start).span[0] >= 7 * DAY && !periods;
    const byAge = isLong ? scheduleByAge(table, 0.4, 0.45) : scheduleByAge(table, 0.7, 0);
    const ofTrial = isTrial(start) ? scheduleOfTrials(main, 'current') : undefined;
    return planPair(timeline, start, end, ofTrial ?? (planned ? byStatus! : byAge));
  });
  // A billing period or a trial is not the period of the whole row.
  const own = /period|billing|trial|cycle/.test(pairs[0]?.start.qualifier ?? '') ? undefined : first;
  const start = own && { name: pairs[0]!.start.column.name, moment: own.start };
  for (const date of deadlines) {
    const isDecided = planned || (lapsed && isMissedBy(date, lapsed));
    const schedule = isTrial(date) ? scheduleOfTrials(main, 'future') : isDecided ? byStatus : undefined;
    const followsStart = planned || !schedule || !hasOpenStart;
    const from = (followsStart ? start : undefined) ?? issue ?? { name: birthName, moment: birth };
    const { column, role } = date;
    const isInEveryRow = schedule && (lapsed || isTrial(date));
    timeline.define(date, () => ({
      text: `a deadline after ${from.name}`,
      moment: deadlineMoment(
        column,
        from.moment,
        schedule ?? usualSchedule(date, main),
        termOf(date),
        role === 'due' && !schedule,
      ),
      presence: isInEveryRow ? undefined : usualRows(column),
    }));
  }
  return own;
}
