import { bundle, bundleAtResource } from '../bundles/bundles.ts';
import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { Numeral } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { arraysOf } from '../defaults/arrays.ts';
import { DatabaseError } from '../errors.ts';
import { PatternError } from '../patterns/pattern.ts';
import { cellOf } from '../schema/literals.ts';
import { isInteger } from '../schema/prepare-parents.ts';
import type { ColumnSpec } from '../schema/specs.ts';
import type { DataType, Datum, Int } from '../types/data-type.ts';
import { spellType } from '../types/define.ts';
import { converted } from '../value-sets/converted.ts';
import { listSet } from '../value-sets/list.ts';
import { patternSet } from '../value-sets/pattern.ts';
import { rangeSet } from '../value-sets/range.ts';
import { mapSet, type ValueSet } from '../value-sets/value-set.ts';

const SECOND = 1_000_000n;
const SAMPLES = 16;

/** Turns the failure of a pattern or of a conversion into a problem with the key that caused it. */
export function blaming<T>(place: Place, type: DataType, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof PatternError) throw problemAt(place, `The pattern ${show(place.value)} ${error.message}.`);
    if (!(error instanceof DatabaseError)) throw error;
    const cause = `${place.key} gives a value that is no ${spellType(type)}: ${error.message}`;
    throw problemAt(place, `${cause}. Change ${place.key} or the type.`);
  }
}

/** Computes both ends of a set and some values between, so that one which does not convert fails at start. */
export function tried(values: ValueSet): ValueSet {
  for (let i = 0; i <= SAMPLES && values.size > 0; i++) values.at(Math.floor((i / SAMPLES) * (values.size - 1)));
  return values;
}

/** The whole numbers from `first` on, as values of any type that can spell them. */
export function wholeNumbers(first: bigint, count: bigint, type: DataType, seed: number): ValueSet {
  const numbers = rangeSet(first, count, 1, seed);
  const convert = (n: Datum): Datum => type.fit(type.parse(String(n)));
  const last = first + count - 1n;
  if (count > 0n) for (const end of [first, last]) convert(end);
  if (isInteger(type)) return numbers;
  const within = (limit: number): boolean => first >= -limit && last <= limit;
  const exact = { numeric: (type.scale ?? 0) >= 0, double: within(2 ** 53), real: within(2 ** 24), jsonb: true };
  if (Reflect.get(exact, type.kind) === true) return mapSet(numbers, convert);
  const values = converted(numbers, convert, type);
  if (values.sorted || !['text', 'varchar', 'char', 'citext'].includes(type.kind)) return values;
  const guessIndex = (text: Datum): number =>
    (/^-?\d+ *$/.test(`${text}`) ? numbers.countBelow?.(BigInt(text), false) : -1) ?? -1;
  return { ...values, distinct: true, ...(numbers.countBelow && { guessIndex }) };
}

function wholeNumberIn(literal: unknown): bigint | undefined {
  const bound = literal instanceof Numeral ? literal.value : literal;
  const isWhole = typeof bound === 'bigint' || Number.isInteger(bound) || /^[-+]?\d+$/.test(String(bound));
  return isWhole ? BigInt(bound as Int | string) : undefined;
}

function rangeValues(bounds: readonly unknown[], type: DataType, place: Place, seed: number): ValueSet {
  const unit = type.kind === 'date' ? 1n : type.kind.startsWith('time') ? SECOND : undefined;
  const [first = 0n, last = 0n] = bounds.map((bound) => {
    const whole = wholeNumberIn(bound);
    if (whole !== undefined) return whole * (unit ?? 1n);
    const moment = unit && wholeNumberIn(cellOf(bound, type, place));
    if (moment !== undefined) return moment;
    const written = show(bound instanceof Numeral ? bound.value : bound);
    throw problemAt(place, `valuesRange takes whole numbers or dates, not ${written}. Example: valuesRange: [1, 100]`);
  });
  if (first > last) throw problemAt(place, 'valuesRange runs backwards. Put the lower bound first.');
  if (!unit) return wholeNumbers(first, last - first + 1n, type, seed);
  const moments = rangeSet(first, (last - first) / unit + 1n, unit, seed);
  for (const end of [moments.at(0), moments.at(moments.size - 1)] as Int[]) {
    if (type.kind === 'time' && (end < 0 || end > 86_400n * SECOND)) {
      throw problemAt(place, 'For a time, valuesRange counts seconds of the day. Keep it within [0, 86400].');
    }
    if (type.fit(type.parse(type.format(end))) !== end) throw problemAt(place, 'Give valuesRange in whole seconds.');
  }
  return moments;
}

function listedValues(listed: readonly unknown[], type: DataType, place: Place): ValueSet {
  const cells = listed.map((literal, i) => cellOf(literal, type, Array.isArray(place.value) ? place.at(i) : place));
  const values = cells.filter((cell) => cell !== null);
  return listSet(values, type);
}

function resourceBundle(path: string, place: Place): readonly string[] {
  const name = bundleAtResource(path);
  if (name) return bundle(name);
  throw problemAt(place, `Only loadConfig reads files such as '${path}'. Load the config with it, or list the values.`);
}

/** The values that a column's keys list or describe, and what errors call them. For an array they may be its members. */
export function statedValues(
  { settings, type: own }: ColumnSpec,
  seed: number,
): { values: ValueSet; name: string } | undefined {
  const { values, valuesBundle, valuesResource, valuesRange, valuesPattern } = settings;
  const key = (['values', 'valuesBundle', 'valuesResource', 'valuesRange', 'valuesPattern'] as const).find(
    (name) => settings[name] !== undefined,
  );
  if (!key) return undefined;
  const place = settings.place.at(key);
  const listsArrays = values?.some((value) => Array.isArray(value) || (typeof value === 'string' && value[0] === '{'));
  const type = own.element && !listsArrays ? own.element : own;
  const set = blaming(place, type, () => {
    if (valuesRange) return rangeValues(valuesRange, type, place, seed);
    if (valuesPattern !== undefined) return tried(patternSet(valuesPattern, type, seed));
    return listedValues(
      values ?? (valuesBundle ? bundle(valuesBundle) : resourceBundle(valuesResource!, place)),
      type,
      place,
    );
  });
  const name = valuesPattern === undefined ? `its ${values ? 'list' : key}` : `'${valuesPattern}'`;
  return { values: type === own ? set : arraysOf(set, seed), name };
}
