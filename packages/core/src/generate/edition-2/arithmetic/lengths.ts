import { Decimal } from '../../../types/basic/decimal.ts';
import { isInteger } from '../../../types/classes.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { dateColumnOf } from '../dates/date-roles.ts';
import { timingOf } from '../dates/timings.ts';
import { phraseOf } from '../derived/column-names.ts';
import { deriveCells } from '../derived/derive-cells.ts';
import { durationUnitOf } from '../derived/durations.ts';
import { DAY, HOUR, MINUTE, SECOND, timeEncodingOf } from '../derived/time-encodings.ts';
import { eventIn } from '../status/event-columns.ts';
import type { Amount } from './amounts.ts';
import { makeRoom, mayCompute, noteAmount, numbersOf, numberWriterOf } from './number-columns.ts';

/** The columns in which a row starts and ends. */
function startAndEndOf({ columns }: TableSpec): [ColumnSpec, ColumnSpec] | undefined {
  const dates = columns.flatMap((column) => dateColumnOf(column) ?? []);
  const find = (role: string, event: RegExp): ColumnSpec | undefined =>
    (dates.find((it) => it.role === role && it.qualifier === '') ?? dates.find((it) => event.test(eventIn(it.column))))
      ?.column;
  const [start, end] = [find('start', /^start(ed)?$/), find('end', /^(end(ed)?|finish(ed)?|completed|stopped)$/)];
  return start && end && (end.derivation ?? end.settings.after) ? [start, end] : undefined;
}

/** The time from the start to the end, in units, and 0 while either is NULL. Days are counted by the calendar. */
function lengthOf([start, end]: [ColumnSpec, ColumnSpec], unit: number): Amount {
  const [least, most] = timingOf(start.table).span;
  return {
    text: `the time from ${start.name} to ${end.name}`,
    inputs: [start, end],
    cost: 0,
    bounds: () => [end.nullable ? 0 : Math.min(1, least / unit), Math.ceil(most / unit) + 1],
    reader({ sourceOf }) {
      const [from, to] = [start, end].map((column) => {
        const [source, encoding] = [sourceOf(column), timeEncodingOf(column)!];
        return (row: number): number => encoding.instantOf(source.at(row));
      }) as [(row: number) => number, (row: number) => number];
      const grain = unit === DAY ? DAY : 1;
      return (row) => {
        const length = (Math.floor(to(row) / grain) - Math.floor(from(row) / grain)) * grain;
        return new Decimal(BigInt(Math.round(((length || 0) / unit) * 100)), 2);
      };
    },
  };
}

/** The nights, days or hours of a row, if its price is for each of them. */
export function lengthOfStay(table: TableSpec, price: ColumnSpec): Amount | undefined {
  const phrase = phraseOf(price);
  const isByDay =
    /\b(night|day|nightly|daily)\b/.test(phrase) ||
    (timingOf(table).isPlanned && timingOf(table).unit === DAY && price.table !== table);
  const pair = isByDay || /\bhour/.test(phrase) ? startAndEndOf(table) : undefined;
  return pair && lengthOf(pair, /\bhour/.test(phrase) ? HOUR : DAY);
}

/** Makes `nights`, `duration` and the like the time between the row's start and its end. */
export function computeDurations(table: TableSpec): void {
  const durations = numbersOf(table).filter((column) => durationUnitOf(column) !== undefined);
  const pair = durations.length > 0 ? startAndEndOf(table) : undefined;
  if (!pair) return;
  const { unit: usual, span } = timingOf(table);
  for (const column of durations) {
    const unit = durationUnitOf(column) || (usual >= DAY ? DAY : usual >= MINUTE ? MINUTE : SECOND);
    const length = lengthOf(pair, unit);
    // A project's hours are those worked, and not those that passed.
    const suits = unit === DAY ? span[1] >= DAY : span[1] < DAY && timeEncodingOf(pair[1])!.grain < DAY;
    const isTooCoarse = isInteger(column.type) && unit > span[1] / 2;
    if (!suits || isTooCoarse || !mayCompute(column, pair) || !makeRoom(column, length)) continue;
    noteAmount(column, length);
    deriveCells(column, {
      source: length.text,
      inputs: pair,
      build(assembly) {
        const [read, write, end] = [length.reader(assembly), numberWriterOf(column), assembly.sourceOf(pair[1])];
        return { at: (row) => (column.nullable && end.at(row) === null ? null : write(read(row))) };
      },
    });
  }
}
