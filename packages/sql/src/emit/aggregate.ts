import type { AggregateExpr, Edge, Expr, Sort, Window } from '../bound/expression.ts';
import type { MovingAccumulator } from '../engine/host.ts';
import { accumulatorFor } from './accumulators.ts';
import { emitCollated, emitExpr } from './expression.ts';
import type { Draft } from './program.ts';

export function emitAggregate(draft: Draft, call: AggregateExpr): string {
  const filter = call.filter ? ` FILTER (WHERE ${emitExpr(draft, call.filter)})` : '';
  return `${emitInvocation(draft, call)}${filter}${call.over ? ` OVER (${emitWindow(draft, call.over)})` : ''}`;
}

/** The name of a function that feeds the accumulators that `start` makes. */
export function emitAggregateSite(draft: Draft, start: () => MovingAccumulator): string {
  return draft.names.aggregate(draft.aggregates.push(start) - 1);
}

export function emitSort(
  draft: Draft,
  { expr, descending, nullsFirst }: Sort,
  text: string = emitCollated(draft, expr),
): string {
  // SQLite takes NULL for the least value, and the server for the greatest.
  const nulls = nullsFirst === descending ? ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}` : '';
  return `${text}${descending ? ' DESC' : ''}${nulls}`;
}

function emitInvocation(draft: Draft, call: AggregateExpr): string {
  const { routine, args, distinct, orderBy } = call;
  const plain = (operands: readonly Expr[]): string[] => operands.map((operand) => emitExpr(draft, operand));
  if (routine.kind === 'window') return `${routine.native}(${plain(args)})`;
  if (!routine.native) {
    return `${emitAggregateSite(draft, accumulatorFor(call, routine))}(${plain([...args, ...orderBy.map(({ expr }) => expr)])})`;
  }
  const operands = args.map((arg) => emitCollated(draft, arg)).join() || '*';
  const isSorted = orderBy.length > 0 && !/^(count|sum|min|max)$/.test(routine.native);
  const sorts = isSorted ? ` ORDER BY ${orderBy.map((sort) => emitSort(draft, sort))}` : '';
  return `${routine.native}(${distinct ? 'DISTINCT ' : ''}${operands}${sorts})`;
}

function emitWindow(draft: Draft, { partitionBy, orderBy, frame }: Window): string {
  const edge = ({ kind, offset }: Edge): string => `${offset ? `${emitExpr(draft, offset)} ` : ''}${kind}`;
  return [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map((key) => emitCollated(draft, key))}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map((sort) => emitSort(draft, sort))}`,
    frame && `${frame.unit} BETWEEN ${edge(frame.start)} AND ${edge(frame.end)}`,
    frame?.exclude && `EXCLUDE ${frame.exclude}`,
  ]
    .filter(Boolean)
    .join(' ');
}
