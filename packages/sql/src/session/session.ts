import { Blocked, DatabaseError, type DataType, HoloError, type Mark, type Value } from '@holorm/core';
import type { Description, ResultCursor, StatementResult } from '../contract/result.ts';
import type { SessionMemory } from '../contract/session-memory.ts';
import type { Dialect, Parameter } from '../dialect/dialect.ts';
import type { Statement } from '../syntax/statement.ts';
import { commit } from './control.ts';
import { cursorOver, openCursor } from './cursor.ts';
import { assertMayRun, dispatch, isDataStatement, type Request } from './dispatch.ts';
import type { Instance } from './instance.ts';
import { type Preparation, prepareText } from './preparation.ts';
import type { ClientLink, SessionState } from './session-state.ts';
import type { Settings } from './settings.ts';
import { drive, type Steps } from './steps.ts';
import { withWaiting } from './waiting.ts';

type Parameters = Request['parameters'];

/** One connection to a database. Calls run in the order in which they were made. */
export class Session {
  readonly #instance: Instance;
  readonly #state: SessionState;
  /** The last call that had to wait, until it has ended. */
  #busy: Promise<unknown> | undefined;
  #isHeld = false;

  constructor(instance: Instance, processId?: number) {
    this.#instance = instance;
    this.#state = instance.addSession(processId);
  }

  get dialect(): Dialect {
    return this.#instance.runtime.dialect;
  }

  get processId(): number {
    return this.#state.processId;
  }

  get status(): 'idle' | 'transaction' | 'failed' {
    const { block } = this.#state;
    return block?.failure ? 'failed' : block?.explicit ? 'transaction' : 'idle';
  }

  get memory(): SessionMemory {
    return this.#state.memory;
  }

  get client(): ClientLink {
    return this.#state.client;
  }

  /** Why the server has ended the session, if it has. */
  get ending(): DatabaseError | undefined {
    return this.#state.ending;
  }

  /** Settings, by lower-case name, that hold from the first statement on, and to which RESET goes back. */
  startWith(settings: Iterable<readonly [string, string]>): void {
    for (const [name, value] of settings) this.#state.settings.startWith(name, value);
    this.#state.setIdle();
  }

  /**
   * Gives a result for each statement. In PostgreSQL, outside a transaction block, they succeed or fail together.
   * With `single`, as with parameters, a second statement is a syntax error.
   */
  execute(text: string, parameters: Parameters = [], single = false): Promise<StatementResult[]> {
    return this.#enqueue(this.executing(text, parameters, single));
  }

  /** This and the other `…ing` methods are for a caller that drives the steps itself, one call at a time. */
  executing(text: string, parameters: Parameters = [], single = false): Steps<StatementResult[]> {
    return this.#steps(text, parameters, single || parameters.length > 0, dispatch);
  }

  /** As `execute`, but it hands on each result as it comes, so that those before a failure are not lost. */
  executeEach(text: string, onResult: OnResult<StatementResult>): Promise<void> {
    return this.#enqueue(this.executingEach(text, onResult));
  }

  *executingEach(text: string, onResult: OnResult<StatementResult>): Steps<void> {
    this.#isHeld = false;
    yield* this.#steps(text, [], false, dispatch, onResult);
  }

  /** Until `sync`, the session is not idle, and calls outside a transaction block share one transaction. */
  hold(): void {
    this.#isHeld = true;
    this.#state.setBusy();
  }

  /** Ends a hold under which nothing is left to commit. */
  release(): void {
    this.#isHeld = false;
    this.#endCall();
  }

  sync(): Promise<void> {
    return this.#enqueue(this.syncing());
  }

  *syncing(): Steps<void> {
    this.#isHeld = false;
    yield* this.executing('');
  }

  /** Fails the open transaction, as an error in a statement would. */
  fail(): void {
    this.#state.fail('error');
  }

  /** Throws in a failed transaction, unless a statement of that kind would end it. */
  assertMayRun(kind: Statement['kind']): void {
    assertMayRun(this.#state, kind);
  }

  /** Stops the running statement, if there is one. */
  cancel(): void {
    this.#state.cancel();
  }

  /** For a client that has gone. What it has sent still runs, unless it is long or has to wait. */
  abandon(): void {
    Object.assign(this.client, { hasLeft: true, patientUntil: 0 });
    if (!this.#state.running?.isComputing) this.cancel();
  }

  /** As `close`, but it may be called while the session's statement is paused. */
  terminate(reason: DatabaseError): void {
    this.#state.terminate(reason);
  }

  forbidWrites(): void {
    this.#state.settings.startWith('default_transaction_read_only', 'on');
    this.#state.mayWrite = false;
  }

  get settings(): Pick<Settings, 'get' | 'changed'> {
    return this.#state.settings;
  }

  /** The types of one statement's parameters and results, as this session's transaction sees the schema. */
  prepare(text: string, declared: readonly (DataType | undefined)[]): Preparation {
    return prepareText(this.#state, text, declared);
  }

  /** For a client that cannot wait. A statement that would have to fails at once. */
  executeNow(text: string, parameters: Parameters = []): StatementResult[] {
    return drive(this.#steps(text, parameters, false, failingAtLocks(dispatch))) as StatementResult[];
  }

  openCursorNow(text: string, parameters: Parameters): ResultCursor {
    const [cursor] = drive(this.#steps(text, parameters, true, failingAtLocks(openCursor))) as ResultCursor[];
    return this.#reportingCursor(text, cursor);
  }

  /** Adds a function of any count of SQLite's values, for every session of the database and its forks. */
  addUntypedFunction(name: string, call: (args: readonly Value[]) => Value): void {
    this.#instance.runtime.addFunction((functions) => functions.addUntyped(name, call));
  }

  /** Checks a text without running it. `sample` stands for each parameter. */
  describe(text: string, sample: Parameter): Description {
    return this.#reporting(text, () => {
      const { runtime, store } = this.#instance;
      const script = runtime.scripts.parse(text);
      const { statements, parameterCount, parameterNames = [] } = script;
      const [first] = statements;
      const namespace = runtime.namespace(store.committed.catalog, this.#state.settings.searchPath);
      const bound =
        first && isDataStatement(first) ? script.bind(first, namespace, Array(parameterCount).fill(sample)) : undefined;
      return { kinds: statements.map(({ kind }) => kind), parameterCount, parameterNames, fields: bound?.fields ?? [] };
    });
  }

  openCursor(text: string, parameters: Parameters = []): Promise<ResultCursor> {
    return this.#enqueue(this.openingCursor(text, parameters));
  }

  *openingCursor(text: string, parameters: Parameters): Steps<ResultCursor> {
    const [cursor] = yield* this.#steps(text, parameters, true, openCursor);
    return this.#reportingCursor(text, cursor);
  }

  /** Rolls back an open transaction, and frees the session's locks. */
  close(): void {
    this.#state.close();
  }

  async #enqueue<T>(steps: Steps<T>): Promise<T> {
    const outcome = this.#busy ? this.#busy.then(() => drive(steps)) : drive(steps);
    if (!(outcome instanceof Promise)) return outcome;
    const ended = (): void => {
      if (this.#busy === busy) this.#busy = undefined;
    };
    const busy = outcome.then(ended, ended);
    this.#busy = busy;
    return outcome;
  }

  *#steps<T>(
    text: string,
    parameters: Parameters,
    single: boolean,
    run: Runner<T>,
    onResult?: OnResult<T>,
  ): Steps<T[]> {
    const state = this.#state;
    if (!this.#instance.sessions.has(state))
      throw state.ending ?? new HoloError('DATABASE_CLOSED', 'The connection or its database is closed.');
    state.setBusy();
    /** Where a server keeps a transaction going after an error: the point to go back to. */
    let before: Mark | undefined;
    try {
      const { scripts, dialect } = this.#instance.runtime;
      const call = scripts.callOf(text, parameters);
      const { script } = call;
      if (single && script.statements.length > 1) {
        throw new DatabaseError('42601', 'cannot insert multiple commands into a prepared statement');
      }
      const results: T[] = [];
      for (const statement of script.statements) {
        before = dialect.traits.errorAborts === 'statement' ? state.enter().transaction.mark() : undefined;
        const result = yield* withWaiting(state, () => run(state, { ...call, statement }), state.timeLimit(statement));
        if (onResult) onResult(result, statement.kind);
        else results.push(result);
        if (dialect.traits.errorAborts === 'statement' && state.block?.explicit === false) commit(state);
      }
      if (state.block?.explicit === false && !this.#isHeld) yield* withWaiting(state, () => commit(state));
      return results;
    } catch (error) {
      if (this.dialect.traits.errorAborts === 'statement') state.failStatement(error, before);
      else state.fail('error');
      throw this.#reported(error, text);
    } finally {
      this.#endCall();
    }
  }

  #endCall(): void {
    if (this.#state.ending) this.#state.close();
    else if (!this.#isHeld) this.#state.setIdle();
  }

  #reportingCursor(text: string, cursor: ResultCursor = cursorOver([], [].values())): ResultCursor {
    const read: ResultCursor['read'] = (count) => {
      try {
        return this.#reporting(text, () => cursor.read(count));
      } finally {
        this.#endCall();
      }
    };
    return { ...cursor, read };
  }

  #reporting<T>(text: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw this.#reported(error, text);
    }
  }

  #reported(error: unknown, text: string): unknown {
    if (!(error instanceof DatabaseError) || error === this.ending) return error;
    const { catalog } = this.#instance.store.committed;
    return this.dialect.rules.report(error, { text, catalog, database: (schema) => this.#state.databaseName(schema) });
  }
}

type OnResult<T> = (result: T, kind: Statement['kind']) => void;

type Runner<T> = (state: SessionState, request: Request) => T;

function failingAtLocks<T>(run: Runner<T>): Runner<T> {
  return (state, request) => {
    try {
      return run(state, request);
    } catch (signal) {
      throw signal instanceof Blocked ? new DatabaseError('55P03', 'could not obtain a lock') : signal;
    }
  };
}
