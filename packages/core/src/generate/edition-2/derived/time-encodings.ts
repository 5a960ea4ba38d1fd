import type { Datum, Value } from '../../../model/data-type.ts';
import { isInteger, isText, isTimestamp } from '../../../types/classes.ts';
import { MICROS_PER_DAY } from '../../../types/time/calendar.ts';
import { largestInteger } from '../../fallback-values/numbers.ts';
import type { ColumnSpec } from '../../spec/specs.ts';
import { phraseOf } from './column-names.ts';

export const SECOND = 1_000_000;
export const MINUTE: number = 60 * SECOND;
export const HOUR: number = 60 * MINUTE;
export const DAY: number = MICROS_PER_DAY;

/** How a column keeps an instant, which is counted in microseconds since 1970. Both ways keep the order. */
export interface TimeEncoding {
  /** The least difference that it shows. */
  readonly grain: number;
  cellAt(instant: number): Datum;
  /** NaN for NULL, and for a cell that is no finite instant. */
  instantOf(cell: Value): number;
}

function counting(grain: number, largest = Infinity): TimeEncoding {
  return {
    grain,
    cellAt: (instant) => Math.min(largest, Math.floor(instant / grain)),
    instantOf: (cell) => (cell !== null && Number.isFinite(Number(cell)) ? Number(cell) * grain : Number.NaN),
  };
}

/** Microseconds pass 2^53 before 1685 and after 2254. */
const multiplied = (count: number, grain: number): Datum =>
  Number.isSafeInteger(count * grain) ? count * grain : BigInt(count) * BigInt(grain);

function isoText(grain: number, length: number): TimeEncoding {
  return {
    grain,
    cellAt: (instant) => new Date(Math.floor(instant / 1000)).toISOString().slice(0, length),
    // Text with no zone would be read in the machine's.
    instantOf: (cell) => (/^\d{4}-\d\d-\d\d(T.*Z)?$/.test(String(cell)) ? Date.parse(String(cell)) * 1000 : Number.NaN),
  };
}

const ISO_LENGTH = 24;
const NAMES_INSTANT =
  /(^| )(at|timestamp|date|until|datetime)( (ms|utc|unix|epoch))?$|^(created|updated|expires)( on| time)?$/;

/** Undefined for a column that holds no instants. A number or a text holds them only if its name says so. */
export function timeEncodingOf(column: ColumnSpec): TimeEncoding | undefined {
  const { type, settings } = column;
  if (type.kind === 'date') return counting(DAY);
  if (isTimestamp(type)) {
    const grain = 10 ** (6 - (type.precision ?? 6));
    return { ...counting(1), cellAt: (instant) => multiplied(Math.floor(instant / grain), grain), grain };
  }
  if (!(isInteger(type) || isText(type)) || !NAMES_INSTANT.test(phraseOf(column))) return undefined;
  if (isInteger(type)) {
    const largest = largestInteger(type);
    if (largest < 2 ** 31 - 1) return undefined;
    const isWide =
      largest > 2 ** 32 && (settings.encoding === 'milliseconds' || /big|long|8/i.test(settings.type ?? 'big'));
    return isWide ? counting(1000) : counting(SECOND, largest);
  }
  const room = type.kind === 'char' ? 0 : (type.length ?? Infinity);
  if (phraseOf(column).endsWith('date')) return room >= 10 ? isoText(DAY, 10) : undefined;
  return room >= ISO_LENGTH ? isoText(1000, ISO_LENGTH) : undefined;
}
