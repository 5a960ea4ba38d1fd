import { hash } from '../../../math/hash.ts';
import { evenDistribution } from '../../distributions/even.ts';

/** Divides the places 0..size-1 among a few groups. Each step is O(count of groups). */
export interface StatePartition {
  /** Where each band ends. */
  readonly bandEnds: readonly number[];
  groupAt(place: number): number;
  /** Counts the places below one that go to a group for which `isChosen` holds. */
  counter(isChosen: (group: number) => boolean): (place: number) => number;
}

/**
 * `bands` are runs of places, each with its count for each group. Within a band the rarest group takes an even sample
 * of the places, the next a sample of the rest, and so on. So any set of groups can be counted up to any place.
 */
export function partitionOf(bands: readonly (readonly number[])[], seed: number): StatePartition {
  let end = 0;
  const parts = bands.map((counts, band) => {
    let left = counts.reduce((sum, count) => sum + count, 0);
    const start = end;
    end += left;
    const groups = [...counts.keys()].filter((group) => counts[group]! > 0).sort((a, b) => counts[a]! - counts[b]!);
    const samples = groups.map((group) => {
      const sample = evenDistribution(counts[group]!, left, hash(hash(seed, band), group));
      left -= sample.size;
      return { group, sample };
    });
    return { start, end, samples };
  });
  return {
    bandEnds: parts.map((part) => part.end),
    groupAt(place) {
      const { start, samples } = parts.find((part) => place < part.end)!;
      let rest = place - start;
      for (const { group, sample } of samples) {
        const below = sample.countBelow(rest);
        if (sample.countBelow(rest + 1) > below) return group;
        rest -= below;
      }
      return samples.at(-1)!.group;
    },
    counter(isChosen) {
      const chosen = bands[0]!.map((_, group) => isChosen(group));
      const totals = bands.map((counts) => counts.reduce((sum, count, group) => sum + (chosen[group] ? count : 0), 0));
      return (place) => {
        let count = 0;
        for (let band = 0; band < parts.length; band++) {
          const { start, end: bandEnd, samples } = parts[band]!;
          if (place >= bandEnd) {
            count += totals[band]!;
            continue;
          }
          let rest = place - start;
          for (const { group, sample } of samples) {
            const below = sample.countBelow(rest);
            if (chosen[group]) count += below;
            rest -= below;
          }
          break;
        }
        return count;
      };
    },
  };
}
