import { anyOf, type Comparison, type Condition, countWhile, NEVER, notNull, type Value } from '@holorm/core';
import type { MonotonicPredicate } from '../bound/predicate.ts';
import { evaluate } from './evaluate.ts';
import { type Env, readerIn, withCells } from './run.ts';

/** Finds the cells between which the expression equals its value, by bisection. Undefined if the column has no order. */
export function monotonicConditions(test: MonotonicPredicate, env: Env): readonly Condition[] | undefined {
  const { column, operator, monotonic, table, whole } = test;
  const { rows } = readerIn(env.run, table);
  if (!rows.isSorted(column)) return undefined;
  const value = evaluate(test.value, env);
  if (value === null) return [NEVER];

  const sorted = rows.sortedBy(column);
  const signAt = (rank: number): number => {
    const result = evaluate(
      monotonic,
      withCells(env, whole.subject, () => sorted.valueAt(rank)),
    );
    return result === null ? Number.NaN : monotonic.type.compare(result, value);
  };
  if (sorted.filled === 0 || Number.isNaN(signAt(0))) return [NEVER];
  const firstPast = (isBefore: (sign: number) => boolean): Value => {
    const rank = countWhile(sorted.filled, (each) => isBefore(signAt(each)));
    return rank < sorted.filled ? sorted.valueAt(rank) : null;
  };
  const [equal, greater] = [firstPast((sign) => sign < 0), firstPast((sign) => sign <= 0)];
  const below = (cell: Value): Condition => (cell === null ? notNull(column) : { column, operator: '<', value: cell });
  const from = (cell: Value): Condition => (cell === null ? NEVER : { column, operator: '>=', value: cell });
  const meanings: Record<Comparison, readonly Condition[]> = {
    '<': [below(equal)],
    '<=': [below(greater)],
    '=': [from(equal), below(greater)],
    '<>': anyOf([[below(equal)], [from(greater)]]),
    '>=': [from(equal)],
    '>': [from(greater)],
  };
  return meanings[operator];
}
