import type { OrderTerm, StoredTable, TableRows } from '@holorm/core';
import type { CountedRows } from '../bound/block.ts';
import type { Predicate } from '../bound/predicate.ts';
import { quoteName } from '../quote-name.ts';
import { canSearchBy } from '../virtual/estimates.ts';
import type { ScanPlan } from '../virtual/stored-table.ts';

/** As in `Search orders o by (status =) in order of id DESC`. `own` are the tests behind the plan's `match`. */
export function describeScan(
  table: StoredTable,
  rows: TableRows,
  alias: string,
  plan: ScanPlan,
  own: readonly Predicate[],
): string {
  const name = `${quoteName(table.name)}${alias && alias !== table.name ? ` ${quoteName(alias)}` : ''}`;
  if (plan.byId) return `Fetch ${name}`;
  const predicates = plan.tests.flatMap(({ column, operator }): Predicate[] =>
    operator === 'limit' ||
    operator === 'offset' ||
    operator === 'match' ||
    operator === 'probe' ||
    column >= table.columns.length
      ? []
      : [{ kind: 'column', column, operator, args: [] }],
  );
  if (plan.tests.some(({ operator }) => operator === 'match')) predicates.push(...own);
  const searched = predicates.filter((test) => canSearch(rows, test));
  const term = ({ column, descending }: OrderTerm): string => `${nameOf(table, column)}${descending ? ' DESC' : ''}`;
  const [lead] = plan.order;
  return [
    `${searched.length > 0 ? 'Search' : 'Scan'} ${name}`,
    listed('by', table, searched),
    listed(
      'testing',
      table,
      predicates.filter((test) => !searched.includes(test)),
    ),
    plan.tests.some(({ operator }) => operator === 'probe') && 'through a hash',
    lead && `${rows.isSorted(lead.column) ? 'in order of' : 'sorting by'} ${plan.order.map(term).join(', ')}`,
    plan.tests.some(({ operator }) => operator === 'offset') && 'from OFFSET',
  ]
    .filter(Boolean)
    .join(' ');
}

/** As in `Count orders by (status =) for each country`. */
export function describeCount(counted: CountedRows, rows: TableRows): string {
  const { table, predicates } = counted;
  const searched = predicates.filter((test) => canSearch(rows, test));
  const what =
    'group' in counted
      ? `for each ${counted.period ? 'period of ' : ''}${nameOf(table, counted.group.column)}`
      : counted.measures
          .flatMap((each) => (each.kind === 'count' ? [] : `${each.kind} ${nameOf(table, each.column)}`))
          .join(', ');
  const tested = listed(
    'testing',
    table,
    predicates.filter((test) => !searched.includes(test)),
  );
  return [`Count ${quoteName(table.name)}`, listed('by', table, searched), tested, what].filter(Boolean).join(' ');
}

function canSearch(rows: TableRows, test: Predicate): boolean {
  if (test.kind === 'any') return test.branches.every((branch) => branch.some((part) => canSearch(rows, part)));
  if (test.kind === 'column') return canSearchBy(rows, test.column, test.operator);
  if (test.kind === 'prefix' || test.kind === 'monotonic') return rows.isSorted(test.column);
  return test.kind === 'related';
}

function listed(word: string, table: StoredTable, predicates: readonly Predicate[]): string {
  return predicates.length > 0 ? `${word} (${formatPredicates(table, predicates)})` : '';
}

function formatPredicates(table: StoredTable, predicates: readonly Predicate[]): string {
  const names = (columns: readonly number[]): string => columns.map((column) => nameOf(table, column)).join(', ');
  const formatOne = (test: Predicate): string => {
    switch (test.kind) {
      case 'column':
      case 'monotonic':
        return `${nameOf(table, test.column)} ${test.operator === 'inArray' ? 'IN' : test.operator.toUpperCase()}`;
      case 'prefix':
        return `${nameOf(table, test.column)} LIKE`;
      case 'any':
        return [...new Set(test.branches.map((branch) => `(${formatPredicates(table, branch)})`))].join(' OR ');
      case 'related':
        return `${names(test.columns)} in ${quoteName(test.table.name)} ${listed('with', test.table, test.predicates)}`.trim();
      case 'row':
        return names(test.columns) || 'a constant';
    }
  };
  return predicates.map(formatOne).join(', ');
}

function nameOf({ columns }: StoredTable, column: number): string {
  return quoteName(columns[column]!.name);
}
