import type { DatabaseState } from '@holorm/core';
import type { BoundStatement } from '../bind/statement.ts';
import { walk } from '../bound/traverse.ts';
import type { ScanLocks } from '../execute/run.ts';
import { remembered } from '../remembered.ts';
import type { SessionState } from './session-state.ts';
import type { TransactionBlock } from './transaction-block.ts';

/** The rows that a statement reads, and the locks that it takes on them. */
export interface ReadView {
  readonly state: DatabaseState;
  readonly scanLocks?: ScanLocks;
}

type Access = 'none' | 'read' | 'locking read' | 'write' | 'copy';

const accesses = new WeakMap<BoundStatement, Access>();

function accessOf({ body }: BoundStatement): Access {
  if ('kind' in body) return body.kind === 'insert' ? 'copy' : 'write';
  let access: Access = 'none';
  walk(body, (node) => {
    if (!('kind' in node)) return;
    if (node.kind === 'locking') access = 'locking read';
    else if (node.kind === 'table' && access === 'none') access = 'read';
  });
  return access;
}

/**
 * InnoDB's isolation. Only a plain read uses a snapshot, which the first one of a table takes. A SERIALIZABLE
 * transaction locks what it reads instead, and from REPEATABLE READ up so does an INSERT.
 */
export function innodbView(session: SessionState, block: TransactionBlock, statement: BoundStatement): ReadView {
  const { transaction } = block;
  const access = remembered(accesses, statement, () => accessOf(statement));
  if (access === 'none') return { state: transaction.latest };
  takeNextModes(session);
  const level = session.settings.get('transaction_isolation')!;
  const isLocking = access === 'copy' ? !level.startsWith('read ') : level === 'serializable' && block.explicit;
  if (isLocking) return { state: transaction.latest, scanLocks: { transaction, mode: 'share' } };
  if (access !== 'read') return { state: transaction.latest };
  if (level === 'read uncommitted') return { state: transaction.uncommitted };
  if (level !== 'read committed') transaction.freeze();
  return { state: transaction.visible };
}

/** Gives the open transaction the modes that MySQL's SET TRANSACTION has named for the next one. */
export function takeNextModes(session: SessionState): void {
  const { memory, settings } = session;
  if (!memory.nextModes) return;
  const { isolation, readOnly } = memory.nextModes;
  memory.nextModes = undefined;
  if (isolation) settings.setForTransaction('transaction_isolation', isolation);
  if (readOnly !== undefined) settings.setForTransaction('transaction_read_only', readOnly ? 'on' : 'off');
}

/** What a statement may do beside reading, whether or not it comes to it, as an error would name that. */
export function writeCommandOf({ body, writes }: BoundStatement): string | undefined {
  if ('kind' in body) return body.kind.toUpperCase();
  let command = writes.length > 0 ? 'SELECT' : undefined;
  walk(body, (node) => {
    const lock = 'locks' in node ? node.locks[0] : undefined;
    if (lock) command ??= `SELECT FOR ${lock.mode.toUpperCase()}`;
  });
  return command;
}
