import type { Datum } from '../../model/data-type.ts';
import { toInt } from '../../types/basic/integers.ts';
import type { TableRows } from '../changes/table-rows.ts';

/** A stretch of the calendar in UTC. */
export type Period = 'day' | 'hour' | 'minute';

const MICROSECONDS: Readonly<Record<Period, bigint>> = {
  day: 86_400_000_000n,
  hour: 3_600_000_000n,
  minute: 60_000_000n,
};
/** How much of `2026-01-31 23:59:59` tells the period. */
const PREFIXES: Readonly<Record<Period, number>> = { day: 10, hour: 13, minute: 16 };
const PLAIN_TIMESTAMP = /^\d{4}-\d\d-\d\d ([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,3})?$/;

/**
 * Gives, for a cell, a value that is above its whole period and at or below all later cells. That is undefined for a
 * cell that stands alone, such as infinity, and the function is undefined if the column's order doesn't keep periods whole.
 */
export function periodEnds(
  rows: TableRows,
  column: number,
  period: Period,
): ((cell: Datum) => Datum | undefined) | undefined {
  const { type, declared } = rows.columns[column]!;
  if (type.kind === 'timestamp' || type.kind === 'timestamptz') {
    const length = MICROSECONDS[period];
    return (cell) => {
      if (typeof cell === 'number' && !Number.isFinite(cell)) return undefined;
      const micros = BigInt(cell);
      return toInt(micros - (((micros % length) + length) % length) + length);
    };
  }
  // SQLite keeps timestamps as text, and a written one may have any form, or a zone.
  const isPlain = (cell: unknown): cell is string => typeof cell === 'string' && PLAIN_TIMESTAMP.test(cell);
  if (!declared?.type.kind.startsWith('timestamp')) return undefined;
  if (!rows.changes().every(({ row }) => !row || row[column] === null || isPlain(row[column]))) return undefined;
  return (cell) => (isPlain(cell) ? `${cell.slice(0, PREFIXES[period])}~` : undefined);
}
