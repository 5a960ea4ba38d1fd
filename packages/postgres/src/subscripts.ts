import { DatabaseError, type DataType, packValues, types, unpackValues, unsupported, type Value } from '@holorm/core';
import type { ScalarRoutine } from '@holorm/sql';
import { findOperator, findRoutine } from './calls.ts';
import { findCast } from './types/casts.ts';
import { categoryOf } from './types/type-catalog.ts';

const mismatch = (message: string): DatabaseError => new DatabaseError('42804', message);

function arraySubscript(operand: DataType, index: DataType | 'slice'): ScalarRoutine {
  const traits = { kind: 'scalar', strict: true, volatile: false } as const;
  if (index === 'slice') {
    const call = ([array, from, to]: readonly Value[]): Value =>
      packValues(unpackValues(array as string).slice(Math.max(Number(from) - 1, 0), Math.max(Number(to), 0)));
    return { ...traits, parameters: [operand, types.integer, types.integer], returns: operand, call };
  }
  if (!findCast(index, types.integer, 'assignment')) throw mismatch('array subscript must have type integer');
  const call = ([array, at]: readonly Value[]): Value => unpackValues(array as string)[Number(at) - 1] ?? null;
  return { ...traits, parameters: [operand, types.integer], returns: operand.element!, call };
}

function jsonbSubscript(index: DataType | 'slice'): ScalarRoutine {
  if (index === 'slice') throw mismatch('jsonb subscript does not support slices');
  const isNumber = index.kind === 'integer' || index.kind === 'smallint';
  if (!isNumber && index.kind !== 'unknown' && categoryOf(index) !== 'S') {
    throw mismatch(`subscript type ${index.name} is not supported`);
  }
  const step = findRoutine('jsonb_extract_path', { types: [types.jsonb, types.text] }) as ScalarRoutine;
  return {
    ...step,
    parameters: [types.jsonb, isNumber ? types.integer : types.text],
    call: ([json, key], context) => step.call([json!, String(key)], context),
  };
}

export function subscript(operand: DataType, index: DataType | 'slice'): ScalarRoutine {
  if (operand.element) return arraySubscript(operand, index);
  if (operand.kind === 'jsonb') return jsonbSubscript(index);
  if (operand.name === 'hstore' && index !== 'slice') return findOperator('->', operand, index);
  if (/^(?:point|line|lseg|box|name)$/.test(operand.name)) throw unsupported(`subscripts of type ${operand.name}`);
  throw mismatch(`cannot subscript type ${operand.name} because it does not support subscripting`);
}
