import { DatabaseError, type DataType, unsupported } from '@holorm/core';
import { constant } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { findRowType, requireType } from '../dialect/namespace.ts';
import type { Expression } from '../syntax/expression.ts';
import { tryCoerce } from './coerce.ts';
import { arrayFrom, bindExpression } from './expression.ts';
import { located } from './located.ts';
import type { Scope } from './scope.ts';

const CLOCK_TYPES = new Set(['date', 'time', 'timestamp', 'timestamptz']);

export function bindCast(scope: Scope, { operand, type: name }: Expression & { kind: 'cast' }): Expr {
  const rowType = operand.kind === 'null' && findRowType(scope.binder.namespace, name);
  if (rowType) return constant(rowType, null);
  const type = located(name, () => requireType(scope.binder.namespace, name));
  const { element } = type;
  if (operand.kind === 'array' && element) {
    if (operand.elements.some(({ kind }) => kind === 'array')) throw unsupported('arrays of more than one dimension');
    const members = operand.elements.map((each) => cast(scope, bindExpression(scope, each), element));
    return arrayFrom(members, element);
  }
  const value = bindExpression(scope, operand);
  if (value.kind !== 'constant' || typeof value.value !== 'string') return cast(scope, value, type);
  if (CLOCK_TYPES.has(type.kind) && value.value.trim().toLowerCase() === 'now') {
    return cast(scope, bindExpression(scope, { kind: 'call', name: ['now'], args: [], at: operand.at }), type);
  }
  return located(operand, () => cast(scope, value, type));
}

function cast(scope: Scope, expr: Expr, type: DataType): Expr {
  const result = tryCoerce(scope, expr, type, 'explicit');
  if (!result) throw new DatabaseError('42846', `cannot cast type ${expr.type.name} to ${type.name}`);
  return result;
}
