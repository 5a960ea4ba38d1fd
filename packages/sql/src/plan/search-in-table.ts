import type { Block, Relation, Source } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { freeColumns, paddedRelations, relationsOf } from '../bound/traverse.ts';
import { columnIn, passes, readsOnly, tableOf, testsOf } from './predicates.ts';

/**
 * Hands a table the conditions that SQLite would keep to itself: OR, LIKE, NOT, a bare boolean, a plain subquery. The
 * table can search by most of them, and take LIMIT and OFFSET too once it has them all.
 */
export function searchInTable(block: Block): Block | undefined {
  const { from } = block;
  if (!from) return undefined;
  const where = handOver(block.where, solid(from));
  const source = inJoins(from);
  return where === block.where && source === from ? undefined : { ...block, from: source, where };
}

function inJoins(source: Source): Source {
  if (source.kind === 'relation') return source;
  const [left, right] = [inJoins(source.left), inJoins(source.right)];
  const filtered = source.type === 'inner' ? solid(source) : source.type === 'left' ? solid(source.right) : [];
  const on = handOver(source.on, filtered);
  return left === source.left && right === source.right && on === source.on ? source : { ...source, left, right, on };
}

/** The tables that no outer join pads. */
function solid(source: Source): Relation[] {
  const padded = paddedRelations(source);
  return relationsOf(source).filter((relation) => tableOf(relation) && !padded.includes(relation));
}

/** The same array if there is nothing to hand over. */
function handOver(conditions: readonly Expr[], tables: readonly Relation[]): readonly Expr[] {
  const handed = conditions.map((condition) => {
    const subject = freeColumns(condition)[0]?.relation ?? tables[0];
    if (!subject || !tables.includes(subject) || !readsOnly(subject, [condition]) || isOffered(subject, condition))
      return condition;
    const tests = testsOf(subject, [condition]);
    return tests ? passes(subject, tests) : condition;
  });
  return handed.every((condition, index) => condition === conditions[index]) ? conditions : handed;
}

/** Whether SQLite passes it on as it is. */
function isOffered(subject: Relation, condition: Expr): boolean {
  if (condition.kind !== 'compare' && condition.kind !== 'in') return condition.kind === 'passes';
  const [operand, ...values] = condition.args;
  return columnIn(subject, operand) !== undefined && freeColumns(...values).length === 0;
}
