import { arrayOf, DatabaseError, type DataType, rangeSubtype, types, withoutModifiers } from '@holorm/core';
import { findCommonType } from '../types/common-type.ts';
import { builtIn } from '../types/type-catalog.ts';

/** What the polymorphic parameters of one call stand for. A part is absent if no typed argument settles it. */
export interface TypeVariables {
  readonly element?: DataType;
  readonly range?: DataType;
  readonly compatible?: DataType;
}

export function isPolymorphic(declared: string): boolean {
  return declared.startsWith('any') || declared === 'record';
}

function elementFor(declared: string, type: DataType): DataType | undefined {
  if (declared.endsWith('nonarray')) return type.element ? undefined : type;
  if (declared.endsWith('array')) return type.element;
  if (declared === 'anyrange') return rangeSubtype(type);
  if (declared === 'anyenum') return type.kind === 'enum' ? type : undefined;
  return type;
}

/** Undefined if the arguments do not agree with each other. */
export function solve(declared: readonly string[], given: readonly DataType[]): TypeVariables | undefined {
  let element: DataType | undefined;
  let range: DataType | undefined;
  const compatibles: DataType[] = [];
  for (const [i, parameter] of declared.entries()) {
    const type = given[i]!;
    if (!isPolymorphic(parameter) || parameter === 'any' || type.kind === 'unknown') continue;
    if (parameter === 'record') {
      if (type.fields) continue;
      return undefined;
    }
    const member = elementFor(parameter, type);
    if (!member) return undefined;
    if (parameter === 'anyrange') range = type;
    if (parameter.startsWith('anycompatible')) compatibles.push(member);
    else if (element && element.name !== member.name) return undefined;
    else element = withoutModifiers(member);
  }
  if (declared.includes('anyenum') && element?.kind !== 'enum') return undefined;
  const compatible = findCommonType(compatibles);
  if (!compatible || (compatible.element && declared.includes('anycompatiblearray'))) return undefined;
  return { element, range, compatible };
}

/** The concrete type of a parameter that is passed `given`, or of a result. */
export function instantiate(declared: string, variables: TypeVariables, given: DataType = types.unknown): DataType {
  if (!isPolymorphic(declared)) return builtIn(declared);
  // An untyped argument stays so, which is why `concat($1)` fails on the server.
  if (declared === 'any') return withoutModifiers(given);
  if (declared === 'record' && given.fields) return given;
  const { element, range, compatible } = variables;
  const type = declared === 'anyrange' ? range : declared.startsWith('anycompatible') ? compatible : element;
  if (!type) throw new DatabaseError('42804', 'could not determine polymorphic type because input has type unknown');
  return declared === 'anyarray' || declared === 'anycompatiblearray' ? arrayOf(type) : type;
}
