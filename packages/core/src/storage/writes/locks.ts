import { DatabaseError } from '../../errors.ts';

/** The server's table of conflicts: a mark in the nth place stands against the nth mode. */
const CONFLICTS = {
  'access share': '.......x',
  'row share': '......xx',
  'row exclusive': '....xxxx',
  'share update exclusive': '...xxxxx',
  share: '..xx.xxx',
  'share row exclusive': '..xxxxxx',
  exclusive: '.xxxxxxx',
  'access exclusive': 'xxxxxxxx',
};

export type TableLockMode = keyof typeof CONFLICTS;

const TABLE_MODES = Object.keys(CONFLICTS);

/** A row's modes conflict as four of a table's do. */
export const ROW_MODES = {
  'key share': 'access share',
  share: 'row share',
  'no key update': 'exclusive',
  update: 'access exclusive',
} as const;

export type LockMode = keyof typeof ROW_MODES;

/** A session. Its own locks never stand in its way. */
export type LockOwner = object;

export interface LockRequest {
  readonly owner: LockOwner;
  /** What the key belongs to: a table, the catalog, or the advisory locks. */
  readonly space: object;
  readonly key: number | string;
  readonly mode: TableLockMode;
}

/** How long a statement has said that it will wait, in place of its session's lock timeout. */
export interface WaitLimit {
  /** Infinity for no limit. */
  readonly milliseconds: number;
  /** The advisory lock that is wanted. When the time is up, the statement goes on without it. */
  readonly advisoryKey?: string;
}

/**
 * Thrown when a statement meets another session's lock. Statements run without pause, so the session undoes this one,
 * waits, and runs it again.
 */
export class Blocked {
  readonly by: readonly LockOwner[];
  readonly limit: WaitLimit | undefined;

  constructor(by: readonly LockOwner[], limit?: WaitLimit) {
    this.by = by;
    this.limit = limit;
  }
}

interface Wait {
  readonly by: readonly LockOwner[];
  resume(): void;
  fail(error: DatabaseError): void;
}

/** Who holds what, and who waits for whom. Waiting needs no timer. */
export class Locks {
  readonly #held = new Map<object, Map<number | string, LockRequest[]>>();
  /** In the order in which the waits began. */
  readonly #waits = new Map<LockOwner, Wait>();

  blockers({ owner, space, key, mode }: LockRequest): LockOwner[] {
    const grants = this.#held.get(space)?.get(key) ?? [];
    return grants
      .filter((grant) => grant.owner !== owner && CONFLICTS[grant.mode][TABLE_MODES.indexOf(mode)] === 'x')
      .map((grant) => grant.owner);
  }

  holders(space: object, key: number | string): LockOwner[] {
    return (this.#held.get(space)?.get(key) ?? []).map((grant) => grant.owner);
  }

  /** Whether the owner has that very lock already. */
  covers({ owner, space, key, mode }: LockRequest): boolean {
    const grants = this.#held.get(space)?.get(key) ?? [];
    return grants.some((grant) => grant.owner === owner && grant.mode === mode);
  }

  /** The request must have no blockers. */
  grant(request: LockRequest): void {
    const keys = this.#held.get(request.space) ?? new Map<number | string, LockRequest[]>();
    this.#held.set(request.space, keys.set(request.key, [...(keys.get(request.key) ?? []), request]));
  }

  /** Also wakes whoever waits for `owner`, in the order in which they came. */
  release(owner: LockOwner, requests: readonly LockRequest[]): void {
    for (const request of requests) {
      const keys = this.#held.get(request.space)!;
      const rest = keys.get(request.key)!.filter((grant) => grant !== request);
      if (rest.length > 0) keys.set(request.key, rest);
      else keys.delete(request.key);
      if (keys.size === 0) this.#held.delete(request.space);
    }
    for (const [waiter, { by }] of this.#waits) if (by.includes(owner)) this.wake(waiter);
  }

  /** Resumes when a blocker lets go of anything. In a deadlock the session that has waited longest fails. */
  wait(owner: LockOwner, wait: Wait): void {
    this.#waits.set(owner, wait);
    // Any new cycle runs through this wait.
    if (!this.#waitsForItself(owner)) return;
    for (const [waiter, { fail }] of this.#waits) {
      if (!this.#waitsForItself(waiter)) continue;
      this.#waits.delete(waiter);
      fail(new DatabaseError('40P01', 'deadlock detected'));
    }
  }

  /** Ends the owner's wait, if it has one, so that it tries again. */
  wake(owner: LockOwner): void {
    const wait = this.#waits.get(owner);
    this.#waits.delete(owner);
    wait?.resume();
  }

  #waitsForItself(owner: LockOwner): boolean {
    const reached = new Set(this.#waits.get(owner)?.by);
    for (const blocker of reached) for (const next of this.#waits.get(blocker)?.by ?? []) reached.add(next);
    return reached.has(owner);
  }
}
