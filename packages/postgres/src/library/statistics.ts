import {
  DatabaseError,
  type Datum,
  Decimal,
  type Int,
  type Interval,
  isFiniteNumeric,
  packInterval,
  toFloat,
  type Value,
} from '@holorm/core';
import { aggregate, type FittedOverload, type Overload } from '../overloads/declare.ts';
import { addIntervals, multiplyInterval, negateInterval } from './intervals.ts';
import { divideDecimals, squareRoot } from './numerics.ts';

interface Skew {
  readonly isSample: boolean;
  readonly isRoot: boolean;
}

interface Fold<A extends unknown[], R> {
  add(...args: A): void;
  result(): R | undefined;
}

const SPREADS: Readonly<Record<string, Skew>> = {
  'variance var_samp': { isSample: true, isRoot: false },
  var_pop: { isSample: false, isRoot: false },
  'stddev stddev_samp': { isSample: true, isRoot: true },
  stddev_pop: { isSample: false, isRoot: true },
};

/** Sums of deviations from the running means, by Youngs and Cramer, with the server's order of operations. */
class Moments {
  n = 0;
  x = 0;
  y = 0;
  xx = 0;
  yy = 0;
  xy = 0;

  add(y: number, x: number): void {
    this.n++;
    this.x += x;
    this.y += y;
    const dx = x * this.n - this.x;
    const dy = y * this.n - this.y;
    const scale = this.n > 1 ? 1 / (this.n * (this.n - 1)) : 0;
    this.xx += dx * dx * scale;
    this.yy += dy * dy * scale;
    this.xy += dx * dy * scale;
  }
}

function floatSpread({ isSample, isRoot }: Skew): Fold<[number], number> {
  let count = 0;
  let sum = 0;
  let squares = 0;
  return {
    add(value) {
      sum += value;
      const deviation = value * ++count - sum;
      squares += count > 1 ? (deviation * deviation) / (count * (count - 1)) : deviation;
    },
    result() {
      const divisor = count - Number(isSample);
      if (divisor <= 0) return undefined;
      return isRoot ? Math.sqrt(squares / divisor) : squares / divisor;
    },
  };
}

function exactSpread({ isSample, isRoot }: Skew): Fold<[Int | string], string> {
  let count = 0n;
  let sum = new Decimal(0n);
  let squares = sum;
  let allFinite = true;
  return {
    add(value) {
      count++;
      allFinite &&= isFiniteNumeric(String(value));
      if (!allFinite) return;
      const term = Decimal.of(String(value));
      sum = sum.plus(term);
      squares = squares.plus(term.times(term));
    },
    result() {
      const divisor = count * (count - BigInt(isSample));
      if (divisor === 0n) return undefined;
      if (!allFinite) return 'NaN';
      const excess = squares.times(new Decimal(count)).minus(sum.times(sum));
      if (excess.units === 0n) return '0';
      const variance = divideDecimals(excess, new Decimal(divisor));
      return String(isRoot ? squareRoot(variance, variance.scale) : variance);
    },
  };
}

const OF_PAIRS: Readonly<Record<string, (moments: Moments) => number | undefined>> = {
  corr: ({ xx, yy, xy }) => (xx === 0 || yy === 0 ? undefined : xy / Math.sqrt(xx * yy)),
  covar_pop: ({ n, xy }) => xy / n,
  covar_samp: ({ n, xy }) => (n > 1 ? xy / (n - 1) : undefined),
  regr_avgx: ({ n, x }) => x / n,
  regr_avgy: ({ n, y }) => y / n,
  regr_sxx: ({ xx }) => xx,
  regr_syy: ({ yy }) => yy,
  regr_sxy: ({ xy }) => xy,
  regr_slope: ({ xx, xy }) => (xx === 0 ? undefined : xy / xx),
  regr_intercept: ({ n, x, y, xx, xy }) => (xx === 0 ? undefined : (y - (x * xy) / xx) / n),
  regr_r2: ({ xx, yy, xy }) => (xx === 0 ? undefined : yy === 0 ? 1 : (xy * xy) / (xx * yy)),
};

function ofPairs(finish: (moments: Moments) => number | undefined): Fold<[number, number], number> {
  const moments = new Moments();
  return { add: (y, x) => moments.add(y, x), result: () => finish(moments) };
}

type Selector<T> = (sorted: readonly T[], fraction: number) => Value;

const discrete: Selector<Datum> = (sorted, fraction) => sorted[Math.max(Math.ceil(fraction * sorted.length), 1) - 1]!;

function continuous<T>(between: (low: T, high: T, share: number) => T, hold: (value: T) => Datum): Selector<T> {
  return (sorted, fraction) => {
    const place = fraction * (sorted.length - 1);
    const low = sorted[Math.floor(place)]!;
    return hold(Number.isInteger(place) ? low : between(low, sorted[Math.ceil(place)]!, place - Math.floor(place)));
  };
}

/** The fraction, or an array of them, comes with each row. */
function percentile<T>(pick: Selector<T>): Fold<[number | readonly Value[], T], Value | Value[]> {
  const sorted: T[] = [];
  let wanted: number | readonly Value[] | undefined;
  const at = (fraction: Value): Value => {
    if (fraction === null) return null;
    if (Number(fraction) >= 0 && Number(fraction) <= 1) return pick(sorted, Number(fraction));
    throw new DatabaseError('22003', `percentile value ${fraction} is not between 0 and 1`);
  };
  return {
    add(fractions, value) {
      wanted = fractions;
      sorted.push(value);
    },
    result: () => (typeof wanted === 'number' ? at(wanted) : wanted?.map(at)),
  };
}

/** Of values that are equally common, the first in the order. */
function mode({ returns }: FittedOverload): Fold<[Datum], Datum> {
  let run: { value: Datum; length: number } | undefined;
  let best: typeof run;
  return {
    add(value) {
      if (run && returns.compare(run.value, value) === 0) run.length++;
      else run = { value, length: 1 };
      if (!best || run.length > best.length) best = run;
    },
    result: () => best?.value,
  };
}

function orderedSets(): Overload[] {
  const ofFloats = continuous<number>((low, high, share) => low + share * (high - low), toFloat);
  const ofIntervals = continuous<Interval>(
    (low, high, share) => addIntervals(multiplyInterval(addIntervals(high, negateInterval(low)), share), low),
    packInterval,
  );
  const declare = <T>(signature: string, pick: Selector<T>): Overload =>
    aggregate(signature, () => percentile(pick) as never, { orderedSet: true });
  return [
    declare('percentile_cont(float8, float8): float8!', ofFloats),
    declare('percentile_cont(float8[], float8): float8[]', ofFloats),
    declare('percentile_cont(float8, interval): interval!', ofIntervals),
    declare('percentile_cont(float8[], interval): interval[]', ofIntervals),
    declare('percentile_disc(float8, anyelement): anyelement', discrete),
    declare('percentile_disc(float8[], anyelement): anyarray', discrete),
    aggregate('mode(anyelement): anyelement', mode, { orderedSet: true }),
  ];
}

export function statisticsOverloads(): Overload[] {
  return [
    ...Object.entries(SPREADS).flatMap(([names, spread]) => [
      ...['int2', 'int4', 'int8', 'numeric'].map((t) =>
        aggregate(`${names}(${t}): numeric`, () => exactSpread(spread) as never),
      ),
      ...['float4', 'float8'].map((t) => aggregate(`${names}(${t}): float8`, () => floatSpread(spread) as never)),
    ]),
    ...Object.entries(OF_PAIRS).map(([name, finish]) =>
      aggregate(
        `${name}(float8, float8): float8`,
        () => ofPairs((moments) => (moments.n > 0 ? finish(moments) : undefined)) as never,
      ),
    ),
    aggregate('regr_count(float8, float8): int8', () => ofPairs(({ n }) => n)),
    ...orderedSets(),
  ];
}
