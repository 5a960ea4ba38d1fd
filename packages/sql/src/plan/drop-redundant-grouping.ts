import type { Relation, SelectBlock } from '../bound/block.ts';
import { conjuncts } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { clausesOf, contains, freeColumns, isAggregate, replaceIn } from '../bound/traverse.ts';
import { identifiesRow } from '../virtual/estimates.ts';
import { fold } from './fold.ts';
import { type FlatJoin, flatten, isExtreme } from './joins.ts';
import { columnIn, storedTableOf } from './predicates.ts';

/** Drops a DISTINCT or GROUP BY under which every row stands alone, as when ORMs page by a table's key. */
export function dropRedundantGrouping(block: SelectBlock): SelectBlock | undefined {
  const { groupBy, distinct, items, having } = block;
  if (!groupBy) return distinct && tellRowsApart(block, items) ? { ...block, distinct: false } : undefined;
  const needsGroup = (expr: Expr): boolean => isAggregate(expr) && !ownValue(expr);
  if (groupBy.length === 0 || clausesOf(block).some((clause) => contains(clause, needsGroup))) return undefined;
  if (!tellRowsApart(block, groupBy)) return undefined;
  const where = [...block.where, ...conjuncts(having)];
  return replaceIn({ ...block, where, groupBy: undefined, having: undefined }, ownValue);
}

/** The minimum or maximum of one row. */
function ownValue(expr: Expr): Expr | undefined {
  return expr.kind === 'aggregate' && isExtreme(expr) && !expr.over && !expr.filter ? expr.args[0] : undefined;
}

/** Whether no two rows of the block's join agree on all the keys. */
function tellRowsApart(block: SelectBlock, keys: readonly Expr[]): boolean {
  const flat = flatten(block);
  const isKeyed = (relation: Relation): boolean => {
    const table = storedTableOf(relation);
    if (
      !table ||
      !identifiesRow(
        table,
        keys.flatMap((key) => columnIn(relation, key) ?? []),
      )
    )
      return false;
    const folded = fold({ ...flat!, conditions: linksOf(flat!) }, relation);
    return folded !== undefined && !folded.innerRepeats && !folded.optionalRepeats;
  };
  return flat?.inner.some(isKeyed) === true;
}

/** Other conditions only take rows away. */
function linksOf({ conditions, inner }: FlatJoin): Expr[] {
  const isPlain = (operand: Expr): boolean =>
    operand.kind === 'column' ? inner.includes(operand.relation) : freeColumns(operand).length === 0;
  return conditions.filter(
    (condition) => condition.kind === 'compare' && condition.operator === '=' && condition.args.every(isPlain),
  );
}
