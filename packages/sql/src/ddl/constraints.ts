import {
  type Check,
  type Column,
  type ConstraintBuilder,
  DatabaseError,
  type Field,
  type ForeignKey,
  storedTable,
  type Table,
  type UniqueKey,
  unsupported,
} from '@holorm/core';
import { freeColumns } from '../bound/traverse.ts';
import { type Namespace, requireTable } from '../dialect/namespace.ts';
import type { TableConstraint } from '../syntax/statement.ts';
import { bindCheck } from './row-expressions.ts';

type KeyConstraint = TableConstraint & { kind: 'primaryKey' | 'unique' };

/** A key that repeats an earlier one is dropped, though it leaves its name if that one has none. */
export function distinctKeys(keys: readonly KeyConstraint[]): KeyConstraint[] {
  const byShape = new Map<string, KeyConstraint>();
  for (const key of keys) {
    const shape = JSON.stringify([key.columns, key.nullsNotDistinct, key.deferrable]);
    const first = byShape.get(shape) ?? key;
    byShape.set(shape, { ...first, name: first.name ?? key.name });
  }
  return [...byShape.values()];
}

function findPositions({ columns }: Table, names: readonly string[], role: string): number[] {
  return names.map((name) => {
    const index = columns.findIndex((column) => column.name === name);
    if (index < 0) throw new DatabaseError('42703', `column "${name}" ${role} does not exist`);
    return index;
  });
}

export function assertIndexable(terms: readonly Pick<Field, 'type'>[]): void {
  const type = terms.map((term) => term.type).find(({ ordering }) => ordering === 'none');
  if (type)
    throw new DatabaseError('42704', `data type ${type.name} has no default operator class for access method "btree"`);
}

export function uniqueKeyOf(table: Table, key: KeyConstraint, builder: ConstraintBuilder): UniqueKey {
  const primary = key.kind === 'primaryKey';
  const columns = findPositions(table, key.columns, 'named in key');
  const twice = key.columns.find((name, index) => key.columns.indexOf(name) < index);
  if (twice !== undefined) {
    throw new DatabaseError(
      '42701',
      `column "${twice}" appears twice in ${primary ? 'primary key' : 'unique'} constraint`,
    );
  }
  assertIndexable(columns.map((index) => table.columns[index]!));
  return builder.uniqueKey({ ...key, primary }, columns);
}

export function checkOf(
  namespace: Namespace,
  table: Table,
  { name, condition }: TableConstraint & { kind: 'check' },
  builder: ConstraintBuilder,
): Check {
  const read = freeColumns(bindCheck(namespace, table, condition.node));
  const names = read.map(({ index }) => table.columns[index]!.name);
  return builder.check({ name, sql: condition.sql }, names);
}

export function foreignKeyOf(
  namespace: Namespace,
  table: Table,
  key: TableConstraint & { kind: 'foreignKey' },
  builder: ConstraintBuilder,
): ForeignKey {
  const role = 'referenced in foreign key constraint';
  const withOwn = { ...namespace, catalog: namespace.catalog.with(storedTable(table)) };
  const parent = requireTable(withOwn, key.parent);
  const columns = findPositions(table, key.columns, role);
  const parentColumns = key.parentColumns
    ? findPositions(parent, key.parentColumns, role)
    : parent.uniqueKeys.find(({ primary }) => primary)?.columns;
  if (!parentColumns) throw new DatabaseError('42704', `there is no primary key for referenced table "${parent.name}"`);
  const matches = parent.uniqueKeys.filter(
    (candidate) => !candidate.where && candidate.columns.toSorted().join() === parentColumns.toSorted().join(),
  );
  if (matches.length > 0 && matches.every(({ deferrable }) => deferrable)) {
    const what = key.parentColumns ? 'unique constraint' : 'primary key';
    throw new DatabaseError('55000', `cannot use a deferrable ${what} for referenced table "${parent.name}"`);
  }
  if (matches.length === 0) {
    throw new DatabaseError(
      '42830',
      `there is no unique constraint matching given keys for referenced table "${parent.name}"`,
    );
  }
  if (columns.length !== parentColumns.length) {
    throw new DatabaseError('42830', 'number of referencing and referenced columns for foreign key disagree');
  }
  const foreignKey = builder.foreignKey(key, { columns, parent, parentColumns });
  for (const [index, column] of columns.entries()) {
    assertComparable(namespace, foreignKey.name, table.columns[column]!, parent.columns[parentColumns[index]!]!);
  }
  return foreignKey;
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
