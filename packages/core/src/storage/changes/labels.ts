import { defaultName } from '../../definition/default-name.ts';
import type { Column, QualifiedName, Table } from '../../model/table.ts';
import type { CatalogEntry } from './catalog.ts';

/** The ways in which a name leads to a catalog entry. */
export type Role = 'relation' | 'type' | 'alias' | 'constraint' | 'sequence' | 'parent' | 'indexed';

/** The length keeps any two names apart, whatever they contain. */
export function catalogLabelOf(role: Role, { schema, name }: QualifiedName): string {
  return `${role} ${schema.length} ${schema}${name}`;
}

export const schemaLabel = (schema: string): string => `schema ${schema}`;
export const caselessLabel = (name: string): string => `caseless ${name.toLowerCase()}`;
export const enumLabel = (typeName: string): string => `enum ${typeName}`;

/** Every view has it. */
export const VIEW = 'view';
/** A view has it if its text spells a name in escapes, which hide the words. */
export const ESCAPED = 'escaped';

export function wordLabels(text: string): string[] {
  return (text.toLowerCase().match(/\w+/g) ?? []).map((word) => `word ${word}`);
}

export function sequenceNameOf(table: Table, column: Column): string {
  return defaultName(table.name, [column.name], 'seq', new Set());
}

export function labelsOf(entry: CatalogEntry): string[] {
  const { schema, name } = entry;
  const own = [
    catalogLabelOf(entry.kind === 'type' ? 'type' : 'relation', entry),
    schemaLabel(schema),
    caselessLabel(name),
  ];
  if (entry.kind === 'type') return own;
  if (entry.kind === 'index') return [...own, catalogLabelOf('indexed', entry.table)];
  if (entry.kind === 'view')
    return [...own, VIEW, ...(/u&"/i.test(entry.sql) ? [ESCAPED] : []), ...wordLabels(entry.sql)];
  const { aliases, columns, uniqueKeys, foreignKeys, checks } = entry;
  return [
    ...own,
    ...aliases.map((alias) => catalogLabelOf('alias', alias)),
    ...[...uniqueKeys, ...foreignKeys, ...checks].map((each) =>
      catalogLabelOf('constraint', { schema, name: each.name }),
    ),
    ...foreignKeys.map(({ parent }) => catalogLabelOf('parent', parent)),
    ...columns.flatMap((column) => {
      const { labels, name: typeName } = column.type.element ?? column.type;
      if (column.identity) return catalogLabelOf('sequence', { schema, name: sequenceNameOf(entry, column) });
      return labels ? enumLabel(typeName) : [];
    }),
  ];
}
