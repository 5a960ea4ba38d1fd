import { setTimeout } from 'node:timers';

/** For a pool's housekeeping. It keeps no process alive, and a test's fake timers neither count nor run it. */
export function idleTimer(milliseconds: number, callback: () => void): () => void {
  const timer = setTimeout(callback, milliseconds).unref();
  return () => timer.close();
}
