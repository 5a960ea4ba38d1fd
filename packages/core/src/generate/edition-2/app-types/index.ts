import { isNamedMigrationTable } from '../../../definition/migration-history.ts';
import type { Problems } from '../../config/config-error.ts';
import { guessReferences } from '../../guess/references.ts';
import { type ColumnSpec, keysOf, type TableSpec } from '../../spec/specs.ts';
import { linkDocument } from './document-relations.ts';
import { factsOfColumn, factsOfTable } from './facts.ts';
import { linkDeclared } from './polymorphic-references.ts';
import { respectProperty } from './property-values.ts';
import { checkReferenceHints } from './reference-hints.ts';
import { linkTypeAndId } from './type-and-id.ts';

/** An invented migration would make a tool skip a real one, or look for a file that is not there. */
function leaveHistoryEmpty(table: TableSpec): void {
  const isStated =
    table.firm ||
    table.settings.preferredSize !== undefined ||
    table.columns.some(({ settings }) => settings.mode === 'fixed');
  if (!isStated && !table.nesting && table.references.length === 0 && isNamedMigrationTable(table)) table.size = 0;
}

/** A size that was not stated shrinks to what the parents allow, and a parent's grows to what its children need. */
function hasRoom(column: ColumnSpec, parent: TableSpec): boolean {
  const [keys, { firm, size }] = [keysOf(column), column.table];
  if (keys.length === 0 || !firm) return true;
  const isFree = parent.keys.every(({ columns }) => columns.every(({ sources }) => sources.length === 0));
  const isAlone = keys[0]!.columns.length === 1;
  return keys.length === 1 && (parent.firm ? parent.size >= size : isFree && (isAlone || parent.size >= size));
}

/** So that a hint can name a reference by any property that maps it. */
function nameReferences(table: TableSpec): void {
  for (const { columns, properties } of factsOfTable(table)?.relations ?? [])
    for (const reference of table.references)
      if (reference.columns.map(({ name }) => name).join('\0') === columns.join('\0'))
        reference.properties = properties;
}

/** Reads what the app's code and names say of each column, and finds the references that no foreign key declares. */
export function readAppTypes(tables: readonly TableSpec[], problems: Problems): void {
  for (const table of tables) {
    checkReferenceHints(table, problems);
    leaveHistoryEmpty(table);
    nameReferences(table);
  }
  for (const table of tables) {
    for (const declared of factsOfTable(table)?.polymorphic ?? [])
      problems.attempt(() => linkDeclared(table, declared, tables));
    for (const column of [...table.columns]) {
      const { relations } = factsOfColumn(column) ?? {};
      if (relations && !column.shownBy) problems.attempt(() => linkDocument(column, relations, tables));
    }
  }
  guessReferences(tables, hasRoom);
  for (const table of tables) for (const column of table.columns) if (!column.shownBy) respectProperty(column);
  for (const table of tables) problems.attempt(() => linkTypeAndId(table, tables));
}
