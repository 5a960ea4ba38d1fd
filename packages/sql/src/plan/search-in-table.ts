import type { Relation, SelectBlock, Source } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { freeColumns, nullExtendedRelations, relationsOf } from '../bound/traverse.ts';
import { columnIn, predicatesOf, readsOnly, storedTableOf, tableFilter } from './predicates.ts';

/**
 * Hands a table the conditions that SQLite would keep to itself: OR, LIKE, NOT, a bare boolean, a plain subquery. The
 * table can search by most of them, and take LIMIT and OFFSET too once it has them all.
 */
export function searchInTable(block: SelectBlock): SelectBlock | undefined {
  const { from } = block;
  if (!from) return undefined;
  const where = handOver(block.where, preserved(from));
  const source = inJoins(from);
  return where === block.where && source === from ? undefined : { ...block, from: source, where };
}

function inJoins(source: Source): Source {
  if (source.kind === 'relation') return source;
  const [left, right] = [inJoins(source.left), inJoins(source.right)];
  const filtered = source.type === 'inner' ? preserved(source) : source.type === 'left' ? preserved(source.right) : [];
  const on = handOver(source.on, filtered);
  return left === source.left && right === source.right && on === source.on ? source : { ...source, left, right, on };
}

/** The tables that no outer join pads. */
function preserved(source: Source): Relation[] {
  const nullExtended = nullExtendedRelations(source);
  return relationsOf(source).filter((relation) => storedTableOf(relation) && !nullExtended.includes(relation));
}

/** The same array if there is nothing to hand over. */
function handOver(conditions: readonly Expr[], tables: readonly Relation[]): readonly Expr[] {
  const handed = conditions.map((condition) => {
    const subject = freeColumns(condition)[0]?.relation ?? tables[0];
    if (!subject || !tables.includes(subject) || !readsOnly(subject, [condition]) || isOffered(subject, condition))
      return condition;
    const predicates = predicatesOf(subject, [condition]);
    return predicates ? tableFilter(subject, predicates) : condition;
  });
  return handed.every((condition, index) => condition === conditions[index]) ? conditions : handed;
}

/** Whether SQLite passes it on as it is. */
function isOffered(subject: Relation, condition: Expr): boolean {
  if (condition.kind !== 'compare' && condition.kind !== 'in') return condition.kind === 'tableFilter';
  const [operand, ...values] = condition.args;
  return columnIn(subject, operand) !== undefined && freeColumns(...values).length === 0;
}
