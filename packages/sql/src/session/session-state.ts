import { DatabaseError, type Mark, Transaction } from '@holorm/core';
import type { StatementResult } from '../contract/result.ts';
import { SessionMemory } from '../contract/session-memory.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Namespace } from '../dialect/namespace.ts';
import { remembered } from '../remembered.ts';
import type { Statement } from '../syntax/statement.ts';
import { AdvisoryLocks } from './advisory-locks.ts';
import { cancelled, idleTooLong, interrupted } from './endings.ts';
import type { Instance } from './instance.ts';
import { settingRule } from './known-settings.ts';
import type { RunningStatement } from './running-statement.ts';
import { SessionSequences } from './sequences.ts';
import { Settings } from './settings.ts';
import { after } from './timers.ts';
import { TransactionBlock } from './transaction-block.ts';

const TRANSACTION_MODES = ['transaction_isolation', 'transaction_read_only'];

const globals = new WeakMap<Instance, Map<string, string>>();

/** Each namespace in each variant of its dialect. Bound statements are kept by namespace, so sessions share these. */
const variants = new WeakMap<Namespace, Map<Dialect, Namespace>>();

/** How a session's client has a say in what it runs. */
export interface ClientLink {
  /** A statement that is computing asks this now and then. Only another thread can change the answer meanwhile. */
  isCancelled?: () => boolean;
  /** When the client stops waiting for its call, by `performance.now()`. A statement that is computing then stops. */
  patientUntil: number;
  /** No statement waits for anything on its behalf. */
  hasLeft?: boolean;
  /** A long statement calls this now and then, to let the other clients of its thread go on. */
  serveOthers?: () => void;
  /** The server has ended the session. It may be called from within a statement. */
  onEnd?: (reason: DatabaseError) => void;
}

/** All that a connection remembers between statements. It is also the owner of the connection's locks. */
export class SessionState {
  readonly instance: Instance;
  readonly processId: number;
  readonly settings: Settings;
  readonly advisory: AdvisoryLocks;
  readonly sequences: SessionSequences;
  readonly memory: SessionMemory;
  block: TransactionBlock | undefined;
  /** No setting can undo this. */
  mayWrite = true;
  readonly client: ClientLink = { patientUntil: Infinity };
  running: RunningStatement | undefined;
  /** Why the server has ended it, if it has. */
  ending: DatabaseError | undefined;
  #stopIdleTimer: (() => void) | undefined;

  constructor(instance: Instance, processId: number) {
    this.instance = instance;
    this.processId = processId;
    this.memory = new SessionMemory(remembered(globals, instance, () => new Map()));
    this.settings = new Settings(instance.runtime.initialSettings);
    this.advisory = new AdvisoryLocks(instance.store, this);
    this.sequences = new SessionSequences(instance.store);
  }

  /** The open block, or a new implicit one. */
  enter(): TransactionBlock {
    if (this.block) return this.block;
    const transaction = new Transaction(this.instance.store, this);
    transaction.writesPastSnapshot = this.instance.runtime.dialect.traits.rowByRow;
    this.block = new TransactionBlock(transaction, this.instance.clock.lazyNow());
    for (const name of TRANSACTION_MODES) {
      const usual = this.settings.get(`default_${name}`);
      if (usual !== settingRule(name)!.initial) this.settings.set(transaction, name, usual, true);
    }
    return this.block;
  }

  /** The same for a statement that reads or writes, and so takes the snapshot if the level wants one. */
  enterQuery(readsSnapshot = true): TransactionBlock {
    const block = this.enter();
    block.queried = true;
    if (this.memory.variables.get('autocommit') === '0') block.explicit = true;
    if (readsSnapshot && !this.settings.get('transaction_isolation')!.startsWith('read ')) block.transaction.freeze();
    return block;
  }

  /** Deferred checks must have been run before a commit. */
  leave(outcome: 'commit' | 'rollback'): void {
    this.block?.transaction[outcome]();
    this.block = undefined;
    this.settings.endTransaction();
  }

  fail(cause: 'error' | 'reset'): void {
    if (this.block?.explicit) this.block.fail(cause);
    else this.leave('rollback');
  }

  /** Undoes the failed statement alone, as MySQL and SQLite do. Only a deadlock takes the transaction with it. */
  failStatement(error: unknown, before: Mark | undefined): void {
    const { block } = this;
    if (!block?.explicit || (error instanceof DatabaseError && error.code === '40P01')) this.leave('rollback');
    else if (before && !block.failure) block.transaction.undo(before);
  }

  /** Fails whatever the session is doing, and lets go of all that it holds. */
  abort(): void {
    this.#halt(interrupted());
    this.fail('reset');
    this.advisory.keepOnly([]);
    this.sequences.forget();
  }

  close(): void {
    if (!this.instance.sessions.delete(this)) return;
    this.setBusy();
    this.abort();
    this.leave('rollback');
  }

  /** Stops the running statement, if there is one. */
  cancel(): void {
    this.running?.stop(cancelled());
  }

  /** Ends the session. If its statement is computing, it is closed once that has stopped. */
  terminate(reason: DatabaseError): void {
    if (this.ending) return;
    this.ending = reason;
    this.#halt(reason);
    if (!this.running?.isComputing) this.close();
    this.client.onEnd?.(reason);
  }

  /** In milliseconds, and 0 for none. */
  timeLimit(statement: Statement): number {
    const { dialect } = this.instance.runtime;
    return dialect.timeLimit?.(this, statement) ?? this.settings.milliseconds('statement_timeout');
  }

  /** It waits for its client from now on, for as long as its settings allow. */
  setIdle(): void {
    this.setBusy();
    const isInTransaction = this.block?.explicit === true;
    const limit = this.settings.milliseconds(
      isInTransaction ? 'idle_in_transaction_session_timeout' : 'idle_session_timeout',
    );
    if (limit > 0 && this.instance.sessions.has(this))
      this.#stopIdleTimer = after(limit, 'idle', () => this.terminate(idleTooLong(isInTransaction)));
  }

  setBusy(): void {
    this.#stopIdleTimer?.();
    this.#stopIdleTimer = undefined;
  }

  /** Unlike a cancel, this fails a statement in any kind of sleep. */
  #halt(reason: DatabaseError): void {
    if (!this.running) return;
    this.running.sleep.isLight = false;
    this.running.stop(reason);
  }

  namespace(): Namespace {
    const { catalog } = this.enter().transaction.latest;
    const { runtime } = this.instance;
    const dialect = runtime.dialect.rules.inSession?.(this.memory.variables);
    const usual = runtime.namespace(catalog, this.settings.searchPath);
    if (!dialect) return usual;
    const byDialect = remembered(variants, usual, () => new Map<Dialect, Namespace>());
    return remembered(byDialect, dialect, () => ({ ...usual, dialect }));
  }

  /** As MySQL calls a schema: by default, the one that the session uses. */
  databaseName(schema: string | undefined = this.settings.searchPath[0]): string {
    return schema === 'public' || schema === undefined ? this.instance.runtime.databaseName : schema;
  }

  get isReadOnly(): boolean {
    return !this.mayWrite || this.settings.get('transaction_read_only') === 'on';
  }

  assertWritable(command: string): void {
    if (this.isReadOnly) throw new DatabaseError('25006', `cannot execute ${command} in a read-only transaction`);
  }

  configure(name: string, value: string | undefined, local: boolean): void {
    const block = this.enter();
    const before = this.settings.get(name);
    this.settings.set(block.transaction, name, value, local || TRANSACTION_MODES.includes(name));
    const after = this.settings.get(name);
    const mode = name === 'transaction_isolation' ? 'SET TRANSACTION ISOLATION LEVEL' : undefined;
    if (after === before) return;
    if (mode && block.queried) throw new DatabaseError('25001', `${mode} must be called before any query`);
    if (mode && block.isNested) throw new DatabaseError('25001', `${mode} must not be called in a subtransaction`);
    if (name !== 'transaction_read_only' || after === 'on') return;
    if (block.isNested) {
      throw new DatabaseError('25001', 'cannot set transaction read-write mode inside a read-only transaction');
    }
    if (block.queried) throw new DatabaseError('25001', 'transaction read-write mode must be set before any query');
  }
}

/** A dialect, with the statements that its server runs in a way of its own. */
export interface ServerDialect extends Dialect {
  /** How many milliseconds a statement may take, or 0 for any number. Undefined leaves it to `statement_timeout`. */
  timeLimit?(session: SessionState, statement: Statement): number | undefined;
  /** Runs a statement that is no query and no write. Undefined leaves it to the usual rules. */
  control?(session: SessionState, statement: Statement): StatementResult | undefined;
}
