import { randomBelow } from '../../math/hash.ts';
import type { Datum } from '../../model/data-type.ts';
import { monotonicSet, type ValueSet } from '../../model/value-set.ts';
import { formatType } from '../../types/basic/define.ts';
import { problemAt } from '../config/config-error.ts';
import { calling } from '../config/user-code.ts';
import { cellOf } from '../spec/literals.ts';
import { sourceOf } from '../spec/plugin-sources.ts';
import type { ColumnSpec } from '../spec/specs.ts';

const SAMPLED_PAIRS = 32;

/** A search would miss rows if the values did not rise in the column's own type, so a sample is tried. */
export function pluginValues(column: ColumnSpec): ValueSet {
  const { type, settings } = column;
  const [source, options] = sourceOf(column);
  const problem = (text: string): Error => problemAt(settings.place, `The source ${settings.valuesFrom} ${text}.`);
  if (!('values' in source)) throw problem('has no set of values to draw from. Use a searchable one');
  const call = <T>(step: () => T): T => calling(settings.place, `The source ${settings.valuesFrom}`, step);
  const given = call(() => source.values(options));
  const { size } = given;
  if (!Number.isSafeInteger(size) || size < 0) throw problem(`has the size ${size}. It must be from 0 to 2^53 - 1`);
  function at(index: number): Datum {
    const value = cellOf(
      call(() => given.at(index)),
      type,
      settings.place,
    );
    if (value === null) throw problem(`has no value at ${index}. Correct the plugin`);
    return value;
  }
  const drawn = Array.from({ length: SAMPLED_PAIRS }, (_, draw) => randomBelow(0, draw, Math.max(1, size)));
  const indexes = [...new Set([0, size - 1, ...drawn].flatMap((index) => [index, index + 1]))]
    .filter((index) => index >= 0 && index < size)
    .sort((a, b) => a - b);
  const values = indexes.map(at);
  const fall = values.findIndex((value, rank) => rank > 0 && type.compare(values[rank - 1]!, value) >= 0);
  if (fall < 0) return monotonicSet(size, at);
  const pair = `from index ${indexes[fall - 1]} to ${indexes[fall]}`;
  throw problem(`does not rise ${pair}, as ${formatType(type)}. Change the column's type, or correct the plugin`);
}
