import { DatabaseError } from '../../errors.ts';
import type { UniqueKey } from '../../model/table.ts';
import { type Reference, type StoredTable, sameName } from '../changes/catalog.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { WriteContext } from './write-context.ts';

/** Work that a write leaves for the end of its statement or, if its constraint is deferred, of its transaction. */
export type PendingCheck =
  /** A row has taken a deferrable key that another row had. */
  | { readonly kind: 'unique'; readonly table: StoredTable; readonly key: UniqueKey; readonly id: RowId }
  /** A row has begun to point at a parent. */
  | (Reference & { readonly kind: 'parent exists'; readonly id: RowId })
  /** A parent is gone, or has another key now. */
  | (Reference & { readonly kind: 'parent left'; readonly before: Row; readonly after: Row | undefined });

/** A table can't be emptied, dropped or indexed while a write to it waits for its check. */
export function assertNothingDeferred({ transaction }: WriteContext, table: StoredTable, command: string): void {
  for (let link = transaction.deferred.checks; link; link = link.earlier) {
    const { check } = link;
    const written =
      check.kind === 'unique' ? check.table : check.kind === 'parent exists' ? check.child : check.key.parent;
    if (sameName(table, written)) {
      throw new DatabaseError('55006', `cannot ${command} "${table.name}" because it has pending trigger events`);
    }
  }
}
