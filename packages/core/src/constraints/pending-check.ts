import type { Reference, StoredTable } from '../catalog/catalog.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { UniqueKey } from '../schema/table.ts';

/** Work that a write leaves for the end of its statement or, if its constraint is deferred, of its transaction. */
export type PendingCheck =
  /** A row has taken a key that is deferrable. */
  | { readonly kind: 'unique'; readonly table: StoredTable; readonly key: UniqueKey; readonly id: RowId }
  /** A row has begun to point at a parent. */
  | (Reference & { readonly kind: 'parent exists'; readonly id: RowId })
  /** A parent is gone, or has another key now. */
  | (Reference & { readonly kind: 'parent left'; readonly before: Row; readonly after: Row | undefined });
