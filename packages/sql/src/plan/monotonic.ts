import type { TypeKind } from '@holorm/core';
import type { Expr } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';

const INTEGERS: readonly TypeKind[] = ['smallint', 'integer', 'bigint'];
const FRACTIONS: readonly TypeKind[] = ['numeric', 'real', 'double'];
const DATED_KINDS: readonly TypeKind[] = ['date', 'timestamp', 'timestamptz'];

/** The operand that an expression never falls with, and is NULL only with: `at` in `at::date` or `date_trunc('day', at)`. */
export function monotonicOperand(expr: Expr): Expr {
  const operand = expr.kind === 'call' ? expr.args.at(-1) : undefined;
  if (expr.kind !== 'call' || !operand) return expr;
  const [from, to] = [operand.type.kind, expr.type.kind];
  const isCast = expr.name === `to ${expr.type.name}`;
  const widens = (INTEGERS.includes(from) && FRACTIONS.includes(to)) || (from === 'real' && to === 'double');
  const truncates = expr.name === 'date' || (expr.name === 'date_trunc' && isUnit(expr.args));
  const keepsOrder =
    (isCast && widens) || ((isCast || truncates) && DATED_KINDS.includes(from) && DATED_KINDS.includes(to));
  return keepsOrder ? monotonicOperand(operand) : expr;
}

function isUnit([unit, ...others]: readonly Expr[]): boolean {
  return others.length === 1 && freeColumns(unit!).length === 0;
}
