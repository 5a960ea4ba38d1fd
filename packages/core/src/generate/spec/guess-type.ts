import type { DataType } from '../../model/data-type.ts';
import { arrayOf } from '../../types/basic/array.ts';
import { isBytes } from '../../types/plain.ts';
import { types } from '../../types/types.ts';
import { SourceLiteral, wholeIn } from '../config/scalars.ts';

function typeOfLiteral(literal: unknown): DataType {
  if (literal instanceof SourceLiteral) return /^0\d/.test(literal.text) ? types.text : typeOfSourceLiteral(literal);
  if (typeof literal === 'boolean') return types.boolean;
  if (typeof literal === 'string') return types.text;
  if (typeof literal === 'number' && !Number.isInteger(literal)) return types.numeric;
  if (typeof literal === 'number' || typeof literal === 'bigint') {
    if (literal >= -(2 ** 31) && literal < 2 ** 31) return types.integer;
    return literal >= -(2n ** 63n) && literal < 2n ** 63n ? types.bigint : types.numeric;
  }
  if (literal instanceof Date) return types.timestamptz;
  if (isBytes(literal)) return types.bytea;
  if (!Array.isArray(literal)) return types.jsonb;
  return literal.some((member) => typeof member === 'object' && member !== null)
    ? types.jsonb
    : arrayOf(typeOfList(literal));
}

function typeOfSourceLiteral({ text, value }: SourceLiteral): DataType {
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

/** Bounds may be strings: of digits, dates, times or durations. */
export function typeOfRange(bounds: readonly unknown[], step?: unknown): DataType {
  const all = (form: RegExp): boolean => bounds.every((bound) => typeof bound === 'string' && form.test(bound));
  const isTemporal = (bound: unknown): boolean =>
    bound instanceof Date || /^(\d{4}-\d\d-\d\d|now\b)/.test(typeof bound === 'string' ? bound : '');
  if (all(/^\d{4}-\d\d-\d\d$/) && !/\d ?(h|m(?!on)|s)|:/.test(String(step))) return types.date;
  if (bounds.every(isTemporal)) return types.timestamptz;
  if (all(/^\d\d?:\d\d/)) return types.time;
  if (bounds.some((bound) => typeof bound === 'string' && /^(P\w|-?[\d.]+ ?[a-z]+\b)/.test(bound)))
    return types.interval;
  return typeOfList([...bounds, step ?? 0].map((bound) => wholeIn(bound) ?? 0.5));
}
