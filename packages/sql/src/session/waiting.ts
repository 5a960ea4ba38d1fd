import { Blocked, DatabaseError } from '@holorm/core';
import { millisecondsOf } from './known-settings.ts';
import type { SessionState } from './session-state.ts';

/**
 * Runs `attempt` until it meets no other session's lock. One that does is undone, though it keeps its locks, and is
 * run again from the start once a blocker lets go. The result is a promise only if there was a wait.
 */
export function withWaiting<T>(session: SessionState, attempt: () => T, stop?: () => void): T | Promise<T> {
  const { store } = session.instance;
  const block = session.enter();
  const [mark, counters, held] = [block.transaction.mark(), store.counters, session.advisory.held];
  try {
    const result = attempt();
    stop?.();
    return result;
  } catch (signal) {
    if (!(signal instanceof Blocked)) {
      stop?.();
      throw signal;
    }
    block.transaction.undo(mark);
    store.counters = counters;
    const stopTimer = stop ?? startTimer(session);
    const retry = (): T | Promise<T> => {
      if (session.block !== block || block.failure) return fail(interrupted());
      // It will take these again, and each grant counts.
      session.advisory.keepOnly(held);
      return withWaiting(session, attempt, stopTimer);
    };
    const fail = (error: unknown): never => {
      stopTimer();
      throw error;
    };
    return store.locks.wait(session, signal).then(retry, fail);
  }
}

export function interrupted(): DatabaseError {
  return new DatabaseError('57014', 'canceling statement because the database was reset, restored or closed');
}

/** The only timer there is, and only for a session that has asked for a timeout. Gives the way to stop it. */
function startTimer(session: SessionState): () => void {
  const [lock, statement] = ['lock_timeout', 'statement_timeout'].map(
    (name) => millisecondsOf(session.settings.get(name)!) || Infinity,
  ) as [number, number];
  if (Math.min(lock, statement) === Infinity) return () => {};
  const [code, cause] = lock < statement ? ['55P03', 'lock'] : ['57014', 'statement'];
  const error = new DatabaseError(code, `canceling statement due to ${cause} timeout`);
  const timer = setTimeout(() => session.instance.store.locks.interrupt(session, error), Math.min(lock, statement));
  return () => clearTimeout(timer);
}
