import type { TargetConnection } from '../connections/connection.ts';
import type { BatchReader } from '../source/batch-reader.ts';
import type { Selection, SourceColumn, SourceTable } from '../source/selection.ts';
import type { Definer } from './definitions.ts';
import type { Orm } from './orm.ts';
import type { OrmDdl } from './orm-ddl.ts';
import type { RealColumn, RealTable, Server } from './server.ts';

/** One call of `seedDatabase`, as a server's loader sees it. */
export interface Job {
  readonly connection: TargetConnection;
  readonly server: Server;
  readonly selection: Selection;
  /** The ORM whose entities the mock came from. */
  readonly orm?: Orm;
  /** The ORM whose DDL `create` may use: the mock's if it is for this kind of server, and else the target's. */
  readonly ddlOrm?: Orm;
  /** The tables, selected or not, that keep a name which a hint has given them. */
  readonly hinted: readonly SourceTable[];
  /** What that ORM and the target's call their own tables. */
  readonly migrationTables: readonly string[];
  readonly batchReader: BatchReader;
  readonly create: boolean;
  readonly truncate: boolean;
  /** Everything is tried, and nothing is kept. */
  readonly dryRun: boolean;
  /** Other jobs write the other rows, perhaps at the same time. */
  readonly isPart: boolean;
  warn(message: string): void;
  /** Only reads. Throws if the target is not fit to be filled. */
  plan(): Promise<Plan>;
  /** Runs `work` on another connection, for when this one may be lost. */
  elsewhere(work: (connection: TargetConnection) => Promise<unknown>): Promise<void>;
  /** From here on, a lost connection leaves it open whether the rows were committed. */
  aboutToCommit(): void;
}

export interface Plan {
  /** Parents first. */
  readonly tables: readonly PlannedTable[];
  /** Whether a table that is left alone refers to one that is filled. */
  readonly isReferenced: boolean;
  /** The new tables are made by the ORM's statements if it has any for them, and else by the definer's. */
  readonly orm: OrmDdl;
  readonly definer: Definer;
}

export interface PlannedTable {
  readonly source: SourceTable;
  /** As it is, or as it will be made. */
  readonly real: RealTable;
  readonly isNew: boolean;
  /** The columns to write. The server computes the others. */
  readonly columns: readonly PlannedColumn[];
  /** Those of them that close a cycle of references. They are NULL at first, and are set by `key` at the end. */
  readonly postponed?: { readonly columns: readonly PlannedColumn[]; readonly key: readonly PlannedColumn[] };
}

export interface PlannedColumn extends SourceColumn {
  readonly real: RealColumn;
}
