import { countBytes, type DataType, Decimal, type Json, types, type Value, withoutModifiers } from '@holorm/core';
import type { Accumulator, AggregateRoutine } from '@holorm/sql';
import { TEXT } from '../types/collation.ts';
import { commonType } from '../types/common-type.ts';
import {
  BIG_WHOLE,
  DOUBLE,
  decimal,
  decimalsOf,
  digitsOf,
  isComputedWhole,
  isUnsigned,
  textOf,
  wideWhole,
} from '../types/types.ts';
import { domainOf, quotient } from './arithmetic.ts';
import { type Library, parametersOf, type Resolver } from './declare.ts';
import { jsonTypeOf, toJson, writerOf } from './json.ts';

/** Gathers the rows in which no argument is NULL, and gives NULL if there are none. */
function folding<T>(
  parameters: readonly DataType[],
  returns: DataType,
  step: (sofar: T | undefined, args: readonly Value[]) => T,
  end: (all: T, count: number) => Value,
  seesNull = false,
): AggregateRoutine {
  function start(): Accumulator {
    let [sofar, count]: [T | undefined, number] = [undefined, 0];
    return {
      add(args) {
        if (!seesNull && args.includes(null)) return;
        sofar = step(sofar, args);
        count++;
      },
      result: () => (count === 0 ? null : end(sofar as T, count)),
    };
  }
  return { kind: 'aggregate', parameters, returns, start };
}

function summing(averages: boolean): Resolver {
  return (site) => {
    parametersOf('any', site);
    const [operand] = site.types as [DataType];
    if (domainOf([operand]) === 'double') {
      return folding<number>(
        [DOUBLE],
        DOUBLE,
        (sum = 0, [n]) => sum + (n as number),
        (sum, count) => (averages ? sum / count : sum),
      );
    }
    const returns = decimal(decimalsOf(operand) + (averages ? 4 : 0), digitsOf(operand) + (averages ? 4 : 22));
    const add = (sum: Decimal | undefined, [n]: readonly Value[]): Decimal =>
      sum?.plus(Decimal.of(String(n))) ?? Decimal.of(String(n));
    const held = domainOf([operand]) === 'integer' ? types.bigint : types.numeric;
    return folding<Decimal>([held], returns, add, (sum, count) =>
      (averages ? quotient(sum, new Decimal(BigInt(count))) : sum).toString(),
    );
  };
}

/** Of an enum or a set, these go by the text, though the result sorts as its column does. */
function extreme(native: string, sign: number): Resolver {
  return (site) => {
    const [held] = parametersOf('any', site) as [DataType];
    const { compare } = held.labels ? (TEXT as DataType) : held;
    const better = (best: Value | undefined, [next]: readonly Value[]): Value =>
      best === undefined || sign * compare(next!, best!) > 0 ? next! : best;
    const given = site.types[0]!;
    const isWidened = isComputedWhole(given) && !isUnsigned(given);
    const routine = folding<Value>(
      [held],
      given.kind === 'unknown' ? held : isWidened ? wideWhole(digitsOf(given)) : given,
      better,
      (best) => best,
    );
    return held.labels ? { ...routine, hasOwnOrder: true } : { ...routine, native };
  };
}

function window(signature: string, returns?: DataType): Resolver {
  return (site) => {
    const parameters = parametersOf(signature, site);
    const type =
      returns ??
      commonType(
        site.types.filter((_, index) => index !== 1),
        site.flavour,
      );
    return {
      kind: 'window',
      native: site.name,
      returns: type,
      parameters: parameters.map((each, index) => (returns || index === 1 ? each : withoutModifiers(type))),
    };
  };
}

export const aggregates: Library = {
  count: (site) => ({
    ...folding<number>(
      parametersOf('any?', site),
      BIG_WHOLE,
      () => 0,
      (_, count) => count,
    ),
    native: 'count',
  }),
  sum: summing(false),
  avg: summing(true),
  min: extreme('min', -1),
  max: extreme('max', 1),
  group_concat: (site) => {
    const parameters = parametersOf('text, text...', site);
    const most = site.variables.initial('group_concat_max_len');
    const join = (text: string | undefined, [separator, ...parts]: readonly Value[]): string =>
      text === undefined ? parts.join('') : text.length > most ? text : text + separator + parts.join('');
    const cut = (text: string): string =>
      countBytes(text) <= most ? text : text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(most)).read);
    return folding<string>(parameters, textOf(parameters), join, cut);
  },
  json_arrayagg: (site) => {
    const write = writerOf(site.flavour);
    const add = (members: string[] = [], [value]: readonly Value[]): string[] => {
      members.push(write(toJson(site.types[0]!, value as Value)));
      return members;
    };
    return folding<string[]>(
      parametersOf('any', site),
      jsonTypeOf(site.flavour),
      add,
      (members) => `[${members.join(site.flavour.name === 'mysql' ? ', ' : ',')}]`,
      true,
    );
  },
  json_objectagg: (site) => {
    const add = (object = new Map<string, Json>(), [key, value]: readonly Value[]): Map<string, Json> =>
      key === null ? object : object.set(key as string, toJson(site.types[1]!, value as Value));
    return folding<Map<string, Json>>(
      parametersOf('text, any', site),
      jsonTypeOf(site.flavour),
      add,
      writerOf(site.flavour),
      true,
    );
  },
  'row_number|rank|dense_rank': window('', BIG_WHOLE),
  ntile: window('int', BIG_WHOLE),
  'first_value|last_value': window('any'),
  nth_value: window('any, int'),
  'lag|lead': window('any, int?, any?'),
};
