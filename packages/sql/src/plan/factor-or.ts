import type { Relation, SelectBlock, Source } from '../bound/block.ts';
import { conjuncts, junction } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { freeColumns } from '../bound/traverse.ts';
import { isSimple, readsOnly } from './predicates.ts';

/**
 * Takes out of an OR the join equalities that each of its branches repeats, so that the join can search by them. It adds
 * what the OR implies for each of those tables alone.
 */
export function factorOr(block: SelectBlock): SelectBlock | undefined {
  const where = factorAll(block.where);
  const from = block.from && inJoins(block.from);
  return where === block.where && from === block.from ? undefined : { ...block, from, where };
}

function inJoins(source: Source): Source {
  if (source.kind === 'relation') return source;
  const [left, right, on] = [inJoins(source.left), inJoins(source.right), factorAll(source.on)];
  return left === source.left && right === source.right && on === source.on ? source : { ...source, left, right, on };
}

/** The same array if no condition has a common factor. */
function factorAll(conditions: readonly Expr[]): readonly Expr[] {
  const factored = conditions.map(factor);
  return factored.every((parts) => !parts) ? conditions : factored.flatMap((parts, at) => parts ?? conditions[at]!);
}

function factor(condition: Expr): Expr[] | undefined {
  if (condition.kind !== 'or') return undefined;
  const branches = condition.args.map(conjuncts);
  const common = branches[0]!.filter(
    (part) => isJoinEquality(part) && branches.every((branch) => branch.some((other) => sameExpr(other, part))),
  );
  if (common.length === 0) return undefined;
  const isCommon = (part: Expr): boolean => common.some((each) => sameExpr(each, part));
  const rests = branches.map((branch) => branch.filter((part) => !isCommon(part)));
  const implied = [...relationsIn(junction('and', common))].flatMap((relation) => {
    const own = rests.map((rest) => rest.filter((part) => isSimple(part) && readsOnly(relation, [part])));
    return own.every((parts) => parts.length > 0) ? anyOf(own) : [];
  });
  return [...common, ...implied, anyOf(rests)];
}

function anyOf(branches: readonly (readonly Expr[])[]): Expr {
  return junction(
    'or',
    branches.map((parts) => junction('and', parts)),
  );
}

function relationsIn(expr: Expr): Set<Relation> {
  return new Set(freeColumns(expr).map(({ relation }) => relation));
}

function isJoinEquality(expr: Expr): boolean {
  if (expr.kind !== 'compare' || expr.operator !== '=' || !isSimple(expr)) return false;
  return relationsIn(expr).size > 1;
}
