import { columnsNamedIn } from '../../definition/columns-named.ts';
import { ConstraintBuilder, type MaybeNamed } from '../../definition/constraint-builder.ts';
import type { KeyDefinition } from '../../definition/table-definition.ts';
import type { Check, Index } from '../../model/table.ts';
import type { Problems } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { findColumns, positionsOf } from './names.ts';
import type { TableSpec } from './specs.ts';

type Declared = MaybeNamed<KeyDefinition> & { readonly primary?: boolean; readonly place: Place };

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
  const builder = new ConstraintBuilder(table.name, taken);
  for (const declared of declaredKeys(table)) {
    const { place } = declared;
    const columns = problems.attempt(() => findColumns(table, declared.columns, place));
    if (columns) table.keys.push({ key: builder.uniqueKey(declared, positionsOf(columns)), columns, place });
  }
}

export function checksOf(table: TableSpec, taken: Set<string>): Check[] {
  const builder = new ConstraintBuilder(table.name, taken);
  return (table.settings.checks ?? []).map((check) => {
    const named = columnsNamedIn(check.sql, table).map(({ name }) => name);
    return builder.check(check, named);
  });
}

export function indexesOf(table: TableSpec, taken: Set<string>): Index[] {
  const builder = new ConstraintBuilder(table.name, taken);
  return (table.settings.indexes ?? []).map(({ name, columns, where, place }) => {
    findColumns(table, columns, place);
    return { name: name ?? builder.indexName(columns), columns, where };
  });
}
