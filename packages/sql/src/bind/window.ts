import { DatabaseError, types, unsupported } from '@holorm/core';
import { computed, constant, convertedExpr, isNull } from '../bound/build.ts';
import type { AggregateExpr, Edge, Expr, Sort, Window } from '../bound/expression.ts';
import { freeColumns } from '../bound/traverse.ts';
import type { Frame, FrameBound, WindowSpec } from '../syntax/expression.ts';
import type { Select } from '../syntax/query.ts';
import { bindSort } from './aggregate.ts';
import { asArgumentOf, requireOrdering, settle } from './coerce.ts';
import { bindExpression } from './expression.ts';
import { errorAt } from './located.ts';
import { inClause, type Scope } from './scope.ts';

/** A WINDOW clause, in which each may extend one before it. */
export function namedWindows(definitions: Select['windows']): Map<string, WindowSpec> {
  const windows = new Map<string, WindowSpec>();
  for (const { name, spec } of definitions) {
    if (windows.has(name)) throw errorAt(spec, '42P20', `window "${name}" is already defined`);
    windows.set(name, inherit(windows, spec));
  }
  return windows;
}

export function bindWindow(outer: Scope, written: WindowSpec): Window {
  const { partitionBy, orderBy, frame } = inherit(outer.clause.windows, written);
  const scope = { ...outer, clause: { ...outer.clause, name: 'window definitions', windows: undefined } };
  const keys = partitionBy.map((key) => settle(scope, bindExpression(scope, key)));
  for (const { type } of keys) requireOrdering(type, 'equality');
  const sorts = orderBy.map((key) => bindSort(scope, key));
  return { partitionBy: keys, orderBy: sorts, frame: frame && bindFrame(scope, frame, sorts) };
}

/** Where each function takes a count of rows. */
const COUNT_ARGUMENTS = new Map(Object.entries({ ntile: 0, nth_value: 1, lag: 1, lead: 1 }));

/** On the server a NULL count gives NULL, and `lag` by a negative one looks ahead. The engine does neither. */
export function withAnyCount(call: AggregateExpr): Expr {
  const { routine, args, type } = call;
  const at = routine.kind === 'window' ? COUNT_ARGUMENTS.get(routine.native) : undefined;
  const count = at === undefined ? undefined : args[at];
  if (!count || (count.kind === 'constant' && Number(count.value) > 0)) return call;
  const known: Expr = { kind: 'coalesce', type: count.type, args: [count, constant(count.type, 1)] };
  const counted =
    routine.kind === 'window' && routine.native === 'lag'
      ? {
          routine: { ...routine, native: 'lead' },
          args: args.with(
            at!,
            convertedExpr('negated', types.bigint, known, (rows) => 0 - Number(rows)),
          ),
        }
      : { args: args.with(at!, known) };
  return { kind: 'case', type, args: [isNull(count), constant(type, null), { ...call, ...counted }] };
}

function inherit(windows: ReadonlyMap<string, WindowSpec> | undefined, spec: WindowSpec): WindowSpec {
  if (spec.base === undefined) return spec;
  const base = windows?.get(spec.base);
  if (!base) throw errorAt(spec, '42704', `window "${spec.base}" does not exist`);
  if (spec.bare) return base;
  if (spec.partitionBy.length > 0)
    throw errorAt(spec, '42P20', `cannot override PARTITION BY clause of window "${spec.base}"`);
  if (spec.orderBy.length > 0 && base.orderBy.length > 0) {
    throw errorAt(spec, '42P20', `cannot override ORDER BY clause of window "${spec.base}"`);
  }
  if (base.frame) throw errorAt(spec, '42P20', `cannot copy window "${spec.base}" because it has a frame clause`);
  return { ...base, orderBy: [...base.orderBy, ...spec.orderBy], frame: spec.frame };
}

function bindFrame(scope: Scope, { unit, start, end, exclude }: Frame, orderBy: readonly Sort[]): Window['frame'] {
  if (unit === 'groups' && orderBy.length === 0)
    throw new DatabaseError('42P20', 'GROUPS mode requires an ORDER BY clause');
  const edge = (bound: FrameBound, side: string): Edge => {
    if (!('offset' in bound)) return bound;
    if (unit === 'range' && orderBy.length !== 1) {
      throw new DatabaseError('42P20', 'RANGE with offset PRECEDING/FOLLOWING requires exactly one ORDER BY column');
    }
    const construct = unit.toUpperCase();
    const given = bindExpression(inClause(scope, `window ${construct}`), bound.offset);
    const whole = /^(smallint|integer|bigint|unknown)$/;
    if (unit === 'range' && !(whole.test(orderBy[0]!.expr.type.kind) && whole.test(given.type.kind))) {
      throw unsupported('a RANGE frame with an offset, over anything but integers');
    }
    if (freeColumns(given).length > 0)
      throw new DatabaseError('42P10', `argument of ${construct} must not contain variables`);
    const offset = computed(
      'frame offset',
      types.bigint,
      [asArgumentOf(scope, given, types.bigint, construct)],
      ([value = null]) => {
        if (value === null) throw new DatabaseError('22004', `frame ${side} offset must not be null`);
        if (Number(value) < 0) throw new DatabaseError('22013', `frame ${side} offset must not be negative`);
        return value;
      },
    );
    return { kind: bound.kind, offset };
  };
  return { unit, start: edge(start, 'starting'), end: edge(end, 'ending'), exclude };
}
