import type {
  ColumnConfig,
  DialectName,
  ForeignKeyDefinition,
  PropertyFacts,
  QualifiedName,
  TableDefinition,
  TableFacts,
  View,
} from '@holorm/core';
import type { Class } from '@holorm/decorators';

/** The schema that an ORM would create for its entities, with the classes and properties behind each part. */
export interface EntityModel {
  readonly dialect: DialectName;
  readonly tables: readonly TableModel[];
  readonly views: readonly ViewModel[];
  /** The name that the ORM's options give to its record of migrations. */
  readonly migrationsTable?: string;
  /** The ORM's options forbid it to call an entity's constructor with no arguments. */
  readonly skipsConstructors?: boolean;
}

export interface ViewModel extends View {
  /** The name of the entity that maps it. */
  readonly entity: string;
}

export interface EntityType {
  /** Its key in `holoOptions.entities`, and what errors call it. */
  readonly name: string;
  /** Where its decorators are. An entity defined by a schema object may have no class. */
  readonly target?: Class;
}

/** One class of a single-table hierarchy. */
export interface Subtype extends EntityType {
  readonly discriminator: string;
}

export interface Property {
  readonly entity: EntityType;
  /** From the entity, through its embedded objects: `['address', 'city']`. */
  readonly path: readonly string[];
  /** The class of each embedded object on the path. */
  readonly embeddables: readonly (Class | undefined)[];
}

/** A one-to-many or many-to-many relation, by which a hint may name a row's children. */
export interface Collection {
  readonly property: string;
  /** The table of the related entity. */
  readonly target: QualifiedName;
  /** The relation of that entity which owns the link. Absent on the owning side of a many-to-many relation. */
  readonly mappedBy?: string;
}

export interface TableModel extends TableDefinition<ColumnModel, ReferenceModel> {
  /** What is mapped to the table: as a rule one entity. Errors use the first. */
  readonly entities: readonly EntityType[];
  /** The classes that its rows belong to, under single-table inheritance. */
  readonly subtypes: readonly Subtype[];
  /** In a join table, the reference to the relation's owner comes first. */
  readonly references: readonly ReferenceModel[];
  readonly collections?: readonly Collection[];
  /** The many-to-many relation whose links the table holds. */
  readonly joinTableOf?: Property;
  readonly closureOf?: {
    readonly tree: QualifiedName;
    readonly parent: readonly string[];
    readonly ancestor: readonly string[];
    readonly descendant: readonly string[];
    readonly level?: string;
  };
  /** The table that holds the rest of each row, where each class of a hierarchy has its own. */
  readonly extends?: QualifiedName;
  /** The ORM's own bookkeeping, such as a cache. It starts empty. */
  readonly internal?: boolean;
  /** The ORM does not create it, and the other tables' rows are the same with it as without. */
  readonly standsApart?: boolean;
  readonly polymorphic?: readonly PolymorphicModel[];
  /** What edition 2 has read from the app's classes. */
  readonly facts?: TableFacts;
}

type RelationEnd = Pick<ReferenceModel, 'parent' | 'parentColumns' | 'parentSubtypes'>;

/** A relation to one of several entities. `value` is what the type column holds for each. */
export interface PolymorphicModel {
  readonly typeColumn: string;
  readonly targets: readonly (RelationEnd & { readonly value: string; readonly columns: readonly string[] })[];
}

/** A relation of an object that is kept as JSON. `name` is its key there. */
export interface EmbeddedRelation extends RelationEnd {
  readonly name: string;
}

/** What the ORM knows of a property beyond its column. */
export interface Declaration {
  /** As TypeScript spells it, such as `string[]`. */
  readonly typeName?: string;
  /** The members of its enum, which the column's type may not enforce. */
  readonly members?: readonly unknown[];
  /** The property takes no NULL, though its column may for the sake of other classes. */
  readonly isRequired?: boolean;
  /** It is a relation that takes NULL only because that is the ORM's default. */
  readonly isNullableByDefault?: boolean;
  /** Its conversions are the app's own, and not those of a type that the ORM brings. */
  readonly isTransformed?: boolean;
  /** For a field of an embedded object: its type, where only the ORM's choice of a column tells. */
  readonly fieldType?: string;
  /** Gives its value in a new entity. */
  readonly onCreate?: (entity: object) => unknown;
}

export type ColumnStructure = Pick<
  ColumnConfig,
  | 'type'
  | 'enumName'
  | 'enumLabels'
  | 'identity'
  | 'defaultSql'
  | 'onUpdateSql'
  | 'generatedAs'
  | 'encoding'
  | 'treeRole'
  | 'omit'
> & { readonly nullable: boolean };

/** What the ORM keeps in a column that it manages. */
export type ColumnRole = 'version' | 'created' | 'updated' | 'deleted' | 'discriminator';

export interface ColumnModel {
  readonly name: string;
  readonly structure: ColumnStructure;
  readonly role?: ColumnRole;
  /** The only values that the app or a check accepts, where the type takes more. */
  readonly values?: readonly unknown[];
  /** The embedded object, or the list of them, that it holds as JSON. */
  readonly document?: {
    readonly fields: readonly ColumnModel[];
    readonly isList: boolean;
    readonly relations?: readonly EmbeddedRelation[];
  };
  readonly declared?: Declaration;
  /** What edition 2 has read from the app's classes. */
  readonly facts?: PropertyFacts;
  /** The app never leaves it NULL. */
  readonly isFilled?: boolean;
  /** The app's own conversion of a stored value, if it has one. */
  readonly convert?: (stored: unknown) => unknown;
  /** The other way: from the property's value to what is stored, with JSON as data and not as text. */
  readonly store?: (value: unknown) => unknown;
  /**
   * Every property that maps to it: both `author` and `authorId`, say. Each is listed for the table's entity, and again
   * for each subtype that has it. Errors use the first.
   */
  readonly properties: readonly Property[];
}

type ReferenceEnds = 'columns' | 'parent' | 'parentColumns';

export interface ReferenceModel extends Pick<ForeignKeyDefinition, ReferenceEnds> {
  /** The constraint. A relation that has none still gets values that match. */
  readonly constraint?: Omit<ForeignKeyDefinition, ReferenceEnds>;
  /** The discriminators of the rows that it may point at, when it is a relation to a subtype. */
  readonly parentSubtypes?: readonly string[];
  readonly oneToOne: boolean;
}

export function tableKeyOf({ schema, name }: QualifiedName): string {
  return `${schema}\0${name}`;
}
