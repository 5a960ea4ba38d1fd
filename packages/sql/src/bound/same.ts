import type { AggregateExpr, Edge, Expr, SubqueryExpr } from './expression.ts';
import { freeColumns, operandsOf } from './traverse.ts';

/** Whether two expressions are written alike, as GROUP BY and DISTINCT ask. */
export function sameExpr(a: Expr, b: Expr): boolean {
  if (a === b) return true;
  if (a.kind === 'unless') return sameExpr(a.args[0]!, b);
  if (b.kind === 'unless') return sameExpr(a, b.args[0]!);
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
      return b.kind === a.kind && a.form === b.form && (a.block === b.block || sameQuery(a, b));
    case 'tableFilter':
      return b.kind === a.kind && a.predicates === b.predicates;
    case 'aggregate':
      return b.kind === a.kind && a.name === b.name && shapeOf(a) === shapeOf(b) && sameFrame(a, b);
    default:
      return b.kind === a.kind;
  }
}

function shapeOf({ args, distinct, orderBy, over }: AggregateExpr): string {
  const directions = [orderBy, over?.orderBy].map((sorts) => sorts?.map((sort) => [sort.descending, sort.nullsFirst]));
  return JSON.stringify([args.length, distinct, directions, over?.partitionBy.length]);
}

function sameFrame({ over: a }: AggregateExpr, { over: b }: AggregateExpr): boolean {
  const [left, right] = [a?.frame, b?.frame];
  if (!left || !right) return left === right;
  const sameEdge = (x: Edge, y: Edge): boolean => x.kind === y.kind && (!x.offset || sameExpr(x.offset, y.offset!));
  return (
    left.unit === right.unit &&
    left.exclude === right.exclude &&
    sameEdge(left.start, right.start) &&
    sameEdge(left.end, right.end)
  );
}

function sameQuery(a: SubqueryExpr, b: SubqueryExpr): boolean {
  if (!a.written || !sameSyntax(a.written, b.written)) return false;
  const [left, right] = [freeColumns(a.block), freeColumns(b.block)];
  return left.length === right.length && left.every((read, index) => sameExpr(read, right[index]!));
}

/** Whether two parsed trees differ in nothing but their places in the text. */
function sameSyntax(a: unknown, b: unknown): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return a === b;
  const [left, right] = [Object.entries(a), Object.entries(b)];
  return (
    left.length === right.length &&
    left.every(
      ([key, value], index) => key === right[index]![0] && (key === 'at' || sameSyntax(value, right[index]![1])),
    )
  );
}
