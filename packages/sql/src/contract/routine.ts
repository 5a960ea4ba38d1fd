import type { DataType, Datum, Field, Int, Value } from '@holorm/core';
import type { SessionMemory } from './session-memory.ts';

/** What a function may ask of the session that runs it. */
export interface CallContext {
  /** Microseconds since 1970. */
  now(at: 'transaction' | 'statement' | 'clock'): number;
  /** In [0, 1), from a stream that the seed determines and a reset rewinds. */
  random(): number;
  /** Undefined for a name that is no setting. */
  setting(name: string): string | undefined;
  configure(name: string, value: string, local: boolean): void;
  /** The schemas of the search path that exist. */
  schemas(): readonly string[];
  readonly processId: number;
  readonly memory: SessionMemory;
  /** The name of the database that the session uses. */
  database(): string;
  /** By a name as a statement would write it. Throws if there is none. */
  sequence(name: string): SequenceHandle;
  /** The name of the sequence behind a column, or null. */
  sequenceOf(table: string, column: string): string | null;
  /** What this session last drew from any sequence. */
  lastValue(): Int;
  /** False if another session has the lock. `wait` suspends the statement until it is free, or for so many milliseconds. */
  advisoryLock(
    key: string,
    options: { shared: boolean; scope: 'session' | 'transaction'; wait: boolean | number },
  ): boolean;
  /** The process id of a session that has the lock. */
  advisoryHolder(key: string): number | undefined;
  /** False if the session did not hold it. */
  advisoryUnlock(key: string, shared: boolean): boolean;
  /** Gives the count of grants that it has released. */
  advisoryUnlockAll(): number;
  /** False if it was cut short. With `isLight`, stopping a query that reads no table does that, and fails nothing. */
  sleep(milliseconds: number, isLight?: boolean): boolean;
  /** Stops a session's statement, or ends the session. False if there is none with that process id. */
  signal(processId: number, action: 'cancel' | 'terminate'): boolean;
}

export interface SequenceHandle {
  next(): Int;
  current(): Int;
  set(value: Int, called: boolean): void;
}

interface Signature {
  /** One concrete type per argument, to which the binder casts it. */
  readonly parameters: readonly DataType[];
  readonly returns: DataType;
}

export interface ScalarRoutine extends Signature {
  readonly kind: 'scalar';
  /** A NULL argument gives NULL, and `call` never sees it. */
  readonly strict: boolean;
  /** It may differ between two calls in one statement, or has an effect. */
  readonly volatile: boolean;
  /** `args` is only valid during the call. */
  call(args: readonly Value[], context: CallContext): Value;
  /** The engine computes it, and `call` is not used. */
  readonly native?: NativeCall['native'];
  /** It is another spelling of the cast to its result's type, as `date(x)` is of `x::date`. */
  readonly isCast?: boolean;
}

/** What only the engine can compute, since it depends on SQLite's own types. Gives SQL that is safe as an operand. */
export interface NativeCall {
  native(args: readonly string[]): string;
}

export interface Accumulator {
  /** Sees every row, NULLs included. */
  add(args: readonly Value[]): void;
  /** Undoes an `add`, so that a window's frame can move on without being added up again. */
  remove?(args: readonly Value[]): void;
  /** May be called between additions, and before any. */
  result(): Value;
}

export interface AggregateRoutine extends Signature {
  readonly kind: 'aggregate';
  /** The engine's own aggregate, where it gives the very same answer. */
  readonly native?: string;
  /**
   * It is called WITHIN GROUP. The sort keys follow the direct arguments, in `parameters` and in `add`, and rows
   * arrive sorted.
   */
  readonly orderedSet?: boolean;
  /** A minimum or a maximum that doesn't follow its type's order. */
  readonly hasOwnOrder?: true;
  start(): Accumulator;
}

/** A function that exists only with OVER. The engine computes it. */
export interface WindowRoutine extends Signature {
  readonly kind: 'window';
  readonly native: string;
}

/** A function that returns rows. With several columns, `returns` is their record. */
export interface TableRoutine extends Signature {
  readonly kind: 'table';
  /** A lone column with an empty name takes the function's name, or its alias. */
  readonly columns: readonly Field[];
  /** Lazy, and sees NULL arguments. */
  rows(args: readonly Value[], context: CallContext): Iterable<readonly Value[]>;
  /** How many rows it gives, where that needs no walk through them. */
  size?(args: readonly Value[]): number;
}

export type Routine = ScalarRoutine | AggregateRoutine | WindowRoutine | TableRoutine;

export type CastContext = 'implicit' | 'assignment' | 'explicit';

/** Changes a value's type, modifiers aside. `same` means that both types hold and order it alike. */
export type Conversion = 'same' | ((value: Datum) => Value);
