import { ceilMulDiv, floorMulDiv } from '../../../math/division.ts';
import { hash } from '../../../math/hash.ts';
import { compose, type Permutation } from '../../../math/permutation.ts';
import { countWhile } from '../../../math/search.ts';
import { shuffle } from '../../../math/shuffle.ts';
import type { Placement } from '../../columns/placement.ts';

/** The rows by their grandparents. `own` must draw from the positions of `above`. */
export function byAncestor(own: Placement, above: Placement): Placement {
  const [near, far] = [own.distribution, above.distribution];
  const size = near.countBelow(far.size);
  return {
    rows: own.rows,
    distribution: {
      size,
      indexAt: (position) => far.indexAt(near.indexAt(position)),
      countBelow: (index) => near.countBelow(far.countBelow(index)),
    },
    most: Math.min(size, own.most * above.most),
    fewest: own.fewest * above.fewest,
  };
}

/** One more than the highest index that a row draws. */
export const reachOf = ({ distribution }: Placement): number =>
  distribution.size === 0 ? 0 : distribution.indexAt(distribution.size - 1) + 1;

/** Every index below the highest has a row. */
export const hasNoGaps = (placement: Placement): boolean =>
  placement.fewest > 0 || (placement.most <= 1 && reachOf(placement) === placement.distribution.size);

/** The rows that draw `reach` or more hold NULL instead. */
export function cutAt(placement: Placement, reach: number): Placement {
  const { rows, distribution, most } = placement;
  const size = distribution.countBelow(reach);
  if (size === distribution.size) return placement;
  const countBelow = (index: number): number => Math.min(size, distribution.countBelow(index));
  return { rows, distribution: { size, indexAt: (at) => distribution.indexAt(at), countBelow }, most, fewest: 0 };
}

/** Keeps an even sample of the rows, in their order. The others hold NULL. */
export function thinned(placement: Placement, kept: number): Placement {
  const { rows, distribution, most } = placement;
  const { size } = distribution;
  if (kept >= size) return placement;
  const keptBelow = (position: number): number => floorMulDiv(position, kept, size);
  const keptFirst: Permutation = {
    size,
    at: (rank) => (rank < kept ? ceilMulDiv(rank + 1, size, kept) - 1 : floorMulDiv(rank - kept, size, size - kept)),
    indexOf(position: number): number {
      const below = keptBelow(position);
      return keptBelow(position + 1) > below ? below : kept + (position - below);
    },
  };
  return {
    rows: compose(keptFirst, rows),
    distribution: {
      size: kept,
      indexAt: (position) => distribution.indexAt(keptFirst.at(position)),
      countBelow: (index) => keptBelow(distribution.countBelow(index)),
    },
    most,
    fewest: 0,
  };
}

/** How the rows of one owner share its targets: `order` sorts them by target, and `below` counts those of earlier ones. */
interface Share {
  readonly order: Permutation;
  below(target: number): number;
}

export type Sharing = 'uneven' | 'even' | 'in turn';

/** The busiest target has this many times the mean, and the idlest a fifth of it. */
const PEAK = 1.8;

const SHARES: Readonly<Record<Sharing, (rows: number, targets: number, seed: number) => Share>> = {
  even: (rows, targets, seed) => ({ order: shuffle(rows, seed), below: (at) => ceilMulDiv(at, rows, targets) }),
  uneven(rows, targets, seed) {
    if (rows <= targets || rows > 2 ** 40) return SHARES.even(rows, targets, seed);
    const below = (at: number): number => Math.floor(rows * (at / targets) * (PEAK - (PEAK - 1) * (at / targets)));
    return { order: shuffle(rows, seed), below: (at) => (at < targets ? below(at) : rows) };
  },
  /** Neighbouring rows take different targets, so a key on the row's parent and the target holds. */
  'in turn'(rows, targets) {
    const [rounds, left] = [Math.floor(rows / targets), rows % targets];
    const below = (at: number): number => at * rounds + Math.min(at, left);
    function at(place: number): number {
      const longer = left * (rounds + 1);
      const target = place < longer ? Math.floor(place / (rounds + 1)) : left + Math.floor((place - longer) / rounds);
      return (place - below(target)) * targets + target;
    }
    const indexOf = (offset: number): number => below(offset % targets) + Math.floor(offset / targets);
    return { order: { size: rows, at, indexOf }, below };
  },
};

/**
 * Each row draws one of the targets that have its own owner. Both placements are by owner, and every owner with rows
 * must have a target. The result draws from the positions of `targets`. O(log size).
 */
export function withinOwner(own: Placement, targets: Placement, sharing: Sharing, seed: number): Placement {
  const [rows, theirs] = [own.distribution, targets.distribution];
  let last: (Share & { owner: number; start: number; first: number; count: number }) | undefined;
  function runOf(owner: number): NonNullable<typeof last> {
    if (last?.owner === owner) return last;
    const [start, first] = [rows.countBelow(owner), theirs.countBelow(owner)];
    const count = theirs.countBelow(owner + 1) - first;
    last = {
      ...SHARES[sharing](rows.countBelow(owner + 1) - start, count, hash(seed, owner)),
      owner,
      start,
      first,
      count,
    };
    return last;
  }
  const byTarget: Permutation = {
    size: rows.size,
    at(position: number): number {
      const { start, order } = runOf(rows.indexAt(position));
      return start + order.at(position - start);
    },
    indexOf(position: number): number {
      const { start, order } = runOf(rows.indexAt(position));
      return start + order.indexOf(position - start);
    },
  };
  function indexAt(position: number): number {
    const { start, first, count, below } = runOf(rows.indexAt(position));
    return first + countWhile(count - 1, (target) => below(target + 1) <= position - start);
  }
  function countBelow(index: number): number {
    if (index >= theirs.size) return rows.size;
    const { start, first, below } = runOf(theirs.indexAt(index));
    return start + below(index - first);
  }
  const even = Math.ceil(own.most / Math.max(1, targets.fewest));
  return {
    rows: compose(byTarget, own.rows),
    distribution: { size: rows.size, indexAt, countBelow },
    most: Math.min(own.most, sharing === 'uneven' ? 2 * even + 1 : even),
    fewest: 0,
  };
}
