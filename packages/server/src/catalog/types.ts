import { arrayOf, type DataType, parseTypeName, withoutModifiers } from '@holorm/core';
import { BUILT_IN_TYPES, typeId } from '@holorm/postgres';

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

/** As `pg_type` names one that is no enum. */
export const shortNameOf = ({ name }: DataType): string => SHORT_NAMES[name] ?? name;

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
