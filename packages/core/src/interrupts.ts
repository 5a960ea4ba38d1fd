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

/** Why rows are being read, in words for an error. */
interface Reason {
  readonly table: string;
  readonly cause: string;
  readonly remedy: string;
}

/** Counts the rows that a statement looks at, and throws at its limit. */
interface Meter {
  visit(reason: () => Reason): void;
}

/** The work that `watched` is running, if any. */
let running: { readonly serial: number; meter?: Meter } | undefined;
let serials = 0;

/** Until the running work ends, the rows that its cells are computed from count against `meter`. */
export function meterInputRows(meter: Meter): void {
  if (running) running.meter = meter;
}

/** A cell that is computed from many rows calls this for each of them. */
export function countInputRow(reason: () => Reason): void {
  if (running?.meter) running.meter.visit(reason);
  else checkInterrupts();
}

/** Differs from one statement to the next, and is 0 between them. */
export const statementSerial = (): number => running?.serial ?? 0;

/** Runs `work` under that watcher, or under none. */
export function watched<T>(by: Watcher | undefined, work: () => T): T {
  const outer = watcher;
  const paused = running;
  running = { serial: ++serials };
  watcher = by;
  stride = 1;
  stepsLeft = 0;
  try {
    return work();
  } finally {
    watcher = outer;
    running = paused;
  }
}
