import { randomInt } from 'node:crypto';
import type { Socket } from 'node:net';
import { DatabaseError } from '@holorm/core';
import type { Session } from '@holorm/sql';
import { fatal, Incoming, type Message, malformed } from '../wire/incoming.ts';
import { Outgoing } from '../wire/outgoing.ts';
import type { Scram } from '../wire/scram.ts';
import { greet, logIn } from './start-up.ts';
import { Statements } from './statements.ts';

export interface House {
  readonly scram: Scram | undefined;
  readonly longestMessage: number;
  /** Throws if there is no room for another. */
  admit(): void;
  openSession(): Session;
  cancel(id: number, secret: number): void;
}

const LOGIN_MILLISECONDS = 10_000;
const PARTING_MILLISECONDS = 1000;

/** The settings that a client is told of, at the start and whenever they change. */
const REPORTED =
  `server_version server_encoding client_encoding application_name DateStyle IntervalStyle TimeZone integer_datetimes
  standard_conforming_strings is_superuser session_authorization default_transaction_read_only`.split(/\s+/);

const EXTENDED = { P: 'parse', B: 'bind', D: 'describe', E: 'execute', C: 'close' } as const;

const asReport = (error: unknown): DatabaseError =>
  error instanceof DatabaseError ? error : new DatabaseError('XX000', (error as Error)?.message ?? String(error));

/** One client, from its first byte until it leaves. Whatever it sends, only its own session can come to harm. */
export class Connection {
  readonly key: readonly [id: number, secret: number] = [randomInt(2 ** 31), randomInt(2 ** 31)];
  readonly #socket: Socket;
  readonly #house: House;
  readonly #incoming: Incoming;
  readonly #out: Outgoing;
  readonly #reported = new Map<string, string>();
  #settings: [string, string][] = [];
  #statements: Statements | undefined;
  /** Between the first message of an exchange and its ReadyForQuery. */
  #isBusy = false;
  /** After an error in the extended protocol, messages are dropped until Sync. */
  #isSkipping = false;

  constructor(socket: Socket, house: House) {
    this.#socket = socket;
    this.#house = house;
    this.#incoming = new Incoming(socket, () => this.cancel());
    this.#out = new Outgoing(socket);
    socket.on('error', () => socket.destroy());
  }

  get isLoggedIn(): boolean {
    return this.#statements !== undefined;
  }

  async run(): Promise<void> {
    const timer = setTimeout(
      () => this.end(fatal('57014', 'canceling authentication due to timeout')),
      LOGIN_MILLISECONDS,
    );
    try {
      const statements = await this.#start().finally(() => clearTimeout(timer));
      for (let message: Message | undefined; statements && this.#statements; ) {
        message = await this.#incoming.next(this.#house.longestMessage);
        if (!message || message.type === 'X' || !this.#statements) break;
        await this.#handle(statements, message);
      }
      this.end();
    } catch (error) {
      this.end(Object.assign(asReport(error), { severity: 'FATAL' }));
    }
  }

  cancel(): void {
    this.#statements?.session.cancel();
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
    statements.session = this.#house.openSession();
    statements.session.startWith([...this.#settings, ...old.settings.changed]);
    this.#settings.push(...old.settings.changed);
    old.close();
  }

  /** Rolls back, and frees the session's locks. */
  end(reason?: DatabaseError): void {
    this.#statements?.closePortals();
    this.#statements?.session.close();
    this.#statements = undefined;
    if (reason) this.#out.report(reason);
    void this.#out.flush();
    this.#socket.end();
    setTimeout(() => this.#socket.destroy(), PARTING_MILLISECONDS).unref();
  }

  async #start(): Promise<Statements | undefined> {
    const greeting = await greet(this.#socket, this.#incoming, this.#out);
    if (!greeting) return undefined;
    if ('cancels' in greeting) return void this.#house.cancel(...greeting.cancels);
    await logIn(greeting.user, this.#house.scram, this.#incoming, this.#out);
    this.#house.admit();
    const statements = new Statements(this.#house.openSession(), this.#out);
    this.#statements = statements;
    for (const setting of greeting.settings) this.#adopt(statements.session, setting);
    this.#out.cancelKey(...this.key);
    await this.#ready(statements);
    return statements;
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

  async #handle(statements: Statements, message: Message): Promise<void> {
    const { type } = message;
    const { session } = statements;
    // What a client still sends of a COPY that has failed.
    if (/[dcf]/.test(type)) return;
    if (!/[QSHPBDEC]/.test(type)) throw malformed(`invalid frontend message type ${type.charCodeAt(0)}`);
    if (type === 'H') return this.#out.flush();
    if (this.#isSkipping && type !== 'S') return;
    const isLast = type === 'Q' || type === 'S';
    this.#isBusy = true;
    try {
      if (!isLast) session.hold();
      const work =
        type === 'Q'
          ? statements.query(message.text())
          : type === 'S'
            ? session.sync()
            : statements[EXTENDED[type as 'P']](message);
      // A client that has left waits for no lock.
      if (this.#incoming.hasEnded) session.cancel();
      await work;
    } catch (error) {
      if (asReport(error).severity === 'FATAL') throw error;
      session.fail();
      this.#out.report(asReport(error));
      this.#isSkipping = !isLast;
      if (!isLast) await this.#out.flush();
    }
    if (type === 'S') this.#isSkipping = false;
    if (isLast) await this.#ready(statements);
  }

  async #ready(statements: Statements): Promise<void> {
    const { session } = statements;
    if (session.status === 'idle') statements.closePortals();
    for (const name of REPORTED) {
      const value = session.settings.get(name.toLowerCase())!;
      if (this.#reported.get(name) !== value) this.#out.parameter(name, value);
      this.#reported.set(name, value);
    }
    this.#out.ready(session.status);
    this.#isBusy = false;
    await this.#out.flush();
  }
}
