import type { Problems } from '../../config/config-error.ts';
import { isOpen } from '../../guess/adopt.ts';
import { relateTimes } from '../../guess/times.ts';
import { parentsFirst } from '../../layout/lay-out-tables.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { isTimeKind } from '../../vocabulary/kind-names.ts';
import { phraseOf } from '../derived/column-names.ts';
import { inferKeys, mayDerive } from '../derived/derive-cells.ts';
import { fanOutOf } from '../derived/related-rows.ts';
import { DAY, HOUR, MINUTE } from '../derived/time-encodings.ts';
import { birthOf } from '../history/births.ts';
import type { EventColumns } from '../status/event-columns.ts';
import { eventIn } from '../status/event-columns.ts';
import { hasOpenNulls, someRows } from '../status/filled-rows.ts';
import { relateStatus, type StatusRules } from '../status/relate-status.ts';
import { type DateColumn, dateColumnOf } from './date-roles.ts';
import { flagExpiredRows } from './expired-flags.ts';
import { type DurationRange, latestOf, type Moment, mapMoment, pastMoment } from './moments.ts';
import { type PastEvent, updateMoment, visitMoment, whereItHappened } from './past-moments.ts';
import { type DisjointPeriods, periodsOf } from './periods.ts';
import { type PlannedPeriod, planDates } from './plan-dates.ts';
import { Timeline } from './timeline.ts';
import { delayOf, timingOf } from './timings.ts';

interface PastDate extends PastEvent {
  readonly column: ColumnSpec;
  readonly event?: EventColumns;
}

/** The stages that a row can enter at any time in its life. */
const AT_ANY_TIME = /^(deleted|archived|banned|locked|suspended|inactive|paused)$/;

function comesAfter({ stage, isQualified }: EventColumns, { event: other, column }: PastDate): boolean {
  if (!stage || isQualified || !other?.stage || other.isQualified || other.stage === stage) return false;
  if (stage.reached.has(other.stage.name)) return true;
  const precedesExits = AT_ANY_TIME.test(stage.name) || !column.nullable || /^(started|active)$/.test(other.stage.name);
  return stage.kind === 'exit' && other.stage.kind !== 'exit' && precedesExits;
}

/** Sorts a stage after all that it may come after. */
const depthOf = ({ stage }: EventColumns): number =>
  stage ? stage.reached.size + (stage.kind === 'exit' ? 100 : 0) : 0;

/** The date that a document bears, such as an invoice's. Its other dates are counted from it. */
function defineIssue(timeline: Timeline, dates: readonly DateColumn[], { events }: StatusRules): PastDate | undefined {
  const isIssue = (column: ColumnSpec): boolean =>
    !column.nullable &&
    /^(date|issued?|invoiced?|order(ed)?|placed|bill(ed|ing)?|borrowed|loan)$/.test(eventIn(column));
  const date = dates.find(({ column, role }) => role === 'event' && isIssue(column));
  if (!date) return undefined;
  const { column } = date;
  const moment = timeline.define(date, () => ({ text: `the same as ${timeline.birthName}`, moment: timeline.birth }));
  return { column, moment, event: events.find((it) => it.dates.includes(column)) };
}

/** Defines the dates of what has happened, each after the stages that lead to it. */
function planEvents(
  timeline: Timeline,
  dates: readonly DateColumn[],
  rules: StatusRules,
  period: PlannedPeriod | undefined,
  defined: readonly PastDate[],
): PastDate[] {
  const { table, birth, birthName } = timeline;
  const pastDates = [...defined];
  const untilNow = (moment: Moment): Moment => mapMoment(moment, (instant) => Math.min(instant, Number(table.now)));
  for (const event of rules.events.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    const stage = event.stage?.name;
    const planned =
      event.isQualified || !event.stage?.reached.has('started') || event.stage.reached.has('active')
        ? undefined
        : event.stage.reached.has('ended')
          ? (period?.end ?? period?.start)
          : period?.start;
    for (const column of event.dates.filter((it) => !defined.some((other) => other.column === it))) {
      const earlier = pastDates.filter((it) => comesAfter(event, it));
      const isAtBirth = !event.stage && !column.nullable && !/ed\b/.test(event.name);
      const span: DurationRange = isAtBirth
        ? [0, 0]
        : planned && event.stage!.kind !== 'exit' && timingOf(table).isPlanned
          ? [0, 10 * MINUTE]
          : delayOf(stage, table, AT_ANY_TIME.test(stage ?? ''));
      const from = [
        birth,
        ...earlier.map((it) => whereItHappened(column, it, birth)),
        ...defined.filter((it) => !timeline.ruleOf(it.column)).map(({ moment }) => moment),
        ...(planned ? [untilNow(planned)] : []),
      ];
      const moment = timeline.define(
        dates.find((it) => it.column === column)!,
        () => ({
          text: `a past date after ${earlier.at(-1)?.column.name ?? birthName}`,
          moment: pastMoment(column, latestOf(from), span),
          presence: hasOpenNulls(column) ? rules.presences.get(event) : undefined,
        }),
        rules.presences.get(event),
      );
      const rule = timeline.ruleOf(column);
      pastDates.push({ column, event, moment: rule ? moment : untilNow(moment), presence: rule?.presence });
    }
  }
  return pastDates;
}

/** A short meeting that has only times of day ends soon after it starts. */
function relateTimesOfDay(table: TableSpec): void {
  const { span, isPlanned } = timingOf(table);
  const timeNamed = (pattern: RegExp): ColumnSpec | undefined =>
    table.columns.find((it) => it.type.kind === 'time' && pattern.test(phraseOf(it)));
  const [start, end] = isPlanned ? [timeNamed(/^(starts?|begins?|from)\b/), timeNamed(/^(ends?|to|until)\b/)] : [];
  if (!start || !end || !mayDerive(end, [start]) || end.limits.least || end.limits.greatest) return;
  const hours = span[1] < DAY ? span[1] / HOUR : 2;
  if (isOpen(start) && mayDerive(start) && hours <= 3 && !start.limits.least && !start.limits.greatest)
    inferKeys(start, { valuesRange: ['08:00', '17:00'], step: '15 minutes', nullRatio: 0 });
  inferKeys(end, { after: [start.name], within: `${hours} hours`, step: '15 minutes', nullRatio: 0 });
}

/** The columns of a period are its start and its end, whatever their names say. */
function withPeriods(dates: readonly DateColumn[], periods: DisjointPeriods | undefined): readonly DateColumn[] {
  if (!periods) return dates;
  const { start, end } = periods;
  const others = dates.filter(({ column }) => column !== start && column !== end);
  return [{ column: start, role: 'start', qualifier: '' }, { column: end, role: 'end', qualifier: '' }, ...others];
}

function relateDatesOf(table: TableSpec, tables: readonly TableSpec[]): void {
  const birth = birthOf(table);
  const named = table.columns.flatMap((column) => (column === birth ? [] : (dateColumnOf(column) ?? [])));
  const periods = periodsOf(table, named);
  const dates = withPeriods(named, periods);
  const withRole = (wanted: string): DateColumn[] => dates.filter(({ role }) => role === wanted);
  const timeline = new Timeline(table, periods);
  const open = dates.filter((date) => timeline.isOpen(date)).map(({ column }) => column);
  const rules = relateStatus(
    table,
    tables,
    withRole('event').map(({ column }) => column),
    (column) => open.includes(column),
    periods ? 0.5 / Math.max(1, fanOutOf(periods.per)) : 1,
  );
  for (const date of withRole('creation'))
    timeline.define(date, () => ({ text: "the row's creation", moment: timeline.birth }));
  const issue = defineIssue(timeline, dates, rules);
  const period = planDates(timeline, dates, rules.main, issue && { name: issue.column.name, moment: issue.moment });
  const pastDates = planEvents(timeline, dates, rules, period, issue ? [issue] : []);
  for (const date of withRole('visit')) {
    const { column } = date;
    const moment = timeline.define(date, () => ({
      text: `a recent date after ${timeline.birthName}`,
      moment: visitMoment(column, timeline.birth),
      presence: hasOpenNulls(column) ? someRows(table, column.name, (size) => Math.round(0.9 * size)) : undefined,
    }));
    if (timeline.ruleOf(column)) pastDates.push({ column, moment, presence: timeline.ruleOf(column)!.presence });
  }
  for (const date of withRole('update')) {
    timeline.define(date, () => ({
      text: `a past date at or after ${[timeline.birthName, ...pastDates.map(({ column }) => column.name)].join(', ')}`,
      moment: updateMoment(date.column, timeline.birth, pastDates),
    }));
  }
  flagExpiredRows(dates, rules);
  relateTimesOfDay(table);
}

/** Makes each row's status, flags and dates agree. A date that a key or a case shapes follows edition 1's rules. */
export function relateDates(tables: readonly TableSpec[], problems: Problems): void {
  for (const table of parentsFirst(tables)) problems.attempt(() => relateDatesOf(table, tables));
  const isLeft = ({ settings }: ColumnSpec): boolean => isTimeKind(settings.valuesKind) || settings.when !== undefined;
  if (tables.some(({ columns }) => columns.some(isLeft))) relateTimes(tables);
}
