import { Blocked, DatabaseError, unsupported } from '@holorm/core';
import { requireRelation } from '../dialect/namespace.ts';
import type { Control } from '../syntax/statement.ts';
import type { SessionState } from './session-state.ts';

export function lockTables(session: SessionState, { tables, mode, nowait }: Control & { kind: 'lock' }): void {
  for (const name of tables) {
    const table = requireRelation(session.namespace(), name);
    if (table.kind !== 'table') throw unsupported(`locking the view "${table.name}"`, 'Lock its tables.');
    try {
      session.enter().transaction.lockTable(table, mode);
    } catch (signal) {
      if (!(signal instanceof Blocked && nowait)) throw signal;
      throw new DatabaseError('55P03', `could not obtain lock on relation "${name.join('.')}"`);
    }
  }
}

/** Leaves the session as a new connection finds it. */
export function discardAll(session: SessionState): void {
  session.settings.resetAll(session.enter().transaction);
  session.advisory.keepOnly([]);
  session.sequences.forget();
}
