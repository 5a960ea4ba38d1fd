import type { Reference, StoredTable } from '../catalog/catalog.ts';
import type { Row, RowId } from '../changes/row.ts';
import { ROW_MODES } from '../transactions/locks.ts';
import type { Value } from '../types/data-type.ts';
import type { Mutation } from './mutation.ts';
import { missingParent, stillReferenced } from './violations.ts';
import { pick, readerOf, rowsHolding, type WriteContext } from './write-context.ts';

/** Locks the parent, so that it can't go before this transaction ends. */
export function assertParentExists({ transaction, meter }: WriteContext, reference: Reference, id: RowId): void {
  const { child, key } = reference;
  const { visible, latest } = transaction;
  const rows = latest.rowsOf(child);
  if (!rows.has(id)) return;
  const values = key.columns.map((column) => rows.cell(id, column));
  if (values.includes(null)) return;
  const parent = latest.catalog.parentOf(key);
  const [parentId] = rowsHolding(readerOf(visible, parent, meter), key.parentColumns, values);
  if (parentId === undefined) throw missingParent(reference, rows.row(id));
  transaction.lockTable(parent, 'row share');
  transaction.lockRow(parent, parentId, 'key share');
}

/** Applies ON DELETE, or ON UPDATE if there is an `after`, to the children of a parent that was `before`. */
export function settleChildren(mutation: Mutation, reference: Reference, before: Row, after: Row | undefined): void {
  const { transaction, meter, rules } = mutation.context;
  const { child, key } = reference;
  const parent = transaction.latest.catalog.parentOf(key);
  const action = after ? key.onUpdate : key.onDelete;
  const values = pick(before, key.parentColumns);
  const holding = (table: StoredTable, columns: readonly number[], wanted?: number): Generator<RowId> =>
    rowsHolding({ ...readerOf(transaction.latest, table, meter), demand: 'write' }, columns, values, wanted);

  if (action !== 'no action' && action !== 'restrict') {
    const replacement = (column: number, index: number): Value => {
      if (action === 'set null') return null;
      const value = action === 'cascade' ? after![key.parentColumns[index]!]! : rules.defaultOf(child, column);
      return value === null ? null : child.columns[column]!.type.fit(value);
    };
    for (const id of [...holding(child, key.columns, Infinity)]) {
      if (action === 'cascade' && !after) mutation.delete(child, id);
      else
        mutation.update(child, id, new Map(key.columns.map((column, index) => [column, replacement(column, index)])));
    }
    // A default may be the very key that has just gone.
    if (action !== 'set default') return;
  }

  if (action !== 'restrict' && !holding(parent, key.parentColumns).next().done) return;
  const [orphan] = holding(child, key.columns);
  if (orphan === undefined) return;
  // A transaction that is deleting the child may yet clear the way.
  transaction.lock(child.origin, orphan, ROW_MODES['key share']);
  throw stillReferenced(reference, parent, before);
}
