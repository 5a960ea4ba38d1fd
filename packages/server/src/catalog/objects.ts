import {
  type AnyKey,
  arrayOf,
  type Catalog,
  type Column,
  columnsNamedIn,
  type DataType,
  type Field,
  type ForeignKey,
  type QualifiedName,
  type Sequence,
  type StoredTable,
  type StoredView,
  sameName,
  seedOf,
  sequenceName,
  uniqueKeysOf,
  withoutModifiers,
} from '@holorm/core';
import { typeId } from '@holorm/postgres';
import { builtInTypes, shortNameOf } from './types.ts';

interface Numbered {
  readonly oid: number;
}

export interface CatalogRelation extends Numbered, QualifiedName {
  /** As `relkind`: a table, a view, a materialized view, an index or a sequence. */
  readonly kind: 'r' | 'v' | 'm' | 'i' | 'S';
  readonly columns: readonly (Field & Partial<Column>)[];
  readonly table?: StoredTable;
  readonly view?: StoredView;
  readonly sequence?: Sequence;
  /** The table of an index or a sequence. */
  readonly owner?: CatalogRelation;
  readonly key?: AnyKey;
  /** Of an index: each term as a column's number from 1, or as SQL. */
  readonly terms?: readonly (number | string)[];
  readonly where?: string;
}

export interface CatalogConstraint extends Numbered {
  readonly name: string;
  /** As `contype`: a primary key, a unique key, a foreign key or a check. */
  readonly kind: 'p' | 'u' | 'f' | 'c';
  readonly owner: CatalogRelation;
  /** Numbered from 1. */
  readonly columns: readonly number[];
  readonly deferrable?: string;
  readonly index?: CatalogRelation;
  readonly reference?: ForeignKey;
  readonly parent?: CatalogRelation;
  readonly sql?: string;
}

export interface NamedType extends Numbered, QualifiedName {
  readonly type: DataType;
}

const FIXED_SCHEMAS = { pg_catalog: 11, public: 2200, information_schema: 13_000 };
const FIRST_FREE = 20_000;

/** Everything in a catalog, with the numbers by which the system tables refer to it. A number follows from a name. */
export class Objects {
  readonly schemas: ReadonlyMap<string, number>;
  readonly relations: CatalogRelation[] = [];
  readonly constraints: CatalogConstraint[] = [];
  readonly types: NamedType[];
  readonly #taken = new Set<number>();
  readonly #byNumber = new Map<number, CatalogRelation>();

  constructor(catalog: Catalog, fieldsOf: (view: StoredView) => readonly Field[]) {
    this.schemas = new Map([
      ...catalog.schemas.map((name) => [name, this.#number('schema', name)] as const),
      ...Object.entries(FIXED_SCHEMAS),
    ]);
    for (const entry of catalog.entries) {
      if (entry.kind === 'table') this.#addTable(entry);
      if (entry.kind === 'view')
        this.#add(entry, { kind: entry.materialized ? 'm' : 'v', columns: fieldsOf(entry), view: entry });
    }
    for (const entry of catalog.entries) {
      const owner = entry.kind === 'index' && !this.named(entry) ? this.named(entry.table) : undefined;
      if (owner && entry.kind === 'index')
        this.#addIndex(owner, entry.name, numbersOf(owner, entry.plain?.columns ?? []), { where: entry.plain?.where });
    }
    for (const owner of this.relations.filter(({ table }) => table)) this.#addReferences(owner);
    this.types = this.#listTypes(catalog);
  }

  named(name: QualifiedName): CatalogRelation | undefined {
    return this.relations.find((relation) => sameName(relation, name));
  }

  numbered(oid: number): CatalogRelation | undefined {
    return this.#byNumber.get(oid);
  }

  #number(...names: string[]): number {
    let oid = FIRST_FREE + ((seedOf(...names) >>> 0) % 2_000_000_000);
    while (this.#taken.has(oid)) oid++;
    this.#taken.add(oid);
    return oid;
  }

  #add({ schema, name }: QualifiedName, traits: Omit<CatalogRelation, 'oid' | 'schema' | 'name'>): CatalogRelation {
    const relation = { oid: this.#number(schema, name), schema, name, ...traits };
    this.relations.push(relation);
    this.#byNumber.set(relation.oid, relation);
    return relation;
  }

  #addIndex(
    owner: CatalogRelation,
    name: string,
    terms: readonly (number | string)[],
    traits: Partial<CatalogRelation>,
  ): CatalogRelation {
    const columns = terms.map(
      (term, at): Field =>
        typeof term === 'number'
          ? { name: owner.columns[term - 1]!.name, type: owner.columns[term - 1]!.type }
          : { name: 'expr', type: (traits.key as AnyKey & { terms: Field[] }).terms[at]!.type },
    );
    return this.#add({ schema: owner.schema, name }, { kind: 'i', columns, owner, terms, ...traits });
  }

  #addConstraint(constraint: Omit<CatalogConstraint, 'oid'>): void {
    this.constraints.push({
      oid: this.#number('constraint', String(constraint.owner.oid), constraint.name),
      ...constraint,
    });
  }

  #addTable(table: StoredTable): void {
    const owner = this.#add(table, { kind: 'r', columns: table.columns, table });
    for (const column of table.columns.filter(({ identity }) => identity)) {
      const sequence = { table, column };
      this.#add({ schema: table.schema, name: sequenceName(sequence) }, { kind: 'S', columns: [], sequence, owner });
    }
    for (const key of uniqueKeysOf(table)) {
      const columns = 'terms' in key ? [] : key.columns.map((index) => index + 1);
      const index = this.#addIndex(owner, key.name, 'terms' in key ? key.terms.map(({ sql }) => sql) : columns, {
        key,
        where: key.where,
      });
      if ('terms' in key || key.where !== undefined) continue;
      this.#addConstraint({
        name: key.name,
        kind: key.primary ? 'p' : 'u',
        owner,
        columns,
        deferrable: key.deferrable,
        index,
      });
    }
    for (const { name, columns, where } of table.indexes ?? [])
      this.#addIndex(owner, name, numbersOf(owner, columns), { where });
    for (const { name, sql } of table.checks) {
      const columns = columnsNamedIn(sql, table).map((column) => table.columns.indexOf(column) + 1);
      this.#addConstraint({ name, kind: 'c', owner, columns, sql });
    }
  }

  #addReferences(owner: CatalogRelation): void {
    for (const reference of owner.table!.foreignKeys) {
      const { name, deferrable, parentColumns } = reference;
      const parent = this.named(reference.parent)!;
      const isTarget = ({ terms = [] }: CatalogRelation): boolean =>
        terms.length === parentColumns.length && parentColumns.every((at) => terms.includes(at + 1));
      const index = this.relations.find((each) => each.owner === parent && each.key && isTarget(each));
      this.#addConstraint({
        name,
        kind: 'f',
        owner,
        columns: reference.columns.map((at) => at + 1),
        deferrable,
        reference,
        parent,
        index,
      });
    }
  }

  /** The built-in ones, the enums, and those of extensions that some column has. */
  #listTypes({ entries }: Catalog): NamedType[] {
    const used = this.relations.flatMap(({ columns }) =>
      columns.map(({ type }) => withoutModifiers(type.element ?? type)),
    );
    const members = [
      ...[...builtInTypes().values()]
        .filter(({ element }) => !element)
        .map((type) => ({ schema: 'pg_catalog', name: shortNameOf(type), type })),
      ...entries.filter((entry) => entry.kind === 'type'),
      ...used
        .filter((type) => !type.labels && !builtInTypes().has(typeId(type)))
        .map((type) => ({ schema: 'public', name: type.name, type })),
    ];
    const all = members.flatMap(({ schema, name, type }) => [
      { schema, name, type },
      { schema, name: `_${name}`, type: arrayOf(type) },
    ]);
    return [...new Map(all.map((named) => [typeId(named.type), { ...named, oid: typeId(named.type) }])).values()];
  }
}

function numbersOf({ columns }: CatalogRelation, names: readonly string[]): number[] {
  return names.map((name) => columns.findIndex((column) => column.name === name) + 1);
}
