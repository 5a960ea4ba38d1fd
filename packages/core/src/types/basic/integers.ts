import { DatabaseError } from '../../errors.ts';
import type { DataType, Int, TypeKind } from '../../model/data-type.ts';
import { defineType, invalidInput, trimInput } from './define.ts';

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** `n` must be whole. Negative zero becomes zero. */
export function toInt(n: bigint | number): Int {
  if (typeof n === 'number') return Number.isSafeInteger(n) ? n + 0 : BigInt(n);
  return n >= -MAX_SAFE && n <= MAX_SAFE ? Number(n) : n;
}

const SHORT_INTEGER = /^-?\d{1,15}$/;

function integerType(name: TypeKind, min: Int, max: Int): DataType<Int> {
  const isWide = typeof max === 'bigint';
  const holds = (value: Int): boolean => (isWide && typeof value === 'number') || (value >= min && value <= max);
  return defineType<Int>(name, name, {
    parse(text) {
      const value = SHORT_INTEGER.test(text) ? Number(text) + 0 : readLong(text);
      if (holds(value)) return value;
      throw new DatabaseError('22003', `value "${text}" is out of range for type ${name}`);
    },
    fit(value) {
      if (holds(value)) return value;
      throw new DatabaseError('22003', `${name} out of range`);
    },
  });

  /** Digits that overflow are reported before any junk that follows them, as on the server. */
  function readLong(text: string): Int {
    const trimmed = trimInput(text);
    const digits = /^[+-]?\d+/.exec(trimmed)?.[0];
    const value = digits === undefined ? undefined : toInt(BigInt(digits));
    if (value === undefined || (digits !== trimmed && holds(value))) throw invalidInput(name, text);
    return value;
  }
}

export const smallintType: DataType<Int> = integerType('smallint', -32768, 32767);
export const int4Type: DataType<Int> = integerType('integer', -2147483648, 2147483647);
export const bigintType: DataType<Int> = integerType('bigint', -(2n ** 63n), 2n ** 63n - 1n);
