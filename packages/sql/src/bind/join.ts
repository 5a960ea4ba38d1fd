import { DatabaseError } from '@holorm/core';
import type { Relation, SelectBlock, Source } from '../bound/block.ts';
import { conjuncts } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { strengthenJoins } from '../bound/strengthen-joins.ts';
import { freeColumns, relationsOf } from '../bound/traverse.ts';
import { columnsNamed } from '../dialect/names.ts';
import type { Join } from '../syntax/query.ts';
import { unify } from './coerce.ts';
import { bindOperator } from './comparison.ts';
import { bindCondition } from './expression.ts';
import { type BoundFrom, bindFromItem } from './from.ts';
import { beside, innerScope, type NamedExpr, type Scope, together, type Visible } from './scope.ts';

export function bindJoin(outer: Scope, join: Join, before: Visible): BoundFrom {
  const left = bindFromItem(outer, join.left, before);
  const right = bindFromItem(outer, join.right, {
    ranges: [...before.ranges, ...left.ranges],
    columns: [...before.columns, ...left.columns],
  });
  if (join.type === 'right' || join.type === 'full') rejectLateral(left.source, right.source);
  const scope = innerScope(beside(outer, before), together(left, right), { name: 'JOIN conditions' });
  const joined = (on: readonly Expr[], columns: readonly NamedExpr[]): BoundFrom => ({
    ranges: scope.ranges,
    columns,
    source: { kind: 'join', type: join.type, left: left.source, right: right.source, on },
  });
  if (!join.using) return joined(conjuncts(join.on && bindCondition(scope, join.on, 'JOIN/ON')), scope.columns);

  const named = (side: Visible, name: string): NamedExpr[] => columnsNamed(scope.binder.namespace, side.columns, name);
  const names =
    join.using === 'natural'
      ? left.columns.map(({ name }) => name).filter((name) => named(right, name).length > 0)
      : join.using;
  const pairs = names.map((name, index) => {
    if (names.indexOf(name) < index)
      throw new DatabaseError('42701', `column name "${name}" appears more than once in USING clause`);
    return [usingColumn(named(left, name), name, 'left'), usingColumn(named(right, name), name, 'right')] as const;
  });
  const merged = pairs.map((pair, index): NamedExpr => {
    const args = unify(scope, pair, 'JOIN/USING');
    // An inner join shows the side that needs no cast.
    const isRight = join.type === 'right' || (join.type === 'inner' && args[0] !== pair[0] && args[1] === pair[1]);
    const expr: Expr = join.type === 'full' ? { kind: 'coalesce', type: args[0]!.type, args } : args[Number(isRight)]!;
    return { name: named(left, names[index]!)[0]!.name, expr };
  });
  const on = pairs.map(([a, b]) => bindOperator(scope, '=', a, b));
  const paired = new Set(names.flatMap((name) => named(scope, name)));
  return joined(on, [...merged, ...scope.columns.filter((column) => !paired.has(column))]);
}

/** The server has no plan for a FULL JOIN with no equality between its sides, unless WHERE makes it a plainer join. */
export function checkFullJoins(block: SelectBlock): void {
  const hasUnplannable = (source: Source | undefined): boolean =>
    source?.kind === 'join' &&
    ((source.type === 'full' && !isPlannable(source.on, relationsOf(source.left), relationsOf(source.right))) ||
      hasUnplannable(source.left) ||
      hasUnplannable(source.right));
  if (hasUnplannable(block.from) && hasUnplannable((strengthenJoins(block) ?? block).from))
    throw new DatabaseError(
      '0A000',
      'FULL JOIN is only supported with merge-joinable or hash-joinable join conditions',
    );
}

function isPlannable(on: readonly Expr[], left: readonly Relation[], right: readonly Relation[]): boolean {
  const reads = (expr: Expr, side: readonly Relation[]): boolean =>
    freeColumns(expr).some(({ relation }) => side.includes(relation));
  const pairs = (a: Expr, b: Expr): boolean => reads(a, left) && !reads(a, right) && reads(b, right) && !reads(b, left);
  const equates = (each: Expr): boolean =>
    each.kind === 'compare' &&
    each.operator === '=' &&
    (pairs(each.args[0], each.args[1]) || pairs(each.args[1], each.args[0]));
  return on.some(equates) || freeColumns(...on).length === 0;
}

function rejectLateral(left: Source, right: Source): void {
  const earlier = relationsOf(left);
  const read = freeColumns(...relationsOf(right).map(({ rows }) => rows)).find(({ relation }) =>
    earlier.includes(relation),
  );
  if (!read) return;
  throw new DatabaseError('42P10', `invalid reference to FROM-clause entry for table "${read.relation.alias}"`, {
    detail: 'The combining JOIN type must be INNER or LEFT for a LATERAL reference.',
  });
}

function usingColumn([found, another]: readonly NamedExpr[], name: string, side: string): Expr {
  if (!found)
    throw new DatabaseError('42703', `column "${name}" specified in USING clause does not exist in ${side} table`);
  if (another) throw new DatabaseError('42702', `common column name "${name}" appears more than once in ${side} table`);
  return found.expr;
}
