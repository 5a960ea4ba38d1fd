import { floorMulDiv } from '../../math/division.ts';
import { randomBelow } from '../../math/hash.ts';
import type { ColumnSource } from '../../model/column-source.ts';
import type { DataType, Datum, Int, Value } from '../../model/data-type.ts';
import { Decimal } from '../../types/basic/decimal.ts';
import { toInt } from '../../types/basic/integers.ts';
import { isDated, isNumber } from '../../types/classes.ts';
import { MICROS_PER_DAY } from '../../types/time/calendar.ts';
import { intervalSpan } from '../../types/time/interval.ts';
import { types } from '../../types/types.ts';
import { monotonicSource } from '../columns/monotonic-source.ts';
import { problemAt } from '../config/config-error.ts';
import { defaultValues } from '../fallback-values/default-values.ts';
import { decimalIn, fromUnits, largestOf, maxDecimalsOf } from '../pools/number-ranges.ts';
import { durationIn, stepSpan } from '../pools/time-ranges.ts';
import { type Earlier, findEarlier } from '../spec/find-earlier.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { isPast } from '../vocabulary/kind-names.ts';
import type { Assembly } from './layout.ts';
import { cellReaderOf } from './related-cells.ts';

/** Counts a column's values in whole steps. */
interface Scale {
  /** The most steps by which it is later. */
  readonly reach: number;
  /** The last step that it may take, if there is one. */
  readonly last: number;
  /** Rounded down. */
  stepsIn(value: Datum, type: DataType): number;
  valueOf(steps: number): Datum;
}

function timeScale({ settings, type, table, meaning }: ColumnSpec): Scale {
  const {
    step = type.kind === 'time' ? 60 : 1,
    within = type.kind === 'time' ? '8 hours' : '30 days',
    place,
  } = settings;
  const span = Number(stepSpan(durationIn(step, type, place.at('step')), type, place));
  const stepsIn = (value: Datum, { kind }: DataType): number =>
    Math.floor(
      typeof value === 'bigint'
        ? Number(value / 1000n) / (span / 1000)
        : (Number(value) * (kind === 'date' ? MICROS_PER_DAY : 1)) / span,
    );
  return {
    reach: Number(intervalSpan(durationIn(within, type, place.at('within')))) / span,
    last:
      type.kind === 'time'
        ? Math.floor(MICROS_PER_DAY / span)
        : isPast(meaning?.kind)
          ? stepsIn(table.now, types.timestamptz)
          : Infinity,
    stepsIn,
    valueOf(steps): Int {
      if (type.kind === 'date') return steps * (span / MICROS_PER_DAY);
      return Number.isSafeInteger(steps * span) ? steps * span : toInt(BigInt(steps) * BigInt(span));
    },
  };
}

function numberScale({ settings, type }: ColumnSpec): Scale {
  const { step = `1e${-Math.min(2, Math.max(0, maxDecimalsOf(type)))}`, within = 100, place } = settings;
  const gap = decimalIn(step, place.at('step'));
  if (gap.units <= 0n || gap.scale > Math.max(0, maxDecimalsOf(type)))
    throw problemAt(place, `The type cannot hold steps of ${gap}. Give another step.`);
  const stepsIn = (value: Datum): number =>
    Number(Decimal.of(types.numeric.parse(String(value))).dividedBy(gap, 0, 'floor').units);
  const convert = fromUnits(gap.scale, type);
  return {
    reach: stepsIn(String(decimalIn(within, place.at('within')))),
    last: stepsIn(largestOf(type)),
    stepsIn,
    valueOf: (steps) => convert(steps * Number(gap.units)),
  };
}

function scaleOf(column: ColumnSpec, earlier: readonly Earlier[]): Scale {
  const { type, limits, settings } = column;
  const family = [isNumber, isDated, ({ kind }: DataType) => kind === 'time'].find((test) => test(type));
  const stranger = earlier.find((each) => !family?.(each.column.type))?.column;
  if (stranger) {
    throw problemAt(
      settings.place,
      `after needs two dates, two times or two numbers, but this is of type ${type.name} and ${stranger.label} of ${stranger.type.name}. Change one.`,
    );
  }
  const scale = family === isNumber ? numberScale(column) : timeScale(column);
  if (!(scale.reach <= Number.MAX_SAFE_INTEGER))
    throw problemAt(settings.place, 'within spans more than 2^53 - 1 steps. Lower it, or raise step.');
  const bound = limits.greatest
    ? scale.stepsIn(limits.greatest.value, type) - Number(limits.greatest.isStrict)
    : Infinity;
  return { ...scale, reach: Math.max(1, Math.floor(scale.reach)), last: Math.min(scale.last, bound) };
}

/**
 * The delay is drawn at knots one reach apart, and runs straight between them. So it never falls faster than time passes,
 * and a later start never gives an earlier end: the column shares the order of the one that it follows.
 */
function smoothly({ reach, last }: Scale, seed: number): (steps: number) => number {
  const isCapped = last < 2 ** 45;
  const origin = isCapped ? last - 1 : 0;
  const endOf = (knot: number): number =>
    origin + knot * reach + (isCapped && knot >= 0 ? 0 : randomBelow(seed, knot, reach));
  return (steps) => {
    if (steps >= last) return steps + 1;
    const knot = Math.floor((steps - origin) / reach);
    const from = endOf(knot);
    return 1 + from + floorMulDiv(steps - origin - knot * reach, endOf(knot + 1) - from, reach);
  };
}

/** A column that is later than others. Where those are all NULL it is too, if it may be. */
export function laterSource(column: ColumnSpec, size: number, assembly: Assembly): ColumnSource {
  const { settings, table, type, seed, nullable } = column;
  const earlier = settings.after!.map((path) => findEarlier(table, path, settings.place));
  const scale = scaleOf(column, earlier);
  const [{ column: first, through }] = earlier as [Earlier];
  const order = earlier.length === 1 && !through ? assembly.sourceOf(first).order : undefined;
  const isBounded = (position: number): boolean => Number.isFinite(Number(order!.valueAt(position)));
  if (order && (nullable || order.filled === size) && (order.filled === 0 || [0, order.filled - 1].every(isBounded))) {
    const later = smoothly(scale, seed);
    return monotonicSource(
      order,
      (position) => scale.valueOf(later(scale.stepsIn(order.valueAt(position), first.type))),
      type,
    );
  }
  const readers = earlier.map((each) => cellReaderOf(each, assembly));
  const usual = defaultValues({ type, atLeast: 1, isKey: false, seed, now: table.now });
  function at(row: number): Value {
    const cells = readers.map((read) => read(row));
    const steps = Math.max(
      ...cells.map((cell, index) =>
        cell === null || !Number.isFinite(Number(cell)) ? -Infinity : scale.stepsIn(cell, earlier[index]!.column.type),
      ),
    );
    if (steps === -Infinity) return nullable ? null : usual.at(randomBelow(seed, row, usual.size));
    return scale.valueOf(steps + 1 + randomBelow(seed, row, Math.max(1, Math.min(scale.reach, scale.last - steps))));
  }
  return { at };
}
