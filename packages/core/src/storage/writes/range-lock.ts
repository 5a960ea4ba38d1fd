import { anyOf, type Condition } from '../access/condition.ts';
import type { Reader } from '../access/reader.ts';
import { rowTest } from '../access/row-test.ts';
import { type ScanRequest, scan } from '../access/scan.ts';
import type { StoredTable } from '../changes/catalog.ts';
import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';

/**
 * A lock on all rows that meet some conditions, those yet to be written included. It does the work of InnoDB's next-key
 * locks, at a cost that doesn't depend on how many rows there are.
 */
export interface RangeLock {
  readonly table: StoredTable;
  readonly conditions: readonly Condition[];
  readonly mode: 'share' | 'update';
}

/** The range that a scan reads. That of an ordered page ends at its last row. */
export function rangeOf(reader: Reader, request: ScanRequest): readonly Condition[] {
  const { conditions, order: [lead] = [], offset = 0, wanted = Infinity } = request;
  const range = searchable(conditions);
  if (!lead || wanted === Infinity) return range;
  const [last] = scan(reader, { ...request, offset: Math.max(0, offset + wanted - 1), wanted: 1 });
  const { column, descending, nullsFirst } = lead;
  const value = last === undefined ? null : reader.rows.cell(last, column);
  if (value === null) return range;
  const upToLast: Condition[] = [{ column, operator: descending ? '>=' : '<=', value }];
  return [...range, ...anyOf(nullsFirst ? [upToLast, [{ column, operator: 'is null' }]] : [upToLast])];
}

/** A test that no index could serve narrows no lock. It also belongs to its statement, which the lock outlives. */
function searchable(conditions: readonly Condition[]): readonly Condition[] {
  return conditions.flatMap((condition) => {
    if (condition.operator === 'any') return anyOf(condition.branches.map(searchable));
    if (condition.operator === 'related') return { ...condition, conditions: searchable(condition.conditions) };
    return condition.operator === 'row' ? [] : condition;
  });
}

export function includesRow({ conditions }: RangeLock, rows: TableRows, id: RowId): boolean {
  return rows.has(id) && rowTest(rows, conditions)(id);
}

/** As with gaps, two locks on a range that has no rows don't conflict. */
export function rangesConflict(reader: Reader, a: RangeLock, b: RangeLock): boolean {
  if (a.table.baseRows !== b.table.baseRows || (a.mode === 'share' && b.mode === 'share')) return false;
  return !scan(reader, { conditions: [...a.conditions, ...b.conditions], wanted: 1 }).next().done;
}
