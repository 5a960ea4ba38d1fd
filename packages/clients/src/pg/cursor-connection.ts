import { EventEmitter } from 'node:events';
import { unsupported } from '@holorm/core';
import type { ResultCursor, Session } from '@holorm/sql';
import type { PgEnvironment } from './environment.ts';
import { encodeParameters } from './parameters.ts';
import { describeFields, type FieldDescription } from './result.ts';
import { toServerError } from './server-error.ts';

/** An object that drives the protocol itself, as those of `pg-cursor` and `pg-query-stream` do. */
export interface Submittable {
  /** Where `pg` puts the client's parsers. */
  _result?: { _types?: unknown };
  callback?: unknown;
  submit(connection: CursorConnection): unknown;
  handleRowDescription(message: { fields: FieldDescription[] }): void;
  handleDataRow(message: { fields: (string | null)[] }): void;
  handlePortalSuspended(connection: CursorConnection): void;
  handleCommandComplete(message: { text: string }, connection: CursorConnection): void;
  handleReadyForQuery(connection: CursorConnection): void;
  handleError(error: Error, connection?: CursorConnection): void;
}

/**
 * The messages of the extended protocol that a cursor sends, answered from one session's cursor. As on the wire, each
 * is answered after the call that sent it returns, in order, and after an error all are skipped until `sync`.
 */
export class CursorConnection extends EventEmitter {
  readonly #session: Session;
  readonly #submittable: Submittable;
  readonly #environment: PgEnvironment;
  #messages: Promise<void> = Promise.resolve();
  #state: 'open' | 'failed' | 'finished' = 'open';
  #finish: () => void = () => {};
  #text = '';
  #cursor: ResultCursor | undefined;

  constructor(session: Session, submittable: Submittable, environment: PgEnvironment) {
    super();
    this.#session = session;
    this.#submittable = submittable;
    this.#environment = environment;
  }

  /** Resolves when the session is free for its next query. */
  run(): Promise<void> {
    return new Promise((resolve) => {
      this.#finish = resolve;
      try {
        if (!('read' in this.#submittable)) throw unsupported('query objects other than cursors and streams');
        this.#submittable.submit(this);
      } catch (error) {
        this.abort(toServerError(error, this.#environment));
      }
    });
  }

  abort(error: Error): void {
    if (this.#state === 'finished') return;
    this.#end();
    this.#submittable.handleError(error, this);
  }

  query(): never {
    throw unsupported('COPY and other query objects that use the simple protocol');
  }

  parse({ text }: { text: string }): void {
    this.#text = text;
  }

  bind({ values }: { values?: readonly unknown[] | null }): void {
    this.#enqueue(async () => {
      const parameters = encodeParameters(values ?? [], this.#environment.defaults);
      this.#cursor = await this.#session.openCursor(this.#text, parameters);
    });
  }

  describe(): void {
    this.#enqueue(() => {
      const message = { fields: describeFields(this.#cursor!.fields) };
      this.#submittable.handleRowDescription(message);
      this.emit('rowDescription', message);
    });
  }

  execute({ rows: wanted }: { rows?: number }): void {
    this.#enqueue(() => {
      const cursor = this.#cursor!;
      const rows = cursor.read(wanted || Number.POSITIVE_INFINITY);
      for (const row of rows) {
        const fields = row.map((value, i) => (value === null ? null : cursor.fields[i]!.type.format(value)));
        this.#submittable.handleDataRow({ fields });
      }
      if (wanted && rows.length === wanted) this.#submittable.handlePortalSuspended(this);
      else this.#submittable.handleCommandComplete({ text: `SELECT ${rows.length}` }, this);
    });
  }

  /** Nothing is buffered. */
  flush(): void {}

  /** The `sync` that follows closes the cursor. */
  close(): void {}

  sync(): void {
    this.#messages = this.#messages.then(() => {
      if (this.#state === 'open') this.#submittable.handleReadyForQuery(this);
      this.#end();
      this.#announceReady();
    });
  }

  /** A cursor that is closed after an error sends no second `sync`, yet waits for this event. */
  override once(event: string | symbol, listener: () => void): this {
    super.once(event, listener);
    if (event === 'readyForQuery' && this.#state === 'finished') void this.#messages.then(() => this.#announceReady());
    return this;
  }

  #announceReady(): void {
    this.emit('readyForQuery');
  }

  #enqueue(step: () => void | Promise<void>): void {
    this.#messages = this.#messages.then(async () => {
      try {
        if (this.#state === 'open') await step();
      } catch (error) {
        this.#state = 'failed';
        this.#submittable.handleError(toServerError(error, this.#environment), this);
      }
    });
  }

  #end(): void {
    this.#state = 'finished';
    this.#cursor?.close();
    this.#cursor = undefined;
    this.#finish();
  }
}
