import type { Catalog } from '../catalog/catalog.ts';
import { DatabaseState } from '../changes/database-state.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';

/** One step of a transaction. Its locks ensure that the step means the same on any later committed state. */
export type Change =
  | { readonly kind: 'write'; readonly origin: TableRows; readonly id: RowId; readonly row: Row | undefined }
  | { readonly kind: 'clear' | 'drop'; readonly origin: TableRows }
  | { readonly kind: 'define'; readonly catalog: Catalog };

/** A committed state with the first `applied` changes of a transaction on top. */
export interface Overlay {
  readonly base: DatabaseState;
  readonly state: DatabaseState;
  readonly applied: number;
}

export function emptyOverlay(base: DatabaseState): Overlay {
  return { base, state: base, applied: 0 };
}

/** Brings an overlay up to `length` changes on top of `base`. The log is replayed only if others changed its tables. */
export function advance(
  overlay: Overlay,
  base: DatabaseState,
  log: readonly Change[],
  length: number = log.length,
): Overlay {
  if (overlay.base === base && overlay.applied === length) return overlay;
  const start = overlay.base === base ? overlay : rebased(overlay, base);
  const written = new Map(start.state.written);
  let { catalog } = start.state;
  for (let index = start.applied; index < length; index++) {
    const change = log[index]!;
    if (change.kind === 'define') catalog = change.catalog;
    else if (change.kind === 'drop') written.delete(change.origin);
    else {
      const rows = written.get(change.origin) ?? change.origin;
      written.set(change.origin, change.kind === 'write' ? rows.with(change.id, change.row) : rows.cleared());
    }
  }
  return { base, state: new DatabaseState(catalog, written), applied: length };
}

/** Carries the overlay's tables over to `base` if nobody else has touched them, and otherwise starts afresh. */
function rebased({ base: old, state, applied }: Overlay, base: DatabaseState): Overlay {
  if (state.catalog !== old.catalog) return emptyOverlay(base);
  const written = new Map(base.written);
  for (const [origin, rows] of state.written) {
    if (rows === old.written.get(origin)) continue;
    if (base.written.get(origin) !== old.written.get(origin)) return emptyOverlay(base);
    written.set(origin, rows);
  }
  return { base, state: new DatabaseState(base.catalog, written), applied };
}
