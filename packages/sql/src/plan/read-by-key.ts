import type { StoredTable } from '@holorm/core';
import type { Relation, SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import type { Predicate } from '../bound/predicate.ts';
import { contains, isNative, isVolatile } from '../bound/traverse.ts';
import { isKey } from '../virtual/estimates.ts';
import { predicatesOf, storedTableOf } from './predicates.ts';

/** A block that gives one row of a table at most, and so has nothing to join, group or sort. */
export interface KeyRead {
  readonly table: StoredTable;
  readonly predicates: readonly Predicate[];
  /** The index of a column, or an expression that reads none. */
  readonly items: readonly (number | Expr)[];
  readonly limit: Expr | undefined;
}

/** The commonest statement of an ORM reads or writes one row by a key. It needs no engine. */
export function keyReadOf(block: SelectBlock): KeyRead | undefined {
  const { from, where, groupBy, having, orderBy, limit, offset } = block;
  if (from?.kind !== 'relation' || groupBy || having || offset || isVolatile(block)) return undefined;
  const table = storedTableOf(from);
  if (!table || (limit && !isFixed(limit)) || !orderBy.every(({ expr }) => isOwn(from, expr))) return undefined;
  if (!block.items.every((item) => isOwn(from, item) || isFixed(item))) return undefined;
  const predicates = predicatesOf(from, where);
  if (!predicates?.every((test) => test.kind === 'column' && test.args.every(isFixed))) return undefined;
  const equated = predicates.flatMap((test) => (test.kind === 'column' && test.operator === '=' ? test.column : []));
  const items = block.items.map((item) => (item.kind === 'column' ? item.index : item));
  return isKey(table, equated) ? { table, predicates, items, limit } : undefined;
}

const isOwn = (subject: Relation, expr: Expr): boolean => expr.kind === 'column' && expr.relation === subject;

/** Whether it can be computed before any row is read, and by `evaluate` alone. */
function isFixed(expr: Expr): boolean {
  return !contains(expr, (part) => /^(column|subquery|aggregate)$/.test(part.kind) || isNative(part));
}
