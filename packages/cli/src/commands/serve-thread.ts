import { Worker } from 'node:worker_threads';
import { endBy, onEndingSignal } from '../output/signals.ts';
import type { ServeFlags } from './serve.ts';

interface ServeJob {
  readonly job: 'serve';
  readonly source: string;
  readonly flags: ServeFlags;
}

/**
 * Runs the server in a worker. Only the main thread hears signals, and it can't while it computes. The worker sends
 * its URL, and is sent each signal's name.
 */
export async function serveInThread(source: string, flags: ServeFlags, script: URL): Promise<void> {
  const workerData: ServeJob = { job: 'serve', source, flags };
  const worker = new Worker(script, { workerData, argv: process.argv.slice(2) });
  let first: NodeJS.Signals | undefined;
  let stopListening = (): void => {};
  worker.once('message', (url: string) => {
    // A terminal and npm each pass a signal on, so a second one must not cut the last save short.
    stopListening = onEndingSignal((signal) => {
      first ??= signal;
      worker.postMessage(signal);
    });
    console.log(url);
  });
  process.exitCode = await new Promise<number>((resolve, reject) => worker.once('exit', resolve).once('error', reject));
  stopListening();
  if (first && process.exitCode === 0) endBy(first);
}
