import { DatabaseError } from '../../errors.ts';
import type { DataType, Datum, Int } from '../../model/data-type.ts';
import { defineType, trimInput } from '../basic/define.ts';
import { bigintType, int4Type, toInt } from '../basic/integers.ts';
import { numericType } from '../basic/numeric.ts';
import { compareLists } from '../basic/order.ts';
import { quoteField } from '../basic/record.ts';
import { isEndless } from '../time/calendar.ts';
import { dateType, timestampType, timestamptzType } from '../time/timestamps.ts';

export interface Bound {
  /** Absent on a side that has no end. */
  readonly value?: Datum;
  readonly inclusive: boolean;
  readonly isLower: boolean;
}

/** Null is the empty range. */
export type Range = { readonly lower: Bound; readonly upper: Bound } | null;

const SUBTYPES: readonly (readonly [prefix: string, subtype: DataType])[] = [
  ['int4', int4Type],
  ['int8', bigintType],
  ['num', numericType],
  ['ts', timestampType],
  ['tstz', timestamptzType],
  ['date', dateType],
];

/** The type of a range type's bounds; undefined for any other type. */
export function rangeSubtype(type: DataType): DataType | undefined {
  return type.kind === 'other' ? SUBTYPES.find(([prefix]) => type.name === `${prefix}range`)?.[1] : undefined;
}

/** Orders bounds of either side: an exclusive bound lies just inside its value. */
export function compareBounds(subtype: DataType, a: Bound, b: Bound): number {
  const inwards = (bound: Bound): number => (bound.isLower ? 1 : -1);
  if (a.value === undefined || b.value === undefined) {
    return Math.sign((b.value === undefined ? inwards(b) : 0) - (a.value === undefined ? inwards(a) : 0));
  }
  return (
    subtype.compare(a.value, b.value) || Math.sign((a.inclusive ? 0 : inwards(a)) - (b.inclusive ? 0 : inwards(b)))
  );
}

/** A range of integers or dates always includes its start and not its end. */
function canonical(subtype: DataType, bound: Bound): Bound {
  const { value, inclusive, isLower } = bound;
  if (value === undefined) return { inclusive: false, isLower };
  const isDiscrete = subtype.kind === 'integer' || subtype.kind === 'bigint' || subtype.kind === 'date';
  if (!isDiscrete || inclusive === isLower || isEndless(value as Int)) return bound;
  return { value: subtype.fit(toInt(BigInt(value) + 1n)), inclusive: isLower, isLower };
}

export function makeRange(subtype: DataType, from: Bound, to: Bound): Range {
  if (from.value !== undefined && to.value !== undefined && subtype.compare(from.value, to.value) > 0) {
    throw new DatabaseError('22000', 'range lower bound must be less than or equal to range upper bound');
  }
  if (compareBounds(subtype, from, to) > 0) return null;
  const lower = canonical(subtype, from);
  const upper = canonical(subtype, to);
  return compareBounds(subtype, lower, upper) > 0 ? null : { lower, upper };
}

const BOUND = String.raw`((?:"(?:[^"\\]|\\.)*"|\\.|[^"\\,)\]])*)`;
const RANGE = String.raw`(?:empty|([[(])${BOUND},${BOUND}([)\]]))`;

export function readRange(subtype: DataType, text: string): Range {
  const match = new RegExp(`^${RANGE}$`, 'is').exec(trimInput(text));
  if (!match) throw new DatabaseError('22P02', `malformed range literal: "${text}"`);
  const [, open, from = '', to = '', close] = match;
  if (!open) return null;
  const bound = (written: string, inclusive: boolean, isLower: boolean): Bound => {
    const value = written === '' ? undefined : subtype.parse(written.replace(/\\(.)|"/gs, '$1'));
    return { value, inclusive, isLower };
  };
  return makeRange(subtype, bound(from, open === '[', true), bound(to, close === ']', false));
}

/** The value that stands for a range; it is also the server's output. */
export function writeRange(subtype: DataType, range: Range): string {
  if (!range) return 'empty';
  const { lower, upper } = range;
  const write = ({ value }: Bound): string => (value === undefined ? '' : quoteField(subtype.format(value), / /));
  return `${lower.inclusive ? '[' : '('}${write(lower)},${write(upper)}${upper.inclusive ? ']' : ')'}`;
}

function compareRanges(subtype: DataType, a: Range, b: Range): number {
  if (!a || !b) return Number(a !== null) - Number(b !== null);
  return compareBounds(subtype, a.lower, b.lower) || compareBounds(subtype, a.upper, b.upper);
}

/** Sorted, with ranges that overlap or touch made one. */
function readMultirange(subtype: DataType, text: string): Range[] {
  if (!new RegExp(String.raw`^\s*\{\s*(?:${RANGE}\s*(?:,\s*${RANGE}\s*)*)?\}\s*$`, 'is').test(text)) {
    throw new DatabaseError('22P02', `malformed multirange literal: "${text}"`);
  }
  const ranges = (text.match(new RegExp(RANGE, 'gis')) ?? []).flatMap((part) => readRange(subtype, part) ?? []);
  const merged: typeof ranges = [];
  for (const range of ranges.sort((a, b) => compareRanges(subtype, a, b))) {
    const last = merged.at(-1);
    const justPast = last && { ...last.upper, inclusive: !last.upper.inclusive, isLower: true };
    if (!last || (justPast?.value !== undefined && compareBounds(subtype, justPast, range.lower) < 0))
      merged.push(range);
    else if (compareBounds(subtype, last.upper, range.upper) < 0)
      merged[merged.length - 1] = { ...last, upper: range.upper };
  }
  return merged;
}

export function rangeTypes(): DataType[] {
  return SUBTYPES.flatMap(([prefix, subtype]) => [
    defineType<string>('other', `${prefix}range`, {
      parse: (text) => writeRange(subtype, readRange(subtype, text)),
      compare: (a, b) => compareRanges(subtype, readRange(subtype, a), readRange(subtype, b)),
    }),
    defineType<string>('other', `${prefix}multirange`, {
      parse: (text) => `{${readMultirange(subtype, text).map((range) => writeRange(subtype, range))}}`,
      compare: (a, b) =>
        compareLists(readMultirange(subtype, a), readMultirange(subtype, b), (x, y) => compareRanges(subtype, x, y)),
    }),
  ]);
}
