import { itemAt, type RankedTree, sizeOf, treeOf, withItem, withoutItem } from '../changes/ranked-tree.ts';
import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { Condition } from './condition.ts';
import type { Lookup, RankLookup } from './lookup.ts';
import { MANY_ROWS, type Reader, readLookup } from './reader.ts';
import { FEW_CHANGES, isRepeatable, nameOf, rowsToRetest, type Search } from './repeated-search.ts';
import { RowBudget, type ScanReason } from './row-budget.ts';
import { rowTest } from './row-test.ts';
import type { ScanRequest } from './scan.ts';
import { scanReason } from './scan-reason.ts';
import { compareRows, type OrderTerm, sortRows } from './sort-rows.ts';

interface KeptSort extends Search {
  /** Missing after the first search, since most never come again. */
  readonly sorted?: { readonly ids: RankedTree<RowId> };
}

const MOST_SORTED = 1_000_000;
/** Keeping a row in order costs about as much as reading this many. */
const UPKEEP_COST = 8;

/**
 * What sorting the lookup's rows would give, from the sort of an earlier search like this one: O(log n) for each row
 * that is read or has changed since. Undefined where the caller should sort.
 */
export function keptSort(
  reader: Reader,
  lookup: Lookup,
  { conditions: all, order, wanted }: Required<Omit<ScanRequest, 'offset'>>,
): Generator<RowId> | undefined {
  const { rows } = reader;
  const isPage = lookup.size >= Math.max(MANY_ROWS, UPKEEP_COST * wanted) && lookup.size <= MOST_SORTED;
  if (!isPage || !('spans' in lookup) || rows.changeCount < FEW_CHANGES) return undefined;
  const search = { rows, conditions: all.filter(isRepeatable) };
  const name = `sort ${lookup.column} ${JSON.stringify(order)} ${nameOf(search)}`;
  const earlier = rows.shared.recall<KeptSort>(name);
  const changed = earlier && rowsToRetest(earlier, search, lookup.size / UPKEEP_COST);
  if (!changed) {
    rows.shared.remember(name, search);
    return undefined;
  }
  const ids = earlier.sorted
    ? updated(earlier.sorted.ids, earlier.rows, search, changed, (version) => comparatorIn(version, lookup, order))
    : treeOf([...sortRows(rows, [...readLookup(reader, lookup, search.conditions)], order)]);
  rows.shared.remember(name, { ...search, sorted: { ids } } satisfies KeptSort);

  // Building it has counted the rows.
  return readSorted(earlier.sorted ? reader : { ...reader, rowBudget: new RowBudget(Infinity) }, lookup, ids, all);
}

function* readSorted(
  reader: Reader,
  lookup: Lookup,
  ids: RankedTree<RowId>,
  all: readonly Condition[],
): Generator<RowId> {
  const { rows, rowBudget } = reader;
  const passes = rowTest(
    rows,
    all.filter((condition) => !isRepeatable(condition)),
  );
  const reason = (): ScanReason => scanReason(reader, all);
  rowBudget.leap?.(lookup.size);
  for (let rank = 0; rank < sizeOf(ids); rank++) {
    // This row is read after all.
    rowBudget.leap?.(-1);
    rowBudget.visit(reason);
    const id = itemAt(ids, rank)!;
    if (passes(id)) yield id;
  }
}

type Comparator = (a: RowId, b: RowId) => number;

/** Ties stand as the lookup gives them. */
function comparatorIn(rows: TableRows, { column }: RankLookup, order: readonly OrderTerm[]): Comparator {
  return (a, b) => (a === b ? 0 : compareRows(rows, order, a, b) || rows.rankOf(column, a) - rows.rankOf(column, b));
}

function updated(
  sorted: RankedTree<RowId>,
  before: TableRows,
  { rows, conditions }: Search,
  changed: ReadonlySet<RowId>,
  comparatorOf: (version: TableRows) => Comparator,
): RankedTree<RowId> {
  const [asBefore, asNow, passes] = [comparatorOf(before), comparatorOf(rows), rowTest(rows, conditions)];
  let ids = sorted;
  for (const id of changed) if (before.has(id)) ids = withoutItem(ids, (other) => asBefore(id, other));
  for (const id of changed) if (rows.has(id) && passes(id)) ids = withItem(ids, id, (other) => asNow(id, other));
  return ids;
}
