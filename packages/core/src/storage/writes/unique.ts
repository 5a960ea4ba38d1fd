import { withFacts } from '../../errors.ts';
import type { UniqueKey } from '../../model/table.ts';
import { scan } from '../access/scan.ts';
import type { AnyKey, StoredTable } from '../changes/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { rowsHolding } from './key-index.ts';
import { indexedValues } from './key-values.ts';
import { Blocked } from './locks.ts';
import { describeUnique, duplicateInIndex, uniqueViolation } from './violations.ts';
import { readerOf, type WriteContext } from './write-context.ts';

/**
 * The row, other than `self`, that already has the key that `row` would take. While the answer depends on a transaction
 * that is still open, this throws `Blocked`.
 */
export function findConflict(
  context: WriteContext,
  table: StoredTable,
  key: AnyKey,
  row: Row,
  self?: RowId,
): RowId | undefined {
  const values = indexedValues(context, table, key, row);
  if (!values) return undefined;
  const { transaction, rowBudget } = context;
  const holderIn = (rows: TableRows, except?: RowId): RowId | undefined => {
    const reader = { table: table.name, rows, rowBudget, indexes: rowBudget.indexes };
    for (const id of rowsHolding(context, table, reader, { key, values })) if (id !== except) return id;
    return undefined;
  };

  const { committed, transactions } = transaction.store;
  const holder = holderIn(transaction.latest.rowsOf(table), self);
  const settled = committed.rowsOf(table);
  const leavesOpen = (state: DatabaseState): boolean => {
    const theirs = state.rowsOf(table);
    // Any write to the holder leaves its fate open, as does the key in a row that is not yet committed.
    const isOpen = (id: RowId | undefined): boolean =>
      id !== undefined &&
      (theirs.has(id) !== settled.has(id) || theirs.changeOf(id)?.row !== settled.changeOf(id)?.row);
    return theirs !== settled && (isOpen(holder) || isOpen(holderIn(theirs, self)));
  };
  const mayDecide = (other: typeof transaction): boolean => {
    if (leavesOpen(other.latest)) return true;
    // A savepoint can only bring back a key that some write has held.
    const versions = other.savepoints.length > 0 && other.versionsWritten(table);
    return !!versions && holderIn(versions) !== undefined && other.earlierStates.some(leavesOpen);
  };
  for (const other of transactions) {
    // The other may have rolled back while the search was paused.
    if (other !== transaction && mayDecide(other) && transactions.has(other)) throw new Blocked([other.owner]);
  }
  return holder;
}

/** Never waits. Of two rows with one deferrable key, only the later is checked again. */
export function mayConflict(context: WriteContext, table: StoredTable, key: AnyKey, row: Row, self: RowId): boolean {
  try {
    return findConflict(context, table, key, row, self) !== undefined;
  } catch (signal) {
    if (signal instanceof Blocked) return true;
    throw signal;
  }
}

export function assertUnique(context: WriteContext, table: StoredTable, key: AnyKey, row: Row, self?: RowId): void {
  if (findConflict(context, table, key, row, self) === undefined) return;
  const cells =
    'terms' in key
      ? []
      : key.columns.map((index) => (row[index] === null ? 'NULL' : table.columns[index]!.type.format(row[index]!)));
  throw withFacts(uniqueViolation(table, key, describe(context, table, key, row)), { key: cells });
}

/** For a key that is about to be added. It reads every row, unless a key that the table has already implies it. */
export function assertNoDuplicates(context: WriteContext, table: StoredTable, key: AnyKey): void {
  const implies = ({ columns, where, deferrable }: UniqueKey): boolean =>
    !where && !deferrable && 'columns' in key && columns.every((column) => key.columns.includes(column));
  if (!key.nullsNotDistinct && table.uniqueKeys.some(implies)) return;
  const reader = readerOf(context.transaction.latest, table, context.rowBudget);
  for (const id of scan(reader, { conditions: [], wanted: Infinity })) {
    const row = reader.rows.row(id);
    if (findConflict(context, table, key, row, id) !== undefined) {
      throw duplicateInIndex(table, key, describe(context, table, key, row));
    }
  }
}

function describe(context: WriteContext, table: StoredTable, key: AnyKey, row: Row): string {
  return describeUnique(table, key, indexedValues(context, table, key, row)!, context.rules.quote);
}
