// A statement's promise settles with no I/O, so a loop of them would keep timers and sockets waiting for ever.
// Work is counted, not timed, so that a program interleaves in the same way on every run.

const ROWS_PER_STATEMENT = 256;
/** After this many statements, we ask to hear of the event loop's next turn. */
const WATCH_FROM = 16;
/** After this many more with no turn, results wait for it. A shorter burst never does. */
const LONGEST_BURST = 64;

let statements = 0;
let turn: Promise<void> | undefined;

/** Counts a statement that computed so many rows. Its result must wait for the promise, if there is one. */
export function yieldIfDue(rowsComputed = 0): Promise<void> | undefined {
  statements += 1 + rowsComputed / ROWS_PER_STATEMENT;
  if (turn) return statements > LONGEST_BURST ? turn : undefined;
  if (statements < WATCH_FROM) return undefined;
  statements = 0;
  turn = nextTurn().then(() => {
    statements = 0;
    turn = undefined;
  });
  return undefined;
}

/** Fake timers replace `setTimeout` and `setImmediate`, but neither of these. */
export function nextTurn(): Promise<void> {
  const timers = globalThis.process?.getBuiltinModule?.('node:timers/promises');
  if (timers) return timers.scheduler.yield();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
