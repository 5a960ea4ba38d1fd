import { type Blueprint, type DatabaseState, Meter, unsupported } from '@holorm/core';
import type { CallContext } from '../dialects/routine.ts';
import type { Compiler } from '../execute/compiler.ts';
import { Effort } from '../execute/effort.ts';
import type { Run } from '../execute/run.ts';
import { settingRule } from '../session/known-settings.ts';

/** A run that belongs to no session, for what a config computes. It is the same whenever it happens. */
export function detachedRun(compiler: Compiler, state: DatabaseState, { now, schemas }: Blueprint, limit: number): Run {
  const refuse = (): never => {
    throw unsupported(
      'random values, sequences, locks and writes in a generated column or a declared materialized view',
    );
  };
  const context: CallContext = {
    now: () => Number(now),
    setting: (name) => settingRule(name.toLowerCase())?.initial,
    schemas: () => schemas,
    processId: 0,
    random: refuse,
    configure: refuse,
    sequence: refuse,
    sequenceOf: refuse,
    lastValue: refuse,
    advisoryLock: refuse,
    advisoryUnlock: refuse,
    advisoryUnlockAll: refuse,
  };
  const meter = new Meter(limit);
  return {
    compiler,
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
