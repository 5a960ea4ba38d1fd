import type { Permutation } from '../../math/permutation.ts';
import type { ColumnOrder } from '../../model/column-source.ts';
import type { Datum } from '../../model/data-type.ts';
import type { CaseSettings } from '../config/column-keys.ts';
import type { Subset } from '../keys/row-choice.ts';
import { conditionOf } from '../spec/literals.ts';
import type { ColumnSpec, StatedCondition, TableSpec } from '../spec/specs.ts';
import type { LayoutContext } from './layout.ts';

type Range = readonly [start: number, end: number];

/** The rows that hold one of `values`, then all others. O(count of values). */
export function subsetOf(order: ColumnOrder, size: number, values: readonly Datum[]): Subset {
  const bounds = new Map(
    values.map((value) => [order.lowerBound(value), order.upperBound(value)] as const).filter(([a, b]) => a < b),
  );
  const inside: Range[] = [...bounds].sort((a, b) => a[0] - b[0]);
  const outside = [...inside, [size]].map(([start], i): Range => [inside[i - 1]?.[1] ?? 0, start!]);
  const ranges = [...inside, ...outside];
  const rows: Permutation = {
    size,
    at(index: number): number {
      let [rest, i] = [index, 0];
      for (; rest >= ranges[i]![1] - ranges[i]![0]; i++) rest -= ranges[i]![1] - ranges[i]![0];
      return order.rowAt(ranges[i]![0] + rest);
    },
    indexOf(row: number): number {
      const position = order.positionOf(row);
      let [skipped, i] = [0, 0];
      for (; position < ranges[i]![0] || position >= ranges[i]![1]; i++) skipped += ranges[i]![1] - ranges[i]![0];
      return skipped + (position - ranges[i]![0]);
    },
  };
  return { count: inside.reduce((sum, [start, end]) => sum + (end - start), 0), rows };
}

const complements = new WeakMap<Subset, Subset>();

function complementOf(subset: Subset): Subset {
  const { size } = subset.rows;
  const rows: Permutation = {
    size,
    at: (index: number) => subset.rows.at(size - 1 - index),
    indexOf: (row: number) => size - 1 - subset.rows.indexOf(row),
  };
  if (!complements.has(subset)) complements.set(subset, { count: size - subset.count, rows });
  return complements.get(subset)!;
}

/** Undefined for a case that is tested by SQL. */
export function caseCondition(
  table: TableSpec,
  { column, in: listed, place }: CaseSettings,
): StatedCondition | undefined {
  return column === undefined ? undefined : conditionOf(table, { column, in: listed!, place });
}

/** Every case of the column's `when` leaves its rows NULL. */
export function onlyBlanks({ settings, nullable, default: fallback }: ColumnSpec): boolean {
  return (settings.when ?? []).every((keys) => nullable && (keys.nullRatio === 1 || (keys.ignore && !fallback)));
}

/**
 * The rows that may have a value, where `when` does no more than blank the others. Such a column is placed within those
 * rows, and keeps its order.
 */
export function rowsLeftBy(context: LayoutContext, column: ColumnSpec): Subset | undefined {
  const { when = [] } = column.settings;
  if (when.length === 0 || !onlyBlanks(column)) return undefined;
  const conditions = when.flatMap((keys) => caseCondition(column.table, keys) ?? []);
  const first = conditions[0]!;
  if (conditions.length < when.length || conditions.some((other) => other.column !== first.column)) return undefined;
  const blank = context.subset({ ...first, values: conditions.flatMap((condition) => condition.values) });
  return blank && complementOf(blank);
}
