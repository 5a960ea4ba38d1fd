import { DatabaseError, types, unsupported } from '@holorm/core';
import type { Relation } from '../bound/block.ts';
import type { AggregateExpr, Expr, Sort } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { contains, freeColumns, isAggregate, isWindowCall, operandsOf } from '../bound/traverse.ts';
import type { AggregateRoutine, WindowRoutine } from '../contract/routine.ts';
import type { Call, SortKey } from '../syntax/expression.ts';
import { requireOrdering, settle } from './coerce.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { located } from './located.ts';
import { inClause, type Scope } from './scope.ts';
import { bindWindow, withAnyCount } from './window.ts';

/** `given` are the arguments before they were cast to the routine's types. */
export function bindAggregate(
  scope: Scope,
  node: Call,
  routine: AggregateRoutine | WindowRoutine,
  args: readonly Expr[],
  given: readonly Expr[],
): Expr {
  const name = node.name.at(-1)!;
  if (!node.over && !scope.clause.aggregates) rejectOuterAggregate(scope, args);
  checkSyntax(scope, node, routine, name);
  const { withinGroup } = node;
  const asArgument = (sort: Sort): Sort => {
    const cast =
      node.distinct && scope.binder.namespace.dialect.traits.distinctSortsBySelected
        ? args[given.findIndex((arg) => sameExpr(arg, sort.expr))]
        : undefined;
    return cast ? { ...sort, expr: cast } : sort;
  };
  const orderBy = withinGroup
    ? withinGroup.map((key, index) => sortBy(scope, args[node.args.length + index]!, key))
    : (node.orderBy ?? []).map((key) => bindSort(scope, key)).map(asArgument);
  const call: AggregateExpr = {
    kind: 'aggregate',
    type: routine.returns,
    name,
    routine,
    args: args.map((arg) => (arg.kind === 'parameter' ? arg : settle(scope, arg))),
    distinct: node.distinct === true,
    orderBy,
    filter: node.filter && bindCondition(node.over ? scope : inClause(scope, 'FILTER'), node.filter, 'FILTER'),
    over: node.over && bindWindow(scope, node.over),
  };
  if (call.distinct) {
    for (const { type } of call.args) requireOrdering(type, 'equality');
    if (
      scope.binder.namespace.dialect.traits.distinctSortsBySelected &&
      !orderBy.every(({ expr }) => call.args.some((arg) => sameExpr(arg, expr)))
    ) {
      throw new DatabaseError(
        '42P10',
        'in an aggregate with DISTINCT, ORDER BY expressions must appear in argument list',
      );
    }
  }
  checkNesting(scope, call);
  return scope.binder.namespace.dialect.traits.windowCountsMayBeNull ? withAnyCount(call) : call;
}

export function bindSort(scope: Scope, key: SortKey): Sort {
  return located(key.expression, () => sortBy(scope, settle(scope, bindExpression(scope, key.expression)), key));
}

export function sortBy({ binder }: Scope, expr: Expr, { descending, nulls }: SortKey): Sort {
  requireOrdering(expr.type, 'ordering');
  return {
    expr,
    descending,
    nullsFirst: nulls ? nulls === 'first' : descending !== binder.namespace.dialect.traits.nullsSortFirst,
  };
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
  rejectOuterAggregate(scope, operandsOf(call));
}

/** One that reads only an outer query's columns belongs to that query. */
function rejectOuterAggregate(scope: Scope, operands: readonly Expr[]): void {
  const read = freeColumns(...operands);
  const isOwn = (each: Relation): boolean =>
    each === scope.clause.sets?.relation || scope.ranges.some((range) => range.relation === each);
  if (read.length > 0 && !read.some(({ relation }) => isOwn(relation)))
    throw unsupported('an aggregate of an outer query inside a subquery');
}
