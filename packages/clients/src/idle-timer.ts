import { setTimeout } from 'node:timers';

export interface IdleTimer {
  /** Starts it again, which costs less than a new one. */
  refresh(): unknown;
  close(): unknown;
}

/** For a pool's housekeeping. It keeps no process alive, and a test's fake timers neither count nor run it. */
export function idleTimer(milliseconds: number, callback: () => void): IdleTimer {
  return setTimeout(callback, milliseconds).unref();
}
