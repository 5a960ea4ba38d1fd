import { type DatabaseError, type Store, watched } from '@holorm/core';
import type { BoundStatement } from '../bind/statement.ts';
import { abandoned, cancelled, timedOut } from './endings.ts';
import { writeCommandOf } from './read-view.ts';
import type { SentSignals } from './sent-signals.ts';
import type { SessionState } from './session-state.ts';
import { Sleep } from './sleep.ts';
import { type Steps, Wait } from './steps.ts';
import { type Pausable, Turn } from './turn.ts';

/** In milliseconds. Checks that come closer together than this are thinned out. */
const CHECK_INTERVAL = 0.5;
/** An attempt that ends within this time is let through, though its client has stopped waiting. */
const GRACE = 100;

/** One statement, or one read of a cursor, from its start until its end: what stops it, and what it waits for. */
export class RunningStatement implements Pausable {
  readonly sleep: Sleep = new Sleep();
  /** When its time is up, by `performance.now()`. */
  deadline: number;
  /** Once it is known to be a query or a write. */
  bound: BoundStatement | undefined;
  /** Once it has cancelled or terminated a session. */
  signals: SentSignals | undefined;
  isComputing = false;
  readonly #session: SessionState;
  #reason: DatabaseError | undefined;
  #wait: Wait | undefined;
  #turn: Turn | undefined;
  #attemptedAt = 0;
  #checkedAt = 0;

  /** `limit` is in milliseconds, and 0 for none. */
  constructor(session: SessionState, limit: number) {
    this.#session = session;
    this.deadline = limit > 0 ? performance.now() + limit : Infinity;
  }

  get store(): Store {
    return this.#session.instance.store;
  }

  get writes(): boolean {
    return !this.bound || writeCommandOf(this.bound) !== undefined;
  }

  /** Whether other sessions have run during its last attempt. */
  get hasPaused(): boolean {
    return this.#turn?.hasPaused === true;
  }

  /** The first reason stands. A statement that is computing hears of it at its next check. */
  stop(reason: DatabaseError): void {
    this.#reason ??= reason;
    this.#wait?.end();
    this.store.locks.wake(this.#session);
  }

  /** Lets a stopped statement go on, with no time limit. */
  carryOn(): void {
    this.#reason = undefined;
    this.deadline = Infinity;
  }

  mustStop(now: number): boolean {
    if (this.#reason) return true;
    const { isCancelled, patientUntil } = this.#session.client;
    if (now >= this.deadline) this.stop(timedOut());
    else if (isCancelled?.()) this.stop(cancelled());
    else if (now >= patientUntil && now >= this.#attemptedAt + GRACE) this.stop(abandoned());
    return this.#reason !== undefined;
  }

  throwIfStopped(): void {
    if (this.#reason) throw this.#reason;
  }

  /** Runs without waiting. It reads the clock only if something could stop it. */
  attempt<T>(work: () => T, canRestart = true): T {
    const { isCancelled, patientUntil, serveOthers } = this.#session.client;
    const isWatched = serveOthers || isCancelled || Math.min(this.deadline, patientUntil) < Infinity;
    if (isWatched) this.#attemptedAt = performance.now();
    this.#turn = serveOthers && new Turn(this, serveOthers, canRestart);
    this.isComputing = true;
    try {
      return watched(isWatched ? this.#check : undefined, work);
    } finally {
      this.isComputing = false;
      this.#turn?.wakeWaiters();
    }
  }

  /** Waits until `begin` calls back, and throws if it is stopped first. `begin` may give a way to call itself off. */
  *waitFor(begin: (end: () => void) => (() => void) | undefined): Steps<void> {
    this.throwIfStopped();
    this.#wait = new Wait();
    const callOff = begin(this.#wait.end);
    yield this.#wait;
    callOff?.();
    this.throwIfStopped();
  }

  readonly #check = (): boolean => {
    const now = performance.now();
    const isSoon = now - this.#checkedAt < CHECK_INTERVAL;
    this.#checkedAt = now;
    if (!this.mustStop(now)) this.#turn?.pauseIfDue(now);
    this.throwIfStopped();
    return isSoon;
  };
}
