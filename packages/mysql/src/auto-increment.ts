import {
  type Int,
  type Sequence,
  type StoredTable,
  sequenceMaximum,
  sequencePositionOf,
  type Transaction,
  toInt,
  type Value,
} from '@holorm/core';
import type { Numbering } from '@holorm/sql';
import { UnfitValue } from './server/errors.ts';

/**
 * AUTO_INCREMENT as InnoDB hands it out. A statement reserves an id for each of its rows when it first needs one, or
 * where it can't know how many, 1, 2, 4 and so on. What it doesn't use is lost.
 */
export function autoIncrement(
  { store }: Transaction,
  table: StoredTable,
  rows: number | undefined,
): Numbering | undefined {
  const column = table.columns.findIndex(({ identity }) => identity);
  if (column < 0) return undefined;
  const sequence: Sequence = { table, column: table.columns[column]! };
  let [next, end, batches, seen] = [0n, 0n, 0, 0];
  let last: { id: Int; isProposed: boolean; next: bigint } | undefined;

  function firstFree(): bigint {
    const { last, called } = sequencePositionOf(store.counters, sequence);
    const free = BigInt(last) + (called ? 1n : 0n);
    return free > next ? free : next;
  }

  function notice(id: Value): void {
    const { last, called } = sequencePositionOf(store.counters, sequence);
    if (id !== null && (id as Int) > (called ? last : Number(last) - 1))
      store.moveSequence(sequence.column, { last: id as Int, called: true });
  }

  return {
    column,
    notice,
    propose: (given) =>
      given === undefined || given === null || given === 0 ? toInt(next < end ? next : firstFree()) : undefined,
    attempt(value, isProposed) {
      const id = BigInt(value!);
      if (isProposed && id > sequenceMaximum(sequence)) throw new UnfitValue('out of range', sequence.column.name);
      if (isProposed && id >= end) {
        end = id + BigInt(rows === undefined ? Math.min(2 ** batches, 65_535) : batches === 0 ? rows : rows - seen);
        batches++;
        notice(toInt(end - 1n));
      }
      last = { id: toInt(id), isProposed, next: isProposed ? id : next };
      if (isProposed || (batches > 0 && id >= next)) next = id + 1n;
      if (batches > 0) seen++;
    },
    settle(isStored) {
      if (last && isStored && !last.isProposed) notice(last.id);
      if (last && !isStored) next = last.next;
      last = undefined;
    },
  };
}
