import { randomInt } from 'node:crypto';
import { DatabaseError } from '@holorm/core';
import { type Session, type Steps, terminated, Wait } from '@holorm/sql';
import type { Peer } from '../sockets/peer.ts';
import { serveOthers } from '../sockets/scheduler.ts';
import { fatal, type Message, malformed, readMessage } from '../wire/incoming.ts';
import { Outgoing } from '../wire/outgoing.ts';
import type { Scram } from '../wire/scram.ts';
import { greet, logIn } from './start-up.ts';
import { Statements } from './statements.ts';

export interface ServerContext {
  readonly scram: Scram | undefined;
  readonly longestMessage: number;
  /** Throws if there is no room for another. */
  admit(): void;
  openSession(processId?: number): Session;
  cancel(id: number, secret: number): void;
}

const LOGIN_MILLISECONDS = 10_000;

/** The settings that a client is told of, at the start and whenever they change. */
const REPORTED =
  `server_version server_encoding client_encoding application_name DateStyle IntervalStyle TimeZone integer_datetimes
  standard_conforming_strings is_superuser session_authorization default_transaction_read_only`.split(/\s+/);

const EXTENDED = { P: 'parse', B: 'bind', D: 'describe', C: 'close' } as const;

const asReport = (error: unknown): DatabaseError =>
  error instanceof DatabaseError ? error : new DatabaseError('XX000', (error as Error)?.message ?? String(error));

/** One client, from its first byte until it leaves. Whatever it sends, only its own session can come to harm. */
export class WireConnection {
  readonly #secret = randomInt(2 ** 31);
  readonly #peer: Peer;
  readonly #server: ServerContext;
  readonly #out: Outgoing;
  readonly #reported = new Map<string, string>();
  #settings: [string, string][] = [];
  #statements: Statements | undefined;
  /** Between the first message of an exchange and its ReadyForQuery. */
  #isBusy = false;
  /** After an error in the extended protocol, messages are dropped until Sync. */
  #isSkipping = false;
  #hasLeft = false;
  #ending: DatabaseError | undefined;

  constructor(peer: Peer, server: ServerContext) {
    this.#peer = peer;
    this.#server = server;
    this.#out = new Outgoing(peer);
    peer.onEnd = () => {
      this.#hasLeft = true;
      this.#statements?.session.abandon();
    };
  }

  get isLoggedIn(): boolean {
    return this.#statements !== undefined;
  }

  /** Its last act is to roll back, and to free the session's locks. */
  *run(): Steps<void> {
    try {
      const statements = yield* this.#start();
      while (statements) {
        const message = yield* readMessage(this.#peer, this.#server.longestMessage);
        if (!message || message.type === 'X') break;
        yield* this.#handle(statements, message);
        // The others come next, however many messages this client has sent ahead.
        yield Wait.over();
      }
    } catch (error) {
      this.#ending ??= Object.assign(asReport(error), { severity: 'FATAL' });
    }
    this.#statements?.closePortals();
    this.#statements?.session.close();
    this.#statements = undefined;
    this.#peer.drop();
    if (this.#ending) this.#out.report(this.#ending);
    yield* this.#out.flush();
    this.#peer.end();
  }

  /** Stops the running statement, if the key is this connection's. */
  cancel(id: number, secret: number): void {
    const session = this.#statements?.session;
    if (session?.processId === id && this.#secret === secret) session.cancel();
  }

  /** Goes on in the server's new database with the same settings, unless it is in the middle of something. */
  moveOn(): void {
    const statements = this.#statements;
    if (!statements) return;
    const old = statements.session;
    if (this.#isBusy || old.status !== 'idle') {
      this.end(fatal('57P01', 'terminating connection because the database was reloaded'));
      return;
    }
    statements.session = this.#openSession(old.processId);
    statements.session.startWith([...this.#settings, ...old.settings.changed]);
    this.#settings.push(...old.settings.changed);
    old.close();
  }

  /** It may be called at any time, even while the connection's statement is paused. */
  end(reason: DatabaseError = terminated()): void {
    this.#ending ??= reason;
    this.#statements?.session.terminate(reason);
    this.#peer.drop();
  }

  *#start(): Steps<Statements | undefined> {
    const expire = (): void => this.end(fatal('57014', 'canceling authentication due to timeout'));
    const timer = setTimeout(expire, LOGIN_MILLISECONDS);
    try {
      const greeting = yield* greet(this.#peer, this.#out);
      if (!greeting) return undefined;
      if ('cancels' in greeting) return void this.#server.cancel(...greeting.cancels);
      yield* logIn(greeting.user, this.#server.scram, this.#peer, this.#out);
      this.#server.admit();
      const statements = new Statements(this.#openSession(), this.#out);
      this.#statements = statements;
      for (const setting of greeting.settings) this.#adopt(statements.session, setting);
      this.#out.cancelKey(statements.session.processId, this.#secret);
      yield* this.#ready(statements);
      return statements;
    } finally {
      clearTimeout(timer);
    }
  }

  #openSession(processId?: number): Session {
    const session = this.#server.openSession(processId);
    session.client.serveOthers = serveOthers;
    session.client.onEnd = (reason) => this.end(reason);
    if (this.#hasLeft) session.abandon();
    return session;
  }

  /** Clients send their machine's zone unasked, and are told the one that holds. Text in SQL_ASCII is passed on as it is. */
  #adopt(session: Session, [name, value]: [string, string]): void {
    if (name === 'client_encoding' && /^(sql_ascii|'?utf-?8'?)$/i.test(value)) return;
    try {
      session.startWith([[name, value]]);
      this.#settings.push([name, value]);
    } catch (error) {
      if (name !== 'timezone') throw error;
      this.#out.report(Object.assign(asReport(error), { severity: 'WARNING' }));
    }
  }

  *#handle(statements: Statements, message: Message): Steps<void> {
    const { type } = message;
    const { session } = statements;
    // What a client still sends of a COPY that has failed.
    if (/[dcf]/.test(type)) return;
    if (!/[QSHPBDEC]/.test(type)) throw malformed(`invalid frontend message type ${type.charCodeAt(0)}`);
    if (type === 'H') return yield* this.#out.flush();
    if (this.#isSkipping && type !== 'S') return;
    const isLast = type === 'Q' || type === 'S';
    this.#isBusy = true;
    try {
      if (!isLast) session.hold();
      if (type === 'Q') yield* statements.query(message.text());
      else if (type === 'S') yield* session.syncing();
      else if (type === 'E') yield* statements.execute(message);
      else statements[EXTENDED[type as 'P']](message);
    } catch (error) {
      if (asReport(error).severity === 'FATAL') throw error;
      session.fail();
      this.#out.report(asReport(error));
      this.#isSkipping = !isLast;
      if (!isLast) yield* this.#out.flush();
    }
    if (type === 'S') this.#isSkipping = false;
    if (isLast) yield* this.#ready(statements);
  }

  *#ready(statements: Statements): Steps<void> {
    const { session } = statements;
    if (session.status === 'idle') statements.closePortals();
    for (const name of REPORTED) {
      const value = session.settings.get(name.toLowerCase())!;
      if (this.#reported.get(name) !== value) this.#out.parameter(name, value);
      this.#reported.set(name, value);
    }
    this.#out.ready(session.status);
    this.#isBusy = false;
    session.release();
    yield* this.#out.flush();
  }
}
