import { DatabaseError, type DataType, formatType, types, unsupported, withoutModifiers } from '@holorm/core';
import { constant, convertedExpr, nativeCall } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import type { CastContext, Conversion, NativeCall } from '../contract/routine.ts';
import type { Scope } from './scope.ts';

/** `expr` as a value of the type, modifiers applied. Undefined if the context allows no such cast. */
export function tryCoerce(scope: Scope, expr: Expr, type: DataType, context: CastContext): Expr | undefined {
  const bare = withoutModifiers(type);
  const cast = expr.type.kind === 'unknown' ? resolveUnknown(scope, expr, type) : convert(scope, expr, bare, context);
  if (!cast || bare === type) return cast;
  return convertedExpr(`as ${formatType(type)}`, type, cast, (value) => type.fit(value, context === 'explicit'));
}

/** Where the dialect has chosen the type, so that a cast must exist. */
export function coerce(scope: Scope, expr: Expr, type: DataType, context: CastContext = 'implicit'): Expr {
  if (type.kind === 'unknown') return leaveUntyped(scope, expr);
  const result = tryCoerce(scope, expr, withoutModifiers(type), context);
  if (result) return result;
  throw new DatabaseError('42846', `could not convert type ${expr.type.name} to ${type.name}`);
}

/** The operands of a construct such as CASE, in the type that they share. */
export function unify(scope: Scope, operands: readonly Expr[], construct: string): Expr[] {
  const operandTypes = operands.map(({ type }) => type);
  const type = scope.binder.namespace.dialect.commonType(operandTypes, construct);
  const cast = operands.map((operand) => coerce(scope, operand, type));
  return scope.binder.namespace.dialect.traits.branchesShareModifiers
    ? cast.map((operand) => ({ ...operand, type }))
    : cast;
}

export function asArgumentOf(scope: Scope, expr: Expr, type: DataType, construct: string): Expr {
  const result = tryCoerce(scope, expr, type, 'assignment');
  if (result) return result;
  throw new DatabaseError('42804', `argument of ${construct} must be type ${type.name}, not type ${expr.type.name}`);
}

/** `expr` as it is stored in a column. */
export function assignTo(scope: Scope, expr: Expr, { name, type }: { name: string; type: DataType }): Expr {
  const { storing } = scope.binder.namespace.dialect.rules;
  if (storing) return applyConversion(`into ${name}`, type, expr, storing(expr.type, { name, type }));
  const result = tryCoerce(scope, expr, type, 'assignment');
  if (result) return result;
  throw new DatabaseError(
    '42804',
    `column "${name}" is of type ${type.name} but expression is of type ${expr.type.name}`,
    {
      hint: 'You will need to rewrite or cast the expression.',
    },
  );
}

/** For a place that takes any type, and so gives none to a parameter. */
export function leaveUntyped({ binder }: Scope, expr: Expr): Expr {
  if (expr.kind === 'parameter' && expr.type.kind === 'unknown') binder.untyped.add(expr.index);
  return expr;
}

/** What nothing has given a type is text. */
export function settle(scope: Scope, expr: Expr): Expr {
  return expr.type.kind === 'unknown' ? coerce(scope, expr, types.text) : expr;
}

export function requireOrdering(type: DataType, need: 'equality' | 'ordering'): void {
  if (type.ordering === 'none') {
    throw new DatabaseError('42883', `could not identify an ${need} operator for type ${type.name}`);
  }
  if (type.ordering === 'equality' && need === 'ordering') throw unsupported(`sorting values of type ${type.name}`);
}

function convert(scope: Scope, expr: Expr, type: DataType, context: CastContext): Expr | undefined {
  if (expr.type.name === type.name) return expr;
  const conversion = scope.binder.namespace.dialect.cast(expr.type, type, context);
  return conversion && applyConversion(`to ${type.name}`, type, expr, conversion);
}

function applyConversion(name: string, type: DataType, expr: Expr, conversion: Conversion | NativeCall): Expr {
  if (conversion === 'same') return { ...expr, type };
  return typeof conversion === 'function'
    ? convertedExpr(name, type, expr, conversion)
    : nativeCall(name, type, [expr], conversion);
}

function resolveUnknown({ binder }: Scope, expr: Expr, type: DataType): Expr {
  const bare = withoutModifiers(type);
  if (expr.kind !== 'parameter') {
    const value = expr.kind === 'constant' ? expr.value : null;
    return constant(bare, value === null ? null : type.parse(String(value)));
  }
  const deduced = binder.parameterTypes[expr.index];
  if (deduced && deduced.name !== bare.name) {
    throw new DatabaseError('42P08', `inconsistent types deduced for parameter $${expr.index + 1}`, {
      detail: `${deduced.name} versus ${bare.name}`,
    });
  }
  binder.parameterTypes[expr.index] = bare;
  return { ...expr, type: bare };
}
