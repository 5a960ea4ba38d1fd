import { type ColumnModel, type TableModel, tableKeyOf } from '@holorm/entities';

/**
 * Columns may name one PostgreSQL enum and list different labels, or none. TypeORM creates the type for the first that
 * lists any. The others get that type, and their computed rows hold the labels that both know.
 */
export function withSharedEnums(tables: readonly TableModel[]): TableModel[] {
  const created = new Map<string, readonly unknown[]>();
  for (const { schema, columns } of tables) {
    for (const { enumName: name, enumLabels } of columns.map(({ structure }) => structure)) {
      if (name && enumLabels && !created.has(tableKeyOf({ schema, name })))
        created.set(tableKeyOf({ schema, name }), enumLabels);
    }
  }
  const share = (schema: string, column: ColumnModel): ColumnModel => {
    const { enumName: name, enumLabels: own = [] } = column.structure;
    const labels = name === undefined ? undefined : created.get(tableKeyOf({ schema, name }));
    if (!labels) return column;
    const known = labels.filter((label) => own.includes(label));
    const isNarrower = known.length > 0 && known.length < labels.length;
    return { ...column, structure: { ...column.structure, enumLabels: labels }, ...(isNarrower && { values: known }) };
  };
  return tables.map((table) => ({ ...table, columns: table.columns.map((column) => share(table.schema, column)) }));
}
