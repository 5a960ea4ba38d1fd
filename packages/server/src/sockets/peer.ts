import { type Steps, Wait } from '@holorm/sql';
import type { RelayCommand, SocketEvent } from './relay.ts';

/** Past this, a client that sends faster than it is served has to wait. */
const READ_AHEAD = 1 << 20;
/** After so many bytes, a writer waits until the client has taken them. */
const WRITE_AHEAD = 1 << 18;

/** A client's socket, which the relay holds. One task reads and writes it. */
export class Peer {
  /** Is called when the client will send no more. */
  onEnd: () => void = () => {};
  readonly #id: number;
  readonly #command: (command: RelayCommand) => void;
  #chunks: Buffer[] = [];
  #size = 0;
  #wanted = 0;
  #unconfirmed = 0;
  #isPaused = false;
  #state: 'open' | 'ended' | 'dropped' = 'open';
  #wait: Wait | undefined;

  constructor(id: number, command: (command: RelayCommand) => void) {
    this.#id = id;
    this.#command = command;
  }

  get isDropped(): boolean {
    return this.#state === 'dropped';
  }

  hear(event: SocketEvent): void {
    if (event.kind === 'data' && !this.isDropped) {
      this.#chunks.push(Buffer.from(event.bytes.buffer, event.bytes.byteOffset, event.bytes.length));
      this.#size += event.bytes.length;
    } else if (event.kind === 'paused') this.#isPaused = true;
    else if (event.kind === 'written') this.#unconfirmed = 0;
    else if (event.kind === 'end' || event.kind === 'close') {
      if (!this.isDropped) this.#state = event.kind === 'end' ? 'ended' : 'dropped';
      this.onEnd();
    }
    this.#resumeIfThereIsRoom();
    this.#wait?.end();
  }

  /** Undefined if they will never come. */
  *read(count: number): Steps<Buffer | undefined> {
    this.#wanted = count;
    this.#resumeIfThereIsRoom();
    while (this.#size < count && this.#state === 'open') yield this.#nextEvent();
    if (this.#size < count || this.isDropped) return undefined;
    if ((this.#chunks[0]?.length ?? -1) < count) this.#chunks = [Buffer.concat(this.#chunks)];
    const first = this.#chunks[0]!;
    this.#chunks[0] = first.subarray(count);
    this.#size -= count;
    return first.subarray(0, count);
  }

  /** Returns once the client has room for more. */
  *write(bytes: Buffer): Steps<void> {
    this.#unconfirmed += bytes.length;
    // A small Buffer is a view of a large pool, all of which would be sent.
    const own = new Uint8Array(bytes);
    this.#command({ kind: 'write', id: this.#id, bytes: own, confirm: this.#unconfirmed > WRITE_AHEAD });
    while (this.#unconfirmed > WRITE_AHEAD && !this.isDropped) yield this.#nextEvent();
  }

  /** From now on nothing is read, and nothing waits for the client. */
  drop(): void {
    this.#state = 'dropped';
    this.#wait?.end();
  }

  end(): void {
    this.#command({ kind: 'end', id: this.#id });
  }

  #nextEvent(): Wait {
    this.#wait = new Wait();
    return this.#wait;
  }

  #resumeIfThereIsRoom(): void {
    if (!this.#isPaused || this.#size > Math.max(READ_AHEAD, this.#wanted)) return;
    this.#isPaused = false;
    this.#command({ kind: 'resume', id: this.#id });
  }
}
