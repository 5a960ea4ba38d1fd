import { randomBelow } from '../../math/hash.ts';
import type { Permutation } from '../../math/permutation.ts';
import type { ColumnOrder, ColumnSource, Matches } from '../../model/column-source.ts';
import type { DataType, Datum, Value } from '../../model/data-type.ts';
import { filterMatches, finderOf, lazyMatches, matchesBetween, NO_MATCHES } from './matches.ts';
import { rowsOfIndex } from './placed-source.ts';
import { indexOfRow, type Placement } from './placement.ts';

/** Which parent row each row of a table refers to. */
export interface ParentLink {
  /** The count of referring rows. */
  readonly size: number;
  /** -1 for none. */
  parentOf(row: number): number;
  childrenOf(parent: number): Matches;
}

/** Rows draw from the first `count` of `parents`. */
export function placedLink(placement: Placement, parents: Permutation, count: number): ParentLink {
  return {
    size: placement.rows.size,
    parentOf(row: number): number {
      const index = indexOfRow(placement, row);
      return index < 0 ? -1 : parents.at(index);
    },
    childrenOf(parent: number): Matches {
      const index = parents.indexOf(parent);
      return index < count ? rowsOfIndex(placement, index) : NO_MATCHES;
    },
  };
}

/**
 * Each row takes a parent with its own value in one column, its scope, such as its tenant. The rows of a scope take
 * its parents in turn, so neighbouring positions get different ones. O(log size).
 */
export function scopedLink(size: number, own: ColumnOrder, theirs: ColumnOrder, seed: number): ParentLink {
  function scopeOf(value: Datum): { start: number; first: number; count: number; turn: number } {
    const first = theirs.lowerBound(value);
    const count = theirs.upperBound(value) - first;
    return { start: own.lowerBound(value), first, count, turn: randomBelow(seed, first, count) };
  }
  return {
    size,
    parentOf(row: number): number {
      const position = own.positionOf(row);
      if (position >= own.filled) return -1;
      const { start, first, count, turn } = scopeOf(own.valueAt(position));
      const offset = ((position - start) % count) - turn;
      return theirs.rowAt(first + (offset < 0 ? offset + count : offset));
    },
    childrenOf(parent: number): Matches {
      const position = theirs.positionOf(parent);
      if (position >= theirs.filled) return NO_MATCHES;
      const value = theirs.valueAt(position);
      const { start, first, count, turn } = scopeOf(value);
      const offset = position - first - count + turn;
      return matchesBetween(
        (at) => own.rowAt(at),
        start + (offset < 0 ? offset + count : offset),
        own.upperBound(value),
        count,
      );
    },
  };
}

/** A tree within each scope. Its root has no parent, or if it must have one, is its own. */
export function scopedTreeLink(size: number, scope: ColumnOrder, rootsAreNull: boolean, branching: number): ParentLink {
  const skipped = rootsAreNull ? 1 : 0;
  return {
    size,
    parentOf(row: number): number {
      const position = scope.positionOf(row);
      if (position >= scope.filled) return -1;
      const start = scope.lowerBound(scope.valueAt(position));
      return position - start < skipped
        ? -1
        : scope.rowAt(start + Math.floor((position - start - skipped) / branching));
    },
    childrenOf(parent: number): Matches {
      const position = scope.positionOf(parent);
      if (position >= scope.filled) return NO_MATCHES;
      const value = scope.valueAt(position);
      const start = scope.lowerBound(value);
      const first = start + skipped + (position - start) * branching;
      return matchesBetween((at) => scope.rowAt(at), first, Math.min(first + branching, scope.upperBound(value)));
    },
  };
}

/** Shows a column of each row's parent. It can be looked up if that column can. */
export function linkedSource(
  link: ParentLink,
  target: ColumnSource,
  parentCount: number,
  type: DataType,
): ColumnSource {
  function at(row: number): Value {
    const parent = link.parentOf(row);
    return parent < 0 ? null : target.at(parent);
  }
  const findParents = finderOf(target);
  if (!findParents) return { at };
  function find(value: Datum): Matches {
    const parents = findParents!(value);
    if (parents.estimate > link.size) {
      const holds = (cell: Value): boolean => cell !== null && type.compare(cell, value) === 0;
      return filterMatches(matchesBetween(Number, 0, link.size), (row) => holds(at(row)));
    }
    return lazyMatches(parents.estimate * Math.max(1, link.size / Math.max(1, parentCount)), function* () {
      for (const parent of parents.rows) yield* link.childrenOf(parent).rows;
    });
  }
  return { at, find };
}
