import {
  arrayOf,
  type Catalog,
  DatabaseError,
  type DataType,
  findSequence,
  type QualifiedName,
  recordOf,
  resolveType,
  type StoredIndex,
  type StoredTable,
  type StoredView,
  unsupported,
} from '@holorm/core';
import type { Routine } from '../contract/routine.ts';
import type { Grammar } from '../parse/grammar.ts';
import type { Name, TypeName } from '../syntax/expression.ts';
import type { CallShape, Dialect } from './dialect.ts';

/** Everything that gives a statement's names their meaning. */
export interface Namespace {
  readonly catalog: Catalog;
  readonly searchPath: readonly string[];
  readonly dialect: Dialect;
  readonly grammar: Grammar;
  /** The other name of the schema `public`, for a server that has databases where PostgreSQL has schemas. */
  readonly database?: string;
  /** The database was given its name, and has no other. */
  readonly hidesPublic?: boolean;
  readonly system?: SystemCatalog;
  /** A function that the user has registered. */
  ownRoutine(name: string, shape: CallShape): Routine | undefined;
  /**
   * What a declared materialized view holds until its first refresh: its rows or, where those are too many to store, a
   * catalog of tables that no write reaches, over which to run its query.
   */
  initialContents(view: StoredView): StoredTable | Catalog;
  /** Is told each table and view that a statement names. */
  onRead?(relation: StoredTable | StoredView): void;
}

/** Tables that describe the catalog, and the types that stand for its objects. */
export interface SystemCatalog {
  relation(name: Name): StoredTable | undefined;
  type(name: string): DataType | undefined;
  /** The database's own, with the functions and casts that read the catalog. */
  readonly dialect: Dialect;
}

export type Names = Pick<Namespace, 'catalog' | 'searchPath' | 'database' | 'hidesPublic'> &
  Partial<Pick<Namespace, 'dialect' | 'system'>>;

const SYSTEM_SCHEMAS = new Set(['pg_catalog', 'information_schema', 'mysql', 'performance_schema', 'sys']);
const SYSTEM_TABLE =
  /^sqlite_(master|schema|sequence|stat)|^pg_(am|attr|auth|available|class|collation|constraint|database|depend|description|enum|extension|index|inherits|locks|matviews|namespace|proc|roles|sequence|settings|stat|tables|timezone|trigger|type|user|views)/;

/** The places where a name may be, in the order in which they are tried. */
export function candidates(names: Names, parts: Name): QualifiedName[] {
  if (parts.length > 2) throw unsupported(`naming a database, as in ${parts.join('.')}`);
  const [name = '', schema] = parts.toReversed();
  return (schema === undefined ? names.searchPath : schemasCalled(names, schema)).map((each) => ({
    schema: each,
    name,
  }));
}

/** The schema that a statement means by that name, if any. */
export function schemasCalled({ database, hidesPublic }: Names, written: string): string[] {
  if (written === database) return ['public'];
  return written === 'public' && hidesPublic ? [] : [written];
}

export function findRelation(names: Names, name: Name): StoredTable | StoredView | StoredIndex | undefined {
  const places = candidates(names, name);
  const exact = places.map((place) => names.catalog.relation(place)).find(Boolean);
  if (exact || !names.dialect?.traits.caselessTables) return exact;
  const entries = names.catalog.entriesNamed(name.at(-1)!);
  const other = entries.find(({ schema }) => places.some((place) => place.schema === schema));
  return other && names.catalog.relation(other);
}

export function requireRelation(names: Names, name: Name): StoredTable | StoredView {
  const relation = findRelation(names, name) ?? names.system?.relation(name);
  if (relation?.kind === 'index') throw new DatabaseError('42809', `"${relation.name}" is an index`);
  if (relation) return relation;
  if (name.length > 1 ? SYSTEM_SCHEMAS.has(name.at(-2)!.toLowerCase()) : SYSTEM_TABLE.test(name[0]!)) {
    throw unsupported(`the system catalog ${name.join('.')}`);
  }
  if (candidates(names, name).some((place) => findSequence(names.catalog, place)))
    throw unsupported(`reading the sequence ${name.join('.')} as a table`, 'Use currval() or nextval().');
  throw new DatabaseError('42P01', `relation "${name.join('.')}" does not exist`);
}

export function requireTable(names: Names, name: Name): StoredTable {
  const relation = requireRelation(names, name);
  if (relation.kind === 'table') return relation;
  throw new DatabaseError('42809', `"${relation.name}" is not a table`);
}

/** Where a new object of that name goes. */
export function placeFor(names: Names, name: Name): QualifiedName {
  const place = candidates(names, name).find(({ schema }) => names.catalog.schemas.includes(schema));
  if (place) return place;
  const message =
    name.length > 1 ? `schema "${name.at(-2)}" does not exist` : 'no schema has been selected to create in';
  throw new DatabaseError('3F000', message);
}

export function findOwnType(names: Names, name: Name): ReturnType<Catalog['type']> {
  return candidates(names, name)
    .map((candidate) => names.catalog.type(candidate))
    .find(Boolean);
}

export function requireType(names: Names, { name, modifiers, array }: TypeName): DataType {
  const own = findOwnType(names, name)?.type;
  const builtIn = (): DataType | undefined => names.system?.type(name.at(-1)!) ?? resolveType(name.at(-1)!, modifiers);
  const type = name.length > 1 ? (own ?? builtIn()) : (builtIn() ?? own);
  if (type) return array ? arrayOf(type) : type;
  const relation = findRelation(names, name);
  if (relation && relation.kind !== 'index') throw unsupported(`the row type of "${relation.name}" here`);
  const schema = name.at(-2);
  if (schema !== undefined && !SYSTEM_SCHEMAS.has(schema) && !names.catalog.schemas.includes(schema)) {
    throw new DatabaseError('3F000', `schema "${schema}" does not exist`);
  }
  throw new DatabaseError('42704', `type "${name.join('.')}" does not exist`);
}

/** The type of a table's whole rows, which has the table's name. Undefined if the name is another type's, or nothing's. */
export function findRowType(names: Names, { name, modifiers, array }: TypeName): DataType | undefined {
  if (array || modifiers.length > 0 || findOwnType(names, name) || resolveType(name.at(-1)!)) return undefined;
  const table = findRelation(names, name);
  return table?.kind === 'table' ? recordOf(table.columns, table.name) : undefined;
}
