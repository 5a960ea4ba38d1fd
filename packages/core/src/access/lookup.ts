import type { RowId } from '../changes/row.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, cellTest, conditionSpans } from './condition.ts';
import { intersect, type Span, totalOf } from './spans.ts';

/** The rows that meet some conditions on one column, as ranks in its order. `size` is exact. */
export interface RankLookup {
  readonly column: number | undefined;
  readonly conditions: readonly Condition[];
  readonly size: number;
  readonly sorted: SortedRows;
  readonly spans: readonly Span[];
}

/** The same for a column that can be looked up but not sorted. `size` is an estimate, and `ids` can be read once. */
interface ListLookup {
  readonly column: number;
  readonly conditions: readonly Condition[];
  readonly size: number;
  readonly ids: Iterable<RowId>;
}

export type Lookup = RankLookup | ListLookup;

/** So few rows that testing them costs less than searching another column. */
export const FEW_ROWS = 16;

/** The ways to reach the rows that meet all conditions, the smallest first. There is at least one. */
export function findLookups(rows: TableRows, conditions: readonly Condition[]): Lookup[] {
  const lookups: Lookup[] = [];
  const likelyFirst = conditions.toSorted((a, b) => Number(b.operator === '=') - Number(a.operator === '='));
  for (const column of new Set(likelyFirst.map((condition) => condition.column))) {
    const own = conditions.filter((condition) => condition.column === column);
    const lookup = rows.isSorted(column) ? rankLookup(rows, column, own) : listLookup(rows, own);
    if (lookup && lookup.size <= FEW_ROWS) return [lookup];
    if (lookup) lookups.push(lookup);
  }
  if (lookups.every(({ size }) => size >= rows.size)) lookups.unshift(rankLookup(rows, undefined, []));
  return lookups.sort((a, b) => a.size - b.size);
}

export function rankLookup(rows: TableRows, column: number | undefined, conditions: readonly Condition[]): RankLookup {
  const sorted = column === undefined ? rows.inScanOrder() : rows.sortedBy(column);
  let spans: Span[] = [{ from: 0, to: sorted.size }];
  for (const condition of conditions) spans = intersect(spans, conditionSpans(condition, sorted));
  return { column, conditions, size: totalOf(spans), sorted, spans };
}

function listLookup(rows: TableRows, conditions: readonly Condition[]): ListLookup | undefined {
  const condition = conditions.find(({ operator }) => operator === '=' || operator === 'in');
  if (!condition || !rows.columns[condition.column]!.source.find) return undefined;
  const { column } = condition;
  const { compare } = rows.columns[column]!.type;
  const given = 'values' in condition ? condition.values : 'value' in condition ? [condition.value] : [];
  const found = given
    .filter((value) => value !== null)
    .sort(compare)
    .filter((value, index, values) => index === 0 || compare(value, values[index - 1]!) !== 0)
    .map((value) => rows.find(column, value)!);
  function* ids(): Iterable<RowId> {
    for (const matches of found) yield* matches.rows;
  }
  return { column, conditions: [condition], size: found.reduce((sum, { estimate }) => sum + estimate, 0), ids: ids() };
}

/** The conditions that a row from `driver` may still fail. Those that every row of the table meets are left out. */
export function remainingConditions(
  rows: TableRows,
  conditions: readonly Condition[],
  driver: Lookup,
  lookups: readonly Lookup[],
): Condition[] {
  const settled = [driver, ...lookups.filter((lookup) => 'spans' in lookup && lookup.size === rows.size)];
  return conditions.filter((condition) => !settled.some((lookup) => lookup.conditions.includes(condition)));
}

export function rowTest(rows: TableRows, conditions: readonly Condition[]): (id: RowId) => boolean {
  const tests = conditions.map((condition) => {
    const { column } = condition;
    const test = cellTest(condition, rows.columns[column]!.type);
    return (id: RowId): boolean => test(rows.cell(id, column));
  });
  return tests.length === 1 ? tests[0]! : (id) => tests.every((test) => test(id));
}

/** A lookup's spans in the order in which a walk meets them. */
export function inWalkOrder({ sorted, spans }: RankLookup, descending: boolean, nullsFirst: boolean): Span[] {
  const values = intersect(spans, [{ from: 0, to: sorted.filled }]);
  const nulls = intersect(spans, [{ from: sorted.filled, to: sorted.size }]);
  if (descending) values.reverse();
  return nullsFirst ? [...nulls, ...values] : [...values, ...nulls];
}
