import { scan } from '../access/scan.ts';
import type { AnyKey, StoredTable } from '../catalog/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { Row, RowId } from '../changes/row.ts';
import { withFacts } from '../errors.ts';
import type { UniqueKey } from '../schema/table.ts';
import { Blocked } from '../transactions/locks.ts';
import { ExpressionIndex } from './expression-index.ts';
import { indexedValues } from './key-values.ts';
import { describeUnique, duplicateInIndex, uniqueViolation } from './violations.ts';
import { readerOf, rowsHolding, type WriteContext } from './write-context.ts';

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
  const holderIn = (state: DatabaseState): RowId | undefined => {
    if ('terms' in key) {
      const holders = ExpressionIndex.of(key).rowsHolding(context, table, state, values);
      return holders.find((id) => id !== self);
    }
    const reader = readerOf(state, table, context.meter);
    for (const id of rowsHolding(reader, key.columns, values)) {
      if (id !== self && (!key.where || indexedValues(context, table, key, reader.rows.row(id)))) return id;
    }
    return undefined;
  };

  const { transaction } = context;
  const { committed, transactions } = transaction.store;
  const holder = holderIn(transaction.latest);
  const settled = committed.rowsOf(table);
  for (const other of transactions) {
    for (const prospect of other === transaction ? [] : other.prospects) {
      const theirs = prospect.rowsOf(table);
      if (theirs === settled) continue;
      // Any write to the holder leaves its fate open, as does the key in a row that is not yet committed.
      const isOpen = (id: RowId | undefined): boolean =>
        id !== undefined &&
        (theirs.has(id) !== settled.has(id) || theirs.changeOf(id)?.row !== settled.changeOf(id)?.row);
      if (isOpen(holder) || isOpen(holderIn(prospect))) throw new Blocked([other.owner]);
    }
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
  const reader = readerOf(context.transaction.latest, table, context.meter);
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
