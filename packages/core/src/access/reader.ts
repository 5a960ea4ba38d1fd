import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import { type Lookup, rowTest } from './lookup.ts';
import type { Meter, ScanReason } from './meter.ts';

/** One table as a statement sees it, and the meter that its reading counts against. */
export interface Reader {
  readonly table: string;
  readonly rows: TableRows;
  readonly meter: Pick<Meter, 'visit' | 'expect'>;
}

/** The rows of a lookup that also meet `remaining`, in the order of its spans. */
export function* readLookup(
  reader: Reader,
  lookup: Lookup,
  remaining: readonly Condition[],
  descending = false,
): Generator<RowId> {
  const { meter } = reader;
  const reason = (): ScanReason => scanReason(reader, lookup, remaining);
  const passes = remaining.length > 0 ? rowTest(reader.rows, remaining) : undefined;
  if ('ids' in lookup) {
    for (const id of lookup.ids) {
      meter.visit(reason);
      if (!passes || passes(id)) yield id;
    }
    return;
  }
  const { sorted } = lookup;
  for (const { from, to } of lookup.spans) {
    for (let step = 0; step < to - from; step++) {
      meter.visit(reason);
      const id = sorted.idAt(descending ? to - 1 - step : from + step);
      if (!passes || passes(id)) yield id;
    }
  }
}

export function scanReason({ table, rows }: Reader, lookup: Lookup, remaining: readonly Condition[]): ScanReason {
  const names = (conditions: readonly Condition[]): string =>
    [...new Set(conditions.map(({ column }) => `"${rows.columns[column]!.name}"`))].join(' and ');
  const unsearchable = remaining.filter(({ column }) => !rows.isSorted(column));
  if (unsearchable.length > 0) {
    return {
      table,
      cause: `the values of ${names(unsearchable)} can only be tested row by row`,
      remedy: 'Add a condition on a searchable column, give that column searchable values (a range, list or pattern)',
    };
  }
  const used = [...lookup.conditions, ...remaining];
  return {
    table,
    cause:
      used.length > 0
        ? `no condition on ${names(used)} narrows them enough, and no LIMIT ends the reading early`
        : 'no condition compares a searchable column with a value, and no LIMIT ends the reading early',
    remedy: 'Add a LIMIT or such a condition (=, <, >, IN, IS NULL or a prefix LIKE on a plain column)',
  };
}
