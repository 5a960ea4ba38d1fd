import { type Column, DatabaseError, type Table, types } from '@holorm/core';
import { asArgumentOf, settle, tryCoerce } from '../bind/coerce.ts';
import { bindExpression } from '../bind/expression.ts';
import { innerScope, newBinder, rootScope, type Scope, visibleAs } from '../bind/scope.ts';
import { relation } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import { contains, freeColumns } from '../bound/traverse.ts';
import type { Namespace } from '../dialect/namespace.ts';
import type { Expression } from '../syntax/expression.ts';

/** The functions that hold still for a statement, but not for the life of a stored value. */
const READS_SESSION = /^(now|(transaction|statement)_timestamp|localtime(stamp)?|current_\w+|(session_)?user)$/;

export function checkDefault(namespace: Namespace, table: Table, column: Column, node: Expression): void {
  const { scope, expr } = bindOverRow(namespace, table, node, 'DEFAULT expression');
  if (freeColumns(expr).length > 0) {
    throw new DatabaseError('0A000', 'cannot use column reference in DEFAULT expression');
  }
  assertStorable(scope, expr, column);
}

export function checkGeneration(namespace: Namespace, table: Table, column: Column, node: Expression): void {
  const { scope, expr } = bindOverRow(namespace, table, node, 'column generation expression');
  const nested = freeColumns(expr)
    .map(({ index }) => table.columns[index])
    .find((read) => read?.generatedAs !== undefined);
  if (nested) {
    throw new DatabaseError('42P17', `cannot use generated column "${nested.name}" in column generation expression`, {
      detail: 'A generated column cannot reference another generated column.',
    });
  }
  if (isMutable(expr)) throw new DatabaseError('42P17', 'generation expression is not immutable');
  assertStorable(scope, expr, column);
}

export function bindCheck(namespace: Namespace, table: Table, node: Expression): Expr {
  const { scope, expr } = bindOverRow(namespace, table, node, 'check constraint');
  return asArgumentOf(scope, expr, types.boolean, 'CHECK');
}

export function bindIndexPart(
  namespace: Namespace,
  table: Table,
  node: Expression,
  part: 'expression' | 'predicate',
): Expr {
  const { scope, expr } = bindOverRow(namespace, table, node, `index ${part}`);
  if (isMutable(expr)) throw new DatabaseError('42P17', `functions in index ${part} must be marked IMMUTABLE`);
  return part === 'predicate' ? asArgumentOf(scope, expr, types.boolean, 'WHERE') : settle(scope, expr);
}

/** `place` is what the server's errors call the expression. */
function bindOverRow(
  namespace: Namespace,
  table: Table,
  node: Expression,
  place: string,
): { scope: Scope; expr: Expr } {
  const row = visibleAs(relation(table.name, table.columns, { kind: 'given' }), { schema: table.schema });
  const scope = innerScope(rootScope(newBinder(namespace)), row, { name: `${place}s` });
  const expr = bindExpression(scope, node);
  if (contains(expr, ({ kind }) => kind === 'subquery')) {
    throw new DatabaseError('0A000', `cannot use subquery in ${place}`);
  }
  if (contains(expr, ({ kind }) => kind === 'parameter')) throw new DatabaseError('42P02', 'there is no parameter $1');
  return { scope, expr };
}

function assertStorable(scope: Scope, expr: Expr, { name, type }: Column): void {
  if (tryCoerce(scope, expr, type, 'assignment')) return;
  const message = `column "${name}" is of type ${type.name} but default expression is of type ${expr.type.name}`;
  throw new DatabaseError('42804', message, { hint: 'You will need to rewrite or cast the expression.' });
}

function isMutable(expr: Expr): boolean {
  return contains(expr, (each) => each.kind === 'call' && (each.routine.volatile || READS_SESSION.test(each.name)));
}
