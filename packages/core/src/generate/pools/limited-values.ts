import { DatabaseError } from '../../errors.ts';
import type { Datum } from '../../model/data-type.ts';
import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { isDated, isNumber, isText } from '../../types/classes.ts';
import { MICROS_PER_DAY } from '../../types/time/calendar.ts';
import { codes } from '../fallback-values/text.ts';
import { PatternError } from '../patterns/pattern.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { listSet } from '../value-sets/list.ts';
import { patternSet } from '../value-sets/pattern.ts';
import { rangeSet } from '../value-sets/range.ts';
import { rankIn, sampleOf, sliceOf, withoutIndex } from '../value-sets/slices.ts';
import { decimalRange, maxDecimalsOf, rangeFitting } from './number-ranges.ts';

const SAMPLES = 100;
const USUAL_SPAN = 1000;

/** The part of a set that the column's checks allow. Undefined if a sample shows that its text won't do. */
export function limited(values: ValueSet, { limits, valueType: type, seed }: ColumnSpec): ValueSet | undefined {
  const { least, greatest, without = [], shortest = 0, pattern } = limits;
  if (!values.sorted) return values;
  let kept = sliceOf(
    values,
    least ? rankIn(values, least.value, type, least.isStrict) : 0,
    greatest ? rankIn(values, greatest.value, type, !greatest.isStrict) : values.size,
  );
  for (const value of without) {
    const index = rankIn(kept, value, type);
    if (index < rankIn(kept, value, type, true)) kept = withoutIndex(kept, index);
  }
  if (shortest < 2 && !pattern) return kept;
  const isAllowed = (value: Datum): boolean =>
    String(value).trimEnd().length >= shortest && (pattern?.test(String(value)) ?? true);
  const sample = sampleOf(kept, Math.min(kept.size, 20 * SAMPLES), seed);
  const texts = Array.from({ length: sample.size }, (_, index) => sample.at(index));
  if (texts.every(isAllowed)) return kept;
  // Checked text is all that is sure to pass.
  const passing = texts.filter(isAllowed);
  return passing.length >= Math.min(SAMPLES, texts.length / 2) ? listSet(passing, type) : undefined;
}

function numbersWithin({ limits, valueType: type, settings, seed }: ColumnSpec, atLeast: number): ValueSet | undefined {
  const [least, greatest] = [limits.least, limits.greatest].map((bound) => bound && Number(bound.value));
  const span = Math.max(USUAL_SPAN, atLeast + 1);
  const bounds = [least ?? greatest! - span, greatest ?? least! + span] as const;
  const isCoarseEnough = (bounds[1] - bounds[0]) * 100 > Math.max(atLeast, 10);
  const range = rangeFitting(bounds, isCoarseEnough ? 0.01 : Number(`1e${-maxDecimalsOf(type)}`), type);
  return range && decimalRange(range.valuesRange, range.step, type, settings.place.at('valuesRange'), seed);
}

function timestampsWithin({ limits: { least, greatest }, valueType: type }: ColumnSpec, atLeast: number): ValueSet {
  const [step, perDay] = type.kind === 'date' ? [1n, 1] : [1_000_000n, MICROS_PER_DAY / 1e6];
  const span = BigInt(Math.max(365 * perDay, atLeast + 1)) * step;
  const first = least ? BigInt(least.value) : BigInt(greatest!.value) - span;
  const last = greatest ? BigInt(greatest.value) : first + span;
  return rangeSet(first, last < first ? 0 : (last - first) / step + 1n, step);
}

/** A check's expression as a pattern of values. */
export const patternSourceOf = ({ source }: RegExp): string =>
  source.replace(/^\^|\$$/g, '').replace(/\.\*/g, '[a-z]{0,8}');

function textsWithin({ limits, valueType: type, seed }: ColumnSpec): ValueSet | undefined {
  const { pattern, shortest = 0, matches } = limits;
  if (matches) return matches();
  if (!pattern)
    return mapSet(codes(Math.min(shortest, 11), 'abcdefghijklmnopqrstuvwxyz'), (code) =>
      type.fit(String(code).padEnd(shortest, String(code))),
    );
  try {
    return patternSet(patternSourceOf(pattern), type, seed);
  } catch (error) {
    if (error instanceof PatternError || error instanceof DatabaseError) return undefined;
    throw error;
  }
}

/** Values made for the column's checks, for when the usual ones lie outside them. */
export function valuesWithin(column: ColumnSpec, atLeast: number): ValueSet | undefined {
  const { limits, valueType: type } = column;
  const { least, greatest } = limits;
  if (least && greatest && type.compare(least.value, greatest.value) === 0)
    return listSet([type.fit(least.value)], type);
  const bounds = [least, greatest].filter((bound) => bound !== undefined);
  if (isText(type)) return limits.pattern || limits.shortest ? textsWithin(column) : undefined;
  if (bounds.length === 0 || !bounds.every(({ value }) => Number.isFinite(Number(value)))) return undefined;
  return isNumber(type)
    ? numbersWithin(column, atLeast)
    : isDated(type)
      ? timestampsWithin(column, atLeast)
      : undefined;
}
