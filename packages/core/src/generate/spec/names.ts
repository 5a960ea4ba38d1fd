import { problemAt } from '../config/config-error.ts';
import { suggest } from '../config/nearest.ts';
import type { Place } from '../config/place.ts';
import type { ColumnSpec, TableSpec } from './specs.ts';

/** An entity's column is labelled with its entity and its property. */
export function propertyNameOf({ own, name }: ColumnSpec): string {
  return own.label?.replace(/^[^.]*\./, '') ?? name;
}

export function columnNamed({ columns }: TableSpec, name: string): ColumnSpec | undefined {
  return columns.find((column) => column.name === name) ?? columns.find((column) => propertyNameOf(column) === name);
}

export function findColumn(table: TableSpec, name: string, place: Place): ColumnSpec {
  const column = columnNamed(table, name);
  if (column) return column;
  const known = table.columns.map((candidate) => candidate.name);
  throw problemAt(place, `${table.label} has no column '${name}'.${suggest(name, known)}`);
}

export function findColumns(table: TableSpec, names: readonly string[], place: Place): ColumnSpec[] {
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated !== undefined) throw problemAt(place, `The column '${repeated}' is listed twice. Remove one.`);
  return names.map((name) => findColumn(table, name, place));
}

export const positionsOf = (columns: readonly ColumnSpec[]): number[] => columns.map(({ index }) => index);

export function findTable(tables: readonly TableSpec[], schema: string, name: string, place: Place): TableSpec {
  const isAlias = (table: TableSpec): boolean =>
    (table.settings.aliases ?? []).some((alias) => alias.name === name && (alias.schema ?? table.schema) === schema);
  const table = tables.find((other) => other.name === name && other.schema === schema) ?? tables.find(isAlias);
  if (table) return table;
  const elsewhere = tables.find((other) => other.name === name);
  const known = tables.filter((other) => other.schema === schema).map((other) => other.name);
  const advice = elsewhere ? ` Name its schema, '${elsewhere.schema}'.` : suggest(name, known);
  throw problemAt(place, `The schema '${schema}' has no table '${name}'.${advice}`);
}
