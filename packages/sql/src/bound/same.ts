import type { Expr } from './expression.ts';
import { operandsOf } from './traverse.ts';

/** Whether two expressions are written alike, as GROUP BY and DISTINCT ask. */
export function sameExpr(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (!sameHead(a, b)) return false;
  const [left, right] = [operandsOf(a), operandsOf(b)];
  return left.length === right.length && left.every((operand, index) => sameExpr(operand, right[index]!));
}

function sameHead(a: Expr, b: Expr): boolean {
  switch (a.kind) {
    case 'constant':
      return b.kind === a.kind && a.value === b.value && a.type.name === b.type.name;
    case 'parameter':
      return b.kind === a.kind && a.index === b.index;
    case 'column':
      return b.kind === a.kind && a.relation === b.relation && a.index === b.index;
    case 'call':
      return b.kind === a.kind && a.name === b.name;
    case 'compare':
      return b.kind === a.kind && a.operator === b.operator;
    case 'subquery':
      return b.kind === a.kind && a.block === b.block;
    case 'passes':
      return b.kind === a.kind && a.tests === b.tests;
    case 'aggregate':
      return b.kind === a.kind && a.name === b.name && shapeOf(a) === shapeOf(b) && a.over?.frame === b.over?.frame;
    default:
      return b.kind === a.kind;
  }
}

function shapeOf({ args, distinct, orderBy, over }: Expr & { kind: 'aggregate' }): string {
  const directions = [orderBy, over?.orderBy].map((sorts) => sorts?.map((sort) => [sort.descending, sort.nullsFirst]));
  return JSON.stringify([args.length, distinct, directions, over?.partitionBy.length]);
}
