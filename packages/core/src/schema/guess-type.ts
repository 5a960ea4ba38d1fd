import { Spelled, wholeIn } from '../config/scalars.ts';
import { arrayOf } from '../types/array.ts';
import type { DataType } from '../types/data-type.ts';
import { types } from '../types/types.ts';

function typeOfLiteral(literal: unknown): DataType {
  if (literal instanceof Spelled) return /^0\d/.test(literal.text) ? types.text : typeOfSpelled(literal);
  if (typeof literal === 'boolean') return types.boolean;
  if (typeof literal === 'string') return types.text;
  if (typeof literal === 'number' && !Number.isInteger(literal)) return types.numeric;
  if (typeof literal === 'number' || typeof literal === 'bigint') {
    if (literal >= -(2 ** 31) && literal < 2 ** 31) return types.integer;
    return literal >= -(2n ** 63n) && literal < 2n ** 63n ? types.bigint : types.numeric;
  }
  if (literal instanceof Date) return types.timestamptz;
  if (literal instanceof Uint8Array) return types.bytea;
  if (!Array.isArray(literal)) return types.jsonb;
  return literal.some((member) => typeof member === 'object' && member !== null)
    ? types.jsonb
    : arrayOf(typeOfList(literal));
}

function typeOfSpelled({ text, value }: Spelled): DataType {
  return text.includes('.') ? types.numeric : typeOfLiteral(value);
}

/** The narrowest type that holds every value. */
export function typeOfList(literals: readonly unknown[]): DataType {
  const found = new Set(literals.filter((literal) => literal !== null).map(typeOfLiteral));
  if (found.size === 1) return [...found][0]!;
  const numbers: DataType[] = [types.numeric, types.bigint, types.integer];
  if (found.size > 0 && [...found].every((type) => numbers.includes(type)))
    return numbers.find((type) => found.has(type))!;
  return found.has(types.jsonb) ? types.jsonb : types.text;
}

/** Bounds may be strings, of digits or of dates. */
export function typeOfRange(bounds: readonly unknown[]): DataType {
  const all = (form: RegExp): boolean => bounds.every((bound) => typeof bound === 'string' && form.test(bound));
  if (all(/^\d{4}-\d\d-\d\d$/)) return types.date;
  if (all(/^\d{4}-\d\d-\d\d/)) return types.timestamptz;
  if (all(/^\d\d?:\d\d/)) return types.time;
  if (bounds.every((bound) => bound instanceof Date)) return types.timestamptz;
  return typeOfList(bounds.map((bound) => wholeIn(bound) ?? 0));
}
