import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { CellCondition, Condition } from './condition.ts';
import { spansMeeting } from './ranks.ts';
import { complement, intersect, totalOf } from './spans.ts';

// A queue is polled with the same conditions again and again, but for a bound such as `now()`. Between two polls few
// rows change, so what one has learnt holds for the next once those rows are tested again.

/** Conditions that were put to one version of a table. */
export interface Search {
  readonly rows: TableRows;
  readonly conditions: readonly Condition[];
}

/** Below this many changes, writes can't have made a search much dearer. */
export const FEW_CHANGES = 32;

/** Whether a condition means the same in any statement. Those that run an expression or read another table do not. */
export function isRepeatable(condition: Condition): boolean {
  if (condition.operator === 'any') return condition.branches.every((branch) => branch.every(isRepeatable));
  return condition.operator !== 'row' && condition.operator !== 'related';
}

const isBound = (rows: TableRows, { operator, column }: Condition): boolean =>
  /^[<>]=?$/.test(operator) && rows.isSorted(column!);

/** The same for repeatable conditions that differ only in their bounds. */
export function nameOf({ rows, conditions }: Search): string {
  const shapeOf = (condition: Condition): unknown => {
    if (condition.operator === 'any') return condition.branches.map((branch) => branch.map(shapeOf));
    const values = 'values' in condition ? condition.values : 'value' in condition ? [condition.value] : [];
    const fixed = isBound(rows, condition) ? [] : values.map((value) => (value === null ? null : String(value)));
    return [condition.column, condition.operator, fixed];
  };
  return JSON.stringify(conditions.map(shapeOf));
}

function boundsIn(rows: TableRows, conditions: readonly Condition[]): (CellCondition & { value: unknown })[] {
  return conditions.flatMap((condition) => {
    if (condition.operator === 'any') return boundsIn(rows, condition.branches.flat());
    return 'value' in condition && isBound(rows, condition) ? condition : [];
  });
}

/**
 * The rows for which two searches of one name may differ: those written in between, and those that a bound has moved
 * past. Undefined if they are more than `most`.
 */
export function rowsToRetest(earlier: Search, { rows, conditions }: Search, most: number): Set<RowId> | undefined {
  const ids = new Set<RowId>();
  const oldBounds = boundsIn(rows, earlier.conditions);
  for (const [index, bound] of boundsIn(rows, conditions).entries()) {
    const old = oldBounds[index]!;
    if (old.value === bound.value) continue;
    const sorted = rows.sortedBy(bound.column);
    const [before, after] = [spansMeeting([old], sorted), spansMeeting([bound], sorted)];
    const [wider, narrower] = totalOf(before) > totalOf(after) ? [before, after] : [after, before];
    const passed = intersect(wider, complement(narrower, sorted.size));
    if (ids.size + totalOf(passed) > most) return undefined;
    for (const { from, to } of passed) for (let rank = from; rank < to; rank++) ids.add(sorted.idAt(rank));
  }
  for (const id of rows.changedSince(earlier.rows)) if (ids.add(id).size > most) return undefined;
  return ids;
}
