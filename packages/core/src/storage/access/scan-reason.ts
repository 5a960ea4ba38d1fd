import type { TableRows } from '../changes/table-rows.ts';
import { type Condition, columnsOf } from './condition.ts';
import type { Reader } from './reader.ts';
import type { ScanReason } from './row-budget.ts';

/** What makes a statement read every row that meets its conditions. */
export type FullScanReason =
  | 'no limit'
  | 'write'
  | 'aggregate'
  | 'sort'
  | 'count'
  | 'offset'
  | { readonly unsorted: number }
  | { readonly groups: number };

/** From this many scans of one table on, their number is why a statement reads so much. */
const MANY_SCANS = 3;

const CONDITION = 'a condition that a searchable column answers (=, <, >, IN, IS NULL or a prefix LIKE)';
const SEARCHABLE = 'searchable values (a range, a list or a pattern)';

const EXPLANATIONS: Readonly<Record<FullScanReason & string, Omit<ScanReason, 'table'>>> = {
  'no limit': { cause: 'nothing limits how many it returns', remedy: `Add a LIMIT (take) or ${CONDITION}` },
  write: { cause: 'a write changes them one by one', remedy: `Narrow them with ${CONDITION}` },
  aggregate: { cause: 'an aggregate or a window needs them all', remedy: `Narrow them with ${CONDITION}` },
  sort: {
    cause: 'they must all be sorted or grouped before the first is known',
    remedy: `Order by plain columns of one table, narrow the rows with ${CONDITION}`,
  },
  count: {
    cause: 'a count under conditions on several columns must test the rows that meet the narrowest',
    remedy: 'Count by one column, narrow one of the conditions',
  },
  offset: {
    cause: 'an OFFSET can only jump within the order of one column, and must step through ties and other conditions',
    remedy: 'Page by key (WHERE id > the last one seen)',
  },
};

/** Why so many rows are being read under these conditions, in words for the user. */
export function scanReason(
  { table, rows, fullScanReason, earlierScans = 0 }: Reader,
  conditions: readonly Condition[],
): ScanReason {
  const names = (columns: readonly number[]): string =>
    [...new Set(columns)].map((column) => `"${rows.columns[column]!.name}"`).join(' and ');
  if (earlierScans >= MANY_SCANS) {
    const times = (earlierScans + 1).toLocaleString('en-US');
    const cause = `a join or a subquery reads it again for each outer row, ${times} times by now`;
    return { table, cause, remedy: 'Join on an equality of searchable columns, narrow the outer rows' };
  }
  const tested = conditions.find((condition) => !isSearchable(rows, condition));
  if (tested) {
    const columns = columnsOf(tested);
    const remedy =
      tested.column === undefined ? `Add ${CONDITION}` : `Give that column ${SEARCHABLE}, add ${CONDITION}`;
    return { table, cause: `the condition on ${names(columns)} can only be tested row by row`, remedy };
  }
  if (typeof fullScanReason === 'object' && 'groups' in fullScanReason) {
    const cause = `it needs one for each group of ${names([fullScanReason.groups])}`;
    return { table, cause, remedy: `Narrow the groups with ${CONDITION}, order by that column and add a LIMIT` };
  }
  if (typeof fullScanReason === 'object') {
    const cause = `the values of ${names([fullScanReason.unsorted])} have no order until they are sorted`;
    return { table, cause, remedy: `Give that column ${SEARCHABLE}, order by another` };
  }
  if (fullScanReason) return { table, ...EXPLANATIONS[fullScanReason] };
  const cause = 'too few of them pass its joins and conditions to end it sooner';
  return { table, cause, remedy: `Add ${CONDITION}` };
}

/** Whether the rows that meet it can be reached without reading others. */
export function isSearchable(rows: TableRows, condition: Condition): boolean {
  switch (condition.operator) {
    case 'row':
      return false;
    case 'any':
      return condition.branches.every((branch) => branch.every((part) => isSearchable(rows, part)));
    case 'related':
      return condition.conditions.every((part) => isSearchable(condition.other.rows, part));
    default:
      return rows.isSearchable(condition.column, condition.operator === '=' || condition.operator === 'in');
  }
}
