import type { Relation, SelectBlock, Source } from './block.ts';
import type { Expr } from './expression.ts';
import { relationsOf } from './traverse.ts';

/** Makes an inner join of an outer one whose padded rows a later condition would drop, so that either side may lead. */
export function strengthenJoins(block: SelectBlock): SelectBlock | undefined {
  const from = block.from && strengthen(block.from, block.where);
  return from === block.from ? undefined : { ...block, from };
}

function strengthen(source: Source, above: readonly Expr[]): Source {
  if (source.kind === 'relation') return source;
  const isRequired = (side: Source): boolean => {
    const relations = relationsOf(side);
    return above.some((condition) => rejectsPadding(condition, relations));
  };
  const keepsLeft = (source.type === 'left' || source.type === 'full') && !isRequired(source.right);
  const keepsRight = (source.type === 'right' || source.type === 'full') && !isRequired(source.left);
  const type = keepsLeft ? (keepsRight ? 'full' : 'left') : keepsRight ? 'right' : 'inner';
  const left = strengthen(source.left, [...(keepsRight ? [] : above), ...(keepsLeft ? [] : source.on)]);
  const right = strengthen(source.right, [...(keepsLeft ? [] : above), ...(keepsRight ? [] : source.on)]);
  return type === source.type && left === source.left && right === source.right
    ? source
    : { ...source, type, left, right };
}

/** Whether the condition can't hold when all columns of the relations are NULL. */
function rejectsPadding(condition: Expr, relations: readonly Relation[]): boolean {
  if (condition.kind === 'tableFilter') return becomesNull(condition.args[0]!, relations);
  if (condition.kind === 'and') return condition.args.some((part) => rejectsPadding(part, relations));
  if (condition.kind === 'or') return condition.args.every((part) => rejectsPadding(part, relations));
  const tested =
    condition.kind === 'not' && condition.args[0]?.kind === 'isNull' ? condition.args[0].args[0] : undefined;
  const sought =
    condition.kind === 'inArray' || (condition.kind === 'subquery' && condition.form === 'in')
      ? condition.args[0]
      : undefined;
  return becomesNull(tested ?? sought ?? condition, relations);
}

function becomesNull(expr: Expr, relations: readonly Relation[]): boolean {
  if (expr.kind === 'column') return relations.includes(expr.relation);
  if (expr.kind === 'in' || expr.kind === 'not') return becomesNull(expr.args[0]!, relations);
  const isStrict = (expr.kind === 'call' && expr.routine.strict) || (expr.kind === 'compare' && expr.operator !== 'is');
  return isStrict && expr.args.some((arg) => becomesNull(arg, relations));
}
