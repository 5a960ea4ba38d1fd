import {
  type Bound,
  compareBounds,
  DatabaseError,
  type DataType,
  type Datum,
  makeRange,
  type Range,
  rangeSubtype,
  readRange,
  writeRange,
} from '@holorm/core';
import { nullAware, type Overload, type ResolvedCall, scalar } from '../overloads/declare.ts';

type Filled = NonNullable<Range>;
type Order = (a: Bound, b: Bound) => number;

const SUBTYPES = { int4: 'int4', int8: 'int8', num: 'numeric', ts: 'timestamp', tstz: 'timestamptz', date: 'date' };

/** The bound that begins where this one ends, or ends where it begins. */
const opposite = ({ value, inclusive, isLower }: Bound): Bound => ({ value, inclusive: !inclusive, isLower: !isLower });

const overlap = (a: Filled, b: Filled, order: Order): boolean =>
  order(a.lower, b.upper) <= 0 && order(b.lower, a.upper) <= 0;
const meets = (a: Filled, b: Filled, order: Order): boolean =>
  a.upper.value !== undefined && order(opposite(a.upper), b.lower) === 0;
const touch = (a: Filled, b: Filled, order: Order): boolean => meets(a, b, order) || meets(b, a, order);

function contains(a: Range, b: Range, order: Order): boolean {
  return !b || (a !== null && order(a.lower, b.lower) <= 0 && order(a.upper, b.upper) >= 0);
}

function merge(a: Range, b: Range, order: Order): Range {
  if (!a || !b) return a ?? b;
  return {
    lower: order(a.lower, b.lower) < 0 ? a.lower : b.lower,
    upper: order(a.upper, b.upper) > 0 ? a.upper : b.upper,
  };
}

function union(a: Range, b: Range, order: Order): Range {
  if (!a || !b || overlap(a, b, order) || touch(a, b, order)) return merge(a, b, order);
  throw new DatabaseError('22000', 'result of range union would not be contiguous');
}

function intersect(a: Range, b: Range, order: Order): Range {
  if (!a || !b || !overlap(a, b, order)) return null;
  return {
    lower: order(a.lower, b.lower) >= 0 ? a.lower : b.lower,
    upper: order(a.upper, b.upper) <= 0 ? a.upper : b.upper,
  };
}

function subtract(a: Range, b: Range, order: Order): Range {
  if (!a || !b || !overlap(a, b, order)) return a;
  const keepsStart = order(a.lower, b.lower) < 0;
  const keepsEnd = order(a.upper, b.upper) > 0;
  if (keepsStart && keepsEnd) throw new DatabaseError('22000', 'result of range difference would not be contiguous');
  if (keepsStart) return { lower: a.lower, upper: opposite(b.lower) };
  return keepsEnd ? { lower: opposite(b.upper), upper: a.upper } : null;
}

const subtypeOf = ({ parameters }: ResolvedCall): DataType => parameters.map(rangeSubtype).find(Boolean)!;

function onRanges<R>(act: (a: Range, b: Range, order: Order) => R): (a: string, b: string, site: ResolvedCall) => R {
  return (a, b, site) => {
    const subtype = subtypeOf(site);
    return act(readRange(subtype, a), readRange(subtype, b), (x, y) => compareBounds(subtype, x, y));
  };
}

function holds(range: string, value: Datum, site: ResolvedCall): boolean {
  const subtype = subtypeOf(site);
  const point = { lower: { value, inclusive: true, isLower: true }, upper: { value, inclusive: true, isLower: false } };
  return contains(readRange(subtype, range), point, (x, y) => compareBounds(subtype, x, y));
}

function construct(
  from: Datum | undefined,
  to: Datum | undefined,
  ends: string | undefined,
  { parameters, returns }: ResolvedCall,
): string {
  if (ends === undefined && parameters.length === 3)
    throw new DatabaseError('22000', 'range constructor flags argument must not be null');
  const [open, close] = ends ?? '[)';
  if (!/^[[(][\])]$/.test(ends ?? '[)')) {
    throw new DatabaseError('42601', 'invalid range bound flags', {
      hint: 'Valid values are "[]", "[)", "(]", and "()".',
    });
  }
  const subtype = rangeSubtype(returns)!;
  const lower = { value: from, inclusive: open === '[', isLower: true };
  return writeRange(subtype, makeRange(subtype, lower, { value: to, inclusive: close === ']', isLower: false }));
}

export function rangeOverloads(): Overload[] {
  const tests: Record<string, (a: Filled, b: Filled, order: Order) => boolean> = {
    '&&': overlap,
    '-|-': touch,
    '<<': (a, b, order) => order(a.upper, b.lower) < 0,
    '>>': (a, b, order) => order(a.lower, b.upper) > 0,
    '&<': (a, b, order) => order(a.upper, b.upper) <= 0,
    '&>': (a, b, order) => order(a.lower, b.lower) >= 0,
  };
  const bound = (range: string, side: 'lower' | 'upper', site: ResolvedCall): Bound | undefined =>
    readRange(subtypeOf(site), range)?.[side];
  return [
    ...Object.entries(SUBTYPES).map(([prefix, t]) =>
      nullAware(`${prefix}range(${t}, ${t}, text?): ${prefix}range`, construct as never),
    ),
    ...Object.entries(tests).map(([name, test]) =>
      scalar(
        `${name as '&&'}(anyrange, anyrange): bool`,
        onRanges((a, b, order) => a !== null && b !== null && test(a, b, order)),
      ),
    ),
    ...Object.entries({ '+': union, '*': intersect, '-': subtract, range_merge: merge }).map(([name, combine]) =>
      scalar(`${name as '+'}(anyrange, anyrange): anyrange`, (a, b, site) =>
        writeRange(subtypeOf(site), onRanges(combine)(a, b, site)),
      ),
    ),
    scalar('@>(anyrange, anyrange): bool', onRanges(contains)),
    scalar(
      '<@(anyrange, anyrange): bool',
      onRanges((a, b, order) => contains(b, a, order)),
    ),
    scalar('@>(anyrange, anyelement): bool', holds),
    scalar('<@(anyelement, anyrange): bool', (value, range, site) => holds(range, value, site)),
    scalar('isempty(anyrange): bool', (range) => range === 'empty'),
    ...(['lower', 'upper'] as const).flatMap((side) => [
      scalar(`${side}(anyrange): anyelement`, (range: string, site: ResolvedCall) => bound(range, side, site)?.value),
      scalar(
        `${side}_inc(anyrange): bool`,
        (range: string, site: ResolvedCall) => bound(range, side, site)?.inclusive ?? false,
      ),
      scalar(
        `${side}_inf(anyrange): bool`,
        (range: string, site: ResolvedCall) => range !== 'empty' && bound(range, side, site)!.value === undefined,
      ),
    ]),
  ];
}
