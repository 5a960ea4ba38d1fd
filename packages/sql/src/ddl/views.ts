import {
  assertNoDuplicates,
  clearTables,
  DatabaseError,
  formatType,
  type StoredTable,
  type StoredView,
  uniqueKeysOf,
  unsupported,
} from '@holorm/core';
import { bindView } from '../bind/from.ts';
import { bindQuery } from '../bind/query.ts';
import { newBinder, rootScope } from '../bind/scope.ts';
import type { BoundQuery } from '../bound/block.ts';
import { type Namespace, placeFor, requireRelation } from '../dialect/namespace.ts';
import { expectChanges } from '../execute/known-size.ts';
import { queryRows } from '../execute/query-rows.ts';
import { rootEnv } from '../execute/run.ts';
import { endRun } from '../execute/statement.ts';
import { quoteName } from '../quote-name.ts';
import type { Query } from '../syntax/query.ts';
import type { Definition, ObjectKind } from '../syntax/statement.ts';
import { assertReadersKeepColumns, inspectView } from './dependents.ts';
import { assertDistinctColumns, tableFor } from './query-table.ts';
import type { SchemaChange } from './schema-change.ts';

export function createView(
  { name, replace, columns, query }: Definition & { kind: 'createView' },
  change: SchemaChange,
): void {
  const { namespace, catalog } = change;
  const place = placeFor(namespace, name);
  const bound = bindDefinition({ ...namespace, onRead() {} }, 'view', query.node, columns);
  const old = replace ? catalog.relation(place) : undefined;
  if (!old) change.claimWithType(place, false);
  else if (old.kind !== 'view' || old.materialized) throw new DatabaseError('42809', `"${place.name}" is not a view`);
  else assertExtends(inspectView(namespace, old), bound);
  const { searchPath } = namespace;
  change.define(
    catalog.with({ ...place, kind: 'view', sql: query.sql, materialized: false, columns, searchPath }, old),
  );
  if (old) assertReadersKeepColumns(namespace, change.namespace, old);
}

/** Gives the count of rows, if it computed them. */
export function createTableAs(
  statement: Definition & { kind: 'createTableAs' },
  change: SchemaChange,
): number | undefined {
  const { namespace, catalog } = change;
  const { columns, query, withData } = statement;
  const place = placeFor(namespace, statement.name);
  if (!change.claimWithType(place, statement.ifNotExists)) return undefined;
  const bound = bindDefinition(
    namespace,
    statement.materializedView ? 'materialized view' : 'table',
    query.node,
    columns,
  );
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

export function refresh(
  { name, concurrently, withData }: Definition & { kind: 'refresh' },
  change: SchemaChange,
): void {
  const { namespace, catalog } = change;
  const view = requireRelation(namespace, name);
  if (view.kind !== 'view' || !view.materialized)
    throw new DatabaseError('0A000', `"${view.name}" is not a materialized view`);
  if (concurrently) assertRefreshesConcurrently(view, withData);
  const bound = withData ? bindView(newBinder(namespace), view) : inspectView(namespace, view);
  const contents = view.contents ?? tableFor(view, bound);
  if (!view.contents || view.populated !== withData)
    change.define(catalog.with({ ...view, contents, populated: withData }, view));
  clearTables(change.mutation.context, [contents]);
  if (!withData) return;
  // A plain refresh fills the view and then builds its indexes, which words a duplicate's error differently.
  const filled = concurrently ? contents : { ...contents, uniqueKeys: [], expressionKeys: undefined };
  fill(change, filled, bound);
  if (!concurrently) for (const key of uniqueKeysOf(contents)) assertNoDuplicates(change.mutation.context, filled, key);
}

function assertRefreshesConcurrently(view: StoredView, withData: boolean): void {
  if (view.populated === false) {
    throw new DatabaseError('0A000', 'CONCURRENTLY cannot be used when the materialized view is not populated');
  }
  if (!withData) throw new DatabaseError('42601', 'CONCURRENTLY and WITH NO DATA options cannot be used together');
  // A declared view has no search path, and its indexes are not known.
  if (!view.searchPath || view.contents?.uniqueKeys.some(({ where }) => !where)) return;
  const name = [view.schema, view.name].map(quoteName).join('.');
  throw new DatabaseError('55000', `cannot refresh materialized view "${name}" concurrently`, {
    hint: 'Create a unique index with no WHERE clause on one or more columns of the materialized view.',
  });
}

function bindDefinition(
  namespace: Namespace,
  kind: ObjectKind,
  query: Query,
  columns: readonly string[] = [],
): BoundQuery {
  const binder = newBinder(namespace);
  const { block, names } = bindQuery(rootScope(binder), query);
  if (binder.parameterTypes.length > 0) throw new DatabaseError('42P02', 'there is no parameter $1');
  if (binder.writes.length > 0) {
    if (kind === 'table') throw unsupported('CREATE TABLE AS with a write in WITH', 'Create the table, then insert.');
    const verb = kind === 'view' ? 'contain' : 'use';
    throw new DatabaseError('0A000', `${kind}s must not ${verb} data-modifying statements in WITH`);
  }
  if (columns.length > names.length) {
    const message =
      kind === 'view' ? 'CREATE VIEW specifies more column names than columns' : 'too many column names were specified';
    throw new DatabaseError('42601', message);
  }
  const renamed = names.map((each, index) => columns[index] ?? each);
  assertDistinctColumns(renamed);
  return { block, names: renamed };
}

/** A view may be replaced only by one that starts with the same columns. */
function assertExtends(old: BoundQuery, next: BoundQuery): void {
  if (next.names.length < old.names.length) throw new DatabaseError('42P16', 'cannot drop columns from view');
  for (const [index, name] of old.names.entries()) {
    const [from, to] = [old, next].map(({ block }) => formatType(block.items[index]!.type));
    if (next.names[index] !== name)
      throw new DatabaseError('42P16', `cannot change name of view column "${name}" to "${next.names[index]}"`);
    if (from !== to)
      throw new DatabaseError('42P16', `cannot change data type of view column "${name}" from ${from} to ${to}`);
  }
}

function fill({ run, mutation }: SchemaChange, table: StoredTable, { block }: BoundQuery): number {
  let count = 0;
  try {
    expectChanges(table, block, rootEnv(run));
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
