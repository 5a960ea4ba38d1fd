import { type AnyKey, DatabaseError, type StoredTable, types, uniqueKeysOf } from '@holorm/core';
import { compare, conjuncts, not, relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { sameExpr } from '../bound/same.ts';
import type { BoundConflict } from '../bound/write.ts';
import { parseExpression } from '../parse/parse.ts';
import type { OnConflict } from '../syntax/statement.ts';
import { bindAssignments } from './assignments.ts';
import { bindCondition, bindExpression } from './expression.ts';
import { type Scope, together, visibleAs } from './scope.ts';

export function bindConflict(
  scope: Scope,
  table: StoredTable,
  { target, update, proposed = 'excluded' }: OnConflict,
): BoundConflict {
  const keys = !target
    ? uniqueKeysOf(table)
    : 'constraint' in target
      ? [namedKey(scope, table, target.constraint)]
      : inferredKeys(scope, table, target);
  if (!update) return { keys };
  const excluded = relation(proposed, table.columns, { kind: 'given' });
  const { ranges, columns } = together(scope, visibleAs(excluded));
  const both = {
    ...scope,
    ranges,
    columns: scope.binder.namespace.dialect.traits.upsertSeesOldColumns ? scope.columns : columns,
  };
  const set = bindAssignments(both, table, update.set, scope.ranges[0]!.relation);
  return { keys, update: { excluded, set, where: update.where && bindCondition(both, update.where, 'WHERE') } };
}

function namedKey({ binder }: Scope, table: StoredTable, name: string): AnyKey {
  const isIndex = binder.namespace.catalog.relation({ schema: table.schema, name })?.kind === 'index';
  const key = table.uniqueKeys.find((each) => each.name === name);
  if (key && !isIndex) return key;
  if ([...table.checks, ...table.foreignKeys].some((each) => each.name === name)) {
    throw new DatabaseError('42809', 'constraint in ON CONFLICT clause has no associated index');
  }
  throw new DatabaseError('42704', `constraint "${name}" for table "${table.name}" does not exist`);
}

/** The keys on exactly the listed terms, in any order, whose conditions the stated one implies. */
function inferredKeys(
  scope: Scope,
  table: StoredTable,
  target: Exclude<OnConflict['target'], { constraint: string } | undefined>,
): AnyKey[] {
  const listed = target.keys.map((node) => bindExpression(scope, node));
  const stated = conjuncts(target.where && bindCondition(scope, target.where, 'WHERE'));
  const bound = (sql: string): Expr => bindExpression(scope, parseExpression(sql, scope.binder.namespace.grammar));
  const termsOf = (key: AnyKey): Expr[] =>
    'terms' in key ? key.terms.map(({ sql }) => bound(sql)) : key.columns.map((index) => scope.columns[index]!.expr);
  const keys = uniqueKeysOf(table).filter((key) => {
    const terms = termsOf(key);
    if (!includesAll(terms, listed) || !includesAll(listed, terms)) return false;
    return !key.where || conjuncts(bound(key.where)).every((needed) => stated.some((each) => implies(each, needed)));
  });
  if (keys.length > 0) return keys;
  throw new DatabaseError('42P10', 'there is no unique or exclusion constraint matching the ON CONFLICT specification');
}

function includesAll(among: readonly Expr[], wanted: readonly Expr[]): boolean {
  return wanted.every((expr) => among.some((each) => sameExpr(each, expr)));
}

function implies(stated: Expr, needed: Expr): boolean {
  if (needed.kind === 'or' && needed.args.some((each) => implies(stated, each))) return true;
  return sameExpr(normalized(stated), normalized(needed));
}

/** `1 = x` as `x = 1`, `x = true` as `x`, and `x = false` as `NOT x`. */
function normalized(expr: Expr): Expr {
  if (expr.kind !== 'compare' || expr.operator !== '=') return expr;
  const [left, right] = expr.args;
  const [operand, value] = left.kind === 'constant' ? [right, left] : [left, right];
  if (value.kind !== 'constant' || value.type !== types.boolean || value.value === null) {
    return compare('=', operand, value);
  }
  return value.value === 1 ? operand : not(operand);
}
