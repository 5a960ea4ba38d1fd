import { hasMigrationColumns, isNamedMigrationTable } from '@holorm/core';
import type { TextRow } from '../connections/connection.ts';

/** As in `AddUsers1700000000000`, `Migration20240101120000`, `20240101-users.js` and `0001_users.sql`. */
const MIGRATION_NAME =
  /^[a-z]\w*\D1\d{12}$|^Migration\d{8}|^\/?(\d{8,}|\d{4}[-_]\d\d[-_]\d\d\S*?|0\d{2,})[-_][a-z][\w.-]*$/i;

export interface HistoryCandidate {
  readonly name: string;
  readonly columns: readonly { readonly name: string }[];
  /** Reads some values of a column from the target. */
  sample(column: string): Promise<TextRow[]>;
}

/** Whether it is a migration tool's record of what has run. `configured` are the names that the ORM's options give. */
export async function isMigrationTable(table: HistoryCandidate, configured: readonly string[]): Promise<boolean> {
  const name = table.name.toLowerCase();
  if (isNamedMigrationTable(table) || configured.some((it) => it.toLowerCase() === name)) return true;
  if (!hasMigrationColumns(table)) return false;
  const label = table.columns.find((column) => /^(name|version|hash)$/i.test(column.name));
  const rows = label ? await table.sample(label.name) : [];
  const looksApplied = (text: string): boolean =>
    label?.name === 'hash' ? /^[\da-f]{64}$/.test(text) : MIGRATION_NAME.test(text) || /^20\d{12}$/.test(text);
  return rows.length > 0 && rows.every(([text]) => looksApplied(text ?? ''));
}
