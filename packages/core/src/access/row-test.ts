import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, cellTest } from './condition.ts';
import { relatedTest } from './related.ts';

export type RowTest = (id: RowId) => boolean;

/** The dearer kinds come last, in their given order, since one may guard the next against an error. */
const COSTS: Partial<Record<Condition['operator'], number>> = { any: 1, row: 1, related: 2 };

export function rowTest(rows: TableRows, conditions: readonly Condition[]): RowTest {
  const tests = conditions
    .toSorted((a, b) => (COSTS[a.operator] ?? 0) - (COSTS[b.operator] ?? 0))
    .map((condition) => testOf(rows, condition));
  return tests.length === 1 ? tests[0]! : (id) => tests.every((test) => test(id));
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
