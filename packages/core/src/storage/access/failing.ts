import type { RowId } from '../changes/row.ts';
import { anyOf, type Condition, type RelatedCondition } from './condition.ts';
import { type RankLookup, rankLookup } from './lookup.ts';
import { type Reader, readLookup } from './reader.ts';
import { listKeys } from './related.ts';
import { scan } from './scan.ts';
import { complement } from './spans.ts';

/** The rows that fail a lookup's conditions. */
export function excludedBy(lookup: RankLookup): RankLookup {
  const { size } = lookup.sorted;
  return { ...lookup, size: size - lookup.size, spans: complement(lookup.spans, size) };
}

/**
 * Conditions for the rows whose parent fails what `related` asks of it, as one that is soft-deleted does. Undefined if
 * more than `most` parents do, or if only reading them all would tell.
 */
export function withFailingParent(related: RelatedCondition, most: number): readonly Condition[] | undefined {
  if (related.child !== 'own' || related.columns.length > 1) return undefined;
  const parents = new Set<RowId>();
  for (const condition of related.conditions) {
    const failing = rowsFailing(related.other, condition, most);
    if (!failing) return undefined;
    for (const id of failing) if (parents.add(id).size > most) return undefined;
  }
  return listKeys(related, [...parents]);
}

function rowsFailing(reader: Reader, condition: Condition, most: number): Iterable<RowId> | undefined {
  const { rows } = reader;
  const { column } = condition;
  if (column !== undefined) {
    const excluded = rows.isSorted(column) && excludedBy(rankLookup(rows, column, [condition]));
    return excluded && excluded.size <= most ? readLookup(reader, excluded, []) : undefined;
  }
  if (condition.operator !== 'related') return undefined;
  const children = withFailingParent(condition, most);
  const orphans: Condition = { column: condition.columns[0]!, operator: 'is null' };
  return children && scan(reader, { conditions: anyOf([children, [orphans]]) });
}
