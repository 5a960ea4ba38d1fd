import type { Value } from '../../model/data-type.ts';
import { packValues } from '../../types/basic/members.ts';
import type { RowId } from '../changes/row.ts';
import type { TableRows } from '../changes/table-rows.ts';
import { anyOf, type Condition, type Link, notNull, type RelatedCondition } from './condition.ts';
import { FEW_ROWS, findLookups, type ListLookup, remainingConditions } from './lookup.ts';
import { spanOf } from './ranks.ts';
import { readLookup } from './reader.ts';
import type { ScanReason } from './row-budget.ts';
import { type RowTest, rowTest } from './row-test.ts';
import { scan } from './scan.ts';
import { scanReason } from './scan-reason.ts';

/** Up to this many rows of the other table are read at once: all of them if that is all, or else as a sample. */
const LISTED_ROWS = 256;

/**
 * Conditions that hold for the rows that pair with a row of another table which meets `conditions`. Where those are few,
 * the result lists their keys, so that counts are exact and the other table is not read again.
 */
export function relatedTo(link: Link, conditions: readonly Condition[]): readonly Condition[] {
  const { other } = link;
  const lookups = findLookups(other.rows, conditions);
  const smallest = lookups[0]!;
  const remaining = remainingConditions(other.rows, conditions, smallest, lookups);
  const isExact = 'spans' in smallest && remaining.length === 0;
  if (isExact && smallest.size === other.rows.size && link.child === 'own') return link.columns.map(notNull);
  const related = (matching: number): Condition[] => [
    { ...link, operator: 'related', conditions, matching, cost: smallest.size },
  ];
  if (remaining.length === 0 && smallest.size > LISTED_ROWS) return related(smallest.size);

  const passes = rowTest(other.rows, remaining);
  const found: RowId[] = [];
  let read = 0;
  for (const id of readLookup(other, smallest, [])) {
    if (++read > LISTED_ROWS) return related((smallest.size * (found.length + 0.5)) / read);
    if (passes(id)) found.push(id);
  }
  return listKeys(link, found);
}

/** The same as a list of keys, however long. */
export function listRelated(related: RelatedCondition): readonly Condition[] {
  return listKeys(related, [...scan(related.other, { conditions: related.conditions, wanted: Infinity })]);
}

export function listKeys({ columns, other, otherColumns }: Link, ids: readonly RowId[]): readonly Condition[] {
  const keys = ids.map((id) => keyOf(other.rows, id, otherColumns));
  if (columns.length > 1) return anyOf(keys.map((key) => equalities(columns, key)));
  return [{ column: columns[0]!, operator: 'in', values: keys.flat() }];
}

/** Whether no two rows of the other table that meet the conditions pair with the same row. */
export function pairsOnce({ otherColumns, otherKeys, conditions }: RelatedCondition): boolean {
  const isFixed = (column: number): boolean =>
    conditions.some(
      (each) =>
        each.column === column && (each.operator === '=' || (each.operator === 'in' && each.values.length <= 1)),
    );
  return otherKeys.some((key) => key.every((column) => otherColumns.includes(column) || isFixed(column)));
}

export function relatedTest(rows: TableRows, { columns, other, otherColumns, conditions }: RelatedCondition): RowTest {
  const passes = rowTest(other.rows, conditions);
  const hasPartner = (id: RowId): boolean => {
    const pairing = equalities(otherColumns, keyOf(rows, id, columns));
    const partners = findLookups(other.rows, pairing)[0]!;
    if (partners.size > FEW_ROWS)
      return !scan(other, { conditions: [...pairing, ...conditions], wanted: 1 }).next().done;
    const unmet = pairing.filter((condition) => !partners.conditions.includes(condition));
    for (const partner of readLookup(other, partners, unmet)) if (passes(partner)) return true;
    return false;
  };
  if (columns.length > 1 || !other.rows.isSorted(otherColumns[0]!)) return hasPartner;

  // The common case needs no plan for each row.
  const sorted = other.rows.sortedBy(otherColumns[0]!);
  const reason = (): ScanReason => scanReason(other, conditions);
  return (id) => {
    const key = rows.cell(id, columns[0]!);
    if (key === null) return false;
    const { from, to } = spanOf(key, sorted);
    if (to - from > FEW_ROWS) return hasPartner(id);
    for (let rank = from; rank < to; rank++) {
      other.rowBudget.visit(reason);
      if (passes(sorted.idAt(rank))) return true;
    }
    return false;
  };
}

/** Reads the other table's rows, and looks up the partners of each. Undefined if that is no search. */
export function relatedLookup(rows: TableRows, related: RelatedCondition): ListLookup | undefined {
  const { columns, other, otherColumns, conditions, matching, cost } = related;
  const canFind = (column: number): boolean => rows.isSearchable(column, true);
  const seen = pairsOnce(related) ? undefined : new Set<string>();
  // Keys are told apart by their text, which only a native order guarantees.
  if (!columns.some(canFind) || (seen && !columns.every((column) => rows.columns[column]!.type.ordering === 'native')))
    return undefined;
  return {
    conditions: [related],
    size: Math.max(cost, matching * Math.max(1, rows.size / other.rows.size)),
    *ids(reader) {
      for (const id of scan({ ...other, rowBudget: reader.rowBudget }, { conditions })) {
        const key = keyOf(other.rows, id, otherColumns);
        if (!seen || seen.size < seen.add(packValues(key)).size)
          yield* scan(reader, { conditions: equalities(columns, key) });
      }
    },
  };
}

function keyOf(rows: TableRows, id: RowId, columns: readonly number[]): Value[] {
  return columns.map((column) => rows.cell(id, column));
}

function equalities(columns: readonly number[], key: readonly Value[]): Condition[] {
  return columns.map((column, index) => ({ column, operator: '=', value: key[index] as Value }));
}
