import {
  type AnyKey,
  assertNoDuplicates,
  assertNothingDeferred,
  ConstraintBuilder,
  DatabaseError,
  type StoredTable,
  type StoredView,
} from '@holorm/core';
import { itemName } from '../bind/item-name.ts';
import { type Namespace, requireRelation } from '../dialect/namespace.ts';
import type { Definition } from '../syntax/statement.ts';
import { assertIndexable } from './constraints.ts';
import { inspectView } from './dependents.ts';
import { checkIndexForm } from './index-methods.ts';
import { tableFor } from './query-table.ts';
import { bindIndexPart } from './row-expressions.ts';
import type { SchemaChange } from './schema-change.ts';

export function createIndex(statement: Definition & { kind: 'createIndex' }, change: SchemaChange): void {
  const { namespace } = change;
  const { context } = change.mutation;
  const owner = requireRelation(namespace, statement.table);
  const stored = owner.kind === 'table' ? owner : storedRows(namespace, owner);
  const table = stored ?? tableFor(owner, inspectView(namespace, owner as StoredView));
  checkIndexForm(statement, table);
  const terms = statement.keys.map(({ node }) => bindIndexPart(namespace, table, node, 'expression'));
  if (statement.where) bindIndexPart(namespace, table, statement.where.node, 'predicate');
  assertNothingDeferred(context, table, 'CREATE INDEX');

  const { schema } = table;
  const labels = statement.keys.map(({ node }) => itemName(node).replace('?column?', 'expr'));
  const name =
    statement.name ?? new ConstraintBuilder(table.name, change.takenNames(schema)).indexName(numbered(labels));
  if (!change.claim({ schema, name }, statement.ifNotExists)) return;
  const columns = terms.flatMap((term) => (term.kind === 'column' ? term.index : []));
  const isPlain = !statement.unique && columns.length === terms.length;
  const plain = isPlain
    ? { columns: columns.map((at) => table.columns[at]!.name), where: statement.where?.sql }
    : undefined;
  change.define(change.catalog.with({ kind: 'index', schema, name, table: { schema, name: table.name }, plain }));
  if (!statement.unique) return;

  assertIndexable(terms);
  const traits = { name, where: statement.where?.sql, nullsNotDistinct: statement.nullsNotDistinct };
  const key: AnyKey =
    columns.length === terms.length
      ? { ...traits, primary: false, columns }
      : { ...traits, terms: terms.map(({ type }, index) => ({ sql: statement.keys[index]!.sql, type })) };
  context.transaction.lockTable(table, 'share');
  assertNoDuplicates(context, table, key);
  if (!stored) return;
  const keyed = withKey(table, key);
  change.define(change.catalog.with(owner.kind === 'table' ? keyed : { ...owner, contents: keyed }, owner));
}

/** Undefined for a declared view that is too large to store. */
function storedRows(namespace: Namespace, view: StoredView): StoredTable | undefined {
  if (!view.materialized) {
    throw new DatabaseError('42809', `cannot create index on relation "${view.name}"`, {
      detail: 'This operation is not supported for views.',
    });
  }
  const contents = view.contents ?? namespace.initialContents(view);
  return 'columns' in contents ? contents : undefined;
}

function withKey(table: StoredTable, key: AnyKey): StoredTable {
  return 'terms' in key
    ? { ...table, expressionKeys: [...(table.expressionKeys ?? []), key] }
    : { ...table, uniqueKeys: [...table.uniqueKeys, key] };
}

/** `lower, lower` as `lower, lower1`. */
function numbered(labels: readonly string[]): string[] {
  return labels.map((label, index) => label + (labels.slice(0, index).filter((each) => each === label).length || ''));
}
