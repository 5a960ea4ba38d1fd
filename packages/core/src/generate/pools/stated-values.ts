import { DatabaseError } from '../../errors.ts';
import { randomBelow } from '../../math/hash.ts';
import type { DataType, Datum } from '../../model/data-type.ts';
import { mapSet, type ValueSet } from '../../model/value-set.ts';
import { formatType } from '../../types/basic/define.ts';
import { isInteger, isNumber } from '../../types/classes.ts';
import { types } from '../../types/types.ts';
import { problemAt } from '../config/config-error.ts';
import type { Place } from '../config/place.ts';
import { wholeIn } from '../config/scalars.ts';
import { show } from '../config/shape.ts';
import { arraysOf } from '../fallback-values/arrays.ts';
import { PatternError } from '../patterns/pattern.ts';
import { listedBy } from '../spec/listed.ts';
import { cellOf } from '../spec/literals.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { converted } from '../value-sets/converted.ts';
import { listSet } from '../value-sets/list.ts';
import { patternSet } from '../value-sets/pattern.ts';
import { rangeSet } from '../value-sets/range.ts';
import { decimalRange } from './number-ranges.ts';
import { pluginValues } from './plugin-values.ts';
import { durationRange, type RangeRequest, timestampRange } from './time-ranges.ts';

const SAMPLES = 256;

/** Turns the failure of a pattern or of a conversion into a problem with the key that caused it. */
export function blaming<T>(place: Place, type: DataType, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (error instanceof PatternError) throw problemAt(place, `The pattern ${show(place.value)} ${error.message}.`);
    if (!(error instanceof DatabaseError)) throw error;
    const cause = `${place.key} gives a value that is no ${formatType(type)}: ${error.message}`;
    throw problemAt(place, `${cause}. Change ${place.key} or the type.`);
  }
}

/** A value that does not convert fails at start if it is at either end or in a sample, and else when it is read. */
function converting(values: ValueSet, place: Place, type: DataType): ValueSet {
  if (type.kind === 'text' || type.kind === 'varchar' || values.size === 0) return values;
  const checked = { ...values, at: (index: number) => blaming(place, type, () => values.at(index)) };
  for (const end of [0, values.size - 1]) checked.at(end);
  const samples = isInteger(type) || type.kind === 'numeric' ? 0 : SAMPLES;
  for (let i = 0; i < samples; i++) checked.at(randomBelow(0, i, values.size));
  return checked;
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
  const countsSeconds = type.kind === 'interval' && convert(1) === types.interval.parse('1');
  if (countsSeconds || Reflect.get(exact, type.kind) === true) return mapSet(numbers, convert);
  const values = converted(numbers, convert, type);
  if (values.sorted || !['text', 'varchar', 'char', 'citext'].includes(type.kind)) return values;
  const guessIndex = (text: Datum): number =>
    (/^-?\d+ *$/.test(`${text}`) ? numbers.countBelow?.(BigInt(text), false) : -1) ?? -1;
  return { ...values, distinct: true, ...(numbers.countBelow && { guessIndex }) };
}

function rangeValues(request: RangeRequest): ValueSet {
  const { bounds, step, type, place, seed } = request;
  if (type.name === 'time with time zone') {
    return mapSet(timestampRange({ ...request, type: types.time }), (time) =>
      type.parse(`${types.time.format(time as number)}+00`),
    );
  }
  if (type.kind === 'date' || type.kind.startsWith('time')) return timestampRange(request);
  const [first, last] = bounds.map(wholeIn);
  if (first !== undefined && last !== undefined && step === undefined) {
    if (first > last) throw problemAt(place, 'valuesRange runs backwards. Put the lower bound first.');
    return wholeNumbers(first, last - first + 1n, type, seed);
  }
  return type.kind === 'interval' ? durationRange(request) : decimalRange(bounds, step, type, place, seed);
}

export const truthsOf = (type: DataType): unknown[] => (isNumber(type) ? [0, 1] : [false, true]);

function listedValues(listed: readonly unknown[], type: DataType, place: Place): ValueSet {
  const cells = listed.map((literal, i) => cellOf(literal, type, Array.isArray(place.value) ? place.at(i) : place));
  const values = cells.filter((cell) => cell !== null);
  return listSet(values, type);
}

/** The values that a column's keys list or describe, and what errors call them. For an array they may be its members. */
export function statedValues(column: ColumnSpec, seed: number): { values: ValueSet; name: string } | undefined {
  const { settings, type: own, table } = column;
  if (settings.valuesFrom) return { values: pluginValues(column), name: `the source ${settings.valuesFrom}` };
  const { values, valuesRange, valuesPattern } = settings;
  const key = (['values', 'valuesBundle', 'valuesResource', 'valuesRange', 'valuesPattern'] as const).find(
    (name) => settings[name] !== undefined,
  );
  if (settings.probability !== undefined) {
    const place = settings.place.at('probability');
    return { values: listedValues(truthsOf(own), own, place), name: 'its probability' };
  }
  if (!key) return undefined;
  const place = settings.place.at(key);
  const listsArrays = values?.some((value) => Array.isArray(value) || (typeof value === 'string' && value[0] === '{'));
  const type = own.element && !listsArrays ? own.element : own;
  const set = blaming(place, type, () => {
    if (valuesRange)
      return rangeValues({ bounds: valuesRange, step: settings.step, type, place, seed, now: table.now });
    if (valuesPattern !== undefined) return converting(patternSet(valuesPattern, type, seed), place, type);
    return listedValues(listedBy(settings)!, type, place);
  });
  const name = valuesPattern === undefined ? `its ${values ? 'list' : key}` : `'${valuesPattern}'`;
  return { values: type === own ? set : arraysOf(set, seed), name };
}
