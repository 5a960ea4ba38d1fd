import { hash } from '../../math/hash.ts';
import { shuffle } from '../../math/shuffle.ts';
import { nullSource, switchedSource } from '../columns/switched-source.ts';
import { thinnedSource } from '../columns/thinned-source.ts';
import type { ColumnSpec } from '../spec/specs.ts';
import type { ColumnPlan } from './layout.ts';

const DEFAULT_NULL_SHARE = 0.1;

/** The share that `weights` gives a null among the values. */
function nullWeight({ values, weights }: ColumnSpec['settings']): number | undefined {
  const at = values?.indexOf(null) ?? -1;
  return weights?.[at] === undefined ? undefined : weights[at] / weights.reduce((sum, weight) => sum + weight);
}

/** The count of NULLs that the config asks for among `rows`, if it says. */
export function statedNulls({ nullable, settings }: ColumnSpec, rows: number): number | undefined {
  if (!nullable) return 0;
  if (settings.nullCount !== undefined) return Math.min(rows, settings.nullCount);
  const { nullRatio = nullWeight(settings), filledLimit = rows } = settings;
  return nullRatio === undefined ? undefined : Math.max(Math.round(rows * nullRatio), rows - filledLimit);
}

/** For columns that are NULL together. Left to itself, a nullable column is mostly filled. */
export function nullsAmong(columns: readonly ColumnSpec[], rows: number): { filled: number; nullsAreOpen: boolean } {
  if (!columns.every((column) => column.nullable)) return { filled: rows, nullsAreOpen: false };
  const stated = columns.map((column) => statedNulls(column, rows)).find((count) => count !== undefined);
  const share = columns.some((column) => column.prefersValues) ? 0 : DEFAULT_NULL_SHARE;
  return { filled: rows - (stated ?? Math.floor(rows * share)), nullsAreOpen: stated === undefined };
}

/** Blanks all but `filled` rows of a column that has no placement to do it. It stays as searchable as it was. */
export function blanked(plan: ColumnPlan, size: number, filled: number, seed: number): ColumnPlan {
  if (filled === size) return plan;
  if (filled === 0) return { filled, distinct: true, build: () => nullSource };
  return {
    filled: Math.min(filled, plan.filled),
    distinct: plan.distinct,
    build(assembly) {
      const source = plan.build(assembly);
      if (source.order)
        return source.order.filled <= filled ? source : thinnedSource(source.order, filled, hash(seed, 2));
      const rows = shuffle(size, hash(seed, 2));
      return switchedSource([source, nullSource], (row) => Number(rows.indexOf(row) >= filled));
    },
  };
}
