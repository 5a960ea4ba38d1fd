import {
  DatabaseError,
  emptySource,
  type QualifiedName,
  type StoredTable,
  storedTable,
  type Table,
} from '@holorm/core';
import type { BoundQuery } from '../bound/block.ts';

export function assertDistinctColumns(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) throw new DatabaseError('42701', `column "${repeated}" specified more than once`);
}

/** An empty table with no constraints. */
export function bareTable(place: QualifiedName, columns: Table['columns']): Table {
  return { ...place, aliases: [], size: 0, writeable: true, columns, uniqueKeys: [], foreignKeys: [], checks: [] };
}

/** An empty table with a query's columns. */
export function tableFor({ schema, name }: QualifiedName, { block, names }: BoundQuery): StoredTable {
  assertDistinctColumns(names);
  const columns = block.items.map(({ type }, index) => ({
    name: names[index]!,
    type,
    nullable: true,
    source: emptySource,
  }));
  const pseudo = columns.find(({ type }) => type.kind === 'record');
  if (pseudo) throw new DatabaseError('42P16', `column "${pseudo.name}" has pseudo-type record`);
  return storedTable(bareTable({ schema, name }, columns));
}
