import { isNumber } from '../../../types/classes.ts';
import { isOpen } from '../../guess/adopt.ts';
import type { Presence } from '../../layout/presence.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { phraseOf, tablePhraseOf } from '../derived/column-names.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { durationUnitOf } from '../derived/durations.ts';
import { DAY, HOUR, timeEncodingOf } from '../derived/time-encodings.ts';
import type { Lifecycle } from '../status/lifecycles.ts';
import { hasOpenNulls, someRows } from '../status/relate-status.ts';
import { roleOf } from '../tables/roles.ts';
import type { DateColumn } from './date-roles.ts';
import { type DurationRange, type Moment, momentFrom } from './moments.ts';
import { apartMoments, oneCurrentEach } from './periods.ts';
import { deadlineMoment, endMoment, startMoment } from './planned-moments.ts';
import { deadlineTenses, plannedTenses, type Schedule, scheduleByAge, scheduleByStatus } from './schedules.ts';
import type { Timeline } from './timeline.ts';
import { HOURLY, MONTHLY, type Timing, timingOf } from './timings.ts';

/** When a row takes place. */
export interface PlannedPeriod {
  readonly start: Moment;
  readonly end: Moment | undefined;
}

/** A reset or a lock concerns few of a table's people at any time. */
const PASSING = /\b(reset|lock|locked|lockout|otp|ban|banned|suspended|suspension|muted|verification|confirmation)\b/;

function usualRows(column: ColumnSpec): Presence | undefined {
  const { table, name } = column;
  if (!hasOpenNulls(column)) return undefined;
  const share = roleOf(table) === 'person' && PASSING.test(phraseOf(column)) ? 0.02 : 0.9;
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
      ? apartMoments(periods, natural, endMoment(periods.end, natural, schedule, timing), schedule)
      : undefined;
  const turns = apart ? `, apart from the others of its ${periods!.per.parent.label}` : '';
  const first = timeline.define(start, () => ({
    text: `a start after ${birthName}${turns}`,
    moment: apart?.[0] ?? natural,
    presence: end ? undefined : usualRows(start.column),
  }));
  if (!end) return { start: first, end: undefined };
  const rule = timeline.ruleOf(start.column);
  const last = timeline.define(end, () => {
    const stated = apart ? undefined : endByDuration(end.column, first);
    const isSameDay = timing.span[1] < DAY && timeEncodingOf(end.column)!.grain === DAY;
    return {
      text: `an end after ${start.column.name}${turns}`,
      moment: apart?.[1] ?? stated ?? endMoment(end.column, first, rule && schedule, timing),
      presence: hasOpenNulls(end.column) ? rule?.presence : undefined,
      guarantees: { atLeast: [start.column], above: stated || isSameDay ? [] : [start.column] },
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

/** Gives values to a table's starts, ends and deadlines. The status, if it can, says on which tense of `now` they lie. */
export function planDates(
  timeline: Timeline,
  dates: readonly DateColumn[],
  main: Lifecycle | undefined,
): PlannedPeriod | undefined {
  const { table, birth, birthName, periods } = timeline;
  const starts = dates.filter(({ role }) => role === 'start').sort((a, b) => a.qualifier.length - b.qualifier.length);
  const ends = new Set(dates.filter(({ role }) => role === 'end'));
  const endOf = ({ column, qualifier }: DateColumn): DateColumn | undefined =>
    [...ends].find((it) =>
      column === periods?.start ? it.column === periods.end : it.qualifier === qualifier && it.column !== periods?.end,
    );
  const pairs = starts.map((start) => {
    const end = endOf(start);
    if (end) ends.delete(end);
    return { start, end };
  });
  const deadlines = [...ends, ...dates.filter(({ role }) => role === 'due' || role === 'expiry')];
  const isOwn = ({ column, role }: DateColumn, lapsed: string): boolean =>
    (role === 'due') === (lapsed === 'overdue') && roleOf(table) !== 'person' && !/trial/.test(phraseOf(column));
  const lapsed = ['overdue', 'expired'].find(
    (name) => deadlineTenses(main, name) && deadlines.some((it) => isOwn(it, name)),
  );
  const planned = lapsed !== 'overdue' && starts.some((it) => timeline.isOpen(it)) ? plannedTenses(main) : undefined;
  const tenses = planned ?? (lapsed ? deadlineTenses(main, lapsed) : undefined);
  const byStatus = tenses && scheduleByStatus(main!, table, tenses);
  if (planned && periods && table.size <= SMALL)
    main!.placement.rearrange = (bands, all) => oneCurrentEach(periods, bands, all);
  const plannedPeriods = pairs.map(({ start, end }) => {
    const isLong = timingFor(end ?? start).span[0] >= 7 * DAY && !periods;
    const byAge = isLong ? scheduleByAge(table, 0.4, 0.45) : scheduleByAge(table, 0.7, 0);
    return planPair(timeline, start, end, planned ? byStatus! : byAge);
  });
  for (const date of deadlines) {
    const { column, role } = date;
    const isDue = role === 'due';
    const schedule = byStatus && (planned || isOwn(date, lapsed!)) ? byStatus : undefined;
    const span: DurationRange = !isDue
      ? lifetimeOf(column)
      : timingOf(table).span[0] !== 30 * DAY
        ? [3 * DAY, 30 * DAY]
        : MONTHLY.span;
    const mayStay = !schedule && isDue;
    const from = plannedPeriods[0] && (planned || mayStay) ? plannedPeriods[0].start : birth;
    timeline.define(date, () => ({
      text: `a deadline after ${from === birth ? birthName : starts[0]!.column.name}`,
      moment: deadlineMoment(column, from, schedule ?? scheduleByAge(table, isDue ? 0.7 : 0.12, 0), span, mayStay),
      presence: schedule && lapsed ? undefined : usualRows(column),
      guarantees: { atLeast: from === birth ? [] : [starts[0]!.column] },
    }));
  }
  return plannedPeriods[0];
}
