import { type DataType, formatType, type TypeKind, withoutModifiers } from '@holorm/core';

const LENGTHS: Readonly<Partial<Record<TypeKind | 'oid' | 'name', number>>> = {
  boolean: 1,
  smallint: 2,
  integer: 4,
  bigint: 8,
  real: 4,
  double: 8,
  oid: 4,
  date: 4,
  time: 8,
  timestamp: 8,
  timestamptz: 8,
  interval: 16,
  uuid: 16,
  enum: 4,
  name: 64,
};

/** The server's `typlen`: in bytes, or -1 if it varies. */
export function typeLength({ kind, name }: DataType): number {
  return LENGTHS[kind !== 'enum' && (name === 'oid' || name === 'name') ? name : kind] ?? -1;
}

/** The server's `atttypmod`: a type's modifiers as one number, which for text and numeric counts a header of four bytes. */
export function typeModifier(given: DataType): number {
  const type = given.element ?? given;
  if (type === withoutModifiers(type)) return -1;
  const { kind, length, precision, scale = 0 } = type;
  if (kind === 'numeric') return ((precision! << 16) | (scale & 0x7ff)) + 4;
  if (kind === 'varchar' || kind === 'char') return length! + 4;
  if (kind === 'interval' && precision !== undefined) return 0x7fff0000 | precision;
  // For any other, a number that tells its spellings apart will do.
  return (
    length ??
    precision ??
    [...formatType(type)].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65_521, 0)
  );
}
