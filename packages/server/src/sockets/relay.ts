import { type AddressInfo, createServer, type Socket } from 'node:net';
import type { MessagePort } from 'node:worker_threads';

export interface Binding {
  readonly port: number;
  readonly address: string;
  readonly mostSockets: number;
}

/** What the relay tells of the socket with that id. */
export type SocketEvent =
  | { readonly kind: 'open' | 'paused' | 'written' | 'end' | 'close'; readonly id: number }
  | { readonly kind: 'data'; readonly id: number; readonly bytes: Uint8Array };

export type RelayEvent =
  | SocketEvent
  | { readonly kind: 'listening'; readonly port: number }
  | { readonly kind: 'failed'; readonly code: string | undefined; readonly message: string };

export type RelayCommand =
  | { readonly kind: 'write'; readonly id: number; readonly bytes: Uint8Array; readonly confirm: boolean }
  | { readonly kind: 'resume' | 'end'; readonly id: number }
  | { readonly kind: 'close' };

/** A socket pauses after each such stretch of bytes, until it is told to resume. */
const STRETCH = 1 << 20;
const PARTING_MILLISECONDS = 1000;

/** Listens, and passes bytes between the sockets and `channel`, which it closes when it has stopped. */
export function relay(channel: MessagePort, { port, address, mostSockets }: Binding): void {
  const sockets = new Map<number, Socket>();
  const tell = (event: RelayEvent): void => channel.postMessage(event);
  let lastId = 0;

  function accept(socket: Socket): void {
    const id = ++lastId;
    let passed = 0;
    sockets.set(id, socket);
    tell({ kind: 'open', id });
    socket.on('data', (bytes: Buffer) => {
      tell({ kind: 'data', id, bytes });
      passed += bytes.length;
      if (passed < STRETCH) return;
      passed = 0;
      socket.pause();
      tell({ kind: 'paused', id });
    });
    socket.on('error', () => socket.destroy());
    socket.on('end', () => tell({ kind: 'end', id }));
    socket.on('close', () => {
      sockets.delete(id);
      tell({ kind: 'close', id });
    });
  }

  function obey(command: RelayCommand): void {
    if (command.kind === 'close') return void (server.listening && server.close(() => channel.close()));
    const { id } = command;
    const socket = sockets.get(id);
    if (!socket) return;
    if (command.kind === 'write') socket.write(command.bytes, () => command.confirm && tell({ kind: 'written', id }));
    else if (command.kind === 'resume') socket.resume();
    else {
      socket.end();
      setTimeout(() => socket.destroy(), PARTING_MILLISECONDS).unref();
    }
  }

  function fail({ code, message }: NodeJS.ErrnoException): void {
    // A failure to accept one client is no reason to stop.
    if (server.listening) return;
    tell({ kind: 'failed', code, message });
    channel.close();
  }

  const server = createServer(
    { allowHalfOpen: true, noDelay: true, keepAlive: true, keepAliveInitialDelay: 30_000 },
    accept,
  );
  server.maxConnections = mostSockets;
  channel.on('message', obey);
  try {
    server.on('error', fail).listen(port, address, () => {
      tell({ kind: 'listening', port: (server.address() as AddressInfo).port });
    });
  } catch (error) {
    fail(error as Error);
  }
}
