import { constants } from 'node:os';

/**
 * Those that end a process unless it listens, and after which it can still run. SIGUSR2 is what nodemon sends, and
 * SIGBREAK is Ctrl-Break on Windows. Node keeps SIGUSR1 for its debugger, and SIGPROF is the profiler's.
 */
const ENDING = 'INT TERM HUP QUIT USR2 BREAK ALRM VTALRM XCPU PWR STKFLT ABRT'.split(' ');

/** Calls `listener` for each signal that would end the process. Gives a way to stop listening. */
export function onEndingSignal(listener: (signal: NodeJS.Signals) => void): () => void {
  // Elsewhere, SIGIO is ignored.
  const names = [...ENDING, ...(process.platform === 'linux' ? ['IO'] : [])].map((name) => `SIG${name}`);
  const signals = names.filter((name) => name in constants.signals) as NodeJS.Signals[];
  for (const signal of signals) process.on(signal, listener);
  return () => {
    for (const signal of signals) process.off(signal, listener);
  };
}

/** A supervisor such as nodemon restarts a process only if it ended by the signal that it was sent. */
export function endBy(signal: NodeJS.Signals): void {
  const isPlainStop = signal === 'SIGINT' || signal === 'SIGTERM';
  if (!isPlainStop && process.platform !== 'win32') process.kill(process.pid, signal);
}
