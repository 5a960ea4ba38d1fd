import {
  type Catalog,
  type CatalogEntry,
  DatabaseError,
  type ForeignKey,
  type StoredIndex,
  type StoredTable,
  type StoredView,
  sameName,
  unsupported,
} from '@holorm/core';
import { candidates, findOwnType, findRelation, type Namespace } from '../bind/namespace.ts';
import { quoteName } from '../quote-name.ts';
import type { Name } from '../syntax/expression.ts';
import type { Definition, ObjectKind } from '../syntax/statement.ts';
import type { SchemaChange } from './schema-change.ts';
import { inspectView } from './views.ts';

type Drop = Definition & { kind: 'drop' };

export function drop(statement: Drop, change: SchemaChange): void {
  if (statement.object === 'schema') dropSchemas(statement, change);
  else
    dropEntries(
      statement.names.flatMap((name) => findDropped(change.namespace, statement, name) ?? []),
      statement.cascade,
      change,
    );
}

function kindOf(entry: CatalogEntry): ObjectKind {
  return entry.kind === 'view' && entry.materialized ? 'materialized view' : entry.kind;
}

function findDropped(namespace: Namespace, { object, ifExists }: Drop, name: Name): CatalogEntry | undefined {
  const entry = object === 'type' ? findOwnType(namespace, name) : findRelation(namespace, name);
  if (entry && kindOf(entry) !== object)
    throw new DatabaseError('42809', `"${entry.name}" is not ${object === 'index' ? 'an' : 'a'} ${object}`);
  if (entry) return entry;
  for (const place of object === 'index' ? candidates(namespace, name) : []) {
    const owner = namespace.catalog.tables.find(
      ({ schema, uniqueKeys }) => schema === place.schema && uniqueKeys.some((key) => key.name === place.name),
    );
    if (owner)
      throw new DatabaseError(
        '2BP01',
        `cannot drop index ${quoteName(place.name)} because constraint ${quoteName(place.name)} on table ${quoteName(owner.name)} requires it`,
      );
  }
  if (ifExists) return undefined;
  if (name.length > 1 && !namespace.catalog.schemas.includes(name.at(-2)!))
    throw new DatabaseError('3F000', `schema "${name.at(-2)}" does not exist`);
  throw new DatabaseError(
    object === 'index' || object === 'type' ? '42704' : '42P01',
    `${object} "${name.at(-1)}" does not exist`,
  );
}

function dropSchemas({ names, ifExists, cascade }: Drop, change: SchemaChange): void {
  for (const [schema] of names) {
    if (!change.catalog.schemas.includes(schema!) && !ifExists)
      throw new DatabaseError('3F000', `schema "${schema}" does not exist`);
    const held = change.catalog.entries.filter((entry) => entry.schema === schema);
    if (held.length > 0 && !cascade) throw stillNeeded(`schema ${quoteName(schema!)}`);
    dropEntries(held, true, change);
    change.define(change.catalog.withSchemas(change.catalog.schemas.filter((each) => each !== schema)));
  }
}

function stillNeeded(what: string): DatabaseError {
  return new DatabaseError('2BP01', `cannot drop ${what} because other objects depend on it`, {
    hint: 'Use DROP ... CASCADE to drop the dependent objects too.',
  });
}

function dropEntries(named: readonly CatalogEntry[], cascade: boolean, change: SchemaChange): void {
  const { catalog, namespace, mutation } = change;
  const dropped = new Set(named);
  const reads = viewReads(namespace, named);
  const unlinked = new Set<ForeignKey>();
  for (const entry of dropped) {
    const views = [...reads].flatMap(([view, read]) => (read.has(entry) && !dropped.has(view) ? [view] : []));
    const links = catalog
      .referencesTo(entry.kind === 'index' ? entry.table : entry)
      .filter(({ child, key }) => !dropped.has(child) && needs(catalog, key, entry));
    const user =
      entry.kind === 'type'
        ? catalog.tables.find(
            (table) => !dropped.has(table) && table.columns.some(({ type }) => (type.element ?? type) === entry.type),
          )
        : undefined;
    if (!cascade && (views.length > 0 || links.length > 0 || user))
      throw stillNeeded(`${kindOf(entry)} ${quoteName(entry.name)}`);
    if (user) throw unsupported('dropping columns along with their type', `Drop the table "${user.name}" first.`);
    for (const view of views) dropped.add(view);
    for (const { key } of links) unlinked.add(key);
  }

  const { transaction } = mutation.context;
  const indexes = catalog.entries.filter((entry): entry is StoredIndex => entry.kind === 'index');
  for (const entry of dropped) {
    const table = entry.kind === 'table' ? entry : entry.kind === 'view' ? entry.contents : undefined;
    if (entry.kind !== 'type') for (const index of indexes) if (sameName(index.table, entry)) dropped.add(index);
    if (!table) continue;
    mutation.open(table);
    transaction.lockTable(table, 'alone');
    transaction.apply({ kind: 'drop', origin: table.origin });
  }
  const trimmed = (table: StoredTable): StoredTable => {
    const uniqueKeys = table.uniqueKeys.filter(
      ({ name }) => !indexes.some((index) => dropped.has(index) && sameName(index, { schema: table.schema, name })),
    );
    const foreignKeys = table.foreignKeys.filter((key) => !unlinked.has(key));
    return uniqueKeys.length + foreignKeys.length === table.uniqueKeys.length + table.foreignKeys.length
      ? table
      : { ...table, uniqueKeys, foreignKeys };
  };
  let rest = catalog.without([...dropped]);
  for (const entry of rest.entries) {
    const table = entry.kind === 'table' ? entry : entry.kind === 'view' ? entry.contents : undefined;
    const next = table && trimmed(table);
    if (next && next !== table) rest = rest.with(entry.kind === 'view' ? { ...entry, contents: next } : next, entry);
  }
  change.define(rest);
}

/** Whether a foreign key can't stand without the entry: its parent, or the only index that makes the parent's key. */
function needs(catalog: Catalog, key: ForeignKey, entry: CatalogEntry): boolean {
  if (entry.kind !== 'index') return entry.kind === 'table';
  const wanted = key.parentColumns.toSorted().join();
  return (
    catalog.parentOf(key).uniqueKeys.find(({ columns, where }) => !where && columns.toSorted().join() === wanted)
      ?.name === entry.name
  );
}

/** The tables and views that each view names. A declared view that can't be bound reads what it had reached. */
function viewReads(namespace: Namespace, named: readonly CatalogEntry[]): Map<StoredView, Set<CatalogEntry>> {
  const reads = new Map<StoredView, Set<CatalogEntry>>();
  if (named.every(({ kind }) => kind === 'index')) return reads;
  for (const view of namespace.catalog.entries.filter((entry) => entry.kind === 'view')) {
    const read = new Set<CatalogEntry>();
    reads.set(view, read);
    try {
      inspectView(namespace, view, (relation) => read.add(relation));
    } catch (error) {
      if (!(error instanceof DatabaseError)) throw error;
    }
  }
  return reads;
}
