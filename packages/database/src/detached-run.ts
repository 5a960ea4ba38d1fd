import { type DatabaseState, type Int, Meter, unsupported } from '@holorm/core';
import { type CallContext, Effort, type Run, SessionMemory, settingRule } from '@holorm/sql';
import type { Lineage } from './shared-runtime.ts';

/** A run that belongs to no session, for what a config computes. It is the same whenever it happens. */
export function detachedRun(
  lineage: Lineage,
  state: DatabaseState,
  limit: number,
  now: Int = lineage.blueprint.now,
): Run {
  const { compiler, dialect, databaseName } = lineage;
  const refuse = (): never => {
    throw unsupported(
      'random values, sequences, locks and writes in a generated column or a declared materialized view',
    );
  };
  const context: CallContext = {
    now: () => Number(now),
    setting: (name) => settingRule(name.toLowerCase())?.initial,
    // There is no blueprint yet for a cell that is computed while its tables are built.
    schemas: () => lineage.blueprint?.schemas ?? state.catalog.schemas,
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
  const meter = new Meter(limit);
  return {
    compiler,
    dialect,
    state,
    parameters: [],
    context,
    meter,
    effort: new Effort(meter),
    mutation: refuse,
    shared: new Map(),
    touched: new Map(),
  };
}
