/** Stretches the indexes of a value set over positions 0..size-1. The index never falls as the position rises. */
export interface Distribution {
  readonly size: number;
  indexAt(position: number): number;
  /** The count of positions with a lower index. `index` may be past the last. */
  countBelow(index: number): number;
}

/** Makes a distribution whose counts are not even. `most` bounds the positions of one index, and may be costly unless there is a `fewest`. */
export type Skew = (size: number, values: number) => Distribution & { most(): number; readonly fewest?: number };
