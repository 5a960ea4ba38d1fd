import { type DataType, resolveType, unsupported, type Value } from '@holorm/core';
import type { CallShape, Routine, ScalarRoutine } from '@holorm/sql';
import { listOverloads } from './all-overloads.ts';
import { populatingRoutine } from './library/json/populate.ts';
import { unnestSeveral } from './library/series.ts';
import { isServerFunction } from './library/server-functions.ts';
import { findExact, narrowCandidates } from './overloads/choose.ts';
import { bind, Registry } from './overloads/registry.ts';
import {
  ambiguousFunction,
  ambiguousOperator,
  formatCall,
  formatOperation,
  noSuchFunction,
  noSuchOperator,
} from './types/call-errors.ts';
import { apply, findCast } from './types/casts.ts';

let registry: Registry | undefined;

function library(): Registry {
  registry ??= new Registry(listOverloads());
  return registry;
}

/** The library lists few of the rarer types' overloads, so a miss on one of them proves nothing about the server. */
const isRare = (type: DataType): boolean => type.kind === 'other' && type.name !== 'name';

export function findOperator(operator: string, left: DataType | undefined, right: DataType): ScalarRoutine {
  const shape = { types: left ? [left, right] : [right] };
  const fits = library().fits(operator, shape);
  const known = shape.types.find((type) => type.kind !== 'unknown') ?? right;
  const assumed = shape.types.map((type) => (type.kind === 'unknown' ? known : type));
  const exact = findExact(fits, assumed);
  const [chosen, rival] = exact ? [exact] : narrowCandidates(fits, shape.types);
  if (rival) throw ambiguousOperator(formatOperation(operator, left, right));
  if (!chosen && !shape.types.some(isRare)) throw noSuchOperator(operator, left, right);
  const routine = chosen && bind(chosen, shape);
  if (!routine) throw unsupported(`the operator ${formatOperation(operator, left, right)}`);
  return routine as ScalarRoutine;
}

/** `date(x)` and `int4(x)` are casts. */
function castAsFunction(name: string, { types }: CallShape): ScalarRoutine | undefined {
  const returns =
    types.length === 1 && !/^(?:integer|int|smallint|bigint|boolean|real|char)$/.test(name)
      ? resolveType(name)
      : undefined;
  if (!returns || types[0]!.kind === 'record') return undefined;
  const from = types[0]!.kind === 'unknown' ? returns : types[0]!;
  const conversion = findCast(from, returns, 'explicit');
  if (!conversion) return undefined;
  const call = ([value]: readonly Value[]): Value => apply(conversion, value!);
  return { kind: 'scalar', parameters: [from], returns, strict: true, volatile: false, isCast: true, call };
}

export function findRoutine(name: string, shape: CallShape): Routine {
  const { types } = shape;
  if (name === 'unnest' && types.length > 1 && types.every((type) => type.element)) return unnestSeveral(types);
  const fits = library().fits(name, shape);
  const exact = findExact(fits, types);
  const [chosen, rival] = exact ? [exact] : narrowCandidates(fits, types);
  if (rival) throw ambiguousFunction(formatCall(name, shape));
  const routine = chosen ? bind(chosen, shape) : (castAsFunction(name, shape) ?? populatingRoutine(name, types));
  if (routine) return routine;
  const mayExist = chosen || isServerFunction(name) || (library().has(name) && types.some(isRare));
  throw mayExist ? unsupported(`the function ${formatCall(name, shape)}`) : noSuchFunction(formatCall(name, shape));
}
