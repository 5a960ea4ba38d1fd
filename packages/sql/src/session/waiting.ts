import { Blocked, DatabaseError, type WaitLimit } from '@holorm/core';
import { millisecondsOf } from './known-settings.ts';
import type { SessionState } from './session-state.ts';

/**
 * Runs `attempt` until it meets no other session's lock. One that does is undone, though it keeps its locks, and is
 * run again from the start once a blocker lets go. The result is a promise only if there was a wait.
 */
export function withWaiting<T>(session: SessionState, attempt: () => T, waiting?: WaitTimers): T | Promise<T> {
  const { store } = session.instance;
  const block = session.enter();
  const [mark, counters, held] = [block.transaction.mark(), store.counters, session.advisory.held];
  try {
    const result = attempt();
    waiting?.stop();
    return result;
  } catch (signal) {
    if (!(signal instanceof Blocked)) {
      waiting?.stop();
      throw signal;
    }
    block.transaction.undo(mark);
    store.counters = counters;
    const timers = waiting ?? new WaitTimers(session);
    timers.waitWithin(signal.limit);
    const retry = (): T | Promise<T> => {
      if (session.block !== block || block.failure) return fail(interrupted());
      // It will take these again, and each grant counts.
      session.advisory.keepOnly(held);
      return withWaiting(session, attempt, timers);
    };
    const fail = (error: unknown): never => {
      timers.stop();
      throw error;
    };
    return store.locks.wait(session, signal).then(retry, fail);
  }
}

export function interrupted(): DatabaseError {
  return new DatabaseError('57014', 'canceling statement because the database was reset, restored or closed');
}

/** A longer delay would make `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** The only timers there are. They run while a statement waits, and only if a timeout applies. */
class WaitTimers {
  readonly #session: SessionState;
  readonly #stopStatementTimer: () => void;
  #lockTimer: { readonly limit: WaitLimit | undefined; stop(): void } | undefined;

  constructor(session: SessionState) {
    this.#session = session;
    this.#stopStatementTimer = after(this.#setting('statement_timeout'), () => this.#cancel('57014', 'statement'));
  }

  /** The time runs on from the last attempt, unless this one waits for a lock with another limit. */
  waitWithin(limit: WaitLimit | undefined): void {
    const running = this.#lockTimer;
    const key = limit?.advisoryKey;
    if (running && running.limit?.advisoryKey === key && running.limit?.milliseconds === limit?.milliseconds) return;
    running?.stop();
    const expire = (): void => (key === undefined ? this.#cancel('55P03', 'lock') : this.#session.advisory.giveUp(key));
    this.#lockTimer = { limit, stop: after(limit?.milliseconds ?? this.#setting('lock_timeout'), expire) };
  }

  stop(): void {
    this.#stopStatementTimer();
    this.#lockTimer?.stop();
    this.#session.advisory.endWaits();
  }

  #setting(name: string): number {
    return millisecondsOf(this.#session.settings.get(name)!) || Infinity;
  }

  #cancel(code: string, cause: string): void {
    const error = new DatabaseError(code, `canceling statement due to ${cause} timeout`);
    this.#session.instance.store.locks.interrupt(this.#session, error);
  }
}

/** Gives the way to call it off. */
function after(milliseconds: number, action: () => void): () => void {
  if (milliseconds > LONGEST_DELAY) return () => {};
  const timer = setTimeout(action, milliseconds);
  return () => clearTimeout(timer);
}
