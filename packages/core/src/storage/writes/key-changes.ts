import type { Table } from '../../model/table.ts';
import type { Row } from '../changes/row.ts';

/** Stricter than inequality, as on the server: a parent's 1.0 that becomes 1.00 cascades. */
export function isRewritten(columns: readonly number[], before: Row, after: Row): boolean {
  return columns.some((column) => before[column] !== after[column]);
}

/** Whether an update touches anything that a foreign key could point at. */
export function changesKey({ uniqueKeys }: Table, before: Row, after: Row): boolean {
  return uniqueKeys.some(({ columns, where }) => !where && isRewritten(columns, before, after));
}
