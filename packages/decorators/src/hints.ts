import type { ColumnConfig, GenerateContext, TableConfig } from '@holorm/core';

export interface TableHints {
  /** The count of rows. */
  readonly size?: TableConfig['size'];
  /** Real rows for the table. Paths start from the working folder. */
  readonly dataset?: TableConfig['dataset'];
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

/** A property of the entity, a path into one, or any name if the entity is not known. */
export type PathIn<Entity> = unknown extends Entity
  ? string
  : (keyof Entity & string) | `${keyof Entity & string}.${string}`;

/** The keys that name other columns. Given the entity, they take only its properties. */
interface RelativeKeys<Entity> {
  readonly after?: PathIn<Entity> | readonly PathIn<Entity>[];
  readonly baseColumn?: PathIn<Entity> | readonly PathIn<Entity>[];
  readonly valuesBy?: {
    readonly column: PathIn<Entity>;
    readonly values: Readonly<Record<string, readonly unknown[]>>;
  };
  readonly generate?: (context: GenerateContext<unknown extends Entity ? Record<string, unknown> : Entity>) => unknown;
}

/** The keys that change which columns there are, which only a virtual column may. */
export type ExtraKey = 'numColumns' | 'omit';

export type ColumnHints<Entity = unknown> = Omit<ColumnConfig, StructuralKey | ExtraKey | keyof RelativeKeys<Entity>> &
  RelativeKeys<Entity>;

export type VirtualColumnHints = ColumnHints &
  Pick<ColumnConfig, ExtraKey> & { readonly name: string; readonly type: string };
