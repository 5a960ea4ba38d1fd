import {
  arrayOf,
  type Comparison,
  DatabaseError,
  type DataType,
  holds,
  types,
  unpackValues,
  unsupported,
  type Value,
} from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import { compare, constant, isNull, junction, not } from '../bound/build.ts';
import type { CallExpr, Expr } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { ScalarRoutine } from '../contract/routine.ts';
import { rememberLast } from '../remembered.ts';
import type { Expression } from '../syntax/expression.ts';
import { applyRoutine } from './call.ts';
import { coerce, leaveUntyped, requireOrdering } from './coerce.ts';
import { arrayFrom, bindCondition, bindExpression, bindRowQuery, fieldOf, rowFields } from './expression.ts';
import { repeatable } from './growth.ts';
import { bindQuery, mapItems } from './query.ts';
import type { Scope } from './scope.ts';

type Predicate = Expression & { kind: 'isNull' | 'isTruth' | 'isDistinct' | 'between' | 'in' | 'quantified' };

/** A longer IN list is bound as an array, which later passes handle as one operand. */
const LONGEST_LIST = 1000;

function isComparison(operator: string): operator is Comparison {
  return Object.hasOwn(holds, operator);
}

export function bindOperation(scope: Scope, node: Expression & { kind: 'operator' }): Expr {
  const { operator, right } = node;
  const left = node.left && bindExpression(scope, node.left);
  const lefts = left && rowFields(left);
  if (!lefts || !isComparison(operator) || right.kind !== 'subquery' || right.form !== 'scalar')
    return bindOperator(scope, operator, left, bindExpression(scope, right));
  const row = repeatable(bindRowQuery(scope, right.query));
  const rights = row.type.fields!.map((_, index) => fieldOf(row, index));
  checkWidth(lefts, rights);
  return compareRows(scope, operator, lefts, rights);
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
  if (lefts.length === 0) throw new DatabaseError('0A000', 'cannot compare rows of zero length');
  if (lefts.length === 1) return at(0, operator);
  // By halves, so that the tree of a long row stays low.
  const half = lefts.length >> 1;
  const [left, right] = [lefts.slice(0, half).map(repeatable), rights.slice(0, half).map(repeatable)];
  const rest = compareRows(scope, operator, lefts.slice(half), rights.slice(half));
  return junction('or', [
    compareRows(scope, operator.startsWith('<') ? '<' : '>', left, right),
    junction('and', [compareRows(scope, '=', left, right), rest]),
  ]);
}

export function bindPredicate(scope: Scope, node: Predicate): Expr {
  const bind = (operand: Expression): Expr => bindExpression(scope, operand);
  switch (node.kind) {
    case 'isNull':
      return bindNullTest(leaveUntyped(scope, bind(node.operand)), node.negated);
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
      if (node.right.kind === 'null') return not(isNull(leaveUntyped(scope, bind(node.left))));
      return not(bindComparison(scope, 'is', bind(node.left), bind(node.right)));
    case 'between': {
      const first = repeatable(bind(node.operand));
      // A parameter has a type by its second use.
      const again = (): Expr => (first.kind === 'parameter' ? bind(node.operand) : first);
      const within = (low: Expression, high: Expression): Expr =>
        junction('and', [
          bindComparison(scope, '>=', again(), bind(low)),
          bindComparison(scope, '<=', again(), bind(high)),
        ]);
      const forward = within(node.low, node.high);
      return node.symmetric ? junction('or', [forward, within(node.high, node.low)]) : forward;
    }
    case 'in':
      return bindInList(scope, repeatable(bind(node.operand)), node.list.map(bind));
    case 'quantified':
      return bindQuantified(scope, node);
  }
}

/** A row is NULL if all its fields are, and not NULL if none is. */
function bindNullTest(operand: Expr, negated: boolean): Expr {
  const fields = rowFields(operand) ??
    operand.type.fields?.map((_, index) => fieldOf(repeatable(operand), index)) ?? [operand];
  return junction(
    'and',
    fields.map((field) => (negated ? not(isNull(field)) : isNull(field))),
  );
}

/** As in PostgreSQL, several plain values take a type in common with the operand; other items compare one by one. */
function bindInList(scope: Scope, operand: Expr, list: readonly Expr[]): Expr {
  const { comparesListsByPairs } = scope.binder.namespace.dialect.traits;
  const plain = operand.type.kind === 'record' ? [] : list.filter((item) => freeColumns(item).length === 0);
  const shared =
    plain.length > 1 ? (comparesListsByPairs ? comparedAlike : sharedType)(scope, [operand, ...plain]) : undefined;
  const oneByOne = (items: readonly Expr[]): Expr[] => items.map((item) => bindComparison(scope, '=', operand, item));
  if (!shared) return junction('or', oneByOne(list));
  const type = comparesListsByPairs ? shared : comparisonType(scope, '=', operand.type, shared);
  const sought = coerce(scope, operand, type);
  const members = plain.map((item) => coerce(scope, coerce(scope, item, shared), type));
  const listed = new Set(plain);
  return junction('or', [
    members.length > LONGEST_LIST && !type.element
      ? { kind: 'inArray', type: types.boolean, args: [sought, arrayFrom(members, type)] }
      : { kind: 'in', type: types.boolean, args: [sought, ...members] },
    ...oneByOne(list.filter((item) => !listed.has(item))),
  ]);
}

/** The type in which the first operand is compared with each of the others, if that is always the same. */
function comparedAlike(scope: Scope, [operand, ...list]: readonly Expr[]): DataType | undefined {
  const [first, ...others] = list.map((item) =>
    scope.binder.namespace.dialect.comparisonType('in', operand!.type, item.type),
  );
  return others.every(({ name }) => name === first!.name) ? first : undefined;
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
    checkWidth(lefts, block.items);
    if (membership) return signed(inQuery(scope, lefts, block));
    if (rowFields(left)) throw unsupported(`comparing a row by ${operator} ${quantifier.toUpperCase()} (SELECT …)`);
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

function checkWidth(lefts: readonly Expr[], columns: readonly Expr[]): void {
  if (lefts.length !== columns.length)
    throw new DatabaseError('42601', `subquery has too ${lefts.length < columns.length ? 'many' : 'few'} columns`);
}

function inQuery(scope: Scope, lefts: readonly Expr[], block: SelectBlock): Expr {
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
  const deciding = rememberLast((packed: string) => decidingMembers(unpackValues(packed), operator, parameters[1]!));
  const test: CallExpr['routine']['call'] = ([value = null, packed = null], context) => {
    if (packed === null) return null;
    let result: Value = 1 - decisive;
    for (const member of deciding(String(packed))) {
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

/** A comparison with any or all of the members is decided by the least, the greatest, and whether one is NULL. */
function decidingMembers(members: readonly Value[], operator: string, { compare }: DataType): readonly Value[] {
  const known = members.filter((member) => member !== null);
  if (!isComparison(operator) || known.length === 0) return members;
  const extreme = (sign: number): Value => known.reduce((best, next) => (sign * compare(next, best) > 0 ? next : best));
  return [extreme(-1), extreme(1), ...(known.length < members.length ? [null] : [])];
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
