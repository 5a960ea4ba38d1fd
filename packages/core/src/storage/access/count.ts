import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, notNull } from './condition.ts';
import { excludedBy, withFailingParent } from './failing.ts';
import { findLookups, type Lookup, type RankLookup, remainingConditions } from './lookup.ts';
import { type Reader, readLookup } from './reader.ts';
import { listRelated, pairsOnce } from './related.ts';
import { scanReason } from './scan-reason.ts';

/** About how many rows could be read in the time of one search. */
export const SEARCH_COST = 32;
/** The most keys that are held in a list. */
const LONGEST_LIST = 200_000;
/** The most parents whose children are counted in order to be taken off. */
const FEW_PARENTS = 10_000;

/** O(log size) for conditions on one searchable column. Others read the smallest lookup, or the few rows one excludes. */
export function countRows(reader: Reader, conditions: readonly Condition[]): number {
  const { rows } = reader;
  const lookups = findLookups(rows, conditions);
  const smallest = lookups[0]!;
  const remaining = remainingConditions(rows, conditions, smallest, lookups);
  if ('spans' in smallest && remaining.length === 0) return smallest.size;

  // A filter that nearly every row passes, such as a soft delete: count without it, then take off those that fail it.
  const widest = lookups.findLast((lookup): lookup is RankLookup => 'spans' in lookup && lookup.conditions.length > 0);
  if (widest && rows.size - widest.size < smallest.size && isCheap(reader, without(conditions, widest))) {
    const others = without(conditions, widest);
    return (
      countRows(reader, others) - (widest.size < rows.size ? countByReading(reader, excludedBy(widest), others) : 0)
    );
  }

  const related = conditions.find((condition) => condition.operator === 'related');
  if (related && conditions.length === 1 && related.child === 'other' && pairsOnce(related)) {
    return countRows(related.other, [...related.conditions, ...related.otherColumns.map(notNull)]);
  }
  // The same for a filter that nearly every parent passes.
  for (const condition of conditions) {
    if (condition.operator !== 'related') continue;
    const others = conditions.filter((other) => other !== condition);
    const most = Math.min(FEW_PARENTS, smallest.size / SEARCH_COST);
    const failing = isCheap(reader, others) && withFailingParent(condition, most);
    if (failing)
      return (
        countRows(reader, [...others, ...condition.columns.map(notNull)]) - countRows(reader, [...others, ...failing])
      );
  }
  if (
    related?.columns.length === 1 &&
    related.matching < LONGEST_LIST &&
    related.cost + related.matching * SEARCH_COST < smallest.size
  ) {
    return countRows(
      reader,
      conditions.flatMap((condition) => (condition === related ? listRelated(related) : condition)),
    );
  }
  return countByReading(reader, smallest, remaining);
}

/** The count of the rows that meet the conditions, if one search tells it. */
export function searchedCount(rows: TableRows, conditions: readonly Condition[]): number | undefined {
  const lookups = findLookups(rows, conditions);
  const smallest = lookups[0]!;
  const isExact = 'spans' in smallest && remainingConditions(rows, conditions, smallest, lookups).length === 0;
  return isExact ? smallest.size : undefined;
}

function without(conditions: readonly Condition[], lookup: Lookup): Condition[] {
  return conditions.filter((condition) => !lookup.conditions.includes(condition));
}

/** Whether a count might need no reading. A row's own test also may not be fit for rows that others would exclude. */
function isCheap({ rows }: Reader, conditions: readonly Condition[]): boolean {
  return conditions.every(
    ({ column, operator }) => operator === 'related' || (column !== undefined && rows.isSorted(column)),
  );
}

function countByReading(plain: Reader, lookup: Lookup, remaining: readonly Condition[]): number {
  const reader: Reader = { ...plain, fullScanReason: 'count' };
  reader.rowBudget.expect(lookup.size, () => scanReason(reader, [...lookup.conditions, ...remaining]));
  let count = 0;
  for (const ids = readLookup(reader, lookup, remaining); !ids.next().done; ) count++;
  return count;
}
