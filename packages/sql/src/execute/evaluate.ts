import { holds, type Value } from '@holorm/core';
import type { CallExpr, CompareExpr, Expr } from '../bound/expression.ts';
import { hasFixedMembers } from '../bound/membership.ts';
import { isInvariant } from '../bound/traverse.ts';
import type { CallContext } from '../contract/routine.ts';
import { isAmong, isInQuery, isMember } from './membership.ts';
import { oncePerRun } from './once.ts';
import { queryRows } from './query-rows.ts';
import type { Env } from './run.ts';

/**
 * The value of an expression for rows that are already at hand: a query's constants, or a write's defaults, checks and
 * results. Only a subquery or a native call needs the engine.
 */
export function evaluate(expr: Expr, env: Env): Value {
  switch (expr.kind) {
    case 'constant':
      return expr.value;
    case 'parameter':
      return env.run.parameters[expr.index] as Value;
    case 'column':
      return env.cell(expr.relation, expr.index);
    case 'call':
      return expr.routine.native
        ? byEngine(expr, env)
        : invoke(expr.routine, evaluateAll(expr.args, env), env.run.context);
    case 'compare':
      return compare(expr, evaluate(expr.args[0], env), evaluate(expr.args[1], env));
    case 'and':
    case 'or':
      return junction(expr.args, Number(expr.kind === 'or'), env);
    case 'not': {
      const value = evaluate(expr.args[0]!, env);
      return value === null ? null : Number(value === 0);
    }
    case 'isNull':
      return Number(evaluate(expr.args[0]!, env) === null);
    case 'in':
    case 'inArray':
      return isMember(evaluate(expr.args[0]!, env), expr, env);
    case 'case': {
      let index = 0;
      while (index < expr.args.length - 1 && evaluate(expr.args[index]!, env) !== 1) index += 2;
      return evaluate(expr.args[index + 1] ?? expr.args[index]!, env);
    }
    case 'switch': {
      const { args } = expr;
      const operand = evaluate(args[0]!, env);
      const matches = (index: number): boolean =>
        isAmong(operand, [evaluate(args[index]!, env)], args[0]!.type.compare) === 1;
      let index = 1;
      while (index < args.length - 1 && !matches(index)) index += 2;
      return evaluate(args[index + 1] ?? args[index]!, env);
    }
    case 'unless':
      return evaluate(expr.args[1]!, env) === 1 ? null : evaluate(expr.args[0]!, env);
    case 'coalesce': {
      let value: Value = null;
      for (const arg of expr.args) value ??= evaluate(arg, env);
      return value;
    }
    case 'subquery':
      if (isInvariant(expr)) return oncePerRun(env.run, expr, () => byEngine(expr, env));
      if (expr.form === 'in' && hasFixedMembers(expr)) return isInQuery(evaluateAll(expr.args, env), expr, env);
      return byEngine(expr, env);
    case 'tableFilter':
    case 'aggregate':
      return byEngine(expr, env);
  }
}

function byEngine(expr: Expr, env: Env): Value {
  const [row] = queryRows(expr, env, true);
  return row![0] as Value;
}

export function evaluateAll(exprs: readonly Expr[], env: Env): Value[] {
  return exprs.map((expr) => evaluate(expr, env));
}

export function invoke(routine: CallExpr['routine'], args: readonly Value[], context: CallContext): Value {
  return routine.strict && args.includes(null) ? null : routine.call(args, context);
}

function compare({ operator, args }: CompareExpr, left: Value, right: Value): Value {
  if (left === null || right === null) return operator === 'is' ? Number(left === right) : null;
  return Number(holds[operator === 'is' ? '=' : operator](args[0].type.compare(left, right)));
}

function junction(operands: readonly Expr[], decisive: number, env: Env): Value {
  let result: Value = 1 - decisive;
  for (const operand of operands) {
    const value = evaluate(operand, env);
    if (value === decisive) return decisive;
    if (value === null) result = null;
  }
  return result;
}
