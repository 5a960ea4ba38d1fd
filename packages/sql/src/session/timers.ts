/** A longer delay would make `setTimeout` fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

type Timers = Pick<typeof globalThis, 'setTimeout' | 'clearTimeout'>;

/** Taken before a test can fake them. */
const { setTimeout, clearTimeout } = globalThis.process?.getBuiltinModule?.('node:timers') ?? globalThis;
const REAL = { setTimeout: setTimeout.bind(globalThis), clearTimeout: clearTimeout.bind(globalThis) } as Timers;

/** When each action is due. */
const pending = new Map<() => void, number>();

const NOTHING = (): void => {};

/**
 * Gives the way to call it off. A `timeout` follows fake timers, so that a test can let it run out. The others keep
 * real time, as a server would, and an `idle` one keeps no process alive.
 */
export function after(milliseconds: number, kind: 'timeout' | 'sleep' | 'idle', action: () => void): () => void {
  if (milliseconds > LONGEST_DELAY) return NOTHING;
  const timers = kind === 'timeout' ? globalThis : REAL;
  const callOff = (): void => {
    pending.delete(fire);
    timers.clearTimeout(timer);
  };
  const fire = (): void => {
    callOff();
    action();
  };
  const timer = timers.setTimeout(fire, milliseconds);
  if (kind === 'idle') Object(timer).unref?.();
  pending.set(fire, performance.now() + milliseconds);
  return callOff;
}

/** For a caller that keeps the event loop from turning. */
export function runDueTimers(): void {
  const now = performance.now();
  for (const [fire, due] of pending) if (due <= now) fire();
}
