import type { DataType } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { isDated, isNumber } from '../../types/classes.ts';
import { MICROS_PER_DAY } from '../../types/time/calendar.ts';
import { problemAt } from '../config/config-error.ts';
import type { Skew } from '../distributions/distribution.ts';
import { byShares, byWeights } from '../distributions/piecewise.ts';
import { unevenly } from '../distributions/uneven.ts';
import { listedBy } from '../spec/listed.ts';
import { cellOf } from '../spec/literals.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import { rankIn } from '../value-sets/slices.ts';
import { type Cdf, cdfOf, type NumberRange, quantileOf } from './cdfs.ts';
import { truthsOf } from './stated-values.ts';

/** Weights for values in the order in which they were written, as weights for the sorted set. */
function weighted(column: ColumnSpec, values: ValueSet, listed: readonly unknown[], weights: readonly number[]): Skew {
  const { type, seed, settings } = column;
  if (weights.length !== listed.length) {
    throw problemAt(
      settings.place,
      `There are ${weights.length} weights for ${listed.length} values. Give one for each.`,
    );
  }
  const sorted = new Array<number>(values.size).fill(0);
  for (const [at, literal] of listed.entries()) {
    const cell = cellOf(literal, type, settings.place);
    const index = cell === null ? values.size : rankIn(values, cell, type);
    if (index < values.size && type.compare(values.at(index), cell!) === 0) sorted[index]! += weights[at]!;
  }
  if (sorted.some((weight) => weight > 0)) return byWeights(sorted, seed);
  throw problemAt(
    settings.place,
    'No value has a share above 0. Raise a weight, or move the distribution into the range of the values.',
  );
}

/** Where each index lies on a distribution's axis: at its number, its days from the first, or else its place from 1. */
function axisOf(values: ValueSet, type: DataType, byRank: boolean): (index: number) => number {
  if (byRank || !(isNumber(type) || isDated(type) || type.kind === 'time')) return (index) => index + 1;
  const origin = isDated(type) ? Number(values.at(0)) : 0;
  const unit = type.kind === 'time' ? MICROS_PER_DAY / 24 : type.kind.startsWith('timestamp') ? MICROS_PER_DAY : 1;
  return (index) => (Number(values.at(index)) - origin) / unit;
}

/** Each value takes the share between the midpoints to its neighbours. */
function sharesBelow(column: ColumnSpec, count: number, axis: (index: number) => number): (index: number) => number {
  const given = column.settings.distribution!;
  const [first, last] = [axis(0), axis(count - 1)];
  const { cdf } = cdfOf(given, [first, last]);
  const [low, high] = [cdf(first - (axis(1) - first) / 2), cdf(last + (last - axis(count - 2)) / 2)];
  if (high - low > 1e-12)
    return (index) =>
      index <= 0 ? 0 : index >= count ? 1 : (cdf((axis(index - 1) + axis(index)) / 2) - low) / (high - low);
  if (column.unguessed && !column.unguessed.distribution) return (index) => index / count;
  throw problemAt(
    given.place,
    `The distribution puts nothing between ${first} and ${last}. Move it there, or widen the values.`,
  );
}

/** How a column's keys spread its rows over its values, unless evenly. */
export function skewOf(column: ColumnSpec, values: ValueSet): Skew | undefined {
  const { settings, type, seed } = column;
  const { probability, weights, distribution, place } = settings;
  if (probability === undefined && !weights && !distribution) return undefined;
  if (probability !== undefined) return weighted(column, values, truthsOf(type), [1 - probability, probability]);
  const listed = type.element
    ? undefined
    : (listedBy(settings) ?? (settings.valuesRange || settings.valuesPattern ? undefined : type.labels));
  if (weights) {
    if (listed) return weighted(column, values, listed, weights);
    throw problemAt(place, 'weights needs a list of single values. Example: values: [new, paid], weights: [1, 3]');
  }
  if (values.size < 2 || distribution!.kind === 'uniform') return undefined;
  const byRank = distribution!.kind === 'zipf';
  if (!listed || (isNumber(type) && !byRank))
    return byShares(sharesBelow(column, values.size, axisOf(values, type, byRank)), seed);
  const below = sharesBelow(column, listed.length, (index) => index + 1);
  return weighted(
    column,
    values,
    listed,
    listed.map((_, at) => Math.max(0, below(at + 1) - below(at))),
  );
}

/** On a reference, `zipf` and a cdf run over the parents in the order of their keys. Any other kind is that of each one's count. */
export function childrenSkew(column: ColumnSpec): Skew | undefined {
  const { settings, seed } = column;
  const given = settings.distribution!;
  if (given.kind === 'uniform') return undefined;
  return (size, parents) => {
    if (parents < 2) return byWeights([1], seed)(size, parents);
    if (given.kind === 'zipf' || !given.kind)
      return byShares(
        sharesBelow(column, parents, (index) => index + 1),
        seed,
      )(size, parents);
    const span: NumberRange = [0, (2 * size) / parents];
    const law: Cdf = cdfOf(given, span);
    // No weight is quite 0, so that a block always has some.
    return unevenly((quantile) => Math.max(1e-9, quantileOf(law, quantile)), seed)(size, parents);
  };
}
