import { assertNothingDeferred, clearTables, DatabaseError, type Mutation } from '@holorm/core';
import { type Namespace, requireTable } from '../dialect/namespace.ts';
import type { Definition } from '../syntax/statement.ts';

export function truncate(
  statement: Definition & { kind: 'truncate' },
  namespace: Namespace,
  { context }: Mutation,
): void {
  const tables = new Set(statement.tables.map((name) => requireTable(namespace, name)));
  for (const table of tables) assertNothingDeferred(context, table, 'TRUNCATE');
  for (const table of tables) {
    for (const { child } of namespace.catalog.referencesTo(table)) {
      if (statement.cascade) {
        assertNothingDeferred(context, child, 'TRUNCATE');
        tables.add(child);
      } else if (!tables.has(child)) {
        throw new DatabaseError('0A000', 'cannot truncate a table referenced in a foreign key constraint', {
          detail: `Table "${child.name}" references "${table.name}".`,
          hint: `Truncate table "${child.name}" at the same time, or use TRUNCATE ... CASCADE.`,
        });
      }
    }
  }
  const { transaction } = context;
  clearTables(context, tables);

  for (const table of statement.restartIdentity ? tables : []) {
    for (const column of table.columns) if (column.identity) transaction.restartSequence({ table, column });
  }
}
