import type { Int } from '@holorm/core';
import type { TransactionModes } from '../syntax/statement.ts';
import type { StatementResult } from './result.ts';

/** What a session of MySQL or SQLite remembers outside its transactions. */
export class SessionMemory {
  /** The system variables and pragmas that it has set, by lower-case name. */
  readonly variables: Map<string, string>;
  /** What MySQL's SET GLOBAL has set, with which each new session of the database starts. */
  readonly globals: Map<string, string>;
  /** What SET TRANSACTION has said of the next transaction. */
  nextModes: TransactionModes | undefined;
  lastInsertId: Int = 0;
  /** An id that the running statement has passed to LAST_INSERT_ID. */
  statedInsertId: Int | undefined;
  /** The rows that the last write affected, and those of all writes. */
  changes = 0;
  totalChanges = 0;

  constructor(globals: Map<string, string> = new Map()) {
    this.globals = globals;
    this.variables = new Map(globals);
  }

  get checksReferences(): boolean {
    return this.variables.get('foreign_key_checks') !== '0';
  }

  /** MySQL keeps the first id that a statement generated, and SQLite the last that it inserted. */
  noteWrite({ rowCount, written }: StatementResult, keeps: 'firstNumbered' | 'lastId'): void {
    if (!written) return;
    this.lastInsertId = (written[keeps] as Int | undefined) ?? this.lastInsertId;
    this.changes = rowCount ?? 0;
    this.totalChanges += this.changes;
  }
}
