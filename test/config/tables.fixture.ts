import { type ColumnConfig, ConfigError, compileSchema, type Table, type TableConfig } from '@holorm/core';

const noSql = () => {
  throw new Error('These configs have no SQL');
};

export const schemaOf = (config: unknown) => compileSchema(config, { expressions: noSql });

export const tablesOf = (tables: readonly TableConfig[], seed = 0) =>
  schemaOf({ seed, schemas: [{ name: 'app', tables }] }).tables;

/** The only table of a config that has one column, `x`. */
export const tableWith = (keys: Omit<ColumnConfig, 'name'>, size: number, seed = 0) =>
  tablesOf([{ name: 't', size, columns: [{ name: 'x', ...keys }] }], seed)[0]!;

export const columnOf = (table: Table, name: string) => table.columns.find((column) => column.name === name)!;

export function textAt(table: Table, name: string, row: number) {
  const { source, type } = columnOf(table, name);
  const cell = source.at(row);
  return cell === null ? null : type.format(cell);
}

/** A whole column, as the server would print it. */
export const textsOf = (table: Table, name = 'x') =>
  Array.from({ length: table.size }, (_, row) => textAt(table, name, row));

export function tally<T>(items: readonly T[]) {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** The problems that stop a build, each as `place: message`. */
export function problemsOf(build: () => unknown) {
  try {
    build();
  } catch (error) {
    if (error instanceof ConfigError) return error.problems.map(({ place, message }) => `${place}: ${message}`);
    throw error;
  }
  return [];
}

export const id = { name: 'id', mode: 'counter' } as const;

export const refersTo = (table: string, columns: string[], targets = ['id']) => ({
  columns,
  references: { table, columns: targets },
});
