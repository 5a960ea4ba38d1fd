import { DatabaseError, type DataType, type Field, unsupported, type Value } from '@holorm/core';
import { computed } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import type { Routine, ScalarRoutine } from '../contract/routine.ts';
import type { Call } from '../syntax/expression.ts';
import { bindAggregate } from './aggregate.ts';
import { bindCoalesce } from './branches.ts';
import { coerce, requireOrdering, unify } from './coerce.ts';
import { bindOperator } from './comparison.ts';
import { bindExpression } from './expression.ts';
import type { Scope } from './scope.ts';

/** The calls that are really syntax: their operands share a type, or aren't all computed. */
const FORMS = new Map<string, (scope: Scope, args: readonly Expr[]) => Expr>([
  ['coalesce', (scope, args) => bindCoalesce(scope, args)],
  ['nullif', bindNullIf],
  ['greatest', (scope, args) => bindExtreme(scope, args, 'GREATEST', 1)],
  ['least', (scope, args) => bindExtreme(scope, args, 'LEAST', -1)],
]);

export function bindCall(scope: Scope, node: Call): Expr {
  const name = node.name.at(-1)!;
  const args = node.args.map((arg) => bindExpression(scope, arg));
  const form =
    name === 'coalesce' || scope.binder.namespace.dialect.traits.extremesAreSyntax ? FORMS.get(name) : undefined;
  if (form) {
    if (args.length === 0 || (name === 'nullif' && args.length !== 2)) {
      throw new DatabaseError('42601', `wrong number of arguments for ${name.toUpperCase()}`);
    }
    if (node.distinct || node.orderBy?.length || node.filter || node.over || node.withinGroup) {
      throw new DatabaseError('42601', `${name.toUpperCase()} takes only a list of arguments`);
    }
    return form(scope, args);
  }

  const sorted = (node.withinGroup ?? []).map(({ expression }) => bindExpression(scope, expression));
  const { routine, coerced } = resolveCall(scope, node, [...args, ...sorted]);
  if (routine.kind === 'aggregate' || routine.kind === 'window') {
    return bindAggregate(scope, node, routine, coerced, args);
  }
  rejectAggregateSyntax(node);
  if (routine.kind === 'scalar' && routine.isCast) return coerce(scope, coerced[0]!, routine.returns, 'explicit');
  if (routine.kind === 'scalar') return { kind: 'call', type: routine.returns, name, routine, args: coerced };
  if (scope.clause.sets) return scope.clause.sets.add({ name, routine, args: coerced });
  const rule =
    scope.clause.name === 'functions in FROM'
      ? 'must appear at top level of FROM'
      : `are not allowed in ${scope.clause.name}`;
  throw new DatabaseError('0A000', `set-returning functions ${rule}`);
}

export function resolveCall(
  scope: Scope,
  node: Call,
  args: readonly Expr[],
  columns?: readonly Field[],
): { routine: Routine; coerced: Expr[] } {
  const { namespace } = scope.binder;
  const name = node.name.at(-1)!;
  const schema = node.name.at(-2);
  if (
    schema !== undefined &&
    !/^(pg_catalog|information_schema)$/.test(schema) &&
    !namespace.catalog.schemas.includes(schema)
  ) {
    throw new DatabaseError('3F000', `schema "${schema}" does not exist`);
  }
  const constants = args.map((arg) => (arg.kind === 'constant' ? arg.value : undefined));
  const shape = { types: args.map(({ type }) => type), constants, names: node.argumentNames, columns };
  const routine = namespace.ownRoutine(name, shape) ?? namespace.dialect.routine(name, shape);
  return { routine, coerced: coerceAll(scope, args, routine.parameters) };
}

export function applyRoutine(scope: Scope, name: string, routine: ScalarRoutine, args: readonly Expr[]): Expr {
  return { kind: 'call', type: routine.returns, name, routine, args: coerceAll(scope, args, routine.parameters) };
}

function coerceAll(scope: Scope, args: readonly Expr[], parameters: readonly DataType[]): Expr[] {
  return args.map((arg, index) => coerce(scope, arg, parameters[index]!, 'explicit'));
}

export function rejectAggregateSyntax({ name, star, distinct, orderBy, withinGroup, filter, over }: Call): void {
  const called = name.join('.');
  if (over) {
    throw new DatabaseError(
      '42809',
      `OVER specified, but ${called} is not a window function nor an aggregate function`,
    );
  }
  const used =
    (star && `${called}(*)`) ||
    (distinct && 'DISTINCT') ||
    (withinGroup && 'WITHIN GROUP') ||
    (orderBy?.length && 'ORDER BY') ||
    (filter && 'FILTER');
  if (used) throw new DatabaseError('42809', `${used} specified, but ${called} is not an aggregate function`);
}

function bindNullIf(scope: Scope, [left, right]: readonly Expr[]): Expr {
  const test = bindOperator(scope, '=', left, right!);
  if (test.kind !== 'compare') throw unsupported('NULLIF over rows');
  // Integers of any widths compare as they are, and so do floats: the result then keeps the first operand's type.
  const kept = [/^(smallint|integer|bigint)$/, /^(real|double)$/].some(
    (family) => family.test(left!.type.kind) && family.test(test.args[0].type.kind),
  );
  const value = kept ? left! : test.args[0];
  const { compare } = test.args[0].type;
  return computed('NULLIF', value.type, test.args, ([a = null, b = null]) =>
    a !== null && b !== null && compare(a, b) === 0 ? null : a,
  );
}

function bindExtreme(scope: Scope, operands: readonly Expr[], name: string, sign: number): Expr {
  const args = unify(scope, operands, name);
  const { type } = args[0]!;
  requireOrdering(type, 'ordering');
  const better = (best: Value, next: Value): Value =>
    next !== null && (best === null || sign * type.compare(next, best) > 0) ? next : best;
  return computed(name, type, args, (values) => values.reduce(better, null));
}
