import { hash } from '../../math/hash.ts';
import { countWhile } from '../../math/search.ts';
import type { Distribution, Skew } from './distribution.ts';
import { evenDistribution } from './even.ts';

/** A run of indexes that shares its positions evenly. */
interface Piece {
  readonly index: number;
  readonly position: number;
  readonly even: Distribution;
  readonly most: number;
}

/** A piece is split until it holds no more than this share, and its halves are about equal. */
const LARGEST_SHARE = 1 / 256;
const BALANCED = 0.55;

/**
 * `shareBelow` rises from 0 at index 0 to 1 past the last. It is only read at the ends of pieces, and then clamped, so its
 * rounding errors cannot break the order. The pieces are found at the first use. O(log pieces).
 */
export function byShares(shareBelow: (index: number) => number, seed: number, isExact = false): Skew {
  return (size, values) => {
    let found: Piece[] | undefined;
    function split(low: number, high: number, from: number, to: number, into: Piece[]): Piece[] {
      const [start, end] = [Math.round(size * from), Math.round(size * to)];
      if (start === end) return into;
      const middle = low + Math.floor((high - low) / 2);
      if (middle > low) {
        const share = Math.max(from, Math.min(to, shareBelow(middle) || 0));
        const lean = (share - from) / (to - from) - (middle - low) / (high - low) + 0.5;
        const isSmall = to - from <= Math.max(LARGEST_SHARE, 1 / size);
        const isNoise = to - from < 1e-13;
        if (isExact || !isSmall || (!isNoise && Math.max(lean, 1 - lean) > BALANCED))
          return split(middle, high, share, to, split(low, middle, from, share, into));
      }
      const even = evenDistribution(end - start, high - low, hash(seed, low));
      into.push({ index: low, position: start, even, most: Math.ceil((end - start) / (high - low)) });
      return into;
    }
    function pieces(): Piece[] {
      found ??= split(0, values, 0, 1, []);
      return found;
    }
    let starts: Float64Array | undefined;
    /** Scans call this for each cell, so it searches a plain array, with no callback and no branch to guess. */
    function pieceAt(position: number): Piece {
      starts ??= Float64Array.from(pieces(), (piece) => piece.position);
      let low = 0;
      for (let left = starts.length; left > 1; left -= left >> 1) {
        low += Number(starts[low + (left >> 1)]! <= position) * (left >> 1);
      }
      return found![low]!;
    }
    return {
      size,
      indexAt(position) {
        const piece = pieceAt(position);
        return piece.index + piece.even.indexAt(position - piece.position);
      },
      countBelow(index) {
        const all = pieces();
        const piece = all[countWhile(all.length, (at) => all[at]!.index <= index) - 1];
        return piece ? piece.position + piece.even.countBelow(index - piece.index) : 0;
      },
      most: () => pieces().reduce((most, piece) => Math.max(most, piece.most), 0),
    };
  };
}

/** Each count is its share of the size, to within one. */
export function byWeights(weights: readonly number[], seed: number): Skew {
  const sums = [0];
  for (const weight of weights) sums.push(sums.at(-1)! + weight);
  return byShares((index) => sums[index]! / sums.at(-1)!, seed, true);
}

/** Gives `index` a share of the positions, and at least one. If it `isAdded`, the others' spread does not know of it. */
export function favouring(index: number, share: number, isAdded: boolean, others: Skew): Skew {
  return (size, values) => {
    const own = values > 1 ? Math.ceil(size * share) : size;
    const shift = Number(isAdded);
    const rest = others(size - own, values - shift);
    const start = (): number => rest.countBelow(index);
    let first: number | undefined;
    return {
      size,
      indexAt(position) {
        first ??= start();
        if (position < first) return rest.indexAt(position);
        return position < first + own ? index : rest.indexAt(position - own) + shift;
      },
      countBelow: (at) => (at <= index ? rest.countBelow(at) : rest.countBelow(at - shift) + own),
      most: () => own + rest.most(),
    };
  };
}

export function evenly(seed: number): Skew {
  return (size, values) =>
    Object.assign(evenDistribution(size, values, seed), { most: () => Math.ceil(size / values) });
}
