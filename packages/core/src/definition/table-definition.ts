import type { Check, ForeignKey, Index, QualifiedName, UniqueKey } from '../model/table.ts';

/**
 * A table's structure with no rows, as an ORM or a real database describes it. Unlike a `Table`, it has types as text,
 * and refers to columns by name. A reader that knows more of its columns or references gives its own types for them.
 */
export interface TableDefinition<Column = ColumnDefinition, Reference = ForeignKeyDefinition> extends QualifiedName {
  readonly columns: readonly Column[];
  readonly primaryKey?: Pick<KeyDefinition, 'name' | 'columns'>;
  readonly uniqueKeys: readonly KeyDefinition[];
  readonly references: readonly Reference[];
  readonly checks: readonly Check[];
  readonly indexes?: readonly Index[];
}

export interface ColumnDefinition {
  readonly name: string;
  /** As the server writes it, with its modifiers. */
  readonly type: string;
  readonly nullable: boolean;
  readonly defaultSql?: string;
  readonly onUpdateSql?: string;
  readonly identity?: 'serial' | 'byDefault' | 'always';
  readonly generatedAs?: string;
  /** The name and labels of a PostgreSQL enum. */
  readonly enumName?: string;
  readonly enumLabels?: readonly string[];
}

/** A primary key, a unique constraint, or a unique index over columns. */
export interface KeyDefinition extends Omit<UniqueKey, 'primary' | 'columns'> {
  readonly columns: readonly string[];
}

export interface ForeignKeyDefinition extends Omit<ForeignKey, 'columns' | 'parentColumns' | 'onDeleteColumns'> {
  readonly columns: readonly string[];
  readonly parentColumns: readonly string[];
  readonly onDeleteColumns?: readonly string[];
}
