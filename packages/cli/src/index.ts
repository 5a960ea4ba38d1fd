import { isMainThread, workerData } from 'node:worker_threads';
import { exitCodeOf, explainError } from './output/errors.ts';
import { programOf } from './program.ts';

/** `script` is the file that calls this. The REPL and the server run it again in a worker. */
export async function main(script: URL): Promise<void> {
  if (!isMainThread && workerData.job !== 'serve') return (await import('./repl/worker.ts')).work();
  // A reader such as `head` may leave early.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  // After a hang-up the terminal is gone, and a server has its state still to save.
  process.stderr.on('error', () => {});
  process.removeAllListeners('warning').on('warning', ({ name, message }) => {
    if (name !== 'ExperimentalWarning') process.stderr.write(`warning: ${message}\n`);
  });
  try {
    if (isMainThread) await programOf(script).parseAsync();
    else await (await import('./commands/serve.ts')).serveCommand(workerData.source, workerData.flags);
  } catch (error) {
    const text = explainError(error);
    if (text) process.stderr.write(`${text}\n`);
    process.exitCode = exitCodeOf(error);
  }
  // An app's module may have left a timer or a socket open.
  process.stdout.write('', () => process.exit());
}
