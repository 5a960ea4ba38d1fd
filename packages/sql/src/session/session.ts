import { DatabaseError, HoloError } from '@holorm/core';
import type { Instance } from '../database/instance.ts';
import type { Dialect } from '../dialects/dialect.ts';
import { commit } from './control.ts';
import { cursorOver, openCursor } from './cursor.ts';
import { dispatch, type Request } from './dispatch.ts';
import type { ResultCursor, StatementResult } from './result.ts';
import type { SessionState } from './session-state.ts';
import { withWaiting } from './waiting.ts';

type Parameters = Request['parameters'];

/** One connection to a database. Calls run in the order in which they were made. */
export class Session {
  readonly #instance: Instance;
  readonly #state: SessionState;
  /** The last call that had to wait, until it has ended. */
  #busy: Promise<unknown> | undefined;

  constructor(instance: Instance) {
    this.#instance = instance;
    this.#state = instance.addSession();
  }

  get dialect(): Dialect {
    return this.#instance.lineage.dialect;
  }

  get processId(): number {
    return this.#state.processId;
  }

  get status(): 'idle' | 'transaction' | 'failed' {
    const { block } = this.#state;
    return block?.failure ? 'failed' : block?.explicit ? 'transaction' : 'idle';
  }

  /** Settings, by lower-case name, that hold from the first statement on, and to which RESET goes back. */
  startWith(settings: Iterable<readonly [string, string]>): void {
    for (const [name, value] of settings) this.#state.settings.startWith(name, value);
  }

  /** Gives a result for each statement. Outside a transaction block they succeed or fail together. */
  execute(text: string, parameters: Parameters = []): Promise<StatementResult[]> {
    return this.#enqueue(text, parameters, parameters.length > 0, dispatch);
  }

  async openCursor(text: string, parameters: Parameters = []): Promise<ResultCursor> {
    const [cursor] = await this.#enqueue(text, parameters, true, openCursor);
    return cursor ?? cursorOver([], [].values());
  }

  /** Rolls back an open transaction, and frees the session's locks. */
  close(): void {
    if (!this.#instance.sessions.delete(this.#state)) return;
    this.#state.abort();
    this.#state.leave('rollback');
  }

  async #enqueue<T>(text: string, parameters: Parameters, single: boolean, run: Runner<T>): Promise<T[]> {
    const start = (): T[] | Promise<T[]> => drive(this.#steps(text, parameters, single, run));
    const outcome = this.#busy ? this.#busy.then(start) : start();
    if (Array.isArray(outcome)) return outcome;
    const ended = (): void => {
      if (this.#busy === busy) this.#busy = undefined;
    };
    const busy = outcome.then(ended, ended);
    this.#busy = busy;
    return outcome;
  }

  *#steps<T>(text: string, parameters: Parameters, single: boolean, run: Runner<T>): Steps<T[]> {
    const state = this.#state;
    if (!this.#instance.sessions.has(state))
      throw new HoloError('DATABASE_CLOSED', 'The connection or its database is closed.');
    try {
      const script = this.#instance.lineage.scripts.parse(text);
      if (single && script.statements.length > 1) {
        throw new DatabaseError('42601', 'cannot insert multiple commands into a prepared statement');
      }
      const results: T[] = [];
      for (const statement of script.statements) {
        results.push((yield withWaiting(state, () => run(state, { script, statement, parameters }))) as T);
      }
      if (state.block?.explicit === false) yield withWaiting(state, () => commit(state));
      return results;
    } catch (error) {
      state.fail('error');
      throw error;
    }
  }
}

type Runner<T> = (state: SessionState, request: Request) => T;

/** Like an async function, with `yield` for `await`. */
type Steps<T> = Generator<unknown, T, unknown>;

/** Pauses only at a real promise, so that no other session can see a call half done unless it had to wait. */
function drive<T>(steps: Steps<T>, first: IteratorResult<unknown, T> = steps.next()): T | Promise<T> {
  let step = first;
  for (; !step.done; step = steps.next(step.value)) {
    if (step.value instanceof Promise) {
      return step.value.then(
        (value) => drive(steps, steps.next(value)),
        (error) => drive(steps, steps.throw(error)),
      );
    }
  }
  return step.value;
}
