import { types } from '@holorm/core';
import { type Dialect, type Literal, postgresGrammar, type TypedValue } from '@holorm/sql';
import { findOperator, findRoutine } from './calls.ts';
import { decoder, encodeParameter } from './client-values.ts';
import { subscript } from './subscripts.ts';
import { traits } from './traits.ts';
import { findCast } from './types/casts.ts';
import { commonType, comparisonType } from './types/common-type.ts';

/** PostgreSQL in the zone UTC and the locale C.UTF-8, as seen through `pg`. */
export const postgres: Dialect = {
  name: 'postgres',
  grammar: postgresGrammar,
  traits,
  rules: {
    typeSystem: undefined,
    settings: {},
    storing: undefined,
    recursiveType: undefined,
    omitted: () => null,
    numbering: () => undefined,
    ignores: () => false,
    report: (error) => error,
  },
  literal,
  cast: findCast,
  commonType,
  comparisonType,
  operator: findOperator,
  routine: findRoutine,
  subscript,
  encodeParameter,
  decoder,
};

function literal(node: Literal): TypedValue {
  if (node.kind === 'boolean') return { type: types.boolean, value: Number(node.value) };
  if (node.kind === 'bytes') return { type: types.bytea, value: node.hex };
  if (node.kind === 'string') return { type: types.unknown, value: node.value };
  const whole = /^-?\d+$/.test(node.text) ? BigInt(node.text) : undefined;
  const fits = (bits: number): boolean => whole !== undefined && BigInt.asIntN(bits, whole) === whole;
  const type = fits(32) ? types.integer : fits(64) ? types.bigint : types.numeric;
  return { type, value: type.parse(node.text) };
}
