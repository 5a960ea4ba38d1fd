import type { ColumnConfig, GenerateContext, TableConfig } from '@holorm/core';

/** The hints for an entity's table. */
export interface TableHints {
  /** The count of rows. */
  readonly size?: TableConfig['size'];
  /** Real rows for the table. Paths start from the working folder. */
  readonly dataset?: TableConfig['dataset'];
  /** Whether the table takes INSERT, UPDATE and DELETE. True by default. */
  readonly writeable?: boolean;
  /** Each row is a period of time, and those of one parent do not overlap. It needs edition 2. */
  readonly periods?: TableConfig['periods'];
  /** Moves the table. The ORM's own name for it still resolves. */
  readonly schema?: string;
  /** Renames the table. The ORM's own name for it still resolves. Subclasses do not inherit it. */
  readonly name?: string;
  /** The relations that lead to a row's owners, or false if its relations are independent. It needs edition 2. */
  readonly ownedBy?: TableConfig['ownedBy'];
  /**
   * Rows that stand first in the table, by their properties. What they leave out is computed. A relation takes the key
   * of its parent, or an object with some of its properties. Subclasses do not inherit them. It needs edition 2.
   *
   * @example
   * ```ts
   * import { HoloTable } from 'holorm/decorators';
   *
   * @HoloTable({ rows: [{ email: 'admin@example.com', role: 'admin' }] })
   * class User {}
   * ```
   */
  readonly rows?: readonly object[];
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
  /** Later than another property, or than a parent's, as in `customer.createdAt`. */
  readonly after?: PathIn<Entity> | readonly PathIn<Entity>[];
  /** Rows that agree in these properties agree in this one. */
  readonly baseColumn?: PathIn<Entity> | readonly PathIn<Entity>[];
  /** Values that depend on another property's. */
  readonly valuesBy?: {
    /** Another property of the entity. */
    readonly column: PathIn<Entity>;
    /** A list for each of its values. */
    readonly values: Readonly<Record<string, readonly unknown[]>>;
  };
  /** A function that computes each cell. It must always give the same value for a row, and may not be async. */
  readonly generate?: (context: GenerateContext<unknown extends Entity ? Record<string, unknown> : Entity>) => unknown;
}

/** The keys that change which columns there are, which only a virtual column may. */
export type ExtraKey = 'numColumns' | 'omit';

/** The hints for a property: the keys of a column, except those that the ORM's own mapping decides. */
export type ColumnHints<Entity = unknown> = Omit<ColumnConfig, StructuralKey | ExtraKey | keyof RelativeKeys<Entity>> &
  RelativeKeys<Entity>;

/** The name, the type and the hints of a column that no property maps. */
export type VirtualColumnHints = ColumnHints &
  Pick<ColumnConfig, ExtraKey> & {
    /** The column's name, as the catalog holds it. */
    readonly name: string;
    /** The column's SQL type, such as `varchar(40)`. */
    readonly type: string;
  };
