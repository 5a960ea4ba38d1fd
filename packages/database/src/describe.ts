import { type DatabaseState, formatType } from '@holorm/core';

/** What `explain` tells of a table. */
export interface TableDescription {
  /** The name of the table's schema. */
  readonly schema: string;
  /** The table's name. */
  readonly name: string;
  /** The count of rows, committed writes included. */
  readonly size: number;
  /** Whether it takes INSERT, UPDATE and DELETE. */
  readonly writeable: boolean;
  /** Its columns, in order. */
  readonly columns: readonly ColumnDescription[];
}

/** What `explain` tells of a column. */
export interface ColumnDescription {
  /** The column's name. */
  readonly name: string;
  /** Its SQL type. */
  readonly type: string;
  /** Whether it takes NULL. */
  readonly nullable: boolean;
  /** Where its computed values come from, as in `valuesKind: email`. */
  readonly source: string;
  /** Why it has that source: a hint, a rule, a check or its type. */
  readonly reason: string;
  /** Whether a lookup by value needs no scan. */
  readonly searchable: boolean;
  /** Whether ranges, prefixes, counts and sorted order need no scan. */
  readonly sortable: boolean;
}

export function describeTables(state: DatabaseState): TableDescription[] {
  return state.catalog.tables.map((table) => {
    const { schema, name, writeable } = table;
    const rows = state.rowsOf(table);
    const columns = table.columns.map(({ name, type, nullable, source, provenance }, index) => {
      const sortable = rows.isSorted(index);
      const origin = provenance?.() ?? { source: 'written rows', reason: 'its table was made by SQL' };
      return {
        name,
        type: formatType(type),
        nullable,
        ...origin,
        searchable: sortable || source.find !== undefined,
        sortable,
      };
    });
    return { schema, name, size: rows.size, writeable, columns };
  });
}
