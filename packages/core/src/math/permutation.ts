/** A reordering of 0..size-1 that can be undone. Both directions are O(1). */
export interface Permutation {
  readonly size: number;
  at(index: number): number;
  indexOf(value: number): number;
}

const same = (index: number): number => index;

export function identity(size: number): Permutation {
  return { size, at: same, indexOf: same };
}

export const isIdentity = ({ at }: Permutation): boolean => at === same;

/** Applies `first` to the indexes below its size, and then `second`, which may be larger. */
export function compose(first: Permutation, second: Permutation): Permutation {
  return {
    size: second.size,
    at: (index: number) => second.at(index < first.size ? first.at(index) : index),
    indexOf(value: number): number {
      const between = second.indexOf(value);
      return between < first.size ? first.indexOf(between) : between;
    },
  };
}
