import { Blocked, type WaitLimit } from '@holorm/core';
import { lockTimedOut, timedOut } from './endings.ts';
import { RunningStatement } from './running-statement.ts';
import type { SessionState } from './session-state.ts';
import { SleepPending } from './sleep.ts';
import type { Steps } from './steps.ts';
import { after } from './timers.ts';
import { Postponed } from './turn.ts';

/**
 * Runs `work` until nothing is in its way, for at most `limit` milliseconds if that is not 0. An attempt that meets
 * another session's lock is undone, though it keeps its locks, and is run again from the start once a blocker lets go.
 */
export function* withWaiting<T>(session: SessionState, work: () => T, limit = 0): Steps<T> {
  const { store } = session.instance;
  const running = new RunningStatement(session, limit);
  const { held } = session.advisory;
  let waits: Waits | undefined;
  session.running = running;
  try {
    for (;;) {
      const { transaction } = session.enter();
      const [mark, counters] = [transaction.mark(), store.counters];
      let outcome: { readonly result: T } | { readonly signal: unknown };
      running.sleep.startAttempt();
      running.signals?.startAttempt();
      try {
        outcome = { result: running.attempt(work) };
        if (!(running.sleep.owed > 0)) return outcome.result;
      } catch (signal) {
        outcome = { signal };
      }
      waits ??= new Waits(session, running);
      const signal = 'signal' in outcome ? outcome.signal : undefined;
      if (signal instanceof Blocked || signal instanceof Postponed || signal instanceof SleepPending) {
        transaction.undo(mark);
        // Others may have drawn from the counters during a pause.
        if (!running.hasPaused) store.counters = counters;
        yield* signal instanceof SleepPending ? waits.sleep() : waits.behind(signal);
      } else if (running.sleep.owed > 0 && !(yield* waits.sleep())) transaction.undo(mark);
      else if ('result' in outcome) return outcome.result;
      else throw signal;
      // It will take these again, and each grant counts.
      session.advisory.keepOnly(held);
    }
  } finally {
    session.running = undefined;
    waits?.end();
  }
}

/** One statement's waits. Their timers start with the first, and only if a timeout applies. */
class Waits {
  readonly #session: SessionState;
  readonly #running: RunningStatement;
  #stopStatementTimer: (() => void) | undefined;
  #lockTimer: { readonly limit: WaitLimit | undefined; stop(): void } | undefined;

  constructor(session: SessionState, running: RunningStatement) {
    this.#session = session;
    this.#running = running;
  }

  *behind(signal: Blocked | Postponed): Steps<void> {
    if (signal instanceof Postponed) return yield* this.#wait((end) => void signal.behind.addWaiter(end));
    const { locks } = this.#session.instance.store;
    this.#limitLockWait(signal.limit);
    yield* this.#wait((resume) => {
      locks.wait(this.#session, { by: signal.by, resume, fail: (error) => this.#running.stop(error) });
      return undefined;
    });
  }

  /** False if the statement was woken early, and has to run again to say so. */
  *sleep(): Steps<boolean> {
    const { sleep } = this.#running;
    try {
      // A timer may fire up to a millisecond early.
      yield* this.#wait((end) => after(Math.ceil(sleep.owed) + 1, 'sleep', end));
      sleep.pay();
      return true;
    } catch (error) {
      if (!sleep.isLight) throw error;
      sleep.wake();
      this.#stopStatementTimer?.();
      this.#running.carryOn();
      return false;
    }
  }

  end(): void {
    this.#stopStatementTimer?.();
    this.#lockTimer?.stop();
    this.#session.advisory.endWaits();
  }

  #wait(begin: Parameters<RunningStatement['waitFor']>[0]): Steps<void> {
    const left = Math.max(0, Math.ceil(this.#running.deadline - performance.now()));
    this.#stopStatementTimer ??= after(left, 'timeout', () => this.#running.stop(timedOut()));
    if (this.#session.client.hasLeft) this.#session.cancel();
    return this.#running.waitFor(begin);
  }

  /** The time runs on from the last attempt, unless this one waits for a lock with another limit. */
  #limitLockWait(limit: WaitLimit | undefined): void {
    const timer = this.#lockTimer;
    const key = limit?.advisoryKey;
    if (timer && timer.limit?.advisoryKey === key && timer.limit?.milliseconds === limit?.milliseconds) return;
    timer?.stop();
    const { settings, advisory } = this.#session;
    const expire = (): void => (key === undefined ? this.#running.stop(lockTimedOut()) : advisory.giveUp(key));
    const milliseconds = limit?.milliseconds ?? (settings.milliseconds('lock_timeout') || Infinity);
    this.#lockTimer = { limit, stop: after(milliseconds, 'timeout', expire) };
  }
}
