import type { ColumnSource } from './column-source.ts';

function noRow(): never {
  throw new RangeError('An empty table has no rows');
}

/** The source of every column of a table with no computed rows. */
export const emptySource: ColumnSource = {
  at: noRow,
  order: { filled: 0, rowAt: noRow, positionOf: noRow, valueAt: noRow, lowerBound: () => 0, upperBound: () => 0 },
};
