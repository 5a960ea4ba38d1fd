import type { Relation, SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { isInvariant, isVolatile } from '../bound/traverse.ts';
import { canSearchBy, plannedSize } from '../virtual/estimates.ts';
import { equalityOn, flatten, inOrder, isPinned, isToOne, relationsRead, showsOrder } from './joins.ts';
import { storedTableOf } from './predicates.ts';

/** The size from which a table is worth it. Rows that no ORDER BY fixes keep their order while a scan can give them. */
const LARGE = { ordered: 100_000, unordered: 20_000_000 };

/**
 * Starts a join from its subquery with a LIMIT, and searches the tables for those few rows. SQLite sees the limit only as
 * a parameter, and so would rather scan a table and search the subquery.
 */
export function limitedFirst(block: SelectBlock): SelectBlock | undefined {
  const { from } = block;
  const flat = from?.kind === 'join' && !isPinned(from) ? flatten(block) : undefined;
  const first = flat?.inner.find(({ rows }) => rows.kind === 'derived' && rows.block.limit && isInvariant(rows));
  if (!flat || !first || isVolatile(block)) return undefined;
  const rest = flat.inner.filter((each) => each !== first);
  const large = block.orderBy.length > 0 || !showsOrder(block) ? LARGE.ordered : LARGE.unordered;
  if (!rest.every(storedTableOf) || !rest.some((each) => plannedSize(storedTableOf(each)!) > large)) return undefined;

  const order = [first];
  while (order.length < flat.inner.length) {
    const waiting = rest.filter((each) => !order.includes(each));
    const readyFor = (table: Relation): Expr[] =>
      flat.conditions.filter((each) => relationsRead([each], waiting).every((read) => read === table));
    const next =
      waiting.find((table) => isToOne(table, readyFor(table))) ??
      waiting.find((table) => isSearched(table, readyFor(table), order));
    if (!next) return undefined;
    order.push(next);
  }
  return { ...block, from: inOrder(order, flat.optional), where: flat.conditions };
}

/** Whether a row of the `earlier` relations finds its partners in the table without a scan. */
function isSearched(table: Relation, conditions: readonly Expr[], earlier: readonly Relation[]): boolean {
  return conditions.some((condition) => {
    const { column, value } = equalityOn(table, condition) ?? {};
    const isJoin = column && value && relationsRead([value], earlier).length > 0;
    return isJoin && canSearchBy(storedTableOf(table)!.baseRows, column.index, '=');
  });
}
