import type { Check, Index, UniqueKey } from '../../model/table.ts';
import { constraintName } from '../../types/constraint-name.ts';
import type { Problems } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { findColumns } from './names.ts';
import type { TableSpec } from './specs.ts';

type Declared = Partial<Omit<UniqueKey, 'columns'>> & { readonly columns: readonly string[]; readonly place: Place };

/** The names that the config gives, which default names must avoid. */
export function givenConstraintNames({ settings }: TableSpec): string[] {
  const { primaryKey = [], uniqueKeys = [], foreignKeys = [], checks = [] } = settings;
  return [primaryKey, ...uniqueKeys, ...foreignKeys, ...checks].flatMap((item) => ('name' in item && item.name) || []);
}

function declaredKeys({ settings, columns }: TableSpec): Declared[] {
  const { primaryKey, uniqueKeys = [], place } = settings;
  const counter = columns.find((column) => column.settings.mode === 'counter');
  const primary = primaryKey ?? (counter && { columns: [counter.name], place: counter.settings.place });
  const keys: Declared[] = [...uniqueKeys];
  if (primary) {
    keys.unshift({
      ...('columns' in primary ? primary : { columns: primary, place: place.at('primaryKey') }),
      primary: true,
    });
  }
  for (const { name, settings: column } of columns) {
    const isCovered = (key: Declared): boolean => key.columns.length === 1 && key.columns[0] === name;
    if ((column.unique || column.mode === 'counter') && !keys.some(isCovered)) {
      keys.push({ columns: [name], place: column.place });
    }
  }
  return keys;
}

export function resolveKeys(table: TableSpec, taken: Set<string>, problems: Problems): void {
  for (const { place, columns: names, name, primary = false, ...options } of declaredKeys(table)) {
    const columns = problems.attempt(() => findColumns(table, names, place));
    if (!columns) continue;
    const suffix = primary ? 'pkey' : options.where === undefined ? 'key' : 'idx';
    const key: UniqueKey = {
      ...options,
      name: name ?? constraintName(table.name, primary ? [] : names, suffix, taken),
      primary,
      columns: columns.map((column) => column.index),
    };
    table.keys.push({ key, columns, place });
  }
}

/** The columns whose names stand in some SQL as words, outside its string literals. */
export function columnsNamedIn<Named extends { readonly name: string }>(
  sql: string,
  table: Pick<TableSpec, 'typeSystem'> & { readonly columns: readonly Named[] },
): Named[] {
  const tokens = sql.matchAll(/'(?:[^']|'')*'|"((?:[^"]|"")+)"|([\p{L}_][\p{L}\d_$]*)(?![\p{L}\d_$]|\s*\()/gu);
  const words = new Set(Array.from(tokens, ([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare?.toLowerCase()));
  return table.columns.filter(
    (column) => words.has(column.name) || (table.typeSystem && words.has(column.name.toLowerCase())),
  );
}

export function checksOf(table: TableSpec, taken: Set<string>): Check[] {
  return (table.settings.checks ?? []).map(({ name, sql }) => {
    const named = columnsNamedIn(sql, table).map((column) => column.name);
    return { name: name ?? constraintName(table.name, named.length === 1 ? named : [], 'check', taken), sql };
  });
}

export function indexesOf(table: TableSpec, taken: Set<string>): Index[] {
  return (table.settings.indexes ?? []).map(({ name, columns, where, place }) => {
    findColumns(table, columns, place);
    return { name: name ?? constraintName(table.name, columns, 'idx', taken), columns, where };
  });
}
