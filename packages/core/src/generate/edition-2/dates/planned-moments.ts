import type { ColumnSpec } from '../../spec/specs.ts';
import { SMALL } from '../derived/derive-cells.ts';
import { DAY, HOUR, MINUTE, SECOND, timeEncodingOf } from '../derived/time-encodings.ts';
import { ceilTo, type DurationRange, delayBy, floorTo, type Moment, mapMoment, momentFrom } from './moments.ts';
import type { Schedule } from './schedules.ts';
import type { Timing } from './timings.ts';

const QUARTER = 15 * MINUTE;

/** A quarter of an hour between 8:00 and 17:00 on the next day. It keeps the order, and adds under two days. */
function inWorkingHours(instant: number): number {
  const day = floorTo(instant, DAY);
  return day + DAY + 8 * HOUR + floorTo(((instant - day) * 9) / 24, QUARTER);
}

const grainOf = (column: ColumnSpec): number => Math.max(SECOND, timeEncodingOf(column)!.grain);

/** `span` is that of the row's period, and 0 if it has no end. */
export function startMoment(
  column: ColumnSpec,
  birth: Moment,
  schedule: Schedule,
  [least, most]: DurationRange,
): Moment {
  const now = Number(column.table.now);
  const isDay = grainOf(column) === DAY;
  const tidy = isDay ? (instant: number): number => floorTo(instant, DAY) : inWorkingHours;
  const delay = delayBy(column, most > 45 * DAY ? [0, 3 * DAY] : [0, 21 * DAY]);
  const latestPast = now - most - 2 * DAY;
  return momentFrom([birth, schedule], (assembly) => {
    const [bornAt, tenseOf, shareOf] = [
      birth.reader(assembly),
      schedule.tenses(assembly),
      schedule.shares(assembly, column),
    ];
    return (row) => {
      const [born, tense] = [bornAt(row), tenseOf(row)];
      if (tense === 'future')
        return tidy(Math.max(born, now) + (isDay ? DAY : 0) + Math.floor(shareOf(row) * 45 * DAY));
      const start =
        tense === 'current' && most > 0
          ? floorTo(now - least * (0.7 - 0.6 * shareOf(row)), isDay ? DAY : Math.min(QUARTER, least / 3))
          : tidy(Math.min(delay(born, row), latestPast, Math.floor((born + latestPast) / 2)));
      return Math.max(isDay ? floorTo(born, DAY) : born, start);
    };
  });
}

/** For an end that has values of its own. It is always earlier than that end, and after `birth` if the end is. */
export function startBefore(column: ColumnSpec, end: Moment, birth: Moment, { span, unit }: Timing): Moment {
  const step = Math.max(unit, grainOf(column));
  const length = Math.max(step, floorTo((span[0] + span[1]) / 2, step));
  // One length for all rows keeps the end's order, which a large table needs.
  if (column.table.size > SMALL) return mapMoment(end, (instant) => instant - length);
  return momentFrom([end, birth], (assembly) => {
    const [endOf, bornAt] = [end.reader(assembly), birth.reader(assembly)];
    return (row) => Math.min(endOf(row) - step, Math.max(bornAt(row), endOf(row) - length));
  });
}

/** Always later than the start. With a schedule, a past row has ended and a current one has not. */
export function endMoment(
  column: ColumnSpec,
  start: Moment,
  schedule: Schedule | undefined,
  { span, unit }: Timing,
): Moment {
  const { table } = column;
  const [now, grain] = [Number(table.now), grainOf(column)];
  const step = span[1] < DAY && grain === DAY ? 0 : Math.max(unit, grain);
  const delay = delayBy(column, [span[0], span[1] + (span[0] < span[1] ? step - 1 : 0)]);
  function natural(from: number, row: number): number {
    if (step === 0) return from;
    if (table.size <= SMALL || span[0] === span[1])
      return from + Math.max(step, floorTo(delay(from, row) - from, step));
    return Math.max(from + step, floorTo(delay(from, row), step));
  }
  return momentFrom(schedule ? [start, schedule] : [start], (assembly) => {
    const [startOf, tenseOf] = [start.reader(assembly), schedule?.tenses(assembly)];
    return (row) => {
      const [from, tense] = [startOf(row), tenseOf?.(row)];
      const end = natural(from, row);
      if (tense === 'past') return Math.max(from + Math.min(step, grain), Math.min(end, floorTo(now, grain)));
      return tense && step > 0 ? Math.max(end, floorTo(now, grain) + grain) : end;
    };
  });
}

/**
 * What is due or expires: a span after `from`, but before `now` in the past rows, and after it in the
 * others. With `mayStay`, a past row keeps its span even where that reaches beyond `now`.
 */
export function deadlineMoment(
  column: ColumnSpec,
  from: Moment,
  schedule: Schedule,
  span: DurationRange,
  mayStay: boolean,
): Moment {
  const [now, grain] = [Number(column.table.now), grainOf(column)];
  const delay = delayBy(column, span);
  const lastPast = floorTo(now, grain) - grain;
  const soon = ceilTo(now + Math.min(DAY, span[0] / 2), grain);
  return momentFrom([from, schedule], (assembly) => {
    const [read, tenseOf, shareOf] = [
      from.reader(assembly),
      schedule.tenses(assembly),
      schedule.shares(assembly, column),
    ];
    return (row) => {
      const instant = read(row);
      const natural = floorTo(delay(instant, row), SECOND);
      if (tenseOf(row) === 'past') return Math.max(instant, mayStay ? natural : Math.min(natural, lastPast));
      return Math.max(natural, floorTo(soon + shareOf(row) * (span[1] - span[0] / 2), SECOND));
    };
  });
}
