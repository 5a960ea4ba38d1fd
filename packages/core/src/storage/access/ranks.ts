import type { Datum, Value } from '../../model/data-type.ts';
import type { SortedRows } from '../changes/sorted-rows.ts';
import type { Comparison, Condition } from './condition.ts';
import { intersect, type Span, union } from './spans.ts';

/** The ranks that meet conditions on the column by which the rows are sorted. */
export function spansMeeting(conditions: readonly Condition[], sorted: SortedRows): Span[] {
  let spans: Span[] = [{ from: 0, to: sorted.size }];
  for (const condition of conditions) spans = intersect(spans, conditionSpans(condition, sorted));
  return spans;
}

/** The ranks that hold `value`. */
export function spanOf(value: Value, sorted: SortedRows): Span {
  return value === null
    ? { from: sorted.filled, to: sorted.size }
    : { from: sorted.countBelow(value), to: sorted.countUpTo(value) };
}

/** Ascending and disjoint, though some may be empty. */
function conditionSpans(condition: Condition, sorted: SortedRows): Span[] {
  switch (condition.operator) {
    case 'is null':
      return [spanOf(null, sorted)];
    case 'is not null':
      return [{ from: 0, to: sorted.filled }];
    case 'in':
      return listSpans(condition.values, sorted);
    case 'any':
      return union(condition.branches.flatMap((branch) => spansMeeting(branch, sorted)));
    case 'related':
    case 'row':
      throw new TypeError('Only a condition on one column has ranks.');
    default:
      return condition.value === null ? [] : comparisonSpans(condition.operator, condition.value, sorted);
  }
}

/** A statement may search many times for one long list. */
const lastListSpans = new WeakMap<readonly Value[], { readonly sorted: SortedRows; readonly spans: Span[] }>();

function listSpans(values: readonly Value[], sorted: SortedRows): Span[] {
  const last = lastListSpans.get(values);
  if (last?.sorted === sorted) return last.spans;
  const spans = union(values.flatMap((value) => (value === null ? [] : spanOf(value, sorted))));
  lastListSpans.set(values, { sorted, spans });
  return spans;
}

function comparisonSpans(operator: Comparison, value: Datum, sorted: SortedRows): Span[] {
  switch (operator) {
    case '=':
      return [spanOf(value, sorted)];
    case '<>':
      return [...comparisonSpans('<', value, sorted), ...comparisonSpans('>', value, sorted)];
    case '<':
      return [{ from: 0, to: sorted.countBelow(value) }];
    case '<=':
      return [{ from: 0, to: sorted.countUpTo(value) }];
    case '>':
      return [{ from: sorted.countUpTo(value), to: sorted.filled }];
    case '>=':
      return [{ from: sorted.countBelow(value), to: sorted.filled }];
  }
}
