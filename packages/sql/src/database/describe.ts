import { type DatabaseState, spellType } from '@holorm/core';

export interface TableDescription {
  readonly schema: string;
  readonly name: string;
  /** The count of rows, committed writes included. */
  readonly size: number;
  readonly writeable: boolean;
  readonly columns: readonly ColumnDescription[];
}

export interface ColumnDescription {
  readonly name: string;
  readonly type: string;
  readonly nullable: boolean;
  /** Where its computed values come from, as in `valuesKind: email`. */
  readonly source: string;
  /** Why: a hint, a rule, a check or its type. */
  readonly reason: string;
  /** Whether a lookup by value needs no scan. */
  readonly searchable: boolean;
  /** Whether ranges, prefixes, counts and sorted order need none either. */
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
        type: spellType(type),
        nullable,
        ...origin,
        searchable: sortable || source.find !== undefined,
        sortable,
      };
    });
    return { schema, name, size: rows.size, writeable, columns };
  });
}
