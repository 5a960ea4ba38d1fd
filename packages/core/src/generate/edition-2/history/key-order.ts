import type { Permutation } from '../../../math/permutation.ts';
import { isInteger } from '../../../types/classes.ts';
import { monotonicSource } from '../../columns/monotonic-source.ts';
import type { ColumnPlan, LayoutContext } from '../../layout/layout.ts';
import { type ColumnSpec, sourceColumnOf, type TableSpec } from '../../spec/specs.ts';

/** A table's first key, if it is one column whose values any row could hold. */
export function movableKeyOf({ keys }: TableSpec): ColumnSpec | undefined {
  const [key, ...others] = keys[0]?.columns ?? [];
  if (!key || others.length > 0 || key.nullable || sourceColumnOf(key) || key.follows || key.derivation)
    return undefined;
  const { mode, when, after, valuesBy, baseColumn, shuffleQuality } = key.settings;
  return mode === 'fixed' || (when ?? after ?? valuesBy ?? baseColumn ?? shuffleQuality) ? undefined : key;
}

/** Its rows are stored in the order of this key. */
export function isCounting({ settings, type, unguessed }: ColumnSpec): boolean {
  const { values, valuesRange } = unguessed ?? settings;
  return isInteger(type) && !values && !valuesRange;
}

/** Deals the key's values, from the lowest up, to `rows`. It keeps its own order where `rows` gives none. */
export function reorderKey(context: LayoutContext, key: ColumnSpec, rows: () => Permutation | undefined): void {
  const planner = context.planners.get(key)!;
  context.planners.set(key, (): ColumnPlan => {
    const plan = planner();
    const order = plan.rows && plan.filled === context.size ? rows() : undefined;
    if (!order) return plan;
    return {
      ...plan,
      rows: order,
      build(assembly) {
        const own = plan.build(assembly).order!;
        const positions = {
          filled: own.filled,
          rowAt: (at: number) => order.at(at),
          positionOf: (row: number) => order.indexOf(row),
        };
        const source = monotonicSource(positions, (position) => own.valueAt(position), key.type);
        const bounds = { lowerBound: own.lowerBound.bind(own), upperBound: own.upperBound.bind(own) };
        return { at: source.at, order: { ...source.order!, ...bounds } };
      },
    };
  });
}
