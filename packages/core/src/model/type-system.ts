import type { DataType, Datum } from './data-type.ts';

export const DIALECTS = ['postgres', 'mysql', 'mariadb', 'sqlite'] as const;

/** What the PostgreSQL dialect reports as `server_version` and `server_version_num`. */
export const POSTGRES_VERSION = { text: '15.0', number: '150000' } as const;

/** A server whose SQL and types a database can have. */
export type DialectName = (typeof DIALECTS)[number];

/** The column types of a server other than PostgreSQL. The SQL layer supplies it. */
export interface TypeSystem {
  /** As messages call the server. */
  readonly server: string;
  /** By the server's own spelling. Throws a `DatabaseError` for modifiers that it refuses. */
  named(written: string): DataType | undefined;
  /** What stands for one of PostgreSQL's types, such as a guessed one. Undefined if nothing does. */
  adopt(type: DataType): DataType | undefined;
  /** For a server that takes any name: the type of one that means nothing to it or to PostgreSQL. */
  other?(written: string): DataType;
  /** `kind` is `enum` or `set`. */
  labelled(kind: string, labels: readonly string[]): DataType | undefined;
  /** For a server that keeps a value in another form than that in which it is computed. */
  storageOf?(type: DataType, declared: { readonly type?: string; readonly encoding?: string }): Storage;
}

export interface Storage {
  /** The type that statements see. */
  readonly type: DataType;
  /** Keeps the order, and keeps values apart. */
  store(value: Datum): Datum;
  /** The inverse of `store`. It may give anything, or throw a `DatabaseError`, for a value that `store` never gives. */
  load(stored: Datum): Datum;
}
