import type { RowId } from '../changes/row.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { TableRows } from '../changes/table-rows.ts';
import type { AnyCondition, Condition } from './condition.ts';
import { spansMeeting } from './ranks.ts';
import type { Reader } from './reader.ts';
import { relatedLookup } from './related.ts';
import { rowTest } from './row-test.ts';
import { scan } from './scan.ts';
import { scanReason } from './scan-reason.ts';
import { intersect, type Span, totalOf } from './spans.ts';

/** The rows that meet some conditions on one column, as ranks in its order. `size` is exact. */
export interface RankLookup {
  readonly column: number | undefined;
  readonly conditions: readonly Condition[];
  readonly size: number;
  readonly sorted: SortedRows;
  readonly spans: readonly Span[];
}

/** Any other way to the rows that meet some conditions. `size` estimates its cost, and `ids` meters what it reads. */
export interface ListLookup {
  readonly column?: number;
  readonly conditions: readonly Condition[];
  readonly size: number;
  ids(reader: Reader): Iterable<RowId>;
}

export type Lookup = RankLookup | ListLookup;

/** So few rows that testing them costs less than searching another column. */
export const FEW_ROWS = 16;
/** Up to this many branches, a row can be tested against each. */
export const FEW_BRANCHES = 16;

/** The ways to reach the rows that meet all conditions, the smallest first. There is at least one. */
export function findLookups(rows: TableRows, conditions: readonly Condition[]): Lookup[] {
  const lookups: Lookup[] = [];
  const likelyFirst = conditions.toSorted((a, b) => Number(b.operator === '=') - Number(a.operator === '='));
  for (const subject of new Set(likelyFirst.map((condition) => condition.column ?? condition))) {
    const lookup =
      typeof subject === 'number' ? columnLookup(rows, subject, conditions) : compoundLookup(rows, subject, conditions);
    if (lookup && lookup.size <= FEW_ROWS) return [lookup];
    if (lookup) lookups.push(lookup);
  }
  if (lookups.every(({ size }) => size >= rows.size)) lookups.unshift(rankLookup(rows, undefined, []));
  return lookups.sort((a, b) => a.size - b.size);
}

export function rankLookup(rows: TableRows, column: number | undefined, conditions: readonly Condition[]): RankLookup {
  const sorted = column === undefined ? rows.inScanOrder() : rows.sortedBy(column);
  const spans = spansMeeting(conditions, sorted);
  return { column, conditions, size: totalOf(spans), sorted, spans };
}

function columnLookup(rows: TableRows, column: number, conditions: readonly Condition[]): Lookup | undefined {
  const own = conditions.filter((condition) => condition.column === column);
  if (rows.isSorted(column)) return rankLookup(rows, column, own);
  const condition =
    own.find(({ operator }) => operator === '=' || operator === 'in') ?? own.find(({ operator }) => operator === 'any');
  if (!condition || !rows.columns[column]!.source.find) return undefined;
  if (condition.operator === 'any') return unionLookup(rows, condition, conditions);
  const { compare } = rows.columns[column]!.type;
  const found = ('values' in condition ? condition.values : 'value' in condition ? [condition.value] : [])
    .filter((value) => value !== null)
    .sort(compare)
    .filter((value, index, values) => index === 0 || compare(value, values[index - 1]!) !== 0)
    .map((value) => rows.find(column, value)!);
  const lookup: ListLookup = {
    column,
    conditions: [condition],
    size: found.reduce((sum, { estimate }) => sum + estimate, 0),
    *ids(reader) {
      const reason = (): ReturnType<typeof scanReason> => scanReason(reader, conditions);
      for (const matches of found) {
        for (const id of matches.rows) {
          reader.rowBudget.visit(reason);
          yield id;
        }
      }
    },
  };
  return lookup;
}

function compoundLookup(rows: TableRows, condition: Condition, all: readonly Condition[]): Lookup | undefined {
  if (condition.operator === 'related') return relatedLookup(rows, condition);
  return condition.operator === 'any' ? unionLookup(rows, condition, all) : undefined;
}

function unionLookup(rows: TableRows, condition: AnyCondition, all: readonly Condition[]): ListLookup {
  const { branches } = condition;
  const shared = all.filter(({ operator }) => operator !== 'any');
  return {
    conditions: [condition, ...shared],
    size: branches.reduce((sum, branch) => sum + findLookups(rows, branch)[0]!.size, 0),
    *ids(reader) {
      const tests = branches.length <= FEW_BRANCHES ? branches.map((branch) => rowTest(rows, branch)) : undefined;
      const seen = new Set<RowId>();
      for (const [index, branch] of branches.entries()) {
        const earlier = tests?.slice(0, index);
        for (const id of scan(reader, { conditions: [...shared, ...branch] })) {
          if (earlier ? !earlier.some((test) => test(id)) : seen.size < seen.add(id).size) yield id;
        }
      }
    },
  };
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

/** A lookup's spans in the order in which a walk meets them. */
export function inWalkOrder({ sorted, spans }: RankLookup, descending: boolean, nullsFirst: boolean): Span[] {
  const values = intersect(spans, [{ from: 0, to: sorted.filled }]);
  const nulls = intersect(spans, [{ from: sorted.filled, to: sorted.size }]);
  if (descending) values.reverse();
  return nullsFirst ? [...nulls, ...values] : [...values, ...nulls];
}

/** About how many rows a scan under these conditions reads. */
export function rowsToRead(rows: TableRows, conditions: readonly Condition[]): number {
  return findLookups(rows, conditions)[0]!.size;
}
