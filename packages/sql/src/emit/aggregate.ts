import type { AggregateExpr, Edge, Expr, Sort, Window } from '../bound/expression.ts';
import type { MovingAccumulator } from '../engine/host.ts';
import { accumulatorFor } from './accumulators.ts';
import { emitCollated, emitExpr } from './expression.ts';
import type { EmitContext } from './program.ts';

export function emitAggregate(context: EmitContext, call: AggregateExpr): string {
  const filter = call.filter ? ` FILTER (WHERE ${emitExpr(context, call.filter)})` : '';
  return `${emitInvocation(context, call)}${filter}${call.over ? ` OVER (${emitWindow(context, call.over)})` : ''}`;
}

/** The name of a function that feeds the accumulators that `start` makes. */
export function emitAggregateSite(context: EmitContext, start: () => MovingAccumulator): string {
  return context.names.aggregate(context.aggregates.push(start) - 1);
}

export function emitSort(
  context: EmitContext,
  { expr, descending, nullsFirst }: Sort,
  text: string = emitCollated(context, expr),
): string {
  // SQLite takes NULL for the least value, and the server for the greatest.
  const nulls = nullsFirst === descending ? ` NULLS ${nullsFirst ? 'FIRST' : 'LAST'}` : '';
  return `${text}${descending ? ' DESC' : ''}${nulls}`;
}

function emitInvocation(context: EmitContext, call: AggregateExpr): string {
  const { routine, args, distinct, orderBy } = call;
  const plain = (operands: readonly Expr[]): string[] => operands.map((operand) => emitExpr(context, operand));
  if (routine.kind === 'window') return `${routine.native}(${plain(args)})`;
  if (!routine.native) {
    return `${emitAggregateSite(context, accumulatorFor(call, routine))}(${plain([...args, ...orderBy.map(({ expr }) => expr)])})`;
  }
  const operands = args.map((arg) => emitCollated(context, arg)).join() || '*';
  const isSorted = orderBy.length > 0 && !/^(count|sum|min|max)$/.test(routine.native);
  const sorts = isSorted ? ` ORDER BY ${orderBy.map((sort) => emitSort(context, sort))}` : '';
  return `${routine.native}(${distinct ? 'DISTINCT ' : ''}${operands}${sorts})`;
}

function emitWindow(context: EmitContext, { partitionBy, orderBy, frame }: Window): string {
  const edge = ({ kind, offset }: Edge): string => `${offset ? `${emitExpr(context, offset)} ` : ''}${kind}`;
  return [
    partitionBy.length > 0 && `PARTITION BY ${partitionBy.map((key) => emitCollated(context, key))}`,
    orderBy.length > 0 && `ORDER BY ${orderBy.map((sort) => emitSort(context, sort))}`,
    frame && `${frame.unit} BETWEEN ${edge(frame.start)} AND ${edge(frame.end)}`,
    frame?.exclude && `EXCLUDE ${frame.exclude}`,
  ]
    .filter(Boolean)
    .join(' ');
}
