import { type DatabaseState, type Int, RowBudget, unsupported } from '@holorm/core';
import { type CallContext, type Run, SessionMemory, settingRule, WorkBudget } from '@holorm/sql';
import type { SharedRuntime } from './shared-runtime.ts';

/** A run that belongs to no session, for what a config computes. It is the same whenever it happens. */
export function detachedRun(
  runtime: SharedRuntime,
  state: DatabaseState,
  limit: number,
  now: Int = runtime.compiledSchema.now,
): Run {
  const { compiler, dialect, databaseName } = runtime;
  const refuse = (): never => {
    throw unsupported(
      'random values, sequences, locks and writes in a generated column or a declared materialized view',
    );
  };
  const context: CallContext = {
    now: () => Number(now),
    setting: (name) => settingRule(name.toLowerCase())?.initial,
    // There is no blueprint yet for a cell that is computed while its tables are built.
    schemas: () => runtime.compiledSchema?.schemas ?? state.catalog.schemas,
    processId: 0,
    memory: new SessionMemory(),
    database: () => databaseName,
    random: refuse,
    configure: refuse,
    sequence: refuse,
    sequenceOf: refuse,
    lastValue: refuse,
    advisoryLock: refuse,
    advisoryHolder: refuse,
    advisoryUnlock: refuse,
    advisoryUnlockAll: refuse,
    sleep: refuse,
    signal: refuse,
  };
  const rowBudget = new RowBudget(limit);
  return {
    compiler,
    dialect,
    state,
    parameters: [],
    context,
    rowBudget,
    workBudget: new WorkBudget(rowBudget),
    mutation: refuse,
    shared: new Map(),
    touched: new Map(),
  };
}
