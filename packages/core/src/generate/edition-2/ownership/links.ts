import { compose, type Permutation } from '../../../math/permutation.ts';
import { countWhile } from '../../../math/search.ts';
import type { Matches } from '../../../model/column-source.ts';
import type { ParentLink } from '../../columns/linked-source.ts';
import { lazyMatches, NO_MATCHES } from '../../columns/matches.ts';
import { indexOfRow, type Placement } from '../../columns/placement.ts';

/** From a row to its parent's parent. */
export function chained(near: ParentLink, far: ParentLink): ParentLink {
  return {
    size: near.size,
    parentOf(row: number): number {
      const between = near.parentOf(row);
      return between < 0 ? -1 : far.parentOf(between);
    },
    childrenOf(parent: number): Matches {
      const between = far.childrenOf(parent);
      return lazyMatches((between.estimate * near.size) / Math.max(1, far.size), function* () {
        for (const row of between.rows) yield* near.childrenOf(row).rows;
      });
    },
  };
}

/**
 * A table's rows refer to each other within one parent. Of every `span` siblings, the first `members` are a family, and
 * refer to the one among them that is lowest by `ageOf`.
 */
export function amongSiblings(
  { rows, distribution }: Placement,
  [members, span]: readonly [number, number],
  ageOf: (position: number) => number,
): ParentLink {
  function familyOf(row: number): number[] {
    const position = rows.indexOf(row);
    if (position >= distribution.size) return [];
    const parent = distribution.indexAt(position);
    const place = (position - distribution.countBelow(parent)) % span;
    const start = position - place;
    const length = place < members ? Math.min(members, distribution.countBelow(parent + 1) - start) : 0;
    const positions = Array.from({ length }, (_, at) => start + at);
    return positions.sort((a, b) => ageOf(a) - ageOf(b)).map((at) => rows.at(at));
  }
  return {
    size: rows.size,
    parentOf(row: number): number {
      const [head = row] = familyOf(row);
      return head === row ? -1 : head;
    },
    childrenOf(parent: number): Matches {
      const [head, ...others] = familyOf(parent);
      return head === parent ? { estimate: others.length, rows: others } : NO_MATCHES;
    },
  };
}

/**
 * The same choices, with the parents in the order `wanted` in place of `given`. A cell costs what it did. The first
 * search costs O(parents), and keeps a number for each.
 */
export function byOtherOrder(placement: Placement, given: Permutation, wanted: Permutation): Placement {
  const { distribution, most } = placement;
  const firstOf = (index: number): number => distribution.countBelow(given.indexOf(wanted.at(index)));
  let sums: Float64Array | undefined;
  function starts(): Float64Array {
    if (sums) return sums;
    const counts = new Float64Array(wanted.size + 1);
    for (let [index, below] = [0, 0]; below < distribution.size; index++) {
      const next = distribution.countBelow(index + 1);
      counts[wanted.indexOf(given.at(index)) + 1] = next - below;
      below = next;
    }
    for (let index = 0; index < wanted.size; index++) counts[index + 1]! += counts[index]!;
    sums = counts;
    return sums;
  }
  function indexAt(position: number): number {
    const all = starts();
    return countWhile(wanted.size, (index) => all[index + 1]! <= position);
  }
  const regrouped: Permutation = {
    size: distribution.size,
    at(position: number): number {
      const index = indexAt(position);
      return firstOf(index) + (position - starts()[index]!);
    },
    indexOf(position: number): number {
      const index = distribution.indexAt(position);
      return starts()[wanted.indexOf(given.at(index))]! + (position - distribution.countBelow(index));
    },
  };
  return {
    rows: compose(regrouped, placement.rows),
    distribution: { size: distribution.size, indexAt, countBelow: (index) => starts()[index] ?? distribution.size },
    most,
    fewest: 0,
    indexOfRow(row: number): number {
      const index = indexOfRow(placement, row);
      return index < 0 ? -1 : wanted.indexOf(given.at(index));
    },
  };
}
