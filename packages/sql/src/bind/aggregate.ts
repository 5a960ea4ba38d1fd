import { DatabaseError, types, unsupported } from '@holorm/core';
import { computed } from '../bound/build.ts';
import type { AggregateExpr, Edge, Expr, Sort, Window } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { contains, freeColumns, isAggregate, isWindowCall, operandsOf } from '../bound/traverse.ts';
import type { AggregateRoutine, WindowRoutine } from '../dialects/routine.ts';
import type { Call, Frame, FrameBound, SortKey, WindowSpec } from '../syntax/expression.ts';
import { asArgumentOf, requireOrdering, settle } from './coerce.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { errorAt, located } from './located.ts';
import { inClause, type Scope } from './scope.ts';

export function bindAggregate(
  scope: Scope,
  node: Call,
  routine: AggregateRoutine | WindowRoutine,
  args: readonly Expr[],
): Expr {
  const name = node.name.at(-1)!;
  checkSyntax(scope, node, routine, name);
  const { withinGroup } = node;
  const orderBy = withinGroup
    ? withinGroup.map((key, index) => sortBy(args[node.args.length + index]!, key))
    : (node.orderBy ?? []).map((key) => bindSort(scope, key));
  const call: AggregateExpr = {
    kind: 'aggregate',
    type: routine.returns,
    name,
    routine,
    args: args.map((arg) => settle(scope, arg)),
    distinct: node.distinct === true,
    orderBy,
    filter: node.filter && bindCondition(node.over ? scope : inClause(scope, 'FILTER'), node.filter, 'FILTER'),
    over: node.over && bindWindow(scope, node.over),
  };
  if (call.distinct) {
    for (const { type } of call.args) requireOrdering(type, 'equality');
    if (!orderBy.every(({ expr }) => call.args.some((arg) => sameExpr(arg, expr)))) {
      throw new DatabaseError(
        '42P10',
        'in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list',
      );
    }
  }
  checkNesting(scope, call);
  return call;
}

export function bindSort(scope: Scope, key: SortKey): Sort {
  return located(key.expression, () => sortBy(settle(scope, bindExpression(scope, key.expression)), key));
}

export function sortBy(expr: Expr, { descending, nulls }: SortKey): Sort {
  requireOrdering(expr.type, 'ordering');
  return { expr, descending, nullsFirst: nulls ? nulls === 'first' : descending };
}

/** Numbers the rows that agree on `partitionBy`, from 1. */
export function rowNumber(partitionBy: readonly Expr[], orderBy: readonly Sort[]): Expr {
  const routine: WindowRoutine = { kind: 'window', native: 'row_number', parameters: [], returns: types.bigint };
  const over = { partitionBy, orderBy };
  return {
    kind: 'aggregate',
    type: types.bigint,
    name: 'row_number',
    routine,
    args: [],
    distinct: false,
    orderBy: [],
    over,
  };
}

function checkSyntax({ clause }: Scope, node: Call, routine: AggregateRoutine | WindowRoutine, name: string): void {
  const orderedSet = routine.kind === 'aggregate' && routine.orderedSet === true;
  if (routine.kind === 'window' && node.withinGroup) throw unsupported(`${name} WITHIN GROUP`);
  if (orderedSet !== (node.withinGroup !== undefined)) {
    throw new DatabaseError(
      '42809',
      orderedSet
        ? `WITHIN GROUP is required for ordered-set aggregate ${name}`
        : `${name} is not an ordered-set aggregate, so it cannot have WITHIN GROUP`,
    );
  }
  if (routine.kind === 'aggregate' && node.args.length === 0 && !node.star && !orderedSet) {
    throw new DatabaseError('42809', `${name}(*) must be used to call a parameterless aggregate function`);
  }
  if (!node.over) {
    if (routine.kind === 'window') throw new DatabaseError('42809', `window function ${name} requires an OVER clause`);
    if (!clause.aggregates) throw new DatabaseError('42803', `aggregate functions are not allowed in ${clause.name}`);
    return;
  }
  if (!clause.windows) throw new DatabaseError('42P20', `window functions are not allowed in ${clause.name}`);
  const missing =
    (node.distinct && 'DISTINCT') || (node.orderBy?.length && 'aggregate ORDER BY') || (orderedSet && 'WITHIN GROUP');
  if (missing) throw new DatabaseError('0A000', `${missing} is not implemented for window functions`);
  if (node.filter && routine.kind === 'window') {
    throw new DatabaseError('0A000', 'FILTER is not implemented for non-aggregate window functions');
  }
}

function checkNesting(scope: Scope, call: AggregateExpr): void {
  const holds = (test: (expr: Expr) => boolean): boolean => operandsOf(call).some((operand) => contains(operand, test));
  if (call.over) {
    if (holds(isWindowCall)) throw new DatabaseError('42P20', 'window function calls cannot be nested');
    return;
  }
  if (holds(isAggregate)) throw new DatabaseError('42803', 'aggregate function calls cannot be nested');
  if (holds(isWindowCall))
    throw new DatabaseError('42803', 'aggregate function calls cannot contain window function calls');
  const read = freeColumns(call);
  if (scope.clause.sets && read.some(({ relation }) => relation === scope.clause.sets?.relation)) {
    throw new DatabaseError('0A000', 'aggregate function calls cannot contain set-returning function calls');
  }
  if (read.length > 0 && !read.some(({ relation }) => scope.ranges.some((range) => range.relation === relation))) {
    throw unsupported('an aggregate of an outer query inside a subquery');
  }
}

function bindWindow(scope: Scope, written: WindowSpec): Window {
  const { partitionBy, orderBy, frame } = inherit(scope, written, []);
  const keys = partitionBy.map((key) => settle(scope, bindExpression(scope, key)));
  for (const { type } of keys) requireOrdering(type, 'equality');
  const sorts = orderBy.map((key) => bindSort(scope, key));
  return { partitionBy: keys, orderBy: sorts, frame: frame && bindFrame(scope, frame, sorts) };
}

function inherit(scope: Scope, spec: WindowSpec, seen: readonly string[]): WindowSpec {
  if (spec.base === undefined) return spec;
  const named = seen.includes(spec.base) ? undefined : scope.clause.windows?.get(spec.base);
  if (!named) throw errorAt(spec, '42704', `window "${spec.base}" does not exist`);
  const base = inherit(scope, named, [...seen, spec.base]);
  if (spec.partitionBy.length > 0)
    throw errorAt(spec, '42P20', `cannot override PARTITION BY clause of window "${spec.base}"`);
  if (spec.orderBy.length > 0 && base.orderBy.length > 0) {
    throw errorAt(spec, '42P20', `cannot override ORDER BY clause of window "${spec.base}"`);
  }
  return { ...base, orderBy: [...base.orderBy, ...spec.orderBy], frame: spec.frame ?? base.frame };
}

function bindFrame(scope: Scope, { unit, start, end, exclude }: Frame, orderBy: readonly Sort[]): Window['frame'] {
  if (unit === 'groups' && orderBy.length === 0)
    throw new DatabaseError('42P20', 'GROUPS mode requires an ORDER BY clause');
  const edge = (bound: FrameBound, side: string): Edge => {
    if (!('offset' in bound)) return bound;
    if (unit === 'range' && orderBy.length !== 1) {
      throw new DatabaseError('42P20', 'RANGE with offset PRECEDING/FOLLOWING requires exactly one ORDER BY column');
    }
    const construct = unit.toUpperCase();
    const given = bindExpression(inClause(scope, `window ${construct}`), bound.offset);
    const whole = /^(smallint|integer|bigint|unknown)$/;
    if (unit === 'range' && !(whole.test(orderBy[0]!.expr.type.kind) && whole.test(given.type.kind))) {
      throw unsupported('a RANGE frame with an offset, over anything but integers');
    }
    if (freeColumns(given).length > 0)
      throw new DatabaseError('42P10', `argument of ${construct} must not contain variables`);
    const offset = computed(
      'frame offset',
      types.bigint,
      [asArgumentOf(scope, given, types.bigint, construct)],
      ([value = null]) => {
        if (value === null) throw new DatabaseError('22004', `frame ${side} offset must not be null`);
        if (Number(value) < 0) throw new DatabaseError('22013', `frame ${side} offset must not be negative`);
        return value;
      },
    );
    return { kind: bound.kind, offset };
  };
  return { unit, start: edge(start, 'starting'), end: edge(end, 'ending'), exclude };
}
