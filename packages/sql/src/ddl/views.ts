import { clearTables, DatabaseError, type StoredTable, type StoredView, spellType } from '@holorm/core';
import { bindView } from '../bind/from.ts';
import { type Namespace, placeFor, requireRelation } from '../bind/namespace.ts';
import { bindQuery } from '../bind/query.ts';
import { newBinder, rootScope } from '../bind/scope.ts';
import type { BoundQuery } from '../bound/block.ts';
import { queryRows } from '../execute/query-rows.ts';
import { rootEnv } from '../execute/run.ts';
import { endRun } from '../execute/statement.ts';
import type { Query } from '../syntax/query.ts';
import type { Definition } from '../syntax/statement.ts';
import { assertDistinctColumns, tableFor } from './query-table.ts';
import type { SchemaChange } from './schema-change.ts';

/** Binds a view only to learn its shape and what it reads, so one that is not populated is no obstacle. */
export function inspectView(
  namespace: Namespace,
  view: StoredView,
  onRead: Namespace['onRead'] = () => {},
): BoundQuery {
  return bindView(newBinder({ ...namespace, onRead }), view);
}

export function createView(
  { name, replace, columns, query }: Definition & { kind: 'createView' },
  change: SchemaChange,
): void {
  const { namespace, catalog } = change;
  const place = placeFor(namespace, name);
  const bound = bindDefinition({ ...namespace, onRead() {} }, query.node, columns);
  const old = replace ? catalog.relation(place) : undefined;
  if (!old) change.claim(place, false);
  else if (old.kind !== 'view' || old.materialized) throw new DatabaseError('42809', `"${place.name}" is not a view`);
  else assertExtends(inspectView(namespace, old), bound);
  const { searchPath } = namespace;
  change.define(
    catalog.with({ ...place, kind: 'view', sql: query.sql, materialized: false, columns, searchPath }, old),
  );
}

/** Gives the count of rows, if it computed them. */
export function createTableAs(
  statement: Definition & { kind: 'createTableAs' },
  change: SchemaChange,
): number | undefined {
  const { namespace, catalog } = change;
  const { columns, query, withData } = statement;
  const place = placeFor(namespace, statement.name);
  if (!change.claim(place, statement.ifNotExists)) return undefined;
  const bound = bindDefinition(namespace, query.node, columns);
  const contents = tableFor(place, bound);
  const { searchPath } = namespace;
  const view: StoredView = {
    ...place,
    kind: 'view',
    sql: query.sql,
    materialized: true,
    columns,
    searchPath,
    contents,
    populated: withData,
  };
  change.define(catalog.with(statement.materializedView ? view : contents));
  return withData ? fill(change, contents, bound) : undefined;
}

export function refresh({ name, withData }: Definition & { kind: 'refresh' }, change: SchemaChange): void {
  const { namespace, catalog } = change;
  const view = requireRelation(namespace, name);
  if (view.kind !== 'view' || !view.materialized)
    throw new DatabaseError('0A000', `"${view.name}" is not a materialized view`);
  const bound = withData ? bindView(newBinder(namespace), view) : inspectView(namespace, view);
  const contents = view.contents ?? tableFor(view, bound);
  if (!view.contents || view.populated !== withData)
    change.define(catalog.with({ ...view, contents, populated: withData }, view));
  clearTables(change.mutation.context, [contents]);
  if (withData) fill(change, contents, bound);
}

function bindDefinition(namespace: Namespace, query: Query, columns: readonly string[] = []): BoundQuery {
  const binder = newBinder(namespace);
  const { block, names } = bindQuery(rootScope(binder), query);
  if (binder.parameterTypes.length > 0) throw new DatabaseError('42P02', 'there is no parameter $1');
  if (binder.writes.length > 0)
    throw new DatabaseError('0A000', 'a definition must not contain data-modifying statements in WITH');
  if (columns.length > names.length) throw new DatabaseError('42601', 'too many column names were specified');
  const renamed = names.map((each, index) => columns[index] ?? each);
  assertDistinctColumns(renamed);
  return { block, names: renamed };
}

/** A view may be replaced only by one that starts with the same columns. */
function assertExtends(old: BoundQuery, next: BoundQuery): void {
  if (next.names.length < old.names.length) throw new DatabaseError('42P16', 'cannot drop columns from view');
  for (const [index, name] of old.names.entries()) {
    const [from, to] = [old, next].map(({ block }) => spellType(block.items[index]!.type));
    if (next.names[index] !== name)
      throw new DatabaseError('42P16', `cannot change name of view column "${name}" to "${next.names[index]}"`);
    if (from !== to)
      throw new DatabaseError('42P16', `cannot change data type of view column "${name}" from ${from} to ${to}`);
  }
}

function fill({ run, mutation }: SchemaChange, table: StoredTable, { block }: BoundQuery): number {
  let count = 0;
  try {
    for (const row of queryRows(block, rootEnv(run), true)) {
      mutation.insert(table, row);
      count++;
    }
  } finally {
    endRun(run);
  }
  mutation.finish();
  return count;
}
