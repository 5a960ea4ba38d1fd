import type { SortedRows } from '../changes/sorted-rows.ts';
import type { DataType, Datum, Value } from '../types/data-type.ts';
import type { Span } from './spans.ts';

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** A test of one column, with SQL's meaning: nothing compares with NULL. */
export type Condition =
  | { readonly column: number; readonly operator: Comparison; readonly value: Value }
  | { readonly column: number; readonly operator: 'in'; readonly values: readonly Value[] }
  | { readonly column: number; readonly operator: 'is null' | 'is not null' };

export function equalTo(column: number, value: Value): Condition {
  return value === null ? { column, operator: 'is null' } : { column, operator: '=', value };
}

/** Whether a comparison holds, given the sign of `compare(left, right)`. */
export const holds: Readonly<Record<Comparison, (sign: number) => boolean>> = {
  '=': (sign) => sign === 0,
  '<>': (sign) => sign !== 0,
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
};

export function cellTest(condition: Condition, { compare, ordering }: DataType): (cell: Value) => boolean {
  switch (condition.operator) {
    case 'is null':
      return (cell) => cell === null;
    case 'is not null':
      return (cell) => cell !== null;
    case 'in': {
      const values = condition.values.filter((value) => value !== null);
      if (ordering !== 'native') return (cell) => cell !== null && values.some((value) => compare(cell, value) === 0);
      const set = new Set<Value>(values);
      return (cell) => set.has(cell);
    }
    default: {
      const { value } = condition;
      const test = holds[condition.operator];
      return (cell) => cell !== null && value !== null && test(compare(cell, value));
    }
  }
}

/** The ranks that meet the condition: ascending and disjoint, though some may be empty. */
export function conditionSpans(condition: Condition, sorted: SortedRows): Span[] {
  switch (condition.operator) {
    case 'is null':
      return [{ from: sorted.filled, to: sorted.size }];
    case 'is not null':
      return [{ from: 0, to: sorted.filled }];
    case 'in':
      return condition.values
        .flatMap((value) => (value === null ? [] : spanOf(value, sorted)))
        .filter(({ from, to }) => from < to)
        .sort((a, b) => a.from - b.from)
        .filter((span, index, spans) => span.from !== spans[index - 1]?.from);
    default:
      return condition.value === null ? [] : comparisonSpans(condition.operator, condition.value, sorted);
  }
}

/** The ranks that hold `value`. */
export function spanOf(value: Value, sorted: SortedRows): Span {
  return value === null
    ? { from: sorted.filled, to: sorted.size }
    : { from: sorted.countBelow(value), to: sorted.countUpTo(value) };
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
