import {
  type Column,
  type DataType,
  type Datum,
  HoloError,
  type Index,
  invalidOption,
  type QualifiedName,
  type RowId,
  type StoredTable,
  type StoreImage,
  sameName,
  sequencePositionOf,
  type TableRows,
  types,
  type Value,
} from '@holorm/core';
import { type HoloDatabase, instanceOf } from '@holorm/database';
import type { Dialect } from '@holorm/sql';
import {
  type Filter,
  filtered,
  findNamedColumn,
  findNamedTable,
  type Rename,
  type SelectionOptions,
  shareOf,
} from './filters.ts';

export interface SourceColumn {
  /** As renamed. */
  readonly name: string;
  readonly type: DataType;
  readonly origin: Column;
  cell(id: RowId): Value;
}

/** A table of the mock, with the names, columns and rows that the options give it. */
export interface SourceTable extends QualifiedName {
  readonly origin: StoredTable;
  readonly columns: readonly SourceColumn[];
  readonly indexes: readonly Index[];
  /** Of the whole table. The selected rows are those ranked `from` up to `to`. */
  readonly size: number;
  readonly from: number;
  readonly to: number;
  idAt(rank: number): RowId;
  /** Runs processors on some rows, and gives the ids under which `columns` show the result until the next call. */
  process?(ids: readonly RowId[]): Promise<RowId[]>;
  /** The count of rows that `process` has given. */
  readonly tally?: { readonly rows: number };
  /** What the column's sequence would give next. */
  nextId(column: SourceColumn): bigint;
}

/** A database's committed state at one moment, which later writes leave alone. */
export interface SourceSnapshot {
  readonly dialect: Dialect;
  readonly image: StoreImage;
  /** The ORM whose entities it came from. */
  readonly orm?: object;
}

export interface Selection {
  readonly dialect: Dialect;
  readonly tables: readonly SourceTable[];
}

export function sourceSnapshotOf(database: HoloDatabase): SourceSnapshot {
  const { runtime, store } = instanceOf(database);
  return { dialect: runtime.dialect, image: store.image(), orm: runtime.orm };
}

/** As messages and reports call a table. */
export function tableLabelOf({ schema, name }: QualifiedName): string {
  return schema === 'public' ? name : `${schema}.${name}`;
}

/** SQLite keeps any value in any column. Unless they stay `asStored`, its cells take the types that were declared. */
export function selectTables(
  { dialect, image }: SourceSnapshot,
  options: SelectionOptions,
  asStored = false,
): Selection {
  const all = image.state.catalog.tables;
  const byTable = <T>(settings: Readonly<Record<string, T>> = {}): Map<StoredTable, T> =>
    new Map(Object.entries(settings).map(([name, setting]) => [findNamedTable(all, name), setting]));
  const [filters, renames] = [byTable(options.columns), byTable(options.rename)];
  const tables = filtered(all, options.tables, (name) => findNamedTable(all, name)).map((origin): SourceTable => {
    const given = renames.get(origin) ?? {};
    const rename = typeof given === 'string' ? { name: given } : given;
    const rows = image.state.rowsOf(origin);
    const columns = columnsOf(origin, rows, filters.get(origin), rename);
    const order = rows.isPristine ? undefined : rows.inScanOrder();
    const made = image.state.catalog.entries.flatMap((entry) =>
      entry.kind === 'index' && entry.plain && sameName(entry.table, origin)
        ? { name: entry.name, ...entry.plain }
        : [],
    );
    return {
      schema: rename.schema ?? origin.schema,
      name: rename.name ?? origin.name,
      origin,
      columns: dialect.name === 'sqlite' && !asStored ? columns.map((column) => asDeclared(origin, column)) : columns,
      indexes: [...(origin.indexes ?? []), ...made],
      size: rows.size,
      ...shareOf({ from: 0, to: rows.size }, options.partition ?? { index: 0, of: 1 }),
      idAt: order ? (rank) => order.idAt(rank) : (rank) => rank,
      nextId({ origin: column }) {
        if (!column.identity) return 1n;
        const { last, called } = sequencePositionOf(image.counters, { table: origin, column });
        return BigInt(last) + BigInt(called);
      },
    };
  });
  return { dialect, tables };
}

function columnsOf(table: StoredTable, rows: TableRows, filter: Filter | undefined, rename: Rename): SourceColumn[] {
  const find = (name: string): Column => findNamedColumn(table.name, table.columns, name);
  const names = new Map(Object.entries(rename.columns ?? {}).map(([old, name]) => [find(old), name]));
  const columns = filtered(table.columns, filter, find).map((origin): SourceColumn => {
    const { source, type } = origin;
    const index = table.columns.indexOf(origin);
    const cell: SourceColumn['cell'] = rows.isPristine ? (id) => source.at(id) : (id) => rows.cell(id, index);
    return { name: names.get(origin) ?? origin.name, type, origin, cell };
  });
  if (columns.length === 0) throw invalidOption(`No column of '${table.name}' is left. Exclude the table instead.`);
  const twice = columns.find((column, at) => columns.findIndex(({ name }) => name === column.name) < at);
  if (twice) throw invalidOption(`Two columns of '${table.name}' would be named '${twice.name}'. Rename one.`);
  return columns;
}

function asDeclared(table: StoredTable, column: SourceColumn): SourceColumn {
  const { declared } = column.origin;
  const type = declared?.type ?? (column.type.kind === 'other' ? types.double : types.text);
  const isNumber = /^(boolean|smallint|integer|bigint|real|double)$/.test(type.kind);
  const load = declared && !isNumber ? declared.load : (stored: Datum): Datum => type.parse(String(stored));
  function cell(id: RowId): Value {
    const stored = column.cell(id);
    try {
      return stored === null ? null : load(stored);
    } catch (cause) {
      const advice = 'Only SQLite can hold it. Update the row, or exclude the column.';
      throw new HoloError(
        'UNFIT_VALUE',
        `${table.name}.${column.origin.name} holds '${stored}', which is no ${type.name}. ${advice}`,
        { cause },
      );
    }
  }
  return { ...column, type, cell };
}
