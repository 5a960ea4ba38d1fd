import {
  assertNoDuplicates,
  constraintName,
  DatabaseError,
  type StoredTable,
  types,
  type UniqueKey,
  unsupported,
} from '@holorm/core';
import { bindExpression } from '../bind/expression.ts';
import { itemName } from '../bind/item-name.ts';
import { requireRelation } from '../bind/namespace.ts';
import { innerScope, newBinder, rootScope, visibleAs } from '../bind/scope.ts';
import { bindRowExpression } from '../bind/statement.ts';
import { relation } from '../bound/build.ts';
import type { Definition } from '../syntax/statement.ts';
import { assertIndexable } from './create-table.ts';
import { tableFor } from './query-table.ts';
import type { SchemaChange } from './schema-change.ts';
import { inspectView } from './views.ts';

export function createIndex(statement: Definition & { kind: 'createIndex' }, change: SchemaChange): void {
  const { namespace, mutation } = change;
  const owner = requireRelation(namespace, statement.table);
  if (owner.kind === 'view' && !owner.materialized)
    throw new DatabaseError('42809', `cannot create index on relation "${owner.name}"`);
  const table = owner.kind === 'table' ? owner : (owner.contents ?? tableFor(owner, inspectView(namespace, owner)));
  const row = relation(table.name, table.columns, { kind: 'given' });
  const scope = innerScope(rootScope(newBinder(namespace)), visibleAs(row), { name: 'index expressions' });
  const keys = statement.keys.map((key) => bindExpression(scope, key));
  const where = statement.where?.sql;
  if (where !== undefined) bindRowExpression(namespace, table, where, types.boolean);

  const { schema } = table;
  const labels = statement.keys.map((key) => itemName(key).replace('?column?', 'expr'));
  const name = statement.name ?? constraintName(table.name, labels, 'idx', change.takenNames(schema));
  if (!change.claim({ schema, name }, statement.ifNotExists)) return;
  change.define(change.catalog.with({ kind: 'index', schema, name, table: { schema, name: table.name } }));
  if (!statement.unique) return;

  const columns = keys.map((key) => {
    if (key.kind === 'column') return key.index;
    throw unsupported(
      'a unique index on an expression',
      'Put the expression in a generated column, and make that unique.',
    );
  });
  assertIndexable(table, columns);
  const key: UniqueKey = { name, primary: false, columns, where, nullsNotDistinct: statement.nullsNotDistinct };
  mutation.context.transaction.lockTable(table, 'alone');
  assertNoDuplicates(mutation.context, table, key);
  const keyed: StoredTable = { ...table, uniqueKeys: [...table.uniqueKeys, key] };
  if (owner.kind === 'table') change.define(change.catalog.with(keyed, owner));
  else if (owner.contents) change.define(change.catalog.with({ ...owner, contents: keyed }, owner));
}
