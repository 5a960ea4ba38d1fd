import { DatabaseError } from '@holorm/core';
import { decodeUtf8, type Steps } from '@holorm/sql';
import type { Peer } from '../sockets/peer.ts';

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

/** Undefined at the end. A length is checked before its message is gathered. A connection's first has no type. */
export function* readMessage(peer: Peer, longest: number, isTyped = true): Steps<Message | undefined> {
  const head = yield* peer.read(isTyped ? 5 : 4);
  if (!head) return undefined;
  const length = head.readInt32BE(head.length - 4) - 4;
  if (length < 0) throw malformed('invalid message length');
  if (length > longest) throw malformed(`a message of ${length} bytes is over the limit of ${longest}`);
  const body = yield* peer.read(length);
  return body && new Message(isTyped ? String.fromCharCode(head[0]!) : '', body);
}
