import { scan } from '../access/scan.ts';
import type { StoredTable } from '../catalog/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { UniqueKey } from '../schema/table.ts';
import { Blocked } from '../transactions/locks.ts';
import { types } from '../types/types.ts';
import { duplicateInIndex, uniqueViolation } from './violations.ts';
import { pick, readerOf, rowsHolding, type WriteContext } from './write-context.ts';

/**
 * The row, other than `self`, that already has the key that `row` would take. While the answer depends on a transaction
 * that is still open, this throws `Blocked`.
 */
export function findConflict(
  context: WriteContext,
  table: StoredTable,
  key: UniqueKey,
  row: Row,
  self?: RowId,
): RowId | undefined {
  const values = pick(row, key.columns);
  if ((values.includes(null) && !key.nullsNotDistinct) || !isIndexed(context, table, key, row)) return undefined;
  const holderIn = (state: DatabaseState): RowId | undefined => {
    const reader = readerOf(state, table, context.meter);
    for (const id of rowsHolding(reader, key.columns, values)) {
      if (id !== self && (!key.where || isIndexed(context, table, key, reader.rows.row(id)))) return id;
    }
    return undefined;
  };

  const { transaction } = context;
  const { committed, transactions } = transaction.store;
  for (const other of transactions) {
    if (other === transaction || other.latest.rowsOf(table) === committed.rowsOf(table)) continue;
    if (holderIn(other.latest) !== holderIn(committed)) throw new Blocked([other.owner]);
  }
  return holderIn(transaction.latest);
}

export function assertUnique(context: WriteContext, table: StoredTable, key: UniqueKey, row: Row, self?: RowId): void {
  if (findConflict(context, table, key, row, self) === undefined) return;
  throw uniqueViolation(table, key, row, context.rules.quote);
}

/** For a key that is about to be added. It reads every row, unless a key that the table has already implies it. */
export function assertNoDuplicates(context: WriteContext, table: StoredTable, key: UniqueKey): void {
  const implies = ({ columns, where, deferrable }: UniqueKey): boolean =>
    !where && !deferrable && columns.every((column) => key.columns.includes(column));
  if (!key.nullsNotDistinct && table.uniqueKeys.some(implies)) return;
  const reader = readerOf(context.transaction.latest, table, context.meter);
  for (const id of scan(reader, { conditions: [], wanted: Infinity })) {
    const row = reader.rows.row(id);
    if (findConflict(context, table, key, row, id) !== undefined) {
      throw duplicateInIndex(table, key, row, context.rules.quote);
    }
  }
}

function isIndexed({ rules }: WriteContext, table: StoredTable, { where }: UniqueKey, row: Row): boolean {
  return where === undefined || rules.evaluate(table, where, types.boolean, row) === 1;
}
