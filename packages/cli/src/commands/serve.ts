import { unwatchFile, watchFile } from 'node:fs';
import { savedNow } from '@holorm/files';
import { serve as listen, type ServeOptions } from '@holorm/server';
import { explainError } from '../output/errors.ts';
import { type Overrides, openSource } from '../source/source.ts';
import { KeptState } from './kept-state.ts';

export interface ServeFlags extends Overrides, Omit<ServeOptions, 'maxMessageBytes'> {
  readonly watch?: boolean;
  readonly state?: string;
  /** In milliseconds. */
  readonly resetEvery?: number;
}

const POLL_MILLISECONDS = 250;

const note = (text: string): void => void process.stderr.write(`${text}\n`);

export async function serve(source: string, flags: ServeFlags): Promise<void> {
  const { port, host, password, allowAnonymous, readOnly, maxConnections, resetEvery } = flags;
  const watched = new Set<string>();
  const state = flags.state === undefined ? undefined : new KeptState(flags.state);
  /** Saves, reloads and the last save take turns. */
  let turn: Promise<unknown> = Promise.resolve();
  const inTurn = (work: () => Promise<void>): void => {
    turn = turn.then(work).catch((error) => note(explainError(error)));
  };

  function onFile(file: string): void {
    // Polling outlasts an editor that replaces the file, and works on a container's mounts.
    if (flags.watch && watched.size < watched.add(file).size)
      watchFile(file, { interval: POLL_MILLISECONDS }, () => inTurn(reload));
  }
  const open = async () =>
    openSource(source, { ...flags, clock: flags.state && (await savedNow(flags.state)) }, onFile);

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
  const stopped = new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
  const timers = [
    state && setInterval(() => inTurn(() => state.saveNowAndThen(database)), POLL_MILLISECONDS),
    resetEvery &&
      setInterval(() => {
        database.reset();
        note('Reset.');
      }, resetEvery),
  ];
  console.log(server.url);

  await stopped;
  for (const timer of timers) clearInterval(timer);
  for (const file of watched) unwatchFile(file);
  const closed = server.close();
  await turn;
  await state?.save(database);
  await closed;
}
