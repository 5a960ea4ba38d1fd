import { types } from '@holorm/core';
import type { SelectBlock } from '../bound/block.ts';
import { constant } from '../bound/build.ts';
import { type Expr, ROW_ID } from '../bound/expression.ts';
import { clausesOf, contains, freeColumns, isVolatile, isWindowCall, replaceIn } from '../bound/traverse.ts';
import { dangles } from './joins.ts';

/** Takes the place of a plain subquery or view that is a block's whole FROM, so that other rules see its tables. */
export function mergeSubquery(block: SelectBlock): SelectBlock | undefined {
  const { from } = block;
  if (from?.kind !== 'relation' || from.rows.kind !== 'derived') return undefined;
  const inner = from.rows.block;
  const hasWindows = (each: SelectBlock): boolean => clausesOf(each).some((clause) => contains(clause, isWindowCall));
  if (inner.groupBy || inner.distinct || inner.limit || inner.offset || hasWindows(inner) || isVolatile(inner))
    return undefined;

  const combinesRows = block.groupBy !== undefined || block.distinct === true || hasWindows(block);
  // An aggregate may rely on the subquery's order, and one of an outer query's columns would belong to that query.
  if (combinesRows && (inner.orderBy.length > 0 || !inner.from || freeColumns(inner).length > 0)) return undefined;
  const inlined = replaceIn(block, (expr): Expr | undefined => {
    if (expr.kind !== 'column' || expr.relation !== from) return undefined;
    return expr.index === ROW_ID ? constant(types.bigint, 1) : { ...inner.items[expr.index]!, type: expr.type };
  });
  const where = [...inner.where, ...inlined.where.flatMap((each) => (each.kind === 'and' ? each.args : each))];
  const merged = { ...inlined, from: inner.from, where, orderBy: [...inlined.orderBy, ...inner.orderBy] };
  return dangles(merged, from) ? undefined : merged;
}
