import { type Column, DatabaseError, type StoredTable, unsupported } from '@holorm/core';
import type { Relation } from '../bound/block.ts';
import type { Expr } from '../bound/expression.ts';
import { freeColumns, isVolatile, mapOperands } from '../bound/traverse.ts';
import type { BoundAssignment } from '../bound/write.ts';
import { columnsNamed } from '../dialect/names.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Assignment, ColumnName } from '../syntax/statement.ts';
import { assignTo } from './coerce.ts';
import { bindExpression, bindRowQuery, fieldOf } from './expression.ts';
import { repeatable } from './growth.ts';
import { errorAt, located } from './located.ts';
import { inClause, type Scope } from './scope.ts';

export function columnIndex({ binder }: Scope, table: StoredTable, node: ColumnName): number {
  const index = table.columns.indexOf(columnsNamed(binder.namespace, table.columns, node.name)[0]!);
  if (index < 0) throw errorAt(node, '42703', `column "${node.name}" of relation "${table.name}" does not exist`);
  if (node.field === undefined) return index;
  throw errorAt(
    node,
    '42804',
    `cannot assign to field "${node.field}" of column "${node.name}" because its type ${table.columns[index]!.type.name} is not a composite type`,
  );
}

/**
 * Gives the second step, which casts the value for its column and is undefined for DEFAULT. The server binds a whole row
 * or SET list before it casts any of it, and that decides the types of parameters.
 */
export function bindCell(scope: Scope, node: Expression): (column: Column) => Expr | undefined {
  const value = node.kind === 'default' ? undefined : bindExpression(scope, node);
  return (column) => value && located(node, () => assignTo(scope, value, column));
}

/** Why no statement may give the column a value, if none may. */
export function whyGenerated({ name, generatedAs, identity }: Column): string | undefined {
  if (generatedAs !== undefined) return `Column "${name}" is a generated column.`;
  return identity === 'always' ? `Column "${name}" is an identity column defined as GENERATED ALWAYS.` : undefined;
}

export function bindAssignments(
  outer: Scope,
  table: StoredTable,
  assignments: readonly Assignment[],
  target: Relation,
): BoundAssignment[] {
  const scope = inClause(outer, 'UPDATE');
  const { traits } = scope.binder.namespace.dialect;
  const cells = assignments.flatMap((assignment) => {
    if ('column' in assignment) return { name: assignment.column, cast: bindCell(scope, assignment.value) };
    const row = bindRowQuery(scope, assignment.query);
    if (row.type.fields!.length !== assignment.columns.length) {
      throw errorAt(assignment.query, '42601', 'number of columns does not match number of values');
    }
    return assignment.columns.map((name, index) => ({
      name,
      cast: (column: Column) => assignTo(scope, fieldOf(row, index), column),
    }));
  });
  const set = cells.map(({ name, cast }): BoundAssignment => {
    const column = columnIndex(scope, table, name);
    return { column, value: cast(table.columns[column]!) };
  });
  if (traits.rowByRow) seeEarlier(set, target);
  for (const [index, { column, value }] of set.entries()) {
    const { name } = table.columns[column]!;
    if (!traits.assignsTwice && set.findIndex((other) => other.column === column) < index) {
      throw new DatabaseError('42601', `multiple assignments to same column "${name}"`);
    }
    const detail = value && whyGenerated(table.columns[column]!);
    if (detail) throw new DatabaseError('428C9', `column "${name}" can only be updated to DEFAULT`, { detail });
  }
  return set;
}

/** In MySQL, `SET a = a + 1, b = a` gives `b` the new value of `a`. */
function seeEarlier(set: BoundAssignment[], target: Relation): void {
  const assigned = new Map<number, Expr | undefined>();
  const isAssigned = (expr: Expr): boolean =>
    expr.kind === 'column' && expr.relation === target && assigned.has(expr.index);
  const update = (expr: Expr): Expr => {
    if (expr.kind === 'subquery' && freeColumns(expr.block).some(isAssigned)) throw readsAssigned('a subquery');
    if (expr.kind !== 'column' || !isAssigned(expr)) return mapOperands(expr, update);
    const value = assigned.get(expr.index);
    if (!value || isVolatile(value)) throw readsAssigned('DEFAULT or a random value');
    return { ...repeatable(value), type: expr.type };
  };
  for (const [index, { column, value }] of set.entries()) {
    set[index] = { column, value: value && update(value) };
    assigned.set(column, set[index].value);
  }
}

function readsAssigned(what: string): DatabaseError {
  return unsupported(`reading a column that the same SET has assigned, with ${what}`, 'Use two statements.');
}
