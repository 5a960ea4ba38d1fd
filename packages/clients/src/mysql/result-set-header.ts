import type { Int } from '@holorm/core';
import type { Session, StatementResult } from '@holorm/sql';
import { type ConnectionOptions, hasFlag } from './options.ts';

const [IN_TRANSACTION, AUTOCOMMIT, MORE_RESULTS] = [1, 2, 8];

export function serverStatusOf({ status, memory }: Session, hasMoreResults = false): number {
  const autocommit = memory.variables.get('autocommit') === '0' ? 0 : AUTOCOMMIT;
  return (status === 'idle' ? 0 : IN_TRANSACTION) | autocommit | (hasMoreResults ? MORE_RESULTS : 0);
}

/** The answer to a statement that gives no rows. MikroORM knows it by its class's name. */
export class ResultSetHeader {
  readonly fieldCount = 0;
  readonly affectedRows: number;
  readonly insertId: number | string;
  readonly info: string;
  readonly serverStatus: number;
  readonly warningStatus = 0;
  readonly changedRows: number;

  constructor({ command, rowCount, written }: StatementResult, options: ConnectionOptions, serverStatus: number) {
    const { offered = 0, changed = 0, displaced = 0, firstNumbered, statedId, lastId, inserted = 0 } = written ?? {};
    const found = rowCount ?? 0;
    const unchanged = command === 'DELETE' ? 0 : found - inserted - changed;
    const counted = hasFlag(options, 'FOUND_ROWS', true) ? found : found - unchanged;
    const id = (firstNumbered ?? statedId ?? (inserted + changed > 0 ? lastId : 0) ?? 0) as Int;
    const duplicates = displaced + offered - inserted;
    this.affectedRows = command === 'INSERT' ? counted + changed + displaced : counted;
    this.insertId = typeof id === 'bigint' ? String(id) : id;
    this.info =
      command === 'UPDATE'
        ? `Rows matched: ${found}  Changed: ${changed}  Warnings: 0`
        : command === 'INSERT' && offered > 1
          ? `Records: ${offered}  Duplicates: ${duplicates}  Warnings: 0`
          : '';
    this.serverStatus = serverStatus;
    this.changedRows = command === 'UPDATE' ? changed : 0;
  }
}
