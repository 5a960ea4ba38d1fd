import type { Block } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { mapClauses, mapOperands, relationsOf } from '../bound/traverse.ts';

/** A rewrite that leaves a block's result as it is. `apply` gives undefined where it has nothing to do. */
export interface Rule {
  readonly name: string;
  apply(block: Block): Block | undefined;
}

/**
 * Applies the rules, each in turn, to the block and then to the blocks under it. What a rule makes is planned afresh,
 * so every rule must bring a block closer to one that it leaves alone.
 */
export function plan(block: Block, rules: readonly Rule[]): Block {
  for (const rule of rules) {
    const rewritten = rule.apply(block);
    if (rewritten) return plan(rewritten, rules);
  }
  for (const relation of relationsOf(block.from)) {
    const { rows } = relation;
    if (rows.kind === 'derived') relation.rows = { ...rows, block: plan(rows.block, rules) };
    if (rows.kind === 'set') relation.rows = { ...rows, blocks: [plan(rows.blocks[0], rules), plan(rows.blocks[1], rules)] };
  }
  const planSubqueries = (expr: Expr): Expr => {
    const mapped = mapOperands(expr, planSubqueries);
    return mapped.kind === 'subquery' ? { ...mapped, block: plan(mapped.block, rules) } : mapped;
  };
  return mapClauses(block, planSubqueries);
}
