import { types } from '@holorm/core';
import type { Relation, SelectBlock } from '../bound/block.ts';
import { columnRef, compare, computed, derived, relation } from '../bound/build.ts';
import { type Expr, ROW_ID, type Sort } from '../bound/expression.ts';
import { contains, isVolatile, isWindowCall } from '../bound/traverse.ts';
import { identifiesRow } from '../virtual/estimates.ts';
import { fold } from './fold.ts';
import { flatten, inOrder, relationsRead, resultsOf } from './joins.ts';
import { columnIn, predicatesOf, readsOnly, storedTableOf, tableFilter } from './predicates.ts';

/** Finds the page of the table that a join is sorted by, and joins the other tables to those few rows. */
export function pageFirst(block: SelectBlock): SelectBlock | undefined {
  const { limit, offset, orderBy } = block;
  if (!limit || block.from?.kind !== 'join' || block.groupBy || block.distinct || isVolatile(block)) return undefined;
  const flat = resultsOf(block).some((result) => contains(result, isWindowCall)) ? undefined : flatten(block);
  for (const driver of flat?.inner ?? []) {
    const order = leadingOrder(driver, orderBy);
    const folded = order && fold(flat!, driver);
    const predicates = folded && readsOnly(driver, folded.own) && predicatesOf(driver, folded.own);
    const isWholeOrder = order?.length === orderBy.length;
    // SQLite streams an inner join well enough, unless the order goes on into another table.
    if (!predicates || (folded.innerRepeats && isWholeOrder)) continue;

    // Where a join may repeat a row, the page lies somewhere within the first limit + offset rows.
    const repeats = folded.innerRepeats || folded.optionalRepeats;
    const paging = repeats ? { limit: offset ? through(limit, offset) : limit } : { limit, offset };
    const twin = relation(driver.alias, driver.fields, driver.rows);
    const page = derived({
      items: [columnRef(twin, ROW_ID)],
      from: twin,
      where: [tableFilter(twin, [...predicates, ...folded.related])],
      orderBy: order.map((sort) => ({ ...sort, expr: columnRef(twin, columnIn(driver, sort.expr)!) })),
      ...paging,
    });
    const from = inOrder([page, driver, ...folded.joined], flat!.optional);
    const joining = flat!.conditions.filter((condition) => relationsRead([condition], folded.joined).length > 0);
    const where = [compare('=', columnRef(driver, ROW_ID), columnRef(page, 0)), ...joining];
    if (!repeats) return { ...block, from, where, limit: undefined, offset: undefined };
    // The joins keep the page's order, and sorting again would read every partner of its rows.
    return { ...block, from, where, orderBy: isWholeOrder ? [] : orderBy };
  }
  return undefined;
}

/** The terms that decide the order of the table's rows, if those are all plain columns of its own. */
function leadingOrder(driver: Relation, orderBy: readonly Sort[]): readonly Sort[] | undefined {
  const table = storedTableOf(driver);
  const columns: number[] = [];
  for (const { expr } of orderBy) {
    const index = columnIn(driver, expr);
    if (!table || index === undefined) return undefined;
    if (columns.push(index) && identifiesRow(table, columns)) break;
  }
  return orderBy.slice(0, columns.length);
}

function through(limit: Expr, offset: Expr): Expr {
  return computed('LIMIT + OFFSET', types.bigint, [limit, offset], ([count, skipped]) =>
    Number(count) < 0 ? -1 : Math.min(Number(count) + Number(skipped), Number.MAX_SAFE_INTEGER),
  );
}
