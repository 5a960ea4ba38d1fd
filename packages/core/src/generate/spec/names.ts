import { countBytes } from '../../types/basic/text.ts';
import { problemAt } from '../config/config-error.ts';
import { suggest } from '../config/nearest.ts';
import type { Place } from '../config/place.ts';
import type { ColumnSpec, TableSpec } from './specs.ts';

/** An entity's column is labelled with its entity and its property. */
export function propertyOf({ own, name }: ColumnSpec): string {
  return own.label?.replace(/^[^.]*\./, '') ?? name;
}

export function columnNamed({ columns }: TableSpec, name: string): ColumnSpec | undefined {
  return columns.find((column) => column.name === name) ?? columns.find((column) => propertyOf(column) === name);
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

const MAX_NAME_BYTES = 63;

/** PostgreSQL's default, as in `users_email_key`: the longer part is cut to fit, and a number makes it unique. */
export function constraintName(
  table: string,
  columns: readonly string[],
  suffix: string,
  taken: { has(name: string): boolean; add(name: string): unknown },
): string {
  for (let attempt = 0; ; attempt++) {
    let [first, second] = [[...table], [...columns.join('_')]];
    const spell = (): string => [first.join(''), second.join(''), suffix + (attempt || '')].filter(Boolean).join('_');
    while (countBytes(spell()) > MAX_NAME_BYTES) {
      if (countBytes(first.join('')) > countBytes(second.join(''))) first = first.slice(0, -1);
      else second = second.slice(0, -1);
    }
    if (taken.has(spell())) continue;
    taken.add(spell());
    return spell();
  }
}
