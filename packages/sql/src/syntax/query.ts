import type { Call, Expression, Located, Name, SortKey, TypeName, WindowSpec } from './expression.ts';
import type { Write } from './statement.ts';

export interface Query extends Located {
  readonly kind: 'query';
  readonly with?: With;
  readonly body: QueryBody;
  readonly orderBy: readonly SortKey[];
  /** FETCH FIRST arrives here too. LIMIT ALL is absent. */
  readonly limit?: Expression;
  readonly offset?: Expression;
  readonly locks: readonly LockClause[];
}

/** A `Query` stands here only when it is parenthesized and has clauses of its own. */
export type QueryBody = Select | Values | SetOperation | Query;

export interface With {
  readonly recursive: boolean;
  readonly tables: readonly CommonTable[];
}

export interface CommonTable extends Located {
  readonly name: string;
  readonly columns?: readonly string[];
  readonly materialized?: boolean;
  readonly statement: Query | Write;
}

export interface Select extends Located {
  readonly kind: 'select';
  /** True for DISTINCT, and the keys for DISTINCT ON. */
  readonly distinct: boolean | readonly Expression[];
  readonly items: readonly SelectItem[];
  readonly from: readonly FromItem[];
  readonly where?: Expression;
  readonly groupBy: readonly Expression[];
  readonly having?: Expression;
  readonly windows: readonly { readonly name: string; readonly spec: WindowSpec }[];
}

export interface SelectItem {
  readonly expression: Expression;
  readonly alias?: string;
}

export interface Values extends Located {
  readonly kind: 'values';
  readonly rows: readonly (readonly Expression[])[];
}

export interface SetOperation extends Located {
  readonly kind: 'setOperation';
  readonly operator: 'union' | 'intersect' | 'except';
  readonly all: boolean;
  readonly left: QueryBody;
  readonly right: QueryBody;
}

export interface Alias {
  readonly name: string;
  /** Types are given only for a function that returns records. */
  readonly columns: readonly { readonly name: string; readonly type?: TypeName }[];
}

export interface TableReference extends Located {
  readonly kind: 'table';
  readonly name: Name;
  readonly alias?: Alias;
  /** The indexes that MySQL's hints name. */
  readonly indexes?: readonly string[];
}

export interface Join extends Located {
  readonly kind: 'join';
  /** CROSS JOIN is an inner join with no condition. */
  readonly type: 'inner' | 'left' | 'right' | 'full';
  readonly left: FromItem;
  readonly right: FromItem;
  readonly on?: Expression;
  readonly using?: readonly string[] | 'natural';
}

export type FromItem =
  | TableReference
  | Join
  | (Located & { readonly kind: 'derived'; readonly query: Query; readonly lateral: boolean; readonly alias?: Alias })
  | (Located & {
      readonly kind: 'function';
      readonly call: Call;
      readonly ordinality: boolean;
      readonly alias?: Alias;
    });

export interface LockClause {
  readonly strength: 'update' | 'no key update' | 'share' | 'key share';
  /** Empty means every table. */
  readonly of: readonly string[];
  /** A number is the seconds of MariaDB's WAIT. */
  readonly wait: 'wait' | 'nowait' | 'skip locked' | number;
}
