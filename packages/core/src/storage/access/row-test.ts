import { countWhile } from '../../math/search.ts';
import { columnBaseline } from '../changes/baselines.ts';
import type { RowId } from '../changes/row.ts';
import { SortedRows } from '../changes/sorted-rows.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, cellTest } from './condition.ts';
import { spansMeeting } from './ranks.ts';
import { relatedTest } from './related.ts';
import type { Span } from './spans.ts';
import { totalOf } from './spans.ts';

export type RowTest = (id: RowId) => boolean;

/** The dearer kinds come last, in their given order, since one may guard the next against an error. */
const COSTS: Partial<Record<Condition['operator'], number>> = { any: 1, row: 1, related: 2 };

export function rowTest(rows: TableRows, conditions: readonly Condition[]): RowTest {
  return allOf(
    conditions
      .toSorted((a, b) => (COSTS[a.operator] ?? 0) - (COSTS[b.operator] ?? 0))
      .map((condition) => testOf(rows, condition)),
  );
}

/**
 * The same for many rows that were never written. It searches each ordered column once, and from then on tests a row by
 * its position there, with no value computed. The column that passes the fewest goes first.
 */
export function unwrittenRowTest(rows: TableRows, conditions: readonly Condition[]): RowTest {
  const isPlaced = ({ column }: Condition): boolean =>
    column !== undefined && rows.columns[column]!.source.order !== undefined && rows.isSorted(column);
  const placed = rows.computed > 0 ? conditions.filter(isPlaced) : [];
  const others = conditions.filter((condition) => !placed.includes(condition));
  const byPosition = [...new Set(placed.map(({ column }) => column!))]
    .map((column) => positionTest(rows, column, placed))
    .sort((a, b) => a.passing - b.passing)
    .map(({ test }) => test);
  return allOf(others.length > 0 ? [...byPosition, rowTest(rows, others)] : byPosition);
}

/** The positions in a column's computed order that meet those of the conditions that are on it. */
export function computedSpans(rows: TableRows, column: number, conditions: readonly Condition[]): Span[] {
  const own = conditions.filter((condition) => condition.column === column);
  return spansMeeting(own, SortedRows.of(columnBaseline(rows.columns[column]!, rows.computed), [], []));
}

function positionTest(
  rows: TableRows,
  column: number,
  conditions: readonly Condition[],
): { test: RowTest; passing: number } {
  const order = rows.columns[column]!.source.order!;
  const spans = computedSpans(rows, column, conditions);
  const [from, to] = [spans[0]?.from ?? 0, spans.at(-1)?.to ?? 0];
  const isInSpan = (position: number): boolean =>
    spans[countWhile(spans.length, (index) => spans[index]!.to <= position)]!.from <= position;
  const test = (id: RowId): boolean => {
    const position = order.positionOf(id);
    return position >= from && position < to && (spans.length === 1 || isInSpan(position));
  };
  return { test, passing: totalOf(spans) };
}

function allOf(tests: readonly RowTest[]): RowTest {
  if (tests.length <= 1) return tests[0] ?? (() => true);
  const half = tests.length >> 1;
  const [first, second] = [allOf(tests.slice(0, half)), allOf(tests.slice(half))];
  return (id) => first(id) && second(id);
}

function testOf(rows: TableRows, condition: Condition): RowTest {
  switch (condition.operator) {
    case 'any': {
      const branches = condition.branches.map((branch) => rowTest(rows, branch));
      return (id) => branches.some((test) => test(id));
    }
    case 'related':
      return relatedTest(rows, condition);
    case 'row':
      return (id) => condition.test((column) => rows.cell(id, column));
    default: {
      const { column } = condition;
      const test = cellTest(condition, rows.columns[column]!.type);
      return (id) => test(rows.cell(id, column));
    }
  }
}
