import { Blocked, type LockRequest, type Store, type Transaction } from '@holorm/core';
import type { CallContext } from '../contract/routine.ts';

const ADVISORY = {};

/** The advisory locks of one session. Each grant counts, and needs an unlock of its own. */
export class AdvisoryLocks {
  readonly #store: Store;
  readonly #owner: object;
  /** Those that outlast transactions. */
  #held: readonly LockRequest[] = [];
  /** The keys for which the running statement has waited as long as it would. */
  readonly #givenUp = new Set<string>();

  constructor(store: Store, owner: object) {
    this.#store = store;
    this.#owner = owner;
  }

  lock(
    transaction: Transaction,
    key: string,
    { shared, scope, wait }: Parameters<CallContext['advisoryLock']>[1],
  ): boolean {
    const { locks } = this.#store;
    const request: LockRequest = { owner: this.#owner, space: ADVISORY, key, mode: shared ? 'share' : 'exclusive' };
    const blockers = locks.blockers(request);
    if (blockers.length > 0) {
      if (!wait || this.#givenUp.has(key)) return false;
      throw new Blocked(blockers, wait === true ? undefined : { milliseconds: wait, advisoryKey: key });
    }
    if (scope === 'transaction') transaction.hold(request);
    else {
      locks.grant(request);
      this.#held = [...this.#held, request];
    }
    return true;
  }

  /** Lets the waiting statement go on without the lock. */
  giveUp(key: string): void {
    this.#givenUp.add(key);
    this.#store.locks.wake(this.#owner);
  }

  endWaits(): void {
    this.#givenUp.clear();
  }

  holders(key: string): readonly object[] {
    return this.#store.locks.holders(ADVISORY, key);
  }

  unlock(key: string, shared: boolean): boolean {
    const grant = this.#held.findLast((each) => each.key === key && (each.mode === 'share') === shared);
    if (!grant) return false;
    this.#held = this.#held.toSpliced(this.#held.lastIndexOf(grant), 1);
    this.#store.locks.release(this.#owner, [grant]);
    return true;
  }

  get held(): readonly LockRequest[] {
    return this.#held;
  }

  keepOnly(kept: readonly LockRequest[]): void {
    const staying = new Set(kept);
    const released = this.#held.filter((grant) => !staying.has(grant));
    this.#held = this.#held.filter((grant) => staying.has(grant));
    if (released.length > 0) this.#store.locks.release(this.#owner, released);
  }
}
