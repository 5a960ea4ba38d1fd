import type { Permutation } from '../../math/permutation.ts';
import type { Distribution } from '../distributions/distribution.ts';

/** Which index each row draws: row ⇄ position ⇄ index. Positions past the distribution's size hold NULL. */
export interface Placement {
  /** From positions to rows. */
  readonly rows: Permutation;
  readonly distribution: Distribution;
  /** Bounds on how many rows share a value. `fewest` is 0 if some value may go unused. */
  readonly most: number;
  readonly fewest: number;
  /** The count of indexes, if any run of them gets its share of the positions, to within one. */
  readonly spreadOver?: number;
  /** A quicker way to the index than through the position. */
  indexOfRow?(row: number): number;
}

/** -1 for a row that holds NULL. */
export function indexOfRow(placement: Placement, row: number): number {
  if (placement.indexOfRow) return placement.indexOfRow(row);
  const position = placement.rows.indexOf(row);
  return position < placement.distribution.size ? placement.distribution.indexAt(position) : -1;
}
