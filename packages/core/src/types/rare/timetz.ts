import { unsupported } from '../../errors.ts';
import type { DataType } from '../../model/data-type.ts';
import { defineType, modifyType } from '../basic/define.ts';
import { readTimestamp } from '../time/timestamp-input.ts';
import { formatClock, roundMicros } from '../time/timestamps.ts';

const NAME = 'time with time zone';

function read(text: string): { micros: number; east: number } {
  const { days, micros = 0, zone } = readTimestamp(text, NAME, 'time');
  if (days === undefined && /[a-z]\//i.test(text)) throw unsupported('a time in a named zone with no date');
  return { micros, east: zone?.offsetOfLocal((days ?? 0) * 86400 + Math.floor(micros / 1e6)) ?? 0 };
}

function write({ micros, east }: { micros: number; east: number }): string {
  return formatClock(micros) + (east < 0 ? '-' : '+') + formatClock(Math.abs(east) * 1e6).replace(/(?::00)+$/, '');
}

/** Held as its output. Two times are equal only if their zones are too. */
export function timetzType(): DataType<string> {
  return defineType<string>('other', NAME, {
    parse: (text) => write(read(text)),
    compare(x, y) {
      const a = read(x);
      const b = read(y);
      return Math.sign(a.micros - b.micros - (a.east - b.east) * 1e6 || b.east - a.east);
    },
  });
}

export function withTimetzPrecision(base: DataType<string>, wanted: number): DataType<string> {
  const precision = Math.min(wanted, 6);
  return modifyType(base, `time(${precision}) with time zone`, {
    precision,
    fit(value) {
      const { micros, east } = read(value);
      return write({ micros: Number(roundMicros(BigInt(micros), precision)), east });
    },
  });
}
