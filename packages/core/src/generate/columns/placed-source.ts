import type { Permutation } from '../../math/permutation.ts';
import { countWhile } from '../../math/search.ts';
import type { ColumnOrder, ColumnSource, Matches } from '../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import type { Distribution } from '../distributions/distribution.ts';
import { matchesBetween, NO_MATCHES } from './matches.ts';
import { indexOfRow, type Placement } from './placement.ts';

class PlacedOrder implements ColumnOrder {
  readonly filled: number;
  private readonly rows: Permutation;
  private readonly distribution: Distribution;
  private readonly values: ValueSet;
  private readonly compare: (a: Datum, b: Datum) => number;

  constructor({ rows, distribution }: Placement, values: ValueSet, type: DataType) {
    this.filled = distribution.size;
    this.rows = rows;
    this.distribution = distribution;
    this.values = values;
    this.compare = type.compare;
  }

  rowAt(position: number): number {
    return this.rows.at(position);
  }

  positionOf(row: number): number {
    return this.rows.indexOf(row);
  }

  valueAt(position: number): Datum {
    return this.values.at(this.distribution.indexAt(position));
  }

  lowerBound(value: Datum): number {
    return this.countBelow(value, false);
  }

  upperBound(value: Datum): number {
    return this.countBelow(value, true);
  }

  /** Searches the values or the positions, whichever are fewer. */
  private countBelow(value: Datum, inclusive: boolean): number {
    const { values, distribution, compare, filled } = this;
    if (filled === 0) return 0;
    if (values.countBelow) return distribution.countBelow(values.countBelow(value, inclusive));
    const limit = inclusive ? 1 : 0;
    const isBelow = (other: Datum): boolean => Math.sign(compare(other, value)) < limit;
    if (filled < values.size) return countWhile(filled, (position) => isBelow(this.valueAt(position)));
    return distribution.countBelow(countWhile(values.size, (index) => isBelow(values.at(index))));
  }
}

export function isSortable(values: ValueSet, type: DataType): boolean {
  return values.sorted && type.ordering !== 'none';
}

/** The rows that draw one index. */
export function rowsOfIndex({ rows, distribution }: Placement, index: number): Matches {
  return matchesBetween(
    (position) => rows.at(position),
    distribution.countBelow(index),
    distribution.countBelow(index + 1),
  );
}

/** A column as three invertible steps: row ⇄ position ⇄ index ⇄ value. */
export function placedSource(placement: Placement, values: ValueSet, type: DataType): ColumnSource {
  function at(row: number): Value {
    const index = indexOfRow(placement, row);
    return index < 0 ? null : values.at(index);
  }
  function find(value: Datum): Matches {
    const index = values.guessIndex!(value);
    const isHeld = Number.isInteger(index) && index >= 0 && index < values.size;
    return isHeld && type.compare(values.at(index), value) === 0 ? rowsOfIndex(placement, index) : NO_MATCHES;
  }
  if (isSortable(values, type)) return { at, order: new PlacedOrder(placement, values, type) };
  return values.guessIndex && type.ordering !== 'none' ? { at, find } : { at };
}
