import { DatabaseError, type Transaction } from '@holorm/core';

/** A transaction as its session sees it. Outside BEGIN, one spans the statements of one call. */
export class TransactionBlock {
  readonly transaction: Transaction;
  readonly startedAt: () => number;
  explicit = false;
  /** Whether a statement has read or written, which fixes the isolation level. */
  queried = false;
  /** Why statements are refused until the block ends or goes back to a savepoint. */
  failure: 'error' | 'reset' | undefined;

  constructor(transaction: Transaction, startedAt: () => number) {
    this.transaction = transaction;
    this.startedAt = startedAt;
  }

  get isNested(): boolean {
    return this.transaction.savepoints.length > 0;
  }

  savepoint(name: string): void {
    this.transaction.savepoints.push({ name, mark: this.transaction.mark() });
  }

  release(name: string): void {
    this.transaction.savepoints.length = this.#indexOf(name);
  }

  rollbackTo(name: string): void {
    this.transaction.savepoints.length = this.#indexOf(name) + 1;
    this.transaction.rollbackTo(this.transaction.savepoints.at(-1)!.mark);
    this.failure = undefined;
  }

  /** As on the server, the work since the last savepoint is undone, and its locks freed, at once. */
  fail(failure: 'error' | 'reset'): void {
    if (failure === 'reset') this.transaction.savepoints.length = 0;
    const last = this.transaction.savepoints.at(-1);
    if (last) this.transaction.rollbackTo(last.mark);
    else this.transaction.rollback();
    this.failure ??= failure;
  }

  assertUsable(): void {
    if (!this.failure) return;
    const detail =
      this.failure === 'reset' ? 'The database was reset or restored while the transaction was open.' : undefined;
    throw new DatabaseError(
      '25P02',
      'current transaction is aborted, commands ignored until end of transaction block',
      { detail },
    );
  }

  #indexOf(name: string): number {
    const index = this.transaction.savepoints.findLastIndex((savepoint) => savepoint.name === name);
    if (index < 0) throw new DatabaseError('3B001', `savepoint "${name}" does not exist`);
    return index;
  }
}
