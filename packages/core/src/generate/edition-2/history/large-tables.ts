import { compose, identity, isIdentity, type Permutation } from '../../../math/permutation.ts';
import type { LayoutContext, TableLayout } from '../../layout/layout.ts';
import type { ReferenceSpec } from '../../spec/specs.ts';
import { type Placed, placedIn } from '../ownership/owned-references.ts';
import type { Ownership } from '../ownership/ownership.ts';
import { hasStatedSpread } from '../ownership/primary-parents.ts';
import { isLarge } from '../tables/late-orders.ts';
import { alikeInEach, alongParents, type Blocks, blocksBelow, blocksOf, mixAcross } from './blocks.ts';
import { isCounting, movableKeyOf, reorderKey } from './key-order.ts';
import { delayAfter } from './pace.ts';

/** How a table too large for a pass stands in time. */
export interface AgeOrder {
  /** The order in which its children draw its rows. */
  readonly drawn: Permutation;
  /** From ranks by age to positions of `drawn`, if the two differ. */
  readonly mixed?: { readonly blocks: Blocks; readonly positions: Permutation };
  /** Its rows stand in the order of their parents' ages. */
  readonly follows?: { readonly reference: ReferenceSpec; parentRankAt(rank: number): number };
}

const ageOrders = new WeakMap<TableLayout, () => AgeOrder>();

export function ageOrderOf(layout: TableLayout): AgeOrder {
  return ageOrders.get(layout)?.() ?? { drawn: identity(layout.size) };
}

export const rowsByAge = ({ drawn, mixed }: AgeOrder): Permutation => (mixed ? compose(mixed.positions, drawn) : drawn);

/** With fewer children than this for a parent, a block's share of them would be too coarse. */
const LEAST_MEAN = 1 / 8;

/** Prepares a reference to be followed in time. The function that it gives tells whether the keys have let it. */
function prepareToFollow(
  { size }: LayoutContext,
  reference: ReferenceSpec,
  { parents, choice, placement }: Placed,
): (() => Omit<AgeOrder, 'drawn'> | undefined) | undefined {
  const above = parents.layout && isLarge(reference.parent) ? ageOrderOf(parents.layout) : undefined;
  if (!above || !choice || above.drawn !== parents.rows || choice.filled < size) return undefined;
  const follows = { reference, parentRankAt: (rank: number) => placement().distribution.indexAt(rank) };
  if (!above.mixed) return () => (placement().distribution.size === size ? { follows } : undefined);

  const { blocks, positions } = above.mixed;
  const isWhole = choice.choices === positions.size && !choice.packed && !hasStatedSpread(reference);
  const isOneEach = isWhole && size === positions.size && !choice.skew && !choice.randomCounts;
  if (!isOneEach && (!isWhole || !choice.skew || size < LEAST_MEAN * positions.size)) return undefined;
  const made = new WeakSet<object>();
  const alike = choice.skew && alikeInEach(blocks, choice.skew);
  if (alike) {
    choice.skew = (filled, count) => {
      const distribution = alike(filled, count);
      made.add(distribution);
      return distribution;
    };
  }
  return () => {
    const { distribution, most } = placement();
    if (!made.has(distribution) && !(size === positions.size && most === 1)) return undefined;
    return { follows, mixed: { blocks: blocksBelow(blocks, size), positions: alongParents(distribution, positions) } };
  };
}

/**
 * A large table that is grouped by owner, or that follows its parent in time, has its keys in that order too. References
 * to it then sort by its key with no pass over it.
 */
export function alignLargeTable(context: LayoutContext, ownership: Ownership, isDated: boolean): void {
  const { table, size } = context;
  const primary = ownership.primaries.of(table);
  const placed = primary && placedIn(context, primary);
  const key = movableKeyOf(table);
  const mayFollow = placed && isDated && delayAfter(primary) !== undefined;
  const following = mayFollow ? prepareToFollow(context, primary, placed) : undefined;
  const isAligned = placed && (following || ownership.isGrouped(table));
  if (isAligned && key) {
    if (isCounting(key) && placed.choice) placed.choice.shuffleQuality ??= 'noop';
    reorderKey(context, key, () => {
      const { rows } = placed.placement();
      return !isCounting(key) || isIdentity(rows) ? rows : undefined;
    });
  }
  let known: AgeOrder | undefined;
  function ageOrder(): AgeOrder {
    // A forest stands in the order of its keys, with its roots first.
    if (!isAligned || context.trees.size > 0)
      return { drawn: (table.keys[0] && context.plan(table.keys[0].columns[0]!).rows) ?? identity(size) };
    const drawn = placed.placement().rows;
    const blocks = blocksOf(size);
    const mixed = size > 1 ? { blocks, positions: mixAcross(blocks, primary.columns[0]!.seed) } : undefined;
    return { drawn, ...(following?.() ?? { mixed }) };
  }
  ageOrders.set(context, () => {
    known ??= ageOrder();
    return known;
  });
}
