import {
  Catalog,
  type CatalogEntry,
  type Column,
  DatabaseState,
  type DataType,
  emptySource,
  enumType,
  INITIAL_COUNTERS,
  type SequencePosition,
  type StoredTable,
  type StoreImage,
  storedTable,
  type TableRows,
  toInt,
} from '@holorm/core';
import { assertRoomFor } from '@holorm/sql';
import { objectKeyOf } from './basis.ts';
import { readCell, readType } from './cell-text.ts';
import type { SavedColumn, SavedConstraints, SavedState, SavedTable } from './format.ts';

/** The inverse of `capture`. It touches no database, and throws if the parts don't fit together. O(w log w). */
export function rebuild(saved: SavedState, declared: Catalog): StoreImage {
  const entries = new Map(declared.entries.map((entry) => [objectKeyOf(entry), entry]));
  const written = new Map<TableRows, TableRows>();
  const sequences = new Map<Column, SequencePosition>();
  const add = (entry: CatalogEntry): unknown => entries.set(objectKeyOf(entry), entry);

  for (const name of saved.dropped) entries.delete(objectKeyOf(name));
  for (const { schema, name, type, labels } of saved.types) {
    add({ kind: 'type', schema, name, type: enumType(type, labels) });
  }
  const enums = [...entries.values()].flatMap((entry) => (entry.kind === 'type' ? entry.type : []));

  function restoreTable(one: SavedTable): StoredTable {
    const { schema, name } = one;
    const bare = one.columns
      ? newTable(
          one,
          one.columns.map((column) => columnOf(column, enums)),
        )
      : entries.get(objectKeyOf({ kind: 'table', schema, name }));
    if (bare?.kind !== 'table') throw new TypeError(`the table ${schema}.${name} has no columns`);
    const table = one.constraints ? constrained(bare, one.constraints, enums) : bare;
    written.set(table.baseRows, rowsOf(one, table, saved.lastRowId));
    for (const { column, last, called } of one.sequences) {
      const owner = table.columns.find((each) => each.name === column);
      if (!owner) throw new TypeError(`the table ${schema}.${name} has no column ${column}`);
      sequences.set(owner, { last: toInt(BigInt(last)), called });
    }
    return table;
  }

  for (const table of saved.tables) add(restoreTable(table));
  for (const view of saved.views)
    add({ ...view, kind: 'view', contents: view.contents && restoreTable(view.contents) });
  for (const index of saved.indexes) add({ ...index, kind: 'index' });

  const { schemas, lastRowId, randomDraws } = saved;
  return {
    state: new DatabaseState(new Catalog([...schemas], [...entries.values()]), written),
    counters: { ...INITIAL_COUNTERS, sequences: INITIAL_COUNTERS.sequences.withAll(sequences), lastRowId, randomDraws },
  };
}

function newTable({ schema, name }: SavedTable, columns: readonly Column[]): StoredTable {
  const constraints = { uniqueKeys: [], foreignKeys: [], checks: [] };
  return storedTable({ schema, name, aliases: [], size: 0, writeable: true, columns, ...constraints });
}

function columnOf(saved: SavedColumn, enums: readonly DataType[]): Column {
  const { name, nullable, default: given, identity, generatedAs } = saved;
  const type = readType(saved, enums);
  const initial = given && ('sql' in given ? given : { value: readCell(type, given.value) });
  return { name, type, nullable, source: emptySource, default: initial, identity, generatedAs };
}

function constrained(table: StoredTable, saved: SavedConstraints, enums: readonly DataType[]): StoredTable {
  const { uniqueKeys, foreignKeys, checks } = saved;
  const expressionKeys = saved.expressionKeys?.map((key) => ({
    ...key,
    terms: key.terms.map((term) => ({ sql: term.sql, type: readType(term, enums) })),
  }));
  return { ...table, uniqueKeys, expressionKeys, foreignKeys, checks };
}

function rowsOf(saved: SavedTable, { schema, name, baseRows, columns }: StoredTable, lastRowId: number): TableRows {
  let rows = saved.truncated ? baseRows.cleared() : baseRows;
  for (const id of saved.deleted) rows = rows.with(id, undefined);
  for (const [id, ...cells] of saved.rows) {
    if (!(Number.isInteger(id) && id >= lastRowId && id < rows.computed && cells.length === columns.length)) {
      throw new TypeError(`the row ${id} does not fit the table ${schema}.${name}`);
    }
    const row = columns.map(({ type }, index) => readCell(type, cells[index]!));
    assertRoomFor(row, 'load');
    rows = rows.with(id, row);
  }
  return rows;
}
