import {
  compareNative,
  type DataType,
  type Datum,
  type Int,
  type Interval,
  intervalSpan,
  isFiniteNumeric,
  recordOf,
  types,
  unpackValues,
  type Value,
} from '@holorm/core';
import type { TableRoutine } from '@holorm/sql';
import { type Overload, tableFunction } from '../overloads/declare.ts';
import { invalidArgument } from '../types/call-errors.ts';
import { addIntegers } from './integers.ts';
import { addNumerics } from './numerics.ts';
import { addInterval } from './timestamps.ts';

function* series<T extends Datum>(
  start: T,
  stop: T,
  direction: number,
  next: (value: T) => T,
  compare: (a: T, b: T) => number = compareNative,
): Iterable<T> {
  if (direction === 0) throw invalidArgument('step size cannot equal zero');
  for (let value = start; compare(value, stop) * direction <= 0; value = next(value)) yield value;
}

const integers = (start: Int, stop: Int, step: Int = 1): Iterable<Int> =>
  series(start, stop, compareNative(step, 0), (value) => addIntegers(value, step));

function countIntegers(args: readonly Value[]): number {
  if (args.includes(null) || args[2] === 0) return 0;
  const [start, stop, step = 1n] = args.map((arg) => BigInt(arg!)) as [bigint, bigint, bigint?];
  return (stop - start) * step < 0n ? 0 : Number((stop - start) / step) + 1;
}

const timestamps = (start: Int, stop: Int, step: Interval): Iterable<Int> =>
  series(start, stop, compareNative(intervalSpan(step), 0), (value) => addInterval(value, step));

function numerics(start: string, stop: string, step = '1'): Iterable<string> {
  for (const [role, value] of Object.entries({ 'start value': start, 'stop value': stop, 'step size': step })) {
    if (!isFiniteNumeric(value)) throw invalidArgument(`${role} cannot be ${value === 'NaN' ? 'NaN' : 'infinity'}`);
  }
  const { compare } = types.numeric;
  return series(start, stop, compare(step, '0'), (value) => addNumerics(value, step), compare);
}

/** `unnest(a, b)` walks the arrays side by side, and pads the shorter with NULLs. */
export function unnestSeveral(parameters: readonly DataType[]): TableRoutine {
  const columns = parameters.map((type) => ({ name: 'unnest', type: type.element! }));
  function* rows(args: readonly Value[]): Iterable<Value[]> {
    const arrays = args.map((array) => (array === null ? [] : unpackValues(array as string)));
    for (let i = 0; arrays.some((array) => i < array.length); i++) yield arrays.map((array) => array[i] ?? null);
  }
  return { kind: 'table', parameters, returns: recordOf(columns), columns, rows };
}

export function seriesOverloads(): Overload[] {
  return [
    tableFunction('generate_series(int4, int4, int4?): int4', integers, { size: countIntegers }),
    tableFunction('generate_series(int8, int8, int8?): int8', integers, { size: countIntegers }),
    tableFunction('generate_series(numeric, numeric, numeric?): numeric', numerics),
    tableFunction('generate_series(timestamp, timestamp, interval): timestamp', timestamps),
    tableFunction('generate_series(timestamptz, timestamptz, interval): timestamptz', timestamps),
    tableFunction('generate_subscripts(anyarray, int4, bool?): int4', (members, dimension, reverse) => {
      if (dimension !== 1) return [];
      return reverse ? integers(members.length, 1, -1) : integers(1, members.length);
    }),
    tableFunction('unnest(anyarray): anyelement', (members) => members),
  ];
}
