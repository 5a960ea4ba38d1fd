import { TableRows } from '../changes/table-rows.ts';
import type { Blueprint, ForeignKey, Index, QualifiedName, Table, UniqueKey, View } from '../schema/table.ts';
import type { DataType } from '../types/data-type.ts';

/** A table in a catalog. */
export interface StoredTable extends Table {
  readonly kind: 'table';
  /** Its rows before any write. This is also its identity, which outlasts a change of its constraints. */
  readonly origin: TableRows;
  /** Apart from `uniqueKeys`, because they say nothing of any column's values. */
  readonly expressionKeys?: readonly ExpressionKey[];
}

/** A unique index on expressions. */
export interface ExpressionKey extends Pick<UniqueKey, 'name' | 'where' | 'nullsNotDistinct'> {
  readonly terms: readonly { readonly sql: string; readonly type: DataType }[];
  readonly deferrable?: undefined;
}

export type AnyKey = UniqueKey | ExpressionKey;

export interface StoredView extends View {
  readonly kind: 'view';
  /** Names in place of the query's own. */
  readonly columns?: readonly string[];
  /** The search path under which the query was written. */
  readonly searchPath?: readonly string[];
  /** The table that holds a materialized view's rows. A declared one has none until it is first refreshed. */
  readonly contents?: StoredTable;
  /** False after WITH NO DATA. */
  readonly populated?: boolean;
}

/** Every searchable column is as good as indexed, so an index is only a name, and a unique key if it is unique. */
export interface StoredIndex extends QualifiedName {
  readonly kind: 'index';
  readonly table: QualifiedName;
  /** Of one that is not unique and holds plain columns. */
  readonly plain?: Omit<Index, 'name'>;
}

export interface StoredType extends QualifiedName {
  readonly kind: 'type';
  readonly type: DataType;
}

export type CatalogEntry = StoredTable | StoredView | StoredIndex | StoredType;

/** A foreign key, seen from the table that it points at. */
export interface Reference {
  readonly child: StoredTable;
  readonly key: ForeignKey;
}

export function storedTable(table: Table, origin: TableRows = new TableRows(table.columns, table.size)): StoredTable {
  return { ...table, kind: 'table', origin };
}

export function keysOf({ uniqueKeys, expressionKeys }: StoredTable): readonly AnyKey[] {
  return expressionKeys ? [...uniqueKeys, ...expressionKeys] : uniqueKeys;
}

export function sameName(a: QualifiedName, b: QualifiedName): boolean {
  return a.schema === b.schema && a.name === b.name;
}

/** Everything that has a name in a database. Immutable. */
export class Catalog {
  readonly schemas: readonly string[];
  readonly entries: readonly CatalogEntry[];
  readonly #byName = new Map<string, CatalogEntry>();
  readonly #references = new Map<string, Reference[]>();

  constructor(schemas: readonly string[], entries: readonly CatalogEntry[]) {
    this.schemas = schemas;
    this.entries = entries;
    for (const child of this.tables) {
      for (const alias of child.aliases) this.#byName.set(keyOf(alias), child);
      for (const key of child.foreignKeys) {
        this.#references.set(keyOf(key.parent), [...this.referencesTo(key.parent), { child, key }]);
      }
    }
    for (const entry of entries) this.#byName.set(keyOf(entry, entry.kind === 'type'), entry);
  }

  static of({ schemas, tables, views, types }: Blueprint): Catalog {
    const aliased = tables.flatMap(({ aliases }) => aliases.map(({ schema }) => schema));
    return new Catalog(
      [...new Set([...schemas, ...aliased, 'public'])],
      [
        ...tables.map((table) => storedTable(table)),
        ...tables.flatMap(partialIndexes),
        ...views.map((view): StoredView => ({ ...view, kind: 'view' })),
        ...types.map((type): StoredType => ({ ...type, kind: 'type' })),
      ],
    );
  }

  get tables(): StoredTable[] {
    return this.entries.filter((entry) => entry.kind === 'table');
  }

  relation(name: QualifiedName): StoredTable | StoredView | StoredIndex | undefined {
    const entry = this.#byName.get(keyOf(name));
    return entry?.kind === 'type' ? undefined : entry;
  }

  type(name: QualifiedName): StoredType | undefined {
    const entry = this.#byName.get(keyOf(name, true));
    return entry?.kind === 'type' ? entry : undefined;
  }

  parentOf(key: ForeignKey): StoredTable {
    return this.relation(key.parent) as StoredTable;
  }

  referencesTo(table: QualifiedName): readonly Reference[] {
    return this.#references.get(keyOf(table)) ?? [];
  }

  /** Adds `entry`, in the place of `old` if that is given. */
  with(entry: CatalogEntry, old?: CatalogEntry): Catalog {
    const entries = old ? this.entries.map((each) => (each === old ? entry : each)) : [...this.entries, entry];
    return new Catalog(this.schemas, entries);
  }

  without(dropped: readonly CatalogEntry[]): Catalog {
    const entries = this.entries.filter((entry) => !dropped.includes(entry));
    return new Catalog(this.schemas, entries);
  }

  withSchemas(schemas: readonly string[]): Catalog {
    return new Catalog(schemas, this.entries);
  }
}

/** Only an index can have a condition. Other declared keys are taken for constraints. */
function partialIndexes({ schema, name, uniqueKeys }: Table): StoredIndex[] {
  const partial = uniqueKeys.filter(({ where }) => where !== undefined);
  return partial.map((key) => ({ kind: 'index', schema, name: key.name, table: { schema, name } }));
}

/** Types have names of their own. The length keeps any two names apart, whatever they contain. */
function keyOf({ schema, name }: QualifiedName, isType = false): string {
  return `${isType ? 't' : 'r'}${schema.length}:${schema}${name}`;
}
