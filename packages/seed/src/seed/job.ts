import type { Connection } from '../connections/connection.ts';
import type { Definer } from '../servers/definitions.ts';
import type { RealColumn, RealTable, Server } from '../servers/server.ts';
import type { Pace } from '../source/progress.ts';
import type { Selection, SourceColumn, SourceTable } from '../source/selection.ts';

/** One call of `seedDatabase`, as a server's loader sees it. */
export interface Job {
  readonly connection: Connection;
  readonly server: Server;
  readonly selection: Selection;
  readonly definer: Definer;
  readonly pace: Pace;
  readonly create: boolean;
  readonly truncate: boolean;
  /** Other jobs write the other rows, perhaps at the same time. */
  readonly isPart: boolean;
  /** Only reads. Throws if the target is not fit to be filled. */
  plan(): Promise<Plan>;
  /** Runs `work` on another connection, for when this one may be lost. */
  elsewhere(work: (connection: Connection) => Promise<unknown>): Promise<void>;
  /** From here on, a lost connection leaves it open whether the rows were committed. */
  aboutToCommit(): void;
}

export interface Plan {
  /** Parents first. */
  readonly tables: readonly PlannedTable[];
  /** Whether a table that is left alone refers to one that is filled. */
  readonly isReferenced: boolean;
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
