import { estimateDistinct, type StoredTable, type TableRows } from '@holorm/core';
import type { Predicate } from '../bound/predicate.ts';
import type { TableConstraintOffer } from '../engine/host.ts';

/** Plans outlive writes, so even an empty table is planned for as if it had this many rows. */
const LEAST_ROWS = 100;

const distinctCounts = new WeakMap<TableRows, number[]>();

export function plannedSize({ baseRows }: StoredTable): number {
  return Math.max(baseRows.size, LEAST_ROWS);
}

/** Whether no two rows can agree on all these columns, NULLs aside. */
export function isKey({ uniqueKeys }: StoredTable, columns: readonly number[]): boolean {
  return uniqueKeys.some(
    (key) => !key.where && !key.deferrable && key.columns.every((column) => columns.includes(column)),
  );
}

/** Whether the columns also tell apart rows that hold NULL. */
export function identifiesRow(table: StoredTable, columns: readonly number[]): boolean {
  return isKey(
    table,
    columns.filter((column) => !table.columns[column]!.nullable),
  );
}

export function canSearchBy(rows: TableRows, column: number, operator: string): boolean {
  return rows.isSearchable(column, /^(=|in|inArray)$/.test(operator));
}

/** About how many rows a scan under these constraints reads, and how many it gives. */
export function estimateAccess(
  table: StoredTable,
  constraints: readonly TableConstraintOffer[],
): { read: number; rows: number } {
  if (
    isKey(
      table,
      constraints.filter(({ operator }) => operator === '=').map(({ column }) => column),
    )
  )
    return { read: 1, rows: 1 };
  const size = plannedSize(table);
  let [read, rows] = [size, size];
  for (const { column, operator = '=', share: searched = 1 } of constraints) {
    if (operator === 'probe') continue;
    const share = operator === 'match' ? Math.min(searched, 0.25) : selectivity(table, column, operator);
    rows *= share;
    read = Math.min(
      read,
      size * (operator === 'match' ? searched : canSearchBy(table.baseRows, column, operator) ? share : 1),
    );
  }
  // A probe must index the table first, so it is priced below a scan and above any real search.
  if (constraints.some(({ operator }) => operator === 'probe')) {
    [read, rows] = [Math.min(read, size ** 0.75), Math.min(rows, size ** 0.25)];
  }
  return { read, rows: Math.max(1, rows) };
}

/**
 * The same for the planner's own order of a join. It goes by true sizes and samples every searchable column, where the
 * engine's estimates must stay as they are: they decide the order of rows that no ORDER BY fixes.
 */
export function estimateSearch(
  table: StoredTable,
  predicates: readonly { readonly column: number; readonly operator: string }[],
): { read: number; rows: number } {
  const { baseRows } = table;
  const size = baseRows.size || LEAST_ROWS;
  const shareOf = ({ column, operator }: (typeof predicates)[number]): number => {
    const { source } = table.columns[column]!;
    if (!/^(=|in|inArray)$/.test(operator) || baseRows.computed === 0) return selectivity(table, column, operator);
    const cell = source.at(Math.floor(baseRows.computed / 2));
    const found = cell !== null && !source.order ? source.find?.(cell).estimate : undefined;
    const share = baseRows.isSorted(column) ? 1 / estimateDistinct(baseRows.sortedBy(column)) : (found ?? 10) / size;
    return Math.min(1, operator === '=' ? share : 4 * share);
  };
  const equated = predicates.filter(({ operator }) => operator === '=').map(({ column }) => column);
  const key = table.uniqueKeys.find(({ columns }) => columns.every((column) => equated.includes(column)));
  const others = predicates.filter(({ column }) => !key?.columns.includes(column));
  const searched = others.filter(({ column, operator }) => canSearchBy(baseRows, column, operator));
  // Columns tend to go together, so each further test counts for less.
  const shares = others.map(shareOf).sort((a, b) => a - b);
  const start = key ? 1 : size;
  return {
    read: key ? 1 : size * Math.min(1, ...searched.map(shareOf)),
    rows: shares.reduce((rows, share, at) => rows * share ** (0.5 ** at), start),
  };
}

/** About what share of a table's rows the best search by these tests reads. */
export function searchedShare(table: StoredTable, predicates: readonly Predicate[]): number {
  const shareOf = (test: Predicate): number => {
    switch (test.kind) {
      case 'column':
        return canSearchBy(table.baseRows, test.column, test.operator)
          ? selectivity(table, test.column, test.operator)
          : 1;
      case 'prefix':
        return table.baseRows.isSorted(test.column) ? 0.01 : 1;
      case 'monotonic':
        return table.baseRows.isSorted(test.column) ? 0.1 : 1;
      case 'any':
        return test.branches.reduce((sum, branch) => sum + searchedShare(table, branch), 0);
      case 'related':
        return searchedShare(test.table, test.predicates);
      case 'row':
        return 1;
    }
  };
  return predicates.reduce((least, test) => Math.min(least, shareOf(test)), 1);
}

/** About what share of a table's rows pass a test on one column. */
function selectivity(table: StoredTable, column: number, operator: string): number {
  const { baseRows } = table;
  const { order } = table.columns[column]!.source;
  const nulls = order && baseRows.computed > 0 ? 1 - order.filled / baseRows.computed : 0.1;
  switch (operator) {
    case '=':
    case 'is':
      return 1 / distinctValues(table, column);
    case 'in':
    case 'inArray':
      return Math.min(1, 10 / distinctValues(table, column));
    case 'is null':
      return nulls;
    case 'is not null':
      return 1 - nulls;
    case '<>':
      return 0.9;
    default:
      return 0.25;
  }
}

/** Whether leaping from each of a column's values to the next beats a scan, and is soon over. */
export function hasFewValues(table: StoredTable, column: number): boolean {
  const { size } = table.baseRows;
  return (
    table.columns[column]!.source.order !== undefined && distinctValues(table, column) <= Math.min(size / 16, 200_000)
  );
}

function distinctValues(table: StoredTable, column: number): number {
  const { baseRows } = table;
  if (isKey(table, [column])) return plannedSize(table);
  if (baseRows.computed < LEAST_ROWS) return plannedSize(table) / 5;
  if (!table.columns[column]!.source.order) return plannedSize(table) / 10;
  const counts = distinctCounts.get(baseRows) ?? [];
  distinctCounts.set(baseRows, counts);
  counts[column] ??= estimateDistinct(baseRows.sortedBy(column));
  return counts[column];
}
