import type { QualifiedName, Table } from '@holorm/core';
import type { NameContext } from './server.ts';

/** What seeding asks of an app's ORM. None of it needs a connection. */
export interface Orm {
  /** The names that its options give its own tables. */
  readonly migrationTables: readonly string[];
  /** Whether the entity is a view whose definition only a migration has. */
  isView(table: QualifiedName): boolean;
  /** Whether the entity or the options say which schema it is in. */
  namesSchema(table: QualifiedName): boolean;
  /** The statements with which it would make its schema in an empty database. */
  writeSchema(nameContext: NameContext, split: (sql: string) => string[]): Promise<OrmSchema>;
}

export interface OrmSchema {
  /** Enums and extensions. */
  readonly prerequisites: readonly string[];
  readonly tables: readonly (OrmObject & { readonly columns: readonly string[] })[];
  /** Each after those that it reads. */
  readonly views: readonly OrmObject[];
  readonly routines: readonly string[];
}

export interface OrmObject {
  /** Absent where the search path or the connection's database decides. */
  readonly schema?: string;
  readonly name: string;
  readonly statements: readonly string[];
  /** What the ORM records about it in a table of its own. */
  readonly records?: readonly string[];
}

/** A hint may have given the mock's table another name. */
export function ormNameOf(table: Table): QualifiedName {
  return table.aliases[0] ?? table;
}

/** PostgreSQL cuts a name at 63 bytes, at the end of a character, and so does its mock. */
export function isSameName(written: string, kept: string): boolean {
  return (
    written === kept ||
    (Buffer.byteLength(written) > 63 &&
      Buffer.byteLength(kept) > 59 &&
      Buffer.byteLength(kept) < 64 &&
      written.startsWith(kept))
  );
}
