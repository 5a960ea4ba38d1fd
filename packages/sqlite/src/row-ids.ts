import {
  DatabaseError,
  type Int,
  type StoredTable,
  sequencePositionOf,
  type Transaction,
  toInt,
  type Value,
} from '@holorm/core';
import type { Numbering } from '@holorm/sql';
import { INTEGER } from './types.ts';

/**
 * An INTEGER PRIMARY KEY that is given NULL takes the number after the largest. With AUTOINCREMENT, which an identity
 * stands for, that is the largest there ever was. Unlike a sequence, this mark rolls back.
 */
export function rowIds(transaction: Transaction, table: StoredTable): Numbering | undefined {
  const [key] = table.uniqueKeys;
  const [only = -1, another] = key?.primary ? key.columns : [];
  const counted = table.columns.findIndex(({ identity }) => identity);
  const column = counted >= 0 ? counted : another === undefined && table.columns[only]?.type === INTEGER ? only : -1;
  if (column < 0) return undefined;
  const { store } = transaction;
  const sequence = { table, column: table.columns[column]! };

  function highest(): Int {
    const rows = transaction.latest.rowsOf(table);
    const sorted = rows.isSorted(column) ? rows.sortedBy(column) : undefined;
    const held = sorted?.filled ? (sorted.valueAt(sorted.filled - 1) as Int) : 0;
    const { last, called } = counted < 0 ? { last: held, called: true } : sequencePositionOf(store.counters, sequence);
    return called && last > held ? last : held;
  }

  return {
    column,
    propose(given: Value | undefined) {
      if (given === undefined || given === null) return toInt(BigInt(highest()) + 1n);
      if (typeof given === 'bigint' || (Number.isInteger(given) && Math.abs(given as number) < 2 ** 63))
        return undefined;
      throw new DatabaseError('SQLITE_MISMATCH', 'datatype mismatch');
    },
    attempt(id) {
      const before = sequencePositionOf(store.counters, sequence);
      if (counted < 0 || (before.called && before.last >= (id as Int))) return;
      store.moveSequence(sequence.column, { last: id as Int, called: true });
      transaction.onRollback(() => store.moveSequence(sequence.column, before));
    },
    settle() {},
    notice() {},
  };
}
