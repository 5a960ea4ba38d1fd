import { type Int, type Interval, unsupported, type Value } from '@holorm/core';
import type { Routine } from '@holorm/sql';
import {
  aggregate,
  type FittedOverload,
  nullAwareAggregate,
  type Overload,
  windowFunction,
} from '../overloads/declare.ts';
import { addFloats } from './floats.ts';
import { addIntegers } from './integers.ts';
import { addIntervals, divideInterval } from './intervals.ts';
import { NumericTotal } from './numeric-total.ts';
import { divideNumerics } from './numerics.ts';

interface Reduction<T, R> {
  add(value: T): void;
  remove?(value: T): void;
  result(): R | undefined;
}

/** Combines the values in turn, and gives NULL if there are none. */
function reduce<T, R = T>(combine: (a: T, b: T) => T, finish?: (total: T, count: number) => R): () => Reduction<T, R> {
  return () => {
    let total: T | undefined;
    let count = 0;
    return {
      add(value) {
        total = count++ === 0 ? value : combine(total as T, value);
      },
      result: () => (total === undefined || !finish ? (total as R | undefined) : finish(total, count)),
    };
  };
}

/** The exact sum of integers or numerics, or their mean. */
function exactly(finish: (sum: string, count: number) => string): () => Reduction<Int | string, string> {
  return () => {
    const sum = new NumericTotal();
    return {
      add: (value) => sum.add(String(value)),
      remove: (value) => sum.add(String(value), -1),
      result: () => (sum.count === 0 ? undefined : finish(String(sum), sum.count)),
    };
  };
}

function counter(): { add(): void; result(): number } {
  let count = 0;
  return { add: () => count++, result: () => count };
}

/** Of equal values the server keeps the last, which shows in `1.0` beside `1.00`. */
function extreme(name: 'min' | 'max', type: string): Overload {
  const direction = name === 'max' ? 1 : -1;
  const build = ({ parameters, returns }: FittedOverload): Routine => ({
    kind: 'aggregate',
    parameters,
    returns,
    native: returns.ordering === 'native' ? name : undefined,
    start() {
      let best: Value = null;
      return {
        add([value = null]) {
          if (value !== null && (best === null || returns.compare(value, best) * direction >= 0)) best = value;
        },
        result: () => best,
      };
    },
  });
  return { signature: `${name}(${type}): ${type}`, build };
}

const WITH_EXTREMES =
  'int2 int4 int8 numeric float4 float8 money oid text bpchar citext date time timetz timestamp timestamptz interval inet anyenum anyarray';

function joiner(): { add(text?: string, delimiter?: string): void; result(): string | undefined } {
  let joined: string | undefined;
  return {
    add(text, delimiter = '') {
      if (text !== undefined) joined = joined === undefined ? text : joined + delimiter + text;
    },
    result: () => joined,
  };
}

export function aggregateOverloads(): Overload[] {
  const sumOfIntegers = reduce(addIntegers);
  const exactSum = exactly((sum) => sum);
  const exactMean = exactly((sum, count) => divideNumerics(sum, String(count)));
  const meanOfFloats = reduce(addFloats, (total, count) => total / count + 0);
  return [
    aggregate('count(): int8', counter, { native: 'count' }),
    aggregate('count(any): int8', counter, { native: 'count' }),
    aggregate('sum(int2): int8', sumOfIntegers, { native: 'sum' }),
    aggregate('sum(int4): int8', sumOfIntegers, { native: 'sum' }),
    aggregate('sum(int8): numeric', exactSum),
    aggregate('sum(money): money', sumOfIntegers),
    aggregate('sum(numeric): numeric', exactSum),
    aggregate(
      'sum(float4): float4',
      reduce<number>((a, b) => Math.fround(a + b)),
    ),
    aggregate('sum(float8): float8', reduce(addFloats)),
    aggregate('sum(interval): interval', reduce(addIntervals)),
    aggregate('avg(int2): numeric', exactMean),
    aggregate('avg(int4): numeric', exactMean),
    aggregate('avg(int8): numeric', exactMean),
    aggregate('avg(numeric): numeric', exactMean),
    aggregate('avg(float4): float8', meanOfFloats),
    aggregate('avg(float8): float8', meanOfFloats),
    aggregate('avg(interval): interval', reduce<Interval>(addIntervals, divideInterval)),
    ...WITH_EXTREMES.split(' ').flatMap((type) => [extreme('min', type), extreme('max', type)]),
    aggregate(
      'bool_and every(bool): bool',
      reduce<boolean>((a, b) => a && b),
    ),
    aggregate(
      'bool_or(bool): bool',
      reduce<boolean>((a, b) => a || b),
    ),
    ...(['int2', 'int4', 'int8'] as const).flatMap((t) => [
      aggregate(
        `bit_and(${t}): ${t}`,
        reduce<Int>((a, b) => BigInt(a) & BigInt(b)),
      ),
      aggregate(
        `bit_or(${t}): ${t}`,
        reduce<Int>((a, b) => BigInt(a) | BigInt(b)),
      ),
      aggregate(
        `bit_xor(${t}): ${t}`,
        reduce<Int>((a, b) => BigInt(a) ^ BigInt(b)),
      ),
    ]),
    nullAwareAggregate('string_agg(text, text): text', joiner),
    nullAwareAggregate('string_agg(bytea, bytea): bytea', joiner),
    nullAwareAggregate('array_agg(anynonarray): anyarray', () => {
      const members: Value[] = [];
      return { add: (member) => members.push(member ?? null), result: () => (members.length > 0 ? members : null) };
    }),
    {
      signature: 'array_agg(anyarray): anyarray',
      build() {
        throw unsupported('arrays of more than one dimension');
      },
    },

    windowFunction('row_number(): int8'),
    windowFunction('rank(): int8'),
    windowFunction('dense_rank(): int8'),
    windowFunction('percent_rank(): float8'),
    windowFunction('cume_dist(): float8'),
    windowFunction('ntile(int4): int4'),
    windowFunction('lag(anycompatible, int4?, anycompatible?): anycompatible'),
    windowFunction('lead(anycompatible, int4?, anycompatible?): anycompatible'),
    windowFunction('first_value(anyelement): anyelement'),
    windowFunction('last_value(anyelement): anyelement'),
    windowFunction('nth_value(anyelement, int4): anyelement'),
  ];
}
