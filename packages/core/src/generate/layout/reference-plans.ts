import { ceilMulDiv, floorMulDiv } from '../../math/division.ts';
import type { Permutation } from '../../math/permutation.ts';
import type { ColumnOrder, ColumnSource } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import type { ValueSet } from '../../model/value-set.ts';
import { linkedSource, type ParentLink, placedLink } from '../columns/linked-source.ts';
import { placedSource } from '../columns/placed-source.ts';
import type { Placement } from '../columns/placement.ts';
import { problemAt } from '../config/config-error.ts';
import { type ColumnSpec, type ReferenceSpec, targetOf } from '../spec/specs.ts';
import { sliceOf } from '../value-sets/slices.ts';
import type { Assembly, ColumnPlan, Groups, TableLayout } from './layout.ts';
import { apartPlan } from './plain-columns.ts';
import { showsAsIs, targetSource } from './target-source.ts';

/** The parent rows that a reference chooses from: the first `count` of `rows`, which `lead` sorts if there is one. */
export interface Parents {
  readonly layout: TableLayout | undefined;
  readonly count: number;
  readonly rows: Permutation;
  readonly lead?: ColumnSpec;
}

/** Whether different parent rows are sure to differ in the targets of these columns. */
export function tellsParentsApart(
  reference: ReferenceSpec,
  layout: TableLayout | undefined,
  columns: readonly ColumnSpec[],
): boolean {
  const targets = reference.targets.filter((_, i) => columns.includes(reference.columns[i]!));
  return (
    reference.parent.keys.some((key) => key.columns.every((column) => targets.includes(column))) ||
    targets.some((target) => layout?.plan(target).distinct)
  );
}

function sortedCells(order: ColumnOrder): ValueSet {
  return {
    size: order.filled,
    sorted: true,
    distinct: false,
    at: (index: number) => order.valueAt(index),
    countBelow: (value: Datum, inclusive: boolean) => (inclusive ? order.upperBound(value) : order.lowerBound(value)),
  };
}

/** A column that shows its parent's cell by way of a link. It can be looked up, but not sorted. */
export function linkedPlan(
  reference: ReferenceSpec,
  column: ColumnSpec,
  layout: TableLayout | undefined,
  filled: number,
  link: (assembly: Assembly) => ParentLink,
): ColumnPlan {
  const target = targetOf(reference, column);
  const size = layout?.size ?? 0;
  return {
    filled,
    distinct: false,
    build(assembly: Assembly): ColumnSource {
      if (layout && layout.plan(target).filled < size && !column.nullable && !reference.where) {
        const cause = `The column takes its values from ${target.label}, which has NULLs`;
        throw problemAt(column.settings.place, `${cause}. Make this one nullable, or give that one nullCount: 0.`);
      }
      return linkedSource(link(assembly), targetSource(column, target, assembly, size), size, column.type);
    },
  };
}

/** In a cycle, the parent may have been laid out again since `parents` was taken from it. */
function finalRows({ lead, rows }: Parents, { sourceOf }: Assembly): Permutation {
  const order = lead && sourceOf(lead).order;
  if (!order) return rows;
  return { size: rows.size, at: (position) => order.rowAt(position), indexOf: (row) => order.positionOf(row) };
}

export function parentLink(parents: Parents, placement: Placement, assembly: Assembly): ParentLink {
  return placedLink(placement, finalRows(parents, assembly), parents.count);
}

function groupsBelow(above: Groups, { distribution, spreadOver, fewest, most }: Placement): Groups {
  const filled = distribution.size;
  const share = (parents: number, divide: typeof floorMulDiv): number | undefined =>
    spreadOver && divide(Math.min(parents, spreadOver), filled, spreadOver);
  return {
    family: above.family,
    rankAt: (position: number) => above.rankAt(distribution.indexAt(position)),
    fewest: Math.max(1, share(above.fewest, floorMulDiv) ?? above.fewest * fewest),
    most: Math.min(filled, share(above.most, ceilMulDiv) ?? above.most * most),
  };
}

/** One column of a reference whose rows are placed over `parents`. The column that shows their lead gets an order. */
export function referencePlan(
  reference: ReferenceSpec,
  column: ColumnSpec,
  parents: Parents,
  placement: Placement,
): ColumnPlan {
  const { layout, lead, count } = parents;
  const target = targetOf(reference, column);
  const filled = placement.distribution.size;
  const distinct = placement.most <= 1 && tellsParentsApart(reference, layout, [column]);
  if (target !== lead || !showsAsIs(column, target)) {
    const link = (assembly: Assembly): ParentLink => parentLink(parents, placement, assembly);
    return { ...linkedPlan(reference, column, layout, filled, link), distinct };
  }
  const above = layout?.plan(target).groups;
  return {
    filled,
    distinct,
    rows: placement.rows,
    groups: above && groupsBelow(above, placement),
    build: (assembly) =>
      placedSource(placement, sortedCells(targetSource(column, target, assembly, count).order!), column.type),
  };
}

/** A reference that a check holds below, above or apart from another column, and so has fewer parents to draw from. */
export function narrowedParents(
  { columns, targets }: ReferenceSpec,
  { lead, count }: Parents,
): { choices: number; partner?: ColumnSpec; plan(placement: Placement): ColumnPlan } | undefined {
  const [column, target] = [columns[0]!, targets[0]!];
  const { half, apartFrom } = column.limits;
  if (columns.length > 1 || target !== lead || !showsAsIs(column, target) || count < 2) return undefined;
  const keys = (assembly: Assembly): ValueSet => sortedCells(targetSource(column, target, assembly, count).order!);
  if (half === undefined)
    return (
      apartFrom && { choices: count - 1, partner: apartFrom, plan: (placement) => apartPlan(column, placement, keys) }
    );
  const [start, end] = half ? [Math.floor(count / 2), count] : [0, Math.floor(count / 2)];
  return {
    choices: end - start,
    plan: (placement) => ({
      filled: placement.distribution.size,
      distinct: false,
      build: (assembly) => placedSource(placement, sliceOf(keys(assembly), start, end), column.type),
    }),
  };
}
