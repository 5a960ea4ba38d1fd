import {
  type Check,
  type Column,
  constraintName,
  DatabaseError,
  type DataType,
  emptySource,
  type ForeignKey,
  storedTable,
  type Table,
  types,
  type UniqueKey,
  unsupported,
} from '@holorm/core';
import { type Namespace, placeFor, requireTable, requireType } from '../bind/namespace.ts';
import { bindRowExpression } from '../bind/statement.ts';
import { freeColumns, isVolatile } from '../bound/traverse.ts';
import type { ColumnDefinition, Definition, TableConstraint } from '../syntax/statement.ts';
import { assertDistinctColumns } from './query-table.ts';
import type { SchemaChange } from './schema-change.ts';

const SERIALS = new Map<string, DataType>([
  ['smallserial', types.smallint],
  ['serial2', types.smallint],
  ['serial', types.integer],
  ['serial4', types.integer],
  ['bigserial', types.bigint],
  ['serial8', types.bigint],
]);

const MOST_COLUMNS = 1600;

export function createTable(statement: Definition & { kind: 'createTable' }, change: SchemaChange): void {
  const { namespace } = change;
  const { constraints } = statement;
  const place = placeFor(namespace, statement.name);
  if (!change.claim(place, statement.ifNotExists)) return;
  if (statement.columns.length > MOST_COLUMNS)
    throw new DatabaseError('54011', `tables can have at most ${MOST_COLUMNS} columns`);
  assertDistinctColumns(statement.columns.map(({ name }) => name));

  const [primary, another] = constraints.flatMap((each) => (each.kind === 'primaryKey' ? [each] : []));
  if (another) throw new DatabaseError('42P16', `multiple primary keys for table "${place.name}" are not allowed`);
  const columns = statement.columns.map((column) =>
    columnOf(namespace, column, primary?.columns.includes(column.name) === true),
  );
  const bare: Table = {
    ...place,
    aliases: [],
    size: 0,
    writeable: true,
    columns,
    uniqueKeys: [],
    foreignKeys: [],
    checks: [],
  };
  for (const column of columns) checkExpressions(namespace, bare, column);

  const taken = change.takenNames(place.schema);
  const given = constraints.flatMap(({ name }) => name ?? []);
  const repeated = given.find((name, index) => given.indexOf(name) < index);
  if (repeated !== undefined)
    throw new DatabaseError('42710', `constraint "${repeated}" for relation "${place.name}" already exists`);
  for (const name of given) taken.add(name);

  const keys = [
    ...(primary ? [primary] : []),
    ...constraints.flatMap((each) => (each.kind === 'unique' ? [each] : [])),
  ];
  for (const { name } of keys) if (name !== undefined) change.claim({ schema: place.schema, name }, false);
  const keyed = { ...bare, uniqueKeys: keys.map((key) => uniqueKeyOf(bare, key, taken)) };
  const checks = constraints.flatMap((each) => (each.kind === 'check' ? checkOf(namespace, bare, each, taken) : []));
  const foreignKeys = constraints.flatMap((each) =>
    each.kind === 'foreignKey' ? foreignKeyOf(namespace, keyed, each, taken) : [],
  );
  change.define(change.catalog.with(storedTable({ ...keyed, checks, foreignKeys })));
}

function columnOf(namespace: Namespace, definition: ColumnDefinition, isKey: boolean): Column {
  const { name, notNull, generatedAs } = definition;
  const serial = definition.type.array ? undefined : SERIALS.get(definition.type.name.join('.'));
  const type = serial ?? requireType(namespace, definition.type);
  const identity = serial ? 'serial' : definition.identity;
  if (identity && !/^(smallint|integer|bigint)$/.test(type.kind)) {
    throw new DatabaseError('22023', 'identity column type must be smallint, integer, or bigint');
  }
  const nullable = !notNull && !isKey && !identity;
  const initial = definition.default && { sql: definition.default.sql };
  return { name, type, nullable, source: emptySource, default: initial, identity, generatedAs: generatedAs?.sql };
}

function checkExpressions(namespace: Namespace, table: Table, { type, generatedAs, default: initial }: Column): void {
  if (
    initial &&
    'sql' in initial &&
    freeColumns(bindRowExpression(namespace, table, initial.sql, type).expr).length > 0
  ) {
    throw new DatabaseError('0A000', 'cannot use column reference in DEFAULT expression');
  }
  if (generatedAs === undefined) return;
  const { expr } = bindRowExpression(namespace, table, generatedAs, type);
  if (isVolatile(expr)) throw new DatabaseError('42P17', 'generation expression is not immutable');
  const nested = freeColumns(expr)
    .map(({ index }) => table.columns[index])
    .find((read) => read?.generatedAs !== undefined);
  if (nested)
    throw new DatabaseError('42P17', `cannot use generated column "${nested.name}" in column generation expression`);
}

function indexesOf({ columns }: Table, names: readonly string[], role: string): number[] {
  return names.map((name) => {
    const index = columns.findIndex((column) => column.name === name);
    if (index < 0) throw new DatabaseError('42703', `column "${name}" ${role} does not exist`);
    return index;
  });
}

export function assertIndexable(table: Table, columns: readonly number[]): void {
  const type = columns.map((index) => table.columns[index]!.type).find(({ ordering }) => ordering === 'none');
  if (type)
    throw new DatabaseError('42704', `data type ${type.name} has no default operator class for access method "btree"`);
}

function uniqueKeyOf(
  table: Table,
  key: TableConstraint & { kind: 'primaryKey' | 'unique' },
  taken: Set<string>,
): UniqueKey {
  const primary = key.kind === 'primaryKey';
  const columns = indexesOf(table, key.columns, 'named in key');
  assertIndexable(table, columns);
  const name = key.name ?? constraintName(table.name, primary ? [] : key.columns, primary ? 'pkey' : 'key', taken);
  return { name, primary, columns, nullsNotDistinct: key.nullsNotDistinct, deferrable: key.deferrable };
}

function checkOf(
  namespace: Namespace,
  table: Table,
  { name, condition }: TableConstraint & { kind: 'check' },
  taken: Set<string>,
): Check {
  const read = freeColumns(bindRowExpression(namespace, table, condition.sql, types.boolean).expr);
  const only = read.length === 1 ? [table.columns[read[0]!.index]!.name] : [];
  return { name: name ?? constraintName(table.name, only, 'check', taken), sql: condition.sql };
}

function foreignKeyOf(
  namespace: Namespace,
  table: Table,
  key: TableConstraint & { kind: 'foreignKey' },
  taken: Set<string>,
): ForeignKey {
  const role = 'referenced in foreign key constraint';
  const withOwn = { ...namespace, catalog: namespace.catalog.with(storedTable(table)) };
  const parent = requireTable(withOwn, key.parent);
  const columns = indexesOf(table, key.columns, role);
  const parentColumns = key.parentColumns
    ? indexesOf(parent, key.parentColumns, role)
    : parent.uniqueKeys.find(({ primary }) => primary)?.columns;
  if (!parentColumns) throw new DatabaseError('42704', `there is no primary key for referenced table "${parent.name}"`);
  const isMatch = (candidate: UniqueKey): boolean =>
    !candidate.where &&
    !candidate.deferrable &&
    candidate.columns.toSorted().join() === parentColumns.toSorted().join();
  if (!parent.uniqueKeys.some(isMatch)) {
    throw new DatabaseError(
      '42830',
      `there is no unique constraint matching given keys for referenced table "${parent.name}"`,
    );
  }
  if (columns.length !== parentColumns.length) {
    throw new DatabaseError('42830', 'number of referencing and referenced columns for foreign key disagree');
  }
  const name = key.name ?? constraintName(table.name, key.columns, 'fkey', taken);
  for (const [index, column] of columns.entries()) {
    assertComparable(namespace, name, table.columns[column]!, parent.columns[parentColumns[index]!]!);
  }
  const { onDelete, onUpdate, deferrable } = key;
  return {
    name,
    columns,
    parent: { schema: parent.schema, name: parent.name },
    parentColumns,
    onDelete,
    onUpdate,
    deferrable,
  };
}

/** A child's value is looked up as it is, so both types must hold their values alike. */
function assertComparable({ dialect }: Namespace, constraint: string, own: Column, theirs: Column): void {
  const isWhole = ({ type }: Column): boolean => /^(smallint|integer|bigint)$/.test(type.kind);
  if (own.type.name === theirs.type.name || (isWhole(own) && isWhole(theirs))) return;
  const conversion = dialect.cast(own.type, theirs.type, 'implicit');
  if (conversion === 'same') return;
  if (conversion)
    throw unsupported(`a foreign key from ${own.type.name} to ${theirs.type.name}`, 'Give both columns one type.');
  throw new DatabaseError('42804', `foreign key constraint "${constraint}" cannot be implemented`, {
    detail: `Key columns "${own.name}" and "${theirs.name}" are of incompatible types: ${own.type.name} and ${theirs.type.name}.`,
  });
}
