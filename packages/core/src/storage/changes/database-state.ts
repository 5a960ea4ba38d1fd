import type { Catalog, StoredTable } from './catalog.ts';
import { ImmutableMap } from './immutable-map.ts';
import type { TableRows } from './table-rows.ts';

/** A whole database at one moment. Immutable, so a snapshot, a savepoint or a fork is a pointer to one. */
export class DatabaseState {
  readonly catalog: Catalog;
  /** The tables that have been written, by their origin. */
  readonly written: ImmutableMap<TableRows, TableRows>;

  constructor(
    catalog: Catalog,
    written: ImmutableMap<TableRows, TableRows> | ReadonlyMap<TableRows, TableRows> = new ImmutableMap(),
  ) {
    this.catalog = catalog;
    this.written =
      written instanceof ImmutableMap ? written : new ImmutableMap<TableRows, TableRows>().withAll(written);
  }

  rowsOf({ baseRows }: Pick<StoredTable, 'baseRows'>): TableRows {
    return this.written.get(baseRows) ?? baseRows;
  }
}
