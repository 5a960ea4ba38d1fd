import { type Column, DatabaseError, packValues, recordOf, type StoredTable } from '@holorm/core';
import { columnsOf, computed, derived, fieldsOf, selectFrom } from '../bound/build.ts';
import type { Expr } from '../bound/expression.ts';
import type { BoundAssignment } from '../bound/write.ts';
import type { Expression } from '../syntax/expression.ts';
import type { Query } from '../syntax/query.ts';
import type { Assignment, ColumnName } from '../syntax/statement.ts';
import { assignTo } from './coerce.ts';
import { bindExpression, fieldOf } from './expression.ts';
import { errorAt, located } from './located.ts';
import { bindQuery } from './query.ts';
import { inClause, type Scope } from './scope.ts';

export function columnIndex(table: StoredTable, node: ColumnName): number {
  const index = table.columns.findIndex(({ name }) => name === node.name);
  if (index < 0) throw errorAt(node, '42703', `column "${node.name}" of relation "${table.name}" does not exist`);
  if (node.field === undefined) return index;
  throw errorAt(
    node,
    '42804',
    `cannot assign to field "${node.field}" of column "${node.name}" because its type ${table.columns[index]!.type.name} is not a composite type`,
  );
}

/** Undefined for DEFAULT. */
export function bindCell(scope: Scope, node: Expression, column: Column): Expr | undefined {
  return node.kind === 'default'
    ? undefined
    : located(node, () => assignTo(scope, bindExpression(scope, node), column));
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
): BoundAssignment[] {
  const scope = inClause(outer, 'UPDATE');
  const set = assignments.flatMap((assignment): BoundAssignment[] => {
    if ('column' in assignment) {
      const column = columnIndex(table, assignment.column);
      return [{ column, value: bindCell(scope, assignment.value, table.columns[column]!) }];
    }
    const row = bindRowQuery(scope, assignment.query, assignment.columns.length);
    return assignment.columns.map((name, index) => {
      const column = columnIndex(table, name);
      return { column, value: assignTo(scope, fieldOf(row, index), table.columns[column]!) };
    });
  });
  for (const [index, { column, value }] of set.entries()) {
    const { name } = table.columns[column]!;
    if (set.findIndex((other) => other.column === column) < index) {
      throw new DatabaseError('42601', `multiple assignments to same column "${name}"`);
    }
    const detail = value && whyGenerated(table.columns[column]!);
    if (detail) throw new DatabaseError('428C9', `column "${name}" can only be updated to DEFAULT`, { detail });
  }
  return set;
}

/** The query's one row, as a record. */
function bindRowQuery(scope: Scope, query: Query, width: number): Expr {
  const rows = derived(bindQuery(scope, query).block);
  if (rows.fields.length !== width) throw errorAt(query, '42601', 'number of columns does not match number of values');
  const record = computed('record', recordOf(fieldsOf(columnsOf(rows))), columnsOf(rows), packValues);
  return { kind: 'subquery', type: record.type, form: 'scalar', args: [], block: selectFrom(rows, [record]) };
}
