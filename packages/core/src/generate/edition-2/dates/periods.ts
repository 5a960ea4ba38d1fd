import { checkInterrupts } from '../../../interrupts.ts';
import { problemAt } from '../../config/config-error.ts';
import type { Assembly } from '../../layout/layout.ts';
import { findColumn } from '../../spec/names.ts';
import { type ColumnSpec, keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { relationOf, tablePhraseOf } from '../derived/column-names.ts';
import { hasNoSpreadHints, SMALL } from '../derived/derive-cells.ts';
import { referenceCalled } from '../derived/paths.ts';
import { checkFanOut, fanOutOf, parentFinder } from '../derived/related-rows.ts';
import { onDemand } from '../derived/remembered.ts';
import type { RowOrder } from '../derived/row-orders.ts';
import { DAY, timeEncodingOf } from '../derived/time-encodings.ts';
import type { AgeBands } from '../status/state-placement.ts';
import { type DateColumn, isPlainDate } from './date-roles.ts';
import { timingOf } from './timings.ts';

/** Each row is a period, and those of one parent do not overlap. */
export interface DisjointPeriods {
  readonly start: ColumnSpec;
  readonly end: ColumnSpec;
  readonly per: ReferenceSpec;
  readonly isHinted: boolean;
}

/** Tables whose rows are periods, and the parents that can have only one at a time. */
const EXCLUSIVE: readonly (readonly [table: RegExp, parent: RegExp])[] = [
  [/(sprint|iteration|cycle)$/, /(project|team|board)$/],
  [
    /(appointment|consultation|slot|shift)$/,
    /(doctor|physician|dentist|vet|practitioner|therapist|provider|staff|employee|stylist)$/,
  ],
  [
    /(booking|reservation|rental|stay|lease|loan|showtime|screening)$/,
    /(room|unit|apartment|property|listing|vehicle|car|bike|table|desk|seat|court|resource|equipment|copy|screen|hall)$/,
  ],
];

/** Periods that never overlap also tell the rows of one parent apart. */
export const tellsRowsApart = ({ start, end, per }: DisjointPeriods, columns: readonly ColumnSpec[]): boolean =>
  (columns.includes(start) || columns.includes(end)) && per.columns.every((column) => columns.includes(column));

function isFree(column: ColumnSpec, periods: DisjointPeriods): boolean {
  const keepsKeys = keysOf(column).every(({ columns }) => tellsRowsApart(periods, columns));
  const { least, greatest } = column.limits;
  return keepsKeys && !column.prefersValues && isPlainDate(column) && hasNoSpreadHints(column) && !least && !greatest;
}

function hintedPeriods(table: TableSpec): DisjointPeriods | undefined {
  if (!table.settings.periods) return undefined;
  const { start, end, per, place } = table.settings.periods;
  const [first, last] = [findColumn(table, start, place), findColumn(table, end, place)];
  const periods = { start: first, end: last, per: referenceCalled(table, per, place), isHinted: true };
  checkFanOut(periods.per, place);
  if (first === last) throw problemAt(place, 'start and end name the same column. Name two.');
  for (const column of [first, last]) {
    if (!timeEncodingOf(column) || timeEncodingOf(column)!.grain >= DAY !== timeEncodingOf(first)!.grain >= DAY)
      throw problemAt(
        place,
        `periods needs two dates or two timestamps, but ${column.label} is of type ${column.type.name}. Change it.`,
      );

    if (!isFree(column, periods))
      throw problemAt(
        place,
        `periods gives ${column.label} its values, but a hint, a key or a check shapes it too. Remove one of the two.`,
      );
  }
  return periods;
}

/** As the table's hint says, or else where the names make it plain and the periods have room in about a year. */
export function periodsOf(table: TableSpec, dates: readonly DateColumn[]): DisjointPeriods | undefined {
  const hinted = hintedPeriods(table);
  const parents = EXCLUSIVE.find(([pattern]) => pattern.test(tablePhraseOf(table)))?.[1];
  if (hinted || !parents || table.size > SMALL) return hinted;
  const per = table.references.find((it) => parents.test(tablePhraseOf(it.parent)) || parents.test(relationOf(it)));
  const start = dates.find(({ role }) => role === 'start');
  const end = dates.find(({ role, qualifier }) => role === 'end' && qualifier === start?.qualifier);
  if (!per || !start || !end || fanOutOf(per) * Math.max(DAY, timingOf(table).span[1]) > 400 * DAY) return undefined;
  const periods = { start: start.column, end: end.column, per, isHinted: false };
  const isAlike = timeEncodingOf(start.column)!.grain === timeEncodingOf(end.column)!.grain;
  const isOpen = [start, end].every(({ column }) => isFree(column, periods) && !column.isIndependent);
  return isAlike && isOpen ? periods : undefined;
}

/** Swaps past and current rows so that no parent has two current ones, as far as there are parents. O(size), once. */
export function oneCurrentEach({ per }: DisjointPeriods, { rows, ends }: AgeBands, assembly: Assembly): RowOrder {
  const parentOf = parentFinder(per, assembly);
  const [pastEnd, currentEnd] = ends as [number, number];
  const moved = onDemand(() => {
    const [past, current, seen]: [number[], number[], Set<number>] = [[], [], new Set()];
    for (let place = currentEnd - 1; place >= 0; place--) {
      checkInterrupts();
      const row = rows.rowAt(place);
      const isFirst = seen.size < seen.add(parentOf(row)).size;
      (isFirst && current.length < currentEnd - pastEnd ? current : past).push(row);
    }
    const order = [...past.reverse(), ...current.reverse()];
    return { order, places: new Map(order.map((row, place) => [row, place])) };
  });
  return {
    filled: rows.filled,
    rowAt: (place) => (place < currentEnd ? moved().order[place]! : rows.rowAt(place)),
    positionOf: (row) => moved().places.get(row) ?? rows.positionOf(row),
  };
}
