import {
  arrayOf,
  type Comparison,
  DatabaseError,
  type DataType,
  holds,
  types,
  unpackValues,
  type Value,
} from '@holorm/core';
import type { Block } from '../bound/block.ts';
import { compare, constant, isNull, junction, not } from '../bound/build.ts';
import type { CallExpr, Expr } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { ScalarRoutine } from '../dialects/routine.ts';
import type { Expression } from '../syntax/expression.ts';
import { applyRoutine } from './call.ts';
import { coerce, requireOrdering } from './coerce.ts';
import { arrayFrom, bindCondition, bindExpression, fieldOf, rowFields } from './expression.ts';
import { bindQuery, mapItems } from './query.ts';
import type { Scope } from './scope.ts';

type Predicate = Expression & { kind: 'isNull' | 'isTruth' | 'isDistinct' | 'between' | 'in' | 'quantified' };

function isComparison(operator: string): operator is Comparison {
  return Object.hasOwn(holds, operator);
}

export function bindOperator(scope: Scope, operator: string, left: Expr | undefined, right: Expr): Expr {
  if (left && isComparison(operator)) return bindComparison(scope, operator, left, right);
  const routine = scope.binder.namespace.dialect.operator(operator, left?.type, right.type);
  return applyRoutine(scope, operator, routine, left ? [left, right] : [right]);
}

function bindComparison(scope: Scope, operator: Comparison | 'is', left: Expr, right: Expr): Expr {
  const [lefts, rights] = [rowFields(left), rowFields(right)];
  if (lefts && rights) return compareRows(scope, operator, lefts, rights);
  const type = comparisonType(scope, operator === 'is' ? '=' : operator, left.type, right.type);
  return compare(operator, coerce(scope, left, type), coerce(scope, right, type));
}

function comparisonType(scope: Scope, operator: Comparison, left: DataType, right: DataType): DataType {
  const type = scope.binder.namespace.dialect.comparisonType(operator, left, right);
  requireOrdering(type, operator === '=' || operator === '<>' ? 'equality' : 'ordering');
  return type;
}

function compareRows(scope: Scope, operator: Comparison | 'is', lefts: readonly Expr[], rights: readonly Expr[]): Expr {
  if (lefts.length !== rights.length) throw new DatabaseError('42601', 'unequal number of entries in row expressions');
  const at = (index: number, by: Comparison | 'is'): Expr => bindComparison(scope, by, lefts[index]!, rights[index]!);
  if (operator === '=' || operator === 'is' || operator === '<>') {
    return junction(
      operator === '<>' ? 'or' : 'and',
      lefts.map((_, index) => at(index, operator)),
    );
  }
  const strictly = operator.startsWith('<') ? '<' : '>';
  const from = (index: number): Expr =>
    index === lefts.length - 1
      ? at(index, operator)
      : junction('or', [at(index, strictly), junction('and', [at(index, '='), from(index + 1)])]);
  return from(0);
}

export function bindPredicate(scope: Scope, node: Predicate): Expr {
  const bind = (operand: Expression): Expr => bindExpression(scope, operand);
  switch (node.kind) {
    case 'isNull':
      return bindNullTest(bind(node.operand), node.negated);
    case 'isTruth': {
      const { truth } = node;
      const operand = bindCondition(
        scope,
        node.operand,
        `IS ${truth === null ? 'UNKNOWN' : String(truth).toUpperCase()}`,
      );
      return truth === null ? isNull(operand) : compare('is', operand, constant(types.boolean, Number(truth)));
    }
    case 'isDistinct':
      if (node.right.kind === 'null') return not(isNull(bind(node.left)));
      return not(bindComparison(scope, 'is', bind(node.left), bind(node.right)));
    case 'between': {
      const within = (low: Expression, high: Expression): Expr =>
        junction('and', [
          bindComparison(scope, '>=', bind(node.operand), bind(low)),
          bindComparison(scope, '<=', bind(node.operand), bind(high)),
        ]);
      const forward = within(node.low, node.high);
      return node.symmetric ? junction('or', [forward, within(node.high, node.low)]) : forward;
    }
    case 'in':
      return bindInList(scope, bind(node.operand), node.list.map(bind));
    case 'quantified':
      return bindQuantified(scope, node);
  }
}

/** A row is NULL if all its fields are, and not NULL if none is. */
function bindNullTest(operand: Expr, negated: boolean): Expr {
  const fields = rowFields(operand) ?? operand.type.fields?.map((_, index) => fieldOf(operand, index)) ?? [operand];
  return junction(
    'and',
    fields.map((field) => (negated ? not(isNull(field)) : isNull(field))),
  );
}

/** As on the server, several plain values take a type in common with the operand; other items compare one by one. */
function bindInList(scope: Scope, operand: Expr, list: readonly Expr[]): Expr {
  const plain = operand.type.kind === 'record' ? [] : list.filter((item) => freeColumns(item).length === 0);
  const shared = plain.length > 1 ? sharedType(scope, [operand, ...plain]) : undefined;
  const oneByOne = (items: readonly Expr[]): Expr[] => items.map((item) => bindComparison(scope, '=', operand, item));
  if (!shared) return junction('or', oneByOne(list));
  const type = comparisonType(scope, '=', operand.type, shared);
  const args = [coerce(scope, operand, type), ...plain.map((item) => coerce(scope, coerce(scope, item, shared), type))];
  const listed = new Set(plain);
  return junction('or', [
    { kind: 'in', type: types.boolean, args },
    ...oneByOne(list.filter((item) => !listed.has(item))),
  ]);
}

function sharedType(scope: Scope, operands: readonly Expr[]): DataType | undefined {
  try {
    return scope.binder.namespace.dialect.commonType(
      operands.map(({ type }) => type),
      'IN',
    );
  } catch (error) {
    if (error instanceof DatabaseError) return undefined;
    throw error;
  }
}

function bindQuantified(
  scope: Scope,
  { operator, quantifier, operand, over }: Expression & { kind: 'quantified' },
): Expr {
  const left = bindExpression(scope, operand);
  const membership = quantifier === 'any' ? operator === '=' : operator === '<>';
  const signed = (test: Expr): Expr => (quantifier === 'any' ? test : not(test));
  if ('query' in over) {
    const { block } = bindQuery(scope, over.query);
    const lefts = rowFields(left) ?? [left];
    if (lefts.length !== block.items.length) {
      throw new DatabaseError(
        '42601',
        `subquery has too ${lefts.length < block.items.length ? 'many' : 'few'} columns`,
      );
    }
    if (membership) return signed(inQuery(scope, lefts, block));
    const array: Expr = { kind: 'subquery', type: arrayFrom(block.items).type, form: 'array', args: [], block };
    return overArray(scope, operator, quantifier, left, array);
  }
  const array = bindExpression(scope, over.array);
  if (!array.type.element && array.type.kind !== 'unknown') {
    throw new DatabaseError('42809', 'op ANY/ALL (array) requires array on right side');
  }
  if (!membership) return overArray(scope, operator, quantifier, left, array);
  const type = comparisonType(scope, '=', left.type, array.type.element ?? types.unknown);
  return signed({
    kind: 'inArray',
    type: types.boolean,
    args: [coerce(scope, left, type), coerce(scope, array, arrayOf(type))],
  });
}

function inQuery(scope: Scope, lefts: readonly Expr[], block: Block): Expr {
  const compared = lefts.map((left, index) => comparisonType(scope, '=', left.type, block.items[index]!.type));
  const toCompared = (operand: Expr, index: number): Expr => coerce(scope, operand, compared[index]!);
  return {
    kind: 'subquery',
    type: types.boolean,
    form: 'in',
    args: lefts.map(toCompared),
    block: mapItems(block, toCompared),
  };
}

/** Applies the operator to each member of the array, with the three-valued logic of OR for ANY, and AND for ALL. */
function overArray(scope: Scope, operator: string, quantifier: 'any' | 'all', left: Expr, array: Expr): Expr {
  const { parameters, returns, call } = memberTest(scope, operator, left.type, array.type.element ?? types.unknown);
  if (returns.kind !== 'boolean')
    throw new DatabaseError('42809', 'op ANY/ALL (array) requires operator to yield boolean');
  const decisive = Number(quantifier === 'any');
  const args = [coerce(scope, left, parameters[0]!), coerce(scope, array, arrayOf(parameters[1]!))];
  const test: CallExpr['routine']['call'] = ([value = null, packed = null], context) => {
    if (packed === null) return null;
    let result: Value = 1 - decisive;
    for (const member of unpackValues(String(packed))) {
      const outcome = value === null || member === null ? null : call([value, member], context);
      if (outcome === decisive) return decisive;
      if (outcome === null) result = null;
    }
    return result;
  };
  return {
    kind: 'call',
    type: returns,
    name: `${operator} ${quantifier}`,
    args,
    routine: { strict: false, volatile: false, call: test },
  };
}

function memberTest(
  scope: Scope,
  operator: string,
  left: DataType,
  member: DataType,
): Pick<ScalarRoutine, 'parameters' | 'returns' | 'call'> {
  if (!isComparison(operator)) return scope.binder.namespace.dialect.operator(operator, left, member);
  const type = comparisonType(scope, operator, left, member);
  const call = ([a, b]: readonly Value[]): Value => Number(holds[operator](type.compare(a!, b!)));
  return { parameters: [type, type], returns: types.boolean, call };
}
