import { DatabaseError } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, modifyType } from '../basic/define.ts';
import { compareNative } from '../basic/order.ts';
import { MICROS_PER_DAY } from './calendar.ts';
import { type Interval, readInterval, type TimeUnit } from './interval-input.ts';
import { formatClock, roundMicros } from './timestamps.ts';

const HOUR = 3_600_000_000n;

/** The value that stands for an interval. Throws if a part is out of range. */
export function packInterval({ months, days, micros }: Interval): string {
  if ((months | 0) !== months || (days | 0) !== days || BigInt.asIntN(64, micros) !== micros) {
    throw new DatabaseError('22008', 'interval out of range');
  }
  return `${months} ${days} ${micros}`;
}

export function unpackInterval(value: string): Interval {
  const [months, days, micros] = value.split(' ');
  return { months: Number(months), days: Number(days), micros: BigInt(micros!) };
}

/** In microseconds, with 30 days to a month: the measure by which intervals compare. */
export function intervalSpan({ months, days, micros }: Interval): bigint {
  return BigInt(months * 30 + days) * BigInt(MICROS_PER_DAY) + micros;
}

function formatInterval({ months, days, micros }: Interval): string {
  const parts: string[] = [];
  const plus = (): string => (parts.at(-1)?.[0] === '-' ? '+' : '');
  const write = (count: number, unit: string): void => {
    if (count !== 0) parts.push(`${count > 0 ? plus() : ''}${count} ${unit}${count === 1 ? '' : 's'}`);
  };
  write(Math.trunc(months / 12), 'year');
  write(months % 12, 'mon');
  write(days, 'day');
  if (micros !== 0n || parts.length === 0) {
    const size = micros < 0n ? -micros : micros;
    const hours = String(size / HOUR).padStart(2, '0');
    parts.push((micros < 0n ? '-' : plus()) + hours + formatClock(Number(size % HOUR)).slice(2));
  }
  return parts.join(' ');
}

export const intervalType: DataType<string> = defineType<string>('interval', 'interval', {
  parse: (text) => packInterval(readInterval(text, 'second')),
  format: (value) => formatInterval(unpackInterval(value)),
  compare: (a, b) => compareNative(intervalSpan(unpackInterval(a)), intervalSpan(unpackInterval(b))),
});

function dropBelow(unit: TimeUnit, { months, days, micros }: Interval): Interval {
  if (unit === 'year') return { months: months - (months % 12), days: 0, micros: 0n };
  if (unit === 'month') return { months, days: 0, micros: 0n };
  if (unit === 'day') return { months, days, micros: 0n };
  const step = unit === 'hour' ? HOUR : unit === 'minute' ? HOUR / 60n : 1n;
  return { months, days, micros: micros - (micros % step) };
}

/** `fields` is empty, or as in `day` and `hour to second`. Unlike other modifiers, they affect input: `'1' day`. */
export function intervalOf(fields: string, wanted?: number): DataType<string> {
  const last = (fields.split(' ').at(-1) || 'second') as TimeUnit;
  const precision = wanted === undefined ? undefined : Math.min(wanted, 6);
  const typeName = `interval ${fields}`.trim() + (precision === undefined ? '' : `(${precision})`);
  return modifyType(intervalType, typeName, {
    precision,
    parse(text) {
      const clocked = fields === 'minute to second' ? text.replace(/(?<![\d:])\d+:\d+(?![\d:])/, '0:$&') : text;
      return packInterval(readInterval(clocked, last));
    },
    fit(value) {
      const kept = dropBelow(last, unpackInterval(value));
      return packInterval({ ...kept, micros: roundMicros(kept.micros, precision ?? 6) });
    },
  });
}
