import { randomStream } from '@holorm/core';
import type { CallContext, SequenceHandle } from '../contract/routine.ts';
import { SentSignals } from './sent-signals.ts';
import { requireSequence, sequenceBehind } from './sequences.ts';
import type { SessionState } from './session-state.ts';
import type { TransactionBlock } from './transaction-block.ts';

/** What the functions of one statement see of their session. */
export class StatementContext implements CallContext {
  readonly #session: SessionState;
  readonly #block: TransactionBlock;
  readonly #startedAt: () => number;

  constructor(session: SessionState, block: TransactionBlock) {
    this.#session = session;
    this.#block = block;
    this.#startedAt = block.explicit ? session.instance.clock.lazyNow() : block.startedAt;
  }

  get processId(): number {
    return this.#session.processId;
  }

  get memory(): CallContext['memory'] {
    return this.#session.memory;
  }

  database(): string {
    return this.#session.databaseName();
  }

  now(at: 'transaction' | 'statement' | 'clock'): number {
    const began = this.#block.startedAt();
    if (at === 'transaction') return began;
    const statement = this.#startedAt();
    if (at === 'statement') return statement;
    return this.#session.instance.clock.lazyNow()() + Math.round(1000 * (this.#session.running?.sleep.owed ?? 0));
  }

  random(): number {
    const { runtime, store } = this.#session.instance;
    return randomStream(runtime.compiledSchema.seed, store.newRandomDraw());
  }

  setting(name: string): string | undefined {
    return this.#session.settings.get(name.toLowerCase());
  }

  configure(name: string, value: string, local: boolean): void {
    this.#session.configure(name.toLowerCase(), value, local);
  }

  schemas(): readonly string[] {
    const { catalog, searchPath } = this.#session.namespace();
    return searchPath.filter((schema) => catalog.schemas.includes(schema));
  }

  sequence(name: string): SequenceHandle {
    const session = this.#session;
    const sequence = requireSequence(session.namespace(), name);
    return session.sequences.handle(sequence, (command) => session.assertWritable(command));
  }

  sequenceOf(table: string, column: string): string | null {
    return sequenceBehind(this.#session.namespace(), table, column);
  }

  lastValue(): ReturnType<CallContext['lastValue']> {
    return this.#session.sequences.last();
  }

  advisoryLock(key: string, options: Parameters<CallContext['advisoryLock']>[1]): boolean {
    this.#catchUp();
    return this.#session.advisory.lock(this.#block.transaction, key, options);
  }

  advisoryUnlock(key: string, shared: boolean): boolean {
    this.#catchUp();
    return this.#session.advisory.unlock(key, shared);
  }

  advisoryHolder(key: string): number | undefined {
    this.#catchUp();
    const { advisory, instance } = this.#session;
    const holders = advisory.holders(key);
    return [...instance.sessions].find((session) => holders.includes(session))?.processId;
  }

  advisoryUnlockAll(): number {
    this.#catchUp();
    const { advisory } = this.#session;
    const { length } = advisory.held;
    advisory.keepOnly([]);
    return length;
  }

  sleep(milliseconds: number, isLight = false): boolean {
    const { sleep, bound } = this.#session.running!;
    sleep.isLight = isLight && bound !== undefined && !('kind' in bound.body) && !bound.body.from;
    return sleep.add(milliseconds);
  }

  signal(processId: number, action: 'cancel' | 'terminate'): boolean {
    this.#catchUp();
    const running = this.#session.running!;
    running.signals ??= new SentSignals();
    const send = (): boolean => this.#session.instance.signal(processId, action);
    const wasFound = running.signals.once(`${action} ${processId}`, send);
    running.throwIfStopped();
    return wasFound;
  }

  /** What other sessions can see or change must not come before the sleeps that precede it. */
  #catchUp(): void {
    this.#session.running?.sleep.assertNothingOwed();
  }
}
