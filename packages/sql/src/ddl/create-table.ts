import {
  type Column,
  ConstraintBuilder,
  DatabaseError,
  type DataType,
  emptySource,
  storedTable,
  type Table,
  types,
} from '@holorm/core';
import { type Namespace, placeFor, requireType } from '../dialect/namespace.ts';
import type { ColumnClause, Definition } from '../syntax/statement.ts';
import { checkOf, distinctKeys, foreignKeyOf, uniqueKeyOf } from './constraints.ts';
import { assertDistinctColumns, bareTable } from './query-table.ts';
import { checkDefault, checkGeneration } from './row-expressions.ts';
import type { SchemaChange } from './schema-change.ts';

const SERIALS = new Map<string, DataType>([
  ['smallserial', types.smallint],
  ['serial2', types.smallint],
  ['serial', types.integer],
  ['serial4', types.integer],
  ['bigserial', types.bigint],
  ['serial8', types.bigint],
]);

const SYSTEM_COLUMNS = new Set(['tableoid', 'xmin', 'cmin', 'xmax', 'cmax', 'ctid']);

const MOST_COLUMNS = 1600;

export function createTable(statement: Definition & { kind: 'createTable' }, change: SchemaChange): void {
  const { namespace } = change;
  const { constraints } = statement;
  const place = placeFor(namespace, statement.name);
  if (!change.claimWithType(place, statement.ifNotExists)) return;
  if (statement.columns.length > MOST_COLUMNS)
    throw new DatabaseError('54011', `tables can have at most ${MOST_COLUMNS} columns`);
  assertDistinctColumns(statement.columns.map(({ name }) => name));

  const [primary, another] = constraints.flatMap((each) => (each.kind === 'primaryKey' ? [each] : []));
  if (another) throw new DatabaseError('42P16', `multiple primary keys for table "${place.name}" are not allowed`);
  const columns = statement.columns.map((column) =>
    columnOf(namespace, place.name, column, primary?.columns.includes(column.name) === true),
  );
  const bare = bareTable(place, columns);
  for (const column of statement.columns) checkExpressions(namespace, bare, column);

  const taken = change.takenNames(place.schema);
  const given = constraints.flatMap(({ name }) => name ?? []);
  const repeated = given.find((name, index) => given.indexOf(name) < index);
  if (repeated !== undefined) {
    const areChecks = constraints.every(({ name, kind }) => name !== repeated || kind === 'check');
    const subject = areChecks
      ? `check constraint "${repeated}"`
      : `constraint "${repeated}" for relation "${place.name}"`;
    throw new DatabaseError('42710', `${subject} already exists`);
  }
  for (const name of given) taken.add(name);

  const keys = distinctKeys([
    ...(primary ? [primary] : []),
    ...constraints.flatMap((each) => (each.kind === 'unique' ? [each] : [])),
  ]);
  for (const { name } of keys) if (name !== undefined) change.claim({ schema: place.schema, name }, false);
  const builder = new ConstraintBuilder(place.name, taken);
  const keyed = { ...bare, uniqueKeys: keys.map((key) => uniqueKeyOf(bare, key, builder)) };
  const checks = constraints.flatMap((each) => (each.kind === 'check' ? checkOf(namespace, bare, each, builder) : []));
  const foreignKeys = constraints.flatMap((each) =>
    each.kind === 'foreignKey' ? foreignKeyOf(namespace, keyed, each, builder) : [],
  );
  change.define(change.catalog.with(storedTable({ ...keyed, checks, foreignKeys })));
}

function columnOf(namespace: Namespace, table: string, definition: ColumnClause, isKey: boolean): Column {
  const { name, notNull, generatedAs } = definition;
  const serial = definition.type.array ? undefined : SERIALS.get(definition.type.name.join('.'));
  const type = serial ?? requireType(namespace, definition.type);
  if (SYSTEM_COLUMNS.has(name)) {
    throw new DatabaseError('42701', `column name "${name}" conflicts with a system column name`);
  }
  if (serial && definition.default) {
    throw new DatabaseError('42601', `multiple default values specified for column "${name}" of table "${table}"`);
  }
  const identity = serial ? 'serial' : definition.identity;
  if (identity && !/^(smallint|integer|bigint)$/.test(type.kind)) {
    throw new DatabaseError('22023', 'identity column type must be smallint, integer, or bigint');
  }
  const nullable = !notNull && !isKey && !identity;
  const initial = definition.default && { sql: definition.default.sql };
  return { name, type, nullable, source: emptySource, default: initial, identity, generatedAs: generatedAs?.sql };
}

function checkExpressions(namespace: Namespace, table: Table, definition: ColumnClause): void {
  const column = table.columns.find(({ name }) => name === definition.name)!;
  if (definition.default) checkDefault(namespace, table, column, definition.default.node);
  if (definition.generatedAs) checkGeneration(namespace, table, column, definition.generatedAs.node);
}
