/** Cheap steps between two calls of the watcher, at most. */
const LONGEST_STRIDE = 64;

/**
 * Is called now and then during a statement's work. It may throw to stop it, or run other sessions' statements before
 * it returns. It tells whether it has been called sooner than it needs to be.
 */
export type Watcher = () => boolean;

let watcher: Watcher | undefined;
let stride = 1;
let stepsLeft = 0;

/** Every loop that can be long calls this, at a point where shared caches are whole. Unwatched, it costs one test. */
export function checkInterrupts(steps = 1): void {
  if (watcher === undefined) return;
  stepsLeft -= steps;
  if (stepsLeft > 0) return;
  stride = watcher() ? Math.min(2 * stride, LONGEST_STRIDE) : 1;
  stepsLeft = stride;
}

/** Whether it pays to take a slower way that can be interrupted. */
export const isWatched = (): boolean => watcher !== undefined;

/** Runs `work` under that watcher, or under none. */
export function watched<T>(by: Watcher | undefined, work: () => T): T {
  const outer = watcher;
  watcher = by;
  stride = 1;
  stepsLeft = 0;
  try {
    return work();
  } finally {
    watcher = outer;
  }
}
