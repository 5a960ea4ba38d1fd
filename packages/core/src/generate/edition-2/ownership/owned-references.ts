import { identity, type Permutation } from '../../../math/permutation.ts';
import type { ParentLink } from '../../columns/linked-source.ts';
import type { Placement } from '../../columns/placement.ts';
import { Grouped } from '../../distributions/even.ts';
import { place, type RowChoice } from '../../keys/row-choice.ts';
import type { Assembly, LayoutContext, TableLayout } from '../../layout/layout.ts';
import { nullsAmong, statedNulls } from '../../layout/nulls.ts';
import { countOf } from '../../layout/plain-columns.ts';
import { addFreeReference, parentsOf } from '../../layout/reference-columns.ts';
import {
  linkedPlan,
  type Parents,
  parentLink,
  referencePlan,
  tellsParentsApart,
} from '../../layout/reference-plans.ts';
import { keysOf, type ReferenceSpec, type TableSpec } from '../../spec/specs.ts';
import { isLarge, type LateOrders } from '../tables/late-orders.ts';
import { isOneToOne, isRequired } from '../tables/roles.ts';
import { byOtherOrder, chained } from './links.ts';
import type { Ownership } from './ownership.ts';
import { byAncestor, cutAt, hasNoGaps, reachOf, type Sharing, thinned, withinOwner } from './placements.ts';
import { tableOf } from './primary-parents.ts';
import { spreadFamilies } from './spread.ts';
import type { OwnerTie, RepeatTie, Tie } from './ties.ts';

/** A reference whose rows stand grouped by parent, in the order of `parents`. */
export interface Placed {
  readonly parents: Parents;
  /** The count of rows that have a parent. */
  readonly filled: number;
  /** Present where the reference follows no other, so that keys have a say in its placement. */
  readonly choice?: RowChoice;
  placement(): Placement;
}

const placedByLayout = new WeakMap<TableLayout, Map<ReferenceSpec, Placed>>();

export const placedIn = (layout: TableLayout | undefined, reference: ReferenceSpec): Placed | undefined =>
  layout && placedByLayout.get(layout)?.get(reference);

export const linkOf = (reference: ReferenceSpec, assembly: Assembly): ParentLink | undefined =>
  assembly.layoutOf(tableOf(reference))?.links.get(reference)?.(assembly);

/** Its NULLs are counted or ruled out, so it cannot go without a parent where its owner has none to give. */
const needsParent = (reference: ReferenceSpec): boolean =>
  isRequired(reference) || statedNulls(reference.columns[0]!, 1) !== undefined;

export interface Leeway {
  /** The table's references agree with no other, since its keys left no room for that. */
  readonly isUntied: boolean;
  /** Its parents get equally many children, since the keys of some table count on that. */
  readonly isEven: boolean;
}

/** Places the references of one table so that each stays with the owners that the earlier ones lead to. */
export class OwnedReferences {
  readonly #context: LayoutContext;
  readonly #ownership: Ownership;
  readonly #orders: LateOrders;
  readonly #leeway: Leeway;
  readonly #placed = new Map<ReferenceSpec, Placed>();
  /** The references that were given values, each with the tie that it keeps. */
  readonly settled = new Map<ReferenceSpec, Tie | undefined>();

  constructor(context: LayoutContext, ownership: Ownership, orders: LateOrders, leeway: Leeway) {
    [this.#context, this.#ownership, this.#orders, this.#leeway] = [context, ownership, orders, leeway];
    placedByLayout.set(context, this.#placed);
    for (const reference of ownership.referencesOf(context.table)) {
      const parents = this.#parentsOf(reference);
      if (parents.count === 0) continue;
      const tie = this.#tiesOf(reference).find((it) =>
        it.kind === 'owner' ? this.#addOwned(reference, it) : this.#addRepeat(reference, it),
      );
      if (!tie) this.#addFree(reference, parents);
      this.settled.set(reference, tie);
    }
  }

  #tiesOf(reference: ReferenceSpec): readonly Tie[] {
    return this.#leeway.isUntied ? [] : this.#ownership.tiesOf(reference);
  }

  #layoutOf(table: TableSpec): TableLayout | undefined {
    return table === this.#context.table ? this.#context : this.#context.layoutOf(table);
  }

  #placedOf(reference: ReferenceSpec | undefined): Placed | undefined {
    return reference && placedIn(this.#layoutOf(tableOf(reference)), reference);
  }

  /** A table's rows grouped by its primary parent. */
  #groupedRows(table: TableSpec): Permutation | undefined {
    return this.#placedOf(this.#ownership.primaries.of(table))?.placement().rows;
  }

  #parentsOf(reference: ReferenceSpec): Parents {
    const byKey = parentsOf(this.#context, reference, []);
    const rows = this.#ownership.drawsByOwner(reference) ? this.#groupedRows(reference.parent) : undefined;
    return !rows || rows === byKey.rows ? byKey : { layout: byKey.layout, count: rows.size, rows };
  }

  /** The rows at the start of a path, by the rows at its end. Undefined while one of its tables is not laid out. */
  #along(path: readonly ReferenceSpec[]): (() => Placement) | undefined {
    const steps = path.map((step) => this.#placedOf(step));
    return steps.includes(undefined) ? undefined : () => steps.map((step) => step!.placement()).reduce(byAncestor);
  }

  /** The targets by owner, where none of the first owners is without one. */
  #targetsOf({ targetPath, owner }: OwnerTie): Placement | undefined {
    if (targetPath.length === 0) {
      const size = this.#layoutOf(owner)?.size;
      return size ? { rows: identity(size), distribution: new Grouped(size, 1), most: 1, fewest: 1 } : undefined;
    }
    const steps = targetPath.map((step) => this.#placedOf(step)?.placement());
    if (!steps.every((step) => step !== undefined && hasNoGaps(step))) return undefined;
    const targets = this.#along(targetPath)!();
    // Where a step runs out of rows, the last owner may have fewer than the others.
    const isWhole = steps.every((step, at) => at === 0 || reachOf(steps[at - 1]!) >= step!.distribution.size);
    return targets.distribution.size > 0 ? { ...targets, fewest: isWhole ? targets.fewest : 0 } : undefined;
  }

  /** How many of the reference's parents lead to an owner that has a target for the tie. */
  #parentsInReach(tie: OwnerTie): number | undefined {
    const targets = this.#targetsOf(tie);
    const above = tie.path.length > 1 ? this.#along(tie.path.slice(1)) : undefined;
    if (!targets || (tie.path.length > 1 && !above)) return undefined;
    return above ? above().distribution.countBelow(reachOf(targets)) : reachOf(targets);
  }

  #addFree(reference: ReferenceSpec, all: Parents): void {
    const context = this.#context;
    const [column] = reference.columns;
    let [count, most] = [all.count, Infinity];
    for (const other of this.#ownership.referencesOf(context.table)) {
      const tie = this.#tiesOf(other).find((it) => it.kind === 'owner' && this.#targetsOf(it)) as OwnerTie | undefined;
      if (tie?.path[0] !== reference) continue;
      if (needsParent(other) && !column!.settings.childrenPerParent?.[0])
        count = Math.min(count, this.#parentsInReach(tie) || count);
      if (this.#sharingOf(other, tie) === 'in turn') most = Math.min(most, Math.max(1, this.#targetsOf(tie)!.fewest));
    }
    const parents = { ...all, count };
    const choice = addFreeReference(context, reference, parents);
    if (count < all.count)
      choice.describe = () => `only ${count} of the rows of ${reference.parent.label} have an owner that suits the row`;
    spreadFamilies(context, choice, reference, this.#ownership, { most, isEven: this.#leeway.isEven });
    if (column!.limits.apartFrom || column!.limits.half !== undefined) return;
    const filled = isOneToOne(reference) ? Math.min(choice.filled, count) : choice.filled;
    const placed = { parents, filled, choice, placement: () => place(choice) };
    this.#placed.set(reference, placed);
    if (this.#ownership.drawsByOwner(reference)) this.#plan(reference, placed);
  }

  #sharingOf({ columns: [column] }: ReferenceSpec, { path: [base] }: OwnerTie): Sharing {
    const keys = keysOf(column!);
    if (keys.some(({ columns }) => base && columns.includes(base.columns[0]!))) return 'in turn';
    return keys.length > 0 || this.#leeway.isEven ? 'even' : 'uneven';
  }

  /** The table's own rows, each as its own owner, in the order in which its children draw them. */
  #ownRows({ targetPath }: OwnerTie): Placement {
    const { size } = this.#context;
    const { rows } = this.#placedOf(targetPath.at(-1))!.parents;
    return { rows, distribution: new Grouped(size, 1), most: 1, fewest: 1 };
  }

  /** Whether every row that needs a parent leads to an owner that has one for it. */
  #isInReach(reference: ReferenceSpec, tie: OwnerTie, targets: Placement): boolean {
    const { size } = this.#context;
    const base = this.#placedOf(tie.path[0]);
    if (!base) return this.#ownRows(tie).rows.size === size && (!needsParent(reference) || reachOf(targets) >= size);
    if (!needsParent(reference)) return true;
    const drawn = base.choice ? base.parents.count : reachOf(base.placement());
    const { filled } = nullsAmong(reference.columns, size);
    return base.filled >= filled && drawn <= this.#parentsInReach(tie)!;
  }

  #addOwned(reference: ReferenceSpec, tie: OwnerTie): boolean {
    const context = this.#context;
    const { size } = context;
    const { columns } = reference;
    const [column] = columns;
    const targets = this.#targetsOf(tie);
    const byOwner = tie.path.length === 0 ? () => this.#ownRows(tie) : this.#along(tie.path);
    if (!targets || !byOwner || !this.#isInReach(reference, tie, targets)) return false;
    const { member } = tie;
    const isCopy = tie.targetPath.length === 0;
    const sharing = this.#sharingOf(reference, tie);
    // Memberships of one group have different members only if a key says so.
    const isDistinct =
      !member ||
      tableOf(member).keys.some((key) =>
        key.columns.every((it) => it === member.columns[0] || it === tie.targetPath[0]!.columns[0]),
      );
    if (
      member &&
      (this.#placedFilled(member) === false || (keysOf(column!).length > 0 && (!isDistinct || sharing !== 'in turn')))
    )
      return false;
    const { filled } = nullsAmong(columns, size);
    let known: Placement | undefined;
    function placement(): Placement {
      if (known) return known;
      const own = thinned(cutAt(byOwner!(), reachOf(targets!)), filled);
      known = isCopy ? own : withinOwner(own, targets!, sharing, column!.seed);
      return known;
    }
    if (isOneToOne(reference) && placement().most > 1) return false;

    const base = this.#placedOf(tie.path[0]);
    // No key may now make room for itself by leaving more of the base NULL.
    if (base?.choice && needsParent(reference) && base.filled === base.choice.filled) base.choice.nullsAreOpen = false;
    if (sharing === 'in turn' && !isCopy) {
      const baseColumn = tie.path[0]!.columns[0]!;
      context.proofs.push(
        (key) =>
          key.includes(column!) && key.includes(baseColumn) && base!.placement().most <= Math.max(1, targets.fewest),
      );
    }
    if (member) {
      const members = this.#placedOf(tie.targetPath[0])!.placement().rows;
      const drawn = { layout: this.#layoutOf(tableOf(member)), count: members.size, rows: members };
      this.#planLink(reference, (assembly) =>
        chained(parentLink(drawn, placement(), assembly), linkOf(member, assembly)!),
      );
      return true;
    }
    const parents = this.#parentsOf(reference);
    context.rowChoices.push({
      columns,
      size,
      seed: column!.seed,
      choices: parents.count,
      filled,
      nullsAreOpen: false,
      imposed: placement,
      showsIn: (shown) => tellsParentsApart(reference, parents.layout, shown),
      describe: () => `${reference.parent.label} has ${countOf(parents.count, 'row')}, each for one ${tie.owner.label}`,
    });
    const placed = { parents, filled: needsParent(reference) ? filled : 0, placement };
    this.#placed.set(reference, placed);
    this.#plan(reference, placed);
    return true;
  }

  /** Undefined while its table is not laid out. */
  #placedFilled(reference: ReferenceSpec): boolean {
    const layout = this.#layoutOf(tableOf(reference));
    const isLinked = layout?.links.has(reference) ?? false;
    return isLinked && (layout === this.#context || layout!.plan(reference.columns[0]!).filled === layout!.size);
  }

  #addRepeat(reference: ReferenceSpec, { path }: RepeatTie): boolean {
    const isLinked = (step: ReferenceSpec): boolean => this.#layoutOf(tableOf(step))?.links.has(step) ?? false;
    if (!path.every(isLinked) || (!isRequired(reference) && needsParent(reference))) return false;
    this.#planLink(reference, (assembly) => path.map((step) => linkOf(step, assembly)!).reduce(chained));
    return true;
  }

  #planLink(reference: ReferenceSpec, link: (assembly: Assembly) => ParentLink): void {
    const context = this.#context;
    const layout = context.layoutOf(reference.parent);
    const filled = isRequired(reference) ? context.size : nullsAmong(reference.columns, context.size).filled;
    context.links.set(reference, link);
    context.planners.set(reference.columns[0]!, () =>
      linkedPlan(reference, reference.columns[0]!, layout, filled, link),
    );
  }

  /** The column sorts by its parent's key, whichever order its rows were placed in. */
  #plan(reference: ReferenceSpec, { parents, placement }: Placed): void {
    const context = this.#context;
    const column = reference.columns[0]!;
    const byKey = parentsOf(context, reference, []);
    context.links.set(reference, (assembly) => parentLink(parents, placement(), assembly));
    context.planners.set(column, () => {
      if (parents.lead || !byKey.lead || isLarge(reference.parent))
        return referencePlan(reference, column, parents, placement());
      const sorted = byOtherOrder(placement(), parents.rows, byKey.rows);
      const plan = referencePlan(reference, column, { ...byKey, layout: undefined }, sorted);
      const isSorted = plan.rows !== undefined;
      return isSorted
        ? { ...plan, rows: this.#orders.late(context.size, () => sorted.rows) }
        : referencePlan(reference, column, parents, placement());
    });
  }
}
