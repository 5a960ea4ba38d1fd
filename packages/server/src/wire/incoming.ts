import type { Socket } from 'node:net';
import { DatabaseError } from '@holorm/core';
import { decodeUtf8 } from '@holorm/sql';

/** An error that ends the connection. */
export function fatal(code: string, message: string): DatabaseError {
  return Object.assign(new DatabaseError(code, message), { severity: 'FATAL' });
}

export const malformed = (what: string): DatabaseError => fatal('08P01', what);

/** Reads one message's fields, and refuses to read past its end. */
export class Message {
  readonly type: string;
  readonly #body: Buffer;
  #at = 0;

  constructor(type: string, body: Buffer) {
    this.type = type;
    this.#body = body;
  }

  bytes(count: number = this.#body.length - this.#at): Buffer {
    if (count < 0 || this.#at + count > this.#body.length) throw malformed('insufficient data left in message');
    this.#at += count;
    return this.#body.subarray(this.#at - count, this.#at);
  }

  int16(): number {
    return this.bytes(2).readUInt16BE();
  }

  int32(): number {
    return this.bytes(4).readInt32BE();
  }

  text(): string {
    const end = this.#body.indexOf(0, this.#at);
    if (end < 0) throw malformed('invalid string in message');
    return decodeUtf8(this.bytes(end + 1 - this.#at).subarray(0, -1));
  }

  /** As many items as the count before them says. */
  list<T>(read: () => T): T[] {
    return Array.from({ length: this.int16() }, read);
  }

  /** Bytes after their length, or null for a length of -1. */
  sized(): Buffer | null {
    const length = this.int32();
    return length === -1 ? null : this.bytes(length);
  }
}

/** Past this, a client that sends faster than it is served has to wait. */
const READ_AHEAD = 1 << 20;

/** Cuts a socket's bytes into messages. A length is checked before its message is gathered. */
export class Incoming {
  /** The client will send no more. */
  hasEnded = false;
  readonly #socket: Socket;
  #chunks: Buffer[] = [];
  #size = 0;
  #wanted = 0;
  #wake: (() => void) | undefined;

  constructor(socket: Socket, onEnd: () => void) {
    this.#socket = socket;
    socket.on('data', (chunk: Buffer) => {
      this.#chunks.push(chunk);
      this.#size += chunk.length;
      if (this.#size >= this.#wanted) this.#wake?.();
      if (this.#size > Math.max(READ_AHEAD, this.#wanted)) socket.pause();
    });
    for (const event of ['end', 'close']) {
      socket.on(event, () => {
        this.hasEnded = true;
        this.#wake?.();
        onEnd();
      });
    }
  }

  /** Undefined at the end. The first message of a connection has no type. */
  async next(longest: number, isTyped = true): Promise<Message | undefined> {
    const head = await this.#take(isTyped ? 5 : 4);
    if (!head) return undefined;
    const length = head.readInt32BE(head.length - 4) - 4;
    if (length < 0) throw malformed('invalid message length');
    if (length > longest) throw malformed(`a message of ${length} bytes is over the limit of ${longest}`);
    const body = await this.#take(length);
    return body && new Message(isTyped ? String.fromCharCode(head[0]!) : '', body);
  }

  async #take(count: number): Promise<Buffer | undefined> {
    this.#wanted = count;
    while (this.#size < count && !this.hasEnded) {
      this.#socket.resume();
      await new Promise<void>((wake) => {
        this.#wake = wake;
      });
    }
    if (this.#size < count || this.#socket.destroyed) return undefined;
    if ((this.#chunks[0]?.length ?? -1) < count) this.#chunks = [Buffer.concat(this.#chunks)];
    const first = this.#chunks[0]!;
    this.#chunks[0] = first.subarray(count);
    this.#size -= count;
    return first.subarray(0, count);
  }
}
