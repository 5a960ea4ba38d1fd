import { remembered } from '../remembered.ts';
import type { Expr } from './expression.ts';
import { isInvariant } from './traverse.ts';

/** `x IN (a, b)`, `x = ANY (array)`, or `x IN (SELECT …)`. */
export type Membership = Expr & { readonly args: readonly Expr[] };

const fixedLists = new WeakMap<Membership, boolean>();

/** Whether the members are the same for a whole statement. */
export function hasFixedMembers(expr: Membership): boolean {
  return remembered(fixedLists, expr, () =>
    expr.kind === 'subquery' ? isInvariant(expr.block) : expr.args.slice(1).every(isInvariant),
  );
}
