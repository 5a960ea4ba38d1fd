import { createRequire } from 'node:module';
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import { WARNING_NAME } from '@holorm/core';
import { Peer } from './peer.ts';
import { type Binding, type RelayCommand, type RelayEvent, relay } from './relay.ts';
import { onEachMessage } from './scheduler.ts';

export interface Listener {
  readonly port: number;
  /** Takes no more clients, and resolves once the sockets that are open have closed. */
  close(): Promise<void>;
}

/** Rejects with the system's error. `onPeer` may be called from within a long statement. */
export function listen(binding: Binding, onPeer: (peer: Peer) => void): Promise<Listener> {
  const { port1: channel, port2: theirs } = new MessageChannel();
  const peers = new Map<number, Peer>();
  const command = (message: RelayCommand): void => channel.postMessage(message);
  const closed = new Promise<void>((resolve) => channel.once('close', resolve));
  const close = (): Promise<void> => {
    command({ kind: 'close' });
    return closed;
  };
  return new Promise((resolve, reject) => {
    onEachMessage(channel, (event: RelayEvent) => {
      if (event.kind === 'listening') return resolve({ port: event.port, close });
      if (event.kind === 'failed') return reject(Object.assign(new Error(event.message), { code: event.code }));
      if (event.kind === 'open') onPeer(peers.set(event.id, new Peer(event.id, command)).get(event.id)!);
      else peers.get(event.id)!.hear(event);
      if (event.kind === 'close') peers.delete(event.id);
    });
    startRelay(theirs, binding)?.once('error', reject);
  });
}

/** A bundle leaves the thread's script behind, and Node's permissions may forbid threads. The relay then runs here. */
function startRelay(channel: MessagePort, binding: Binding): Worker | undefined {
  try {
    const script = createRequire(import.meta.url).resolve('#socket-thread');
    return new Worker(script, { workerData: { channel, binding }, transferList: [channel], execArgv: [] });
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0];
    process.emitWarning(
      `Holorm's server has no thread for its sockets (${cause}), so a long statement will hold up the other clients. ` +
        "Mark 'holorm' as external for your bundler, and allow worker threads.",
      WARNING_NAME,
    );
    return void relay(channel, binding);
  }
}
