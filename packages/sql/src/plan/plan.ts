import type { SelectBlock } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { mapClauses, mapOperands, relationsOf } from '../bound/traverse.ts';

/** A rewrite that leaves a block's result as it is. `apply` changes nothing in place, and gives undefined to pass. */
export interface Rule {
  readonly name: string;
  apply(block: SelectBlock): SelectBlock | undefined;
}

/**
 * Applies the rules, each in turn, to the block and then to the blocks under it, and adds their names to `applied`. What
 * a rule makes is planned afresh, so every rule must bring a block closer to one that it leaves alone.
 */
export function plan(block: SelectBlock, rules: readonly Rule[], applied: Set<string>): SelectBlock {
  const planned = (inner: SelectBlock): SelectBlock => plan(inner, rules, applied);
  for (const rule of rules) {
    const rewritten = rule.apply(block);
    if (!rewritten) continue;
    applied.add(rule.name);
    return planned(rewritten);
  }
  for (const relation of relationsOf(block.from)) {
    const { rows } = relation;
    if (rows.kind === 'derived') relation.rows = { ...rows, block: planned(rows.block) };
    if (rows.kind === 'set') relation.rows = { ...rows, blocks: [planned(rows.blocks[0]), planned(rows.blocks[1])] };
  }
  const planSubqueries = (expr: Expr): Expr => {
    const mapped = mapOperands(expr, planSubqueries);
    return mapped.kind === 'subquery' ? { ...mapped, block: planned(mapped.block) } : mapped;
  };
  return mapClauses(block, planSubqueries);
}
