import type { Deferral, ReferentialAction, TableLockMode } from '@holorm/core';
import type { Expression, Located, Name, SortKey, TypeName } from './expression.ts';
import type { FromItem, Query, SelectItem, TableReference, With } from './query.ts';

export type Statement = (Query | Write | Definition | Control) & {
  /** The milliseconds that a hint or MariaDB's SET STATEMENT allows it. 0 is no limit. */
  readonly timeLimit?: number;
};

export type Write = Insert | Update | Delete;

interface WriteClauses extends Located {
  readonly with?: With;
  readonly table: TableReference;
  readonly returning: readonly SelectItem[];
}

export interface ColumnName extends Located {
  /** MySQL lets the table's name come first. */
  readonly table?: string;
  readonly name: string;
  /** What follows a dot. Mostly a mistake: `SET users.age = 1`. */
  readonly field?: string;
}

export interface Insert extends WriteClauses {
  readonly kind: 'insert';
  /** INSERT IGNORE and REPLACE. */
  readonly mode?: 'ignore' | 'replace';
  readonly columns?: readonly ColumnName[];
  readonly overriding?: 'system' | 'user';
  /** Absent for DEFAULT VALUES. */
  readonly source?: Query;
  readonly onConflict?: OnConflict;
}

export interface OnConflict extends Located {
  readonly target?:
    | { readonly constraint: string }
    | { readonly keys: readonly Expression[]; readonly where?: Expression };
  /** What the proposed row is called, if not `excluded`. */
  readonly proposed?: string;
  /** Absent for DO NOTHING. */
  readonly update?: { readonly set: readonly Assignment[]; readonly where?: Expression };
}

/** `SET (a, b) = (1, 2)` arrives as two assignments. */
export type Assignment =
  | { readonly column: ColumnName; readonly value: Expression }
  | { readonly columns: readonly ColumnName[]; readonly query: Query };

/** What MySQL adds to UPDATE and DELETE. */
interface ChangeClauses extends WriteClauses {
  /** Joined tables, among which `table` names the one that is written. */
  readonly within?: readonly FromItem[];
  readonly orderBy?: readonly SortKey[];
  readonly limit?: Expression;
}

export interface Update extends ChangeClauses {
  readonly kind: 'update';
  readonly set: readonly Assignment[];
  readonly from: readonly FromItem[];
  readonly where?: Expression;
}

export interface Delete extends ChangeClauses {
  readonly kind: 'delete';
  readonly using: readonly FromItem[];
  readonly where?: Expression;
}

/** A node that the catalog keeps as text. */
export interface Quoted<Node> {
  readonly node: Node;
  readonly sql: string;
}

export interface ColumnClause {
  readonly name: string;
  readonly type: TypeName;
  readonly notNull: boolean;
  readonly default?: Quoted<Expression>;
  readonly identity?: 'always' | 'byDefault';
  readonly generatedAs?: Quoted<Expression>;
}

/** Constraints written on a column arrive here too, with that column filled in. */
export type TableConstraint = { readonly name?: string; readonly deferrable?: Deferral } & (
  | { readonly kind: 'primaryKey' | 'unique'; readonly columns: readonly string[]; readonly nullsNotDistinct: boolean }
  | { readonly kind: 'check'; readonly condition: Quoted<Expression> }
  | {
      readonly kind: 'foreignKey';
      readonly columns: readonly string[];
      readonly parent: Name;
      readonly parentColumns?: readonly string[];
      readonly onDelete: ReferentialAction;
      readonly onUpdate: ReferentialAction;
    }
);

interface Creation {
  readonly name: Name;
  readonly ifNotExists: boolean;
}

export type ObjectKind = 'table' | 'view' | 'materialized view' | 'index' | 'schema' | 'type';

export interface IndexKey extends Quoted<Expression> {
  readonly operatorClass?: string;
  readonly direction?: 'asc' | 'desc';
  readonly nulls?: 'first' | 'last';
}

export type Definition =
  | (Creation & {
      readonly kind: 'createTable';
      readonly columns: readonly ColumnClause[];
      readonly constraints: readonly TableConstraint[];
    })
  | (Creation & {
      readonly kind: 'createTableAs';
      readonly materializedView: boolean;
      readonly columns?: readonly string[];
      readonly query: Quoted<Query>;
      readonly withData: boolean;
    })
  | {
      readonly kind: 'createView';
      readonly name: Name;
      readonly replace: boolean;
      readonly columns?: readonly string[];
      readonly query: Quoted<Query>;
    }
  | {
      readonly kind: 'createIndex';
      readonly name?: string;
      readonly ifNotExists: boolean;
      readonly table: Name;
      readonly unique: boolean;
      readonly nullsNotDistinct: boolean;
      readonly concurrently: boolean;
      readonly method: string;
      readonly keys: readonly IndexKey[];
      readonly included: readonly IndexKey[];
      readonly where?: Quoted<Expression>;
    }
  | (Creation & { readonly kind: 'createSchema' | 'createExtension' })
  | { readonly kind: 'createEnum'; readonly name: Name; readonly labels: readonly string[] }
  | {
      readonly kind: 'drop';
      readonly object: ObjectKind;
      readonly names: readonly Name[];
      readonly concurrently: boolean;
      readonly ifExists: boolean;
      readonly cascade: boolean;
    }
  | { readonly kind: 'restartSequence'; readonly name: Name; readonly ifExists: boolean; readonly start: string }
  | { readonly kind: 'refresh'; readonly name: Name; readonly concurrently: boolean; readonly withData: boolean }
  | {
      readonly kind: 'truncate';
      readonly tables: readonly Name[];
      readonly restartIdentity: boolean;
      readonly cascade: boolean;
    };

export interface TransactionModes {
  readonly isolation?: 'read uncommitted' | 'read committed' | 'repeatable read' | 'serializable';
  readonly readOnly?: boolean;
}

export type Control =
  | {
      readonly kind: 'begin';
      readonly modes: TransactionModes;
      readonly command: 'BEGIN' | 'START TRANSACTION';
      /** MySQL's WITH CONSISTENT SNAPSHOT. */
      readonly snapshot?: boolean;
    }
  | { readonly kind: 'setTransaction'; readonly modes: TransactionModes; readonly session: boolean }
  | { readonly kind: 'commit' | 'rollback' }
  | { readonly kind: 'savepoint' | 'release' | 'rollbackTo'; readonly name: string }
  /** No names means ALL. */
  | { readonly kind: 'setConstraints'; readonly names: readonly Name[]; readonly mode: Deferral }
  /** RESET and `TO DEFAULT` have no values. SET TIME ZONE names `timezone`; RESET ALL names `all`. */
  | {
      readonly kind: 'set';
      readonly name: string;
      readonly values?: readonly string[];
      readonly local: boolean;
      readonly reset?: true;
    }
  | { readonly kind: 'show'; readonly name: string }
  | { readonly kind: 'lock'; readonly tables: readonly Name[]; readonly mode: TableLockMode; readonly nowait: boolean }
  | { readonly kind: 'maintenance'; readonly command: 'ANALYZE' | 'VACUUM'; readonly tables: readonly Name[] }
  | { readonly kind: 'discard' }
  /** MySQL's SET of system variables. A value that is absent stands for the default. */
  | { readonly kind: 'setVariables'; readonly set: readonly { readonly name: string; readonly value?: Expression }[] }
  /** With no process id, it is for the session itself. */
  | { readonly kind: 'kill'; readonly action: 'cancel' | 'terminate'; readonly processId?: number }
  | { readonly kind: 'showVariables'; readonly like: string }
  | { readonly kind: 'pragma'; readonly name: string; readonly value?: string }
  | { readonly kind: 'showSchemas' }
  | { readonly kind: 'showTables'; readonly schema?: string; readonly like?: string }
  | { readonly kind: 'use'; readonly schema: string }
  | { readonly kind: 'explain'; readonly analyze: boolean; readonly statement: Query | Write };
