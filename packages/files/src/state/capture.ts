import {
  type Catalog,
  type CatalogEntry,
  type Column,
  type StoredTable,
  type StoreImage,
  unsupported,
} from '@holorm/core';
import { writeCell, writeType } from './cell-text.ts';
import type {
  SavedColumn,
  SavedConstraints,
  SavedIndex,
  SavedState,
  SavedTable,
  SavedType,
  SavedView,
} from './format.ts';
import { LazyRows } from './lazy-rows.ts';

/** How an image differs from the declared catalog and its computed rows, as plain data. O(writes). */
export function capture(image: StoreImage, declared: Catalog): Omit<SavedState, 'basis'> {
  const { catalog } = image.state;
  const untouched = new Set(declared.entries);
  const declaredTables = new Map(declared.tables.map((table) => [table.baseRows, table]));
  const dropped = new Set(declared.entries);
  const [types, tables, views, indexes]: [SavedType[], SavedTable[], SavedView[], SavedIndex[]] = [[], [], [], []];

  for (const entry of catalog.entries) {
    const { schema, name } = entry;
    if (entry.kind === 'table') {
      const original = declaredTables.get(entry.baseRows);
      const saved = captureTable(image, entry, original);
      if (original) dropped.delete(original);
      if (holdsChanges(saved)) tables.push(saved);
    } else if (untouched.has(entry)) dropped.delete(entry);
    else if (entry.kind === 'view') {
      const { sql, materialized, columns, searchPath, populated } = entry;
      const contents = entry.contents && captureTable(image, entry.contents);
      views.push({ schema, name, sql, materialized, columns, searchPath, populated, contents });
    } else if (entry.kind === 'index') indexes.push({ schema, name, table: entry.table, plain: entry.plain });
    else if (entry.kind === 'type') types.push({ schema, name, type: entry.type.name, labels: entry.type.labels! });
    else throw unsupported(`saving a ${(entry satisfies never as CatalogEntry).kind}`);
  }

  const { lastRowId, randomDraws } = image.counters;
  return {
    schemas: catalog.schemas,
    dropped: [...dropped].map(({ kind, schema, name }) => ({ kind, schema, name })),
    types,
    tables,
    views,
    indexes,
    lastRowId,
    randomDraws,
  };
}

function holdsChanges({ constraints, truncated, sequences, deleted, rows }: SavedTable): boolean {
  return (
    constraints !== undefined ||
    truncated ||
    sequences.length + deleted.length > 0 ||
    !rows[Symbol.iterator]().next().done
  );
}

function captureTable({ state, counters }: StoreImage, table: StoredTable, original?: StoredTable): SavedTable {
  const { schema, name, columns } = table;
  const current = state.rowsOf(table);
  const changes = current.changes();
  return {
    schema,
    name,
    columns: original ? undefined : columns.map(captureColumn),
    constraints: table === original ? undefined : captureConstraints(table),
    sequences: columns.flatMap((column) => {
      const position = counters.sequences.get(column);
      return position ? { column: column.name, last: String(position.last), called: position.called } : [];
    }),
    truncated: current.computed < table.size,
    deleted: changes.filter(({ row }) => !row).map(({ id }) => id),
    rows: new LazyRows(function* () {
      for (const { id, row } of changes)
        if (row) yield [id, ...columns.map(({ type }, index) => writeCell(type, row[index]!))];
    }),
  };
}

function captureConstraints({ uniqueKeys, expressionKeys, foreignKeys, checks }: StoredTable): SavedConstraints {
  const savedKeys = expressionKeys?.map((key) => ({
    ...key,
    terms: key.terms.map(({ sql, type }) => ({ sql, ...writeType(type) })),
  }));
  return { uniqueKeys, expressionKeys: savedKeys, foreignKeys, checks };
}

function captureColumn({ name, type, nullable, default: initial, identity, generatedAs }: Column): SavedColumn {
  const saved = initial && ('sql' in initial ? initial : { value: writeCell(type, initial.value) });
  return { name, ...writeType(type), nullable, default: saved, identity, generatedAs };
}
