import type { DataType, Datum } from '../../model/data-type.ts';
import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { Decimal } from '../../types/basic/decimal.ts';
import { formatType } from '../../types/basic/define.ts';
import { isFloat, isInteger } from '../../types/classes.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { SourceLiteral } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { formatDecimal, largestInteger } from '../fallback-values/numbers.ts';
import { converted } from '../value-sets/converted.ts';
import { rangeSet } from '../value-sets/range.ts';

/** Such as those of decimal.js, which spell themselves. */
const isDecimalObject = (value: object | null): boolean => value instanceof Object && !Array.isArray(value);

export function decimalIn(literal: unknown, place: Place): Decimal {
  const text =
    literal instanceof SourceLiteral
      ? literal.text
      : typeof literal === 'object' && !isDecimalObject(literal)
        ? ''
        : String(literal);
  if (/^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?$/i.test(text)) return Decimal.of(types.numeric.parse(text));
  throw problemAt(
    place,
    `${place.key} takes numbers for this type, not ${show(literal instanceof SourceLiteral ? literal.value : literal)}. Example: valuesRange: [0.5, 100], step: 0.5`,
  );
}

/** The most decimals that a value of the type has, and for one with no bound, that we give it. */
export function maxDecimalsOf(type: DataType): number {
  return isInteger(type) ? 0 : (type.scale ?? (type.kind === 'real' ? 4 : 6));
}

export function largestOf(type: DataType): number {
  if (isInteger(type)) return largestInteger(type);
  return type.precision === undefined || isFloat(type)
    ? 1e12
    : Number(
        `${'9'.repeat(Math.min(type.precision, 15))}e${type.precision - Math.min(type.precision, 15) - (type.scale ?? 0)}`,
      );
}

/** As much of a range as the type holds. Undefined if that is less than two values. */
export function rangeFitting(
  [low, high]: readonly [number, number],
  step: number,
  type: DataType,
): { valuesRange: number[]; step: number } | undefined {
  const [unit, scale] = [Number(`1e${-maxDecimalsOf(type)}`), Number(`1e${maxDecimalsOf(type)}`)];
  const isUnsigned = type.bounds?.[0] === 0 || / unsigned/.test(formatType(type));
  const first = Math.ceil(Math.round(Math.max(low, isUnsigned ? 0 : -largestOf(type)) * scale * 100) / 100) / scale;
  const last = Math.floor(Math.round(Math.min(high, largestOf(type)) * scale * 100) / 100) / scale;
  const stride = Math.max(step, unit);
  return maxDecimalsOf(type) >= 0 && first + stride <= last ? { valuesRange: [first, last], step: stride } : undefined;
}

/** Whole units of 10^-decimals as values of a type of number. They keep their order. */
export function fromUnits(decimals: number, type: DataType): (units: Datum) => Datum {
  if (isInteger(type)) return (units) => units;
  const scale = Math.max(decimals, type.scale ?? 0);
  const format = (units: Datum): string =>
    typeof units === 'number'
      ? formatDecimal(units, decimals, scale).replace(/\.$/, '')
      : String(new Decimal(BigInt(units), decimals).rounded(scale));
  return type.kind === 'numeric' ? format : (units) => type.fit(type.parse(format(units)));
}

/** With no step, the bounds' last decimal, or the type's. */
export function decimalRange(
  bounds: readonly unknown[],
  step: unknown,
  type: DataType,
  place: Place,
  seed: number,
): ValueSet {
  const [first, last] = bounds.map((bound) => decimalIn(bound, place)) as [Decimal, Decimal];
  const gap =
    step === undefined
      ? new Decimal(1n, isInteger(type) ? 0 : (type.scale ?? Math.max(first.scale, last.scale)))
      : decimalIn(step, place.parent!.at('step'));
  if (first.compare(last) > 0) throw problemAt(place, 'valuesRange runs backwards. Put the lower bound first.');
  if (gap.units <= 0n) throw problemAt(place, 'step must be above 0. Example: step: 0.5');
  const decimals = Math.min(
    Math.max(first.scale, gap.scale),
    isInteger(type) ? 0 : Math.max(0, type.scale ?? Infinity),
  );
  if ([first, gap].some((number) => number.rounded(Math.min(decimals, type.scale ?? Infinity)).compare(number) !== 0)) {
    throw problemAt(
      place,
      `${formatType(type)} cannot hold steps of ${gap} from ${first}. Round them, or give it more decimals.`,
    );
  }
  const [start, stride] = [first, gap].map((number) => number.rounded(decimals).units) as [bigint, bigint];
  const end = last.rounded(decimals, 'floor').units;
  const units = rangeSet(start, (end - start) / stride + 1n, stride, seed);
  const convert = fromUnits(decimals, type);
  for (const at of [0, units.size - 1]) type.fit(type.parse(type.format(convert(units.at(at)))));
  if (isInteger(type)) return units;
  if (type.kind === 'numeric') return mapSet(units, convert);
  if (!isFloat(type)) return converted(units, convert, type);
  const steps = Math.max(-Number(start), Number(end)) / Number(stride);
  return { ...mapSet(units, convert), distinct: steps < (type.kind === 'real' ? 2 ** 23 : 2 ** 52) };
}
