import { type DatabaseError, type DataType, type Value, withoutModifiers } from '@holorm/core';
import type { CallContext, CallShape, Routine, ScalarRoutine } from '@holorm/sql';
import { mysqlError, type WarningHandler } from '../server/errors.ts';
import type { Flavour } from '../server/flavour.ts';
import type { Variables } from '../server/variables.ts';
import { BIG_WHOLE, BYTES, DATE, DOUBLE, datetime, textOf, time } from '../types/types.ts';

/** A call that is being bound. */
export interface CallSite extends CallShape {
  readonly name: string;
  readonly flavour: Flavour;
  readonly warn: WarningHandler;
  readonly variables: Variables;
}

export type Resolver = (site: CallSite) => Routine;

/** By name. Several names for one function are parted by `|`. */
export type Library = Readonly<Record<string, Resolver>>;

/** The arguments as the parameters' types hold them: a string for text, a number for an int. */
type Implementation = (...args: never[]) => Value | boolean | undefined;

interface Options {
  /** It is called with NULL arguments too. */
  readonly seesNull?: boolean;
  readonly volatile?: boolean;
}

/** `text` is the collation that the text arguments share, and `any` leaves a value as it is. */
function parameterType(word: string, given: DataType, text: DataType): DataType {
  const fixed: Record<string, DataType> = {
    int: BIG_WHOLE,
    double: DOUBLE,
    date: DATE,
    datetime: datetime(),
    time: time(),
    bytes: BYTES,
  };
  return fixed[word] ?? (word === 'text' || given.kind === 'unknown' ? text : withoutModifiers(given));
}

export function wrongCount(name: string): DatabaseError {
  return mysqlError(1582, `Incorrect parameter count in the call to native function '${name}'`);
}

/** From a list such as `text, int?` or `text, any...`. Throws the server's error for a wrong count of arguments. */
export function parametersOf(signature: string, { name, types }: Pick<CallSite, 'name' | 'types'>): DataType[] {
  const words = signature.split(', ').filter(Boolean);
  const least = words.filter((word) => !word.endsWith('?')).length;
  if (types.length < least || (types.length > words.length && !signature.includes('...'))) throw wrongCount(name);
  const wordAt = (index: number): string => (words[index] ?? words.at(-1)!).replace(/\W+$/, '');
  const text = textOf(types.filter((_, index) => wordAt(index) === 'text'));
  return types.map((type, index) => parameterType(wordAt(index), type, text));
}

export function routine(
  parameters: readonly DataType[],
  returns: DataType,
  run: (args: readonly Value[], context: CallContext) => Value | boolean | undefined,
  options: Options = {},
): ScalarRoutine {
  const call: ScalarRoutine['call'] = (args, context) => {
    const result = run(args, context) ?? null;
    return typeof result === 'boolean' ? Number(result) : result;
  };
  return { kind: 'scalar', parameters, returns, strict: !options.seesNull, volatile: options.volatile ?? false, call };
}

/** A function with one form. Undefined is NULL, and a boolean is 0 or 1. */
export function scalar(
  signature: string,
  returns: DataType | 'text',
  implementation: Implementation,
  options?: Options,
): Resolver {
  return (site) => {
    const parameters = parametersOf(signature, site);
    const type = returns === 'text' ? textOf(parameters) : returns;
    return routine(parameters, type, (args) => implementation(...(args as never[])), options);
  };
}
