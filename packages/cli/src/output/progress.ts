import { HoloError } from '@holorm/core';
import type { Progress } from '@holorm/files';
import progress from 'cli-progress';
import { printable } from './printable.ts';
import { onEndingSignal } from './signals.ts';

const MILLISECONDS_A_LINE = 5000;

const formatCount = (count: number): string => Math.round(count).toLocaleString('en-US');

function duration(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)}s`;
  return seconds < 6000 ? `${Math.ceil(seconds / 60)}m` : `${formatCount(seconds / 3600)}h`;
}

export interface Watch {
  readonly signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** Runs a job that a signal aborts. Its progress goes to stderr: a bar on a terminal, and otherwise a line now and then. */
export async function watching<T>(
  job: (watch: Watch) => Promise<T>,
  unit = 'rows',
  aftermath = 'What was begun has been undone.',
): Promise<T> {
  const stop = new AbortController();
  const stopListening = onEndingSignal(() => {
    stopListening();
    stop.abort(new HoloError('INTERRUPTED', `Interrupted. ${aftermath}`));
  });
  const bar =
    process.stderr.isTTY && !process.env.CI
      ? new progress.SingleBar(
          { format: '{bar} {percentage}% {status}', barsize: 20, clearOnComplete: true },
          progress.Presets.shades_classic,
        )
      : undefined;
  const begun = performance.now();
  let last: { table: string; at: number } | undefined;
  function onProgress({ table, rowsDone, rowsTotal }: Progress): void {
    const at = performance.now();
    const rate = (1000 * rowsDone) / (at - begun);
    const status = `${printable(table)}: ${formatCount(rowsDone)} of ${formatCount(rowsTotal)} ${unit}, ${formatCount(rate)} ${unit}/s, ${duration((rowsTotal - rowsDone) / rate)} left`;
    bar?.update(rowsDone, { status });
    if (last && (bar || (table === last.table && at - last.at < MILLISECONDS_A_LINE))) return;
    last = { table, at };
    if (bar) bar.start(rowsTotal, rowsDone, { status });
    else process.stderr.write(`${status}\n`);
  }
  try {
    return await job({ signal: stop.signal, onProgress });
  } finally {
    bar?.stop();
    stopListening();
  }
}
