import type { Deferral, ForeignKeyDefinition, KeyDefinition, ReferentialAction } from '@holorm/core';

/** How the text of constraints is written. */
export interface DdlStyle {
  quote(name: string): string;
  /**
   * Write as `pg_get_constraintdef` does, which leaves out what PostgreSQL assumes. Otherwise every clause is stated,
   * because other servers have other defaults.
   */
  readonly isCanonical?: boolean;
}

type KeyClauses = Pick<KeyDefinition, 'columns' | 'nullsNotDistinct' | 'deferrable'> & { readonly primary?: boolean };

const formatNames = (names: readonly string[], { quote }: DdlStyle): string =>
  `(${names.map((name) => quote(name)).join(', ')})`;

const formatNulls = (nullsNotDistinct: boolean | undefined): string => (nullsNotDistinct ? ' NULLS NOT DISTINCT' : '');

function formatDeferral(deferrable: Deferral | undefined, { isCanonical }: DdlStyle): string {
  if (!deferrable) return '';
  return isCanonical && deferrable === 'immediate'
    ? ' DEFERRABLE'
    : ` DEFERRABLE INITIALLY ${deferrable.toUpperCase()}`;
}

/** A primary key or a unique constraint, after its name. */
export function formatKey({ primary, columns, nullsNotDistinct, deferrable }: KeyClauses, style: DdlStyle): string {
  const kind = primary ? 'PRIMARY KEY' : `UNIQUE${formatNulls(nullsNotDistinct)}`;
  return `${kind} ${formatNames(columns, style)}${formatDeferral(deferrable, style)}`;
}

/** A foreign key, after its name. `parentPath` is the parent's name as the statement must write it. */
export function formatForeignKey(key: ForeignKeyDefinition, parentPath: string, style: DdlStyle): string {
  const { isCanonical } = style;
  const action = (event: string, taken: ReferentialAction): string =>
    isCanonical && taken === 'no action' ? '' : ` ON ${event} ${taken.toUpperCase()}`;
  const onUpdate = action('UPDATE', key.onUpdate);
  const onDelete =
    action('DELETE', key.onDelete) + (key.onDeleteColumns ? ` ${formatNames(key.onDeleteColumns, style)}` : '');
  const parentColumns = formatNames(key.parentColumns, style);
  const rest = isCanonical ? `${parentColumns}${onUpdate}${onDelete}` : ` ${parentColumns}${onDelete}${onUpdate}`;
  return `FOREIGN KEY ${formatNames(key.columns, style)} REFERENCES ${parentPath}${rest}${formatDeferral(key.deferrable, style)}`;
}

/** What follows the table and the method in CREATE INDEX. The terms and the condition are SQL already. */
export function formatIndexBody(
  terms: readonly string[],
  { nullsNotDistinct, where }: Pick<KeyDefinition, 'nullsNotDistinct' | 'where'>,
): string {
  return `(${terms.join(', ')})${formatNulls(nullsNotDistinct)}${where ? ` WHERE ${where}` : ''}`;
}
