import { EventEmitter } from 'node:events';
import { type Field, unsupported, type Value } from '@holorm/core';
import { drive, type Session, yieldIfDue } from '@holorm/sql';
import { refused } from '../refusals.ts';
import type { PgEnvironment } from './environment.ts';
import { assertTextFormat, encodeParameters } from './parameters.ts';
import { commandTag, type ParsedStatement, Portal, prepareStatement, revalidate } from './portal.ts';
import { describeFields, type FieldDescription } from './result.ts';
import { toServerError } from './server-error.ts';

/** An object that drives the protocol itself: a `pg.Query`, a cursor or a query stream. */
export interface Submittable {
  /** Where `pg` puts the client's parsers. */
  _result?: { _types?: unknown };
  binary?: unknown;
  callback?: unknown;
  query_timeout?: number;
  /** Gives an error if it has sent nothing. */
  submit(connection: ProtocolConnection): unknown;
  handleRowDescription(message: { fields: FieldDescription[] }): void;
  handleDataRow(message: { fields: (string | null)[] }): void;
  handlePortalSuspended(connection: ProtocolConnection): void;
  handleCommandComplete(message: { text: string }, connection: ProtocolConnection): void;
  handleEmptyQuery(connection: ProtocolConnection): void;
  handleReadyForQuery(connection: ProtocolConnection): void;
  handleError(error: Error, connection?: ProtocolConnection): void;
}

interface Bind {
  readonly statement?: string;
  readonly values?: readonly unknown[] | null;
  readonly binary?: unknown;
}

/**
 * The messages that one submittable sends, answered from a session once its turn has come. As on the wire, each is
 * answered after the call that sent it returns, in order, and after an error all are skipped until `sync`.
 */
export class ProtocolConnection extends EventEmitter {
  /** `pg.Query` looks here for the text of a statement that it need not parse again. */
  readonly parsedStatements: Record<string, string>;
  readonly submittedNamedStatements: Record<string, string> = Object.create(null);
  /** Stands for the socket, which only a COPY TO stream would take over. */
  readonly stream: object = { listeners: refused('COPY'), read: () => null };
  readonly #submittable: Submittable;
  readonly #environment: PgEnvironment;
  readonly #named: Map<string, ParsedStatement>;
  #start: (session: Session | undefined) => void = () => {};
  #finish: () => void = () => {};
  #messages: Promise<void> = new Promise<Session | undefined>((resolve) => {
    this.#start = resolve;
  }).then((session) => {
    this.#session = session;
  });
  #state: 'open' | 'failed' | 'finished' = 'open';
  #session: Session | undefined;
  #unnamed: ParsedStatement | undefined;
  #portal: Portal | undefined;

  constructor(submittable: Submittable, environment: PgEnvironment, named: Map<string, ParsedStatement>) {
    super();
    this.#submittable = submittable;
    this.#environment = environment;
    this.#named = named;
    this.parsedStatements = Object.create(null);
    for (const [name, { text }] of named) this.parsedStatements[name] = text;
  }

  /** Takes the first messages at once, even on a busy client: a cursor can't close until it has a connection. */
  submit(): void {
    try {
      const mistake = this.#submittable.submit(this);
      if (mistake instanceof Error) throw mistake;
    } catch (error) {
      this.#enqueue(() => Promise.reject(error));
    }
  }

  /** Resolves when the session is free for its next query. */
  run(session: Session): Promise<void> {
    return new Promise((resolve) => {
      if (this.#state === 'finished') return resolve();
      this.#finish = resolve;
      this.#start(session);
    });
  }

  abort(error: Error): void {
    if (this.#state === 'finished') return;
    this.#end();
    this.#start(undefined);
    this.#submittable.handleError(error, this);
  }

  query(text: string): void {
    this.#enqueue(async (session) => {
      let isEmpty = true;
      await session.executeEach(text, (result, kind) => {
        isEmpty = false;
        if (result.fields.length > 0 || kind === 'query') this.#sendFields(result.fields);
        this.#sendRows(result.fields, result.rows);
        this.#submittable.handleCommandComplete({ text: commandTag(result) }, this);
      });
      if (isEmpty) this.#submittable.handleEmptyQuery(this);
    });
    this.sync();
  }

  parse({ name, text, types }: { name?: string; text?: string; types?: unknown }): void {
    this.#enqueue((session) => {
      if (Array.isArray(types) && types.length > 0) throw unsupportedTypeList();
      session.hold();
      const statement = prepareStatement(session, text ?? '');
      if (name) this.#named.set(name, statement);
      else this.#unnamed = statement;
    });
  }

  bind({ statement: name, values, binary }: Bind): void {
    const parameters = encodeParameters(values ?? [], this.#environment.defaults);
    this.#enqueue(async (session) => {
      assertTextFormat(binary);
      session.hold();
      const statement = (name ? this.#named.get(name) : this.#unnamed)!;
      if (name) revalidate(session, statement);
      this.#portal = new Portal(statement, parameters);
      // A query sees the rows of this moment. A write does nothing until it is executed.
      if (statement.kind === 'query') await drive(this.#portal.rows(session, true));
    });
  }

  describe({ type }: { type?: string }): void {
    this.#enqueue(() => {
      if (type === 'S') throw unsupported('describing a prepared statement from a query object');
      const { fields } = this.#portal!.statement;
      if (fields) this.#sendFields(fields);
      else this.emit('noData');
    });
  }

  execute({ rows }: { rows?: number | string } = {}): void {
    const wanted = Number(rows) > 0 ? Math.trunc(Number(rows)) : Number.POSITIVE_INFINITY;
    this.#enqueue(async (session) => {
      const portal = this.#portal!;
      if (!portal.statement.kind) return this.#submittable.handleEmptyQuery(this);
      const cursor = await drive(portal.rows(session, true));
      const batch = cursor.read(wanted);
      this.#sendRows(cursor.fields, batch);
      // A cursor that has heard of its last page ignores errors, so its read would never end if the commit failed.
      if (batch.length < wanted && Number.isFinite(wanted)) await session.sync();
      await yieldIfDue(batch.length);
      if (this.#state !== 'open') return;
      if (batch.length === wanted) this.#submittable.handlePortalSuspended(this);
      else this.#submittable.handleCommandComplete({ text: portal.tag(batch.length) }, this);
    });
  }

  /** Nothing is buffered. */
  flush(): void {}

  /** The `sync` that follows closes the portal. */
  close(): void {}

  /** Commits, outside a transaction block. */
  sync(): void {
    this.#messages = this.#messages.then(async () => {
      if (this.#state !== 'finished') {
        await this.#session!.sync().catch((error) => this.#fail(error));
        await yieldIfDue();
        const succeeded = this.#state === 'open';
        this.#end();
        if (succeeded) this.#submittable.handleReadyForQuery(this);
      }
      this.emit('readyForQuery');
    });
  }

  /** What `cursor.end()` calls. */
  end(): never {
    throw unsupported('ending a connection through its cursor', 'Call end() on the client.');
  }

  /** A cursor that is closed after an error sends no second `sync`, yet waits for this event. */
  override once(event: string | symbol, listener: () => void): this {
    super.once(event, listener);
    if (event === 'readyForQuery' && this.#state !== 'open') this.sync();
    return this;
  }

  #sendFields(fields: readonly Field[]): void {
    const message = { fields: describeFields(fields) };
    this.#submittable.handleRowDescription(message);
    this.emit('rowDescription', message);
  }

  #sendRows(fields: readonly Field[], rows: readonly (readonly Value[])[]): void {
    for (const row of rows) {
      const cells = row.map((value, at) => (value === null ? null : fields[at]!.type.format(value)));
      this.#submittable.handleDataRow({ fields: cells });
    }
  }

  #enqueue(step: (session: Session) => void | Promise<void>): void {
    this.#messages = this.#messages.then(async () => {
      try {
        if (this.#state === 'open') await step(this.#session!);
      } catch (error) {
        if (this.#state !== 'open') return;
        this.#session!.fail();
        this.#fail(error);
      }
    });
  }

  /** It sends its own `sync`, so that the client goes on even if the submittable sends none. */
  #fail(error: unknown): void {
    if (this.#state !== 'open') return;
    this.#state = 'failed';
    this.sync();
    // An error event that nobody listens for must reach the process, and not end the chain of messages.
    void Promise.resolve().then(() => this.#submittable.handleError(toServerError(error, this.#environment), this));
  }

  #end(): void {
    this.#state = 'finished';
    this.#portal?.close();
    this.#portal = undefined;
    this.#finish();
  }
}

export function unsupportedTypeList(): Error {
  return unsupported("a list of parameter types as a query's option types", 'Cast the parameters, as in $1::int.');
}
