import { floorMulDiv } from '../../../math/division.ts';
import { Feistel } from '../../../math/feistel.ts';
import { hash } from '../../../math/hash.ts';
import type { Permutation } from '../../../math/permutation.ts';
import type { Distribution, Skew } from '../../distributions/distribution.ts';

/**
 * Positions in `count` blocks of one width, and an odd one in their middle. A large table that is grouped by owner must
 * mix its owners over time. If it moves each row only to the same place in another block, and every block has the same
 * counts of children at each place, then the children of the first n rows are as many in either order. So the children
 * can be grouped by owner and sorted by time, both in O(1).
 */
export interface Blocks {
  readonly count: number;
  readonly width: number;
  readonly oddWidth: number;
}

/** The odd block has the number `count`. */
function locate({ count, width, oddWidth }: Blocks, position: number): [block: number, place: number] {
  const oddStart = Math.floor(count / 2) * width;
  if (position >= oddStart && position < oddStart + oddWidth) return [count, position - oddStart];
  const regular = position < oddStart ? position : position - oddWidth;
  return [Math.floor(regular / width), regular % width];
}

function startOf({ count, width, oddWidth }: Blocks, block: number): number {
  const half = Math.floor(count / 2);
  return block === count ? half * width : block * width + (block >= half ? oddWidth : 0);
}

export function blocksOf(size: number): Blocks {
  const width = Math.max(1, Math.floor(Math.sqrt(size)) - 1);
  return { count: width, width, oddWidth: size - width * width };
}

/** The blocks of the children of rows that stand in `parents`. */
export function blocksBelow({ count, width, oddWidth }: Blocks, size: number): Blocks {
  const own = floorMulDiv(size, width, count * width + oddWidth);
  return { count, width: own, oddWidth: size - count * own };
}

/** Mixes the positions, and leaves each at its place in a block. */
export function mixAcross(blocks: Blocks, seed: number): Permutation {
  const mixed = new Feistel(blocks.count, seed, 4);
  const moving = (way: 'at' | 'indexOf') => (position: number) => {
    const [block, place] = locate(blocks, position);
    return block === blocks.count ? position : startOf(blocks, mixed[way](block, hash(seed, place))) + place;
  };
  return { size: blocks.count * blocks.width + blocks.oddWidth, at: moving('at'), indexOf: moving('indexOf') };
}

/** Spreads children as `skew` does, but alike in every block of the parents. */
export function alikeInEach(parents: Blocks, skew: Skew): Skew {
  return (size, count) => {
    const own = blocksBelow(parents, size);
    const [usual, odd] = [skew(own.width, parents.width), skew(own.oddWidth, parents.oddWidth)];
    const within = (block: number): Distribution => (block === parents.count ? odd : usual);
    return {
      size,
      indexAt(position: number): number {
        const [block, place] = locate(own, position);
        return startOf(parents, block) + within(block).indexAt(place);
      },
      countBelow(index: number): number {
        if (index >= count) return size;
        const [block, place] = locate(parents, index);
        return startOf(own, block) + within(block).countBelow(place);
      },
      fewest: Math.min(usual.fewest ?? 0, odd.fewest ?? 0),
      most: () => Math.max(usual.most(), odd.most()),
    };
  };
}

/** The children in the order that `parents` gives their parents. `children` must be alike in each of its blocks. */
export function alongParents(children: Distribution, parents: Permutation): Permutation {
  const moving = (way: 'at' | 'indexOf') => (position: number) => {
    const parent = children.indexAt(position);
    return children.countBelow(parents[way](parent)) + (position - children.countBelow(parent));
  };
  return { size: children.size, at: moving('at'), indexOf: moving('indexOf') };
}
