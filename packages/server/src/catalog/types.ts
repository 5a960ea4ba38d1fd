import { arrayOf, type DataType, parseTypeName, spellType, withoutModifiers } from '@holorm/core';
import { BUILT_IN_TYPES, typeId } from '@holorm/sql';

const SHORT_NAMES: Readonly<Record<string, string>> = {
  boolean: 'bool',
  smallint: 'int2',
  integer: 'int4',
  bigint: 'int8',
  real: 'float4',
  'double precision': 'float8',
  'character varying': 'varchar',
  character: 'bpchar',
  'time without time zone': 'time',
  'time with time zone': 'timetz',
  'timestamp without time zone': 'timestamp',
  'timestamp with time zone': 'timestamptz',
  'bit varying': 'varbit',
};

const LENGTHS: Readonly<Record<string, number>> = {
  bool: 1,
  int2: 2,
  int4: 4,
  int8: 8,
  float4: 4,
  float8: 8,
  oid: 4,
  date: 4,
  time: 8,
  timestamp: 8,
  timestamptz: 8,
  interval: 16,
  uuid: 16,
  name: 64,
};

/** As `pg_type` names one that is no enum. */
export const shortNameOf = ({ name }: DataType): string => SHORT_NAMES[name] ?? name;

/** In bytes, or -1 if it varies. */
export const lengthOf = (type: DataType): number => (type.labels ? 4 : (LENGTHS[shortNameOf(type)] ?? -1));

/** A type's modifiers as the one number in which the server keeps them. */
export function modifierOf(given: DataType): number {
  const type = given.element ?? given;
  if (type === withoutModifiers(type)) return -1;
  const { kind, length, precision, scale = 0 } = type;
  if (kind === 'numeric') return ((precision! << 16) | (scale & 0x7ff)) + 4;
  if (kind === 'varchar' || kind === 'char') return length! + 4;
  // For any other, a number that tells its spellings apart will do.
  return (
    length ??
    precision ??
    [...spellType(type)].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65_521, 0)
  );
}

let builtIn: Map<number, DataType> | undefined;

/** By their numbers, arrays included. */
export function builtInTypes(): ReadonlyMap<number, DataType> {
  builtIn ??= new Map(
    BUILT_IN_TYPES.flatMap((name) => parseTypeName(name) ?? [])
      .map(withoutModifiers)
      .flatMap((type) => [type, arrayOf(type)])
      .map((type) => [typeId(type), type]),
  );
  return builtIn;
}
