import type { WireType } from '@holorm/sql/mysql';

/** What `typeCast` is shown of a cell. */
export interface CastField {
  readonly type: WireType;
  readonly name: string;
  readonly length: number | undefined;
  string(): string | null;
  buffer(): Buffer | null;
}

/** The options that shape a result. A query's own win over its connection's. */
export interface ReadOptions {
  readonly supportBigNumbers?: boolean;
  readonly bigNumberStrings?: boolean;
  readonly decimalNumbers?: boolean;
  readonly dateStrings?: boolean | readonly string[];
  readonly jsonStrings?: boolean;
  /** `local`, `Z` or an offset such as `+02:00`. */
  readonly timezone?: string;
  readonly rowsAsArray?: boolean;
  readonly typeCast?: boolean | ((field: CastField, next: () => unknown) => unknown);
  readonly nestTables?: boolean | string;
  readonly namedPlaceholders?: boolean;
  /** Whose values to give, where the two differ. `createMariadb` sets it. */
  readonly connector?: 'mysql2' | 'mariadb';
}

/** Addresses, credentials and timeouts are accepted and have no effect. */
export interface ConnectionOptions extends ReadOptions {
  readonly multipleStatements?: boolean;
  readonly stringifyObjects?: boolean;
  readonly flags?: string | readonly string[];
  /** For a pool: 10 unless given, and 0 for no limit. */
  readonly connectionLimit?: number;
  readonly [other: string]: unknown;
}

export interface QueryOptions extends ReadOptions {
  readonly sql: string;
  readonly values?: unknown;
}

export function withoutUndefined<T extends object>(options: T): T {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as T;
}
