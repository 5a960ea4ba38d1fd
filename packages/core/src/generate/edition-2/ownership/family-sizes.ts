import { ceilMulDiv } from '../../../math/division.ts';
import { countWhile } from '../../../math/search.ts';
import type { Skew } from '../../distributions/distribution.ts';

/** Past this, a float no longer holds a position and its fraction. */
const EXACT_SIZE = 2 ** 40;

/** The last index whose first position is not past `position`, searched outward from `guess`. O(log distance). */
function indexNear(guess: number, position: number, countBelow: (index: number) => number): number {
  let [low, reach] = [guess, 16];
  for (; countBelow(low) > position; reach *= 4) low = Math.max(0, low - reach);
  for (; countBelow(low + reach) <= position; reach *= 4) low += reach;
  return low + countWhile(reach - 1, (offset) => countBelow(low + offset + 1) <= position);
}

/**
 * Gives each parent a count of children within `bounds`, as far as the mean, which they are told, allows. Above the least,
 * the counts follow `skew`, flattened as far as the most requires.
 */
export function familySizes(bounds: (mean: number) => readonly [least: number, most: number], skew: Skew): Skew {
  return (size, parents) => {
    const [wanted, most] = bounds(size / parents);
    const least = Math.min(wanted, Math.floor(size / parents));
    const rest = size - least * parents;
    const mean = rest / parents;
    const uneven = rest > 0 && size < EXACT_SIZE ? skew(rest, parents) : undefined;
    const peak = uneven?.most() ?? 0;
    const room = most - least - mean;
    const weight = !uneven || room <= 0 ? 0 : peak <= most - least ? 1 : (0.999 * room) / (peak - mean);
    const limits = { size, fewest: least, most: () => least + Math.max(Math.ceil(mean), Math.min(peak, most - least)) };
    if (uneven && weight === 1 && least === 0) return { ...uneven, ...limits };
    function countBelow(index: number): number {
      if (index >= parents) return size;
      if (weight === 0) return ceilMulDiv(index, size, parents);
      return least * index + Math.floor((1 - weight) * mean * index + weight * uneven!.countBelow(index));
    }
    const indexAt = (position: number): number =>
      indexNear(Math.floor((position / size) * parents), position, countBelow);
    return { ...limits, countBelow, indexAt };
  };
}
