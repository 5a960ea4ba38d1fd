import type { Value } from '../../model/data-type.ts';
import { types } from '../../types/types.ts';
import type { AnyKey, StoredTable } from '../changes/catalog.ts';
import type { Row } from '../changes/row.ts';
import { pick, type WriteContext } from './write-context.ts';

/** What a row holds under a key. Undefined if the key lets it be: it has a NULL, or is outside a partial index. */
export function indexedValues({ rules }: WriteContext, table: StoredTable, key: AnyKey, row: Row): Value[] | undefined {
  if (key.where !== undefined && rules.evaluate(table, key.where, types.boolean, row) !== 1) return undefined;
  const values =
    'terms' in key ? key.terms.map(({ sql, type }) => rules.evaluate(table, sql, type, row)) : pick(row, key.columns);
  return values.includes(null) && !key.nullsNotDistinct ? undefined : values;
}
