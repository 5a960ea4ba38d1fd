import type { Value } from '@holorm/core';
import type { CallExpr, Expr } from '../bound/expression.ts';
import type { CallContext } from '../contract/routine.ts';

type Step = (args: readonly Value[], context: CallContext) => Value;

/** Deeper calls are left as arguments, which keeps the stack low. */
const MOST_LEVELS = 8;
const MOST_ARGUMENTS = 100;

/**
 * Makes one call of calls that are nested, as in `price * (1 - discount)`. Passing a value into the engine and out again
 * costs more than most functions do. `staysOutside` tells the calls that are computed once for a whole run.
 */
export function fuseCalls(root: CallExpr, staysOutside: (expr: Expr) => boolean): Pick<CallExpr, 'routine' | 'args'> {
  const isFused = (expr: Expr): expr is CallExpr =>
    expr.kind === 'call' &&
    !expr.routine.native &&
    !expr.routine.volatile &&
    expr.args.length <= 3 &&
    !staysOutside(expr);
  if (root.routine.volatile || root.args.length > MOST_ARGUMENTS || !root.args.some(isFused)) return root;

  const args: Expr[] = [];
  const stepOf = (expr: Expr, level: number): Step => {
    if (expr.kind === 'constant') return () => expr.value;
    if (level < MOST_LEVELS && args.length < MOST_ARGUMENTS && isFused(expr)) return callOf(expr, level);
    const at = args.push(expr) - 1;
    return (values) => values[at] as Value;
  };
  const callOf = ({ routine, args: operands }: CallExpr, level: number): Step => {
    const steps = operands.map((operand) => stepOf(operand, level + 1));
    const [first, second] = steps;
    return (values, context) => {
      const own =
        steps.length === 2
          ? [first!(values, context), second!(values, context)]
          : steps.map((step) => step(values, context));
      return routine.strict && own.includes(null) ? null : routine.call(own, context);
    };
  };
  return { routine: { strict: false, volatile: false, call: callOf(root, 0) }, args };
}
