import { unwatchFile, watchFile } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { serve as listen, onEachMessage, type ServeOptions } from '@holorm/server';
import { explainError } from '../output/errors.ts';
import { type Overrides, openSource } from '../source/source.ts';
import { isTaken, KeptState } from './kept-state.ts';

export interface ServeFlags extends Overrides, Omit<ServeOptions, 'maxMessageBytes'> {
  readonly watch?: boolean;
  readonly state?: string;
  /** In milliseconds. */
  readonly resetEvery?: number;
}

const POLL_MILLISECONDS = 250;

const note = (text: string): void => void process.stderr.write(`${text}\n`);

/** Runs in the worker that `serveInThread` starts. */
export async function serveCommand(source: string, flags: ServeFlags): Promise<void> {
  const isWriter = !flags.readOnly || flags.resetEvery !== undefined;
  const state = flags.state === undefined ? undefined : new KeptState(flags.state, isWriter);
  await serveUntilStopped(source, flags, state).finally(() => state?.release());
}

async function serveUntilStopped(source: string, flags: ServeFlags, state: KeptState | undefined): Promise<void> {
  const { port, host, password, allowAnonymous, readOnly, maxConnections, resetEvery } = flags;
  const watched = new Set<string>();
  let stop: () => void;
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  /** Saves, reloads and the last save take turns. */
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<void>): void => {
    turn = turn.then(work).catch((error) => (isTaken(error) ? stop() : note(explainError(error))));
  };

  function onFile(file: string): void {
    // Polling outlasts an editor that replaces the file, and works on a container's mounts.
    if (flags.watch && watched.size < watched.add(file).size)
      watchFile(file, { interval: POLL_MILLISECONDS }, () => inTurn(reload));
  }
  const open = () => openSource(source, flags, onFile);

  async function reload(): Promise<void> {
    let next: typeof database | undefined;
    try {
      next = await open();
      await (state ? state.handOver(database, next, () => server.replace(next!)) : server.replace(next));
    } catch (error) {
      await next?.close();
      return note(`${explainError(error)}\nStill serving the last good version of ${source}.`);
    }
    await database.close();
    database = next;
    note(`Reloaded ${source}.`);
  }

  let database = await open();
  await state?.start(database);
  const server = await listen(database, { port, host, password, allowAnonymous, readOnly, maxConnections });
  onEachMessage(parentPort!, () => {
    // A statement that is computing must stop before anything else can happen.
    void server.close();
    stop();
  });
  const timers = [
    state && setInterval(() => inTurn(() => state.saveNowAndThen(database)), POLL_MILLISECONDS),
    resetEvery &&
      setInterval(() => {
        database.reset();
        note('Reset.');
      }, resetEvery),
  ];
  parentPort!.postMessage(server.url);

  await stopped;
  for (const timer of timers) clearInterval(timer);
  for (const file of watched) unwatchFile(file);
  const closed = server.close();
  await turn;
  await state?.saveLast(database);
  await closed;
}
