import {
  type DatabaseState,
  type Mutation,
  type RangeLock,
  type Reader,
  type Row,
  type RowBudget,
  type RowId,
  rangeOf,
  readerOf,
  type ScanRequest,
  type StoredTable,
  type TableRows,
  type Transaction,
  type Value,
} from '@holorm/core';
import type { CommonRows, Relation } from '../bound/block.ts';
import { type ColumnRef, ROW_ID } from '../bound/expression.ts';
import type { CallContext } from '../contract/routine.ts';
import type { Dialect } from '../dialect/dialect.ts';
import type { Compiler } from './compiler.ts';
import type { SharedRows } from './shared-rows.ts';
import type { WorkBudget } from './work-budget.ts';

/** Each scan locks the range that it reads, for this transaction. */
export interface ScanLocks {
  readonly transaction: Transaction;
  readonly mode: RangeLock['mode'];
}

/** One execution of one statement. */
export interface Run {
  readonly compiler: Compiler;
  readonly dialect: Dialect;
  /** What every read of the statement sees. Its own writes don't change this. */
  readonly state: DatabaseState;
  readonly parameters: readonly Value[];
  readonly context: CallContext;
  readonly rowBudget: RowBudget;
  readonly workBudget: WorkBudget;
  /** Readies the statement to write or lock, as `command`. Throws where it may not. */
  mutation(command: string): Mutation;
  readonly scanLocks?: ScanLocks;
  readonly shared: Map<CommonRows, SharedRows>;
  /** The rows that the statement has written, which it may not write again. */
  readonly touched: Map<TableRows, Set<RowId>>;
}

/** The rows in which an expression's columns are looked up. */
export interface Env {
  readonly run: Run;
  readonly scanLocks: ScanLocks | undefined;
  cell(relation: Relation, index: number): Value;
  /** The last round of the recursive query with that token. */
  working(token: object): readonly Row[];
}

export function rootEnv(run: Run): Env {
  const missing = (): never => {
    throw new TypeError('An expression was evaluated outside the query that it reads.');
  };
  return { run, scanLocks: run.scanLocks, cell: missing, working: missing };
}

export function withCells(env: Env, subject: Relation, cell: (index: number) => Value): Env {
  return { ...env, cell: (relation, index) => (relation === subject ? cell(index) : env.cell(relation, index)) };
}

export function withRow(env: Env, subject: Relation, row: Row): Env {
  return withCells(env, subject, (index) => (index === ROW_ID ? 0 : (row[index] as Value)));
}

export function withColumns(env: Env, columns: readonly ColumnRef[], values: readonly Value[]): Env {
  const cell = (relation: Relation, index: number): Value => {
    const at = columns.findIndex((column) => column.relation === relation && column.index === index);
    return at < 0 ? env.cell(relation, index) : (values[at] as Value);
  };
  return { ...env, cell };
}

export function readerIn({ state, rowBudget }: Run, table: StoredTable): Reader {
  return readerOf(state, table, rowBudget);
}

/** Takes the lock, if any, that the statement needs for a scan. */
export function lockScanned({ run, scanLocks }: Env, table: StoredTable, request: ScanRequest): void {
  if (!scanLocks) return;
  const reader = readerIn(run, table);
  scanLocks.transaction.lockRange(reader, { table, conditions: rangeOf(reader, request), mode: scanLocks.mode });
}
