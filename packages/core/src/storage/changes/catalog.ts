import type { DataType } from '../../model/data-type.ts';
import type { Declarations, ForeignKey, Index, QualifiedName, Table, UniqueKey, View } from '../../model/table.ts';
import { countBytes } from '../../types/basic/text.ts';
import { LabelledList } from './labelled-list.ts';
import {
  caselessLabel,
  catalogLabelOf,
  ESCAPED,
  enumLabel,
  labelsOf,
  schemaLabel,
  VIEW,
  wordLabels,
} from './labels.ts';
import { TableRows } from './table-rows.ts';

/** A table in a catalog. */
export interface StoredTable extends Table {
  readonly kind: 'table';
  /** Its rows before any write. This is also its identity, which outlasts a change of its constraints. */
  readonly baseRows: TableRows;
  /** Apart from `uniqueKeys`, because they say nothing of any column's values. */
  readonly expressionKeys?: readonly ExpressionKey[];
}

/** A unique index on expressions. */
interface ExpressionKey extends Pick<UniqueKey, 'name' | 'where' | 'nullsNotDistinct'> {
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

export function storedTable(table: Table, baseRows: TableRows = new TableRows(table.columns, table.size)): StoredTable {
  return { ...table, kind: 'table', baseRows };
}

export function uniqueKeysOf({ uniqueKeys, expressionKeys }: StoredTable): readonly AnyKey[] {
  return expressionKeys ? [...uniqueKeys, ...expressionKeys] : uniqueKeys;
}

export function sameName(a: QualifiedName, b: QualifiedName): boolean {
  return a.schema === b.schema && a.name === b.name;
}

/** A name this long may have been cut short, and so differ from the text that gave it. */
const CUT_NAME_BYTES = 60;

/** Everything that has a name in a database. Immutable. A change or a lookup is O(log size). */
export class Catalog {
  readonly schemas: readonly string[];
  readonly #list: LabelledList<CatalogEntry>;
  #entries: readonly CatalogEntry[] | undefined;
  // Each row that is written asks for these.
  readonly #parents = new Map<ForeignKey, StoredTable>();
  readonly #references = new WeakMap<QualifiedName, readonly Reference[]>();

  constructor(schemas: readonly string[], entries: readonly CatalogEntry[] | LabelledList<CatalogEntry>) {
    this.schemas = schemas;
    this.#list = entries instanceof LabelledList ? entries : LabelledList.of(entries, labelsOf);
  }

  static of({ schemas, tables, views, types }: Declarations): Catalog {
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

  /** In the order of their creation, as all lists are here. */
  get entries(): readonly CatalogEntry[] {
    this.#entries ??= this.#list.find();
    return this.#entries;
  }

  get tables(): StoredTable[] {
    return this.entries.filter((entry) => entry.kind === 'table');
  }

  relation(name: QualifiedName): StoredTable | StoredView | StoredIndex | undefined {
    const entry =
      this.#list.find(catalogLabelOf('relation', name)).at(-1) ?? this.#list.find(catalogLabelOf('alias', name)).at(-1);
    return entry as StoredTable | StoredView | StoredIndex | undefined;
  }

  type(name: QualifiedName): StoredType | undefined {
    return this.#list.find(catalogLabelOf('type', name)).at(-1) as StoredType | undefined;
  }

  entriesIn(schema: string): CatalogEntry[] {
    return this.#list.find(schemaLabel(schema));
  }

  /** In any schema, and in any case of letters. */
  entriesNamed(name: string): CatalogEntry[] {
    return this.#list.find(caselessLabel(name));
  }

  /** The tables that have a constraint or a sequence of that name. */
  tablesWith(role: 'constraint' | 'sequence', name: QualifiedName): StoredTable[] {
    return this.#list.find(catalogLabelOf(role, name)) as StoredTable[];
  }

  /** The tables that have a column of an enum of that name, or of arrays of it. */
  tablesUsing({ type }: StoredType): StoredTable[] {
    return this.#list.find(enumLabel(type.name)) as StoredTable[];
  }

  indexesOn(table: QualifiedName): StoredIndex[] {
    return this.#list.find(catalogLabelOf('indexed', table)) as StoredIndex[];
  }

  /** The views whose text may name the entry. It goes by their words, so some may not. */
  viewsMentioning(entry: QualifiedName & Partial<Pick<Table, 'aliases'>>): StoredView[] {
    const isAliased = Boolean(entry.aliases?.length);
    const isPlain = !isAliased && countBytes(entry.name) < CUT_NAME_BYTES && this.#list.count(ESCAPED) === 0;
    const [rarest] = (isPlain ? wordLabels(entry.name) : []).sort((a, b) => this.#list.count(a) - this.#list.count(b));
    return this.#list.find(rarest ?? VIEW) as StoredView[];
  }

  parentOf(key: ForeignKey): StoredTable {
    if (!this.#parents.has(key)) this.#parents.set(key, this.relation(key.parent) as StoredTable);
    return this.#parents.get(key)!;
  }

  referencesTo(table: QualifiedName): readonly Reference[] {
    let references = this.#references.get(table);
    if (!references) {
      references = (this.#list.find(catalogLabelOf('parent', table)) as StoredTable[]).flatMap((child) =>
        child.foreignKeys.filter(({ parent }) => sameName(parent, table)).map((key) => ({ child, key })),
      );
      this.#references.set(table, references);
    }
    return references;
  }

  /** Adds `entry`, in the place of `old` if that is given. */
  with(entry: CatalogEntry, old?: CatalogEntry): Catalog {
    return new Catalog(this.schemas, old ? this.#list.replacing(old, entry) : this.#list.adding(entry));
  }

  without(dropped: readonly CatalogEntry[]): Catalog {
    return new Catalog(
      this.schemas,
      dropped.reduce((list, entry) => list.replacing(entry), this.#list),
    );
  }

  withSchemas(schemas: readonly string[]): Catalog {
    return new Catalog(schemas, this.#list);
  }
}

/** Only an index can have a condition. Other declared keys are taken for constraints. */
function partialIndexes({ schema, name, uniqueKeys }: Table): StoredIndex[] {
  const partial = uniqueKeys.filter(({ where }) => where !== undefined);
  return partial.map((key) => ({ kind: 'index', schema, name: key.name, table: { schema, name } }));
}
