import {
  assertNothingDeferred,
  type Catalog,
  type CatalogEntry,
  DatabaseError,
  type ForeignKey,
  keysOf,
  type StoredTable,
  sameName,
  unsupported,
} from '@holorm/core';
import { candidates, findOwnType, findRelation, type Namespace } from '../bind/namespace.ts';
import { quoteName } from '../quote-name.ts';
import type { Name } from '../syntax/expression.ts';
import type { Definition, ObjectKind } from '../syntax/statement.ts';
import { type Dependent, dependentsOf } from './dependents.ts';
import { ownerOfKey, type SchemaChange } from './schema-change.ts';

type Drop = Definition & { kind: 'drop' };

/** A dependent that the statement did not name, with the entry that it needs. */
type Casualty = Dependent & { readonly needs: CatalogEntry };

export function drop(statement: Drop, change: SchemaChange): void {
  (statement.object === 'schema' ? dropSchemas : dropNamed)(statement, change);
}

function dropNamed(statement: Drop, change: SchemaChange): void {
  const { namespace } = change;
  const named = statement.names.flatMap((name) => findDropped(change, statement, name) ?? []);
  const casualties = casualtiesOf(namespace, named);
  if (casualties.length > 0 && !statement.cascade) {
    const lines = casualties.map(
      (each) => `${describeDependent(namespace, each)} depends on ${describe(namespace, each.needs)}`,
    );
    throw stillNeeded(
      named.map((entry) => describe(namespace, entry)),
      lines,
    );
  }
  dropEntries(named, casualties, change);
}

function findDropped(change: SchemaChange, { object, ifExists }: Drop, name: Name): CatalogEntry | undefined {
  const { namespace, catalog } = change;
  const entry = object === 'type' ? findOwnType(namespace, name) : findRelation(namespace, name);
  if (entry && kindOf(entry) === object) return entry;
  const place = object === 'type' ? undefined : candidates(namespace, name).find((each) => change.kindAt(each));
  if (place) {
    const owner = object === 'index' && ownerOfKey(catalog, place);
    if (!owner) throw new DatabaseError('42809', `"${place.name}" is not ${object === 'index' ? 'an' : 'a'} ${object}`);
    const index = quoteName(place.name);
    const message = `cannot drop index ${index} because constraint ${index} on ${describe(namespace, owner)} requires it`;
    throw new DatabaseError('2BP01', message);
  }
  if (ifExists) return undefined;
  if (name.length > 1 && !catalog.schemas.includes(name.at(-2)!)) {
    throw new DatabaseError('3F000', `schema "${name.at(-2)}" does not exist`);
  }
  const code = object === 'index' || object === 'type' ? '42704' : '42P01';
  throw new DatabaseError(code, `${object} "${object === 'type' ? name.join('.') : name.at(-1)}" does not exist`);
}

function dropSchemas({ names, ifExists, cascade }: Drop, change: SchemaChange): void {
  for (const schema of names.map(([name]) => name!)) {
    const { namespace, catalog } = change;
    if (!catalog.schemas.includes(schema) && !ifExists) {
      throw new DatabaseError('3F000', `schema "${schema}" does not exist`);
    }
    const held = catalog.entries.filter((entry) => entry.schema === schema && entry.kind !== 'index');
    if (held.length > 0 && !cascade) {
      const lines = held.map((entry) => `${describe(namespace, entry)} depends on schema ${schema}`);
      throw stillNeeded([`schema ${schema}`], lines);
    }
    dropEntries(held, casualtiesOf(namespace, held), change);
    change.define(change.catalog.withSchemas(catalog.schemas.filter((each) => each !== schema)));
  }
}

/** In the order in which the server lists them. */
function casualtiesOf(namespace: Namespace, named: readonly CatalogEntry[]): Casualty[] {
  const gone = new Set(named);
  const after = (needs: CatalogEntry): Casualty[] =>
    dependentsOf(namespace, needs).flatMap((dependent) => {
      if (gone.has(dependent.owner)) return [];
      if (dependent.kind !== 'view') return { ...dependent, needs };
      gone.add(dependent.owner);
      return [{ ...dependent, needs }, ...after(dependent.owner)];
    });
  return named.toReversed().flatMap(after);
}

function dropEntries(named: readonly CatalogEntry[], casualties: readonly Casualty[], change: SchemaChange): void {
  const { catalog, mutation } = change;
  const { transaction } = mutation.context;
  const column = casualties.find(({ kind }) => kind === 'column');
  if (column)
    throw unsupported('dropping columns along with their type', `Drop the table "${column.owner.name}" first.`);

  const dropped = [...named, ...casualties.flatMap(({ kind, owner }) => (kind === 'view' ? owner : []))];
  for (const table of dropped.flatMap((entry) => rowsBehind(entry) ?? [])) {
    mutation.open(table);
    transaction.lockTable(table, 'access exclusive');
    assertNothingDeferred(mutation.context, table, 'DROP TABLE');
    transaction.apply({ kind: 'drop', origin: table.origin });
  }
  const indexes = catalog.entries.filter(
    (entry) => entry.kind === 'index' && dropped.some((each) => each.kind !== 'type' && sameName(each, entry.table)),
  );
  const unlinked = casualties.flatMap((each) => (each.kind === 'constraint' ? each.key : []));
  change.define(withoutKeys(catalog.without([...dropped, ...indexes]), named, unlinked));
}

/** Takes the unique keys of dropped indexes, and the given foreign keys, out of the tables that remain. */
function withoutKeys(catalog: Catalog, dropped: readonly CatalogEntry[], unlinked: readonly ForeignKey[]): Catalog {
  return catalog.entries.reduce((rest, entry) => {
    const table = rowsBehind(entry);
    const stays = ({ name }: { name: string }): boolean =>
      !dropped.some((each) => each.kind === 'index' && sameName(each, { schema: entry.schema, name }));
    const foreignKeys = table?.foreignKeys.filter((key) => !unlinked.includes(key));
    if (!table || !foreignKeys) return rest;
    if (foreignKeys.length === table.foreignKeys.length && keysOf(table).every(stays)) return rest;
    const [uniqueKeys, expressionKeys] = [table.uniqueKeys.filter(stays), table.expressionKeys?.filter(stays)];
    const trimmed = { ...table, uniqueKeys, expressionKeys, foreignKeys };
    return rest.with(entry.kind === 'view' ? { ...entry, contents: trimmed } : trimmed, entry);
  }, catalog);
}

function rowsBehind(entry: CatalogEntry): StoredTable | undefined {
  return entry.kind === 'table' ? entry : entry.kind === 'view' ? entry.contents : undefined;
}

function kindOf(entry: CatalogEntry): ObjectKind {
  return entry.kind === 'view' && entry.materialized ? 'materialized view' : entry.kind;
}

/** As in `table users`, with the schema only if the search path would not find it. */
function describe(namespace: Namespace, entry: CatalogEntry): string {
  const found = (entry.kind === 'type' ? findOwnType : findRelation)(namespace, [entry.name]);
  return `${kindOf(entry)} ${(found === entry ? [entry.name] : [entry.schema, entry.name]).map(quoteName).join('.')}`;
}

function describeDependent(namespace: Namespace, dependent: Dependent): string {
  const owner = describe(namespace, dependent.owner);
  if (dependent.kind === 'view') return owner;
  return dependent.kind === 'column'
    ? `column ${dependent.name} of ${owner}`
    : `constraint ${dependent.key.name} on ${owner}`;
}

function stillNeeded(subjects: readonly string[], lines: readonly string[]): DatabaseError {
  const message =
    subjects.length === 1
      ? `cannot drop ${subjects[0]} because other objects depend on it`
      : 'cannot drop desired object(s) because other objects depend on them';
  const hint = 'Use DROP ... CASCADE to drop the dependent objects too.';
  return new DatabaseError('2BP01', message, { detail: lines.join('\n'), hint });
}
