import type { QualifiedName } from '../../model/table.ts';
import { column as columnShape } from '../config/column-keys.ts';
import { type ColumnSettings, mergeColumnKeys } from '../config/config.ts';
import { Problems } from '../config/config-error.ts';
import type { ColumnConfig } from '../config/config-types.ts';
import { Place } from '../config/place.ts';

/** Keys that are laid over a config's table, after a sample of its rows has failed. */
export interface Amendment {
  readonly table: QualifiedName;
  readonly isEmpty?: boolean;
  /** The columns that no inferred rule may relate to others. */
  readonly independent?: readonly string[];
  /** Their cases come before the columns' own. One with `omit` is a further column. */
  readonly columns?: readonly ColumnConfig[];
}

export function amendedColumns(own: readonly ColumnSettings[], amendments: readonly Amendment[]): ColumnSettings[] {
  const columns = [...own];
  for (const config of amendments.flatMap(({ columns = [] }) => columns)) {
    const problems = new Problems();
    const keys = columnShape.read(new Place(config), { problems, key: config.name, example: '{ nullRatio: 1 }' })!;
    problems.throwIfAny();
    const at = columns.findIndex(({ name }) => name === keys.name);
    const base = columns[at];
    if (!base) columns.push(keys);
    else {
      const when = keys.when && [...keys.when, ...(base.when ?? [])];
      columns[at] = mergeColumnKeys(base, { ...keys, when, place: base.place });
    }
  }
  return columns;
}
