import { Store, type StoreImage } from '@holorm/core';
import { Clock } from './clock.ts';
import { terminated } from './endings.ts';
import type { SessionRuntime } from './session-runtime.ts';
import { SessionState } from './session-state.ts';

/** One database as its sessions share it. */
export class Instance<Runtime extends SessionRuntime = SessionRuntime> {
  readonly runtime: Runtime;
  readonly store: Store;
  readonly clock: Clock = new Clock();
  readonly sessions: Set<SessionState> = new Set();
  rowsComputed = 0;
  #lastProcessId = 0;

  constructor(runtime: Runtime, image: StoreImage) {
    this.runtime = runtime;
    this.store = new Store(image);
  }

  /** A session that moves here from another database brings its process id. */
  addSession(processId: number = this.#lastProcessId + 1): SessionState {
    this.#lastProcessId = Math.max(this.#lastProcessId, processId);
    const session = new SessionState(this, processId);
    this.sessions.add(session);
    return session;
  }

  /** Stops a session's statement, or ends the session. False if none has that process id. */
  signal(processId: number, action: 'cancel' | 'terminate'): boolean {
    const target = [...this.sessions].find((session) => session.processId === processId);
    if (action === 'cancel') target?.cancel();
    else target?.terminate(terminated());
    return target !== undefined;
  }

  /** Fails every open transaction and waiting statement. O(sessions). */
  restore(image: StoreImage): void {
    for (const session of this.sessions) session.abort();
    this.store.restore(image);
  }

  close(): void {
    this.restore(this.runtime.pristine);
    for (const session of this.sessions) session.setBusy();
    this.sessions.clear();
    this.runtime.release();
  }
}
