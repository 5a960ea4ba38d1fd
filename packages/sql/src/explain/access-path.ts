import type { OrderTerm, StoredTable, TableRows } from '@holorm/core';
import type { CountedRows } from '../bound/block.ts';
import { quoteName } from '../quote-name.ts';
import { isSearchable } from '../virtual/estimates.ts';
import type { ScanPlan } from '../virtual/stored-table.ts';

interface Test {
  readonly column: number;
  readonly operator: string;
}

/** As in `Search orders o by (status =) in order of id DESC`. */
export function describeScan(table: StoredTable, rows: TableRows, alias: string, { tests, order }: ScanPlan): string {
  const isPaging = ({ operator }: Test): boolean => operator === 'limit' || operator === 'offset';
  const conditions = tests.filter((test) => !isPaging(test) && test.column < table.columns.length);
  const searched = conditions.filter(({ column, operator }) => isSearchable(rows, column, operator));
  const filtered = conditions.filter((test) => !searched.includes(test));
  const term = ({ column, descending }: OrderTerm): string => `${nameOf(table, column)}${descending ? ' DESC' : ''}`;
  const [lead] = order;
  return [
    `${searched.length > 0 ? 'Search' : 'Scan'} ${quoteName(table.name)}`,
    alias && alias !== table.name && quoteName(alias),
    listed('by', table, searched),
    listed('testing', table, filtered),
    lead && `${rows.isSorted(lead.column) ? 'in order of' : 'sorting by'} ${order.map(term).join(', ')}`,
    tests.some(({ operator }) => operator === 'offset') && 'from OFFSET',
  ]
    .filter(Boolean)
    .join(' ');
}

export function describeCount({ table, tests, group }: CountedRows): string {
  const what = group && `${group.counted ? 'for each' : 'distinct'} ${nameOf(table, group.column)}`;
  return [`Count ${quoteName(table.name)}`, listed('by', table, tests), what].filter(Boolean).join(' ');
}

function listed(word: string, table: StoredTable, tests: readonly Test[]): string {
  const spelled = tests.map(
    ({ column, operator }) => `${nameOf(table, column)} ${operator === 'inArray' ? 'IN' : operator.toUpperCase()}`,
  );
  return tests.length > 0 ? `${word} (${spelled.join(', ')})` : '';
}

function nameOf({ columns }: StoredTable, column: number): string {
  return quoteName(columns[column]!.name);
}
