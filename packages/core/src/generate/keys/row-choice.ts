import { hash } from '../../math/hash.ts';
import { compose, type Permutation } from '../../math/permutation.ts';
import { type ShuffleQuality, shuffle } from '../../math/shuffle.ts';
import type { Placement } from '../columns/placement.ts';
import type { Skew } from '../distributions/distribution.ts';
import { evenDistribution } from '../distributions/even.ts';
import { randomCounts } from '../distributions/random-counts.ts';
import { type ColumnSpec, keysOf } from '../spec/specs.ts';

/** Some of a table's rows: the first `count` that `rows` leads to. */
export interface Subset {
  readonly count: number;
  readonly rows: Permutation;
}

/**
 * One choice that every row makes: a plain column's value, or a reference's parent. It stays free until it is placed,
 * so that unique keys can first decide how.
 */
export interface RowChoice {
  readonly columns: readonly ColumnSpec[];
  /** The table's count of rows. */
  readonly size: number;
  readonly seed: number;
  /** The count of values or parents. */
  choices: number;
  /** The count of rows that are not NULL. */
  filled: number;
  /** The config gave no count of NULLs, so keys may change it. */
  nullsAreOpen: boolean;
  /** Other rows hold NULL. */
  readonly within?: Subset;
  shuffleQuality?: ShuffleQuality;
  randomCounts?: boolean;
  /** Uneven counts. Keys may overrule them, unless the placement is imposed. */
  skew?: Skew;
  /** With fewer rows than choices, it takes the first ones and not a sample. */
  packed?: boolean;
  /** A packed draw may still take just one choice in this many. */
  readonly slack?: number;
  /** A placement that keys have no say in. */
  imposed?: () => Placement;
  placement?: Placement;
  /** Whether rows that choose differently are sure to differ in these columns. */
  showsIn(columns: readonly ColumnSpec[]): boolean;
  /** Raises `choices`, as far as the type allows. */
  widen?(atLeast: number): void;
  /** For errors: "'[A-C]{2}' has 9 values". */
  describe(): string;
}

export function isFree(choice: RowChoice): boolean {
  return !choice.placement && !choice.imposed;
}

export function eligibleRows(choice: RowChoice): number {
  return choice.within?.count ?? choice.size;
}

/** The draw's placement, which is made now if it has none. Keys ask for `even` counts, whatever the config prefers. */
export function place(choice: RowChoice, even = false): Placement {
  choice.placement ??= choice.imposed?.() ?? placeFreely(choice, even);
  return choice.placement;
}

export function placeFreely(choice: RowChoice, even: boolean): Placement {
  const { filled, seed, within } = choice;
  const mixed = shuffle(eligibleRows(choice), seed, choice.shuffleQuality);
  const rows = within ? compose(mixed, within.rows) : mixed;
  const choices = choice.packed ? Math.min(choice.choices, filled * (choice.slack ?? 1)) : choice.choices;
  if (choice.skew && !even && !choice.packed && filled > 0) {
    const distribution = choice.skew(filled, choices);
    const isInKey = choice.columns.some((column) => keysOf(column).length > 0);
    const { fewest } = distribution;
    return {
      rows,
      distribution,
      most: isInKey || fewest !== undefined ? distribution.most() : filled,
      fewest: fewest ?? 0,
    };
  }
  if (choice.randomCounts && !even && !choice.packed && filled > 0) {
    return { rows, distribution: randomCounts(filled, choices, hash(seed, 1)), most: filled, fewest: 0 };
  }
  const each = filled === 0 ? 0 : filled / choice.choices;
  const distribution = evenDistribution(filled, choices, hash(seed, 1));
  return {
    rows,
    distribution,
    most: Math.ceil(each),
    fewest: Math.floor(each),
    ...(each >= 1 && { spreadOver: choices }),
  };
}
