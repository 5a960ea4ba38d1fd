import type { RowId } from '../changes/row.ts';
import { anyOf, type Condition, notNull } from './condition.ts';
import type { Lookup, RankLookup } from './lookup.ts';
import { type Reader, readLookup } from './reader.ts';
import { RowBudget } from './row-budget.ts';
import { type OrderTerm, sortRows } from './sort-rows.ts';
import { skipRanks } from './spans.ts';

/** Stretches of an order that follow each other and leave nothing out, each given by its conditions. */
export type Parts = readonly (readonly Condition[])[];

export const ONE_PART: Parts = [[]];

/** The first `count` rows of a walk with their ties, and the rest. */
export function splitOrder({ sorted, spans }: RankLookup, lead: OrderTerm, count: number): Parts {
  const { column, descending, nullsFirst } = lead;
  const [rest] = skipRanks(spans, Math.ceil(count), descending);
  if (!rest) return ONE_PART;
  const value = sorted.valueAt(descending ? rest.to - 1 : rest.from);
  const nulls: Condition[] = [{ column, operator: 'is null' }];
  if (value === null) return nullsFirst ? [nulls, [notNull(column)]] : ONE_PART;
  const first: Condition[] = [{ column, operator: descending ? '>=' : '<=', value }];
  const last: Condition[] = [{ column, operator: descending ? '<' : '>', value }];
  return nullsFirst ? [anyOf([nulls, first]), last] : [first, anyOf([last, nulls])];
}

/** Sorts a lookup's rows a part at a time, so that a page within the first part only tests the others' rows. */
export function* sortInParts(
  reader: Reader,
  lookup: Lookup,
  tests: readonly Condition[],
  { order, parts, except }: { order: readonly OrderTerm[]; parts: Parts; except: ReadonlySet<RowId> | undefined },
): Generator<RowId> {
  for (const [index, part] of parts.entries()) {
    // Each part reads the same rows, which count once.
    const counting = index === 0 ? reader : { ...reader, rowBudget: new RowBudget(Infinity) };
    const ids = [...readLookup(counting, lookup, [...tests, ...part])];
    yield* sortRows(reader.rows, except ? ids.filter((id) => !except.has(id)) : ids, order);
  }
}
