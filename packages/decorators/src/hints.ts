import type { ColumnConfig, TableConfig } from '@holorm/core';

export interface TableHints {
  /** The count of rows. */
  readonly size?: TableConfig['size'];
  /** True unless given. */
  readonly writeable?: boolean;
  /** Moves the table. The ORM's own name for it still resolves. */
  readonly schema?: string;
  /** Renames the table. The ORM's own name for it still resolves. Subclasses do not inherit it. */
  readonly name?: string;
}

/** The keys of a column that describe the schema, and so are the ORM's to give. */
export type StructuralKey =
  'name' | 'label' | 'nullable' | 'identity' | 'generatedAs' | 'onUpdateSql' | 'enumName' | 'enumLabels' | 'treeRole';

export type ColumnHints = Omit<ColumnConfig, StructuralKey>;

export type VirtualColumnHints = ColumnHints & { readonly name: string; readonly type: string };
