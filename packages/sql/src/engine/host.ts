import type { Condition, Reader, Row, ScanRequest, StoredTable, Value } from '@holorm/core';
import type { Accumulator } from '../contract/routine.ts';

/** What the engine asks of the statement that it is running. A site is a number that the statement's text holds. */
export interface EngineHost {
  call(site: number, args: readonly Value[]): Value;
  accumulator(site: number): MovingAccumulator;
  produce(site: number, argument: Value, probes: readonly Value[]): Iterator<NumberedRow>;
  reader(table: StoredTable): Reader;
  /** Is told of each scan before it starts. */
  willScan(table: StoredTable, request: ScanRequest): void;
  /** What `id MATCH site` asks of a row. */
  conditions(site: number): readonly Condition[];
  /** What `id REGEXP probe` asks of a table's row. */
  probed(probe: Value): readonly Condition[];
  /** About what share of the rows a search by those conditions reads. */
  share(site: number): number;
  /** Is told now and then that the engine has taken so many more steps. It stops the statement by throwing. */
  progress(steps: number): void;
}

/** A row keeps its number however it is found, since a right join marks the rows that it has matched by theirs. */
export interface NumberedRow {
  readonly id: number;
  readonly row: Row;
}

export interface MovingAccumulator extends Accumulator {
  /** Takes out the earliest row, when a window's frame moves on. */
  shift?(args: readonly Value[]): void;
}

export type Operator =
  | '='
  | '<>'
  | '<'
  | '<='
  | '>'
  | '>='
  | 'in'
  | 'is'
  | 'is null'
  | 'is not null'
  | 'match'
  | 'probe'
  | 'limit'
  | 'offset';

export interface TableConstraintOffer {
  readonly column: number;
  /** Undefined for one that no table of ours handles. */
  readonly operator: Operator | undefined;
  /** What it compares under, which need not be its column's. */
  readonly collation: string;
  /** False if its value would not be known yet in the join order under study. */
  readonly usable: boolean;
  /** For `match`, its site and what the host says of that. */
  readonly site?: number;
  readonly share?: number;
}

export interface AccessRequest {
  readonly constraints: readonly TableConstraintOffer[];
  readonly orderBy: readonly { readonly column: number; readonly descending: boolean }[];
  /** The order is only wanted so that equal rows come together. */
  readonly grouping: boolean;
}

export interface AccessPlan {
  /** What `open` is given to know the plan by. */
  readonly plan: number;
  /** The constraints that the table takes over, in the order of `open`'s arguments. */
  readonly taken: readonly TableConstraintOffer[];
  /** Those of them that the table may pass over, so that the engine must test them too. */
  readonly optional?: readonly TableConstraintOffer[];
  readonly ordered: boolean;
  readonly cost: number;
  readonly rows: number;
}

/** A cell that sorts after every value. */
export const AFTER_ALL: unique symbol = Symbol('after all');

export interface Cursor {
  /** Moves to the next row, which at first is the first. False at the end. */
  next(): boolean;
  cell(column: number): Value | typeof AFTER_ALL;
  readonly rowId: number;
  close(): void;
}

/** Reads the members of an `in` constraint. Undefined if there are more than `most`. */
export type List = (most: number) => Value[] | undefined;

export interface VirtualTable {
  /** The column definitions of its CREATE TABLE. */
  readonly columns: readonly string[];
  /** Undefined if the table can't be read with so few constraints. */
  access(request: AccessRequest): AccessPlan | undefined;
  /** Which of a plan's arguments are the lists of `in` constraints. */
  takesList(plan: number, argument: number): boolean;
  /** `earlier` is how often this place in the statement has been opened before. */
  open(plan: number, args: readonly (Value | List)[], host: EngineHost, earlier: number): Cursor;
}

/** The call into the engine that is under way. Calls nest, since a callback may run another statement. */
export interface Activation {
  readonly tables: readonly VirtualTable[];
  readonly collations: readonly ((a: string, b: string) => number)[];
  /** Absent while a statement is put away. */
  readonly host?: EngineHost;
  /** What a callback threw. Nothing may be thrown through the engine, so it waits here until the engine returns. */
  failure?: { readonly error: unknown };
}

export let active: Activation;
/** How many calls into the engine are under way. */
export let nesting = 0;

export function activate<T>(activation: Activation, call: () => T): T {
  const outer = active;
  active = activation;
  nesting++;
  try {
    return call();
  } finally {
    active = outer;
    nesting--;
  }
}

export function recordFailure(error: unknown): void {
  active.failure ??= { error };
}
