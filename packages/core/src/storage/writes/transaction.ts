import { DatabaseError } from '../../errors.ts';
import type { Int } from '../../model/data-type.ts';
import type { Column, Deferral } from '../../model/table.ts';
import type { Reader } from '../access/reader.ts';
import type { StoredTable } from '../changes/catalog.ts';
import type { DatabaseState } from '../changes/database-state.ts';
import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { type Sequence, type SequencePosition, sequencePositionOf } from './counters.ts';
import { changesKey } from './key-changes.ts';
import { Blocked, type LockMode, type LockOwner, type LockRequest, ROW_MODES, type TableLockMode } from './locks.ts';
import { advance, type Change, emptyOverlay, type Overlay } from './overlay.ts';
import type { PendingCheck } from './pending-check.ts';
import { includesRow, type RangeLock, rangesConflict } from './range-lock.ts';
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

export interface Savepoint {
  readonly name: string;
  readonly mark: Mark;
}

/** The checks that wait for the commit, and what SET CONSTRAINTS has said. Immutable. */
export interface Deferred {
  /** A list that grows at its head. */
  readonly checks?: { readonly check: PendingCheck; readonly earlier: Deferred['checks'] };
  readonly all?: Deferral;
  readonly byName?: ReadonlyMap<string, Deferral>;
}

/** The key that stands for a whole table. */
const WHOLE_TABLE = 'table';

/** One session's uncommitted layer: a log of changes over whatever is committed, and the locks that protect it. */
export class Transaction {
  readonly store: Store;
  readonly owner: LockOwner;
  deferred: Deferred = {};
  /** Its writes and locks go by the latest rows, as InnoDB's do, so none fails for a change since the snapshot. */
  writesPastSnapshot = false;
  /** The marks to which its session may still go back, oldest first. */
  readonly savepoints: Savepoint[] = [];
  /** Where the sequences that it has restarted stood before. */
  readonly restarted: Map<Column, SequencePosition> = new Map();
  readonly #atSavepoints = new WeakMap<Mark, Overlay>();
  readonly #log: Change[] = [];
  readonly #locks: LockRequest[] = [];
  readonly #ranges: RangeLock[] = [];
  readonly #undos: (() => void)[] = [];
  readonly #start: Mark;
  readonly #versions = new Map<TableRows, TableRows>();
  /** How much of the log `#versions` has taken in. */
  #versionsUpTo = 0;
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

  get hasChanges(): boolean {
    return this.#log.length > 0;
  }

  /** What a statement that starts now reads. */
  get visible(): DatabaseState {
    if (!this.#snapshot || this.#snapshot.base === this.store.committed) return this.latest;
    this.#snapshot = advance(this.#snapshot, this.#snapshot.base, this.#log);
    return this.#snapshot.state;
  }

  /** What all open transactions have written, over what is committed: READ UNCOMMITTED. O(the changes of all but the longest). */
  get uncommitted(): DatabaseState {
    const [longest, ...others] = [...new Set([this, ...this.store.transactions])].sort(
      (a, b) => b.#log.length - a.#log.length,
    );
    const { latest } = longest!;
    const log = others.flatMap((each) => each.#log);
    return advance(emptyOverlay(latest), latest, log).state;
  }

  /** The states at its savepoints, any of which it may yet commit. */
  get earlierStates(): DatabaseState[] {
    return this.savepoints.map(({ mark }) => {
      const known = this.#atSavepoints.get(mark) ?? mark.latest;
      const overlay = advance(known, this.store.committed, this.#log, mark.changes);
      this.#atSavepoints.set(mark, overlay);
      return overlay.state;
    });
  }

  /** Every version of a row that it has ever written to the table, each under an id of its own. */
  versionsWritten({ baseRows }: StoredTable): TableRows | undefined {
    for (const change of this.#log.slice(this.#versionsUpTo)) {
      if (change.kind !== 'write' || !change.row) continue;
      const rows = this.#versions.get(change.baseRows) ?? change.baseRows.cleared();
      this.#versions.set(change.baseRows, rows.with(-1 - rows.size, change.row));
    }
    this.#versionsUpTo = this.#log.length;
    return this.#versions.get(baseRows);
  }

  /** From now on, others' commits stay unseen: REPEATABLE READ. */
  freeze(): void {
    this.#snapshot ??= emptyOverlay(this.store.committed);
  }

  apply(change: Change): void {
    this.#log.push(change);
    if (change.kind === 'write') this.#respectRanges(change.baseRows, change.id, 'update');
  }

  /** For the rare effect that lives outside the state and yet rolls back. */
  onRollback(undo: () => void): void {
    this.#undos.push(undo);
  }

  /** Holds the lock until the transaction ends. Throws `Blocked` if another session is in the way. */
  lock(space: object, key: number | string, mode: TableLockMode): void {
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

  lockTable(table: StoredTable, mode: TableLockMode): void {
    this.lock(table.baseRows, WHOLE_TABLE, mode);
  }

  lockRow(table: StoredTable, id: RowId, mode: LockMode, purpose: 'read' | 'write' = 'read'): void {
    this.#respectRanges(table.baseRows, id, mode);
    this.lock(table.baseRows, id, ROW_MODES[mode]);
    const change = this.#changeSinceSnapshot(table, id, mode === 'key share');
    if (change) throw serializationFailure(purpose === 'write' ? change : 'update');
  }

  /** Holds the lock until the transaction ends. `reader` has the latest rows. O(the others' changes and locks). */
  lockRange(reader: Reader, range: RangeLock): void {
    this.lockTable(range.table, 'row share');
    const rivals = [...this.store.transactions].filter((other) => other !== this && other.#obstructs(reader, range));
    if (rivals.length > 0) throw new Blocked(rivals.map(({ owner }) => owner));
    this.#ranges.push(range);
  }

  /** Under REPEATABLE READ, fails if the row has come, gone or changed since the snapshot. */
  assertUnchanged(table: StoredTable, id: RowId): void {
    if (this.#changeSinceSnapshot(table, id, false)) throw serializationFailure('update');
  }

  /** Unlike a draw, a restart rolls back. */
  restartSequence(sequence: Sequence, first: Int = 1): void {
    const { column } = sequence;
    const before = sequencePositionOf(this.store.counters, sequence);
    const isFirst = !this.restarted.has(column);
    if (isFirst) this.restarted.set(column, before);
    this.store.moveSequence(column, { last: first, called: false });
    this.onRollback(() => {
      if (isFirst) this.restarted.delete(column);
      this.store.moveSequence(column, before);
    });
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
    this.#versionsUpTo = Math.min(this.#versionsUpTo, mark.changes);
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

  /** Whether it has locked a row of the range, written one into it, or locked a range that shares a row with it. */
  #obstructs(reader: Reader, range: RangeLock): boolean {
    const { baseRows } = range.table;
    const locksRow = ({ space, key, mode }: LockRequest): boolean =>
      space === baseRows &&
      typeof key === 'number' &&
      (range.mode === 'update' || mode.endsWith('exclusive')) &&
      includesRow(range, reader.rows, key);
    const writesRow = (change: Change): boolean =>
      change.kind === 'write' &&
      change.baseRows === baseRows &&
      includesRow(range, this.latest.rowsOf(range.table), change.id);
    return (
      this.#locks.some(locksRow) ||
      this.#log.some(writesRow) ||
      this.#ranges.some((own) => rangesConflict(reader, own, range))
    );
  }

  /** Throws `Blocked` if the row, as this transaction has it, lies in a range that another has locked. */
  #respectRanges(baseRows: TableRows, id: RowId, mode: LockMode): void {
    const excludes = (range: RangeLock): boolean =>
      range.table.baseRows === baseRows &&
      (range.mode === 'update' || mode.endsWith('update')) &&
      includesRow(range, this.latest.rowsOf(range.table), id);
    for (const other of this.store.transactions) {
      if (other !== this && other.#ranges.some(excludes)) throw new Blocked([other.owner]);
    }
  }

  #changeSinceSnapshot(table: StoredTable, id: RowId, keysOnly: boolean): 'update' | 'delete' | undefined {
    if (!this.#snapshot || this.writesPastSnapshot) return undefined;
    const [then, now] = [this.#snapshot.base.rowsOf(table), this.store.committed.rowsOf(table)];
    if (then.has(id) !== now.has(id)) return now.has(id) ? 'update' : 'delete';
    if (then.changeOf(id)?.row === now.changeOf(id)?.row) return undefined;
    return !keysOnly || changesKey(table, then.row(id), now.row(id)) ? 'update' : undefined;
  }
}

function serializationFailure(cause: 'update' | 'delete'): DatabaseError {
  return new DatabaseError('40001', `could not serialize access due to concurrent ${cause}`);
}
