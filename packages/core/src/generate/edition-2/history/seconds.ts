import type { DataType, Datum, Value } from '../../../model/data-type.ts';
import type { TableSpec } from '../../spec/specs.ts';

/** The history is counted in whole seconds since 1970. */
export const SECONDS_PER_DAY = 86_400;
export const YEAR: number = 365 * SECONDS_PER_DAY;

/** Of a row that has no date, and whose parents have none. */
export const UNDATED: number = Number.NEGATIVE_INFINITY;

export const nowOf = ({ now }: TableSpec): number => Math.floor(Number(now) / 1e6);

/** Rounded up, so that what follows it is no earlier. */
export function secondsIn(cell: Value, { kind }: DataType): number {
  if (cell === null || !Number.isFinite(Number(cell))) return UNDATED;
  return kind === 'date' ? Number(cell) * SECONDS_PER_DAY : Math.ceil(Number(cell) / 1e6);
}

/** A date stands for its midnight, so it is the next one unless that is still to come. */
export function cellAt(seconds: number, { kind }: DataType, now: number): Datum {
  if (kind !== 'date') return Number.isSafeInteger(seconds * 1e6) ? seconds * 1e6 : BigInt(seconds) * 1_000_000n;
  return seconds > now
    ? Math.ceil(seconds / SECONDS_PER_DAY)
    : Math.min(Math.ceil(seconds / SECONDS_PER_DAY), Math.floor(now / SECONDS_PER_DAY));
}
