import { type DataType, modifyType, rangeSet, types, uuidSet } from '@holorm/core';
import { affinityOf, BLOB, NUMERIC, REAL, TEXT } from './types.ts';

// SQLite takes any name for a type, and reads only an affinity from it.

const numbered = (name: string, first: number, count: number): DataType =>
  modifyType(NUMERIC, name, { usualValues: () => rangeSet(first, count) });

/** Under numeric affinity a column holds text too, unless that looks like a number. */
function anyValue(name: string): DataType {
  return modifyType(NUMERIC, name, { usualValues: uuidSet });
}

/** Such a name stands for bytes, though it gives numeric affinity. */
export const isBinaryTypeName = (name: string): boolean => /^((var)?binary|image|raw)\b/i.test(name);

/** The type in which to compute the values of a column whose type has a name that no other rule knows. */
export function otherType(written: string): DataType {
  const name = written.trim().toLowerCase();
  const affinity = affinityOf(name.replace(/\s+collate\s.*/, ''));
  if (affinity === TEXT) return types.text;
  if (affinity === BLOB || isBinaryTypeName(name)) return types.bytea;
  if (affinity === REAL) return types.double;
  if (/^(bit|bool)\b/.test(name)) return numbered(name, 0, 2);
  if (/^year\b/.test(name)) return numbered(name, 1971, 55);
  return /int(eger)?\d*\b(?<!point)|money|^num|^dec/.test(name) ? numbered(name, 1, 2 ** 31 - 1) : anyValue(name);
}
