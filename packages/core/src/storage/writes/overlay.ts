import type { Catalog } from '../changes/catalog.ts';
import { DatabaseState } from '../changes/database-state.ts';
import type { Row, RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';

/** One step of a transaction. Its locks ensure that the step means the same on any later committed state. */
export type Change =
  | { readonly kind: 'write'; readonly baseRows: TableRows; readonly id: RowId; readonly row: Row | undefined }
  | { readonly kind: 'clear' | 'drop'; readonly baseRows: TableRows }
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

/** Brings an overlay up to `length` changes on top of `base`. It applies the others' changes or its own, whichever are fewer. */
export function advance(
  overlay: Overlay,
  base: DatabaseState,
  log: readonly Change[],
  length: number = log.length,
): Overlay {
  if (overlay.base === base && overlay.applied === length) return overlay;
  const start = overlay.base === base ? overlay : (rebased(overlay, base) ?? emptyOverlay(base));
  let { catalog, written } = start.state;
  for (let index = start.applied; index < length; index++) {
    const change = log[index]!;
    if (change.kind === 'define') catalog = change.catalog;
    else if (change.kind === 'drop') written = written.with(change.baseRows, undefined);
    else {
      const rows = written.get(change.baseRows) ?? change.baseRows;
      written = written.with(
        change.baseRows,
        change.kind === 'write' ? rows.with(change.id, change.row) : rows.cleared(),
      );
    }
  }
  return { base, state: new DatabaseState(catalog, written), applied: length };
}

/**
 * Adds to an overlay what others have committed since its base. Its locks have kept them from its rows. Undefined if
 * that takes more steps than its own changes would, or if they have emptied or dropped a table that it has written.
 */
function rebased({ base: old, state, applied }: Overlay, base: DatabaseState): Overlay | undefined {
  if (state.catalog !== old.catalog && base.catalog !== old.catalog) return undefined;
  let { written } = state;
  let stepsLeft = applied;
  for (const baseRows of base.written.keysChangedSince(old.written)) {
    if (stepsLeft-- <= 0) return undefined;
    const [before, theirs] = [old.rowsOf({ baseRows }), base.rowsOf({ baseRows })];
    let rows = state.rowsOf({ baseRows });
    if (rows === before) {
      written = written.with(baseRows, base.written.get(baseRows));
      continue;
    }
    if (rows.computed !== before.computed || theirs.computed !== before.computed) return undefined;
    for (const id of theirs.changedSince(before)) {
      const change = theirs.changeOf(id);
      const isOurs = rows.changeOf(id)?.row !== before.changeOf(id)?.row;
      if (stepsLeft-- <= 0 || isOurs || (!change && id >= 0)) return undefined;
      rows = rows.with(id, change?.row);
    }
    written = written.with(baseRows, rows);
  }
  const { catalog } = state.catalog === old.catalog ? base : state;
  return { base, state: new DatabaseState(catalog, written), applied };
}
