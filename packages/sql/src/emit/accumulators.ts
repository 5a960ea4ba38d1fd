import { checkInterrupts, compareCells, DatabaseError, packValues, type Row, type Value } from '@holorm/core';
import type { AggregateExpr, Sort } from '../bound/expression.ts';
import type { Accumulator, AggregateRoutine } from '../contract/routine.ts';
import type { MovingAccumulator } from '../engine/host.ts';

/** The value of a scalar subquery. */
export function onlyRow(): Accumulator {
  let only: Value | undefined;
  return {
    add([value = null]) {
      if (only !== undefined)
        throw new DatabaseError('21000', 'more than one row returned by a subquery used as an expression');
      only = value;
    },
    result: () => only ?? null,
  };
}

/** The value of `ARRAY(SELECT …)`. */
export function collectArray(): Accumulator {
  const members: Value[] = [];
  return { add: ([value = null]) => void members.push(value), result: () => packValues(members) };
}

/** An aggregate call's rows hold its arguments, and then its sort keys. */
export function accumulatorFor(call: AggregateExpr, routine: AggregateRoutine): () => MovingAccumulator {
  const { args, distinct, orderBy, over } = call;
  const moves = over?.frame !== undefined && over.frame.start.kind !== 'unbounded preceding';
  const isPlain = !distinct && orderBy.length === 0;
  if (isPlain && !moves) return () => routine.start();
  if (isPlain && routine.start().remove) {
    return () => {
      const accumulator = routine.start();
      return { ...accumulator, shift: accumulator.remove };
    };
  }

  const ascending = args.map((expr): Sort => ({ expr, descending: false, nullsFirst: false }));
  const byKeys = rowComparator(orderBy, args.length);
  const byArguments = rowComparator(ascending, 0);
  const arranged = (rows: readonly Row[]): readonly Row[] => {
    if (!distinct) return orderBy.length > 0 ? rows.toSorted(byKeys) : rows;
    const sorted = rows.toSorted((a, b) => byKeys(a, b) || byArguments(a, b));
    return sorted.filter((row, index) => index === 0 || byArguments(row, sorted[index - 1]!) !== 0);
  };
  return () => {
    const rows: Row[] = [];
    return {
      add: (row) => void rows.push(row),
      shift: () => void rows.shift(),
      result() {
        const accumulator = routine.start();
        for (const row of arranged(rows)) {
          checkInterrupts();
          accumulator.add(row.slice(0, args.length));
        }
        return accumulator.result();
      },
    };
  };
}

/** Compares rows whose sort keys start at `offset`. */
function rowComparator(sorts: readonly Sort[], offset: number): (a: Row, b: Row) => number {
  return (a, b) => {
    checkInterrupts();
    for (const [index, sort] of sorts.entries()) {
      const sign = compareCells(a[offset + index] as Value, b[offset + index] as Value, sort.expr.type, sort);
      if (sign !== 0) return sign;
    }
    return 0;
  };
}
