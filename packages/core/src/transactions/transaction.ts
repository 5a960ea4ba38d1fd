import type { StoredTable } from '../catalog/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { RowId } from '../changes/row.ts';
import type { PendingCheck } from '../constraints/pending-check.ts';
import { DatabaseError } from '../errors.ts';
import type { Deferral } from '../schema/table.ts';
import { Blocked, type LockMode, type LockOwner, type LockRequest } from './locks.ts';
import { advance, type Change, emptyOverlay, type Overlay } from './overlay.ts';
import type { Store } from './store.ts';

/** A point to which a transaction can go back. */
export interface Mark {
  readonly changes: number;
  readonly locks: number;
  readonly undos: number;
  readonly latest: Overlay;
  readonly snapshot: Overlay | undefined;
  readonly deferred: Deferred;
}

/** The checks that wait for the commit, and what SET CONSTRAINTS has said. Immutable. */
export interface Deferred {
  /** A list that grows at its head. */
  readonly checks?: { readonly check: PendingCheck; readonly earlier: Deferred['checks'] };
  readonly all?: Deferral;
  readonly byName?: ReadonlyMap<string, Deferral>;
}

/** The key that stands for a whole table. Writers share it; TRUNCATE and DROP take it alone. */
const WHOLE_TABLE = 'table';

/** One session's uncommitted layer: a log of changes over whatever is committed, and the locks that protect it. */
export class Transaction {
  readonly store: Store;
  readonly owner: LockOwner;
  deferred: Deferred = {};
  readonly #log: Change[] = [];
  readonly #locks: LockRequest[] = [];
  readonly #undos: (() => void)[] = [];
  readonly #start: Mark;
  #latest: Overlay;
  #snapshot: Overlay | undefined;

  constructor(store: Store, owner: LockOwner) {
    this.store = store;
    this.owner = owner;
    this.#latest = emptyOverlay(store.committed);
    this.#start = this.mark();
    store.transactions.add(this);
  }

  /** Its own changes over all that is committed by now. Constraints are checked against this. */
  get latest(): DatabaseState {
    this.#latest = advance(this.#latest, this.store.committed, this.#log);
    return this.#latest.state;
  }

  /** What a statement that starts now reads. */
  get visible(): DatabaseState {
    if (!this.#snapshot || this.#snapshot.base === this.store.committed) return this.latest;
    this.#snapshot = advance(this.#snapshot, this.#snapshot.base, this.#log);
    return this.#snapshot.state;
  }

  /** From now on, others' commits stay unseen: REPEATABLE READ. */
  freeze(): void {
    this.#snapshot ??= emptyOverlay(this.store.committed);
  }

  apply(change: Change): void {
    this.#log.push(change);
  }

  /** For the rare effect that lives outside the state and yet rolls back. */
  onRollback(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** Holds the lock until the transaction ends. Throws `Blocked` if another session is in the way. */
  lock(space: object, key: number | string, mode: LockMode): void {
    const { locks } = this.store;
    const request = { owner: this.owner, space, key, mode };
    const blockers = locks.blockers(request);
    if (blockers.length > 0) throw new Blocked(blockers);
    if (locks.covers(request)) return;
    this.hold(request);
  }

  /** Takes a lock that has no blockers. */
  hold(request: LockRequest): void {
    this.store.locks.grant(request);
    this.#locks.push(request);
  }

  lockTable(table: StoredTable, use: 'write' | 'alone'): void {
    this.lock(table.origin, WHOLE_TABLE, use === 'write' ? 'key share' : 'update');
  }

  lockRow(table: StoredTable, id: RowId, mode: LockMode): void {
    this.lock(table.origin, id, mode);
    this.assertUnchanged(table, id, mode === 'key share');
  }

  /** Under REPEATABLE READ, fails if the row has come or gone since the snapshot or, unless `existenceOnly`, changed. */
  assertUnchanged(table: StoredTable, id: RowId, existenceOnly = false): void {
    if (!this.#snapshot) return;
    const [then, now] = [this.#snapshot.base.rowsOf(table), this.store.committed.rowsOf(table)];
    const [existed, exists] = [then.has(id), now.has(id)];
    if (existed === exists && (existenceOnly || then.changeOf(id)?.row === now.changeOf(id)?.row)) return;
    throw new DatabaseError('40001', `could not serialize access due to concurrent ${exists ? 'update' : 'delete'}`);
  }

  mark(): Mark {
    return {
      changes: this.#log.length,
      locks: this.#locks.length,
      undos: this.#undos.length,
      latest: this.#latest,
      snapshot: this.#snapshot,
      deferred: this.deferred,
    };
  }

  /** Takes back the changes since the mark, and keeps the locks. */
  undo(mark: Mark): void {
    this.#log.length = mark.changes;
    for (const undo of this.#undos.splice(mark.undos).reverse()) undo();
    this.#latest = mark.latest;
    this.#snapshot &&= mark.snapshot ?? emptyOverlay(this.#snapshot.base);
    this.deferred = mark.deferred;
  }

  rollbackTo(mark: Mark): void {
    this.undo(mark);
    this.store.locks.release(this.owner, this.#locks.splice(mark.locks));
  }

  /** Deferred checks must have been run. */
  commit(): void {
    this.store.committed = this.latest;
    this.store.transactions.delete(this);
    this.store.locks.release(this.owner, this.#locks.splice(0));
  }

  rollback(): void {
    this.store.transactions.delete(this);
    this.rollbackTo(this.#start);
  }
}
