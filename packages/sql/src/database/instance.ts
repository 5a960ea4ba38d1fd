import { Store, type StoreImage } from '@holorm/core';
import { Clock } from '../session/clock.ts';
import { SessionState } from '../session/session-state.ts';
import type { Lineage } from './lineage.ts';

/** One database as its sessions share it. */
export class Instance {
  readonly lineage: Lineage;
  readonly store: Store;
  readonly clock: Clock = new Clock();
  readonly sessions: Set<SessionState> = new Set();
  rowsComputed = 0;
  #lastProcessId = 0;

  constructor(lineage: Lineage, image: StoreImage) {
    this.lineage = lineage;
    this.store = new Store(image);
  }

  addSession(): SessionState {
    const session = new SessionState(this, ++this.#lastProcessId);
    this.sessions.add(session);
    return session;
  }

  /** Fails every open transaction and waiting statement. O(sessions). */
  restore(image: StoreImage): void {
    for (const session of this.sessions) session.abort();
    this.store.restore(image);
  }

  close(): void {
    this.restore(this.lineage.pristine);
    this.sessions.clear();
    this.lineage.release();
  }
}
