import { DatabaseError, types } from '@holorm/core';
import { constant, isNull, junction, not } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import { contains, freeColumns, mapClauses, mapOperands } from '../bound/traverse.ts';
import type { Expression } from '../syntax/expression.ts';
import { coerce, settle, unify } from './coerce.ts';
import { bindOperator } from './comparison.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { repeatable } from './growth.ts';
import type { Scope } from './scope.ts';

// The server computes constants before it reads a row, and so do we. But it first drops the branches that a constant
// rules out, so `$1 = '' OR id = $1::int` never casts an empty text. The constants in such branches get a guard.

/** A guard names each constant before it that could decide, so only the first few are heeded. */
const MOST_DECIDERS = 32;

export function bindJunction(scope: Scope, { kind, operands }: Expression & { kind: 'and' | 'or' }): Expr {
  const conditions = operands.map((operand) => bindCondition(scope, operand, kind.toUpperCase()));
  return junction(
    kind,
    inTurn(conditions, (condition) => (kind === 'or' ? condition : not(condition)), kind === 'or'),
  );
}

export function bindCoalesce(scope: Scope, operands: readonly Expr[]): Expr {
  rejectSets(scope, operands, 'COALESCE');
  const args = inTurn(unify(scope, operands, 'COALESCE'), (operand) => not(isNull(operand)));
  return args.length === 1 ? args[0]! : { kind: 'coalesce', type: args[0]!.type, args };
}

export function bindCase(scope: Scope, node: Expression & { kind: 'case' }): Expr {
  const operand = node.operand && repeatable(settle(scope, bindExpression(scope, node.operand)));
  const branches = node.branches.map(({ when, result }) => ({
    when: operand
      ? bindOperator(scope, '=', operand, bindExpression(scope, when))
      : bindCondition(scope, when, 'CASE/WHEN'),
    result: bindExpression(scope, result),
  }));
  const given = node.otherwise ? bindExpression(scope, node.otherwise) : constant(types.unknown, null);
  const [otherwise] = unify(scope, [given, ...branches.map(({ result }) => result)], 'CASE') as [Expr];

  const taken: Expr[] = [];
  // A constant as a whole is computed branch by branch.
  const needsGuards = ![otherwise, ...branches.flatMap(({ when, result }) => [when, result])].every(isConstant);
  const args = branches.flatMap(({ when, result }) => {
    const decides = needsGuards && isConstant(when);
    const passedOver = decides ? [{ kind: 'coalesce', type: types.boolean, args: [not(when), TRUE] } as const] : [];
    const pair = [guarded(when, taken), guarded(coerce(scope, result, otherwise.type), [...taken, ...passedOver])];
    if (decides && taken.length < MOST_DECIDERS) taken.push(when);
    return pair;
  });
  args.push(guarded(otherwise, taken));
  rejectSets(scope, args, 'CASE');
  const once = operand && 'args' in operand && !isConstant(operand) ? asSwitch(args) : undefined;
  return { kind: once ? 'switch' : 'case', type: otherwise.type, args: once ?? args };
}

const TRUE = constant(types.boolean, 1);

/** Takes out the operand that all conditions compare, so that one such as `random()` is computed once. */
function asSwitch(args: readonly Expr[]): Expr[] | undefined {
  const isCondition = (index: number): boolean => index % 2 === 0 && index < args.length - 1;
  const tests = args.filter((_, index) => isCondition(index));
  if (!tests.every((test) => test.kind === 'compare')) return undefined;
  const [operand] = tests[0]!.args;
  if (!tests.every((test) => sameExpr(test.args[0], operand))) return undefined;
  return [operand, ...args.map((arg, index) => (isCondition(index) ? tests[index / 2]!.args[1] : arg))];
}

function rejectSets({ clause: { sets } }: Scope, operands: readonly Expr[], construct: string): void {
  if (!sets || sets.isEmpty || !freeColumns(...operands).some(({ relation }) => relation === sets.relation)) return;
  throw new DatabaseError('0A000', `set-returning functions are not allowed in ${construct}`, {
    hint: 'You might be able to move the set-returning function into a LATERAL FROM item.',
  });
}

/** Operands that are tried until `decides` holds for one. Those of AND don't stay whole: a WHERE clause is split there. */
function inTurn(operands: readonly Expr[], decides: (operand: Expr) => Expr, isWhole = true): Expr[] {
  if (isWhole && operands.every(isConstant)) return [...operands];
  const deciders: Expr[] = [];
  return operands.map((operand) => {
    const own = guarded(operand, deciders);
    if (deciders.length < MOST_DECIDERS && isConstant(operand)) deciders.push(decides(operand));
    return own;
  });
}

/** `expr` with each constant in it that could fail left uncomputed where one of the conditions holds. */
function guarded(expr: Expr, conditions: readonly Expr[]): Expr {
  if (conditions.length === 0) return expr;
  const skipped = junction('or', conditions);
  const guard = (part: Expr): Expr => {
    if (isConstant(part)) {
      const canFail = contains(part, ({ kind }) => kind === 'call');
      return canFail ? { kind: 'unless', type: part.type, args: [part, repeatable(skipped)] } : part;
    }
    const mapped = mapOperands(part, guard);
    return mapped.kind === 'subquery' ? { ...mapped, block: mapClauses(mapped.block, guard) } : mapped;
  };
  return guard(expr);
}

function isConstant(expr: Expr): boolean {
  return !contains(
    expr,
    (part) =>
      part.kind === 'column' ||
      part.kind === 'aggregate' ||
      part.kind === 'subquery' ||
      (part.kind === 'call' && part.routine.volatile),
  );
}
