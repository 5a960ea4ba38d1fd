import type { Value } from '../../model/data-type.ts';
import { types } from '../../types/types.ts';
import type { Catalog, StoredTable } from '../changes/catalog.ts';
import type { Row, RowId } from '../changes/row.ts';
import { assertParentExists, settleChildren } from './foreign-keys.ts';
import { changesKey, isRewritten } from './key-changes.ts';
import type { PendingCheck } from './pending-check.ts';
import type { Deferred } from './transaction.ts';
import { assertUnique, mayConflict } from './unique.ts';
import { checkViolation, notWriteable, nullViolation } from './violations.ts';
import { differ, pick, type WriteContext } from './write-context.ts';

/**
 * The writes of one statement, checked in the server's order: NOT NULL, CHECK and unique keys row by row, then foreign
 * keys and their actions once every row is written.
 */
export class Mutation {
  readonly context: WriteContext;
  readonly #pending: PendingCheck[] = [];

  constructor(context: WriteContext) {
    this.context = context;
  }

  /** Must come before a statement's writes to a table, even if it turns out to have none. */
  open(table: StoredTable): void {
    if (!table.writeable) throw notWriteable(table);
    this.context.transaction.lockTable(table, 'row exclusive');
  }

  /** Fills in the generated columns, and checks all that concerns the row alone. */
  complete(table: StoredTable, row: Value[]): Row {
    const { rules } = this.context;
    for (const [index, { generatedAs, type }] of table.columns.entries()) {
      if (generatedAs !== undefined) row[index] = rules.evaluate(table, generatedAs, type, row);
    }
    const missing = table.columns.find((column, index) => !column.nullable && row[index] === null);
    if (missing) throw nullViolation(table, missing, row);
    const byName = table.checks.toSorted((a, b) => types.text.compare(a.name, b.name));
    const failed = byName.find(({ sql }) => rules.evaluate(table, sql, types.boolean, row) === 0);
    if (failed) throw checkViolation(table, failed.name, row);
    return row;
  }

  /** Takes a row from `complete`. */
  insert(table: StoredTable, row: Row): RowId {
    const id = this.context.transaction.store.newRowId();
    this.#write(table, id, undefined, row);
    return id;
  }

  update(table: StoredTable, id: RowId, cells: ReadonlyMap<number, Value>): Row {
    const before = this.lock(table, id, 'no key update');
    const changed = [...before];
    for (const [column, value] of cells) changed[column] = value;
    const after = this.complete(table, changed);
    if (changesKey(table, before, after)) this.context.transaction.lockRow(table, id, 'update');
    this.#write(table, id, before, after);
    return after;
  }

  delete(table: StoredTable, id: RowId): Row {
    const before = this.lock(table, id, 'update');
    this.#write(table, id, before, undefined);
    return before;
  }

  /** Runs what the writes left to do, cascades included, and hands deferred checks to the transaction. */
  finish(): void {
    const { transaction, ignoresReferences } = this.context;
    for (const check of this.#pending) {
      if (ignoresReferences && check.kind !== 'unique') continue;
      const { deferred } = transaction;
      if (isDeferred(check, deferred))
        transaction.deferred = { ...deferred, checks: { check, earlier: deferred.checks } };
      else this.#run(check);
    }
    this.#pending.length = 0;
  }

  /** Runs one row's write, checks included. If it fails, it leaves nothing behind. */
  alone<T>(write: () => T): T {
    const mark = this.context.transaction.mark();
    try {
      const result = write();
      this.finish();
      return result;
    } catch (error) {
      this.#pending.length = 0;
      this.context.transaction.undo(mark);
      throw error;
    }
  }

  /** Takes the transaction's deferred checks up again. Those that are still deferred go back at `finish`. */
  resumeDeferred(): void {
    const { transaction } = this.context;
    for (let link = transaction.deferred.checks; link; link = link.earlier) {
      if (isStillDue(transaction.latest.catalog, link.check)) this.#pending.push(link.check);
    }
    this.#pending.reverse();
    transaction.deferred = { ...transaction.deferred, checks: undefined };
  }

  /** The row as it is now, which no other session can change until this transaction ends. */
  lock(table: StoredTable, id: RowId, mode: 'update' | 'no key update'): Row {
    const { transaction } = this.context;
    this.open(table);
    transaction.lockRow(table, id, mode, 'write');
    return transaction.latest.rowsOf(table).row(id);
  }

  #write(table: StoredTable, id: RowId, before: Row | undefined, after: Row | undefined): void {
    const { transaction, rowBudget } = this.context;
    rowBudget.holdChange(table.name, after);
    const moves = (columns: readonly number[]): boolean => !before || !after || differ(table, columns, before, after);
    for (const key of after ? table.uniqueKeys : []) {
      if (!key.where && !moves(key.columns)) continue;
      if (!key.deferrable) assertUnique(this.context, table, key, after!, id);
      else if (mayConflict(this.context, table, key, after!, id))
        this.#pending.push({ kind: 'unique', table, key, id });
    }
    if (after) for (const key of table.expressionKeys ?? []) assertUnique(this.context, table, key, after, id);
    for (const { child, key } of before ? transaction.latest.catalog.referencesTo(table) : []) {
      const leaves = !after || isRewritten(key.parentColumns, before!, after);
      if (leaves && !pick(before!, key.parentColumns).includes(null)) {
        this.#pending.push({ kind: 'parent left', child, key, before: before!, after });
      }
    }
    for (const key of after ? table.foreignKeys : []) {
      const letsGo = before && pick(after!, key.columns).includes(null);
      if (moves(key.columns) && !letsGo) this.#pending.push({ kind: 'parent exists', child: table, key, id });
    }
    transaction.apply({ kind: 'write', baseRows: table.baseRows, id, row: after });
  }

  #run(check: PendingCheck): void {
    if (check.kind === 'parent exists') assertParentExists(this.context, check, check.id);
    else if (check.kind === 'parent left') settleChildren(this, check, check.before, check.after);
    else {
      const rows = this.context.transaction.latest.rowsOf(check.table);
      if (rows.has(check.id)) assertUnique(this.context, check.table, check.key, rows.row(check.id), check.id);
    }
  }
}

/** A foreign key may have been dropped along with one of its tables. */
function isStillDue(catalog: Catalog, check: PendingCheck): boolean {
  return check.kind === 'unique' || catalog.referencesTo(check.key.parent).some(({ key }) => key === check.key);
}

/** Of a foreign key's actions, only NO ACTION can wait. */
function isDeferred(check: PendingCheck, { all, byName }: Deferred): boolean {
  const { name, deferrable } = check.key;
  if (!deferrable) return false;
  if (check.kind === 'parent left' && (check.after ? check.key.onUpdate : check.key.onDelete) !== 'no action')
    return false;
  return (byName?.get(name) ?? all ?? deferrable) === 'deferred';
}
