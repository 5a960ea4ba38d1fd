import { execFile, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import type { HoloDatabase } from '@holorm/database';
import { type ServeOptions, serve } from '@holorm/server';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { mockOf, staffTables } from '../seed/support/staff-tables.ts';

export async function served(options: ServeOptions = {}, given?: HoloDatabase) {
  const database = given ?? (await mockOf(staffTables()));
  const server = await serve(database, { port: 0, ...options });
  onTestFinished(() => server.close());
  return { ...server, database };
}

export async function clientOf(url: string): Promise<pg.Client> {
  const client = new pg.Client(url).on('error', () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return client;
}

export const hasPsql = spawnSync('psql', ['--version']).status === 0;

export async function psql(url: string, ...commands: string[]): Promise<string> {
  const { stdout, stderr } = await promisify(execFile)('psql', [
    '-X',
    url,
    ...commands.flatMap((command) => ['-c', command]),
  ]).catch((failed) => failed);
  return stdout + stderr;
}

export const int16 = (n: number) => Buffer.from([n >> 8, n]);
export const int32 = (n: number) => Buffer.from([n >> 24, n >> 16, n >> 8, n]);

/** A string stands for itself with a NUL after it. */
export function frame(type: string, ...parts: (string | Buffer)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(`${part}\0`) : part)));
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}

/** A client that sends whatever bytes it is given. */
export async function rawClient(url: string, logsIn = true) {
  const { hostname, port, username, pathname } = new URL(url);
  const socket = connect(Number(port), hostname).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  let [buffer, isClosed] = [Buffer.alloc(0), false];
  socket.on('data', (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    socket.emit('news');
  });
  socket.on('close', () => {
    isClosed = true;
    socket.emit('news');
  });
  /** The answers up to the next ReadyForQuery, or to the end. */
  async function send(...frames: Buffer[]) {
    socket.write(Buffer.concat(frames));
    const messages: { type: string; body: Buffer }[] = [];
    while (messages.at(-1)?.type !== 'Z') {
      const end = buffer.length < 5 ? Infinity : 1 + buffer.readInt32BE(1);
      if (end > buffer.length && isClosed) break;
      if (end > buffer.length) await once(socket, 'news').catch(() => {});
      else {
        messages.push({ type: String.fromCharCode(buffer[0]), body: buffer.subarray(5, end) });
        buffer = buffer.subarray(end);
      }
    }
    return messages;
  }
  const greeting = logsIn
    ? await send(frame('', int32(196_608), 'user', username, 'database', pathname.slice(1), ''))
    : [];
  return { socket, send, greeting };
}
