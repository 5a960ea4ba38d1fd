import { isDated } from '../../../types/classes.ts';
import { Problems } from '../../config/config-error.ts';
import { isOpen } from '../../guess/adopt.ts';
import { timestampIn } from '../../pools/time-ranges.ts';
import type { ColumnSpec, TableSpec } from '../../spec/specs.ts';
import { givenKeysOf, hasNoSpreadHints, inferKeys, isOutsideKeys } from '../derived/derive-cells.ts';
import { DAY } from '../derived/time-encodings.ts';
import { birthOf } from '../history/births.ts';
import { dateColumnOf } from './date-roles.ts';
import { floorTo } from './moments.ts';

/** Room for the stages that a row passes between its creation and a hinted date. */
const LEAD = 30 * DAY;
const HISTORY = 365 * DAY;
/** A date before 1972 tells of something other than the row, and MySQL's TIMESTAMP has no room before it. */
const EARLIEST = 730 * DAY;

/** The earliest date that the column's hint allows, or Infinity if it states none. */
function earliestIn(column: ColumnSpec): number {
  const { valuesRange, values, place } = givenKeysOf(column);
  const listed = isDated(column.type) ? (valuesRange?.slice(0, 1) ?? values) : undefined;
  if (!listed || !dateColumnOf(column)) return Infinity;
  const request = { type: column.type, place, now: column.table.now };
  // A faulty bound is reported when the column is laid out.
  const instants = listed.map((it) => new Problems().attempt(() => timestampIn(it, true, 1n, request)));
  return instants.reduce((least: number, it) => Math.min(least, Number(it ?? Infinity)), Infinity);
}

/** Where a hint puts a date of a row's life into the past, the row is created before that. */
export function createBeforeHintedDates(table: TableSpec): void {
  const birth = birthOf(table);
  if (!birth || !isOpen(birth) || !isOutsideKeys(birth) || !hasNoSpreadHints(birth) || birth.isIndependent) return;
  const starts = table.columns.map(earliestIn);
  const earliest = Math.min(...starts);
  if (earliest >= Number(table.now) || earliest < EARLIEST || birth.limits.least || birth.settings.after) return;
  const valuesRange = [HISTORY + LEAD, LEAD].map((before) =>
    new Date(floorTo(earliest - before, DAY) / 1000).toISOString().slice(0, 10),
  );
  const { name } = table.columns[starts.indexOf(earliest)]!;
  inferKeys(
    birth,
    { valuesRange, nullRatio: 0 },
    `inferred to lie before the range of ${name}; a valuesRange turns that off`,
  );
}
