import {
  assertNothingDeferred,
  type Catalog,
  type CatalogEntry,
  DatabaseError,
  type StoredIndex,
  type StoredTable,
  uniqueKeysOf,
  unsupported,
} from '@holorm/core';
import { candidates, findOwnType, findRelation, type Namespace } from '../dialect/namespace.ts';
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
    const held = catalog.entriesIn(schema).filter((entry) => entry.kind !== 'index');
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
    transaction.apply({ kind: 'drop', baseRows: table.baseRows });
  }
  const indexes = dropped.flatMap((entry) => (entry.kind === 'type' ? [] : catalog.indexesOn(entry)));
  let rest = catalog.without([...dropped, ...indexes]);
  for (const entry of named) if (entry.kind === 'index') rest = withoutKey(rest, entry);
  for (const each of casualties) {
    if (each.kind !== 'constraint') continue;
    const owner = rest.relation(each.owner);
    if (owner?.kind === 'table')
      rest = rest.with({ ...owner, foreignKeys: owner.foreignKeys.filter((key) => key !== each.key) }, owner);
  }
  change.define(rest);
}

/** Takes the unique key of a dropped index out of its table, if it has one and the table remains. */
function withoutKey(catalog: Catalog, { table: place, name }: StoredIndex): Catalog {
  const owner = catalog.relation(place);
  const table = owner && rowsBehind(owner);
  const stays = (key: { name: string }): boolean => key.name !== name;
  if (!table || uniqueKeysOf(table).every(stays)) return catalog;
  const trimmed = {
    ...table,
    uniqueKeys: table.uniqueKeys.filter(stays),
    expressionKeys: table.expressionKeys?.filter(stays),
  };
  return catalog.with(owner.kind === 'view' ? { ...owner, contents: trimmed } : trimmed, owner);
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
