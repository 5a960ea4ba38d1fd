import type { Value } from '../../model/data-type.ts';
import type { Condition } from '../access/condition.ts';
import { countRows } from '../access/count.ts';
import { scan } from '../access/scan.ts';
import type { Reference, StoredTable } from '../changes/catalog.ts';
import { notWriteable, stillReferenced } from './violations.ts';
import { readerOf, type WriteContext } from './write-context.ts';

/** Empties tables in O(1) each, with no regard to what references them. */
export function clearTables({ transaction }: WriteContext, tables: Iterable<StoredTable>): void {
  for (const table of tables) {
    if (!table.writeable) throw notWriteable(table);
    transaction.lockTable(table, 'access exclusive');
    transaction.apply({ kind: 'clear', baseRows: table.baseRows });
  }
}

/**
 * Deletes every row of a table without visiting any, where each table that references it is untouched, emptied whole by
 * a cascade, or forbids the delete. Returns false, having done nothing, if rows must be handled one by one.
 */
export function deleteAllAtOnce(context: WriteContext, table: StoredTable): boolean {
  const state = context.transaction.latest;
  const linked = ({ key }: Reference): Condition[] =>
    key.columns.map((column) => ({ column, operator: 'is not null' }));
  const emptied = new Set([table]);
  const partial: Reference[] = [];
  for (const parent of context.ignoresReferences ? [] : emptied) {
    for (const reference of state.catalog.referencesTo(parent)) {
      const reader = readerOf(state, reference.child, context.rowBudget);
      const children = countRows(reader, linked(reference));
      if (children === 0) continue;
      if (reference.key.onDelete === 'cascade' && children === reader.rows.size) emptied.add(reference.child);
      else partial.push(reference);
    }
  }

  const left = partial.filter(({ child }) => !emptied.has(child));
  const forbids = ({ key }: Reference): boolean =>
    key.onDelete === 'restrict' || (key.onDelete === 'no action' && !key.deferrable);
  if (!left.every(forbids)) return false;
  const [forbidding] = left;
  if (forbidding) {
    const { child, key } = forbidding;
    const reader = readerOf(state, child, context.rowBudget);
    const [id] = scan(reader, { conditions: linked(forbidding), wanted: 1 });
    const parentRow: Value[] = [];
    for (const [index, column] of key.parentColumns.entries())
      parentRow[column] = reader.rows.cell(id!, key.columns[index]!);
    throw stillReferenced(forbidding, state.catalog.parentOf(key), parentRow);
  }
  clearTables(context, emptied);
  return true;
}
